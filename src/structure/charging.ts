// The charging argument that proves the conditions of Theorem 11 sufficient.

import type { Edge, Vertex } from "../graph/labels.ts";
import { readArguments } from "../support/arguments.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { presented } from "../support/presenter.ts";
import { listed, shorten, showValue } from "../support/words.ts";
import type { Weight } from "../weights/weight.ts";
import { checkWeighting, refuseRule, refuseTotal, type Weighting } from "../weights/weighting.ts";
import { type ComponentTree, type Skeleton, skeleton } from "./skeleton.ts";

/** The steps of the charging argument on one weighting of an obstruction. */
export interface Conflict {
  /** The number of charges on each component of the skeleton, in `components()` order. */
  charges: number[];
  /** The index of the first component with no charge. */
  component: number;
  /** The vertices of that component. */
  vertices: Vertex[];
  /** Their common load. */
  load: number;
  /** An improper edge inside it. */
  edge: Edge;
  /** The sum at both ends of that edge. */
  sum: Weight;
}

/** The argument as far as it goes on any tree whose classes are both odd. */
export interface Charging {
  q: ComponentTree;
  charges: number[];
  uncharged: number;
  /** An improper edge in the uncharged component. In an obstruction there always is one. */
  edge: Edge | undefined;
}

/** An edge of Q charges its tail if it weighs 0, and otherwise its head. */
export function charge(weighting: Weighting, j: Skeleton): Charging {
  const { tree } = weighting;
  const nonzero = weighting[inner].palette.filter((weight) => !weight.isZero());
  if (nonzero.length > 1) {
    throw new OddcutError(
      `The charging argument needs the weights 0 and one other, but this weighting has ` +
        `${listed(nonzero, (weight) => shorten(String(weight)))}. Its conflicts() lists the ` +
        `improper edges for any weights.`,
    );
  }
  const q = j.componentTree();
  const charges = q.components.map(() => 0);
  for (const { from, to, edge } of q.arcs) {
    charges[weighting.weight(...edge).isZero() ? from : to]++;
  }
  const uncharged = charges.indexOf(0);
  const [edge] = tree[inner].edgesWhere((i) =>
    j[inner].numbering.of[i] === uncharged && j[inner].hasEdgeAbove(i) &&
    weighting[inner].isImproper(i)
  );
  return { q, charges, uncharged, edge };
}

/**
 * Follows the proof of Theorem 11 on a {0, c}-weighting of an obstruction. Q has fewer edges than
 * vertices, so some component gets no charge, and that component holds an improper edge. Linear
 * time. A tree that is no obstruction is an error.
 *
 * @example
 * ```ts
 * import { findConflict, path, Weighting } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const { charges, edge } = findConflict(Weighting.from(path(6), [1, 1, 0, 1, 1]));
 * assertEquals([charges, edge], [[1, 0, 1], [2, 3]]);
 * ```
 */
export function findConflict(weighting: Weighting): Conflict {
  readArguments("findConflict", arguments, 1);
  checkWeighting(weighting, "findConflict");
  refuseTotal(weighting, "findConflict");
  refuseRule(weighting, "findConflict");
  const j = skeleton(weighting.tree);
  j[inner].requireOddClasses("This tree is no obstruction: charges are");
  const { q, charges, uncharged, edge } = charge(weighting, j);
  const failing = q.components.find(({ fails }) => fails.length > 0);
  if (failing) {
    const condition = failing.fails[0];
    throw new OddcutError(
      `This tree is no obstruction for {0, 1}: the skeleton component of ` +
        `${showValue(failing.vertices[0])} fails the ${condition} condition. The weighting's ` +
        `conflicts() lists the improper edges of any tree.`,
    );
  }
  const { vertices, load } = q.components[uncharged];
  const sum = weighting.sum(edge![0]);
  const conflict = { charges, component: uncharged, vertices, load: load!, edge: edge!, sum };
  return presented("conflict", conflict, weighting);
}
