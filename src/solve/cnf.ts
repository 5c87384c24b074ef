import { checkGraph, type Graph } from "../graph/graph.ts";
import { checkOptions } from "../support/checks.ts";
import { problemOf } from "../weights/problem.ts";
import type { WeightLike } from "../weights/weight.ts";
import { readWeightSet } from "../weights/weight_set.ts";
import { Encoding } from "./encoding.ts";
import type { SolveOptions } from "./solve.ts";

/**
 * A formula in DIMACS that is satisfiable exactly when the graph has a proper weighting. It breaks no
 * symmetry, so any solver's proof is a proof about the graph. Its comments say which variables hold
 * the weights. The limit is four million clauses.
 *
 * @example
 * ```ts
 * import { cycle, formatCnf } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(formatCnf(cycle(6), [1, 2]).includes("\np cnf "));
 * ```
 */
export function formatCnf(
  graph: Graph,
  weights: Iterable<WeightLike>,
  options: Pick<SolveOptions, "fixed"> = {},
): string {
  checkGraph(graph, "formatCnf");
  const set = readWeightSet(weights, "formatCnf");
  checkOptions(options, "formatCnf", ["fixed"]);
  const encoding = new Encoding(problemOf(graph, set, set.readFixed(graph, options.fixed ?? [])));
  const lines: string[] = [];
  encoding.write((clause) => lines.push([...clause, 0].join(" ")));
  const ranks = encoding.ranked.map((_, rank) => rank).slice(1);
  const list = JSON.stringify(encoding.ranked.map((i) => set.weights[i]));
  const variablesOf = (e: number) => ranks.map((rank) => encoding.edgeVariable(e, rank)).join(" ");
  return [
    `c Satisfiable exactly when the graph has a proper weighting from the list ${list}.`,
    "c If k of an edge's variables are true, it has the weight at index k of that list.",
    ...graph.edges().map((edge, e) => `c edge ${JSON.stringify(edge)}: ${variablesOf(e)}`),
    `p cnf ${encoding.variables} ${lines.length}`,
    ...lines,
    "",
  ].join("\n");
}
