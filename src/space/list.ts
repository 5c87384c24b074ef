import type { Graph } from "../graph/graph.ts";
import { isIterable } from "../support/checks.ts";
import { type LazyList, lazyList } from "../support/lazy_list.ts";
import { readOptions } from "../support/options.ts";
import type { FixedEdge } from "../weights/fixed.ts";
import type { Problem } from "../weights/problem.ts";
import { readProblem, SPACE_OPTIONS, type SpaceOptions } from "../weights/read_problem.ts";
import type { WeightLike } from "../weights/weight.ts";
import { countWithWeights } from "../weights/weight_set.ts";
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

/** After its weights, `extend` may take the fixed edges before its other options. This makes them one of those. */
function withFixedAsOption(args: unknown[]): unknown[] {
  const count = countWithWeights(args);
  const fixed = args[count];
  if (fixed !== undefined && !isIterable(fixed)) return args;
  const { fixed: _, ...table } = SPACE_OPTIONS;
  const others = readOptions<SpaceOptions>("extend", args, count + 1, table);
  return [...args.slice(0, count), { ...others, fixed }];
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
  const { problem } = readProblem("extend", withFixedAsOption(args));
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
