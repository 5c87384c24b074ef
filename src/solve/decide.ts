// Decides one connected graph: a tree with two weights in linear time, and any other by search.

import { decide } from "../classify/classify.ts";
import { newBytes } from "../graph/arrays.ts";
import { type Graph, graphOf } from "../graph/graph.ts";
import { parts } from "../graph/invariants.ts";
import { Odometer } from "../space/tree/odometer.ts";
import { Programme } from "../space/tree/programme.ts";
import { inner } from "../support/inner.ts";
import { Tree } from "../tree/tree.ts";
import type { FixedEdge } from "../weights/fixed.ts";
import { readPair } from "../weights/pair.ts";
import { type Problem, problemOf } from "../weights/problem.ts";
import type { Weight } from "../weights/weight.ts";
import type { WeightSet } from "../weights/weight_set.ts";
import { Weighting } from "../weights/weighting.ts";
import { type Effort, UndecidedError } from "./effort.ts";
import { TooLarge } from "./encoding.ts";
import { LocalSearch } from "./local_search.ts";
import { SatSearch } from "./sat_search.ts";

/** The work of the first local search for each edge, and the most in one go. */
const FIRST_WORK = 1500;
const SLICE = 2e6;
/** The conflicts of CaDiCaL's first turn, and the most in one go. */
const FIRST_CONFLICTS = 500;
const MOST_CONFLICTS = 20_000;

/** The weight of each edge, or "none". */
export type Outcome = Uint8Array | "none";

function decideTree(tree: Tree, [a, b]: readonly Weight[], fixed: Int8Array | undefined): Outcome {
  const rooted = tree[inner];
  const given: FixedEdge[] = [];
  fixed?.forEach((index, e) => index >= 0 && given.push([...rooted.edgeAt(e), index ? b : a]));
  const pair = readPair(a, b);
  const extended = given.length > 0 &&
    new Odometer(new Programme(tree, a, b, given)).run().next().value;
  const choice = given.length > 0 ? extended?.[inner].choice : decide(tree, pair).construct?.();
  const palette = extended ? extended[inner].palette : pair.palette;
  return choice
    ? newBytes(tree.size).map((_, e) => Number(palette[choice[rooted.slotOf(e)]] === b))
    : "none";
}

/** What settles most small graphs with no wait: a weighting, or else undefined. */
export function findQuickly(graph: Graph, weights: WeightSet): Uint8Array | undefined {
  const search = new LocalSearch(problemOf(graph, weights), 1);
  return search.run(Math.min(FIRST_WORK * graph.size, SLICE)) ? search.choice : undefined;
}

/** The two searches take turns, on budgets that double. The budgets count work, so a seed fixes the answer. */
async function decideConnected(
  graph: Graph,
  weights: WeightSet,
  fixed: Int8Array | undefined,
  effort: Effort,
): Promise<Outcome> {
  if (graph instanceof Tree && weights.weights.length === 2) {
    return decideTree(graph, weights.weights, fixed);
  }
  const problem = problemOf(graph, weights, fixed);
  const local = new LocalSearch(problem, effort.seed);
  let sat: SatSearch | undefined;
  try {
    for (let scale = 1;; scale *= 2) {
      for (let work = scale * FIRST_WORK * Math.max(graph.size, 1); work > 0; work -= SLICE) {
        if (local.run(Math.min(work, SLICE))) return local.choice;
        await effort.check("Searching for a weighting");
      }
      sat ??= await openUnlessTooLarge(problem, effort, scale);
      for (
        let conflicts = scale * FIRST_CONFLICTS;
        sat && conflicts > 0;
        conflicts -= MOST_CONFLICTS
      ) {
        const outcome = sat.run(Math.min(conflicts, MOST_CONFLICTS));
        if (outcome) return outcome;
        await effort.check("Searching for a weighting or a proof");
      }
    }
  } finally {
    sat?.solver.close();
  }
}

/** With no complete search to be had, the local one gets a few more turns. */
async function openUnlessTooLarge(
  problem: Problem,
  effort: Effort,
  scale: number,
): Promise<SatSearch | undefined> {
  try {
    return await SatSearch.open(problem, effort);
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    if (scale * FIRST_WORK * problem.graph.size < 10 * SLICE) return undefined;
    throw new UndecidedError(
      `The question is undecided: a local search found no weighting, and a proof is out of reach. ${error.message}`,
    );
  }
}

/** A component with no weighting, with the edge of the whole graph that each of its edges is. */
export interface Failure {
  component: Graph;
  edges: Int32Array;
  fixed: Int8Array | undefined;
}

/** Decides by components, the smallest first, since one without a weighting settles it. */
export async function decideGraph(
  graph: Graph,
  weights: WeightSet,
  fixed: Int8Array | undefined,
  effort: Effort,
): Promise<Uint8Array | Failure> {
  const choice = new Uint8Array(graph.size);
  const own = graph.isTree()
    ? [{ component: graph, edges: new Int32Array(graph.size).map((_, e) => e) }]
    : parts(graph[inner]).filter(({ edges }) => edges.length > 0).map(({ list, edges }) => ({
      component: graphOf(list),
      edges,
    })).toArray();
  for (const { component, edges } of own.sort((x, y) => x.edges.length - y.edges.length)) {
    const ownFixed = fixed && Int8Array.from(edges, (e) => fixed[e]);
    const outcome = await decideConnected(component, weights, ownFixed, effort);
    if (outcome === "none") return { component, edges, fixed: ownFixed };
    for (let i = 0; i < edges.length; i++) choice[edges[i]] = outcome[i];
    await effort.check("Going through the components");
  }
  return choice;
}

/** The weighting that a search found. It is checked in exact arithmetic, whatever found it. */
export function checkedWeighting(
  graph: Graph,
  { weights }: WeightSet,
  choice: Uint8Array,
  fixed?: Int8Array,
): Weighting<Graph> {
  const indexed = graph[inner];
  const bySlot = newBytes(graph.size + 1);
  for (let e = 0; e < choice.length; e++) bySlot[indexed.slotOf(e)] = choice[e];
  const weighting = new Weighting(graph, weights, bySlot);
  if (weighting.isProper() && !fixed?.some((index, e) => index >= 0 && index !== choice[e])) {
    return weighting;
  }
  throw new Error("The search gave a weighting that is not proper.");
}
