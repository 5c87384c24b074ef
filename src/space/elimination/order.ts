// Two heuristics for an elimination order, and so for a tree decomposition of small width. Minimum
// degree (as in NetworkX's treewidth_min_degree) suits what is like a tree, and a breadth-first
// sweep suits grids and small dense graphs. For bounded width both take about linear time. Each
// generator yields the work that it has done.

import { levelsOf } from "../../graph/invariants.ts";
import { inner } from "../../support/inner.ts";
import type { Problem } from "../../weights/problem.ts";
import { TooWide } from "./budget.ts";
import { Decomposition } from "./decomposition.ts";

/** The work of adding an item or forgetting a vertex. */
const STEP = 200;
const STEPS_A_YIELD = 1024;
/** Up to this degree, forgetting a vertex makes no other's degree greater. */
const SAFE_DEGREE = 2;
/** A vertex of more edges has a large table, which would weigh on every later join. */
const HUB = 16;

/** By degree, but a hub waits for all others of a safe degree. */
function rankOf(degree: number, isHub: boolean): number {
  return isHub || degree > SAFE_DEGREE ? degree + SAFE_DEGREE + 1 : degree;
}

function* started(problem: Problem): Generator<number, Decomposition> {
  const decomposition = new Decomposition(problem);
  for (let item = 0; item < problem.itemCount; item++) {
    decomposition.addItem(item);
    if (item % STEPS_A_YIELD === 0) yield STEP * Math.min(item, STEPS_A_YIELD);
  }
  return decomposition;
}

/** Among vertices of equal rank the last one touched goes first, so that a long path repeats its tables. */
function* forgetByDegree(decomposition: Decomposition, most = Infinity): Generator<number, void> {
  const { incidence } = decomposition.problem.graph[inner];
  const stacks: number[][] = [];
  const filedUnder = new Int32Array(decomposition.isForgotten.length);
  let least = 0;
  const file = (v: number): void => {
    const rank = rankOf(decomposition.degreeOf(v), incidence.size(v) > HUB);
    filedUnder[v] = rank;
    stacks[rank] ??= [];
    stacks[rank].push(v);
    least = Math.min(least, rank);
  };
  for (let v = 0; v < filedUnder.length; v++) {
    if (!decomposition.isForgotten[v]) file(v);
    if (v % STEPS_A_YIELD === 0) yield 0;
  }
  let steps = 0;
  while (least <= Math.min(rankOf(most, true), stacks.length)) {
    const v = stacks[least]?.pop();
    if (v === undefined) least++;
    if (v === undefined || decomposition.isForgotten[v] || filedUnder[v] !== least) continue;
    const bag = decomposition.forget(v);
    bag.forEach(file);
    steps++;
    if (bag.length > SAFE_DEGREE) yield STEP * bag.length;
    if (steps % STEPS_A_YIELD === 0) yield STEP * STEPS_A_YIELD;
  }
}

/**
 * Starts at a vertex far from the first, and always forgets the vertex of the present bag that
 * leaves the smallest bag.
 */
function* sweep(decomposition: Decomposition): Generator<number, void> {
  const level = levelsOf(decomposition.problem.graph[inner]);
  const open = level.keys().filter((v) => !decomposition.isForgotten[v]).toArray();
  for (const first of open.sort((u, v) => level[v] - level[u])) {
    let bag = decomposition.isForgotten[first] ? [] : [first];
    while (bag.length > 0) {
      const degrees = bag.map((v) => decomposition.degreeOf(v));
      const least = degrees.reduce((x, y) => Math.min(x, y));
      bag = decomposition.forget(bag[degrees.indexOf(least)]);
      yield STEP * degrees.length;
    }
  }
}

/** The decomposition whose estimated cost is the lower. */
export function* decompositionOf(problem: Problem): Generator<number, Decomposition> {
  const decompositions: Decomposition[] = [];
  let refusal: TooWide | undefined;
  for (const finish of [sweep, forgetByDegree]) {
    try {
      const decomposition = yield* started(problem);
      yield* forgetByDegree(decomposition, SAFE_DEGREE);
      if (!decomposition.isForgotten.includes(0)) return decomposition;
      yield* finish(decomposition);
      decompositions.push(decomposition);
    } catch (error) {
      if (!(error instanceof TooWide)) throw error;
      refusal = error;
    }
  }
  if (decompositions.length === 0) throw refusal;
  return decompositions.sort((x, y) => x.cost - y.cost)[0];
}
