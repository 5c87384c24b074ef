import type { Random } from "../../support/random.ts";
import type { Weighting } from "../../weights/weighting.ts";
import { Counts } from "./counts.ts";
import { checkCost } from "./estimate.ts";
import { expand, type Factor, isUneven, without } from "./polynomial.ts";
import { bEdges, type Programme } from "./programme.ts";

/** A uniform draw, or undefined if there is no weighting. */
export function drawOnTree(programme: Programme, random: Random): Weighting | undefined {
  const { tree } = programme;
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
    const factors = children.map((child) => counts.factor(child, t));
    const weights = drawWeights(factors, offset >> 1, random);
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
