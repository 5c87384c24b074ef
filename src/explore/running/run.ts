// One long run, of a census or of a user's own question. Its runners take jobs until the work is done or stopped.

import type { Meter } from "../../support/monitor.ts";
import { pause } from "../../support/pause.ts";
import type { Runner } from "./runners.ts";

export const MAX_WORKERS = 1024;

/** How often a run looks for a stop, and a runner with nothing to do for a job. */
const WATCH_MS = 50;
const IDLE_MS = 5;
/** The pause between two saves grows with the run, from the first of these to the second. */
const SAVE_MS = [250, 10_000];

/** What is to be done, and what is known so far. */
export interface Work<Job, Outcome> {
  readonly isDone: boolean;
  /** A job that no runner has. There may be more later. */
  take(): Job | undefined;
  settle(job: Job, outcome: Outcome): void;
  /** Saves the checkpoint as it is at the call, if there is one. Jobs that are out count as not done. */
  save(): Promise<void>;
  progress(): { words: string; fraction?: number };
}

export class Run<Job, Outcome> {
  #began = performance.now();
  #ended = new AbortController();
  #errors: unknown[] = [];

  constructor(
    readonly work: Work<Job, Outcome>,
    readonly runners: Runner<Job, Outcome>[],
    readonly meter: Meter,
    readonly isStopped: () => boolean,
  ) {}

  /** When it returns or throws, the runners are closed and what they finished is saved. */
  async finish(): Promise<void> {
    // A file that cannot be written shows now, not after hours.
    await this.work.save();
    const tasks = [this.#watch(), ...this.runners.map((runner) => this.#keepBusy(runner))];
    await Promise.all(
      tasks.map((task) =>
        task.catch((error) => this.#errors.push(error)).finally(() => this.#end())
      ),
    );
    await this.work.save();
    if (this.#errors.length > 0) throw this.#errors[0];
  }

  get #isOver(): boolean {
    return this.#ended.signal.aborted || this.work.isDone || this.isStopped();
  }

  #end(): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    for (const runner of this.runners) runner.close();
  }

  async #keepBusy(runner: Runner<Job, Outcome>): Promise<void> {
    while (!this.#isOver) {
      const job = this.work.take();
      const outcome = job && await runner.run(job);
      if (outcome) this.work.settle(job, outcome);
      else await pause(IDLE_MS, this.#ended.signal);
      // A runner in this thread would never let the watch look.
      if (this.meter.isDue) await pause();
    }
  }

  async #watch(): Promise<void> {
    const [least, most] = SAVE_MS;
    let saveAt = this.#began + least;
    for (;;) {
      await pause(WATCH_MS, this.#ended.signal);
      if (this.#isOver) return;
      const { words, fraction } = this.work.progress();
      await this.meter.report(words, fraction);
      const now = performance.now();
      if (now < saveAt) continue;
      await this.work.save();
      saveAt = now + Math.min(Math.max((now - this.#began) / 10, least), most);
    }
  }
}
