import { Random, type SeedOptions } from "../../support/random.ts";
import type { Tree } from "../../tree/tree.ts";
import type { WeightLike } from "../../weights/weight.ts";
import type { Weighting } from "../../weights/weighting.ts";
import { checkCost } from "./cost.ts";
import { Counts } from "./counts.ts";
import { expand, type Factor, isUneven, without } from "./polynomial.ts";
import { bEdges, programmeFor, type SpaceOptions } from "./programme.ts";

/**
 * A proper {a, b}-weighting drawn exactly uniformly, or undefined if there is none. Its cost and
 * limits are those of `countWeightings`, except that it keeps every vertex's table in memory.
 *
 * @example
 * ```ts
 * import { randomTree, randomWeighting } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(randomWeighting(randomTree(50, { seed: 1 }), -1, 2, { seed: 7 })?.isProper());
 * ```
 */
export function randomWeighting(
  tree: Tree,
  a: WeightLike,
  b: WeightLike,
  options: SpaceOptions & SeedOptions = {},
): Weighting | undefined {
  const programme = programmeFor("randomWeighting", tree, a, b, options, ["seed"]);
  const random = new Random(options.seed);
  checkCost(programme, true, "randomWeighting");
  const counts = new Counts(programme, true);
  if (counts.total === 0n) return undefined;
  // Top-down, each choice is made with a chance proportional to the weightings that follow from it.
  const choice = new Uint8Array(tree.order);
  const clash = new Int32Array(tree.order).fill(-1);
  for (let v = 0; v < tree.order; v++) {
    const children = [...programme.children.of(v)];
    if (children.length === 0) continue;
    const ways = counts.ways[v].map((count, offset) =>
      (offset & 1) === choice[v] && bEdges(offset) !== clash[v] ? count : 0n
    );
    const offset = random.weighted(ways);
    const t = bEdges(offset);
    const weights = drawWeights(
      children.map((child) => counts.factor(child, t)),
      offset >> 1,
      random,
    );
    children.forEach((child, i) => {
      choice[child] = weights[i];
      clash[child] = t + programme.shift[child];
    });
  }
  return programme.weighting(choice);
}

/** A weight for each child, with b for exactly j of them. */
function drawWeights(factors: Factor[], j: number, random: Random): number[] {
  const weights = factors.map(([a]) => Number(a === 0n));
  let product = expand(factors);
  factors.forEach((factor, i) => {
    if (!isUneven(factor)) return;
    product = without(product, factor, j);
    weights[i] = random.weighted([factor[0] * product[j], factor[1] * (product[j - 1] ?? 0n)]);
    j -= weights[i];
  });
  // The rest are forced, or indifferent and so equally likely.
  j -= factors.filter(([a]) => a === 0n).length;
  let indifferent = factors.filter(([a, b]) => a === b).length;
  factors.forEach(([a, b], i) => {
    if (a !== b) return;
    weights[i] = Number(random.below(indifferent) < j);
    indifferent--;
    j -= weights[i];
  });
  return weights;
}
