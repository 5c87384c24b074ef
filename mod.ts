/**
 * Proper {a,b}-edge-weightings of trees, after Péter Madarasi's paper of that name. Decides in
 * linear time whether a tree has one, constructs it or shows why there is none, and draws the
 * answer.
 *
 * @example
 * ```ts
 * import { classify, path, verify } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * const result = classify(path(6), 0, 1);
 * assert(!result.weightable && verify(result).valid);
 * ```
 *
 * @module
 */

import "./src/notebook/setup.ts";

// The answer for a tree
export { classify } from "./src/classify/classify.ts";
export type {
  Obstructed,
  Obstruction,
  Reason,
  Result,
  ResultBase,
  ResultJSON,
  Weightable,
} from "./src/classify/result.ts";
export { type Verification, verify } from "./src/verify/verify.ts";

// Any graph, any weights
export { solve, type SolveOptions } from "./src/solve/solve.ts";
export { failingPairs } from "./src/solve/failing_pairs.ts";
export { leastK, type LeastKOptions } from "./src/solve/least_k/least_k.ts";
export { LeastK, type LeastKJSON } from "./src/solve/least_k/least_k_answer.ts";
export { type CnfOptions, formatCnf } from "./src/solve/sat/cnf.ts";
export { type SearchOptions, UndecidedError } from "./src/solve/effort.ts";
export { Solution, type SolutionJSON } from "./src/solve/solution.ts";

// Trees
export {
  caterpillar,
  completeTree,
  doubleStar,
  path,
  randomTree,
  spider,
  star,
} from "./src/tree/families.ts";
export { canonicalForm, isIsomorphic } from "./src/tree/isomorphism.ts";
export { type Hierarchy, Tree, type TreeJSON } from "./src/tree/tree.ts";

// Graphs
export {
  complete,
  completeBipartite,
  cycle,
  grid,
  hypercube,
  petersen,
  randomGraph,
  wheel,
} from "./src/graph/families.ts";
export { Graph, type GraphJSON, type GraphOptions, type Relabelling } from "./src/graph/graph.ts";
export { type Edge, MAX_ORDER, type Vertex } from "./src/graph/labels.ts";
export type { VertexLike } from "./src/graph/pair_labels.ts";

// Weights
export type { FixedEdge } from "./src/weights/fixed.ts";
export type { Regime } from "./src/weights/pair.ts";
export type { RuleOptions } from "./src/weights/rule.ts";
export { Weight, type WeightLike } from "./src/weights/weight.ts";
export { type WeightedEdge, Weighting } from "./src/weights/weighting.ts";

// The paper's objects
export { type Conflict, findConflict } from "./src/structure/charging.ts";
export { cubicMatching, inFamilyC } from "./src/structure/family_c.ts";
export type { Component, Condition } from "./src/structure/odd_cuts.ts";
export { parityWeighting } from "./src/structure/parity.ts";
export { admissibleSums, attainableSums } from "./src/structure/signing.ts";
export {
  type Arc,
  type ComponentTree,
  type EdgeKind,
  Skeleton,
  skeleton,
} from "./src/structure/skeleton.ts";

// All weightings of one graph
export { countWeightings } from "./src/space/count.ts";
export { extend, weightings } from "./src/space/list.ts";
export { type MinimumOptions, minimumWeighting } from "./src/space/minimum.ts";
export { randomWeighting } from "./src/space/sample.ts";
export type { QuestionOptions, SpaceOptions } from "./src/weights/read_problem.ts";

// Many trees and graphs
export { allGraphs, type AllGraphsOptions } from "./src/explore/lists/all_graphs.ts";
export type { SeedOptions } from "./src/support/random.ts";
export {
  allTrees,
  type AllTreesOptions,
  countTrees,
  type Orders,
} from "./src/explore/lists/all_trees.ts";
export { census, type CensusOptions } from "./src/explore/census/census.ts";
export type { Progress, RunOptions } from "./src/support/monitor.ts";
export type { ListRunOptions } from "./src/explore/running/run.ts";
export { mergeCensuses } from "./src/explore/census/merge.ts";
export type { Census, CensusData } from "./src/explore/census/record.ts";
export { type ExactCensus, exactCensus } from "./src/explore/census/exact_census.ts";
export type { Shard, ShardLike } from "./src/explore/lists/shard.ts";
export { countObstructions } from "./src/explore/obstructions/count_obstructions.ts";
export { obstructions } from "./src/explore/obstructions/obstructions.ts";
export {
  type ObstructionOptions,
  randomObstruction,
} from "./src/explore/obstructions/random_obstruction.ts";

export { LazyList } from "./src/support/lazy_list.ts";

// Your own questions
export { survey } from "./src/explore/survey/survey.ts";
export { findAll, Selection } from "./src/explore/survey/find_all.ts";
export { findCounterexample, Search } from "./src/explore/survey/find_counterexample.ts";
export { mergeSurveys } from "./src/explore/survey/merge.ts";
export { Survey, type SurveyJSON, type SurveyRow } from "./src/explore/survey/record.ts";
export type { SurveyOptions } from "./src/explore/survey/reports.ts";

// Theorems for all orders
export { findExceptions } from "./src/exceptions/find_exceptions.ts";
export { Exceptions, type ExceptionsJSON, type TypeJSON } from "./src/exceptions/exceptions.ts";
export type { Family } from "./src/exceptions/families.ts";
export type { PortJSON } from "./src/exceptions/ports.ts";
export type { ExceptionsOptions } from "./src/exceptions/question.ts";

// Files
export type { Format, ReadOptions } from "./src/formats/input/options.ts";
export { type Input, parseGraph, parseGraphs, parseTree, parseTrees } from "./src/formats/parse.ts";
export { readGraph, readGraphs, readTree, readTrees } from "./src/formats/stream.ts";
export { formatGraph, formatTree, type OutputFormat } from "./src/formats/write.ts";

// Figures
export { Figure, type TikzOptions } from "./src/plot/render/figure.ts";
export type { Highlight } from "./src/plot/figures/highlight.ts";
export type { Layout, Positions } from "./src/plot/figures/placement.ts";
export { plotComponents } from "./src/plot/figures/plot_components.ts";
export { type CountRow, plotCounts } from "./src/plot/figures/plot_counts.ts";
export { type GalleryOptions, plotGallery } from "./src/plot/figures/plot_gallery.ts";
export type { GalleryItem } from "./src/plot/figures/items.ts";
export { plotGraph, plotTree } from "./src/plot/figures/plot_graph.ts";
export { plotLoads } from "./src/plot/figures/plot_loads.ts";
export { plotResult } from "./src/plot/figures/plot_result.ts";
export { plotSkeleton } from "./src/plot/figures/plot_skeleton.ts";
export { plotWeighting, type WeightingPlotOptions } from "./src/plot/figures/plot_weighting.ts";
export type { Spec } from "./src/plot/render/spec.ts";
export type { ChartOptions, PlotOptions } from "./src/plot/figures/graph_figure.ts";

// In a notebook
export { range } from "./src/support/range.ts";
export { help } from "./src/notebook/help/help.ts";
export { Page } from "./src/notebook/page.ts";
export { show } from "./src/notebook/show.ts";
export { Table, table, type TableOptions } from "./src/notebook/table.ts";

// Errors
export { NotATreeError, OddcutError } from "./src/support/errors.ts";
export { FileError } from "./src/formats/input/file_error.ts";
