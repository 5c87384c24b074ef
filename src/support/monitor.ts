// The options that every long run takes, and the object that follows them.

import { type OptionTable, passing } from "./options.ts";
import { openBar, type ProgressBar } from "./screen.ts";
import { isStopping } from "./stop.ts";
import { pause } from "./threads.ts";
import { duration } from "./words.ts";

/** How far a long run has come. */
export interface Progress {
  /** The graphs tested, with those of a checkpoint. In a run on one question it stays 0. */
  tested: number;
  /** The same as `tested`. */
  trees: number;
  /** The graphs to test: an estimate until the end, and `Infinity` if there is none. */
  total: number;
  /** An estimate of the time left, once there is one. */
  secondsLeft: number | undefined;
  /** What the progress bar says. */
  text: string;
}

/** Options of every long run. A run over a list returns what it has when it is ended. Any other is an error that says "undecided". */
export interface RunOptions {
  /** Ends the run after so many seconds. By default there is no limit. */
  timeLimit?: number;
  /** Ends the run when it is aborted. */
  signal?: AbortSignal;
  /** Whether to show a progress bar in a notebook or a terminal; by default true. */
  progress?: boolean;
  /** Is called with the progress, several times a second. */
  onProgress?: (progress: Progress) => void;
}

export const RUN_OPTIONS: OptionTable = {
  timeLimit: passing(
    (time) => typeof time === "number" && time > 0,
    "a positive number of seconds",
  ),
  signal: passing((signal) => signal instanceof AbortSignal, "an AbortSignal"),
  progress: "boolean",
  onProgress: "function",
};

/** A quick run shows no bar. */
const QUIET_MS = 400;
const REDRAW_MS = 150;
/** A run yields to the event loop after so many milliseconds of work. */
const YIELD_MS = 50;

export class Monitor {
  #began = performance.now();
  #yieldedAt = this.#began;
  #drawAt = this.#began + QUIET_MS;
  #deadline: number;
  #bar: ProgressBar | undefined;
  /** The graphs that a checkpoint had tested before this run. */
  resumedAt = 0;

  constructor(readonly options: RunOptions) {
    this.#deadline = this.#began + 1000 * (options.timeLimit ?? Infinity);
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  /** Whether the time limit, the signal or the stop button has ended the run. */
  get isOver(): boolean {
    const isLate = this.#deadline < Infinity && performance.now() > this.#deadline;
    return isLate || this.options.signal?.aborted === true || isStopping();
  }

  end(): void {
    this.#deadline = 0;
  }

  /** Whether it is time to report, and so to yield to the event loop. */
  get isDue(): boolean {
    return performance.now() - this.#yieldedAt >= YIELD_MS;
  }

  /** Passes on the progress, and yields to the event loop if that is due. */
  async report(doing: string, tested = 0, total = Infinity): Promise<void> {
    const { onProgress, progress = true } = this.options;
    const fraction = total < Infinity ? tested / (total || 1) : undefined;
    const pace = this.seconds / (tested - this.resumedAt);
    const secondsLeft = Number.isFinite(pace * total) ? pace * (total - tested) : undefined;
    const left = secondsLeft && `, ${Math.floor(100 * fraction!)}%, ${duration(secondsLeft)} left`;
    const text = doing + (left || "");
    onProgress?.({ tested, trees: tested, total, secondsLeft, text });
    if (progress && performance.now() >= this.#drawAt) {
      this.#drawAt = performance.now() + REDRAW_MS;
      this.#bar ??= openBar();
      await this.#bar?.(fraction, text, false);
    }
    if (!this.isDue) return;
    await pause();
    this.#yieldedAt = performance.now();
  }

  /** Removes the bar, or leaves it with a last message. */
  async close(message = "", fraction?: number): Promise<void> {
    if (this.options.progress !== false && message) this.#bar ??= openBar();
    await this.#bar?.(fraction, message, true);
  }
}
