// Rational combinations of 1, square roots of square-free integers, and pi. These are linearly
// independent over Q, so each number has one list of terms.

import { plus, type Rational, times } from "./rational.ts";

/** Stands for pi where a radicand is expected. */
export const PI = 0n;

/** Pairs of a radicand and its nonzero coefficient, by increasing radicand and with pi last. */
export type Terms = readonly (readonly [radicand: bigint, coefficient: Rational])[];

export function term(coefficient: Rational, radicand = 1n): Terms {
  return coefficient.num === 0n ? [] : [[radicand, coefficient]];
}

export function addTerms(x: Terms, y: Terms): Terms {
  const sum = new Map(x);
  for (const [radicand, coefficient] of y) {
    const other = sum.get(radicand);
    sum.set(radicand, other ? plus(other, coefficient) : coefficient);
  }
  return [...sum].filter(([, { num }]) => num !== 0n)
    .sort(([r], [s]) => r === PI ? 1 : s === PI || r < s ? -1 : 1);
}

export function scaleTerms(x: Terms, factor: Rational): Terms {
  return factor.num === 0n ? [] : x.map(([radicand, c]) => [radicand, times(c, factor)]);
}

/** The number as a fraction, if it is one. */
export function asRational(x: Terms): Rational | undefined {
  if (x.length === 0) return { num: 0n, den: 1n };
  return x.length === 1 && x[0][0] === 1n ? x[0][1] : undefined;
}

/** The quotient x/y if it is rational, which is when the terms are proportional. */
export function rationalRatio(x: Terms, y: Terms): Rational | undefined {
  if (y.length === 0) return undefined;
  if (x.length === 0) return asRational(x);
  const { num, den } = y[0][1];
  const ratio = times(x[0][1], { num: den, den: num });
  return addTerms(x, scaleTerms(y, { ...ratio, num: -ratio.num })).length === 0 ? ratio : undefined;
}

/** Writes the number so that it reads back: as `1 - 2*sqrt(3)`, or typeset as `1 − 2√3`. */
export function writeTerms(x: Terms, typeset: boolean): string {
  const minus = typeset ? "−" : "-";
  const parts = x.map(([radicand, { num, den }], i) => {
    const size = num < 0n ? -num : num;
    const root = typeset ? `√${radicand}` : `sqrt(${radicand})`;
    const symbol = radicand === PI ? (typeset ? "π" : "pi") : root;
    const product = size === 1n ? symbol : `${size}${typeset ? "" : "*"}${symbol}`;
    const sign = i === 0 ? (num < 0n ? minus : "") : ` ${num < 0n ? minus : "+"} `;
    return `${sign}${radicand === 1n ? size : product}${den === 1n ? "" : `/${den}`}`;
  });
  return parts.join("") || "0";
}
