// Cuts a list into jobs, in its order. A list is a sequence of _units_: short texts, from each of which
// a worker makes one graph or many. The scheduler skips the ranges of units that a checkpoint holds.

/** Consecutive units for one worker. */
export interface Job {
  /** The index of the first unit in the list. */
  from: number;
  units: string[];
}

export interface JobResult<Found> {
  found: Found;
  /** The number of units that are finished. */
  finished: number;
  /** If the job ended early, the unit that stands for the rest of the one that was under way. */
  next?: string;
  /** How the user's function failed on the first graph of `next`. */
  failure?: { name: string; message: string };
}

/** The units with the indices from..to − 1, and the graphs of the next that come before `next`. */
export interface UnitRange {
  from: number;
  to: number;
  next?: string;
  /** Its last whole unit, by which a resumed run checks that the list is the same. */
  last?: string;
}

/** The units in batches. A batch may be empty, so that a slow list does not block the run. */
export type Batches = Iterator<string[]> | AsyncIterator<string[]>;

/** Jobs are sized to take about this long, judging by the last one. */
const JOB_MS = 100;
/** A job is at most this many times larger than the last. */
const GROWTH = 4;
const MAX_UNITS = 50_000;
/** Yield to the event loop after reading the list for this long. */
const READING_MS = 30;

/** The list is not the one that the checkpoint was made for. */
export class OtherList extends Error {}

export class Scheduler {
  /** The number of units, once the list has ended or failed. */
  total: number | undefined;
  /** What the list threw. It counts only if nothing before it ends the run, as on one core. */
  listFailure: { error: unknown } | undefined;
  /** The jobs in progress, and the remainders of jobs that were returned unfinished. */
  readonly running = new Set<Job>();
  readonly returned: Job[] = [];
  /** The present batch, the place of its next unit in it, and the index of that unit in the list. */
  #batch: string[] = [];
  #taken = 0;
  #index = 0;
  #jobSize = 1;

  /** `toSkip` are the finished ranges, in order. Each is removed once it is passed. */
  constructor(readonly batches: Batches, readonly toSkip: UnitRange[] = []) {}

  /** The next job, if it starts before the index `end` and its units have been read. */
  async take(end: number): Promise<Job | undefined> {
    const [rest] = this.returned;
    if (rest && rest.from >= end) return undefined;
    const job = rest ? this.#splitOff(rest) : await this.#read(end);
    if (job) this.running.add(job);
    return job;
  }

  /** Updates the estimate of the speed, and queues the unfinished remainder of a job. */
  settle(job: Job, { finished, next, failure }: JobResult<unknown>, milliseconds: number): void {
    const fitting = Math.floor(JOB_MS * finished / (milliseconds + 1));
    this.#jobSize = Math.max(Math.min(fitting, GROWTH * this.#jobSize, MAX_UNITS), 1);
    this.running.delete(job);
    if (next === undefined || failure) return;
    const units = [next, ...job.units.slice(finished + 1)];
    this.returned.push({ from: job.from + finished, units });
    this.returned.sort((x, y) => x.from - y.from);
  }

  #splitOff(rest: Job): Job {
    const job = { from: rest.from, units: rest.units.splice(0, this.#jobSize) };
    rest.from += job.units.length;
    if (rest.units.length === 0) this.returned.shift();
    return job;
  }

  async #read(end: number): Promise<Job | undefined> {
    const deadline = performance.now() + READING_MS;
    const units: string[] = [];
    while (units.length < this.#jobSize && this.total === undefined) {
      const isSkipping = this.#index >= (this.toSkip[0]?.from ?? Infinity);
      if (isSkipping ? units.length > 0 : this.#index >= end) break;
      if (this.#taken === this.#batch.length) {
        if (performance.now() > deadline) break;
        await this.#readBatch();
      } else if (isSkipping) this.#skip(this.toSkip[0]);
      else units.push(this.#nextUnit());
    }
    return units.length > 0 ? { from: this.#index - units.length, units } : undefined;
  }

  async #readBatch(): Promise<void> {
    let batch: string[] | undefined;
    try {
      batch = (await this.batches.next()).value;
    } catch (error) {
      if (this.toSkip.some(({ to }) => to > this.#index)) throw error;
      this.listFailure = { error };
    }
    if (!batch && this.toSkip.some(({ to }) => to > this.#index)) throw new OtherList();
    if (!batch) this.total = this.#index;
    this.#batch = batch ?? [];
    this.#taken = 0;
  }

  #nextUnit(): string {
    this.#index++;
    this.#taken++;
    return this.#batch[this.#taken - 1];
  }

  /** Skips one unit of a finished range. At its end, `next` replaces the unit that was under way. */
  #skip({ to, next, last }: UnitRange): void {
    if (this.#index < to) {
      const unit = this.#nextUnit();
      if (this.#index === to && last !== undefined && unit !== last) throw new OtherList();
      return;
    }
    this.toSkip.shift();
    this.#batch[this.#taken] = next ?? this.#batch[this.#taken];
  }
}
