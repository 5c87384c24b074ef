// Adapts a census to the runner of running/run.ts. One unit of work is a few consecutive chunks of the shard.

import type { Monitor } from "../../support/monitor.ts";
import { counted } from "../../support/words.ts";
import { countTrees, ROOTED } from "../lists/all_trees.ts";
import { LevelWalk } from "../lists/level_walk.ts";
import { chunkPrefix } from "../lists/shard.ts";
import { CheckpointFile } from "../running/checkpoint.ts";
import { Parts } from "../running/parts.ts";
import { type ListRunOptions, runList } from "../running/run.ts";
import { type Runner, WorkerRunner } from "../running/runners.ts";
import { Scheduler } from "../running/scheduler.ts";
import { addTally, type CensusData, describeCensus, isSameQuestion, readCensus } from "./record.ts";
import {
  type CensusChunks,
  type Plan,
  Profile,
  type Tally,
  tallyUnits,
  testChunks,
  TreeTester,
} from "./tally.ts";

/** A unit holds about this many trees. */
const UNIT_TREES = 200_000;
/** With fewer trees, starting workers would take longer than the census. */
const WORTH_WORKERS = 1e6;

/** What a checkpoint has not counted. With its tally it accounts for each tree of the shard once. */
interface Remaining {
  open: CensusChunks[];
  /** The first tree of the first chunk that comes after those, or null if there is none. */
  next: number[] | null;
}

/** The remaining units, each as JSON. Chunks of other shards are skipped without generating their trees. */
class CensusUnits implements Iterator<string[]> {
  #open: CensusChunks[];
  #walk: LevelWalk | undefined;
  #chunks: number;

  constructor(readonly plan: Plan, shardIndex: number, remaining?: Remaining) {
    const { order, prefix } = plan;
    const chunkSize = Number(countTrees(order)) / Number(ROOTED.at(prefix));
    this.#chunks = Math.ceil(UNIT_TREES / chunkSize);
    this.#open = remaining?.open ?? [];
    if (remaining?.next !== null) this.#walk = new LevelWalk(order, remaining?.next);
    if (!remaining) this.#stepOver(shardIndex);
  }

  get remaining(): Remaining {
    return { open: [...this.#open], next: this.#walk ? [...this.#walk.level] : null };
  }

  next(): IteratorResult<string[]> {
    const unit = this.#open.pop() ?? (this.#walk && { levels: [...this.#walk.level], chunks: 0 });
    if (!unit) return { done: true, value: undefined };
    if (unit.chunks === 0) this.#stepOver(this.#chunks * this.plan.stride);
    return { value: [JSON.stringify({ ...unit, chunks: unit.chunks || this.#chunks })] };
  }

  #stepOver(chunks: number): void {
    for (let i = 0; i < chunks && this.#walk; i++) {
      if (!this.#walk.advance(this.plan.prefix - 1)) this.#walk = undefined;
    }
  }
}

/** The counts of one part of the shard. */
class Counts {
  readonly isFinal = false;

  constructor(readonly census: CensusData, tallies: Tally[] = []) {
    for (const tally of tallies) addTally(census, tally);
  }

  get tested(): number {
    return this.census.trees;
  }

  append({ census }: Counts): void {
    addTally(this.census, census as Tally);
  }
}

function runnersFor(plan: Plan, workers: number): Runner<Tally[]>[] {
  if (workers === 1 || !("Worker" in globalThis)) {
    return [{ run: ({ units }) => Promise.resolve(tallyUnits(plan, units)) }];
  }
  const parts = [LevelWalk, Profile, TreeTester, testChunks, tallyUnits];
  const code = parts.map((part) => `const ${part.name} = ${part};`);
  const source = `${code.join("\n")}
    onmessage = ({ data: { setup } }) => {
      onmessage = ({ data: { units } }) => postMessage({ result: ${tallyUnits.name}(setup, units) });
    };`;
  return Array.from({ length: workers }, () => new WorkerRunner(source, plan));
}

/** The tally in a checkpoint, which must be of the same census. */
function storedTally(file: CheckpointFile, json: unknown, wanted: CensusData): Tally[] {
  const census = readCensus(json, String(file.path));
  const isSameShard = JSON.stringify(census.shard) === JSON.stringify(wanted.shard);
  if (isSameQuestion(census, wanted) && isSameShard) return [census as Tally];
  throw file.refusal(
    `is a checkpoint of ${describeCensus(census)}, not of ${describeCensus(wanted)}`,
  );
}

/** Runs a census from its empty tally, or from its checkpoint, until it is done or ended. */
export async function runCensus(
  empty: CensusData,
  options: ListRunOptions,
  monitor: Monitor,
): Promise<CensusData> {
  const { order, regime, shard } = empty;
  const plan = { order, regime, prefix: chunkPrefix(order), stride: shard.count };
  const path = options.checkpoint;
  const file = path ? new CheckpointFile(path, "oddcut-checkpoint", "census") : undefined;
  const stored = await file?.load();
  const receive = (tallies: Tally[]) => new Counts(structuredClone(empty), tallies);
  const found = receive(stored ? storedTally(file!, stored.census, empty) : []);
  const parts = new Parts([{ from: 0, to: 0, found }]);
  const units = new CensusUnits(plan, shard.index, stored?.remaining as Remaining | undefined);
  const scheduler = new Scheduler(units);
  const total = () => receive(parts.list.map(({ found }) => found.census as Tally)).census;
  const remaining = (): Remaining => {
    const { open, next } = units.remaining;
    const jobs = [...scheduler.running, ...scheduler.returned];
    const unfinished = jobs.flatMap((job) => job.units).map((unit) => JSON.parse(unit));
    return { open: [...open, ...unfinished], next };
  };
  const save = () => file?.save({ census: total(), remaining: remaining() });
  const size = Number(countTrees(order)) / shard.count;
  const cores = globalThis.navigator?.hardwareConcurrency ?? 1;
  const workers = options.workers ?? (size - parts.tested < WORTH_WORKERS ? 1 : cores);
  const runners = runnersFor(plan, workers);
  let ending = "Failed.";
  let complete = false;
  try {
    await runList({ scheduler, parts, runners, monitor, noun: "tree", size, receive, save });
    const { open, next } = remaining();
    complete = open.length === 0 && next === null;
    ending = `${complete ? "Tested" : "Stopped after"} ${counted(parts.tested, "tree")}.`;
    return { ...total(), complete };
  } finally {
    await monitor.close(ending, complete ? 1 : Math.min(parts.tested / size, 1));
  }
}
