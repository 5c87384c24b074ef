import { NumberedLabels } from "../graph/labels.ts";
import { checkInteger, checkOptions, checkSurplus } from "../support/checks.ts";
import { type LazyList, lazyList } from "../support/lazy_list.ts";
import { checkStop } from "../support/stop.ts";
import { endsFromParents } from "../tree/builders.ts";
import { path } from "../tree/families.ts";
import { type Tree, treeOf } from "../tree/tree.ts";
import { LevelWalk } from "./level_walk.ts";

/** The greatest order that is listed or counted. */
export const MAX_LISTED = 1002;

/** Options of {@link allTrees}. */
export interface AllTreesOptions {
  /** Leaves out the trees with a greater degree. */
  maxDegree?: number;
}

/** The tree of a parent array that is known to be sound. */
export function treeOfParents(parents: ArrayLike<number>): Tree {
  return treeOf({ ends: endsFromParents(parents), labels: new NumberedLabels(parents.length) });
}

/**
 * Each unlabelled tree of order n once, lazily, from the path to the star (Wright, Richmond, Odlyzko
 * and McKay). A tree takes O(n) time. The order is at most 1,002.
 *
 * @example
 * ```ts
 * import { allTrees } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...allTrees(10)].length, 106);
 * assertEquals([...allTrees(10, { maxDegree: 3 })].length, 37);
 * ```
 */
export function allTrees(n: number, options: AllTreesOptions = {}): LazyList<Tree> {
  checkInteger(n, "The order", 1, MAX_LISTED);
  checkOptions(options, "allTrees", ["maxDegree"]);
  const { maxDegree = n } = options;
  if (maxDegree !== Infinity) checkInteger(maxDegree, "The option maxDegree", 0);
  return lazyList(() => walkTrees(n, maxDegree));
}

function* walkTrees(n: number, maxDegree: number): Generator<Tree> {
  if (maxDegree < 3) {
    if (maxDegree >= Math.min(n - 1, 2)) yield path(n);
    return;
  }
  const walk = new LevelWalk(n), degree = new Int32Array(n);
  let end: number;
  do {
    // All sequences that agree up to the first child too many are skipped at once.
    checkStop();
    degree.fill(1)[0] = 0;
    for (end = 1; end < n && ++degree[walk.parent[end]] <= maxDegree;) end++;
    if (end === n) yield treeOfParents(walk.parent);
  } while (walk.advance(Math.min(end, n - 1)));
}

/** The numbers of rooted trees of the orders 0..n. */
export function countRootedTrees(n: number): bigint[] {
  const rooted = [0n, 1n], weighted = new Array<bigint>(n + 1).fill(0n);
  for (let m = 1; m < n; m++) {
    for (let multiple = m; multiple <= n; multiple += m) {
      weighted[multiple] += BigInt(m) * rooted[m];
    }
    checkStop();
    let sum = 0n;
    for (let k = 1; k <= m; k++) sum += weighted[k] * rooted[m + 1 - k];
    rooted.push(sum / BigInt(m));
  }
  return rooted;
}

/**
 * The number of unlabelled trees of order n, by Otter's formula, in O(n²) operations. The order is
 * at most 1,002.
 *
 * @example
 * ```ts
 * import { countTrees } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countTrees(26), 279_793_450n);
 * ```
 */
export function countTrees(n: number): bigint {
  checkSurplus(arguments, 1, "countTrees");
  checkInteger(n, "The order", 1, MAX_LISTED);
  const rooted = countRootedTrees(n);
  let pairs = n % 2 === 0 ? -rooted[n / 2] : 0n;
  for (let k = 1; k < n; k++) pairs += rooted[k] * rooted[n - k];
  return rooted[n] - pairs / 2n;
}
