// The sign and the nearest double of an exact number, from ever narrower enclosures. An
// irrational number is neither zero nor a tie between doubles, so the narrowing ends.

import { abs, integerRoot, nearestDouble } from "./rational.ts";
import { asRational, PI, type Terms } from "./terms.ts";

/** pi * 2^bits to within 2, by Machin's formula. */
function scaledPi(bits: bigint): bigint {
  const guard = 32n;
  const arccot = (x: bigint): bigint => {
    let sum = 0n;
    let power = (1n << (bits + guard)) / x;
    for (let k = 1n; power !== 0n; k += 2n) {
      sum += power / k;
      power /= -x * x;
    }
    return sum;
  };
  return (16n * arccot(5n) - 4n * arccot(239n)) >> guard;
}

/** The value that `read` gives at both ends of an enclosure of x. */
function settle(x: Terms, read: (num: bigint, den: bigint) => number): number {
  const exact = asRational(x);
  if (exact) return read(exact.num, exact.den);
  for (let bits = 96n;; bits *= 2n) {
    let middle = 0n;
    let error = 0n;
    for (const [radicand, { num, den }] of x) {
      middle += (radicand === PI ? scaledPi(bits) : integerRoot(radicand << (2n * bits))) * num /
        den;
      error += 2n * abs(num) / den + 2n;
    }
    const low = read(middle - error, 1n << bits);
    if (Object.is(low, read(middle + error, 1n << bits))) return low;
  }
}

export function signOf(x: Terms): number {
  return settle(x, (num) => num < 0n ? -1 : num > 0n ? 1 : 0);
}

export function toDouble(x: Terms): number {
  return settle(x, nearestDouble);
}
