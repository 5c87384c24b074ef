// Where the local search starts.

import { indices, newInts } from "../../graph/arrays.ts";
import { inner } from "../../support/inner.ts";
import { remembered } from "../../support/remembered.ts";
import { type Choices, newChoices, type Problem } from "../../weights/problem.ts";
import type { Xorshift } from "./xorshift.ts";

/** A graph of this order, with this share of all pairs as edges, is dense. */
const DENSE_ORDER = 16;
const DENSE_SHARE = 0.6;

function randomStart(problem: Problem, random: Xorshift): Choices {
  const choice = newChoices(problem.itemCount);
  for (let item = 0; item < choice.length; item++) {
    const choices = problem.choicesOf(item);
    choice[item] = choices[random.below(choices.length)];
  }
  return choice;
}

/**
 * Random sums crowd together, and a dense graph needs them spread out. So rank the vertices, and give an
 * item its least weight if the ranks of its ends add up to less than n - 1, its greatest if to more, and
 * otherwise one in the middle. On a complete graph that is proper.
 */
function rankedStart(problem: Problem, random: Xorshift): Choices {
  const { order, incidence } = problem.graph[inner];
  const keys = Array.from(indices(order), (v) => incidence.size(v) * order + random.below(order));
  const rank = newInts(order);
  for (const [r, v] of indices(order).sort((u, v) => keys[u] - keys[v]).entries()) rank[v] = r;
  const sorted = new Map<readonly number[], number[]>();
  return newChoices(problem.itemCount).map((_, item) => {
    const own = problem.choicesOf(item);
    const choices = remembered(sorted, own, () => problem.inOrder(own));
    const [u, v = u] = problem.endsOf(item);
    const excess = rank[u] + rank[v] - (order - 1);
    if (excess !== 0) return excess < 0 ? choices[0] : choices[choices.length - 1];
    return choices[choices.length >> 1];
  });
}

export function startOf(problem: Problem, random: Xorshift): Choices {
  const { order, size } = problem.graph;
  const isDense = order >= DENSE_ORDER && size >= DENSE_SHARE * order * (order - 1) / 2;
  return isDense && !problem.rule.edgeColoring
    ? rankedStart(problem, random)
    : randomStart(problem, random);
}
