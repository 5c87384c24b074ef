// A child is the factor a + bz, where a and b count its weightings under each weight of its edge.
// The coefficient of z^j in the product counts the ways with j children on b.

import { checkStop } from "../../support/stop.ts";

export type Factor = readonly [a: bigint, b: bigint];

/** Whether the factor is a multiple of none of 1, z and 1 + z. A leaf's never is. */
export function isUneven([a, b]: Factor): boolean {
  return a !== 0n && b !== 0n && a !== b;
}

/** The coefficients of the product. Only an uneven factor costs a pass over them. */
export function expand(factors: readonly Factor[]): bigint[] {
  let scale = 1n;
  let lowest = 0;
  let even = 0;
  for (const factor of factors) {
    if (isUneven(factor)) continue;
    const [a, b] = factor;
    checkStop();
    scale *= a || b;
    if (a === 0n) lowest++;
    else if (b !== 0n) even++;
  }
  const product = new Array<bigint>(factors.length + 1).fill(0n);
  product[lowest] = scale;
  for (let i = 0; i < even; i++) {
    checkStop();
    product[lowest + i + 1] = product[lowest + i] * BigInt(even - i) / BigInt(i + 1);
  }
  let highest = lowest + even;
  for (const [a, b] of factors.filter(isUneven)) {
    checkStop();
    highest++;
    for (let j = highest; j > lowest; j--) product[j] = a * product[j] + b * product[j - 1];
    product[lowest] *= a;
  }
  return product;
}

/** The product without one of its uneven factors, up to z^degree. The division is exact. */
export function without(product: readonly bigint[], [a, b]: Factor, degree: number): bigint[] {
  checkStop();
  const quotient = [product[0] / a];
  for (let j = 1; j <= degree; j++) quotient.push((product[j] - b * quotient[j - 1]) / a);
  return quotient;
}
