import { readArguments } from "../../support/arguments.ts";
import { awaited } from "../../support/awaited.ts";
import { checkInteger, checkOptional, checkOptions, checkSignal } from "../../support/checks.ts";
import { checkPath } from "../../support/disk.ts";
import { OddcutError } from "../../support/errors.ts";
import { withLook } from "../../support/presenter.ts";
import { isStopping, listenToCtrlC } from "../../support/stop.ts";
import { grouped, roughly } from "../../support/words.ts";
import type { Pair } from "../../weights/pair.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { countWithWeights, pairIn } from "../../weights/weight_set.ts";
import { countTrees, MAX_LISTED } from "../lists/all_trees.ts";
import { type Census, emptyCensus, MAX_CENSUS_ORDER } from "./record.ts";
import { type Progress, runCensus } from "./work.ts";
import { MAX_WORKERS } from "../running/run.ts";
import { MAX_EXACT } from "./exact_census.ts";
import { readShard, type ShardLike } from "../lists/shard.ts";

/** Options of {@link census}. */
export interface CensusOptions {
  /** The number of threads. By default, one for each core, and one for a small census. */
  workers?: number;
  /** Counts one shard only: "3/16", `[3, 16]` or `{ index: 3, count: 16 }`, numbered from 0. */
  shard?: ShardLike;
  /** A file that keeps the progress. If it exists, the run resumes from it. */
  checkpoint?: string | URL;
  /** Stops the run, which then returns its partial tally. */
  signal?: AbortSignal;
  /** Hears of the progress after each batch of trees. */
  onProgress?: (progress: Progress) => void;
  /** Whether to show a progress bar in a notebook or a terminal; by default true. */
  progress?: boolean;
}

/** The most trees in one run: about a week of one core. */
const MAX_TREES = 1e13;

const FIELDS =
  "order complete trees obstructions reasons loads treesWithoutLoads a b regime shard toJSON".split(
    " ",
  );

/** Checks the arguments of a census, and returns its empty tally. */
function checkCensus(
  n: number,
  pair: Pair,
  options: CensusOptions,
): Census {
  checkInteger(n, "The order", 1);
  const known = ["workers", "shard", "checkpoint", "signal", "onProgress", "progress"];
  checkOptions(options, "census", known);
  const { workers, checkpoint, signal } = options;
  const shard = readShard(options.shard ?? [0, 1]);
  if (workers !== undefined) checkInteger(workers, "The number of workers", 1, MAX_WORKERS);
  if (checkpoint !== undefined) checkPath(checkpoint, "census");
  checkSignal(signal);
  checkOptional(options.onProgress, "The option onProgress", "function");
  checkOptional(options.progress, "The option progress", "boolean");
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
    const options = readArguments<CensusOptions>("census", arguments, count, "options");
    const empty = checkCensus(n, pairIn("census", arguments), options);
    const ctrlC = listenToCtrlC();
    const isStopped = () =>
      ctrlC.signal.aborted || options.signal?.aborted === true || isStopping();
    try {
      return withLook("census", await runCensus(empty, options, isStopped));
    } finally {
      ctrlC.release();
    }
  };
  return awaited(run(), "census", FIELDS);
}
