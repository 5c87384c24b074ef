// Invariants of any graph, by index. None recurses.

import { checkStop } from "../support/stop.ts";
import { indices, newInts } from "./arrays.ts";
import { type EdgeList, sublist } from "./edge_list.ts";
import { Groups } from "./groups.ts";
import type { IndexedGraph } from "./indexed_graph.ts";

/** The root above v in a union-find forest. It halves the path on its way. */
export function findLeader(leader: Int32Array, v: number): number {
  while (leader[v] !== v) {
    leader[v] = leader[leader[v]];
    v = leader[v];
  }
  return v;
}

/** The component of each index, numbered by least index. It needs no adjacency lists. */
export function componentNumbers({ ends, labels }: EdgeList): { of: Int32Array; count: number } {
  const leader = indices(labels.count);
  for (let i = 0; i < ends.length; i += 2) {
    const u = findLeader(leader, ends[i]);
    const v = findLeader(leader, ends[i + 1]);
    leader[Math.max(u, v)] = Math.min(u, v);
  }
  // A vertex's leader comes before it, so it is numbered by then.
  let count = 0;
  for (let v = 0; v < leader.length; v++) {
    const isFirst = leader[v] === v;
    leader[v] = isFirst ? count : leader[leader[v]];
    if (isFirst) count++;
  }
  return { of: leader, count };
}

/** The components, by least index. Each comes with the edge of the whole graph that each of its edges is. */
export function* parts(graph: EdgeList): Generator<{ list: EdgeList; edges: Int32Array }> {
  const { ends, labels } = graph;
  const { of, count } = componentNumbers(graph);
  const vertices = new Groups(of, count);
  const local = newInts(labels.count);
  const edges = new Groups(indices(ends.length / 2).map((e) => of[ends[2 * e]]), count);
  for (let c = 0; c < count; c++) {
    yield { list: sublist(graph, vertices.of(c), edges.of(c), local), edges: edges.of(c) };
  }
}

/** The degree of each index. */
export function degreesByIndex({ ends, labels }: EdgeList): Int32Array {
  const degree = newInts(labels.count);
  for (let i = 0; i < ends.length; i++) degree[ends[i]]++;
  return degree;
}

/** Breadth-first search: writes the distances from `source` over the -1s of its component. */
function spreadDistances(
  { ends, incidence: { start, members } }: IndexedGraph,
  source: number,
  distance: Int32Array,
): Int32Array {
  distance[source] = 0;
  const queue = [source];
  for (const v of queue) {
    checkStop();
    for (let at = start[v]; at < start[v + 1]; at++) {
      const w = ends[members[at] ^ 1];
      if (distance[w] >= 0) continue;
      distance[w] = distance[v] + 1;
      queue.push(w);
    }
  }
  return distance;
}

/** The distance of each index from `source`, or -1 in another component. */
export function distancesFrom(graph: IndexedGraph, source: number): Int32Array {
  checkStop();
  return spreadDistances(graph, source, newInts(graph.order).fill(-1));
}

export function diameterOf(graph: IndexedGraph): number {
  let diameter = 0;
  for (let source = 0; source < graph.order; source++) {
    for (const distance of distancesFrom(graph, source)) {
      if (distance < 0) return Infinity;
      diameter = Math.max(diameter, distance);
    }
  }
  return diameter;
}

/** The distance of each index from the first of its component. */
export function levelsOf(graph: IndexedGraph): Int32Array {
  const level = newInts(graph.order).fill(-1);
  for (let v = 0; v < graph.order; v++) if (level[v] < 0) spreadDistances(graph, v, level);
  return level;
}

/** An odd cycle shows as an edge within one level of the search. */
export function hasOddCycle(graph: IndexedGraph): boolean {
  const { ends } = graph;
  const level = levelsOf(graph);
  return ends.some((v, i) => level[v] === level[ends[i ^ 1]]);
}
