// Zeroed typed arrays. A buffer of its own costs more than classifying a small tree does, so small
// arrays are cut from a shared slab. No part of a slab is handed out twice.

import { checkStop } from "../support/stop.ts";

const SLAB_BYTES = 1 << 14;
const SMALL_BYTES = 1 << 10;

const SCRATCH_LENGTH = 256;

let slab = new ArrayBuffer(SLAB_BYTES);
let used = 0;

/** The offset of this many fresh bytes in the slab, which may be a new one. */
function reserve(bytes: number): number {
  if (used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** A long loop follows each large allocation, so the stop button is polled here. */
function large<T>(kind: new (length: number) => T, length: number): T {
  checkStop();
  return new kind(length);
}

export function newInts(length: number): Int32Array {
  if (4 * length > SMALL_BYTES) return large(Int32Array, length);
  const offset = reserve(4 * length);
  return new Int32Array(slab, offset, length);
}

/** The numbers 0..count-1. */
export function indices(count: number): Int32Array {
  const all = newInts(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}

export function newBytes(length: number): Uint8Array {
  if (length > SMALL_BYTES) return large(Uint8Array, length);
  const offset = reserve(length);
  return new Uint8Array(slab, offset, length);
}

export function newFloats(length: number): Float64Array {
  if (8 * length > SMALL_BYTES) return large(Float64Array, length);
  const offset = reserve(8 * length);
  return new Float64Array(slab, offset, length);
}

/**
 * A source of zeroed arrays for one step of an algorithm, which must be done with each before it
 * takes the next. A small one is used again, since making it costs more than a pass over it.
 */
export function scratch<T extends Int32Array | Uint8Array | Float64Array>(
  make: (length: number) => T,
): typeof make {
  let kept = make(0);
  return (length) => {
    if (length > SCRATCH_LENGTH) return make(length);
    if (kept.length !== length) kept = make(length);
    const array = kept;
    for (let i = 0; i < length; i++) array[i] = 0;
    return array;
  };
}
