import { inner } from "../support/inner.ts";
import { remembered } from "../support/remembered.ts";
import { signOf, toDouble } from "./exact/approximate.ts";
import { abs, gcd, type Rational, rational, times } from "./exact/rational.ts";
import { addTerms, term, type Terms } from "./exact/terms.ts";
import type { Weight } from "./weight.ts";

/** The coefficients of 1, of one root or of pi, as whole multiples of a unit. */
interface Place {
  radicand: bigint;
  unit: Rational;
  digits: bigint[];
  /** No difference of two sums has a digit of half this size. */
  base: bigint;
}

const ROUGH_SCALE = 2 ** 24;

export function ascending(x: bigint, y: bigint): number {
  return x < y ? -1 : Number(x > y);
}

function placeOf(weights: readonly Weight[], radicand: bigint, count: number): Place {
  const coefficients = weights.map((weight) =>
    new Map(weight[inner]).get(radicand) ?? rational(0n)
  );
  const common = coefficients.reduce((product, { den }) => product * den, 1n);
  const whole = coefficients.map(({ num, den }) => num * common / den);
  const divisor = abs(whole.reduce(gcd));
  const digits = whole.map((digit) => digit / divisor);
  const largest = digits.map(abs).reduce((x, y) => x > y ? x : y);
  const base = 4n * BigInt(count) * largest + 1n;
  return { radicand, unit: rational(divisor, common), digits, base };
}

/** Each unit as an integer, roughly in proportion. Any integers would be sound. */
function roughUnits(places: Place[]): bigint[] {
  const sizes = places.map(({ unit, radicand }) => toDouble(term(unit, radicand)));
  const largest = Math.max(...sizes);
  return sizes.map((size) => BigInt(Math.round(size / largest * ROUGH_SCALE) || 0));
}

/**
 * Integers in place of weights. Two sums of at most `count` of them are equal exactly when the true sums
 * are. The coefficients of 1, of each root and of pi are their digits, under a first digit that
 * keeps them roughly in their true order.
 */
export class Coding {
  readonly values: readonly bigint[];
  #places: Place[];

  constructor(weights: readonly Weight[], count: number) {
    const radicands = new Set(
      weights.flatMap((weight) => weight[inner].map(([radicand]) => radicand)),
    );
    const places = [...radicands].map((radicand) => placeOf(weights, radicand, Math.max(count, 1)));
    const units = places.length > 1 ? roughUnits(places) : [0n];
    this.#places = places;
    this.values = weights.map((_, i) => {
      const rough = places.reduce((sum, { digits }, p) => sum + digits[i] * units[p], 0n);
      return places.reduce((high, { base, digits }) => high * base + digits[i], rough);
    });
  }

  /** The exact order of sums, by their integers. */
  comparer(): (x: bigint, y: bigint) => number {
    if (this.#places.length <= 1) return ascending;
    const signs = new Map<bigint, number>();
    return (x, y) => remembered(signs, x - y, () => signOf(this.#decode(x - y)));
  }

  #decode(code: bigint): Terms {
    let terms: Terms = [];
    for (const { radicand, unit, base } of this.#places.toReversed()) {
      const half = base / 2n;
      const digit = (code % base + base + half) % base - half;
      terms = addTerms(terms, term(times(unit, rational(digit)), radicand));
      code = (code - digit) / base;
    }
    return terms;
  }
}
