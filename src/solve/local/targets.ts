// The first targets of the targeted search.

import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import type { Ladder } from "./ladder.ts";
import type { Xorshift } from "./xorshift.ts";

/** Of a wider range only the middle is used: so many values for each vertex of the graph. */
const MOST_SPREAD = 4;

function breadthFirst(graph: IndexedGraph, root: number): Set<number> {
  const met = new Set([root]);
  for (const v of met) for (const w of graph.around(v)) met.add(w);
  return met;
}

/** The vertices from one end of the graph to the other, so that neighbours come close together. */
export function sweepOf(graph: IndexedGraph, random: Xorshift): number[] {
  const sweep = new Set<number>();
  const first = random.below(graph.order);
  for (let i = 0; i < graph.order; i++) {
    const v = (first + i) % graph.order;
    if (sweep.has(v)) continue;
    const farthest = [...breadthFirst(graph, v)].at(-1)!;
    for (const w of breadthFirst(graph, farthest)) sweep.add(w);
  }
  return [...sweep];
}

/**
 * Different targets, or false if some range is full. Vertices with one range share out its free values in the order of the
 * sweep, the lowest range first. The weights then change slowly, as they must where sums are scarce.
 */
export function targetsApart(
  { least, most }: Ladder,
  sweep: number[],
  modulus: number,
  random: Xorshift,
  targets: Float64Array,
): boolean {
  const classes = [...Map.groupBy(sweep, (v) => `${least[v]} ${most[v]}`).values()];
  const taken = new Set<number>();
  // The ends of a range are the hardest to reach, so this share of its spare values is left out there.
  const shyness = (random.below(1000) / 1000) ** 3;
  for (const members of classes.sort(([u], [v]) => most[u] - most[v])) {
    const [low, high] = [least[members[0]], most[members[0]]];
    const length = Math.min(high - low + 1, modulus, MOST_SPREAD * sweep.length);
    const first = Math.floor((low + high + 1 - length) / 2);
    const free = Array.from({ length }, (_, i) => first + i).filter((value) =>
      !taken.has(slotOf(value, modulus))
    );
    const spare = free.length - members.length;
    if (spare < 0) return false;
    const offset = random.below(1000) / 1000;
    for (const [i, v] of members.entries()) {
      const share = (1 - shyness) * (i + offset) / members.length + shyness / 2;
      targets[v] = free[i + Math.floor(share * (spare + 1))];
      taken.add(slotOf(targets[v], modulus));
    }
  }
  return true;
}

/** What two targets must not share. */
export function slotOf(target: number, modulus: number): number {
  return modulus === Infinity ? target : (target % modulus + modulus) % modulus;
}

/** A greedy colouring: each target is as near to the middle of its range as the neighbours allow. */
export function targetsNearMiddle(
  { least, most }: Ladder,
  graph: IndexedGraph,
  targets: Float64Array,
): void {
  targets.fill(NaN);
  for (let v = 0; v < targets.length; v++) {
    const used = new Set(graph.around(v).map((w) => targets[w]));
    const middle = Math.floor((least[v] + most[v]) / 2);
    let step = 0;
    while (used.has(middle + step)) step = step > 0 ? -step : 1 - step;
    targets[v] = middle + step;
  }
}
