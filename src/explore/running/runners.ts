// A worker that takes jobs, as the main thread sees it.

import { OddcutError } from "../../support/errors.ts";
import { PRESSED, RUNNING } from "../../support/stop.ts";
import { pause, sharedInts, startWorker } from "../../support/threads.ts";
import type { Job, JobResult } from "./scheduler.ts";

export interface Runner<Sent> {
  /** Undefined if the runner is closed first. */
  run(job: Job): Promise<JobResult<Sent> | undefined>;
  /** Resolves to false if the worker is still busy, and so could not be ended. */
  close?(): Promise<boolean>;
}

/** What a worker may post: the result of its job, a line for the console, or why it cannot go on. */
export interface WorkerMessage<Sent> {
  result?: JobResult<Sent>;
  printed?: [method: "log" | "error", text: string];
  fault?: string;
}

/**
 * The places of the flags that a worker shares with the main thread: its own stop flag, whether it should return its job now, and whether it is in code that only the stop flag can end.
 */
export const FLAG = { stop: 0, isDue: 1, isBusy: 2 };

/** After this long, a worker returns its job as soon as the current graph is done. */
const DUE_MS = 400;
/** How long a worker that is told to stop may take to leave the user's function. */
const GRACE_MS = 1000;

/** It starts at its first job. Its first message is `{ setup, flags }`, and each later one a job. */
export class WorkerRunner<Sent> implements Runner<Sent> {
  #flags = sharedInts(3).fill(RUNNING, FLAG.stop, FLAG.stop + 1);
  #worker: Worker | undefined;
  #pending = Promise.withResolvers<JobResult<Sent> | undefined>();
  #failure: OddcutError | undefined;

  constructor(readonly source: string, readonly setup: unknown) {}

  async run(job: Job): Promise<JobResult<Sent> | undefined> {
    if (this.#failure) throw this.#failure;
    const back = new AbortController();
    this.#pending = Promise.withResolvers();
    Atomics.store(this.#flags, FLAG.isDue, 0);
    const timer = pause(DUE_MS, back.signal).then(() => Atomics.store(this.#flags, FLAG.isDue, 1));
    this.#worker ??= this.#start();
    this.#worker.postMessage(job);
    try {
      const result = await this.#pending.promise;
      // After a stop, a value may rest on a partial result.
      return this.#flags[FLAG.stop] === PRESSED ? undefined : result;
    } finally {
      back.abort();
      await timer;
    }
  }

  /** Deno ends a worker only when its code is idle, so a busy one is stopped by its flags first. */
  async close(): Promise<boolean> {
    const isBusy = () => Atomics.load(this.#flags, FLAG.isBusy) === 1 && !this.#failure;
    Atomics.store(this.#flags, FLAG.stop, PRESSED);
    Atomics.store(this.#flags, FLAG.isDue, 1);
    for (const end = performance.now() + GRACE_MS; isBusy() && performance.now() < end;) {
      await pause(5);
    }
    this.#worker?.terminate();
    this.#pending.resolve(undefined);
    return !isBusy();
  }

  #start(): Worker {
    const worker = startWorker(this.source);
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage<Sent>>) => {
      const { result, printed, fault } = data;
      if (printed) console[printed[0]]("%s", printed[1]);
      else if (fault !== undefined) this.#fail(fault);
      else this.#pending.resolve(result);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(event.message);
    };
    worker.postMessage({ setup: this.setup, flags: this.#flags });
    return worker;
  }

  #fail(cause: string): void {
    this.#failure ??= new OddcutError(`A worker failed, so the run is not complete. ${cause}`);
    this.#pending.reject(this.#failure);
  }
}
