// Among three or more weights, rounding can separate two sums that were meant to be equal:
// Math.log(2) + Math.log(5) is not Math.log(10). Such weights are refused.

import { OddcutError } from "../support/errors.ts";
import { shorten } from "../support/words.ts";
import { Coding } from "./coding.ts";
import { isComputed } from "./pair.ts";
import { Weight, type WeightLike } from "./weight.ts";

/** The shortest sums are compared, up to so many. Two of them come within the tolerance by chance about once in a million lists. */
const MOST_SUMS = 6000;
const TOLERANCE = 1e-14;

/** A multiset of weights, as its last weight and the rest. */
interface Sum {
  last: number;
  rest?: Sum;
  rounded: number;
  /** The sum of the absolute values, which bounds the error of `rounded`. */
  magnitude: number;
  /** The exact sum, and that of the computed doubles in it, as integers of a `Coding`. */
  exact: bigint;
  ofComputed: bigint;
}

function shortSums(values: readonly WeightLike[], longest: number): Sum[] {
  const weights = values.map((value) => Weight.from(value));
  const codes = new Coding(weights, MOST_SUMS).values;
  const doubles = weights.map(Number);
  const computedCodes = codes.map((code, i) => isComputed(values[i]) ? code : 0n);
  let level: Sum[] = [{ last: 0, rounded: 0, magnitude: 0, exact: 0n, ofComputed: 0n }];
  let sums = level;
  for (let length = 1; length <= longest; length++) {
    level = level.flatMap((rest) =>
      doubles.slice(rest.last).map((double, i) => ({
        last: rest.last + i,
        rest,
        rounded: rest.rounded + double,
        magnitude: rest.magnitude + Math.abs(double),
        exact: rest.exact + codes[rest.last + i],
        ofComputed: rest.ofComputed + computedCodes[rest.last + i],
      }))
    );
    if (sums.length + level.length > MOST_SUMS) break;
    sums = sums.concat(level);
  }
  return sums;
}

function termsOf(sum: Sum, values: readonly WeightLike[]): string[] {
  return sum.rest ? [...termsOf(sum.rest, values), shorten(String(values[sum.last]))] : [];
}

/** Refuses weights of which two sums, of up to `longest` terms, differ only by the rounding of computed doubles. */
export function refuseRoundedSums(values: readonly WeightLike[], longest = Infinity): void {
  if (values.length < 3 || !values.some(isComputed)) return;
  const sums = shortSums(values, longest).sort((x, y) => x.rounded - y.rounded);
  const doubtful = sums.slice(1).map((y, i) => [sums[i], y]).filter(([x, y]) => {
    const isClose = y.rounded - x.rounded <= TOLERANCE * (x.magnitude + y.magnitude);
    return isClose && x.exact !== y.exact && x.ofComputed !== y.ofComputed;
  });
  if (doubtful.length === 0) return;
  const pairs = doubtful.map((pair) => pair.map((sum) => termsOf(sum, values)));
  const shortest = pairs.reduce((x, y) => y.flat().length < x.flat().length ? y : x);
  const [one, other] = shortest.map((terms) => terms.join(" + ") || "0");
  throw new OddcutError(
    `The weights look rounded: ${one} misses ${other} only in the last digits, so equal sums would pass for ` +
      'different ones. Give exact weights, such as "sqrt(2)", or each decimal in quotes if you mean that very one. For products, use the option by.',
  );
}
