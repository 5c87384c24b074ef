// The verifier's own counting arguments.

import type { CoreComponent } from "./component.ts";
import { NEW_SUM, type Steps } from "./question.ts";

/** The handshake lemma is tried while the possible totals are at most so many. */
const MOST_TOTALS = 5000;

/** Whether each list can give a member, all different: a matching, by augmenting paths. */
export function haveDistinctMembers(lists: number[][], steps: Steps): boolean {
  const holders = new Map<number, number>();
  const serve = (i: number, tried: Set<number>): boolean => {
    steps.spend(lists[i].length);
    const found = lists[i].find((member) => !holders.has(member)) ??
      lists[i].find((member) =>
        !tried.has(member) && serve(holders.get(member)!, tried.add(member))
      );
    if (found !== undefined) holders.set(found, i);
    return found !== undefined;
  };
  return lists.every((_, i) => serve(i, new Set()));
}

/** In an edge colouring each weight is a matching, and the edges at a vertex have different weights. */
export function lacksColors(
  { question, items, size, weights, steps }: CoreComponent,
): boolean {
  if (size > question.weights.length * Math.floor(items.length / 2)) return true;
  return items.some((own) =>
    !haveDistinctMembers(own.slice(0, -1).map((edge) => weights[edge]), steps)
  );
}

/**
 * The handshake lemma. If the sums of all vertices are these, in any order, then their total is that of the items,
 * each counted once for each end. False only if no weights of the items give that.
 */
export function mayAddUp(part: CoreComponent, weights: number[][], values: number[]): boolean {
  const { question: { sums }, ends, steps } = part;
  const total = sums.total(values);
  const isDoubled = weights.every((list, item) =>
    ends[item].length === 2 || list.every((weight) => weight === 0)
  );
  if (sums.rule.isOfCounts) return !isDoubled || sums.hasEvenCounts(total);
  let totals = new Set([0]);
  for (const [item, list] of weights.entries()) {
    const terms = list.map((weight) => sums.total(ends[item].map(() => sums.compared(weight))));
    const known = sums.count;
    totals = new Set([...totals].flatMap((sum) => terms.map((term) => sums.plus(sum, term))));
    steps.spend(totals.size * terms.length + NEW_SUM * (sums.count - known));
    if (totals.size > MOST_TOTALS) return true;
  }
  return totals.has(total);
}
