// Cuts a list into jobs, in its order. It passes over the parts that a checkpoint holds.

import type { OddcutError } from "../../support/errors.ts";
import type { Stretch } from "./parts.ts";
import type { Dealing } from "../survey/units.ts";
import type { Job, Outcome } from "../survey/worker.ts";

/** Jobs are sized for about this long, from how long the last one took. They grow by at most this factor, up to so many units. */
const JOB_MS = 100;
const GROWTH = 4;
const MOST_UNITS = 50_000;
/** The dealer reads on for at most about this long before it lets others run. */
const READING_MS = 30;

export class Dealer {
  /** The number of units, once the list has ended. */
  total: number | undefined;
  #batches: Generator<string[]>;
  /** The present batch, how much of it is taken, and the place of its next unit in the list. */
  #batch: string[] = [];
  #taken = 0;
  #place = 0;
  #size = 1;
  /** What workers have handed back, by place. */
  #returned: Job[] = [];
  /** A generator that has thrown says next that it is done, which must not pass for the end of the list. */
  #hasFailed = false;

  /** `differs` is the error for a list that is not the one of the finished stretches. */
  constructor(
    readonly dealing: Dealing,
    readonly finished: Stretch[],
    readonly differs: () => OddcutError,
  ) {
    this.#batches = dealing.units();
  }

  /** The first job that is left, if it starts before this place and is at hand. */
  take(end: number): Job | undefined {
    const [job] = this.#returned;
    if (!job) return this.#place < end && !this.#hasFailed ? this.#readOrFail() : undefined;
    if (job.from >= end) return undefined;
    const head = { from: job.from, units: job.units.splice(0, this.#size) };
    job.from += head.units.length;
    if (job.units.length === 0) this.#returned.shift();
    return head;
  }

  /** Learns the pace, and takes back what is left of a job. */
  settle({ from, units }: Job, { finished, next, failure, milliseconds }: Outcome): void {
    const due = Math.floor(JOB_MS * finished / (milliseconds + 1));
    this.#size = Math.max(Math.min(due, GROWTH * this.#size, MOST_UNITS), 1);
    if (next === undefined || failure) return;
    this.#returned.push({ from: from + finished, units: [next, ...units.slice(finished + 1)] });
    this.#returned.sort((x, y) => x.from - y.from);
  }

  /** Ends geng, if it runs. */
  close(): void {
    this.#batches.return(undefined);
  }

  #readOrFail(): Job | undefined {
    try {
      return this.#read();
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    }
  }

  #read(): Job | undefined {
    const deadline = performance.now() + READING_MS;
    const units: string[] = [];
    while (units.length < this.#size && this.total === undefined) {
      if (this.#taken === this.#batch.length) {
        if (performance.now() > deadline) break;
        this.#readBatch();
      } else if (this.#place < (this.finished[0]?.from ?? Infinity)) units.push(this.#nextUnit());
      else if (units.length > 0) break;
      else this.#passOver(this.finished[0]);
    }
    return units.length > 0 ? { from: this.#place - units.length, units } : undefined;
  }

  #readBatch(): void {
    const step = this.#batches.next();
    if (step.done && this.finished.some(({ to }) => to > this.#place)) throw this.differs();
    if (step.done) this.total = this.#place;
    this.#batch = step.value ?? [];
    this.#taken = 0;
  }

  #nextUnit(): string {
    this.#place++;
    this.#taken++;
    return this.#batch[this.#taken - 1];
  }

  /** One unit of a finished stretch, or its end. */
  #passOver({ to, next, last }: Stretch): void {
    if (this.#place < to) {
      const unit = this.#nextUnit();
      // Another version of geng may have another order.
      if (this.#place === to && this.dealing.kind.of === "graphs" && unit !== last) {
        throw this.differs();
      }
      return;
    }
    this.finished.shift();
    this.#batch[this.#taken] = next ?? this.#batch[this.#taken];
  }
}
