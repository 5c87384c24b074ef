// Invariants that a tree has in linear time.

import { newBytes, newInts } from "../graph/arrays.ts";
import { depths } from "./rooted.ts";
import type { RootedTree } from "./rooted_tree.ts";

/** The indices along a longest path, from its lesser end. */
export function longestPath(tree: RootedTree): number[] {
  const fromEnd = (start: number): number[] => {
    const { parent, indexAt } = tree.rootedAt(start);
    const depth = depths(parent);
    const walk: number[] = [];
    let at = depth.reduce((deepest, value, i) => value > depth[deepest] ? i : deepest, 0);
    for (; at >= 0; at = parent[at]) walk.push(indexAt[at]);
    return walk;
  };
  const walk = fromEnd(fromEnd(0)[0]);
  return walk[0] < walk[walk.length - 1] ? walk : walk.reverse();
}

/** The indices of the one or two centres, in increasing order. */
export function centres(tree: RootedTree): number[] {
  const walk = longestPath(tree);
  return walk.slice((walk.length - 1) >> 1, (walk.length >> 1) + 1).sort((u, v) => u - v);
}

/** Bottom-up: a longest path turns at some vertex, from one of its branches into another. */
export function treeDiameter(parent: Int32Array): number {
  const height = newInts(parent.length);
  let diameter = 0;
  for (let v = parent.length - 1; v > 0; v--) {
    const u = parent[v];
    const branch = height[v] + 1;
    diameter = Math.max(diameter, height[u] + branch);
    height[u] = Math.max(height[u], branch);
  }
  return diameter;
}

/** Bottom-up, a free vertex takes its parent if that is free too. No matching is larger. */
export function greedyMatching(parent: Int32Array): { matchedUp: Uint8Array; size: number } {
  const matchedUp = newBytes(parent.length);
  const taken = newBytes(parent.length);
  let size = 0;
  for (let v = parent.length - 1; v > 0; v--) {
    if (taken[v] || taken[parent[v]]) continue;
    matchedUp[v] = 1;
    taken[parent[v]] = 1;
    size++;
  }
  return { matchedUp, size };
}
