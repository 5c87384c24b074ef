import type { Graph, GraphJSON } from "../graph/graph.ts";
import type { Edge, Vertex } from "../graph/labels.ts";
import { inner } from "../support/inner.ts";
import { counted, listed, showEdge, vertexCount } from "../support/words.ts";
import type { Weight } from "../weights/weight.ts";
import type { WeightSet } from "../weights/weight_set.ts";
import type { Weighting } from "../weights/weighting.ts";
import type { Core } from "./core.ts";

/** A solution as JSON. Weights are exact strings. */
export interface SolutionJSON {
  /** Names the kind of file. */
  format: "oddcut-solution";
  /** The version of that format. */
  version: 1;
  /** The weights allowed. */
  weights: string[];
  /** The edges whose weights were prescribed. */
  fixed: { u: Vertex; v: Vertex; weight: string }[];
  /** The verdict. */
  weightable: boolean;
  /** The answer in words. */
  explanation: string;
  /** The graph. */
  graph: GraphJSON;
  /** The evidence for a weightable graph. */
  weighting?: { u: Vertex; v: Vertex; weight: string }[];
  /** The evidence for any other. */
  core?: Edge[];
}

/**
 * The parts of a solution, by edge.
 * @internal
 */
export interface Evidence {
  /** The weights allowed. */
  set: WeightSet;
  /** The weight that each edge must have, or -1. */
  fixed: Int8Array;
  /** The core, if there is no weighting. */
  core?: Core;
}

/** The answer of {@link solve}, with its evidence. `verify` checks it, and `JSON.stringify` saves it. */
export class Solution {
  /** The graph that was asked about. */
  readonly graph: Graph;
  /** The weights allowed. */
  readonly weights: Weight[];
  /** The verdict. */
  readonly weightable: boolean;
  /** A proper weighting, if there is one. */
  readonly weighting: Weighting<Graph> | undefined;
  /** If there is none: edges that cannot all be proper, however the whole graph is weighted. */
  declare readonly core: Edge[] | undefined;
  /** The answer in a few sentences. */
  readonly explanation: string;
  #evidence: Evidence;

  /** @internal */
  constructor(graph: Graph, weighting: Weighting<Graph> | undefined, evidence: Evidence) {
    this.graph = graph;
    this.weights = [...evidence.set.weights];
    this.weightable = weighting !== undefined;
    this.weighting = weighting;
    this.#evidence = evidence;
    // Each read gives a fresh list, so that changing one leaves the solution whole.
    Object.defineProperty(this, "core", {
      enumerable: true,
      get: () => evidence.core?.edges.map((e) => graph[inner].edgeAt(e)),
    });
    this.explanation = explanationOf(graph, evidence);
  }

  /** The whole solution in a versioned form that `verify` takes. */
  toJSON(): SolutionJSON {
    const { graph, weightable, explanation, weighting, core } = this;
    const weights = this.#evidence.set.weights.map(String);
    const { fixed } = this.#evidence;
    const fixedEdges = graph.edges().flatMap(([u, v], e) =>
      fixed[e] < 0 ? [] : [{ u, v, weight: weights[fixed[e]] }]
    );
    const edges = weighting?.edges().map(({ u, v, weight }) => ({ u, v, weight: String(weight) }));
    return {
      format: "oddcut-solution",
      version: 1,
      weights,
      fixed: fixedEdges,
      weightable,
      explanation,
      graph: graph.toJSON(),
      ...(edges ? { weighting: edges } : { core }),
    };
  }

  /** @internal */
  get [inner](): Evidence {
    return this.#evidence;
  }
}

/** The verdict in one line. */
export function verdictOf({ set, fixed, core }: Evidence): string {
  const count = fixed.filter((index) => index >= 0).length;
  const condition = count > 0 ? ` that keeps the ${counted(count, "fixed edge")}` : "";
  return `${core ? "No" : "Has a"} proper ${set}-edge-weighting${condition}`;
}

function explanationOf(graph: Graph, evidence: Evidence): string {
  const { core } = evidence;
  const noun = graph.isTree() ? "tree" : "graph";
  const kind = `This ${noun} of ${vertexCount(graph.order)} and ${counted(graph.size, "edge")}`;
  const verdict = `${kind} ${verdictOf(evidence).replace(/^No/, "has no").replace(/^Has/, "has")}.`;
  if (!core) return `${verdict} The sums of the one found were compared exactly.`;
  const names = listed(core.edges, (e) => showEdge(graph[inner].edgeAt(e)), 6);
  if (core.edges.length === 1) {
    return `${verdict} Under every weighting the edge ${names} is improper.`;
  }
  const size = core.isMinimal
    ? "No edge can be left out of this core."
    : "A smaller core may exist.";
  const edges = counted(core.edges.length, "edge");
  return `${verdict} Under every weighting one of these ${edges} is improper: ${names}. ${size}`;
}
