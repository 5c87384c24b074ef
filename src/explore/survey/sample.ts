// Where a script may not read variables, a worker relies on `uses`, and its copy of the function may differ from the user's. So the caller repeats some of the workers' calls, and compares.

import { OddcutError } from "../../support/errors.ts";
import { Stopped } from "../../support/stop.ts";
import { shorten } from "../../support/words.ts";
import { textOfValue } from "./values.ts";

/** The code of a member, and a worker's value for it as `textOfValue` writes that. */
export type Answered = [code: string, answer: string];

/** A worker reports so many calls at the start of each job, and after those ever fewer. */
const FIRST_CALLS = 64;
/** The caller may spend this long on the sample, and beyond that this share of the run. */
const FREE_MS = 1000;
const SHARE = 0.05;

/** Whether a worker reports the call with this index in its job. */
export function isSampled(index: number): boolean {
  return index < FIRST_CALLS || (index & (index - 1)) === 0;
}

export class Sample {
  #began = performance.now();
  #spent = 0;

  constructor(
    readonly ask: (member: never) => unknown,
    readonly memberOf: (code: string) => unknown,
  ) {}

  /** Repeats the calls of one job, as time allows. A counterexample, its last call, always is. */
  async check(calls: Answered[], endsInCounterexample: boolean): Promise<void> {
    for (const call of calls) {
      const now = performance.now();
      const hasTime = this.#spent < FREE_MS + SHARE * (now - this.#began);
      if (hasTime || (endsInCounterexample && call === calls.at(-1))) await this.#repeat(call);
      this.#spent += performance.now() - now;
    }
  }

  async #repeat([code, theirs]: Answered): Promise<void> {
    const member = this.memberOf(code);
    let ours: string;
    try {
      ours = textOfValue(await this.ask(member as never));
    } catch (error) {
      if (error instanceof Stopped) throw error;
      // A name that exists only in `uses` has no other meaning here.
      if (error instanceof ReferenceError) return;
      ours = String(error);
    }
    if (ours === theirs) return;
    const fact = `the function gives ${shorten(ours)} here, but ${shorten(theirs)} in a worker`;
    const place = shorten(String(member), 200);
    throw new OddcutError(
      `On ${place}, ${fact}. Perhaps a name in uses means something else in one ` +
        "of your functions. Run the script with --allow-sys, so that oddcut can read your variables.",
    );
  }
}
