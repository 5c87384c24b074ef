// Twins are vertices whose exchange maps the problem to itself: apart from each other they have the same
// neighbours, over edges with the same lists.

import { indices } from "../../graph/arrays.ts";
import { inner } from "../../support/inner.ts";
import { remembered } from "../../support/remembered.ts";
import type { Problem } from "../../weights/problem.ts";

/** Adjacent twins are sought only if the edges between them have one of so many commonest lists. */
const MOST_LISTS = 4;
const NO_EDGE = -1;

/** The classes of two or more twins that must differ from some vertex. Those of adjacent twins come first. */
export function twinClasses(problem: Problem): number[][] {
  const { order, size, ends, incidence } = problem.graph[inner];
  const vertices = indices(order).filter((v) => problem.pairs.incidence.size(v) > 0);
  const numbers = new Map<readonly number[], number>();
  const listOf = (edge: number) => remembered(numbers, problem.choicesOf(edge), () => numbers.size);
  const byList = Map.groupBy(indices(size), listOf);
  const commonest = [...byList].sort(([, x], [, y]) => y.length - x.length).slice(0, MOST_LISTS);
  // All edges within a class have one list. With a loop of that list at each vertex, twins have equal rows.
  const rowOf = (v: number, loop: number): string => {
    const entries = Array.from(incidence.of(v), (end) => [ends[end ^ 1], listOf(end >> 1)]);
    if (loop !== NO_EDGE) entries.push([v, loop]);
    return entries.sort(([x], [y]) => x - y).join();
  };
  const classes = [...commonest.map(([list]) => list), NO_EDGE].flatMap((loop) => {
    return [...Map.groupBy(vertices, (v) => rowOf(v, loop)).values()];
  });
  return classes.filter(({ length }) => length > 1);
}
