// From a call's arguments to a Problem.

import { checkGraph, type Graph } from "../graph/graph.ts";
import type { Arguments } from "../support/arguments.ts";
import { checkChoice } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { type OptionTable, readOptions } from "../support/options.ts";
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

/** The other rules are refused with a reason, and not as unknown options. */
export const SPACE_OPTIONS: OptionTable = {
  fixed: "free",
  vertexWeights: "free",
  ...Object.fromEntries(Object.keys(RULE_OPTIONS).map((name) => [name, "hidden"])),
  by: (by, name) => by === "colorDegree" || checkChoice(by, name, ["sum", "product", "multiset"]),
};

/** A search takes every rule, and more weights. */
export const QUESTION_OPTIONS: OptionTable = { ...SPACE_OPTIONS, ...RULE_OPTIONS };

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
    const isFree = list.length === set.choices.length;
    bySlot[slot] = isFree ? set.choices : remembered(known, list.join(), () => list);
    hasList ||= isList;
  }
  if (bySlot.length === 0) return undefined;
  const byEdge = Array.from({ length: graph.size }, (_, e) => bySlot[graph[inner].slotOf(e)]);
  return { byEdge, hasList };
}

/** Reads the arguments `(graph, weights, options)` or `(graph, a, b, options)`. */
export function readProblem<Options extends QuestionOptions>(
  caller: string,
  args: Arguments,
  table = SPACE_OPTIONS,
): { problem: Problem; options: Options } {
  const graph = args[0];
  checkGraph(graph, caller);
  const isSearch = table.modulus !== "hidden";
  const most = isSearch ? MAX_SEARCHED_WEIGHTS : MAX_WEIGHTS;
  const weights = weightsIn(caller, args, most);
  const options = readOptions<Options>(caller, args, countWithWeights(args), table);
  const { fixed, vertexWeights } = options;
  const rule = readRule(options);
  if (!rule.isOfNeighborSums && !isSearch) {
    const advice = "For one such weighting, use solve.";
    throw new OddcutError(`${caller} does not take ${rule.beyondNeighborSums()}. ${advice}`);
  }
  const own = vertexWeights === undefined
    ? rule.ownWeightsBeside(weights)
    : readWeightSet(vertexWeights, "vertexWeights", most);
  const problem = new Problem(graph, weights, own, readLists(graph, weights, fixed ?? []), rule);
  rule.checkWeights(problem.palette.weights, own !== undefined);
  return { problem, options };
}
