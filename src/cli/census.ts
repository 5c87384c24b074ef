import { census } from "../explore/census/census.ts";
import { exactCensus } from "../explore/census/exact_census.ts";
import { OddcutError } from "../support/errors.ts";
import type { Pair } from "../weights/pair.ts";
import { addCommand, type Command, EXIT, weightsOption, wholeNumber } from "./arguments.ts";
import { emitJSON } from "./io.ts";

interface Flags {
  weights: Pair;
  shard?: string;
  workers?: number;
  checkpoint?: string;
  output?: string;
  exact?: boolean;
}

export function addCensus(program: Command): void {
  addCommand(program, "census", [
    "oddcut census 22 --weights 0,1",
    "oddcut census 102 --exact",
    "oddcut census 30 --shard 3/16 --checkpoint 3.checkpoint --output shard-3.json",
  ])
    .description("test every tree of an order, and print the tally as JSON")
    .argument("<order>", "the number of vertices", wholeNumber)
    .addOption(weightsOption("0,1"))
    .option("--exact", "count by generating series instead, up to order 500")
    .option("--shard <I/M>", "count only shard I of M, numbered from 0")
    .option("--workers <count>", "the number of threads; by default, all cores", wholeNumber)
    .option("--checkpoint <file>", "keep the progress here, and resume from it")
    .option("-o, --output <file>", "write the tally here, once it is complete")
    .action(run);
}

async function run(order: number, { weights, output, exact, ...options }: Flags): Promise<void> {
  if (exact) {
    const [other] = Object.keys(options);
    if (other) throw new OddcutError(`--exact tests no tree, so it has no use for --${other}.`);
    return await emitJSON(exactCensus(order, weights.a, weights.b), output);
  }
  // Schedulers end a job with SIGTERM, which Windows lacks.
  const stop = new AbortController();
  if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => stop.abort());
  const tally = await census(order, weights.a, weights.b, { ...options, signal: stop.signal });
  if (!tally.complete) {
    console.error("oddcut: stopped early, so this tally is incomplete.");
    Deno.exitCode = EXIT.interrupted;
  }
  try {
    await emitJSON(tally, tally.complete ? output : undefined);
  } catch (error) {
    // Hours of work must not be lost to a mistyped folder.
    if (output !== undefined) await emitJSON(tally, undefined);
    throw error;
  }
}
