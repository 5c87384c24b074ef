import type { Graph } from "../graph/graph.ts";
import type { IndexedGraph } from "../graph/indexed_graph.ts";
import { inner } from "../support/inner.ts";
import type { WeightSet } from "./weight_set.ts";

/** A question about one graph. Weights are known by their index, and edges by their place in `ends`. */
export interface Problem {
  graph: IndexedGraph;
  /** Integers whose sums agree exactly where those of the weights do. */
  values: readonly bigint[];
  /** The weight that each edge must have, or -1. It is absent if all are free. */
  fixed?: Int8Array;
}

export function problemOf(graph: Graph, weights: WeightSet, fixed?: Int8Array): Problem {
  return {
    graph: graph[inner],
    values: weights.integers(graph.maxDegree()),
    fixed: fixed?.some((index) => index >= 0) ? fixed : undefined,
  };
}
