// The main thread's end of the worker of a survey or a search.

import { pause } from "../../support/pause.ts";
import { PRESSED, RUNNING } from "../../support/stop.ts";
import { InWorker } from "../running/runners.ts";
import type { Sample } from "../survey/sample.ts";
import { type Flags, type Greeting, type Job, type Outcome, WORKER_URL } from "../survey/worker.ts";

/** A job that has taken this long is handed back after its present graph. */
const DUE_MS = 400;
/** How long a worker that is told to stop may take to leave the user's function. */
const GRACE_MS = 1000;

/** In a tarball the modules end in .js. */
export const LIBRARY_URL: string =
  new URL(`../../../mod${/\.\w+$/.exec(WORKER_URL)}`, WORKER_URL).href;
const SOURCE = `import * as library from ${JSON.stringify(LIBRARY_URL)};
import { serve } from ${JSON.stringify(WORKER_URL)};
serve(library);`;

function sharedFlag(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}

export class QuestionWorker extends InWorker<Job, Outcome> {
  /** Whether it was closed, and did not leave the user's function in time. */
  isStuck = false;
  #flags: Flags;
  #isClosed = false;
  /** Aborted when the present job is back. */
  #back = new AbortController();

  constructor(greeting: Omit<Greeting, "flags">, readonly sample: Sample) {
    const flags = { stop: sharedFlag(RUNNING), isDue: sharedFlag(0), isBusy: sharedFlag(0) };
    super(SOURCE, { ...greeting, flags });
    this.#flags = flags;
  }

  override async run(job: Job): Promise<Outcome | undefined> {
    const { isDue } = this.#flags;
    this.#back = new AbortController();
    Atomics.store(isDue, 0, 0);
    const timer = pause(DUE_MS, this.#back.signal).then(() => Atomics.store(isDue, 0, 1));
    try {
      const outcome = await super.run(job);
      // After a stop, a value may rest on a partial result.
      if (this.#isClosed || !outcome) return undefined;
      await this.sample.check(outcome.sample, outcome.findings.examples.length > 0);
      return outcome;
    } finally {
      this.#back.abort();
      await timer;
    }
  }

  /** Deno ends a worker only when its code is idle, so a busy one has its own stop button pressed first. */
  override close(): void {
    const { stop, isDue, isBusy } = this.#flags;
    this.#isClosed = true;
    Atomics.store(stop, 0, PRESSED);
    Atomics.store(isDue, 0, 1);
    if (!Atomics.load(isBusy, 0)) return super.close();
    const { signal } = this.#back;
    pause(GRACE_MS, signal).then(() => {
      this.isStuck = !signal.aborted;
      super.close();
    });
  }
}
