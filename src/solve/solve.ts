import type { Graph } from "../graph/graph.ts";
import { awaited } from "../support/guards.ts";
import { Problem } from "../weights/problem.ts";
import { QUESTION_OPTIONS, type QuestionOptions, readProblem } from "../weights/read_problem.ts";
import type { WeightLike } from "../weights/weight.ts";
import { coreIn, shrunk, uncolorableOr } from "./core.ts";
import { checkedWeighting, decideGraph, findQuickly } from "./decide.ts";
import { Effort, SEARCH_OPTIONS, type SearchOptions } from "./effort.ts";
import { Solution } from "./solution.ts";

/** Options of {@link solve}. */
export interface SolveOptions extends SearchOptions, QuestionOptions {}

const OPTIONS = { ...QUESTION_OPTIONS, ...SEARCH_OPTIONS };

async function search(problem: Problem, effort: Effort): Promise<Solution> {
  const found = await decideGraph(problem, effort);
  if (!(found instanceof Problem)) return new Solution(problem, checkedWeighting(problem, found));
  const failing = await uncolorableOr(problem, found, effort);
  return new Solution(problem, coreIn(problem.graph, failing, await shrunk(failing, effort)));
}

async function answer(args: unknown[]): Promise<Solution> {
  const { problem, options } = readProblem<SolveOptions>("solve", args, OPTIONS);
  const effort = new Effort(options);
  const quick = effort.isOver ? undefined : findQuickly(problem, effort.seed);
  if (quick) return new Solution(problem, checkedWeighting(problem, quick));
  return await effort.run(() => search(problem, effort));
}

/**
 * Decides whether any simple graph has a proper weighting from 1 to 1,000 weights. The answer holds such
 * a weighting, or a core: pairs of vertices that cannot all be told apart. The options `by`, `between`,
 * `edgeColoring`, `totalColoring` and `modulus` set another rule than sums of neighbours. A tree with two weights takes linear time.
 * Otherwise it counts, and then runs two local searches, elimination and the SAT solver CaDiCaL in turn; some graphs take
 * exponential time. A time limit or a stop is an error that says "undecided".
 *
 * @example
 * ```ts
 * import { cycle, solve } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await solve(cycle(6), [1, 2])).core?.length, 3);
 * assertEquals((await solve(cycle(6), [1, 2, 3])).weightable, true);
 * assertEquals((await solve(cycle(6), [1, 2], { vertexWeights: [1, 2] })).weightable, true);
 * assertEquals((await solve(cycle(5), [1, 2, 3], { by: "colorDegree" })).weightable, false);
 * ```
 */
export function solve(
  graph: Graph,
  weights: Iterable<WeightLike>,
  options?: SolveOptions,
): Promise<Solution>;
/** The same, for two weights. */
export function solve(
  graph: Graph,
  a: WeightLike,
  b: WeightLike,
  options?: SolveOptions,
): Promise<Solution>;
export function solve(...args: unknown[]): Promise<Solution> {
  return awaited(answer(args), "solve");
}
