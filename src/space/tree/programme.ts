// The dynamic programme behind every question about all weightings of a tree.
//
// A state is (v, e, j): the edge above v has weight e (0 for a, 1 for b), and j of the edges to its
// children have b. So t = e + j edges at v have b, which fixes its sum. A state's value covers the
// proper weightings of the subtree at v: whether there is one, how many, or the lightest. Children
// are independent given their parent's t, and each must avoid the one t that gives the same sum.

import { childLists, type Groups } from "../../graph/groups.ts";
import { inner } from "../../support/inner.ts";
import { checkStop } from "../../support/stop.ts";
import type { Tree } from "../../tree/tree.ts";
import type { Pair } from "../../weights/pair.ts";
import type { Problem } from "../../weights/problem.ts";
import { Weighting } from "../../weights/weighting.ts";

/** A shift that leads out of every range of t. */
const NO_CLASH = 1 << 29;

export class Programme {
  readonly tree: Tree;
  readonly pair: Pair;
  readonly parent: Int32Array;
  readonly children: Groups;
  /** The edge above v is improper exactly when t at v is t at its parent plus `shift[v]`. */
  readonly shift: Int32Array;
  /** At 2v + e, whether the edge above v may not have weight e. The root counts as having a. */
  readonly barred: Uint8Array;

  /** The problem must be a pair on a tree. */
  constructor({ graph, weights, lists }: Problem) {
    this.tree = graph as Tree;
    this.pair = weights.pair!;
    const rooted = this.tree[inner];
    const { parent, order } = rooted;
    this.parent = parent;
    this.children = childLists(parent);
    this.barred = new Uint8Array(2 * order);
    this.barred[1] = 1;
    lists?.byEdge.forEach((list, edge) => {
      if (list?.length === 1) this.barred[2 * rooted.slotOf(edge) + 1 - list[0]] = 1;
    });
    // The sum at a vertex of degree d is pd + (q - p)t.
    const [p, q] = this.pair.integers(order);
    this.shift = new Int32Array(order);
    for (let v = 1; v < order; v++) {
      checkStop();
      const gap = p * (this.degree(parent[v]) - this.degree(v));
      const clashes = gap % (q - p) === 0 && Math.abs(gap / (q - p)) <= order;
      this.shift[v] = clashes ? gap / (q - p) : NO_CLASH;
    }
  }

  degree(v: number): number {
    return this.children.size(v) + Number(v > 0);
  }

  /** The states of v are numbered from here, with (v, e, j) at 2j + e after it. */
  firstState(v: number): number {
    return 2 * (this.children.start[v] + v);
  }

  get stateCount(): number {
    return this.firstState(this.parent.length);
  }

  /** The weighting in which the edge above each position has the weight e given there. */
  weighting(choice: Uint8Array): Weighting {
    return new Weighting(this.tree, [this.pair.a, this.pair.b], choice);
  }
}

/** The t of the state at this offset from its vertex's first. */
export function bEdges(offset: number): number {
  return (offset >> 1) + (offset & 1);
}
