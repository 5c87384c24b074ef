// Corollary 7: a proper {-1, 1}-weighting from three records at each vertex.
//
// A record is a witness for one value of A(T, r) in the branch at a vertex. The paper keeps an
// arbitrary one, one with a value other than 1, and one with a value other than 3. The arbitrary
// record is itself at least one of the other two. The remaining one is asked for only along one
// path down from the root, since a record replaces at most one child's, so it is made only there.

import { newBytes, newInts } from "../graph/arrays.ts";
import { childLists, type Groups } from "../graph/groups.ts";
import { BATCH, prefetch, prefetchParents } from "../graph/prefetch.ts";
import { scanSignings } from "../structure/signing.ts";
import { ValueCounts } from "./value_counts.ts";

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

/**
 * Bottom-up, takes the least m with n(S_m) ≤ m, as in the proof of Lemma 4. Then S_m = k + 1 - 2m is
 * not negative, so the second inequality of the criterion holds.
 */
function arbitraryRecords(parent: Int32Array, degree: Int32Array): Records {
  const counts = new ValueCounts(degree);
  const mixed = newBytes(parent.length);
  // Both arrays are done with a vertex when its record is made, so the record takes their places.
  const value = degree;
  const spare = counts.cells;
  for (let v = parent.length - 1; v > 0; v--) {
    if (v % BATCH === 0) prefetch(counts.cells, 1, parent, v - BATCH);
    const k = degree[v] - 1;
    let m = 0;
    let forced = counts.of(v, 0);
    while (forced > m) {
      m++;
      forced = counts.of(v, m);
    }
    value[v] = k + 1 - 2 * m;
    spare[v] = m - forced;
    mixed[v] = Math.min(m, 1);
    counts.report(parent[v], value[v]);
  }
  return { value, spare, mixed };
}

/**
 * Selects the record with a value other than 1 at position 1. Where a scan finds only the present
 * value, Lemma 4 leaves a leaf or two children of values 1, 3 or 1, 1, and another record of either
 * child frees the vertex. Outside C the search down such vertices ends at one with a second sum.
 */
function selectOtherRecord(parent: Int32Array, { value, spare, mixed }: Records): void {
  const childrenOf = childFinder(parent);
  const rescan = (v: number, children: number[]): boolean => {
    const values = children.map((child) => value[child]);
    const k = values.length;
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
      for (v = parent[v]; v > 0; v = parent[v]) rescan(v, childrenOf(v));
      return;
    }
    pending.push(...children);
  }
}

/** On a large tree, child lists cost about as much as this many scans. */
const SCANS_BEFORE_LISTS = 100;

/** The search is nearly always short, so it scans for children before it pays for child lists. */
function childFinder(parent: Int32Array): (v: number) => number[] {
  let scans = SCANS_BEFORE_LISTS;
  let lists: Groups | undefined;
  return (v) => {
    if (scans === 0) lists ??= childLists(parent);
    if (lists) return [...lists.of(v)];
    scans--;
    const children: number[] = [];
    for (let i = parent.indexOf(v, v); i >= 0; i = parent.indexOf(v, i + 1)) children.push(i);
    return children;
  };
}

/**
 * The sign of each edge in its upper end's own signing: 1 for negative. A child whose value is the
 * parent's must be negative, one with the negated value must be positive, and the rest use up the
 * spare negative signs.
 */
function localSigns(parent: Int32Array, { value, spare, mixed }: Records): Uint8Array {
  const negative = newBytes(parent.length);
  const batch = newInts(Math.min(BATCH, parent.length) + 1);
  for (let from = 2; from < parent.length; from += BATCH) {
    const count = withMixedParents(parent, mixed, from, batch);
    prefetchParents(value, spare, parent, batch, count);
    for (let i = 0; i < count; i++) {
      const v = batch[i];
      const u = parent[v];
      const isForced = Number(value[v] === value[u]);
      const takesSpare = (isForced ^ 1) & Number(value[v] + value[u] !== 0) & Number(spare[u] > 0);
      spare[u] -= takesSpare;
      negative[v] = isForced | takesSpare;
    }
  }
  return negative;
}

/** Lists the positions of a batch whose parents have a negative child, with no branch to mispredict. */
function withMixedParents(
  parent: Int32Array,
  mixed: Uint8Array,
  from: number,
  batch: Int32Array,
): number {
  let count = 0;
  const to = Math.min(from + BATCH, parent.length);
  for (let v = from; v < to; v++) {
    batch[count] = v;
    count += mixed[parent[v]];
  }
  return count;
}

/** Top-down, each local sign is multiplied by the sign of the edge above it. */
function backtrack(parent: Int32Array, records: Records): Uint8Array {
  const negative = localSigns(parent, records);
  for (let v = 2; v < parent.length; v++) negative[v] ^= negative[parent[v]];
  return negative;
}
