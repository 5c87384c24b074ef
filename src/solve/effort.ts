import { checkOptional, checkSignal, expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { Meter } from "../support/monitor.ts";
import { Random, type SeedOptions } from "../support/random.ts";
import { checkStop, isStopping, Stopped, stopped } from "../support/stop.ts";

/**
 * A search ended before it had an answer. It says nothing about the graph.
 *
 * @example
 * ```ts
 * import { complete, solve, UndecidedError } from "oddcut";
 * import { assertRejects } from "@std/assert";
 *
 * await assertRejects(() => solve(complete(9), [1, 2], { signal: AbortSignal.abort() }), UndecidedError);
 * ```
 */
export class UndecidedError extends OddcutError {
  /** The name of the class. */
  override name = "UndecidedError";
}

/** Options of any search. */
export interface SearchOptions extends SeedOptions {
  /** In seconds. A search that reaches it is an error that says "undecided". By default there is none. */
  timeLimit?: number;
  /** Stops the search, with the same error. */
  signal?: AbortSignal;
  /** Whether to show progress in a notebook or a terminal; by default true. */
  progress?: boolean;
}

export const SEARCH_OPTIONS = ["seed", "timeLimit", "signal", "progress"];

/** The deadline, signal, progress bar and seed of one search. With no seed given, the seed is 1. */
export class Effort {
  readonly seed: number;
  #began = performance.now();

  #deadline: number;
  #meter: Meter;

  constructor(readonly options: SearchOptions) {
    const { seed, timeLimit = Infinity, signal, progress } = options;
    if (typeof timeLimit !== "number" || !(timeLimit > 0)) {
      throw expected("The option timeLimit", "a positive number of seconds", timeLimit);
    }
    checkSignal(signal);
    checkOptional(progress, "The option progress", "boolean");
    this.seed = seed === undefined ? 1 : new Random(seed).below(2 ** 30) + 1;
    this.#deadline = this.#began + 1000 * timeLimit;
    this.#meter = new Meter(progress);
  }

  get isOver(): boolean {
    return performance.now() > this.#deadline || this.options.signal?.aborted === true ||
      isStopping();
  }

  /**
   * Whether a synchronous solver should return now. An AbortSignal can fire only while the event
   * loop runs.
   */
  get mustPause(): boolean {
    return this.isOver || (this.options.signal !== undefined && this.#meter.isDue);
  }

  /** Every 50 ms or so, shows the progress and yields to the event loop. */
  async yieldIfDue(doing: string): Promise<void> {
    if (!this.#meter.isDue) return;
    const seconds = Math.round((performance.now() - this.#began) / 1000);
    await this.#meter.report(`${doing}, ${seconds} s`);
  }

  /** Yields to the event loop. Throws on a timeout, an abort or the stop button. */
  async check(doing: string): Promise<void> {
    await this.yieldIfDue(doing);
    checkStop();
    if (!this.isOver) return;
    const cause = this.options.signal?.aborted
      ? "the search was stopped"
      : `the time limit of ${this.options.timeLimit} s was reached`;
    throw new UndecidedError(`The question is undecided: ${cause}.`);
  }

  /** Runs a generator to its end, and checks between its yields. */
  async through<T>(run: Generator<void, T>, doing: string): Promise<T> {
    for (;;) {
      const step = run.next();
      if (step.done) return step.value;
      if (this.#meter.isDue) await this.check(doing);
    }
  }

  /** `known` is what an undecided search has still shown. It is read at the end. */
  async run<T>(search: () => Promise<T>, known?: { toString(): string }): Promise<T> {
    try {
      await this.check("Starting");
      return await search();
    } catch (error) {
      const more = known ? ` ${known}` : "";
      if (error instanceof Stopped) {
        throw stopped(
          `The question is undecided: the cell was stopped.${more} Your variables are kept.`,
        );
      }
      throw known && error instanceof UndecidedError
        ? new UndecidedError(error.message + more)
        : error;
    } finally {
      await this.#meter.close();
    }
  }
}
