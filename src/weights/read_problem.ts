// From a call's arguments to a Problem.

import { checkGraph, type Graph } from "../graph/graph.ts";
import { type Arguments, readArguments } from "../support/arguments.ts";
import { checkChoice, checkOptions } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { remembered } from "../support/remembered.ts";
import { shorten, showEdge } from "../support/words.ts";
import { type FixedEdge, readFixed } from "./fixed.ts";
import { type Lists, Problem } from "./problem.ts";
import { readRule, RULE_OPTIONS, type RuleOptions } from "./rule.ts";
import type { WeightLike } from "./weight.ts";
import {
  countWithWeights,
  MAX_SEARCHED_WEIGHTS,
  MAX_WEIGHTS,
  readWeightSet,
  type WeightSet,
  weightsIn,
} from "./weight_set.ts";

/** Options of the functions over all weightings, and of `solve`. */
export interface SpaceOptions {
  /** Edges whose weights are prescribed, each as `[u, v, weight]` or `[u, v, [list of weights]]`. */
  fixed?: Iterable<FixedEdge>;
  /** For a total weighting: each vertex takes one of these, and adds it to its sum. */
  vertexWeights?: Iterable<WeightLike>;
  /** What neighbours must differ in. "product" needs positive rational weights. */
  by?: "sum" | "product" | "multiset";
}

/** Options of a question under any rule. */
export interface QuestionOptions extends Omit<SpaceOptions, "by">, RuleOptions {}

/** The functions that search. They take every rule, and more weights than those over all weightings. */
const SEARCHES = ["solve", "formatCnf"];

function mostWeights(caller: string): number {
  return SEARCHES.includes(caller) ? MAX_SEARCHED_WEIGHTS : MAX_WEIGHTS;
}

/** An edge that is named twice must meet both demands. */
function readLists(graph: Graph, set: WeightSet, fixed: unknown): Lists | undefined {
  const bySlot: (readonly number[])[] = [];
  const known = new Map<string, readonly number[]>();
  let hasList = false;
  for (const { edge, slot, weights, isList } of readFixed(graph, fixed)) {
    const named = weights.map((weight) => {
      const choice = set.weights.indexOf(weight);
      if (choice >= 0) return choice;
      const demand = `${isList ? "has in its list" : "is fixed to"} ${shorten(String(weight))}`;
      throw new OddcutError(`The edge ${showEdge(edge)} ${demand}, which is not in ${set}.`);
    });
    if (bySlot.length === 0) bySlot.length = graph.size + 1;
    const list = (bySlot[slot] ?? set.choices).filter((choice) => named.includes(choice));
    if (list.length === 0) {
      throw new OddcutError(`The edge ${showEdge(edge)} is fixed twice, to different weights.`);
    }
    bySlot[slot] = list.length === set.choices.length
      ? set.choices
      : remembered(known, list.join(), () => list);
    hasList ||= isList;
  }
  if (bySlot.length === 0) return undefined;
  return {
    byEdge: Array.from({ length: graph.size }, (_, e) => bySlot[graph[inner].slotOf(e)]),
    hasList,
  };
}

/** Checks the options of `caller`, which may have others than those of a problem. */
export function problemWith(
  caller: string,
  graph: Graph,
  weights: WeightSet,
  options: QuestionOptions,
  otherOptions: readonly string[] = [],
): Problem {
  const isSearch = SEARCHES.includes(caller);
  const offered = ["fixed", "vertexWeights", ...isSearch ? RULE_OPTIONS : ["by"], ...otherOptions];
  checkOptions(options, caller, offered, RULE_OPTIONS);
  const { fixed, vertexWeights, by = "sum" } = options;
  if (!isSearch && by !== "colorDegree") {
    checkChoice(by, "The option by", ["sum", "product", "multiset"]);
  }
  const rule = readRule(options);
  if (!rule.isOfNeighborSums && !isSearch) {
    throw new OddcutError(
      `${caller} does not take ${rule.beyondNeighborSums()}. For one such weighting, use solve.`,
    );
  }
  const own = vertexWeights === undefined
    ? rule.ownWeightsBeside(weights)
    : readWeightSet(vertexWeights, "vertexWeights", mostWeights(caller));
  const problem = new Problem(graph, weights, own, readLists(graph, weights, fixed ?? []), rule);
  rule.checkWeights(problem.palette.weights, own !== undefined);
  return problem;
}

/** Reads the arguments `(graph, weights, options)` or `(graph, a, b, options)`. */
export function readProblem<Options extends QuestionOptions>(
  caller: string,
  args: Arguments,
  otherOptions: readonly string[] = [],
): { problem: Problem; options: Options } {
  const graph = args[0];
  checkGraph(graph, caller);
  const weights = weightsIn(caller, args, mostWeights(caller));
  const options = readArguments<Options>(caller, args, countWithWeights(args), "options");
  return { problem: problemWith(caller, graph, weights, options, otherOptions), options };
}
