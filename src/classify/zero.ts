// Corollary 14: the decision for {0, 1}, and the parity weighting of each of its three cases.

import { newBytes, newInts, scratch } from "../graph/arrays.ts";
import { toParityWeights } from "../structure/parity.ts";
import {
  BOTH_ODD,
  branchParities,
  O_EDGE,
  oddOrder,
  profiles,
  S_EDGE,
  skeletonDegrees,
} from "../structure/profiles.ts";

/**
 * Why a tree is weightable, with the even set P that shows it. Membership in P alternates across
 * every edge but those above the positions in `cut`, so only these can be improper.
 */
export interface Certificate {
  reason: "even-class" | "profile-mismatch" | "high-degree";
  cut: number[];
  /** The position that the reason is about. */
  at: number;
  /** Whether that position is in P. */
  inP: boolean;
}

const takeBytes = scratch(newBytes);
const takeInts = scratch(newInts);

/**
 * The first case that applies, or undefined for an obstruction. By Lemma 10, constant profiles and
 * degrees 1 and 3 are the matching and load conditions of Theorem 11.
 */
export function findCertificate(parent: Int32Array): Certificate | undefined {
  const branch = branchParities(parent, takeBytes);
  if (branch[0] !== BOTH_ODD) {
    return { reason: "even-class", cut: [], at: 0, inP: (branch[0] & 1) === 0 };
  }
  const profile = profiles(parent, branch, undefined, takeInts);
  return mismatch(parent, branch, profile) ?? highDegree(parent, branch);
}

/** A skeleton edge xy with unequal profiles. Neither end is in P_X, and both are in P_Y. */
function mismatch(
  parent: Int32Array,
  branch: Uint8Array,
  profile: Int32Array,
): Certificate | undefined {
  for (let y = 1; y < parent.length; y++) {
    const x = parent[y];
    const alpha = profile[2 * x] ^ profile[2 * y];
    const beta = profile[2 * x + 1] ^ profile[2 * y + 1];
    if (((alpha | beta) & -oddOrder(branch[y])) !== 0) {
      return { reason: "profile-mismatch", cut: [y], at: y, inP: alpha === 0 };
    }
  }
}

/** A vertex v of skeleton degree at least 5, and three of its edges of the majority kind. */
function highDegree(parent: Int32Array, branch: Uint8Array): Certificate | undefined {
  const degree = skeletonDegrees(parent, branch);
  let v = 0;
  while (v < degree.length && degree[v] < 5) v++;
  if (v === degree.length) return undefined;
  const oEdges: number[] = [];
  const sEdges: number[] = [];
  for (let i = v; i < parent.length; i++) {
    if (i !== v && parent[i] !== v) continue;
    if (branch[i] === O_EDGE) oEdges.push(i);
    if (branch[i] === S_EDGE) sEdges.push(i);
  }
  const majority = oEdges.length > sEdges.length ? oEdges : sEdges;
  return { reason: "high-degree", cut: majority.slice(0, 3), at: v, inP: false };
}

/** The weighting ω_P of the certificate: the weight of the edge above each position. */
export function weightsByParity(parent: Int32Array, { cut, at, inP }: Certificate): Uint8Array {
  const marks = newBytes(parent.length);
  for (const i of cut) marks[i] = 1;
  let root = Number(inP);
  for (let i = at; i > 0; i = parent[i]) root ^= marks[i] ^ 1;
  marks[0] = root;
  for (let i = 1; i < parent.length; i++) marks[i] ^= marks[parent[i]] ^ 1;
  return toParityWeights(parent, marks);
}
