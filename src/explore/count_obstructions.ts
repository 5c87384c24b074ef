import { checkInteger, checkSurplus } from "../support/checks.ts";
import { remembered } from "../support/remembered.ts";
import { readPair } from "../weights/pair.ts";
import type { WeightLike } from "../weights/weight.ts";
import { MAX_LISTED } from "./all_trees.ts";
import { grammarOf, hasObstruction, type Kind } from "./grammar.ts";
import { multisets, multisetsBySize, ONE, product, productTerm, Series } from "./series.ts";

/**
 * The exact number of unlabelled trees of order n with no proper {a, b}-weighting, from generating
 * series and without testing any tree. O(n³) operations; the order is at most 1,002.
 *
 * @example
 * ```ts
 * import { countObstructions } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countObstructions(30, 0, 1), 177_502n);
 * assertEquals(countObstructions(30, -1, 1), 96n);
 * ```
 */
export function countObstructions(n: number, a: WeightLike, b: WeightLike): bigint {
  checkSurplus(arguments, 3, "countObstructions");
  checkInteger(n, "The order", 1, MAX_LISTED);
  const { regime } = readPair(a, b);
  if (!hasObstruction(n, regime)) return 0n;
  const { root, free, halves } = grammarOf(regime);
  const known = new Map<Kind, (count: number) => Series>();
  /** The series of the multisets of `count` branches of a kind. */
  const branches = (kind: Kind, count = 1): Series =>
    remembered(known, kind, () => {
      let rules: Series[] | undefined;
      const term = (power: number): bigint => {
        rules ??= kind.rules(n).map(({ groups }) =>
          groups.reduce((series, group) => product(series, branches(...group)), anyFree)
        );
        return rules.reduce((sum, below) => sum + below.at(power - 1), 0n);
      };
      return multisetsBySize(new Series(kind.least, term));
    })(count);
  const anyFree: Series = free ? multisets(branches(free)) : ONE;

  // Otter: a tree has one more class of vertices than of edges whose two sides differ.
  let count = branches(root).at(n);
  if (free) count -= productTerm(branches(root), branches(free), n);
  for (const half of halves(n)) count -= branches(half, 2).at(n) - branches(half).at(n / 2);
  return count;
}
