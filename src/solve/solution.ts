import type { Graph, GraphJSON } from "../graph/graph.ts";
import type { Edge, Vertex } from "../graph/labels.ts";
import { inner } from "../support/inner.ts";
import { presenter } from "../support/presenter.ts";
import { counted, listed, showEdge, vertexCount } from "../support/words.ts";
import type { Problem } from "../weights/problem.ts";
import type { RuleOptions } from "../weights/rule.ts";
import type { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import type { Core } from "./core.ts";

/** An explanation names so many pairs of a core. */
const NAMED_PAIRS = 6;

/** A solution as JSON. Weights are exact strings. */
export interface SolutionJSON {
  /** Names the kind of file. */
  format: "oddcut-solution";
  /** The version of that format: 4 for a total colouring or over 30 weights, 3 for any other rule, 2 for lists or weights on vertices, and otherwise 1. */
  version: 1 | 2 | 3 | 4;
  /** The rule, unless it is that of the sums of neighbours. */
  rule?: RuleOptions;
  /** The weights allowed on edges. */
  weights: string[];
  /** The weights allowed on vertices, for a total weighting. */
  vertexWeights?: string[];
  /** The edges whose weights were prescribed. */
  fixed: { u: Vertex; v: Vertex; weight: string }[];
  /** The edges that had lists of two weights or more. */
  lists?: { u: Vertex; v: Vertex; weights: string[] }[];
  /** The verdict. */
  weightable: boolean;
  /** The answer in words. */
  explanation: string;
  /** The graph. */
  graph: GraphJSON;
  /** The evidence for a weightable graph. */
  weighting?: { u: Vertex; v: Vertex; weight: string }[];
  /** The rest of that evidence, for a total weighting. */
  vertexWeighting?: { vertex: Vertex; weight: string }[];
  /** The evidence for any other. */
  core?: Edge[];
}

/** The parts of a solution, by edge. */
export interface Evidence {
  problem: Problem;
  /** The core, if there is no weighting. */
  core?: Core;
}

/** The answer of {@link solve}, with its evidence. `verify` checks it, and `save` keeps it. */
export class Solution {
  /** The graph that was asked about. */
  readonly graph: Graph;
  /** The weights allowed on edges. */
  readonly weights: Weight[];
  /** The verdict. */
  readonly weightable: boolean;
  /** A proper weighting, if there is one. */
  readonly weighting: Weighting<Graph> | undefined;
  /** If there is none: pairs that cannot all be told apart, however the whole graph is weighted. They are edges, unless all
   * vertices must differ. It is empty where no edge colouring exists. */
  readonly core: Edge[] | undefined;
  /** The answer in a few sentences. */
  readonly explanation: string;
  #evidence: Evidence;

  /** @internal */
  constructor(problem: Problem, found: Weighting<Graph> | Core) {
    const { graph } = problem;
    const core = found instanceof Weighting ? undefined : found;
    this.graph = graph;
    this.weights = [...problem.weights.weights];
    this.weightable = !core;
    this.weighting = found instanceof Weighting ? found : undefined;
    this.#evidence = { problem, core };
    // Each read gives a fresh list, so that changing one leaves the solution whole.
    if (core) Object.defineProperty(this, "core", { get: () => pairsOf(graph, core) });
    this.explanation = explanationOf(this.#evidence);
  }

  /** Writes it as `.json` for `verify`, its figure as `.svg`, `.pdf`, `.png` or `.tikz`, or its evidence as a table in `.csv` or `.tex`. */
  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  /** The whole solution in a versioned form that `verify` takes. */
  toJSON(): SolutionJSON {
    const { graph, weightable, explanation, weighting, core } = this;
    const { problem } = this.#evidence;
    const { lists, vertexWeights, rule } = problem;
    const weights = problem.weights.weights.map(String);
    const named = graph.edges().flatMap(([u, v], e) =>
      lists?.byEdge[e] ? [{ u, v, weights: lists.byEdge[e].map((choice) => weights[choice]) }] : []
    );
    const fixed = named.filter(({ weights }) => weights.length === 1);
    const plainVersion = vertexWeights || lists?.hasList ? 2 : 1;
    return {
      format: "oddcut-solution",
      version: needsLatestFormat(problem) ? 4 : rule.isPlain ? plainVersion : 3,
      ...(!rule.isPlain && { rule: rule.toJSON() }),
      weights,
      ...(vertexWeights && { vertexWeights: vertexWeights.weights.map(String) }),
      fixed: fixed.map(({ u, v, weights: [weight] }) => ({ u, v, weight })),
      ...(lists?.hasList && { lists: named.filter(({ weights }) => weights.length > 1) }),
      weightable,
      explanation,
      graph: graph.toJSON(),
      ...(weighting ? storedWeighting(weighting) : { core }),
    };
  }

  /** @internal */
  get [inner](): Evidence {
    return this.#evidence;
  }
}

/** Whether the question is past what the earlier versions of the formats hold. */
export function needsLatestFormat({ rule, weights, vertexWeights = weights }: Problem): boolean {
  return rule.totalColoring || Math.max(weights.choices.length, vertexWeights.choices.length) > 30;
}

function storedWeighting(
  found: Weighting<Graph>,
): Pick<SolutionJSON, "weighting" | "vertexWeighting"> {
  const weighting = found.edges().map(({ u, v, weight }) => ({ u, v, weight: String(weight) }));
  if (!found[inner].own) return { weighting };
  const entryOf = (vertex: Vertex) => ({ vertex, weight: String(found.vertexWeight(vertex)) });
  return { weighting, vertexWeighting: found.graph.vertices().map(entryOf) };
}

/** The first pairs of a core, by their labels. */
function pairsOf(graph: Graph, { ends }: Core, most = Infinity): Edge[] {
  const { labels } = graph[inner];
  const length = Math.min(ends.length / 2, most);
  return Array.from({ length }, (_, p) => [labels.at(ends[2 * p]), labels.at(ends[2 * p + 1])]);
}

export function kindOf(
  { weights, vertexWeights, rule }: Pick<Problem, "weights" | "vertexWeights" | "rule">,
): string {
  const weighting = vertexWeights
    ? `total weighting with ${weights} on edges and ${vertexWeights} on vertices`
    : `${weights}-edge-weighting`;
  if (rule.isPlain) return `proper ${weighting}`;
  const isIrregular = rule.by === "colorDegree" && !rule.edgeColoring;
  return isIrregular
    ? `locally irregular colouring with ${weights}`
    : `${weighting} in which ${rule.demand}`;
}

/** What was sought, in words. */
export function goalOf(problem: Problem): string {
  const { lists, rule } = problem;
  const kind = kindOf(problem);
  if (!lists) return kind;
  const count = lists.byEdge.filter(Boolean).length;
  const kept = lists.hasList
    ? `to the lists on ${counted(count, "edge")}`
    : `the ${counted(count, "fixed edge")}`;
  return `${kind}${rule.isPlain ? "" : ", and"} that keeps ${kept}`;
}

/** The verdict in one line. */
export function verdictOf({ problem, core }: Evidence): string {
  return `${core ? "No" : "Has a"} ${goalOf(problem)}`;
}

/** Such as "tree of 4 vertices and 3 edges". */
export function sizeInWords(graph: Graph): string {
  const noun = graph.isTree() ? "tree" : "graph";
  return `${noun} of ${vertexCount(graph.order)} and ${counted(graph.size, "edge")}`;
}

function explanationOf({ problem, core }: Evidence): string {
  const verdict = `This ${sizeInWords(problem.graph)} has ${core ? "no" : "a"} ${goalOf(problem)}.`;
  const { rule } = problem;
  const check = rule.isPlain
    ? "The sums of the one found were compared"
    : "The one found was checked";
  if (!core) return `${verdict} ${check} exactly.`;
  const count = core.ends.length / 2;
  if (count === 0) {
    const lack = rule.totalColoring
      ? "is even a total colouring"
      : "even gives different weights to all edges that meet";
    return `${verdict} No weighting ${lack}.`;
  }
  const names = listed(pairsOf(problem.graph, core, NAMED_PAIRS), showEdge, NAMED_PAIRS, count);
  const [pair, fault] = rule.between === "all"
    ? ["pair", "is not told apart"]
    : ["edge", "is improper"];
  const always = `Under every ${rule.candidate}`;
  if (count === 1) return `${verdict} ${always} the ${pair} ${names} ${fault}.`;
  const size = core.isMinimal
    ? `No ${pair} can be left out of this core.`
    : "A smaller core may exist.";
  return `${verdict} ${always} one of these ${counted(count, pair)} ${fault}: ${names}. ${size}`;
}
