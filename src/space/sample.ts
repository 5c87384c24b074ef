import type { Graph } from "../graph/graph.ts";
import { Random, SEED_OPTIONS, type SeedOptions } from "../support/random.ts";
import { readProblem, SPACE_OPTIONS, type SpaceOptions } from "../weights/read_problem.ts";
import type { WeightLike } from "../weights/weight.ts";
import type { Weighting } from "../weights/weighting.ts";
import { countsOf } from "./elimination/algebras.ts";
import { eliminate } from "./elimination/eliminate.ts";
import { Trace } from "./elimination/trace.ts";
import { drawOnTree } from "./tree/draw.ts";
import { Programme } from "./tree/programme.ts";

const OPTIONS = { ...SPACE_OPTIONS, ...SEED_OPTIONS };

/**
 * A proper weighting drawn exactly uniformly, or undefined if there is none. Its cost and limits are
 * those of `countWeightings`, except that it keeps every table in memory.
 *
 * @example
 * ```ts
 * import { cycle, randomWeighting } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(randomWeighting(cycle(50), [1, 2, 3], { seed: 7 })?.isProper());
 * ```
 */
export function randomWeighting<G extends Graph>(
  graph: G,
  weights: Iterable<WeightLike>,
  options?: SpaceOptions & SeedOptions,
): Weighting<G> | undefined;
/** The same, for two weights. */
export function randomWeighting<G extends Graph>(
  graph: G,
  a: WeightLike,
  b: WeightLike,
  options?: SpaceOptions & SeedOptions,
): Weighting<G> | undefined;
export function randomWeighting(...args: unknown[]): Weighting<Graph> | undefined {
  const caller = "randomWeighting";
  const { problem, options } = readProblem<SpaceOptions & SeedOptions>(caller, args, OPTIONS);
  const random = new Random(options.seed);
  if (problem.isPairOnTree) return drawOnTree(new Programme(problem), random);
  const circuit = eliminate(problem, caller);
  if (!circuit) return undefined;
  const counts = countsOf(circuit, true, caller);
  const choice = new Trace(circuit).one((node, transitions) =>
    random.weighted(Array.from(transitions, (transition) => counts.ofTransition(node, transition)))
  );
  return problem.weighting(choice);
}
