import { type Effort, UndecidedError } from "../solve/effort.ts";
import { grouped } from "../support/words.ts";

/** Each limit, with what it counts. Together they keep a run within about 1 GB. */
const LIMITS = {
  ports: [20_000, "ports at one degree"],
  values: [50_000, "values at a vertex"],
  splits: [10_000_000, "ways to split the weights at a vertex"],
  types: [1_000_000, "types"],
  bytes: [600_000_000, "bytes for its types"],
  ways: [3_000_000, "ways to build its critical types"],
  pieces: [500_000, "pieces to list the exceptions"],
} as const;

/** What a search has used so far. */
export class Limits {
  #used = { ports: 0, values: 0, splits: 0, types: 0, bytes: 0, ways: 0, pieces: 0 };

  /** The effort is dropped once the search has its answer. */
  constructor(public effort: Effort | undefined) {}

  spend(what: keyof typeof LIMITS, amount = 1): void {
    this.#used[what] += amount;
    this.require(what, this.#used[what]);
  }

  toString(): string {
    return `${grouped(this.#used.types)} so far`;
  }

  require(what: keyof typeof LIMITS, amount: number): void {
    const [most, name] = LIMITS[what];
    this.effort?.throwIfOver();
    if (amount <= most) return;
    throw new UndecidedError(`The question is undecided: it needs over ${grouped(most)} ${name}.`);
  }
}
