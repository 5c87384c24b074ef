// A local search for dense graphs. Random sums crowd around their mean, and single repairs cannot spread
// them. So each vertex first gets a target that no neighbour shares, as in a greedy colouring, and edges
// are then flipped between two weights while that brings the sums no further from their targets.

import { inner } from "../../support/inner.ts";
import { ascending } from "../../weights/coding.ts";
import type { Problem } from "../../weights/problem.ts";
import { Xorshift } from "./xorshift.ts";

/** The search gives up after so many flips an edge have been tried. */
const TRIES_AN_EDGE = 400;
const TRIES_A_YIELD = 1 << 16;

/**
 * A vertex's _level_ is its sum divided by the difference of the two weights, rounded down. A flip changes it by 1,
 * and different levels are different sums. Gives the levels with every flippable edge light.
 */
function lowestLevels({ graph, values }: Problem, choice: Uint8Array, gap: bigint): bigint[] {
  const { ends, order, size } = graph[inner];
  const sums = Array.from({ length: order }, (_, v) => values[choice[size + v]] ?? 0n);
  for (let end = 0; end < ends.length; end++) sums[ends[end]] += values[choice[end >> 1]];
  return sums.map((sum) => (sum - (sum % gap + gap) % gap) / gap);
}

/**
 * For each vertex, the number t such that t or t + 1 of its flippable edges are to be heavy. Its two levels are
 * an even one and the next, as near to the middle of its range as its neighbours allow.
 */
function targetsOf({ graph }: Problem, lowest: bigint[], flippable: Int32Array): Int32Array {
  const { ends, order, incidence } = graph[inner];
  const taken = new Array<bigint | undefined>(order);
  return flippable.map((count, v) => {
    const used = new Set(Array.from(incidence.of(v), (end) => taken[ends[end ^ 1]]));
    const middle = (lowest[v] + BigInt(count >> 1)) >> 1n;
    let step = 0n;
    while (used.has(middle + step)) step = step > 0n ? -step : 1n - step;
    taken[v] = middle + step;
    return Number(2n * (middle + step) - lowest[v]);
  });
}

/** For a rule of neighbours' sums. It yields now and then, and gives undefined if it fails. */
export function* targetedSearch(
  problem: Problem,
  seed: number,
): Generator<void, Uint8Array | undefined> {
  const { values, weights, itemCount } = problem;
  const { ends, order, size } = problem.graph[inner];
  const [light, heavy] = weights.weights.map((_, i) => i).sort((i, j) =>
    ascending(values[i], values[j])
  );
  if (heavy === undefined) return undefined;
  const both = 1 << light | 1 << heavy;
  const edges = new Int32Array(size).map((_, e) => e).filter((e) =>
    (problem.maskOf(e) & both) === both
  );
  const choice = new Uint8Array(itemCount).map((_, item) => problem.choicesOf(item)[0]);
  const flippable = new Int32Array(order);
  for (const e of edges) {
    choice[e] = light;
    flippable[ends[2 * e]]++;
    flippable[ends[2 * e + 1]]++;
  }
  const lowest = lowestLevels(problem, choice, values[heavy] - values[light]);
  // By vertex, its heavy edges less its target. It is on target at 0 and at 1.
  const excess = targetsOf(problem, lowest, flippable).map((target) => -target);
  const squared = (x: number) => x < 0 ? x * x : Math.max(x - 1, 0) ** 2;
  const random = new Xorshift(seed);
  let distance = excess.reduce((sum, x) => sum + squared(x), 0);
  for (let tries = 0; distance > 0; tries++) {
    if (tries === TRIES_AN_EDGE * edges.length) return undefined;
    if (tries % TRIES_A_YIELD === 0) yield;
    const e = edges[random.below(edges.length)];
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    const step = choice[e] === light ? 1 : -1;
    const change = squared(excess[u] + step) - squared(excess[u]) + squared(excess[v] + step) -
      squared(excess[v]);
    if (change > 0) continue;
    choice[e] = light + heavy - choice[e];
    excess[u] += step;
    excess[v] += step;
    distance += change;
  }
  return choice;
}
