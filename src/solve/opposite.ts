// Corollary 7: a proper {-1, 1}-weighting from three records at each vertex.
//
// A record is a witness for one value of A(T, r) in the branch at a vertex. The paper keeps an
// arbitrary one, one with a value other than 1, and one with a value other than 3. The arbitrary
// record is itself at least one of the other two. The remaining one is asked for only along one
// path down from the root, since a record replaces at most one child's, so it is made only there.

import { newBytes, newInts } from "../graph/arrays.ts";
import { childLists, type Groups } from "../graph/groups.ts";
import { BATCH, prefetch } from "../graph/prefetch.ts";
import { scanSignings } from "../structure/signing.ts";

/** The selected record at each position. With the children's values it fixes the local signing. */
interface Records {
  /** The sum at the vertex when its parent edge weighs 1. */
  value: Int32Array;
  /** How many negative signs go to children whose sign is not forced. */
  spare: Int32Array;
  /** Whether any child is negative. Most vertices have none, and bytes stay in the cache. */
  mixed: Uint8Array;
}

/**
 * For a tree outside C, the weight of the edge above each position: 0 for 1, and 1 for -1. It uses
 * up the array of degrees.
 */
export function signByRecords(parent: Int32Array, degree: Int32Array): Uint8Array {
  if (parent.length === 1) return newBytes(1);
  const records = arbitraryRecords(parent, degree);
  if (records.value[1] === 1) selectOtherRecord(parent, records);
  return backtrack(parent, records);
}

/** A vertex with fewer children than this keeps its counts for m < 4 in six bits each. */
const FEW = 63;

/**
 * Bottom-up, takes the least m with n(S_m) ≤ m, as in the proof of Lemma 4. Then S_m = k + 1 - 2m is
 * not negative, so the second inequality of the criterion holds.
 *
 * Until its turn, a vertex's cell holds k, cut off at FEW, and above it the counts n(S_m) that its
 * children have reported. The least m has m(m + 1) ≤ 2k, so few other counts matter: they go to a map.
 */
function arbitraryRecords(parent: Int32Array, degree: Int32Array): Records {
  const order = parent.length, cells = newInts(order), mixed = newBytes(order);
  const rare = new Map<number, number>();
  for (let v = 1; v < order; v++) cells[v] = Math.min(degree[v] - 1, FEW);
  for (let v = order - 1; v > 0; v--) {
    if (v % BATCH === 0) prefetch(cells, 1, parent, v - BATCH);
    const k = degree[v] - 1;
    let m = 0, count: number;
    for (;; m++) {
      count = m < 4 && k < FEW ? (cells[v] >> (6 * m + 6)) & 63 : rare.get(m * order + v) ?? 0;
      if (count <= m) break;
    }
    const value = degree[v] = k + 1 - 2 * m;
    cells[v] = m - count;
    mixed[v] = Math.min(m, 1);
    // The value is the parent's S_slot, if the gap is even and not negative.
    const u = parent[v], few = cells[u] & 63, siblings = few < FEW ? few : degree[u] - 1;
    const gap = siblings + 1 - value, slot = gap >> 1;
    if (slot < 4 && few < FEW) cells[u] += (~(gap | (gap >> 31)) & 1) << (6 * slot + 6);
    else if (gap >= 0 && gap % 2 === 0 && slot * (slot + 1) <= 2 * siblings) {
      rare.set(slot * order + u, (rare.get(slot * order + u) ?? 0) + 1);
    }
  }
  return { value: degree, spare: cells, mixed };
}

/**
 * Selects the record with a value other than 1 at position 1. Where a scan finds only the present
 * value, Lemma 4 leaves a leaf or two children of values 1, 3 or 1, 1, and another record of either
 * child frees the vertex. Outside C the search down such vertices ends at one with a second sum.
 */
function selectOtherRecord(parent: Int32Array, { value, spare, mixed }: Records): void {
  const childrenOf = childFinder(parent);
  const rescan = (v: number, children: number[]): boolean => {
    const values = children.map((child) => value[child]), k = values.length;
    const sum = scanSignings(k, values).find((other) => other !== value[v]);
    if (sum === undefined) return false;
    value[v] = sum;
    spare[v] = (k + 1 - sum) / 2 - values.filter((q) => q === sum).length;
    mixed[v] = Number(sum <= k);
    return true;
  };
  for (const pending = [1];;) {
    let v = pending.pop()!;
    const children = childrenOf(v);
    if (rescan(v, children)) {
      while ((v = parent[v]) > 0) rescan(v, childrenOf(v));
      return;
    }
    pending.push(...children);
  }
}

/** The search is nearly always short, so it scans for children before it pays for child lists. */
function childFinder(parent: Int32Array): (v: number) => number[] {
  let scans = 12, lists: Groups | undefined;
  return (v) => {
    if (scans-- <= 0) return [...(lists ??= childLists(parent)).of(v)];
    const children: number[] = [];
    for (let i = v; (i = parent.indexOf(v, i + 1)) >= 0;) children.push(i);
    return children;
  };
}

/**
 * Top-down, gives each child its local sign times the multiplier of its branch. A child whose value
 * is the parent's must be negative, and one with the negated value must be positive.
 */
function backtrack(parent: Int32Array, { value, spare, mixed }: Records): Uint8Array {
  const negative = newBytes(parent.length);
  // The local signs come first, so that the second loop reads nothing but bytes.
  for (let v = 2; v < parent.length; v++) {
    const u = parent[v];
    if (mixed[u] === 0) continue;
    const forced = Number(value[v] === value[u]);
    const free = (forced ^ 1) & Number(value[v] + value[u] !== 0) & Number(spare[u] > 0);
    spare[u] -= free;
    negative[v] = forced | free;
  }
  for (let v = 2; v < parent.length; v++) negative[v] ^= negative[parent[v]];
  return negative;
}
