import { readArguments } from "../support/arguments.ts";
import { expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { Interned } from "../support/remembered.ts";
import { checkStop } from "../support/stop.ts";
import { signOf, toDouble } from "./exact/approximate.ts";
import { MAX_DIGITS } from "./exact/arithmetic.ts";
import { parseStoredTerms, parseTerms } from "./exact/parse_terms.ts";
import { abs, rational } from "./exact/rational.ts";
import { doubleValue, typedValue } from "./exact/read_number.ts";
import { addTerms, scaleTerms, term, type Terms, writeTerms } from "./exact/terms.ts";

/** Anything that stands for a weight. A string is always exact. */
export type WeightLike = number | bigint | string | Weight;

/**
 * An exact real number: a rational combination of 1, square roots and pi. `String(w)` is exact and
 * reads back, and `Number(w)` is the nearest double. Equal weights are the same object, so `===`,
 * `Set` and `Map` work. `+` adds whole numbers only; `plus` adds any weights.
 *
 * @example
 * ```ts
 * import { Weight } from "oddcut";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assert(Weight.from(0.1).plus(0.2).equals(0.3));
 * assertEquals(String(Weight.from("√8")), "2*sqrt(2)");
 * assertEquals(Number(Weight.from("pi")), Math.PI);
 * ```
 */
export class Weight {
  #terms: Terms;
  #text: string;

  /** @internal */
  constructor(terms: Terms, text: string) {
    if (!Array.isArray(terms)) {
      throw new OddcutError("Make a weight with Weight.from, not with new.");
    }
    this.#terms = terms;
    this.#text = text;
  }

  /**
   * Reads a weight. A number means what was typed: 0.1 is 1/10 and 1/3 is one third. One that is
   * neither a short decimal nor a small fraction is the exact value of the double.
   */
  static from(value: WeightLike): Weight {
    readArguments("Weight.from", arguments, 1);
    if (value instanceof Weight) return value;
    if (typeof value === "string") return weightOf(parseTerms(value));
    if (typeof value === "bigint") {
      if (abs(value) < 10n ** BigInt(MAX_DIGITS)) return weightOf(term(rational(value)));
      throw new OddcutError(`A weight has over ${MAX_DIGITS} digits, the limit.`);
    }
    if (Number.isFinite(value)) return weightOf(typedValue(value) ?? doubleValue(value));
    throw expected("A weight", 'a finite number, a bigint or a string such as "3/7"', value);
  }

  /** The exact sum. */
  plus(other: WeightLike): Weight {
    if (arguments.length > 1) {
      throw new OddcutError("plus takes one weight. Write a.plus(b).plus(c).");
    }
    return weightOf(addTerms(this.#terms, Weight.from(other).#terms));
  }

  /** The exact multiple by a whole number. */
  times(factor: number | bigint): Weight {
    if (typeof factor !== "bigint" && !Number.isSafeInteger(factor)) {
      throw expected("The factor", "a whole number", factor);
    }
    return weightOf(scaleTerms(this.#terms, rational(BigInt(factor))));
  }

  /** Whether the two are the same real number. */
  equals(other: WeightLike): boolean {
    return this === Weight.from(other);
  }

  /** -1, 0 or 1 as this weight is less than, equal to or greater than the other; exact. */
  compare(other: WeightLike): number {
    return signOf(this.plus(Weight.from(other).times(-1)).#terms);
  }

  /** Whether this is 0. */
  isZero(): boolean {
    return this.#terms.length === 0;
  }

  /** The exact value in ASCII, such as `1 - 2*sqrt(3)`. Equal weights give equal strings. */
  toString(): string {
    return this.#text;
  }

  /** The exact value as figures show it, such as `1 − 2√3`. */
  typeset(): string {
    return writeTerms(this.#terms, true);
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * The nearest double where a number is wanted. `+` cannot tell a sum from a text, so there a whole
   * number is a number, and any other weight its exact string.
   */
  [Symbol.toPrimitive](hint: string): number | bigint | string {
    if (hint === "number") return toDouble(this.#terms);
    if (hint === "string" || !/^-?\d+$/.test(this.#text)) return this.#text;
    return Number.isSafeInteger(Number(this.#text)) ? Number(this.#text) : BigInt(this.#text);
  }

  /** @internal */
  get [inner](): Terms {
    return this.#terms;
  }
}

/** Every weight that is still in use, by its text. */
const weights = new Interned<Weight>();

/** The one object for this number. */
export function weightOf(terms: Terms): Weight {
  checkStop();
  const text = writeTerms(terms, false);
  return weights.get(text) ?? weights.add(text, new Weight(terms, text));
}

/** A weight from a file that oddcut wrote. */
export function storedWeight(value: unknown): Weight {
  if (typeof value === "string") return weightOf(parseStoredTerms(value));
  return Weight.from(value as WeightLike);
}
