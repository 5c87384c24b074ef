import { newInts } from "../graph/arrays.ts";
import { checkGraph, type Graph } from "../graph/graph.ts";
import type { IndexedGraph } from "../graph/indexed_graph.ts";
import { awaited } from "../support/guards.ts";
import { inner } from "../support/inner.ts";
import { readOptions } from "../support/options.ts";
import { rational } from "../weights/exact/rational.ts";
import { type Choices, Problem } from "../weights/problem.ts";
import type { WeightLike } from "../weights/weight.ts";
import { readWeightSet } from "../weights/weight_set.ts";
import { checkedWeighting, decideGraph } from "./decide.ts";
import { Effort, SEARCH_OPTIONS, type SearchOptions } from "./effort.ts";

/** The ratio of two integers as coprime [p, q] with |p| ≤ q, whichever comes first. */
function ratioOf(x: number, y: number): [p: number, q: number] {
  const isXFirst = Math.abs(x) < Math.abs(y) || (x === -y && x < 0);
  const [small, large] = isXFirst ? [x, y] : [y, x];
  const { num, den } = rational(BigInt(small), BigInt(large));
  return [Number(num), Number(den)];
}

/**
 * The ratios at which a weighting that is proper for an irrational ratio fails, whichever of its two
 * weights is which. The sums at the ends of an edge differ by xa + yb, which is 0 for a : b = y : -x.
 */
function doubtfulRatios({ ends, order }: IndexedGraph, choice: Choices): [number, number][] {
  const counts = [newInts(order), newInts(order)];
  for (let end = 0; end < ends.length; end++) counts[choice[end >> 1]][ends[end]]++;
  // The ratios a : b under which some edge is improper.
  const fatal = new Map<string, [number, number]>();
  for (let end = 0; end < ends.length; end += 2) {
    const [x, y] = counts.map((count) => count[ends[end]] - count[ends[end + 1]]);
    fatal.set(keyOf(y, -x), [y, -x]);
  }
  const bothWays = [...fatal.values()].filter(([a, b]) => a !== b && fatal.has(keyOf(b, a)));
  const doubtful = new Map(bothWays.map(([a, b]) => [String(ratioOf(a, b)), ratioOf(a, b)]));
  return [...doubtful.values()].sort(([p, q], [r, s]) => p * s - r * q);
}

/** The same text for equal ratios. */
function keyOf(a: number, b: number): string {
  return b === 0 ? "infinite" : String(a / b + 0);
}

/**
 * Theorem 1 for one graph: all pairs of real weights for which it has no proper weighting. Only the
 * ratio matters. The answer is "all", or the coprime pairs [p, q] with |p| ≤ q, by increasing p/q.
 *
 * @example
 * ```ts
 * import { cycle, failingPairs, path } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await failingPairs(path(6)), [[0, 1]]);
 * assertEquals(await failingPairs(cycle(5)), "all");
 * ```
 */
export function failingPairs(
  graph: Graph,
  options: SearchOptions = {},
): Promise<"all" | [p: number, q: number][]> {
  const run = async (): Promise<"all" | [number, number][]> => {
    checkGraph(graph, "failingPairs");
    options = readOptions("failingPairs", arguments, 1, SEARCH_OPTIONS, "options or an index");
    const effort = new Effort(options);
    const failing: [number, number][] = [];
    const weightingFor = async (pair: WeightLike[]) => {
      const problem = new Problem(graph, readWeightSet(pair, "failingPairs"));
      const found = await decideGraph(problem, effort);
      if (found instanceof Problem) return undefined;
      // This throws unless the weighting is proper.
      checkedWeighting(problem, found);
      return found;
    };
    return await effort.run(async () => {
      // Sums that are equal for an irrational ratio are equal for every ratio.
      const generic = await weightingFor([1, "sqrt(2)"]);
      if (!generic) return "all";
      for (const pair of doubtfulRatios(graph[inner], generic)) {
        if (!await weightingFor(pair)) failing.push(pair);
      }
      return failing;
    });
  };
  return awaited(run(), "failingPairs");
}
