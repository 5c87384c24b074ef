// Decides a problem by components, and picks the method for each.

import { decide } from "../classify/classify.ts";

import type { Graph } from "../graph/graph.ts";
import { Odometer } from "../space/tree/odometer.ts";
import { Programme } from "../space/tree/programme.ts";
import { inner } from "../support/inner.ts";
import type { Tree } from "../tree/tree.ts";
import { type Choices, newChoices, Problem } from "../weights/problem.ts";
import type { Weighting } from "../weights/weighting.ts";
import { byBacktracking } from "./backtracking.ts";
import { refuteByCounting } from "./counting.ts";
import type { Effort } from "./effort.ts";
import { LocalSearch } from "./local/local_search.ts";
import type { SearchResult } from "./sat/sat_search.ts";
import { FIRST_WORK, runPortfolio, type Verdict } from "./portfolio.ts";

/** Up to this many items, a short local search runs synchronously before anything else. */
const FEW_ITEMS = 200;

function decideTree(problem: Problem): SearchResult {
  const tree = problem.graph as Tree;
  const rooted = tree[inner];
  const pair = problem.weights.pair!;
  const extended = problem.lists && new Odometer(new Programme(problem)).run().next().value;
  const choice = problem.lists ? extended?.[inner].choice : decide(tree, pair).construct?.();
  if (!choice) return "none";
  const palette = extended ? extended[inner].palette : pair.palette;
  return newChoices(tree.size).map((_, e) => Number(palette[choice[rooted.slotOf(e)]] === pair.b));
}

/** The only choices that there are; undefined if some item has several. */
export function forcedChoice(problem: Problem): Choices | undefined {
  const choice = newChoices(problem.itemCount);
  for (let item = 0; item < choice.length; item++) {
    const choices = problem.choicesOf(item);
    if (choices.length > 1) return undefined;
    choice[item] = choices[0];
  }
  return choice;
}

/** The verdict, where it needs no search or a very short one. */
export function decideDirectly(problem: Problem): Verdict | undefined {
  if (problem.isPairOnTree) {
    const outcome = decideTree(problem);
    return outcome === "none" ? problem : outcome;
  }
  const counted = refuteByCounting(problem);
  if (counted) return counted;
  const forced = !problem.judged && forcedChoice(problem);
  if (forced) return problem.weighting(forced).isProper() ? forced : problem;
  const outcome = byBacktracking(problem);
  return outcome === "none" ? problem : outcome;
}

/** A short synchronous local search. It settles most small graphs, and otherwise gives undefined. */
export function findQuickly(problem: Problem, seed = 1): Choices | undefined {
  if (problem.itemCount > FEW_ITEMS || problem.isPairOnTree || problem.rule.between === "all") {
    return undefined;
  }
  const search = new LocalSearch(problem, seed);
  return search.run(FIRST_WORK * problem.itemCount) ? search.choice : undefined;
}

/** A "no" is given as a component, or a part of one, that has no weighting. */
export async function decideGraph(whole: Problem, effort: Effort): Promise<Verdict> {
  const choice = newChoices(whole.itemCount);
  for (const { problem, items } of whole.parts()) {
    const outcome = decideDirectly(problem) ?? await runPortfolio(problem, effort);
    if (outcome instanceof Problem) return outcome;
    if (!items) return outcome;
    for (let i = 0; i < items.length; i++) choice[items[i]] = outcome[i];
    await effort.check("Going through the components");
  }
  return choice;
}

/** The weighting that a search found. It is checked in exact arithmetic, whatever found it. */
export function checkedWeighting(problem: Problem, choice: Choices): Weighting<Graph> {
  const weighting = problem.weighting(choice);
  const isFree = !problem.lists && !problem.vertexWeights;
  const isAllowed = isFree || choice.every((own, item) => problem.choicesOf(item).includes(own));
  if (isAllowed && weighting.isProper()) return weighting;
  throw new Error("The search gave a weighting that is not proper.");
}
