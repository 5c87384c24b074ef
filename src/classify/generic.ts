// Corollary 3: leaf extension, for a tree other than K2 and integer weights with pq(p + q) ≠ 0.

import { newBytes } from "../graph/arrays.ts";
import { BATCH, prefetch } from "../graph/prefetch.ts";
import { degrees } from "../tree/rooted.ts";

/**
 * What the children of a settled vertex need to know of it, in one word so that it is one read: its
 * degree, its number of edges of weight q, and how many of its children are still owed q. Each of
 * three constraints rules out one j, so j ≤ 3, and the last two fit in 3 and 2 bits.
 */
const settled = (degree: number, qEdges: number, owed: number): number =>
  (degree << 5) | (qEdges << 2) | owed;
const degreeOf = (cell: number): number => cell >> 5;
const qEdgesOf = (cell: number): number => (cell >> 2) & 7;
/** 1 if a child is still owed q, and otherwise 0. Subtracting it from the cell pays that child. */
const owesQ = (cell: number): number => (cell | (cell >> 1)) & 1;

/**
 * The step of Theorem 2 at a vertex whose k children are leaves: the least number j of them to weight
 * q, so that its sum differs from its parent's and from theirs. `sum` is what it has with j = 0.
 */
function leavesWithQ(k: number, sum: number, parentSum: number, p: number, q: number): number {
  let j = 0;
  for (; sum === parentSum || (sum === p && j < k) || (sum === q && j > 0); sum += q - p) j++;
  return j;
}

/**
 * For the edge above each position, 0 for p and 1 for q. The star at position 1 gets p throughout.
 * When a later vertex has its turn, its parent is settled, and it restores its children as leaves.
 */
export function extendLeaves(parent: Int32Array, p: number, q: number): Uint8Array {
  const choice = newBytes(parent.length);
  if (parent.length === 1) return choice;
  // Until its turn, a vertex's cell is its plain degree.
  const cells = degrees(parent);
  cells[1] = settled(cells[1], 0, 0);
  for (let v = 2; v < parent.length; v++) {
    if (v % BATCH === 0) prefetch(cells, 1, parent, v);
    const above = cells[parent[v]];
    const degree = cells[v];
    const hasQAbove = owesQ(above);
    choice[v] = hasQAbove;
    cells[parent[v]] = above - hasQAbove;
    if (degree === 1) continue;
    const parentSum = degreeOf(above) * p + qEdgesOf(above) * (q - p);
    const j = leavesWithQ(degree - 1, degree * p + hasQAbove * (q - p), parentSum, p, q);
    cells[v] = settled(degree, hasQAbove + j, j);
  }
  return choice;
}
