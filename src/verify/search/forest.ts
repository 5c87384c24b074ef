// Decides a core whose ends span a forest, leaf by leaf. A vertex with two possible sums can always avoid its parent's, so at most two are sought.

import { checkStop } from "../../support/stop.ts";
import type { ExactSums } from "../graphs/exact_sums.ts";
import type { Question } from "./question.ts";

/** A weight for an edge, with the one sum that its upper end must then avoid. */
interface Offer {
  weight: number;
  clash?: number;
}

/** Some totals of a weight from each list: all of them, or at least `enough`. */
function someTotals(lists: number[][], enough: number, sums: ExactSums): number[] {
  let totals = [0];
  for (const list of lists) {
    checkStop();
    // Adding one weight to distinct totals leaves them distinct, so none is lost by stopping short.
    const weights = totals.length >= enough ? list.slice(0, 1) : list;
    totals = [
      ...new Set(weights.flatMap((weight) => totals.map((total) => sums.plus(total, weight)))),
    ];
  }
  return totals;
}

/** Two of the sums that a vertex can have, or else all. Each of its items makes some offers. */
function someSums(items: Offer[][], sums: ExactSums): number[] {
  const clashes = new Set(items.flat().map(({ clash }) => clash));
  clashes.delete(undefined);
  const weightsUnder = (sum: number) =>
    items.map((offers) => offers.filter(({ clash }) => clash !== sum).map(({ weight }) => weight));
  const totals = someTotals(weightsUnder(-1), clashes.size + 2, sums);
  const found = totals.filter((total) => !clashes.has(total));
  // With so few totals, those were all.
  for (const total of totals) {
    if (found.length >= 2) break;
    if (clashes.has(total) && someTotals(weightsUnder(total), Infinity, sums).includes(total)) {
      found.push(total);
    }
  }
  return found;
}

/** Undefined unless the edges among the ends of the core form a forest. */
export function exhaustForest(
  { edges: { list: edges, order }, core, sums, weightsOf, ownWeights }: Question,
): boolean | undefined {
  const matters = new Uint8Array(order).map((_, v) => Number(core.touches(v)));
  const plain = (weights: number[]) => weights.map((weight) => ({ weight }));
  const own = plain(ownWeights);
  const items = new Array<Offer[][] | undefined>(order);
  const give = (v: number, offers: Offer[]): void => {
    items[v] ??= [own];
    items[v].push(offers);
  };
  // The edges that are left at a vertex are kept as their count and their exclusive or.
  const degree = new Int32Array(order);
  const lastEdge = new Int32Array(order);
  edges.forEach((ends, e) => {
    const isInner = matters[ends[0]] && matters[ends[1]];
    for (const v of ends) {
      if (isInner) {
        degree[v]++;
        lastEdge[v] ^= e;
      } else if (matters[v]) give(v, plain(weightsOf(e)));
    }
  });
  const leaves = degree.keys().filter((v) => degree[v] === 1).toArray();
  for (const v of leaves) {
    const below = items[v] ?? [own];
    items[v] = undefined;
    if (degree[v] === 0) {
      if (someSums(below, sums).length === 0) return false;
      continue;
    }
    const e = lastEdge[v];
    const above = edges[e][0] + edges[e][1] - v;
    const offers = weightsOf(e).flatMap((weight) => {
      const found = someSums([...below, [{ weight }]], sums);
      const clash = found.length === 1 && core.has(v, above) ? found[0] : undefined;
      return found.length === 0 ? [] : [{ weight, clash }];
    });
    give(above, offers);
    degree[v] = 0;
    degree[above]--;
    lastEdge[above] ^= e;
    if (degree[above] === 1) leaves.push(above);
  }
  return degree.some((left) => left > 0) ? undefined : true;
}
