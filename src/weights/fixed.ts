import type { Graph } from "../graph/graph.ts";
import { MAX_ORDER, type Vertex } from "../graph/labels.ts";
import { checkList, expected } from "../support/checks.ts";
import { inner } from "../support/inner.ts";
import type { WeightLike } from "./weight.ts";

/** An edge with the weight that it must have. */
export type FixedEdge = readonly [u: Vertex, v: Vertex, weight: WeightLike];

/** Checks a user's list of fixed edges, and gives each with its slot. */
export function* readFixed(graph: Graph, fixed: unknown): Generator<[number, FixedEdge]> {
  const list = checkList(fixed, "The list of fixed edges", 2 * MAX_ORDER);
  for (let i = 0; i < list.length; i++) {
    const entry = list[i];
    if (!Array.isArray(entry) || entry.length !== 3) {
      throw expected(`The fixed edge at index ${i}`, "a triple [u, v, weight]", entry);
    }
    yield [graph[inner].slotBetween(entry[0], entry[1]), entry as unknown as FixedEdge];
  }
}
