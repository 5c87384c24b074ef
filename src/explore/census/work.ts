// A census as work for runners: its checkpoint, its workers and its progress.

import { Meter } from "../../support/monitor.ts";
import { counted, duration, grouped } from "../../support/words.ts";
import { countTrees } from "../lists/all_trees.ts";
import { LevelWalk } from "../lists/level_walk.ts";
import { CheckpointFile } from "../running/checkpoint.ts";
import { Run, type Work } from "../running/run.ts";
import { InWorker, type Runner } from "../running/runners.ts";
import { Agenda, type Remaining } from "./agenda.ts";
import { type Census, describeCensus, isSameQuestion, readCensus } from "./record.ts";
import { type Job, type Outcome, Profile, runJob, TreeTester } from "./tally.ts";

/** How far a census has got. */
export interface Progress {
  /** The trees tested, with those of a checkpoint. */
  trees: number;
  /** The trees to test. For a shard this is an estimate until the end. */
  total: number;
  /** An estimate of the time left, once there is one. */
  secondsLeft: number | undefined;
}

interface Settings {
  workers?: number;
  checkpoint?: string | URL;
  onProgress?: (progress: Progress) => void;
  progress?: boolean;
}

/** Fewer trees than this are done before workers could start. */
const WORTH_WORKERS = 1e6;
/** The trees in one go, which take well under a tenth of a second. */
const BUDGET = 500_000;

class CensusWork implements Work<Job, Outcome> {
  /** About how many trees the shard has. */
  #dealt: number;
  #resumedAt: number;
  #began = performance.now();

  constructor(
    readonly agenda: Agenda,
    readonly settings: Settings,
    readonly file: CheckpointFile | undefined,
  ) {
    const { order, shard, trees } = agenda.census;
    this.#dealt = Math.ceil(Number(countTrees(order)) / shard.count);
    this.#resumedAt = trees;
  }

  get isDone(): boolean {
    return this.agenda.isDone;
  }

  take(): Job | undefined {
    return this.agenda.take();
  }

  settle(job: Job, outcome: Outcome): void {
    this.agenda.settle(job, outcome);
    this.settings.onProgress?.(this.counts());
  }

  async save(): Promise<void> {
    await this.file?.save({ census: this.agenda.census, remaining: this.agenda.remaining });
  }

  counts(): Progress {
    const { trees } = this.agenda.census;
    const total = this.isDone ? trees : Math.max(this.#dealt, trees + 1);
    const seconds = (performance.now() - this.#began) / 1000;
    const tested = trees - this.#resumedAt;
    return {
      trees,
      total,
      secondsLeft: tested > 0 ? (total - trees) * seconds / tested : undefined,
    };
  }

  progress(): { words: string; fraction: number } {
    const { trees, total, secondsLeft } = this.counts();
    const fraction = total > 0 ? trees / total : 1;
    const left = secondsLeft === undefined ? "" : `, ${duration(secondsLeft)} left`;
    return { words: `${Math.floor(100 * fraction)}% of ${grouped(total)} trees${left}`, fraction };
  }

  runners(): Runner<Job, Outcome>[] {
    const { plan } = this.agenda;
    const cores = globalThis.navigator?.hardwareConcurrency ?? 1;
    const isSmall = this.#dealt - this.#resumedAt < WORTH_WORKERS;
    const workers = this.settings.workers ?? (isSmall ? 1 : cores);
    if (workers === 1 || !("Worker" in globalThis)) {
      return [{ run: (job) => Promise.resolve(runJob(plan, job, BUDGET)), close() {} }];
    }
    const parts = [LevelWalk, Profile, TreeTester, runJob].map((code) =>
      `const ${code.name} = ${code};`
    );
    const serve = `onmessage = ({ data: plan }) => {
      onmessage = ({ data: job }) => postMessage({ outcome: ${runJob.name}(plan, job, ${BUDGET}) });
    };`;
    return Array.from({ length: workers }, () => new InWorker([...parts, serve].join("\n"), plan));
  }
}

/** The agenda in the file, or else a new one. */
async function agendaFor(wanted: Census, file: CheckpointFile | undefined): Promise<Agenda> {
  const content = await file?.load();
  if (!file || !content) return new Agenda(wanted);
  const census = readCensus(content.census, String(file.path));
  const { index, count } = wanted.shard;
  const isSameShard = census.shard.index === index && census.shard.count === count;
  if (!isSameQuestion(census, wanted) || !isSameShard) {
    throw file.refusal(
      `is a checkpoint of ${describeCensus(census)}, not of ${describeCensus(wanted)}`,
    );
  }
  return new Agenda({ ...census, a: wanted.a, b: wanted.b }, content.remaining as Remaining);
}

/** Runs a census from its empty tally, or from its checkpoint, until it is done or stopped. */
export async function runCensus(
  empty: Census,
  settings: Settings,
  isStopped: () => boolean,
): Promise<Census> {
  const file = settings.checkpoint
    ? new CheckpointFile(settings.checkpoint, "oddcut-checkpoint", "census")
    : undefined;
  const agenda = await agendaFor(empty, file);
  const work = new CensusWork(agenda, settings, file);
  const meter = new Meter(settings.progress);
  let ending = "Failed.";
  try {
    settings.onProgress?.(work.counts());
    await new Run(work, work.runners(), meter, isStopped).finish();
    const trees = counted(agenda.census.trees, "tree");
    ending = agenda.isDone ? `Tested ${trees}.` : `Stopped after ${trees}.`;
  } finally {
    await meter.close(ending, work.progress().fraction);
  }
  return { ...agenda.census, complete: agenda.isDone };
}
