// The chromatic number: from a clique upward, each number of colours is tried by backtracking.

import { checkStop } from "../support/stop.ts";
import { blocksOf } from "./cycles.ts";
import { IndexedGraph } from "./indexed_graph.ts";
import { hasOddCycle } from "./invariants.ts";
import { Peeling } from "./peeling.ts";

/** A clique is grown from so many of the vertices of greatest degree. */
const CLIQUE_STARTS = 30;

/** The neighbours of each vertex that is left once those with fewer than `least` are removed. */
function coreOf(graph: IndexedGraph, least: number): Map<number, number[]> {
  const { isGone } = new Peeling(graph, least);
  const left = isGone.keys().filter((v) => !isGone[v]);
  return new Map(left.map((v) => [v, graph.around(v).filter((w) => !isGone[w])]));
}

/** The size of some large clique. */
function cliqueBound(neighbors: Map<number, number[]>): number {
  const byDegree = (u: number, v: number) => neighbors.get(v)!.length - neighbors.get(u)!.length;
  let largest = 0;
  for (const first of [...neighbors.keys()].sort(byDegree).slice(0, CLIQUE_STARTS)) {
    let size = 1;
    for (let common = neighbors.get(first)!.toSorted(byDegree); common.length > 0; size++) {
      checkStop();
      const next = new Set(neighbors.get(common[0]));
      common = common.filter((v) => next.has(v));
    }
    largest = Math.max(largest, size);
  }
  return largest;
}

/** Brélaz: the next vertex is the one that sees the most colours. A new colour is always the first unused one. */
function isColourable(graph: IndexedGraph, colours: number): boolean {
  // A vertex with fewer neighbours than colours can be coloured last.
  const neighbors = coreOf(graph, colours);
  const vertices = [...neighbors.keys()].sort((u, v) =>
    neighbors.get(v)!.length - neighbors.get(u)!.length
  );
  const colour = new Int32Array(graph.order).fill(-1);
  const seen = new Int32Array(graph.order * colours);
  const saturation = new Int32Array(graph.order);
  const tell = (v: number, change: number): void => {
    for (const w of neighbors.get(v)!) {
      const at = w * colours + colour[v];
      saturation[w] += Math.sign(seen[at] + change) - Math.sign(seen[at]);
      seen[at] += change;
    }
  };
  const mostSaturated = (): number => {
    let best = -1;
    for (const v of vertices) {
      if (colour[v] < 0 && (best < 0 || saturation[v] > saturation[best])) best = v;
    }
    return best;
  };
  const stack = [{ v: mostSaturated(), used: 0 }];
  while (stack.length > 0) {
    checkStop();
    const { v, used } = stack[stack.length - 1];
    if (v < 0) return true;
    if (colour[v] >= 0) tell(v, -1);
    const end = Math.min(used + 1, colours);
    do colour[v]++; while (colour[v] < end && seen[v * colours + colour[v]] > 0);
    if (colour[v] < end) {
      tell(v, 1);
      stack.push({ v: mostSaturated(), used: Math.max(used, colour[v] + 1) });
    } else {
      colour[v] = -1;
      stack.pop();
    }
  }
  return false;
}

/** It is the greatest among the blocks. */
export function chromaticNumberOf(graph: IndexedGraph): number {
  if (graph.size === 0) return Math.min(graph.order, 1);
  if (!hasOddCycle(graph)) return 2;
  let colours = 3;
  for (const list of blocksOf(graph)) {
    const block = new IndexedGraph(list);
    if (block.order <= colours || !hasOddCycle(block)) continue;
    colours = Math.max(colours, cliqueBound(coreOf(block, colours)));
    while (!isColourable(block, colours)) colours++;
  }
  return colours;
}
