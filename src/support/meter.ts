// Progress of a long run, for the layers below the notebook's.

import { pause } from "./pause.ts";

/** Shows a line of progress, and replaces it in place. With no fraction, the end is not known. */
export type Bar = (fraction: number | undefined, words: string, isLast: boolean) => Promise<void>;

/** A quick run shows nothing. */
const QUIET_MS = 400;

let open: () => Bar | undefined = () => undefined;

/** The notebook layer says here how a bar is shown. */
export function showProgressBy(opener: typeof open): void {
  open = opener;
}

/** A bar that appears once a run is long, and is gone at its end. */
export class Meter {
  #bar: Bar | undefined;
  #began = performance.now();

  constructor(readonly isShown = true) {}

  /** It also lets timers and signals in. */
  async report(words: string, fraction?: number): Promise<void> {
    if (this.isShown && performance.now() - this.#began > QUIET_MS) {
      await (this.#bar ??= open())?.(
        fraction,
        fraction === undefined ? words : `${words}, ${Math.floor(100 * fraction)}%`,
        false,
      );
    }
    await pause();
  }

  async close(): Promise<void> {
    await this.#bar?.(undefined, "", true);
  }
}
