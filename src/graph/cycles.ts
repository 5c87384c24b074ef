// The invariants that concern cycles, by index. None recurses.

import { checkRoom, GRAPH_BYTES } from "../support/memory.ts";
import { checkStop } from "../support/stop.ts";
import { indices, newBytes, newInts } from "./arrays.ts";
import { type EdgeList, endsOfEdges, sublist } from "./edge_list.ts";
import { Groups } from "./groups.ts";
import type { IndexedGraph } from "./indexed_graph.ts";
import { Peeling } from "./peeling.ts";

/**
 * Hopcroft and Tarjan: the number of each edge's block. When nothing below v reaches above its parent,
 * the edges met since the one into v form a block.
 */
function blockNumbers(graph: IndexedGraph): { of: Int32Array; count: number } {
  const { ends, order, size, incidence: { start, members } } = graph;
  const of = newInts(size);
  let count = 0;
  const pending: number[] = [];
  const next = start.slice();
  const entered = newInts(order);
  const low = newInts(order);
  const through = newInts(order).fill(-1);
  let time = 0;
  const enter = (v: number): void => {
    time++;
    entered[v] = time;
    low[v] = time;
  };
  for (let root = 0; root < order; root++) {
    if (entered[root]) continue;
    enter(root);
    for (let v = root; v !== root || next[v] < start[v + 1];) {
      checkStop();
      if (next[v] === start[v + 1]) {
        const above = ends[through[v] ^ 1];
        if (low[v] >= entered[above]) {
          for (const edge of pending.splice(pending.lastIndexOf(through[v] >> 1))) of[edge] = count;
          count++;
        }
        low[above] = Math.min(low[above], low[v]);
        v = above;
        continue;
      }
      const end = members[next[v]];
      const w = ends[end ^ 1];
      next[v]++;
      if (end === through[v] || entered[w] > entered[v]) continue;
      pending.push(end >> 1);
      if (entered[w]) low[v] = Math.min(low[v], entered[w]);
      else {
        through[w] = end ^ 1;
        enter(w);
        v = w;
      }
    }
  }
  return { of, count };
}

/** A bridge is a block by itself. */
export function bridgeMarks(graph: IndexedGraph): Uint8Array {
  const { of, count } = blockNumbers(graph);
  const sizes = newInts(count);
  for (const block of of) sizes[block]++;
  return newBytes(graph.size).map((_, edge) => Number(sizes[of[edge]] === 1));
}

/** The blocks by their first edge, and then the isolated vertices. */
export function* blocksOf(graph: IndexedGraph): Generator<EdgeList> {
  const { ends, order, size, incidence } = graph;
  const { of, count } = blockNumbers(graph);
  const isolated = indices(order).filter((v) => incidence.size(v) === 0);
  checkRoom(count + isolated.length, GRAPH_BYTES, "blocks");
  const blocks = new Groups(of, count);
  const local = newInts(order);
  for (let edge = 0; edge < size; edge++) {
    const edges = blocks.of(of[edge]);
    if (edges[0] !== edge) continue;
    const vertices = endsOfEdges(ends, edges).sort().filter((v, i, all) => v !== all[i - 1]);
    yield sublist(graph, vertices, edges, local);
  }
  for (const v of isolated) yield sublist(graph, [v], [], local);
}

/** A search from each vertex finds the shortest cycle through it. The vertex then goes, with all that lies on no cycle. */
export function girthOf(graph: IndexedGraph): number {
  const { ends, order, incidence: { start, members } } = graph;
  const peeling = new Peeling(graph, 2);
  const distance = newInts(order).fill(-1);
  const parent = newInts(order);
  let girth = Infinity;
  for (let source = 0; source < order && girth > 3; source++) {
    if (peeling.isGone[source]) continue;
    const queue = [source];
    distance[source] = 0;
    parent[source] = -1;
    for (const v of queue) {
      checkStop();
      if (2 * distance[v] + 1 >= girth) break;
      for (let at = start[v]; at < start[v + 1]; at++) {
        const w = ends[members[at] ^ 1];
        if (peeling.isGone[w] || w === parent[v]) continue;
        if (distance[w] >= 0) {
          girth = Math.min(girth, distance[v] + distance[w] + 1);
          continue;
        }
        distance[w] = distance[v] + 1;
        parent[w] = v;
        queue.push(w);
      }
    }
    for (const v of queue) distance[v] = -1;
    peeling.remove(source);
  }
  return girth;
}
