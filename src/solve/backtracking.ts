// A complete search for tiny graphs whose vertices must all have different sums of the weights 1..k. On those it is done sooner than another method could start. The sums that are taken are the bits of one word.

import { inner } from "../support/inner.ts";
import { newChoices, type Problem } from "../weights/problem.ts";
import type { SearchResult } from "./sat/sat_search.ts";

const MAX_ORDER = 16;
const MAX_SUM = 30;
const MOST_NODES = 200_000;

/** For each greatest sum, the vertices that have it, as bits. */
const endingAt = new Int32Array(MAX_SUM + 1);

class Backtracking {
  /** The edges in the order of the search, with their ends. */
  readonly edges: number[] = [];
  readonly weights: number[] = [];
  #firsts: number[] = [];
  #seconds: number[] = [];
  /** By vertex: its sum so far, and its edges that have no weight yet. */
  #sums: number[];
  #open: number[];
  nodesLeft = MOST_NODES;

  /** Next come the edges of the vertex that has the fewest left, so that sums are finished early. */
  constructor({ graph }: Problem, readonly k: number) {
    const { ends, order, incidence: { start, members } } = graph[inner];
    this.#sums = new Array<number>(order).fill(0);
    this.#open = this.#sums.map((_, v) => start[v + 1] - start[v]);
    const left = [...this.#open];
    for (let round = 0; round < order; round++) {
      const v = left.indexOf(Math.min(...left));
      left[v] = Infinity;
      for (let at = start[v]; at < start[v + 1]; at++) {
        const w = ends[members[at] ^ 1];
        if (left[w] === Infinity) continue;
        left[w]--;
        this.edges.push(members[at] >> 1);
        this.#firsts.push(v);
        this.#seconds.push(w);
      }
    }
  }

  /** Whether the edges from this one on can be weighted. Once the nodes are used up, false says nothing. */
  extends(i: number, taken: number): boolean {
    if (i === this.edges.length) return true;
    this.nodesLeft--;
    const sums = this.#sums;
    const open = this.#open;
    const u = this.#firsts[i];
    const v = this.#seconds[i];
    open[u]--;
    open[v]--;
    for (let weight = 1; weight <= this.k && this.nodesLeft > 0; weight++) {
      const ofU = open[u] === 0 ? 1 << sums[u] + weight : 0;
      const ofV = open[v] === 0 ? 1 << sums[v] + weight : 0;
      if ((taken & (ofU | ofV)) !== 0 || (ofU & ofV) !== 0) continue;
      sums[u] += weight;
      sums[v] += weight;
      this.weights[i] = weight;
      const now = taken | ofU | ofV;
      if (this.#hasRoom(now) && this.extends(i + 1, now)) return true;
      sums[u] -= weight;
      sums[v] -= weight;
    }
    open[u]++;
    open[v]++;
    return false;
  }

  /** Whether each open vertex can get a free sum within its range. Those whose ranges end first choose first. */
  #hasRoom(taken: number): boolean {
    const sums = this.#sums;
    const open = this.#open;
    let ends = 0;
    for (let v = 0; v < sums.length; v++) {
      if (open[v] === 0) continue;
      const most = sums[v] + this.k * open[v];
      endingAt[most] = (ends >> most & 1) * endingAt[most] | 1 << v;
      ends |= 1 << most;
    }
    for (; ends !== 0; ends &= ends - 1) {
      const most = 31 - Math.clz32(ends & -ends);
      for (let vertices = endingAt[most]; vertices !== 0; vertices &= vertices - 1) {
        const v = 31 - Math.clz32(vertices & -vertices);
        const free = ~taken & -1 << sums[v] + open[v] & -1 >>> 31 - most;
        if (free === 0) return false;
        taken |= free & -free;
      }
    }
    return true;
  }
}

/** Undefined for any other problem, and for one that takes too long. */
export function byBacktracking(problem: Problem): SearchResult | undefined {
  const { graph, rule, weights, lists, vertexWeights, judged } = problem;
  const isPlain = rule.between === "all" && rule.by === "sum" && !rule.edgeColoring &&
    !rule.modulus;
  if (!isPlain || graph.order > MAX_ORDER || lists || vertexWeights || judged || !weights.isRange) {
    return undefined;
  }
  const k = weights.choices.length;
  if (k * graph.maxDegree() > MAX_SUM || graph.minDegree() === 0) return undefined;
  const search = new Backtracking(problem, k);
  if (!search.extends(0, 0)) return search.nodesLeft > 0 ? "none" : undefined;
  const choice = newChoices(graph.size);
  for (const [i, edge] of search.edges.entries()) choice[edge] = search.weights[i] - 1;
  return choice;
}
