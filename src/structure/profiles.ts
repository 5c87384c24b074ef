// Bipartition classes, branch parities and profiles, as arrays by position.

import { newBytes, newInts } from "../graph/arrays.ts";
import { BATCH, prefetch } from "../graph/prefetch.ts";

/** The two classes of a tree. Class 0 holds the root. */
export interface Bipartition {
  /** The class at each position. */
  readonly side: Uint8Array;
  /** The order of each class. */
  readonly sizes: readonly [number, number];
}

export function bipartition(parent: Int32Array): Bipartition {
  const side = newBytes(parent.length);
  let ones = 0;
  for (let i = 1; i < parent.length; i++) {
    side[i] = side[parent[i]] ^ 1;
    ones += side[i];
  }
  return { side, sizes: [parent.length - ones, ones] };
}

/**
 * What a branch adds to the profile (α, β) of the vertex it hangs from, as the two bits α + 2β.
 * When both classes are odd this is the kind of its edge, by the table in Lemma 9.
 */
export const INCOMING = 0;
export const O_EDGE = 1;
export const S_EDGE = 2;
export const OUTGOING = 3;
export const BOTH_ODD = 3;

/** 1 if the branch has odd order, and otherwise 0. */
export function oddOrder(branch: number): number {
  return (branch ^ (branch >> 1)) & 1;
}

/** One step along an edge exchanges "same class" and "opposite class". */
function exchanged(branch: number): number {
  return (branch >> 1) | ((branch & 1) << 1);
}

/** For each position, its subtree as a branch at its parent. At the root, the bits are the parities of its own class and of the other. */
export function branchParities(parent: Int32Array, takeBytes = newBytes): Uint8Array {
  const branch = takeBytes(parent.length);
  for (let i = parent.length - 1; i > 0; i--) {
    branch[i] ^= O_EDGE;
    branch[parent[i]] ^= exchanged(branch[i]);
  }
  branch[0] ^= O_EDGE;
  return branch;
}

/**
 * The profiles: α of position i at 2i, and β at 2i + 1. Only a tree of odd order needs `side`.
 */
export function profiles(
  parent: Int32Array,
  branch: Uint8Array,
  side?: Uint8Array,
  takeInts = newInts,
): Int32Array {
  const profile = takeInts(2 * parent.length);
  // The branch above a vertex is the whole tree less its subtree.
  const whole = exchanged(branch[0]);
  const change = whole ^ branch[0];
  for (let i = 1; i < parent.length; i++) {
    if (i % BATCH === 0) prefetch(profile, 2, parent, i);
    const below = branch[i];
    const above = whole ^ (side ? change * side[i] : 0) ^ exchanged(below);
    profile[2 * i] = above & 1;
    profile[2 * i + 1] = above >> 1;
    profile[2 * parent[i]] += below & 1;
    profile[2 * parent[i] + 1] += below >> 1;
  }
  return profile;
}

/** The degree in J(T) at each position, in a tree of even order. */
export function skeletonDegrees(parent: Int32Array, branch: Uint8Array): Int32Array {
  const degree = newInts(parent.length);
  for (let i = 1; i < parent.length; i++) {
    degree[i] = oddOrder(branch[i]);
    degree[parent[i]] += degree[i];
  }
  return degree;
}
