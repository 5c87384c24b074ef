// Min-conflicts local search, with penalties on the constraints that stay violated (the breakout method). A
// step costs the degrees at one such constraint. It finds most weightings at once, and never proves that there is none.

import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { inner } from "../../support/inner.ts";
import type { Choices, Problem } from "../../weights/problem.ts";
import { type Candidates, type Constraints, constraintsOf, NO_END } from "./constraints.ts";
import { startOf } from "./local_start.ts";
import { Xorshift } from "./xorshift.ts";

/** A step compares the changes of at most this many edges at each vertex of a violated constraint. */
const SAMPLED = 6;
/** A step tries at most this many weights for each item. */
const SAMPLED_WEIGHTS = 30;
/** A cost above that of any change. */
const NO_CHANGE = 2 ** 30;
/** The work of a step, beyond its comparisons of sums. */
const STEP_WORK = 4;

export class LocalSearch implements Candidates {
  /** The present choice at each item. */
  readonly choice: Choices;
  #problem: Problem;
  #graph: IndexedGraph;
  /** Where the pairs at each vertex start. */
  #pairStart: Int32Array;
  /** The first kind is about the pairs. */
  #kinds: Constraints[];
  #random: Xorshift;
  #work = 0;
  /** The best change that the present step has seen. */
  #bestItem = 0;
  #bestChoice = 0;
  #bestCost = 0;

  constructor(problem: Problem, seed: number) {
    this.#problem = problem;
    this.#graph = problem.graph[inner];
    this.#pairStart = problem.pairs.incidence.start;
    this.#random = new Xorshift(seed);
    this.choice = startOf(problem, this.#random);
    this.#kinds = constraintsOf(problem, this.choice);
  }

  get violatedCount(): number {
    const kinds = this.#kinds;
    let count = kinds[0].count;
    for (let k = 1; k < kinds.length; k++) count += kinds[k].count;
    return count;
  }

  /** The vertices of the pairs that clash now, the most often penalised first. */
  stubbornVertices(): number[] {
    const [{ members, count, penalty }] = this.#kinds;
    const { ends } = this.#problem.pairs;
    const pairs = Array.from(members.subarray(0, count)).sort((p, q) => penalty[q] - penalty[p]);
    return pairs.flatMap((p) => [ends[2 * p], ends[2 * p + 1]]);
  }

  /** Runs for about this many comparisons of sums. True once the weighting is proper. */
  run(work: number): boolean {
    for (this.#work = work; this.violatedCount > 0 && this.#work > 0; this.#work -= STEP_WORK) {
      this.#step();
    }
    return this.violatedCount === 0;
  }

  around(v: number, skipped: number): void {
    const { ends, incidence: { start, members } } = this.#graph;
    const degree = start[v + 1] - start[v];
    const offset = this.#random.below(degree || 1);
    if (this.#problem.vertexWeights) this.vertex(v);
    for (let i = 0; i < Math.min(degree, SAMPLED) && this.#bestCost >= 0; i++) {
      const end = members[start[v] + (offset + i) % degree];
      if (ends[end ^ 1] !== skipped) this.#consider(end >> 1, v, ends[end ^ 1]);
    }
  }

  edge(edge: number): void {
    const { ends } = this.#graph;
    this.#consider(edge, ends[2 * edge], ends[2 * edge + 1]);
  }

  vertex(v: number): void {
    this.#consider(this.#graph.size + v, v, NO_END);
  }

  /** Makes the best change for a random violated constraint. If none helps, that constraint costs more. */
  #step(): void {
    let pick = this.#random.below(this.violatedCount);
    let at = 0;
    for (; pick >= this.#kinds[at].count; at++) pick -= this.#kinds[at].count;
    const kind = this.#kinds[at];
    const constraint = kind.members[pick];
    this.#bestCost = NO_CHANGE;
    kind.suggest(constraint, this);
    if (this.#bestCost >= 0) kind.penalty[constraint]++;
    if (this.#bestCost <= 0) this.#change(this.#bestItem, this.#bestChoice);
  }

  /** Weighs each other choice for an item with the ends u and w. */
  #consider(item: number, u: number, w: number): void {
    const kinds = this.#kinds;
    const start = this.#pairStart;
    const present = this.choice[item];
    const choices = this.#problem.choicesOf(item);
    const offset = choices.length > SAMPLED_WEIGHTS ? this.#random.below(choices.length) : 0;
    const comparisons = start[u + 1] - start[u] + (w === NO_END ? 0 : start[w + 1] - start[w]);
    for (let i = 0; i < Math.min(choices.length, SAMPLED_WEIGHTS); i++) {
      const choice = choices[offset > 0 ? (offset + i) % choices.length : i];
      if (choice === present) continue;
      let cost = 0;
      for (let k = 0; k < kinds.length; k++) cost += kinds[k].cost(item, u, w, present, choice);
      this.#work -= comparisons;
      if (cost >= this.#bestCost) continue;
      this.#bestItem = item;
      this.#bestChoice = choice;
      this.#bestCost = cost;
    }
  }

  #change(item: number, choice: number): void {
    const { ends, size } = this.#graph;
    const present = this.choice[item];
    const u = item < size ? ends[2 * item] : item - size;
    const w = item < size ? ends[2 * item + 1] : NO_END;
    this.choice[item] = choice;
    for (const kind of this.#kinds) kind.follow(u, w, present, choice);
  }
}
