// A local search for sums that must spread out: where all vertices must differ, and in dense graphs. Each vertex has a
// target that no rival shares. A vertex that misses its target raises or lowers an edge, which passes the miss along an
// alternating path, or trades targets with a rival. No step lets the sum of the squared misses grow.

import { newFloats, newInts } from "../../graph/arrays.ts";
import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { inner } from "../../support/inner.ts";
import type { Choices, Problem } from "../../weights/problem.ts";
import { type Ladder, ladderOf } from "./ladder.ts";
import { Marked } from "./marked.ts";
import { slotOf, sweepOf, targetsApart, targetsNearMiddle } from "./targets.ts";
import { Xorshift } from "./xorshift.ts";

/** It starts afresh after so many steps for each item with no new best, and waits a little longer each time. */
const PATIENCE = 100;
const NOBODY = -1;
const SEVERAL = -2;

export class TargetedSearch {
  #graph: IndexedGraph;
  #random: Xorshift;
  #isAllApart: boolean;
  #modulus: number;
  /** By item, the rung that it stands on. */
  #rung: Int32Array;
  /** By vertex, in rungs: its target, and its sum less that. */
  #target: Float64Array;
  #miss: Float64Array;
  #missing: Marked;
  /** Where all vertices must differ: by target, who has it. */
  #holders = new Map<number, number>();
  #starts = 0;
  #stepsLeft = 0;
  /** The sum of the squared misses, and its least value since the start. */
  #distance = 0;
  #best = 0;

  private constructor(readonly problem: Problem, readonly ladder: Ladder, seed: number) {
    this.#graph = problem.graph[inner];
    this.#random = new Xorshift(seed);
    this.#isAllApart = problem.rule.between === "all";
    this.#modulus = problem.rule.modulus ?? Infinity;
    this.#rung = newInts(problem.itemCount);
    this.#target = newFloats(this.#graph.order);
    this.#miss = newFloats(this.#graph.order);
    this.#missing = new Marked(this.#graph.order);
  }

  /** Undefined for a problem that it does not suit. */
  static of(problem: Problem, seed: number): TargetedSearch | undefined {
    const ladder = ladderOf(problem);
    return ladder && new TargetedSearch(problem, ladder, seed);
  }

  /** Goes on for about so many steps. */
  run(steps: number): Choices | undefined {
    const missing = this.#missing;
    for (; steps > 0; steps--) {
      if (this.#stepsLeft <= 0 && !this.#start()) {
        steps -= PATIENCE * this.problem.itemCount;
        continue;
      }
      if (missing.count === 0) return this.ladder.choicesAt(this.#rung);
      this.#step(missing.members[this.#random.below(missing.count)]);
      this.#stepsLeft--;
      if (this.#distance < this.#best) this.#renew();
    }
  }

  #renew(): void {
    this.#best = this.#distance;
    this.#stepsLeft = PATIENCE * this.problem.itemCount * Math.sqrt(this.#starts);
  }

  /** Each item starts as high on its ladder as the targets of its ends are in their ranges. False if there are no targets. */
  #start(): boolean {
    const { ends, order, size } = this.#graph;
    const { least, most, heights } = this.ladder;
    const [target, miss, random] = [this.#target, this.#miss, this.#random];
    this.#starts++;
    const sweep = this.#isAllApart && sweepOf(this.#graph, random);
    if (!sweep) targetsNearMiddle(this.ladder, this.#graph, target);
    else if (!targetsApart(this.ladder, sweep, this.#modulus, random, target)) return false;
    this.#holders.clear();
    target.forEach((_, v) => this.#hold(v, target[v]));
    const shareAt = (v: number) =>
      Math.min(Math.max((target[v] - least[v]) / (most[v] - least[v] || 1), 0), 1);
    for (let v = 0; v < order; v++) miss[v] = least[v] - target[v];
    for (let item = 0; item < heights.length; item++) {
      const u = item < size ? ends[2 * item] : item - size;
      const w = item < size ? ends[2 * item + 1] : u;
      const share = (shareAt(u) + shareAt(w)) / 2;
      const rung = Math.floor(heights[item] * share + random.below(1000) / 1000);
      this.#rung[item] = rung;
      miss[u] += rung;
      if (item < size) miss[w] += rung;
    }
    for (let v = 0; v < order; v++) this.#missing.set(v, miss[v] !== 0);
    this.#distance = miss.reduce((sum, own) => sum + own * own, 0);
    this.#renew();
    return true;
  }

  /** Tries one of the edges at v, its own weight, or its target. */
  #step(v: number): void {
    const { ends, size, incidence: { start, members } } = this.#graph;
    const miss = this.#miss;
    const sign = miss[v] > 0 ? -1 : 1;
    const degree = start[v + 1] - start[v];
    const items = degree + (this.problem.vertexWeights ? 1 : 0);
    // Among neighbours, a trade costs as much as a try of every edge.
    const pick = this.#random.below(items + (this.#isAllApart ? items + 2 >> 1 : 1));
    if (pick >= items) return this.#trade(v, sign);
    const end = pick < degree ? members[start[v] + pick] : NOBODY;
    const item = end === NOBODY ? size + v : end >> 1;
    const rung = this.#rung[item] + sign;
    if (rung < 0 || rung > this.ladder.heights[item]) return;
    if (end !== NOBODY && sign * (miss[v] + miss[ends[end ^ 1]]) >= 0) return;
    this.#rung[item] = rung;
    this.#shift(v, sign);
    if (end !== NOBODY) this.#shift(ends[end ^ 1], sign);
  }

  /** Moves the target of v to its sum if that is free, and otherwise one rung towards it. A rival that has it takes the old one. */
  #trade(v: number, sign: number): void {
    const [target, miss] = [this.#target, this.#miss];
    if (this.#rivalWith(v, target[v] + miss[v]) === NOBODY) sign = -miss[v];
    const rival = this.#rivalWith(v, target[v] - sign);
    if (rival === SEVERAL) return;
    if (rival !== NOBODY) {
      if (sign * (miss[v] - miss[rival]) >= 0) return;
      const given = target[rival] + sign;
      if (given < this.ladder.least[rival] || given > this.ladder.most[rival]) return;
      if (this.#rivalWith(rival, given) !== v) return;
      target[rival] += sign;
      this.#shift(rival, -sign);
    }
    this.#hold(rival, target[v]);
    target[v] -= sign;
    this.#hold(v, target[v]);
    this.#shift(v, sign);
  }

  #rivalWith(v: number, target: number): number {
    if (this.#isAllApart) return this.#holders.get(slotOf(target, this.#modulus)) ?? NOBODY;
    const { ends, incidence: { start, members } } = this.#graph;
    let rival = NOBODY;
    for (let at = start[v]; at < start[v + 1]; at++) {
      const w = ends[members[at] ^ 1];
      if (this.#target[w] === target) rival = rival === NOBODY ? w : SEVERAL;
    }
    return rival;
  }

  #hold(v: number, target: number): void {
    if (this.#isAllApart) this.#holders.set(slotOf(target, this.#modulus), v);
  }

  #shift(v: number, sign: number): void {
    this.#distance += sign * (2 * this.#miss[v] + sign);
    this.#miss[v] += sign;
    this.#missing.set(v, this.#miss[v] !== 0);
  }
}
