import { type CensusOptions, checkCensus, type Progress, runCensus } from "../explore/census.ts";
import type { Census } from "../explore/census/record.ts";
import { awaited } from "../support/awaited.ts";
import { isStopping } from "../support/stop.ts";
import { counted } from "../support/words.ts";
import type { WeightLike } from "../weights/weight.ts";
import { jupyter } from "./kernel.ts";
import { describeProgress, openBar } from "./progress_bar.ts";

const REDRAW_MS = 200;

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
  options: CensusOptions = {},
): Promise<Census> {
  const fields = [
    "order",
    "complete",
    "trees",
    "obstructions",
    "reasons",
    "loads",
    "treesWithoutLoads",
    "a",
    "b",
    "regime",
    "shard",
    "toJSON",
  ];
  return awaited(runWithBar(n, a, b, options), "census", fields);
}

async function runWithBar(
  n: number,
  a: WeightLike,
  b: WeightLike,
  options: CensusOptions,
): Promise<Census> {
  const empty = checkCensus(n, a, b, options);
  const bar = options.progress === false ? undefined : openBar();
  let drawnAt = -Infinity;
  let fraction = 0;
  let ending = "Failed.";
  const onProgress = (progress: Progress) => {
    if (isStopping()) interruption.abort();
    options.onProgress?.(progress);
    fraction = progress.total > 0 ? progress.trees / progress.total : 1;
    if (performance.now() - drawnAt < REDRAW_MS || fraction === 1) return;
    drawnAt = performance.now();
    bar?.(fraction, describeProgress(progress), false);
  };
  // In a script, Ctrl-C does what the stop button does in a notebook.
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  const signal = AbortSignal.any([interruption.signal, options.signal ?? interruption.signal]);
  const signals = jupyter() ? undefined : globalThis.Deno;
  signals?.addSignalListener("SIGINT", interrupt);
  try {
    const tally = await runCensus(empty, { ...options, signal, onProgress });
    ending = `${tally.complete ? "Tested" : "Stopped after"} ${counted(tally.trees, "tree")}.`;
    return tally;
  } finally {
    signals?.removeSignalListener("SIGINT", interrupt);
    if (drawnAt > -Infinity || fraction === 1) await bar?.(fraction, ending, true);
  }
}
