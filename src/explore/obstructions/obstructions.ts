import { type LazyList, lazyList } from "../../support/lazy_list.ts";
import type { Tree } from "../../tree/tree.ts";
import type { Regime } from "../../weights/pair.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { readPairArguments } from "../../weights/weight_set.ts";
import { type Orders, readOrders } from "../lists/all_trees.ts";
import { BranchCache, choices, treeOfBranch } from "./branches.ts";
import { grammarOf, hasObstruction, STEP } from "./grammar.ts";

/** A tree has one centroid, with every branch under half, or else an edge that halves it. */
function* build(n: number, regime: Regime): Generator<Tree> {
  if (!hasObstruction(n, regime)) return;
  const grammar = grammarOf(regime);
  const cache = new BranchCache(grammar);
  const half = n / 2;
  for (const kind of grammar.halves(n)) {
    if (half < kind.least || (half - kind.least) % STEP !== 0) continue;
    const list = cache.list(kind, half);
    for (const [left, right] of choices([list, list])) yield treeOfBranch([...left, right]);
  }
  for (const root of cache.branches(grammar.root, n, half - 1)) yield treeOfBranch(root);
}

/**
 * Each unlabelled tree of an order or a range with no proper {a, b}-weighting, once and lazily. They are built
 * from a grammar, in O(n) time each on average, and no other tree is looked at. The order is at
 * most 1,002.
 *
 * @example
 * ```ts
 * import { obstructions } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...obstructions(14, 0, 1)].length, 22);
 * assertEquals(obstructions(102, 0, 1).take(3).toArray().length, 3);
 * ```
 */
export function obstructions(n: Orders, a: WeightLike, b: WeightLike): LazyList<Tree>;
/** The same, with the two weights in a list. */
export function obstructions(n: Orders, weights: Iterable<WeightLike>): LazyList<Tree>;
export function obstructions(n: Orders): LazyList<Tree> {
  const orders = readOrders(n, "obstructions");
  const { regime } = readPairArguments("obstructions", arguments);
  return lazyList(function* () {
    for (const order of orders) yield* build(order, regime);
  });
}
