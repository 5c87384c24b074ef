// The operations that a written weight may use, kept within the size limits.

import { OddcutError } from "../../support/errors.ts";
import { abs, integerRoot, rational, times } from "./rational.ts";
import { addTerms, asRational, PI, rationalRatio, scaleTerms, term, type Terms } from "./terms.ts";

/** The most digits in a numerator or a denominator. */
export const MAX_DIGITS = 1000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);
const MAX_TERMS = 20;
const MAX_TRIAL_DIVISOR = 100_000n;

export function tooManyDigits(): OddcutError {
  return new OddcutError(`a numerator or denominator has over ${MAX_DIGITS} digits, the limit`);
}

export function withinLimits(x: Terms): Terms {
  if (x.length > MAX_TERMS) throw new OddcutError(`it has over ${MAX_TERMS} terms, the limit`);
  if (x.some(([, { num, den }]) => abs(num) >= TOO_LARGE || den >= TOO_LARGE)) {
    throw tooManyDigits();
  }
  return x;
}

/** The square root of a positive integer, with its square factors taken out. */
function rootOfInteger(rest: bigint): Terms {
  let outside = 1n;
  let inside = 1n;
  let d = 2n;
  for (; d * d * d <= rest && d <= MAX_TRIAL_DIVISOR; d++) {
    if (rest % d !== 0n) continue;
    for (; rest % (d * d) === 0n; rest /= d * d) outside *= d;
    if (rest % d !== 0n) continue;
    inside *= d;
    rest /= d;
  }
  const root = integerRoot(rest);
  if (root * root === rest) return term(rational(outside * root), inside);
  // With no factor up to its cube root, a non-square is a prime or a product of two distinct ones.
  if (d * d * d > rest) return term(rational(outside), inside * rest);
  throw new OddcutError("a number under a root is too large to factor (the limit is 10^15)");
}

export function squareRoot(x: Terms): Terms {
  const value = asRational(x);
  if (!value) throw new OddcutError("only a rational number may stand under a root");
  if (value.num < 0n) throw new OddcutError("the root of a negative number is not real");
  if (value.num === 0n) return x;
  return scaleTerms(rootOfInteger(value.num * value.den), rational(1n, value.den));
}

export function multiply(x: Terms, y: Terms): Terms {
  let product: Terms = [];
  for (const [r, c] of x) {
    for (const [s, d] of y) {
      product = withinLimits(addTerms(product, scaleTerms(multiplyUnits(r, s), times(c, d))));
    }
  }
  return product;
}

function multiplyUnits(r: bigint, s: bigint): Terms {
  if (r === 1n || s === 1n) return term(rational(1n), r * s);
  if (r === PI || s === PI) throw new OddcutError("pi may be multiplied only by a rational number");
  // The common factor of r and s leaves the root.
  const { num, den } = rational(r, s);
  return scaleTerms(rootOfInteger(num * den), rational(r / num));
}

export function divide(x: Terms, y: Terms): Terms {
  if (y.length === 0) throw new OddcutError("it divides by zero");
  const ratio = rationalRatio(x, y);
  if (ratio) return withinLimits(term(ratio));
  const [radicand, { num, den }] = y[0];
  if (y.length > 1 || radicand === PI) {
    throw new OddcutError("a divisor must be a rational number or a multiple of one square root");
  }
  return multiply(x, term(rational(den, num * radicand), radicand));
}

export function power(x: Terms, exponent: Terms): Terms {
  const value = asRational(exponent);
  if (value?.den !== 1n) throw new OddcutError("an exponent must be a whole number");
  const one = term(rational(1n));
  let result = one;
  for (const bit of abs(value.num).toString(2)) {
    result = multiply(result, result);
    if (bit === "1") result = multiply(result, x);
  }
  return value.num < 0n ? divide(one, result) : result;
}
