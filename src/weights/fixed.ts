import type { Graph } from "../graph/graph.ts";
import { type Edge, MAX_ORDER } from "../graph/labels.ts";
import { labelOf, type VertexLike } from "../graph/pair_labels.ts";
import { checkList, expected, isIterable, isRecord } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { remembered } from "../support/remembered.ts";
import { showEdge } from "../support/words.ts";
import type { Weight, WeightLike } from "./weight.ts";
import { weightOn } from "./weighting.ts";

/** An edge with the weight that it must have, or a list of those that it may have. `weighting.edges()` gives such. */
export type FixedEdge =
  | readonly [u: VertexLike, v: VertexLike, weight: WeightLike | Iterable<WeightLike>]
  | { u: VertexLike; v: VertexLike; weight: WeightLike | Iterable<WeightLike> };

/** One entry of `fixed`, once it is read. */
export interface Restriction {
  edge: Edge;
  slot: number;
  weights: Weight[];
  isList: boolean;
}

const MAX_LIST = 1000;

/** Checks a user's list of fixed edges. */
export function* readFixed(graph: Graph, fixed: unknown): Generator<Restriction> {
  const entries = checkList(fixed, "The list of fixed edges", 2 * MAX_ORDER);
  const known = new Map<unknown, Weight>();
  for (let i = 0; i < entries.length; i++) {
    const own = entries[i];
    const entry = isRecord(own) && "weight" in own ? [own.u, own.v, own.weight] : own;
    if (!Array.isArray(entry) || entry.length !== 3) {
      const wanted = "a triple [u, v, weight] or { u, v, weight }";
      throw expected(`The fixed edge at index ${i}`, wanted, entry);
    }
    const [u, v, given] = entry;
    const edge: Edge = [labelOf(u, "A vertex"), labelOf(v, "A vertex")];
    const slot = graph[inner].slotBetween(u, v);
    const isList = isIterable(given);
    const values = isList ? checkList(given, `The list of ${showEdge(edge)}`, MAX_LIST) : [given];
    if (values.length === 0) {
      throw new OddcutError(`The list of the edge ${showEdge(edge)} is empty. It needs a weight.`);
    }
    const read = (value: WeightLike) => remembered(known, value, () => weightOn(edge, value));
    yield { edge, slot, weights: Array.from(values as ArrayLike<WeightLike>, read), isList };
  }
}
