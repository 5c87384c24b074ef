import { remembered } from "../../support/remembered.ts";
import type { Coding } from "../../weights/coding.ts";
import type { Weighting } from "../../weights/weighting.ts";
import { Odometer } from "./odometer.ts";
import type { Programme } from "./programme.ts";

/**
 * A proper weighting whose largest sum is least, or undefined if there is none. A vertex of degree d has one of d + 1
 * sums, so there are O(n) bounds to try, and a binary search among them takes O(n log n) time.
 */
export function leastLargestOnTree(programme: Programme, coding: Coding): Weighting | undefined {
  const [a, b] = coding.values;
  const compare = coding.comparer();
  /** By degree and t. */
  const sums = new Map<number, bigint[]>();
  for (let v = 0; v < programme.parent.length; v++) {
    const d = programme.degree(v);
    const all = () => Array.from({ length: d + 1 }, (_, t) => BigInt(d - t) * a + BigInt(t) * b);
    remembered(sums, d, all);
  }
  const bounds = [...sums].flatMap(([degree, own]) => own.map((sum, t) => ({ degree, t, sum })))
    .sort((x, y) => compare(x.sum, y.sum));
  // Equal sums have different ranks, which does no harm: the last of them admits all.
  const ranks: Int32Array[] = [];
  bounds.forEach(({ degree, t }, rank) => {
    ranks[degree] ??= new Int32Array(degree + 1);
    ranks[degree][t] = rank;
  });
  let best: Weighting | undefined;
  let low = 0;
  let high = bounds.length;
  while (low < high) {
    const middle = low + high >> 1;
    const found = new Odometer(programme, (v, t) =>
      ranks[programme.degree(v)][t] <= middle).run().next().value;
    best = found ?? best;
    if (found) high = middle;
    else low = middle + 1;
  }
  return best;
}
