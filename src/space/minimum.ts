import type { Graph } from "../graph/graph.ts";
import { OddcutError } from "../support/errors.ts";
import type { OptionTable } from "../support/options.ts";
import { shorten } from "../support/words.ts";
import { ascending } from "../weights/coding.ts";
import type { Problem } from "../weights/problem.ts";
import { readProblem, SPACE_OPTIONS, type SpaceOptions } from "../weights/read_problem.ts";
import { Weight, type WeightLike } from "../weights/weight.ts";
import type { Weighting } from "../weights/weighting.ts";
import { leastChoice, leastLargest, leastTotal } from "./elimination/algebras.ts";
import { eliminate } from "./elimination/eliminate.ts";
import type { Algebra } from "./elimination/evaluate.ts";
import { fewestOnTree } from "./tree/fewest.ts";
import { leastLargestOnTree } from "./tree/least_largest.ts";
import { Programme } from "./tree/programme.ts";

/** Options of {@link minimumWeighting}. */
export interface MinimumOptions extends SpaceOptions {
  /** The total weight, which is the default, or the largest sum at a vertex. */
  minimize?: "total" | "maxSum";
  /** In place of `minimize`: a weight to use as seldom as possible. */
  fewest?: WeightLike;
}

const CALLER = "minimumWeighting";
const OPTIONS: OptionTable = { ...SPACE_OPTIONS, minimize: ["total", "maxSum"], fewest: "free" };

type Goal = "total" | "maxSum" | Weight;

function goalOf(
  { weights, vertexWeights, palette, rule }: Problem,
  { minimize, fewest }: MinimumOptions,
): Goal {
  if (minimize === "maxSum" && rule.by === "product") {
    throw new OddcutError(`${CALLER} does not take minimize: "maxSum" with by: "product".`);
  }
  if (fewest === undefined) return minimize ?? "total";
  if (minimize !== undefined) {
    throw new OddcutError(`${CALLER} takes minimize or fewest, but not both.`);
  }
  const weight = Weight.from(fewest);
  if (palette.weights.includes(weight)) return weight;
  const sets = vertexWeights ? `${weights} or ${vertexWeights}` : weights;
  throw new OddcutError(
    `The option fewest is ${shorten(String(weight))}, which is not in ${sets}.`,
  );
}

function algebraOf(problem: Problem, goal: Goal): Algebra<bigint | null> {
  const { palette, graph, itemCount, coding: { shift } } = problem;
  if (goal === "maxSum") {
    const compare = palette.coding(graph.order).comparer();
    return leastLargest((x, y) => compare(x >> shift, y >> shift));
  }
  if (goal !== "total") {
    return leastTotal(palette.weights.map((weight) => BigInt(weight === goal)), ascending);
  }
  const coding = palette.coding(itemCount);
  return leastTotal(coding.values, coding.comparer());
}

/**
 * A proper weighting of least total weight, or undefined if there is none. With options it has the
 * least largest sum instead, or the fewest uses of one weight. In a total weighting the vertices count
 * too. Its reach is that of `countWeightings`, and a tree with two weights takes O(n log n) time.
 *
 * @example
 * ```ts
 * import { complete, minimumWeighting, path } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(String(minimumWeighting(path(4), 1, "sqrt(2)")?.total()), "2 + sqrt(2)");
 * minimumWeighting(complete(5), [1, 2, 3], { minimize: "maxSum" });
 * minimumWeighting(complete(5), [1, 2, 3], { fewest: 3 });
 * ```
 */
export function minimumWeighting<G extends Graph>(
  graph: G,
  weights: Iterable<WeightLike>,
  options?: MinimumOptions,
): Weighting<G> | undefined;
/** The same, for two weights. */
export function minimumWeighting<G extends Graph>(
  graph: G,
  a: WeightLike,
  b: WeightLike,
  options?: MinimumOptions,
): Weighting<G> | undefined;
export function minimumWeighting(...args: unknown[]): Weighting<Graph> | undefined {
  const { problem, options } = readProblem<MinimumOptions>(CALLER, args, OPTIONS);
  const goal = goalOf(problem, options);
  if (problem.isPairOnTree && goal === "maxSum") {
    return leastLargestOnTree(new Programme(problem), problem.weights.coding(problem.graph.order));
  }
  if (problem.isPairOnTree) {
    const [a, b] = problem.weights.weights;
    // The fewest edges of the greater weight make the least total.
    const isSecond = goal === "total" ? b.compare(a) > 0 : goal === b;
    return fewestOnTree(new Programme(problem), Number(isSecond));
  }
  const circuit = eliminate(problem, CALLER, goal === "maxSum");
  return circuit && problem.weighting(leastChoice(circuit, algebraOf(problem, goal), CALLER));
}
