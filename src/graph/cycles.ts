// The invariants that concern cycles, by index. None recurses.

import { checkStop } from "../support/stop.ts";
import { newBytes, newInts } from "./arrays.ts";
import { type EdgeList, inStandardOrder } from "./edge_list.ts";
import type { IndexedGraph } from "./indexed_graph.ts";
import { Peeling } from "./peeling.ts";

/**
 * Hopcroft and Tarjan: the edges of each block. When nothing below v reaches above its parent, the edges
 * met since the one into v form a block.
 */
function edgesOfBlocks({ ends, order, incidence: { start, members } }: IndexedGraph): number[][] {
  const blocks: number[][] = [];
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
          blocks.push(pending.splice(pending.lastIndexOf(through[v] >> 1)));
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
  return blocks;
}

/** A bridge is a block by itself. */
export function bridgeMarks(graph: IndexedGraph): Uint8Array {
  const isBridge = newBytes(graph.size);
  for (const edges of edgesOfBlocks(graph)) isBridge[edges[0]] = Number(edges.length === 1);
  return isBridge;
}

function subgraphOf({ ends, labels }: EdgeList, vertices: number[], edges: number[]): EdgeList {
  const local = new Map(vertices.map((v, i) => [v, i]));
  const own = Int32Array.from(
    edges.flatMap((e) => [ends[2 * e], ends[2 * e + 1]]),
    (v) => local.get(v)!,
  );
  return inStandardOrder({
    ends: own,
    labels: { count: vertices.length, at: (i) => labels.at(vertices[i]) },
  });
}

/** The blocks by their first edge, and then the isolated vertices. */
export function blocksOf(graph: IndexedGraph): EdgeList[] {
  const { ends, order, incidence } = graph;
  const increasing = (numbers: Iterable<number>) => [...numbers].sort((x, y) => x - y);
  const blocks = edgesOfBlocks(graph).map(increasing).sort((x, y) => x[0] - y[0]).map((edges) => {
    const vertices = new Set(edges.flatMap((e) => [ends[2 * e], ends[2 * e + 1]]));
    return subgraphOf(graph, increasing(vertices), edges);
  });
  for (let v = 0; v < order; v++) {
    if (incidence.size(v) === 0) blocks.push(subgraphOf(graph, [v], []));
  }
  return blocks;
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
