// Zeroed typed arrays. A buffer of its own costs more than classifying a small tree does, so small
// arrays are cut from a shared slab. No part of a slab is handed out twice.

import { checkStop } from "../support/stop.ts";

const SLAB_BYTES = 1 << 14;
const SMALL_BYTES = 1 << 10;

let slab = new ArrayBuffer(SLAB_BYTES);
let used = 0;

/** The offset of this many fresh bytes in the slab, which may be a new one. */
function reserve(bytes: number): number {
  if (used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 3) & ~3;
  return offset;
}

/** A large array starts a long pass, so this is a good moment to stop. */
function large<T>(kind: new (length: number) => T, length: number): T {
  checkStop();
  return new kind(length);
}

export function newInts(length: number): Int32Array {
  if (4 * length > SMALL_BYTES) return large(Int32Array, length);
  const offset = reserve(4 * length);
  return new Int32Array(slab, offset, length);
}

export function newBytes(length: number): Uint8Array {
  if (length > SMALL_BYTES) return large(Uint8Array, length);
  const offset = reserve(length);
  return new Uint8Array(slab, offset, length);
}
