import { parseTerms } from "./parse_terms.ts";
import { type Rational, rational } from "./rational.ts";
import { term, type Terms } from "./terms.ts";

/**
 * The first convergent p/q of x that is within `tolerance` of it, relatively, while |p| and q are
 * at most `bound`.
 */
export function smallFraction(x: number, bound: number, tolerance: number): Rational | undefined {
  const size = Math.abs(x);
  let [p, q, lastP, lastQ] = [1, 0, 0, 1];
  for (let rest = size;; rest = 1 / (rest - Math.floor(rest))) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ] = [whole * p + lastP, whole * q + lastQ, p, q];
    if (!(p <= bound && q <= bound)) return undefined;
    if (Math.abs(p / q - size) <= tolerance * size) {
      return rational(BigInt(x < 0 ? -p : p), BigInt(q));
    }
  }
}

/** What was typed to get this finite number, if a short decimal or a small fraction gives it. */
export function typedValue(x: number): Terms | undefined {
  if (Number.isSafeInteger(x)) return term(rational(BigInt(x)));
  const fitsIn = (digits: number) => Number(x.toPrecision(digits)) === x;
  // Some fractions print in 15 digits by chance, so a fraction goes before a longer decimal.
  const fraction = fitsIn(10) ? undefined : smallFraction(x, 1e6, 0);
  if (fraction) return term(fraction);
  return fitsIn(15) ? parseTerms(String(x)) : undefined;
}

/** The binary fraction that a finite double holds. */
export function doubleValue(x: number): Terms {
  let den = 1n;
  for (; !Number.isInteger(x); x *= 2) den *= 2n;
  return term(rational(BigInt(x), den));
}
