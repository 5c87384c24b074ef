// The one loop behind a census, and behind a survey or a search on workers. It hands jobs to idle
// runners, reports the progress and saves the checkpoint, until the list is done or the run is ended.

import { checkInteger } from "../../support/checks.ts";
import { checkPath } from "../../support/disk.ts";
import { type Monitor, RUN_OPTIONS, type RunOptions } from "../../support/monitor.ts";
import type { OptionTable } from "../../support/options.ts";
import { pause } from "../../support/threads.ts";
import { showLine } from "../../support/screen.ts";
import { counted } from "../../support/words.ts";
import type { Mergeable, Parts } from "./parts.ts";
import type { Runner } from "./runners.ts";
import type { Job, Scheduler } from "./scheduler.ts";

/** Options of a run over a list. */
export interface ListRunOptions extends RunOptions {
  /** The number of threads. The answer is that of one. A large census has one for each core unless this is set. */
  workers?: number;
  /** A file that keeps the progress. If it exists, the same call resumes from it. */
  checkpoint?: string | URL;
}

export const LIST_RUN_OPTIONS: OptionTable = {
  workers: (workers) => checkInteger(workers, "The number of workers", 1, 1024),
  checkpoint: (path) => checkPath(path, "the option checkpoint"),
  ...RUN_OPTIONS,
};

/** How often the loop looks for a stop, and for a job while a runner is idle. */
const WATCH_MS = 50;
const IDLE_MS = 5;
/** The time between two saves is a tenth of the run so far, kept between these two. */
const LEAST_SAVE_MS = 250;
const MOST_SAVE_MS = 10_000;

const STUCK =
  "A worker was still in your function. If that is in a loop of your own, it keeps a core busy until the loop or this process ends.";

/** What differs between runs. A runner gives a `Sent`, which is plain data. */
export interface ListRun<Sent, Found extends Mergeable> {
  scheduler: Scheduler;
  parts: Parts<Found>;
  runners: Runner<Sent>[];
  monitor: Monitor;
  /** What the list holds, such as "tree", and about how many. */
  noun: string;
  size: number;
  receive(sent: Sent): Found | Promise<Found>;
  /** Saves the checkpoint as it is at the call, if there is one. */
  save(): Promise<void> | undefined;
}

/** Whether the first part holds the whole answer. A part from a checkpoint counts only after it was matched with the list. */
function isDone({ parts, scheduler }: ListRun<unknown, Mergeable>): boolean {
  const [first] = parts.list;
  const isChecked = scheduler.toSkip[0]?.from !== 0;
  return first.to === scheduler.total || (parts.end === 0 && isChecked);
}

/** False if the run was ended early. Either way its runners are closed, and what they finished is saved. */
export async function runList<Sent, Found extends Mergeable>(
  run: ListRun<Sent, Found>,
): Promise<boolean> {
  const { scheduler, parts, runners, monitor } = run;
  const busy = new Map<Runner<Sent>, Promise<unknown>>();
  const errors: unknown[] = [];
  let jobIsBack = new AbortController();
  let saveAt = LEAST_SAVE_MS;

  async function work(runner: Runner<Sent>, job: Job): Promise<void> {
    const began = performance.now();
    const result = await runner.run(job);
    if (!result) return;
    const milliseconds = performance.now() - began;
    parts.add(job, { ...result, found: await run.receive(result.found) });
    scheduler.settle(job, result, milliseconds);
  }

  function start(runner: Runner<Sent>, job: Job): void {
    const done = work(runner, job).catch((error) => errors.push(error)).then(() => {
      busy.delete(runner);
      jobIsBack.abort();
    });
    busy.set(runner, done);
  }

  function report(): Promise<void> {
    const { tested } = parts;
    const total = isDone(run) ? tested : Math.max(Math.ceil(run.size), tested + 1);
    return monitor.report(`${counted(tested, run.noun)} tested`, tested, total);
  }

  monitor.resumedAt = parts.tested;
  // Save at once, so that a path that cannot be written fails now and not after hours.
  await run.save();
  try {
    for (await report(); !isDone(run) && !monitor.isOver && errors.length === 0; await report()) {
      jobIsBack = new AbortController();
      const idle = runners.find((runner) => !busy.has(runner));
      const job = idle && await scheduler.take(parts.end);
      if (job) start(idle, job);
      else await pause(idle ? IDLE_MS : WATCH_MS, jobIsBack.signal);
      const elapsed = 1000 * monitor.seconds;
      if (elapsed < saveAt) continue;
      await run.save();
      saveAt = elapsed + Math.min(Math.max(elapsed / 10, LEAST_SAVE_MS), MOST_SAVE_MS);
    }
  } finally {
    const ended = await Promise.all(runners.map((runner) => runner.close?.()));
    await Promise.all([...busy.values(), scheduler.batches.return?.()]);
    await run.save();
    if (ended.includes(false)) await showLine(STUCK);
  }
  if (errors.length > 0) throw errors[0];
  if (isDone(run) && parts.end > 0 && scheduler.listFailure) throw scheduler.listFailure.error;
  return isDone(run);
}
