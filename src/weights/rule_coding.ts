// Every rule as sums of integers. A product is a sum of vectors of exponents, and a multiset a sum of unit
// vectors, so both are only another coding of the weights.

import { inner } from "../support/inner.ts";
import { Coding } from "./coding.ts";
import { abs, gcd, residue } from "./exact/rational.ts";
import { asRational } from "./exact/terms.ts";
import type { Rule } from "./rule.ts";
import type { Weight } from "./weight.ts";

/** Logarithms are rounded to so many parts of a bit. They only order the codes. */
const LOG_SCALE = 2 ** 16;

/** Pairwise coprime numbers of which all these are products. It needs no factoring. */
function coprimeBase(numbers: bigint[]): bigint[] {
  const base: bigint[] = [];
  const waiting = [...numbers];
  while (waiting.length > 0) {
    const number = waiting.pop()!;
    if (number === 1n) continue;
    const at = base.findIndex((factor) => gcd(factor, number) > 1n);
    if (at < 0) {
      base.push(number);
      continue;
    }
    const [factor] = base.splice(at, 1);
    const common = gcd(factor, number);
    waiting.push(common, factor / common, number / common);
  }
  return base;
}

function exponentOf(factor: bigint, number: bigint): bigint {
  let exponent = 0n;
  for (; number % factor === 0n; number /= factor) exponent++;
  return exponent;
}

function roughLog(number: bigint): bigint {
  const dropped = Math.max(number.toString(2).length - 53, 0);
  return BigInt(Math.round(LOG_SCALE * (dropped + Math.log2(Number(number >> BigInt(dropped))))));
}

/** The weights as a rule compares them. */
export class RuleCoding {
  /** For each coordinate, that of each weight. Two vertices clash when their sums agree in all, modulo any modulus. */
  readonly coordinates: readonly (readonly bigint[])[];
  /** One integer for each weight, whose sums agree exactly where all coordinates do. They keep roughly the true order. */
  readonly values: readonly bigint[];
  /** The low bits of a value, which hold the coordinates. Under "multiset" the rest is the code of the sum. */
  readonly shift: bigint = 0n;

  /** A vertex has at most `count` of the weights. */
  constructor(weights: readonly Weight[], { by, modulus }: Rule, count: number) {
    if (by === "sum") {
      const residueOf = (weight: Weight) =>
        residue(asRational(weight[inner])!.num, BigInt(modulus!));
      this.values = modulus === undefined
        ? new Coding(weights, count).values
        : weights.map(residueOf);
      this.coordinates = [this.values];
      return;
    }
    const { coordinates, leading } = by === "product" ? exponents(weights) : units(weights, count);
    const largest = coordinates.flat().map(abs).reduce((x, y) => x > y ? x : y, 0n);
    const bits = BigInt((2n * BigInt(count) * largest).toString(2).length);
    this.coordinates = coordinates;
    this.shift = bits * BigInt(coordinates.length);
    this.values = leading.map((first, i) => {
      return coordinates.reduce((high, digits) => (high << bits) + digits[i], first);
    });
  }
}

/** The coordinates, and a linear function of them that leads each code. */
interface Vectors {
  coordinates: bigint[][];
  leading: readonly bigint[];
}

function exponents(weights: readonly Weight[]): Vectors {
  const fractions = weights.map((weight) => asRational(weight[inner])!);
  const base = coprimeBase(fractions.flatMap(({ num, den }) => [num, den]));
  const coordinates = base.map((factor) => {
    return fractions.map(({ num, den }) => exponentOf(factor, num) - exponentOf(factor, den));
  });
  const logs = base.map(roughLog);
  const logOf = (i: number) => coordinates.reduce((sum, own, j) => sum + own[i] * logs[j], 0n);
  return { coordinates, leading: weights.map((_, i) => logOf(i)) };
}

function units(weights: readonly Weight[], count: number): Vectors {
  const coordinates = [...new Set(weights)].map((own) =>
    weights.map((weight) => BigInt(weight === own))
  );
  return { coordinates, leading: new Coding(weights, count).values };
}
