import { checkGraph, type Graph } from "../graph/graph.ts";
import { awaited } from "../support/awaited.ts";
import { checkOptions } from "../support/checks.ts";
import type { FixedEdge } from "../weights/fixed.ts";
import { problemOf } from "../weights/problem.ts";
import type { WeightLike } from "../weights/weight.ts";
import { readWeightSet } from "../weights/weight_set.ts";
import { coreOf } from "./core.ts";
import { checkedWeighting, decideGraph } from "./decide.ts";
import { Effort, SEARCH_OPTIONS, type SearchOptions } from "./effort.ts";
import { Solution } from "./solution.ts";

/** Options of {@link solve}. */
export interface SolveOptions extends SearchOptions {
  /** Edges whose weights are prescribed, each as `[u, v, weight]`. */
  fixed?: Iterable<FixedEdge>;
}

/**
 * Decides whether any simple graph has a proper weighting from 1 to 8 weights. The answer holds such
 * a weighting, or a core: edges that cannot all be proper. A tree with two weights takes linear time.
 * Otherwise the problem is NP-complete, and a local search takes turns with the SAT solver CaDiCaL. A
 * time limit or a stop is an error that says "undecided".
 *
 * @example
 * ```ts
 * import { cycle, solve } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await solve(cycle(6), [1, 2])).core?.length, 3);
 * assertEquals((await solve(cycle(6), [1, 2, 3])).weightable, true);
 * ```
 */
export function solve(
  graph: Graph,
  weights: Iterable<WeightLike>,
  options: SolveOptions = {},
): Promise<Solution> {
  const run = async (): Promise<Solution> => {
    checkGraph(graph, "solve");
    const set = readWeightSet(weights, "solve");
    checkOptions(options, "solve", [...SEARCH_OPTIONS, "fixed"]);
    const fixed = set.readFixed(graph, options.fixed ?? []);
    const effort = new Effort(options);
    return await effort.run(async () => {
      const found = await decideGraph(graph, set, fixed, effort);
      if (found instanceof Uint8Array) {
        return new Solution(graph, checkedWeighting(graph, set, found, fixed), { set, fixed });
      }
      const { edges, isMinimal } = await coreOf(
        problemOf(found.component, set, found.fixed),
        effort,
      );
      return new Solution(graph, undefined, {
        set,
        fixed,
        core: { edges: edges.map((e) => found.edges[e]), isMinimal },
      });
    });
  };
  return awaited(run(), "solve", [
    "graph",
    "weights",
    "weightable",
    "weighting",
    "core",
    "explanation",
    "toJSON",
  ]);
}
