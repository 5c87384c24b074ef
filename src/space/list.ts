import { checkGraph, type Graph } from "../graph/graph.ts";
import { readArguments } from "../support/arguments.ts";
import { checkOptions, isIterable } from "../support/checks.ts";
import { type LazyList, lazyList } from "../support/lazy_list.ts";
import type { FixedEdge } from "../weights/fixed.ts";
import type { Problem } from "../weights/problem.ts";
import { problemWith, readProblem, type SpaceOptions } from "../weights/read_problem.ts";
import { RULE_OPTIONS } from "../weights/rule.ts";
import type { WeightLike } from "../weights/weight.ts";
import { countWithWeights, weightsIn } from "../weights/weight_set.ts";
import type { Weighting } from "../weights/weighting.ts";
import { eliminate } from "./elimination/eliminate.ts";
import { Trace } from "./elimination/trace.ts";
import { Odometer } from "./tree/odometer.ts";
import { Programme } from "./tree/programme.ts";

/** Makes the tables now, and gives a function that starts a pass over the weightings. */
function listerOf(problem: Problem, caller: string): () => Generator<Weighting<Graph>> {
  if (problem.isPairOnTree) {
    const programme = new Programme(problem);
    return () => new Odometer(programme).run();
  }
  const circuit = eliminate(problem, caller);
  return function* () {
    for (const choice of circuit ? new Trace(circuit).all() : []) yield problem.weighting(choice);
  };
}

/** After its weights, `extend` takes the fixed edges and then other options, or the options alone. */
function optionsOfExtend(args: unknown[]): SpaceOptions {
  const count = countWithWeights(args);
  const fixed = args[count];
  if (fixed !== undefined && !isIterable(fixed)) {
    return readArguments("extend", args, count, "options");
  }
  const others = readArguments<SpaceOptions>("extend", args, count + 1, "options");
  checkOptions(others, "extend", ["vertexWeights", "by"], RULE_OPTIONS);
  return { ...others, fixed } as SpaceOptions;
}

/**
 * A proper weighting that keeps the fixed edges, or undefined if there is none: the extension problem of
 * Madarasi and Simon. A tree with two weights takes linear time. Otherwise its reach is that of
 * `countWeightings`.
 *
 * @example
 * ```ts
 * import { cycle, extend, path } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(String(extend(path(4), 1, 2, [[0, 1, 2]])?.weight(2, 3)), "1");
 * assertEquals(extend(cycle(3), [1, 2, 3], [[0, 1, 2], [1, 2, 2]]), undefined);
 * ```
 */
export function extend<G extends Graph>(
  graph: G,
  weights: Iterable<WeightLike>,
  fixed?: Iterable<FixedEdge> | SpaceOptions,
  options?: Omit<SpaceOptions, "fixed">,
): Weighting<G> | undefined;
/** The same, for two weights. */
export function extend<G extends Graph>(
  graph: G,
  a: WeightLike,
  b: WeightLike,
  fixed?: Iterable<FixedEdge> | SpaceOptions,
  options?: Omit<SpaceOptions, "fixed">,
): Weighting<G> | undefined;
export function extend(...args: unknown[]): Weighting<Graph> | undefined {
  const [graph] = args;
  checkGraph(graph, "extend");
  const weights = weightsIn("extend", args);
  const problem = problemWith("extend", graph, weights, optionsOfExtend(args));
  return listerOf(problem, "extend")().next().value;
}

/**
 * Each proper weighting once, lazily. There are no dead ends, so each takes linear time. Its reach is
 * that of `extend`.
 *
 * @example
 * ```ts
 * import { cycle, weightings } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...weightings(cycle(3), [1, 2, 3])].length, 6);
 * ```
 */
export function weightings<G extends Graph>(
  graph: G,
  weights: Iterable<WeightLike>,
  options?: SpaceOptions,
): LazyList<Weighting<G>>;
/** The same, for two weights. */
export function weightings<G extends Graph>(
  graph: G,
  a: WeightLike,
  b: WeightLike,
  options?: SpaceOptions,
): LazyList<Weighting<G>>;
export function weightings(...args: unknown[]): LazyList<Weighting<Graph>> {
  const { problem } = readProblem("weightings", args);
  return lazyList(listerOf(problem, "weightings"));
}
