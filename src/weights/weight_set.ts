import type { Graph } from "../graph/graph.ts";
import { checkList, expected, isIterable } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { remembered } from "../support/remembered.ts";
import { shorten, showEdge } from "../support/words.ts";
import { readFixed } from "./fixed.ts";
import { readPair } from "./pair.ts";
import { abs, gcd, rational } from "./rational.ts";
import { Weight, type WeightLike } from "./weight.ts";
import { weightOn } from "./weighting.ts";

const MAX_WEIGHTS = 8;

/** From one to eight distinct weights, in the order given. */
export class WeightSet {
  #integers = new Map<number, bigint[]>();

  constructor(readonly weights: readonly Weight[]) {}

  /**
   * Integers under which two sums of at most `degree` weights are equal exactly when the true sums
   * are. The coefficients of 1, of each root and of pi become digits in a base that no sum overflows.
   */
  integers(degree: number): bigint[] {
    return remembered(this.#integers, degree, () => {
      const terms = this.weights.map((weight) => new Map(weight[inner]));
      let integers = terms.map(() => 0n);
      for (const radicand of new Set(terms.flatMap((each) => [...each.keys()]))) {
        const coefficients = terms.map((each) => each.get(radicand) ?? rational(0n));
        const common = coefficients.reduce((product, { den }) => product * den, 1n);
        const whole = coefficients.map(({ num, den }) => num * common / den);
        const divisor = whole.reduce(gcd);
        const digits = whole.map((digit) => digit / abs(divisor));
        const largest = digits.map(abs).reduce((x, y) => x > y ? x : y);
        const base = 2n * BigInt(degree + 1) * largest + 1n;
        integers = integers.map((high, i) => high * base + digits[i]);
      }
      return integers;
    });
  }

  /** The index of the weight that each fixed edge must have, by edge; -1 where it is free. */
  readFixed(graph: Graph, fixed: unknown): Int8Array {
    const bySlot = new Int8Array(graph.size + 1).fill(-1);
    for (const [slot, [u, v, value]] of readFixed(graph, fixed)) {
      const index = this.weights.indexOf(weightOn([u, v], value));
      const edge = `The edge ${showEdge([u, v])} is fixed to`;
      if (index < 0) {
        throw new OddcutError(`${edge} ${shorten(String(value))}, which is not in ${this}.`);
      }
      if (bySlot[slot] >= 0 && bySlot[slot] !== index) {
        throw new OddcutError(`${edge} two different weights.`);
      }
      bySlot[slot] = index;
    }
    return bySlot.subarray(1).map((_, edge) => bySlot[graph[inner].slotOf(edge)]);
  }

  toString(): string {
    return `{${this.weights.map((weight) => shorten(weight.typeset())).join(", ")}}`;
  }
}

export function readWeightSet(given: unknown, caller: string): WeightSet {
  if (!isIterable(given)) {
    throw expected(`The weights given to ${caller}`, "a list such as [1, 2, 3]", given);
  }
  const values = Array.from(checkList(given, "The list of weights", MAX_WEIGHTS)) as WeightLike[];
  if (values.length === 0) throw new OddcutError(`${caller} needs at least one weight.`);
  // Any two must be a sound pair: distinct, and not a rounded multiple of each other.
  values.forEach((b, i) => values.slice(0, i).forEach((a) => readPair(a, b)));
  return new WeightSet(values.map((value) => Weight.from(value)));
}
