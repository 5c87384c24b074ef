import { remembered } from "../support/remembered.ts";
import { shorten, show, showEdge } from "../support/words.ts";
import type { Weight } from "../weights/weight.ts";
import { readArray, readRecord, readVersion, readWeight, Unsound } from "./claim.ts";
import { ClaimedVertices } from "./claimed_vertices.ts";
import { canBeProper, ExactSums } from "./exhaust.ts";

/** A claim that is neither confirmed nor refuted. */
export class Unchecked extends Unsound {}

/** A simple graph, rebuilt from its lists. */
class ClaimedGraph extends ClaimedVertices {
  readonly edges: [number, number][];
  #places = new Map<number, number>();

  constructor(json: unknown) {
    super(json, "graph");
    this.edges = this.pairs.map((pair, e) => {
      const [u, v] = this.endsOf(pair);
      const key = this.#keyOf(u, v);
      if (u === v || this.#places.has(key)) {
        throw new Unsound(`The edge ${this.pairName(u, v)} is a loop or a repeat.`);
      }
      this.#places.set(key, e);
      return [u, v];
    });
  }

  edgeOf(pair: unknown): number {
    const [u, v] = this.endsOf(pair);
    const edge = this.#places.get(this.#keyOf(u, v));
    if (edge === undefined) {
      throw new Unsound(`${this.pairName(u, v)} is not an edge of the graph.`);
    }
    return edge;
  }

  /** The weight that a list of `{ u, v, weight }` gives to each edge that it names. */
  weightsIn(list: unknown, name: string, allowed: Weight[]): Map<number, Weight> {
    const weights = new Map<number, Weight>();
    const known = new Map<unknown, Weight>();
    for (const entry of readArray(list, name)) {
      const { u, v, weight } = readRecord(entry, "An edge with its weight");
      const edge = this.edgeOf([u, v]);
      const value = remembered(
        known,
        weight,
        () => readWeight(weight, `The weight of ${showEdge([u, v])}`),
      );
      if (weights.has(edge)) throw new Unsound(`${name} has the edge ${showEdge([u, v])} twice.`);
      if (!allowed.includes(value)) {
        throw new Unsound(
          `The weight of ${showEdge([u, v])} is ${shorten(String(value))}, which is not allowed.`,
        );
      }
      weights.set(edge, value);
    }
    return weights;
  }

  #keyOf(u: number, v: number): number {
    return Math.min(u, v) * this.order + Math.max(u, v);
  }
}

/** The faults of an answer of `solve`, by the definition alone. */
export function* checkSolution(claim: Record<string, unknown>): Generator<string> {
  readVersion(claim);
  const weights = readArray(claim.weights, "The list of weights").map((weight) =>
    readWeight(weight, "A weight")
  );
  if (weights.length === 0 || new Set(weights).size < weights.length) {
    throw new Unsound("The weights must be one or more, and distinct.");
  }
  const graph = new ClaimedGraph(claim.graph);
  const fixed = graph.weightsIn(claim.fixed, "The list of fixed edges", weights);
  const sums = new ExactSums();
  if (typeof claim.weightable !== "boolean") {
    throw new Unsound(`The verdict weightable is ${show(claim.weightable)}, not true or false.`);
  }
  if (claim.weightable ? claim.core : claim.weighting) {
    yield "The solution holds both a weighting and a core.";
  }
  if (!claim.weightable) {
    const core = new Set(readArray(claim.core, "The core").map((pair) => graph.edgeOf(pair)));
    const found = canBeProper(graph.edges, core, (e) => fixed.has(e) ? [fixed.get(e)!] : weights);
    if (found) yield "Some weighting makes every edge of the core proper.";
    if (found !== undefined) return;
    throw new Unchecked(
      "The claim is unchecked: its core is too large for verify's exhaustive search. To confirm it, give " +
        "formatCnf(graph, weights, { fixed }) to a SAT solver, which must find it unsatisfiable.",
    );
  }
  const given = graph.weightsIn(claim.weighting, "The weighting", weights);
  const sum = new Int32Array(graph.order);
  for (const [e, ends] of graph.edges.entries()) {
    const weight = given.get(e);
    if (!weight) throw new Unsound(`The edge ${graph.pairName(...ends)} has no weight.`);
    if ((fixed.get(e) ?? weight) !== weight) {
      yield `The edge ${graph.pairName(...ends)} does not have its fixed weight.`;
    }
    for (const v of ends) sum[v] = sums.plus(sum[v], weight);
  }
  for (const [u, v] of graph.edges) {
    if (sum[u] !== sum[v]) continue;
    const value = shorten(String(sums.values[sum[u]]));
    yield `The edge ${graph.pairName(u, v)} is improper: both ends have sum ${value}.`;
  }
}
