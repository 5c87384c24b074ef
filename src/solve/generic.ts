import { newBytes } from "../graph/arrays.ts";
import { BATCH, prefetch } from "../graph/prefetch.ts";
import { degrees } from "../tree/rooted.ts";

/**
 * Corollary 3, for a tree other than K2 and integer weights with pq(p + q) ≠ 0. Returns, for the
 * edge above each position, 0 for p and 1 for q.
 *
 * The star at position 1 gets p throughout. Each later vertex has its parent's sum and its own
 * parent edge settled when its turn comes, and restores its k children as leaves: j of them get q,
 * for the first j that separates it from its parent and from those leaves.
 */
export function extendLeaves(parent: Int32Array, p: number, q: number): Uint8Array {
  const choice = newBytes(parent.length);
  if (parent.length === 1) return choice;
  // Each of the three constraints rules out one j, so j ≤ 3. After its turn a vertex's cell holds
  // 32 × its degree + 4 × its edges of weight q + the children still owed q: one read for a child.
  const cells = degrees(parent);
  cells[1] *= 32;
  for (let v = 2; v < parent.length; v++) {
    if (v % BATCH === 0) prefetch(cells, 1, parent, v);
    const above = cells[parent[v]], k = cells[v] - 1;
    const takesQ = (above | (above >> 1)) & 1;
    cells[parent[v]] = above - takesQ;
    choice[v] = takesQ;
    if (k === 0) continue;
    const parentSum = (above >> 5) * p + ((above >> 2) & 7) * (q - p);
    let j = 0, sum = (k + 1) * p + takesQ * (q - p);
    while (sum === parentSum || (sum === p && j < k) || (sum === q && j > 0)) {
      j++;
      sum += q - p;
    }
    cells[v] = 32 * (k + 1) + 4 * (takesQ + j) + j;
  }
  return choice;
}
