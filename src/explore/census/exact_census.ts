import type { Reason } from "../../classify/result.ts";
import { checkInteger, checkVersion, isRecord } from "../../support/checks.ts";
import { presented } from "../../support/presenter.ts";
import type { Regime } from "../../weights/pair.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { readPairArguments } from "../../weights/weight_set.ts";
import { countTrees } from "../lists/all_trees.ts";
import { countObstructions } from "../obstructions/count_obstructions.ts";
import { constantProfiles, hasObstruction } from "../obstructions/grammar.ts";
import { GrammarSeries } from "../obstructions/grammar_series.ts";
import { multisetsBySize, Series } from "../obstructions/series.ts";
import { countLoads } from "./load_series.ts";
import type { Census } from "./record.ts";

/** The counts of {@link exactCensus}. In its JSON each is a string of digits. */
export interface ExactCensus<Count = bigint> extends Omit<Census<Count>, "format" | "shard"> {
  /** Names the kind of file. */
  format: "oddcut-exact-census";
  /** Always true, as for a census that ran to its end. */
  complete: true;
}

export const MAX_EXACT = 500;

/** The trees whose degrees are all 1 or 3. Their branches are T = x + x M_2(T). */
function countCubic(n: number): bigint {
  const branches: (count: number) => Series = multisetsBySize(
    new Series(1, (power) => power === 1 ? 1n : branches(2).at(power - 1), 2),
  );
  return branches(1).at(n - 1) + branches(3).at(n - 1) -
    (branches(2).at(n) - branches(1).at(n / 2));
}

/** For each reason, the number of trees to which no earlier reason applies. */
function reaching(n: number, regime: Regime, trees: bigint, bothOdd: bigint): [Reason, bigint][] {
  if (regime === "generic") return [["not-k2", trees]];
  if (regime === "opposite") return [["wrong-degree", trees], ["no-matching", countCubic(n)]];
  const constant = hasObstruction(n, regime)
    ? new GrammarSeries(constantProfiles(), n).countUnrooted()
    : 0n;
  return [["even-class", trees], ["profile-mismatch", bothOdd], ["high-degree", constant]];
}

/**
 * The counts of `census` as bigints, from generating series and without testing any tree. It takes
 * O(n³ log n) operations; the order is at most 500. The method is not in the paper.
 *
 * @example
 * ```ts
 * import { exactCensus } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(exactCensus(42, 0, 1).reasons["high-degree"], 1n);
 * ```
 */
export function exactCensus(n: number, a: WeightLike, b: WeightLike): ExactCensus;
/** The same, with the two weights in a list. */
export function exactCensus(n: number, weights: Iterable<WeightLike>): ExactCensus;
export function exactCensus(n: number): ExactCensus {
  checkInteger(n, "The order", 1, MAX_EXACT);
  const pair = readPairArguments("exactCensus", arguments);
  const { regime } = pair;
  const trees = countTrees(n);
  const obstructions = countObstructions(n, pair.a, pair.b);
  const { trees: bothOdd, loads } = countLoads(n);
  const stages = [...reaching(n, regime, trees, bothOdd), ["obstruction", obstructions] as const];
  const own = stages.map(([reason, count], i) => [reason, count - (stages[i + 1]?.[1] ?? 0n)]);
  const census: Omit<ExactCensus, "save"> = {
    format: "oddcut-exact-census",
    version: 1,
    order: n,
    a: String(pair.a),
    b: String(pair.b),
    regime,
    complete: true,
    trees,
    obstructions,
    reasons: Object.fromEntries(own.filter(([, count]) => count)),
    loads,
    treesWithoutLoads: trees - bothOdd,
  };
  const asDigits = (_: string, value: unknown) => typeof value === "bigint" ? String(value) : value;
  const toJSON = () => JSON.parse(JSON.stringify({ ...census }, asDigits));
  Object.defineProperty(census, "toJSON", { value: toJSON });
  return presented("census", census) as ExactCensus;
}

export function isExactCensus(value: unknown): value is ExactCensus<bigint | string> {
  if (!isRecord(value) || value.format !== "oddcut-exact-census") return false;
  checkVersion(value, 1, "The census cannot be used. ");
  return true;
}
