import { OddcutError } from "../support/errors.ts";
import { Monitor, RUN_OPTIONS, type RunOptions } from "../support/monitor.ts";
import type { OptionTable } from "../support/options.ts";
import { Random, SEED_OPTIONS, type SeedOptions } from "../support/random.ts";
import { checkStop, Stopped, stopped } from "../support/stop.ts";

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
export interface SearchOptions extends SeedOptions, RunOptions {}

export const SEARCH_OPTIONS: OptionTable = { ...SEED_OPTIONS, ...RUN_OPTIONS };

/** The monitor of a search, which has a seed, and whose early end is an error. The default seed is 1. */
export class Effort extends Monitor {
  readonly seed: number;

  constructor(options: SearchOptions) {
    super(options);
    this.seed = options.seed === undefined ? 1 : new Random(options.seed).below(2 ** 30) + 1;
  }

  /** Whether a synchronous solver should return now. A signal can fire only while the event loop runs. */
  get mustPause(): boolean {
    return this.isOver || (this.options.signal !== undefined && this.isDue);
  }

  /** Every 50 ms or so, shows the progress and yields to the event loop. */
  async yieldIfDue(doing: string): Promise<void> {
    if (this.isDue) await this.report(`${doing}, ${Math.round(this.seconds)} s`);
  }

  /** Yields to the event loop. Throws on a timeout, an abort or the stop button. */
  async check(doing: string): Promise<void> {
    await this.yieldIfDue(doing);
    this.throwIfOver();
  }

  throwIfOver(): void {
    checkStop();
    if (!this.isOver) return;
    const cause = this.options.signal?.aborted
      ? "the search was stopped"
      : `the time limit of ${this.options.timeLimit} s was reached`;
    throw new UndecidedError(`The question is undecided: ${cause}.`);
  }

  /** Runs a generator to its end, and checks between its yields. */
  async through<T>(run: Generator<void, T>, doing: string | (() => string)): Promise<T> {
    for (;;) {
      const step = run.next();
      if (step.done) return step.value;
      if (this.isDue) await this.check(typeof doing === "string" ? doing : doing());
    }
  }

  /** Runs a search. If it ends undecided, the text of `known` at that time is added to the error. */
  async run<T>(search: () => Promise<T>, known?: { toString(): string }): Promise<T> {
    try {
      await this.check("Starting");
      return await search();
    } catch (error) {
      const more = known ? ` ${known}` : "";
      const fact = "The question is undecided: the cell was stopped.";
      if (error instanceof Stopped) throw stopped(`${fact}${more} Your variables are kept.`);
      throw error instanceof UndecidedError ? new UndecidedError(error.message + more) : error;
    } finally {
      await this.close();
    }
  }
}
