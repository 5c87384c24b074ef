import { checkInteger } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { awaited } from "../../support/guards.ts";
import { Monitor } from "../../support/monitor.ts";
import { type OptionTable, readOptions } from "../../support/options.ts";
import { listenToCtrlC } from "../../support/stop.ts";
import { grouped, roughly } from "../../support/words.ts";
import type { Pair } from "../../weights/pair.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { countWithWeights, pairIn } from "../../weights/weight_set.ts";
import { countTrees, MAX_LISTED } from "../lists/all_trees.ts";
import { readShard, type ShardLike } from "../lists/shard.ts";
import { LIST_RUN_OPTIONS, type ListRunOptions } from "../running/run.ts";
import { MAX_EXACT } from "./exact_census.ts";
import { asCensus, type Census, type CensusData, emptyCensus, MAX_CENSUS_ORDER } from "./record.ts";
import { runCensus } from "./work.ts";

/** Options of {@link census}. */
export interface CensusOptions extends ListRunOptions {
  /** Counts one shard only: "3/16", `[3, 16]` or `{ index: 3, count: 16 }`, numbered from 0. */
  shard?: ShardLike;
}

/** The most trees in one run: about a week of one core. */
const MAX_TREES = 1e13;

const OPTIONS: OptionTable = { ...LIST_RUN_OPTIONS, shard: "free" };

/** Checks the arguments of a census, and returns its empty tally. */
function checkCensus(n: number, pair: Pair, options: CensusOptions): CensusData {
  checkInteger(n, "The order", 1);
  const shard = readShard(options.shard ?? [0, 1]);
  const trees = countTrees(Math.min(n, MAX_LISTED));
  const needed = Math.ceil(Number(trees) / MAX_TREES);
  if (n > MAX_CENSUS_ORDER || shard.count < needed) {
    const advice = n > MAX_CENSUS_ORDER
      ? `A census goes up to order ${MAX_CENSUS_ORDER}`
      : `One run tests at most 10^13, so split it into at least ${needed} shards`;
    const count = (n > MAX_LISTED ? "more than " : "") + roughly(trees);
    throw new OddcutError(
      `There are ${count} trees of order ${grouped(n)}. ` +
        `${advice}. exactCensus gives the same counts at once, up to order ${MAX_EXACT}.`,
    );
  }
  return emptyCensus(n, pair, shard);
}

/**
 * Tests every unlabelled tree of order n, on all cores, and tallies verdicts, reasons and loads. It
 * shows a progress bar. Jupyter's stop button, Ctrl-C and the option `signal` end it early with
 * `complete: false`. One run tests at most 10^13 trees (order 36), and shards reach order 40.
 *
 * @example
 * ```ts
 * import { census } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const { trees, obstructions } = await census(14, 0, 1, { progress: false });
 * assertEquals([trees, obstructions], [3159, 22]);
 * ```
 */
export function census(
  n: number,
  a: WeightLike,
  b: WeightLike,
  options?: CensusOptions,
): Promise<Census>;
/** The same, with the two weights in a list. */
export function census(
  n: number,
  weights: Iterable<WeightLike>,
  options?: CensusOptions,
): Promise<Census>;
export function census(n: number): Promise<Census> {
  const run = async (): Promise<Census> => {
    const count = countWithWeights(arguments);
    const options = readOptions<CensusOptions>("census", arguments, count, OPTIONS);
    const empty = checkCensus(n, pairIn("census", arguments), options);
    const monitor = new Monitor(options);
    const release = listenToCtrlC(() => monitor.end());
    return asCensus(await runCensus(empty, options, monitor).finally(release));
  };
  return awaited(run(), "census");
}
