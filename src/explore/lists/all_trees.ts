import { NumberedLabels } from "../../graph/labels.ts";
import { readArguments } from "../../support/arguments.ts";
import { checkInteger, expected, isRecord } from "../../support/checks.ts";
import { type LazyList, lazyList } from "../../support/lazy_list.ts";
import { checkOptions, type OptionTable, readOptions } from "../../support/options.ts";
import { range } from "../../support/range.ts";
import { endsFromParents } from "../../tree/builders.ts";
import { type Tree, treeOf } from "../../tree/tree.ts";
import { multisets, productTerm, Series } from "../obstructions/series.ts";
import { readShard, type ShardLike } from "./shard.ts";
import { walkChunks, walkTrees } from "./tree_chunks.ts";

/** The greatest order that is listed or counted. */
export const MAX_LISTED = 1002;

/** Options of {@link allTrees}. */
export interface AllTreesOptions {
  /** Leaves out the trees with a greater degree. */
  maxDegree?: number;
  /** Lists only this shard of each order, such as "3/16", without generating the others. */
  shard?: ShardLike;
}

/** One order, or all from one to another. Both ends count, and `from` is 1 unless given. */
export type Orders = number | { from?: number; to: number };

export const RANGE: OptionTable = { from: "free", to: "free" };

/** The check of an upper bound, which may be infinite. */
export function checkBound(bound: unknown, name: string): void {
  if (bound !== Infinity) checkInteger(bound, name, 0);
}

export function readOrders(orders: Orders, caller: string, most = MAX_LISTED): number[] {
  if (!isRecord(orders)) {
    if (Array.isArray(orders)) {
      throw expected("The order", "a number or a range { from: 2, to: 10 }", orders);
    }
    checkInteger(orders, "The order", 1, most);
    return [orders];
  }
  checkOptions(orders, `The range of ${caller}`, RANGE);
  const { from = 1, to } = orders;
  checkInteger(from, "The order from", 1, most);
  checkInteger(to, "The order to", from, most);
  return range(from, to + 1);
}

/** The tree of a parent array that is known to be sound. */
export function treeOfParents(parents: ArrayLike<number>): Tree {
  return treeOf({ ends: endsFromParents(parents), labels: new NumberedLabels(parents.length) });
}

/**
 * Each unlabelled tree of an order or a range once, lazily, from the path to the star (Wright, Richmond, Odlyzko
 * and McKay). A tree takes O(n) time. The order is at most 1,002.
 *
 * @example
 * ```ts
 * import { allTrees } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...allTrees(10)].length, 106);
 * assertEquals([...allTrees({ from: 1, to: 5 })].length, 8);
 * assertEquals([...allTrees(10, { maxDegree: 3 })].length, 37);
 * ```
 */
export function allTrees(n: Orders, options: AllTreesOptions = {}): LazyList<Tree> {
  options = readOptions("allTrees", arguments, 1, { maxDegree: checkBound, shard: "free" });
  const orders = readOrders(n, "allTrees");
  const last = orders.at(-1)!;
  const { maxDegree = Infinity } = options;
  const shard = readShard(options.shard ?? [0, 1]);
  const isBounded = maxDegree < last - 1;
  const bound = isBounded ? ` with degrees up to ${maxDegree}` : "";
  const name = `all trees of orders ${orders[0]} to ${last}${bound}`;
  const total = () => orders.reduce((sum, order) => sum + Number(countTrees(order)), 0);
  const size = () => isBounded || last > 60 ? undefined : total() / shard.count;
  const batches = () => walkChunks(orders, maxDegree, shard);
  const units = { kind: { of: "trees", maxDegree } as const, batches };
  return lazyList(() => walkTrees(orders, maxDegree, shard), { name, shard, size, units });
}

/** The rooted trees by order: a root above any multiset of them. */
export const ROOTED: Series = new Series(1, (order) => FORESTS.at(order - 1), 1);
const FORESTS = multisets(ROOTED);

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
  readArguments("countTrees", arguments, 1);
  checkInteger(n, "The order", 1, MAX_LISTED);
  return ROOTED.at(n) - (productTerm(ROOTED, ROOTED, n) - ROOTED.at(n / 2)) / 2n;
}
