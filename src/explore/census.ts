import { checkInteger, checkOptional, checkOptions, checkSignal } from "../support/checks.ts";
import { checkPath } from "../support/disk.ts";
import { OddcutError } from "../support/errors.ts";
import { withLook } from "../support/looks.ts";
import { grouped, roughly } from "../support/words.ts";
import { readPair } from "../weights/pair.ts";
import type { WeightLike } from "../weights/weight.ts";
import { countTrees, MAX_LISTED } from "./all_trees.ts";
import { Agenda } from "./census/agenda.ts";
import { loadCheckpoint, saveCheckpoint } from "./census/checkpoint.ts";
import { type Census, emptyCensus, MAX_CENSUS_ORDER } from "./census/record.ts";
import { inThisThread, inWorker, type Runner } from "./census/runners.ts";
import { MAX_EXACT } from "./exact_census.ts";
import { readShard, type ShardLike } from "./shard.ts";

/** How far a census has got. */
export interface Progress {
  /** The trees tested, with those of a checkpoint. */
  trees: number;
  /** The trees to test. For a shard this is an estimate until the end. */
  total: number;
  /** An estimate of the time left, once there is one. */
  secondsLeft: number | undefined;
}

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
/** Fewer trees than this are done before workers could start. */
const WORTH_WORKERS = 1e6;
const MAX_WORKERS = 1024;

/** Checks the arguments of a census, and returns its empty tally. */
export function checkCensus(
  n: number,
  a: WeightLike,
  b: WeightLike,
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
    throw new OddcutError(
      `There are ${n > MAX_LISTED ? "more than " : ""}${roughly(trees)} trees of order ${
        grouped(n)
      }. ` +
        `${advice}. exactCensus gives the same counts at once, up to order ${MAX_EXACT}.`,
    );
  }
  return emptyCensus(n, readPair(a, b), shard);
}

/** Fills an empty tally, until it is done or the signal stops it. */
export async function runCensus(empty: Census, options: CensusOptions): Promise<Census> {
  const { checkpoint, signal, onProgress } = options;
  const agenda = checkpoint ? await loadCheckpoint(checkpoint, empty) : new Agenda(empty);
  const { census } = agenda;
  const dealt = Math.ceil(Number(countTrees(census.order)) / census.shard.count);
  const began = performance.now();
  const resumedAt = census.trees;
  const report = () => {
    const { trees } = census;
    const total = agenda.isDone ? trees : Math.max(dealt, trees + 1);
    const pace = (performance.now() - began) / 1000 / (trees - resumedAt);
    onProgress?.({
      trees,
      total,
      secondsLeft: trees > resumedAt ? (total - trees) * pace : undefined,
    });
  };
  // A file that cannot be written shows now, not after hours.
  if (checkpoint) await saveCheckpoint(checkpoint, agenda);
  let saveAt = began;
  let failed = false;
  const work = async (runner: Runner): Promise<void> => {
    try {
      for (let job; !signal?.aborted && !failed && (job = agenda.take());) {
        agenda.settle(job, await runner.run(agenda.plan, job));
        report();
        const now = performance.now();
        if (!checkpoint || now < saveAt) continue;
        saveAt = Infinity;
        await saveCheckpoint(checkpoint, agenda);
        saveAt = now + Math.min(Math.max((now - began) / 10, 250), 10_000);
      }
    } catch (error) {
      failed = true;
      throw error;
    } finally {
      runner.close();
    }
  };
  const cores = globalThis.navigator?.hardwareConcurrency ?? 1;
  const workers = options.workers ?? (dealt - resumedAt < WORTH_WORKERS ? 1 : cores);
  const runners = workers > 1 && "Worker" in globalThis
    ? Array.from({ length: workers }, inWorker)
    : [inThisThread()];
  report();
  const outcomes = await Promise.allSettled(runners.map(work));
  if (checkpoint) await saveCheckpoint(checkpoint, agenda);
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  return withLook("census", { ...census, complete: agenda.isDone });
}
