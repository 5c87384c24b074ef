import { checkInteger, checkSurplus } from "../support/checks.ts";
import { type LazyList, lazyList } from "../support/lazy_list.ts";
import type { Tree } from "../tree/tree.ts";
import { readPair, type Regime } from "../weights/pair.ts";
import type { WeightLike } from "../weights/weight.ts";
import { MAX_LISTED, treeOfParents } from "./all_trees.ts";
import { grammarOf, hasObstruction, STEP } from "./grammar.ts";
import { type Branch, choices, Workshop } from "./workshop.ts";

function treeOfBranch(root: Branch): Tree {
  const parents = [-1], queue = [root];
  for (let v = 0; v < queue.length; v++) {
    for (const child of queue[v]) {
      queue.push(child);
      parents.push(v);
    }
  }
  return treeOfParents(parents);
}

/** A tree has one centroid, with every branch under half, or else an edge that halves it. */
function* build(n: number, regime: Regime): Generator<Tree> {
  if (!hasObstruction(n, regime)) return;
  const grammar = grammarOf(regime), workshop = new Workshop(grammar), half = n / 2;
  for (const kind of grammar.halves(n)) {
    if (half < kind.least || (half - kind.least) % STEP !== 0) continue;
    const shelf = workshop.shelf(kind, half);
    for (const [left, right] of choices([shelf, shelf])) yield treeOfBranch([...left, right]);
  }
  for (const root of workshop.branches(grammar.root, n, half - 1)) yield treeOfBranch(root);
}

/**
 * Each unlabelled tree of order n with no proper {a, b}-weighting, once and lazily. They are built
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
export function obstructions(n: number, a: WeightLike, b: WeightLike): LazyList<Tree> {
  checkSurplus(arguments, 3, "obstructions");
  checkInteger(n, "The order", 1, MAX_LISTED);
  const { regime } = readPair(a, b);
  return lazyList(() => build(n, regime));
}
