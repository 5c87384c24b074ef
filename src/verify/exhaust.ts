// The verifier's own search. It weights the edges one at a time in every way, and merges the ways that
// leave the same to be done. So a long cycle or a tree is quick, and only a dense core is too large.

import { remembered } from "../support/remembered.ts";
import { checkStop } from "../support/stop.ts";
import { Weight } from "../weights/weight.ts";

/** The most ways that are kept at once, and the most steps beyond a few for each edge. */
const MAX_STATES = 300_000;
const MAX_STEPS = 3e6;
const STEPS_AN_EDGE = 60;

/** Numbers exact sums as they arise. The sum 0 has the number 0. */
export class ExactSums {
  readonly values = [Weight.from(0)];
  #numbers = new Map([[this.values[0], 0]]);
  #added = new Map<Weight, number[]>();

  plus(sum: number, weight: Weight): number {
    const known = remembered(this.#added, weight, () => []);
    known[sum] ??= this.#numberOf(this.values[sum].plus(weight));
    return known[sum];
  }

  #numberOf(value: Weight): number {
    return remembered(this.#numbers, value, () => this.values.push(value) - 1);
  }
}

/** What is known of a vertex that has some of its edges weighted: its sum so far, then the sums that it must avoid. */
type Open = number[];

/** The vertices in an order that keeps few open at once: after their descendants, the largest branch first. */
function depthFirst(neighbors: Map<number, number[]>): number[] {
  const children = new Map<number, number[]>([[-1, []]]);
  const size = new Map<number, number>();
  const met: [v: number, parent: number][] = [];
  for (const stack = [...neighbors.keys()].reverse().map((v) => [v, -1]); stack.length > 0;) {
    const [v, parent] = stack.pop()!;
    if (children.has(v)) continue;
    children.set(v, []);
    children.get(parent)!.push(v);
    met.push([v, parent]);
    for (const w of neighbors.get(v)!) if (neighbors.has(w) && !children.has(w)) stack.push([w, v]);
  }
  for (const [v, parent] of met.reverse()) {
    size.set(parent, (size.get(parent) ?? 1) + (size.get(v) ?? 1));
  }
  const order: number[] = [];
  for (const stack = [-1]; stack.length > 0;) {
    const v = stack.pop()!;
    order.push(v);
    for (const child of children.get(v)!.sort((x, y) => (size.get(y) ?? 1) - (size.get(x) ?? 1))) {
      stack.push(child);
    }
  }
  return order.slice(1).reverse();
}

/** That suits ladders and grids better. */
function breadthFirst(neighbors: Map<number, number[]>): number[] {
  const order = new Set<number>();
  for (const root of neighbors.keys()) {
    for (const queue = order.has(root) ? [] : [root]; queue.length > 0;) {
      const level = queue.splice(0).filter((v) => order.size < order.add(v).size);
      for (const v of level) {
        for (const w of neighbors.get(v)!) if (neighbors.has(w) && !order.has(w)) queue.push(w);
      }
    }
  }
  return [...order];
}

/** Whether some weighting makes every edge of the core proper; undefined if that is too much work. */
export function canBeProper(
  edges: [number, number][],
  core: Set<number>,
  weightsOf: (edge: number) => Weight[],
): boolean | undefined {
  // Only the sums at the ends of the core matter.
  const incident = new Map<number, number[]>(
    [...core].flatMap((e) => edges[e].map((v) => [v, []])),
  );
  edges.forEach((ends, e) => ends.forEach((v) => incident.get(v)?.push(e)));
  const across = (v: number) => (e: number) => edges[e][0] + edges[e][1] - v;
  const neighbors = new Map([...incident].map(([v, own]) => [v, own.map(across(v))]));
  const rivals = new Map(
    [...incident].map(([v, own]) => [v, own.filter((e) => core.has(e)).map(across(v))]),
  );
  for (const ordering of [depthFirst, breadthFirst]) {
    const order = new Set(ordering(neighbors).flatMap((v) => incident.get(v)!));
    const found = sweep(
      [...order].map((e) => [edges[e].filter((v) => incident.has(v)), weightsOf(e)]),
      incident,
      rivals,
    );
    if (found !== undefined) return found;
  }
}

/** A way is what is known of each open vertex. A vertex whose last edge is weighted hands its sum to its rivals. */
function sweep(
  steps: [ends: number[], weights: Weight[]][],
  incident: Map<number, number[]>,
  rivals: Map<number, number[]>,
): boolean | undefined {
  const sums = new ExactSums();
  const left = new Map([...incident].map(([v, own]) => [v, own.length]));
  let open: number[] = [];
  let ways: Open[][] = [[]];
  let budget = MAX_STEPS + STEPS_AN_EDGE * steps.length;
  for (const [ends, weights] of steps) {
    const all = [...open, ...ends.filter((v) => !open.includes(v))];
    const places = ends.map((v) => all.indexOf(v));
    for (const v of ends) left.set(v, left.get(v)! - 1);
    const done = ends.filter((v) => left.get(v) === 0);
    const handovers = done.map((v) =>
      [all.indexOf(v), rivals.get(v)!.map((w) => all.indexOf(w)).filter((at) => at >= 0)] as const
    );
    const next = new Map<string, Open[]>();
    for (const way of ways) {
      checkStop();
      for (const weight of weights) {
        const state = all.map((_, at) => way[at] ?? [0]);
        for (const at of places) state[at] = state[at].with(0, sums.plus(state[at][0], weight));
        if (!handovers.every(([at, others]) => handOver(state, at, others))) continue;
        const kept = state.filter((_, at) => !done.includes(all[at]));
        next.set(kept.join(";"), kept);
      }
      budget -= weights.length * all.length;
      if (budget < 0 || next.size > MAX_STATES) return undefined;
    }
    open = all.filter((v) => !done.includes(v));
    ways = [...next.values()];
    if (ways.length === 0) return false;
  }
  return true;
}

/** False if the finished vertex has a sum that it must avoid. */
function handOver(state: Open[], at: number, others: number[]): boolean {
  const [sum] = state[at];
  if (state[at].includes(sum, 1)) return false;
  for (const other of others) {
    const [own, ...avoided] = state[other];
    if (!avoided.includes(sum)) state[other] = [own, ...[...avoided, sum].sort((x, y) => x - y)];
  }
  return true;
}
