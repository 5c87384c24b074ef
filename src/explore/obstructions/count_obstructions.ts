import { checkInteger } from "../../support/checks.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { readPairArguments } from "../../weights/weight_set.ts";
import { MAX_LISTED } from "../lists/all_trees.ts";
import { grammarOf, hasObstruction } from "./grammar.ts";
import { GrammarSeries } from "./grammar_series.ts";

/**
 * The exact number of unlabelled trees of order n with no proper {a, b}-weighting, from generating
 * series and without testing any tree. O(n³) operations; the order is at most 1,002.
 *
 * @example
 * ```ts
 * import { countObstructions } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countObstructions(30, 0, 1), 177_502n);
 * assertEquals(countObstructions(30, -1, 1), 96n);
 * ```
 */
export function countObstructions(n: number, a: WeightLike, b: WeightLike): bigint;
/** The same, with the two weights in a list. */
export function countObstructions(n: number, weights: Iterable<WeightLike>): bigint;
export function countObstructions(n: number): bigint {
  checkInteger(n, "The order", 1, MAX_LISTED);
  const { regime } = readPairArguments("countObstructions", arguments);
  return hasObstruction(n, regime) ? new GrammarSeries(grammarOf(regime), n).countUnrooted() : 0n;
}
