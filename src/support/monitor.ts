// The progress of any long run. The notebook layer says how it is shown.

import { pause } from "./pause.ts";

/** Shows a line of progress, and replaces it in place. With no fraction, the end is not known. */
export type Bar = (fraction: number | undefined, words: string, isLast: boolean) => Promise<void>;

/** A quick run shows nothing. */
const QUIET_MS = 400;
const REDRAW_MS = 150;
/** A run yields to the event loop after so many milliseconds of work. */
const YIELD_MS = 50;

/** Where progress is shown. */
interface Screen {
  openBar(): Bar | undefined;
  leaveLine(words: string): Promise<void>;
}

let screen: Screen | undefined;

export function showProgressBy(how: Screen): void {
  screen = how;
}

/** Shows a line that stays, in a notebook or on a terminal. */
export async function sayOnScreen(words: string): Promise<void> {
  await screen?.leaveLine(words);
}

/** A bar that appears once a run is long, and is gone at its end. */
export class Meter {
  #bar: Bar | undefined;
  #yieldedAt = performance.now();
  #drawAt = this.#yieldedAt + QUIET_MS;

  constructor(readonly isShown = true) {}

  /** Whether the run has worked long enough to report. */
  get isDue(): boolean {
    return performance.now() - this.#yieldedAt >= YIELD_MS;
  }

  /** Shows the progress, and yields to the event loop. */
  async report(words: string, fraction?: number): Promise<void> {
    if (this.isShown && performance.now() >= this.#drawAt) {
      this.#drawAt = performance.now() + REDRAW_MS;
      this.#bar ??= screen?.openBar();
      await this.#bar?.(fraction, words, false);
    }
    await pause();
    this.#yieldedAt = performance.now();
  }

  /** Removes the bar, or leaves it with a final message. */
  async close(lastWords = "", fraction?: number): Promise<void> {
    if (this.isShown && lastWords) this.#bar ??= screen?.openBar();
    await this.#bar?.(fraction, lastWords, true);
  }
}
