// Lazy power series whose terms stand at the powers least, least + step, least + 2 step, ...

import { checkStop } from "../../support/stop.ts";
import { STEP } from "./grammar.ts";

export class Series {
  #terms: bigint[] = [];

  /** @param term May ask this very series for any earlier term. */
  constructor(
    readonly least: number,
    readonly term: (power: number) => bigint,
    readonly step: number = STEP,
  ) {}

  at(power: number): bigint {
    const index = (power - this.least) / this.step;
    if (index < 0 || !Number.isInteger(index)) return 0n;
    while (this.#terms.length <= index) {
      this.#terms.push(this.term(this.least + this.step * this.#terms.length));
    }
    return this.#terms[index];
  }
}

export const ONE: Series = new Series(0, (power) => power === 0 ? 1n : 0n);

/** A term of f(x^stretch) g(x). */
export function productTerm(f: Series, g: Series, power: number, stretch = 1): bigint {
  checkStop();
  let sum = 0n;
  for (let i = f.least; stretch * i + g.least <= power; i += f.step) {
    sum += f.at(i) * g.at(power - stretch * i);
  }
  return sum;
}

export function product(f: Series, g: Series): Series {
  const term = (power: number) => productTerm(f, g, power);
  return f === ONE ? g : new Series(f.least + g.least, term, Math.min(f.step, g.step));
}

/** The multisets of exactly l members of F: l M_l(x) = Σ F(x^j) M_(l-j)(x). */
export function multisetsBySize(f: Series): (size: number) => Series {
  const sized = [ONE, f];
  return (size) => {
    for (let l = sized.length; l <= size; l++) {
      const term = (power: number): bigint => {
        let sum = 0n;
        for (let j = 1; j <= l; j++) sum += productTerm(f, sized[l - j], power, j);
        return sum / BigInt(l);
      };
      sized.push(new Series(l * f.least, term, f.step));
    }
    return sized[size];
  };
}

/** The multisets of any size, for an F in powers of x^step: Euler's transform. */
export function multisets(f: Series): Series {
  const { step } = f;
  const byDivisors = (power: number): bigint => {
    let sum = 0n;
    for (let d = step; d <= power; d += step) if (power % d === 0) sum += BigInt(d) * f.at(d);
    return sum;
  };
  const weighted = new Series(step, byDivisors, step);
  const term = (power: number) => power ? productTerm(weighted, all, power) / BigInt(power) : 1n;
  const all: Series = new Series(0, term, step);
  return all;
}
