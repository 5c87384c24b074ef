// What a rule demands, as the local search sees it: constraints that are met or violated, each with a penalty.

import { newInts } from "../../graph/arrays.ts";
import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { inner } from "../../support/inner.ts";
import { remembered } from "../../support/remembered.ts";
import { abs, gcd, residue } from "../../weights/exact/rational.ts";
import type { Choices, Problem } from "../../weights/problem.ts";
import { Marked } from "./marked.ts";

/** Far from every power of 2 or 10, so that no usual weights collide. */
const FIRST_MODULUS = 1_019_283_749n;
const COMPARED_WEIGHTS = 8;
/** In place of the second end of an item that is a vertex. */
export const NO_END = -1;

/** The changes that the search weighs in one step. */
export interface Candidates {
  /** Some items at v, but not its edge to `skipped`. */
  around(v: number, skipped: number): void;
  edge(edge: number): void;
  vertex(v: number): void;
}

/** Constraints of one kind. An item has the ends u and w, and changes from one choice to another. */
export abstract class Constraints extends Marked {
  /** How often each has been violated at a local minimum. The marked ones are violated now. */
  readonly penalty: Int32Array;

  constructor(total: number) {
    super(total);
    this.penalty = newInts(total);
  }

  /** Names the changes that might mend a violated constraint. */
  abstract suggest(constraint: number, candidates: Candidates): void;

  /** What a change adds to the penalties of the violated constraints, each counted as one more than it is. */
  abstract cost(item: number, u: number, w: number, from: number, to: number): number;

  /** Follows a change that has been made. */
  abstract follow(u: number, w: number, from: number, to: number): void;
}

/** The two vertices of each pair differ. Sums are kept as residues: where those differ, so do the true sums. */
class DifferentSums extends Constraints {
  #pairs: IndexedGraph;
  #modulus: number;
  #values: Int32Array;
  #sum: Int32Array;

  constructor(problem: Problem, choice: Choices) {
    const { pairs } = problem;
    super(pairs.size);
    const { ends, order, size } = problem.graph[inner];
    const { modulus, residues } = reduced(problem);
    const sum = newInts(order);
    this.#pairs = pairs;
    this.#modulus = modulus;
    this.#values = residues;
    this.#sum = sum;
    for (let item = size; item < problem.itemCount; item++) {
      sum[item - size] = residues[choice[item]];
    }
    for (let end = 0; end < 2 * size; end++) {
      sum[ends[end]] = this.#plus(sum[ends[end]], residues[choice[end >> 1]]);
    }
    for (let p = 0; p < pairs.size; p++) this.#review(p);
  }

  /** An edge between the two moves both their sums alike. */
  suggest(pair: number, candidates: Candidates): void {
    const { ends } = this.#pairs;
    candidates.around(ends[2 * pair], ends[2 * pair + 1]);
    candidates.around(ends[2 * pair + 1], ends[2 * pair]);
  }

  cost(_item: number, u: number, w: number, from: number, to: number): number {
    const shift = this.#values[to] - this.#values[from];
    return this.#costAt(u, w, shift) + (w === NO_END ? 0 : this.#costAt(w, u, shift));
  }

  follow(u: number, w: number, from: number, to: number): void {
    const shift = this.#values[to] - this.#values[from];
    this.#move(u, shift);
    if (w !== NO_END) this.#move(w, shift);
  }

  /** A residue plus a number that is less than the modulus in size. */
  #plus(sum: number, shift: number): number {
    const moved = sum + shift;
    if (moved < 0) return moved + this.#modulus;
    return moved < this.#modulus ? moved : moved - this.#modulus;
  }

  /** The cost at v if its sum moves, and that of `along` with it. */
  #costAt(v: number, along: number, shift: number): number {
    const { ends, incidence: { start, members } } = this.#pairs;
    const { penalty } = this;
    const sum = this.#sum;
    const before = sum[v];
    const after = this.#plus(before, shift);
    let cost = 0;
    for (let at = start[v]; at < start[v + 1]; at++) {
      const end = members[at];
      const other = ends[end ^ 1];
      if (other === along) continue;
      if (sum[other] === after) cost += penalty[end >> 1] + 1;
      if (sum[other] === before) cost -= penalty[end >> 1] + 1;
    }
    return cost;
  }

  #move(v: number, shift: number): void {
    const { start, members } = this.#pairs.incidence;
    this.#sum[v] = this.#plus(this.#sum[v], shift);
    for (let at = start[v]; at < start[v + 1]; at++) this.#review(members[at] >> 1);
  }

  #review(pair: number): void {
    const { ends } = this.#pairs;
    this.set(pair, this.#sum[ends[2 * pair]] === this.#sum[ends[2 * pair + 1]]);
  }
}

/** A constraint for each edge, on the degrees of its two ends in its colour. */
class ColorDegrees extends Constraints {
  #graph: IndexedGraph;
  #colors: number;
  /** At v times the number of colours plus c, the edges of colour c at v. */
  #degree: Int32Array;

  /** In an edge colouring both degrees must be 1, and in a locally irregular one they must differ. */
  constructor(problem: Problem, readonly choice: Choices, readonly isEdgeColoring: boolean) {
    const graph = problem.graph[inner];
    super(graph.size);
    const { ends, order, size } = graph;
    this.#graph = graph;
    this.#colors = problem.weights.weights.length;
    this.#degree = newInts(order * this.#colors);
    for (let end = 0; end < 2 * size; end++) {
      this.#degree[ends[end] * this.#colors + choice[end >> 1]]++;
    }
    for (let edge = 0; edge < size; edge++) this.set(edge, this.#fails(edge, choice[edge]));
  }

  suggest(edge: number, candidates: Candidates): void {
    const { ends } = this.#graph;
    candidates.edge(edge);
    if (this.isEdgeColoring) return;
    candidates.around(ends[2 * edge], ends[2 * edge + 1]);
    candidates.around(ends[2 * edge + 1], ends[2 * edge]);
  }

  cost(edge: number, u: number, w: number, from: number, to: number): number {
    if (w === NO_END) return 0;
    const before = this.#penaltiesNear(edge, from, from, to);
    this.#recolor(u, w, from, to);
    const after = this.#penaltiesNear(edge, to, from, to);
    this.#recolor(u, w, to, from);
    return after - before;
  }

  follow(u: number, w: number, from: number, to: number): void {
    if (w === NO_END) return;
    const { start, members } = this.#graph.incidence;
    this.#recolor(u, w, from, to);
    for (const v of [u, w]) {
      for (let at = start[v]; at < start[v + 1]; at++) {
        const edge = members[at] >> 1;
        this.set(edge, this.#fails(edge, this.choice[edge]));
      }
    }
  }

  #recolor(u: number, w: number, from: number, to: number): void {
    const degree = this.#degree;
    degree[u * this.#colors + from]--;
    degree[w * this.#colors + from]--;
    degree[u * this.#colors + to]++;
    degree[w * this.#colors + to]++;
  }

  /** The violations of an edge in this colour, and of the edges that meet it and have one of two colours. */
  #penaltiesNear(edge: number, color: number, one: number, other: number): number {
    const { ends, incidence: { start, members } } = this.#graph;
    let total = this.#fails(edge, color) ? this.penalty[edge] + 1 : 0;
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      for (let at = start[ends[end]]; at < start[ends[end] + 1]; at++) {
        const near = members[at] >> 1;
        const own = this.choice[near];
        const isAffected = near !== edge && (own === one || own === other);
        if (isAffected && this.#fails(near, own)) total += this.penalty[near] + 1;
      }
    }
    return total;
  }

  #fails(edge: number, color: number): boolean {
    const { ends } = this.#graph;
    const atOne = this.#degree[ends[2 * edge] * this.#colors + color];
    const atOther = this.#degree[ends[2 * edge + 1] * this.#colors + color];
    return this.isEdgeColoring ? atOne + atOther > 2 : atOne === atOther;
  }
}

/** For a total colouring, a constraint for each edge: it and its two ends have three different weights. */
class VertexColors extends Constraints {
  #graph: IndexedGraph;
  #colors: readonly object[];

  constructor({ graph, palette }: Problem, readonly choice: Choices) {
    super(graph.size);
    this.#graph = graph[inner];
    this.#colors = palette.weights;
    for (let edge = 0; edge < graph.size; edge++) this.set(edge, this.#fails(edge));
  }

  suggest(edge: number, candidates: Candidates): void {
    candidates.edge(edge);
    candidates.vertex(this.#graph.ends[2 * edge]);
    candidates.vertex(this.#graph.ends[2 * edge + 1]);
  }

  cost(item: number, u: number, w: number, from: number, to: number): number {
    const edges = this.#edgesOf(u, w);
    const total = () =>
      edges.reduce((sum, edge) => sum + (this.#fails(edge) ? this.penalty[edge] + 1 : 0), 0);
    this.choice[item] = to;
    const after = total();
    this.choice[item] = from;
    return after - total();
  }

  follow(u: number, w: number): void {
    for (const edge of this.#edgesOf(u, w)) this.set(edge, this.#fails(edge));
  }

  #edgesOf(u: number, w: number): number[] {
    return w === NO_END
      ? Array.from(this.#graph.incidence.of(u), (end) => end >> 1)
      : [this.#graph.findEdge(u, w)];
  }

  #fails(edge: number): boolean {
    const { ends, size } = this.#graph;
    const colorOf = (item: number) => this.#colors[this.choice[item]];
    const [x, y] = [colorOf(size + ends[2 * edge]), colorOf(size + ends[2 * edge + 1])];
    return x === y || x === colorOf(edge) || y === colorOf(edge);
  }
}

/** The constraints of a problem, under a choice that the search goes on to change. */
export function constraintsOf(problem: Problem, choice: Choices): Constraints[] {
  const { by, edgeColoring, totalColoring } = problem.rule;
  const apart = by === "colorDegree"
    ? new ColorDegrees(problem, choice, false)
    : new DifferentSums(problem, choice);
  const kinds = edgeColoring ? [apart, new ColorDegrees(problem, choice, true)] : [apart];
  return totalColoring ? [...kinds, new VertexColors(problem, choice)] : kinds;
}

const reductions = new WeakMap<readonly bigint[], { modulus: number; residues: Int32Array }>();

/** The rule's modulus, or one with no factor in common with a weight or its difference from one of the first, unless that is 0. */
function reduced({ values, rule }: Problem): { modulus: number; residues: Int32Array } {
  return remembered(reductions, values, () => {
    const gaps = values.flatMap((x) => [x, ...values.slice(0, COMPARED_WEIGHTS).map((y) => x - y)])
      .filter((gap) => gap !== 0n);
    let modulus = BigInt(rule.modulus ?? FIRST_MODULUS);
    while (!rule.modulus && gaps.some((gap) => abs(gcd(gap, modulus)) > 1n)) modulus += 2n;
    const residues = Int32Array.from(values, (value) => Number(residue(value, modulus)));
    return { modulus: Number(modulus), residues };
  });
}
