// The local signing problem of the opposite regime (Lemmas 4 and 5).

import { childLists } from "../graph/groups.ts";
import { MAX_ORDER } from "../graph/labels.ts";
import type { VertexLike } from "../graph/pair_labels.ts";
import { readArguments } from "../support/arguments.ts";
import { checkList, expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkStop } from "../support/stop.ts";
import { showValue } from "../support/words.ts";
import { checkTree, type Tree } from "../tree/tree.ts";

/**
 * The scan of Lemma 4 over k branches: the sums k + 1 - 2m that m negative signs can give, from
 * the greatest down. A branch whose value is not among `values` restricts no sign.
 */
export function scanSignings(k: number, values: ArrayLike<number>): number[] {
  checkStop();
  const counts = new Array<number>(2 * k + 3).fill(0);
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) <= k + 1) counts[values[i] + k + 1]++;
  }
  const sums: number[] = [];
  for (let m = 0; m <= k; m++) {
    const sum = k + 1 - 2 * m;
    const same = counts[k + 1 + sum];
    const negated = counts[k + 1 - sum];
    if (sum === 0 ? same === 0 : same <= m && negated <= k - m) sums.push(sum);
  }
  return sums;
}

/**
 * The set Φ(q) of Lemma 4, in increasing order: the sums 1 + Σσᵢ, over signs σᵢ = ±1, that differ
 * from every σᵢqᵢ. It is never empty. Linear time.
 *
 * @example
 * ```ts
 * import { admissibleSums } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(admissibleSums([1, 3]), [1]);
 * assertEquals(admissibleSums([1, 1]), [3]);
 * ```
 */
export function admissibleSums(q: Iterable<number>): number[] {
  readArguments("admissibleSums", arguments, 1);
  const values = checkList(q, "q", MAX_ORDER) as ArrayLike<number>;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isInteger(values[i])) throw expected(`q[${i}]`, "a whole number", values[i]);
  }
  return scanSignings(values.length, values).reverse();
}

/**
 * The set A(T, r) of Lemma 5, in increasing order: the sums at the neighbour of the leaf r over the
 * {-1, 1}-weightings in which the edge at r weighs 1 and every other edge is proper. Linear time.
 *
 * @example
 * ```ts
 * import { attainableSums, doubleStar, star } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(attainableSums(doubleStar(2, 2), 2), [1]);
 * assertEquals(attainableSums(star(3), 1), [3]);
 * ```
 */
export function attainableSums(tree: Tree, leaf: VertexLike): number[] {
  readArguments("attainableSums", arguments, 2);
  checkTree(tree, "attainableSums");
  if (tree.degree(leaf) !== 1) {
    throw new OddcutError(
      `attainableSums needs a leaf, but ${showValue(leaf)} has degree ${tree.degree(leaf)}.`,
    );
  }
  const { parent } = tree[inner].rootedAt(tree[inner].indexOf(leaf));
  const { start, members } = childLists(parent);
  // A branch with two attainable values can avoid any sum, so only a sole value is kept.
  const sole = new Float64Array(parent.length);
  let sums: number[] = [];
  for (let v = parent.length - 1; v > 0; v--) {
    const values: number[] = [];
    for (let i = start[v]; i < start[v + 1]; i++) values.push(sole[members[i]]);
    sums = scanSignings(values.length, values);
    sole[v] = sums.length === 1 ? sums[0] : Infinity;
  }
  return sums.reverse();
}
