// A pass over a large tree waits on memory, one cache miss at a time. Reading a batch of the cells
// ahead in a bare loop lets the processor fetch them all at once.

import { checkStop } from "../support/stop.ts";

/** The length of a batch: a power of two. */
export const BATCH = 256;

/** Takes what was read, so that the compiler keeps the reads. */
const sink = new Int32Array(1);

/** Reads `cells[stride * keys[i]]` for the batch of i that starts at `from`. */
export function prefetch(cells: Int32Array, stride: number, keys: Int32Array, from: number): void {
  checkStop();
  let read = 0;
  const to = Math.min(from + BATCH, keys.length);
  for (let i = Math.max(from, 1); i < to; i++) read |= cells[stride * keys[i]];
  sink[0] = read;
}

/** Reads both arrays at the parents of the first `count` positions in a list. */
export function prefetchParents(
  first: Int32Array,
  second: Int32Array,
  parent: Int32Array,
  list: Int32Array,
  count: number,
): void {
  checkStop();
  let read = 0;
  for (let i = 0; i < count; i++) read |= first[parent[list[i]]] | second[parent[list[i]]];
  sink[0] = read;
}
