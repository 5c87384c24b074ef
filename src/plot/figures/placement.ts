// Reads the options that say where the vertices go.

import type { Graph } from "../../graph/graph.ts";
import type { Vertex } from "../../graph/labels.ts";
import type { VertexLike } from "../../graph/pair_labels.ts";
import { expected } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { showValue } from "../../support/words.ts";
import { inTwoRows, onCircle, textbookLayout } from "../layout/arrangements.ts";
import type { Frame } from "../layout/fit.ts";
import { type Point, spanOf } from "../render/geometry.ts";

/** For a tree: top-down, in rings, or along a longest path. For any graph: on a circle, or in two rows. */
export type Layout = "tidy" | "radial" | "path" | "circle" | "bipartite";

/** A point `[x, y]` for each vertex, with y upward: as an object, a Map or a function. */
export type Positions =
  | Readonly<Record<Vertex, readonly number[]>>
  | readonly (readonly number[])[]
  | ReadonlyMap<VertexLike, readonly number[]>
  | ((v: Vertex) => readonly number[]);

/** The keys of an object are all strings, so there "1" stands for the vertex 1. */
function lookUp(graph: Graph, positions: Positions): (v: Vertex) => unknown {
  if (typeof positions === "function") return positions;
  if (typeof positions !== "object" || positions === null) {
    throw expected("The option positions", "an object such as { a: [0, 1], b: [2, 0] }", positions);
  }
  const isMap = positions instanceof Map;
  const entries: [unknown, unknown][] = isMap ? [...positions] : Object.entries(positions);
  const { labels } = graph[inner];
  const named = (key: unknown) => Array.isArray(key) ? labels.at(graph[inner].indexOf(key)) : key;
  const given = new Map(entries.map(([key, point]) => [named(key), point]));
  const keyOf = (v: Vertex) => isMap ? v : String(v);
  const keys = new Set<unknown>(graph.vertices().map(keyOf));
  if (keys.size < graph.order) {
    throw new OddcutError(
      'An object cannot tell the vertex 1 from "1". Give the positions as a Map.',
    );
  }
  for (const key of given.keys()) {
    if (!keys.has(key)) {
      throw new OddcutError(`The option positions has ${showValue(key)}, which is not a vertex.`);
    }
  }
  return (v) => given.get(keyOf(v));
}

/** The points with y downward, scaled so that the longer side is the root of their number. */
function readPositions(graph: Graph, positions: Positions): Point[] {
  const positionOf = lookUp(graph, positions);
  const owners = new Map<string, Vertex>();
  const points = graph.vertices().map((v) => {
    const given = positionOf(v);
    if (given === undefined) {
      throw new OddcutError(`The option positions lacks the vertex ${showValue(v)}.`);
    }
    if (!Array.isArray(given) || given.length !== 2 || !given.every(Number.isFinite)) {
      throw expected(`The position of ${showValue(v)}`, "two finite numbers [x, y]", given);
    }
    const other = owners.get(given.join());
    if (other !== undefined) {
      throw new OddcutError(
        `The vertices ${showValue(other)} and ${showValue(v)} have the same position.`,
      );
    }
    owners.set(given.join(), v);
    // Halves, so that no difference overflows.
    return { x: given[0] / 2, y: -given[1] / 2 };
  });
  const { left, top, width, height } = spanOf(points);
  const side = Math.max(width, height) || 1;
  const units = Math.sqrt(graph.order);
  return points.map(({ x, y }) => ({ x: (x - left) / side * units, y: (y - top) / side * units }));
}

export function placementOf(
  graph: Graph,
  { layout, positions }: { layout?: Layout; positions?: Positions },
): Pick<Frame, "layout" | "points" | "areGiven"> {
  if (positions !== undefined) {
    if (layout) {
      throw new OddcutError("Give the option layout or the option positions, but not both.");
    }
    return { points: readPositions(graph, positions), areGiven: true };
  }
  if (layout === undefined) return { points: textbookLayout(graph) };
  if (layout === "circle") return { points: onCircle(graph[inner], graph.vertices().keys()) };
  if (layout === "bipartite") {
    if (graph.isBipartite()) return { points: inTwoRows(graph[inner]) };
    throw new OddcutError(
      'The layout "bipartite" needs a bipartite graph, but this one has an odd cycle.',
    );
  }
  if (graph.isTree()) return { layout };
  throw new OddcutError(
    `The layout "${layout}" is for trees. Other graphs take "circle" or "bipartite".`,
  );
}
