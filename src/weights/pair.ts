import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkStop } from "../support/stop.ts";
import { shorten, showValue } from "../support/words.ts";
import { smallFraction, typedValue } from "./exact/read_number.ts";
import { rationalRatio, scaleTerms } from "./exact/terms.ts";
import { storedWeight, Weight, type WeightLike, weightOf } from "./weight.ts";

/** The three cases of Theorem 1: ab(a + b) ≠ 0, a + b = 0, and ab = 0. */
export type Regime = "generic" | "opposite" | "zero";

/** Two distinct weights. */
export class Pair {
  readonly regime: Regime;
  /** The two as the constructions number them: a before b, but 0 first. */
  readonly palette: readonly Weight[];
  /** a/b in lowest terms, with 1/0 for b = 0; undefined if it is irrational. Huge terms are rounded. */
  #ratio: readonly [p: number, q: number] | undefined;

  constructor(readonly a: Weight, readonly b: Weight) {
    const ratio = b.isZero() ? { num: 1n, den: 0n } : rationalRatio(a[inner], b[inner]);
    this.#ratio = ratio && [Number(ratio.num), Number(ratio.den)];
    this.palette = b.isZero() ? [b, a] : [a, b];
    if (a.isZero() || b.isZero()) this.regime = "zero";
    else this.regime = ratio?.num === -1n && ratio.den === 1n ? "opposite" : "generic";
  }

  /**
   * Integers (p, q), at most `order` in size, such that two sums in a tree of that order are equal
   * under (a, b) exactly when they are equal under (p, q). If the ratio is irrational or its terms
   * exceed every degree, equal sums have equal counts of each weight, as they do under (1, order).
   */
  integers(order: number): readonly [p: number, q: number] {
    const ratio = this.#ratio;
    const isSmall = ratio && Math.abs(ratio[0]) < order && ratio[1] < order;
    return isSmall ? ratio : [1, Math.max(order, 2)];
  }

  toString(): string {
    return `{${shorten(this.a.typeset())}, ${shorten(this.b.typeset())}}`;
  }
}

let last: { a: WeightLike; b: WeightLike; pair: Pair } | undefined;

/** Reads the user's two weights. The last pair is kept, since a loop over trees repeats it. */
export function readPair(a: WeightLike, b: WeightLike): Pair {
  checkStop();
  if (last && last.a === a && last.b === b) return last.pair;
  const x = Weight.from(a);
  const y = Weight.from(b);
  if (x.equals(y)) {
    const spelled = (value: WeightLike) =>
      showValue(value instanceof Weight ? String(value) : value);
    throw new OddcutError(
      `The two weights must differ, but ${spelled(a)} and ${spelled(b)} are both ` +
        `${shorten(String(x))}.`,
    );
  }
  refuseRounding(a, b);
  refuseRounding(b, a);
  last = { a, b, pair: new Pair(x, y) };
  return last.pair;
}

/** The two weights of a file that oddcut wrote. */
export function storedPair(a: unknown, b: unknown): Pair {
  return readPair(storedWeight(a), storedWeight(b));
}

const SMALL = 10_000;
const ROUNDING = 1e-13;

/** Whether it is a double that no short decimal or small fraction gives, and so was rounded. */
export function isComputed(value: WeightLike): value is number {
  return typeof value === "number" && !typedValue(value);
}

/** Refuses a computed double whose ratio to the other weight just misses a small fraction. */
export function refuseRounding(value: WeightLike, other: WeightLike): void {
  if (!isComputed(value)) return;
  const base = Weight.from(other);
  const quotient = value / Number(base);
  const near = Math.abs(quotient) < ROUNDING
    ? { num: 0n, den: 1n }
    : smallFraction(quotient, SMALL, ROUNDING);
  if (!near) return;
  const meant = weightOf(scaleTerms(base[inner], near));
  if (meant.equals(value)) return;
  const advice = isComputed(other)
    ? `Only the ratio matters: write "${near.num}" and "${near.den}" in their places`
    : `Write ${showValue(String(meant))} in its place`;
  throw new OddcutError(
    `The weight ${value} looks rounded: its ratio to ${shorten(String(other))} misses ` +
      `${near.num}${near.den === 1n ? "" : `/${near.den}`} only in the last digits, and the ` +
      `answer can depend on that. ${advice}, or "${value}" if you mean that very decimal.`,
  );
}
