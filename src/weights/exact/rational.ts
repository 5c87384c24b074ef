/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export function abs(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** From 0 to modulus - 1, also for a negative x. */
export function residue(x: bigint, modulus: bigint): bigint {
  return (x % modulus + modulus) % modulus;
}

export function gcd(x: bigint, y: bigint): bigint {
  let divisor = abs(x);
  for (let rest = abs(y); rest > 0n;) [divisor, rest] = [rest, divisor % rest];
  return divisor;
}

/** The fraction num/den, reduced. The denominator must not be zero. */
export function rational(num: bigint, den = 1n): Rational {
  const divisor = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / divisor, den: den / divisor };
}

export function plus(x: Rational, y: Rational): Rational {
  return rational(x.num * y.den + y.num * x.den, x.den * y.den);
}

export function times(x: Rational, y: Rational): Rational {
  return rational(x.num * y.num, x.den * y.den);
}

/** The double nearest to num/den, for a positive denominator. */
export function nearestDouble(num: bigint, den: bigint): number {
  if (abs(num) <= 2n ** 53n && den <= 2n ** 53n) return Number(num) / Number(den);
  // A tie between two doubles has at most 1075 decimals, and one more digit marks any remainder.
  const scaled = abs(num) * 10n ** 1075n;
  return Number(`${num < 0n ? "-" : ""}${scaled / den}${scaled % den === 0n ? 0 : 1}e-1076`);
}

/** The floor of the square root, by Newton's method. */
export function integerRoot(x: bigint): bigint {
  if (x < 2n) return x;
  let root = 1n << BigInt(2 * x.toString(16).length);
  for (;;) {
    const next = (root + x / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
