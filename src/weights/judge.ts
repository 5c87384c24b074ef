// Judges a weighting by a rule other than the paper's.

import type { Edge } from "../graph/labels.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { remembered } from "../support/remembered.ts";
import { grouped } from "../support/words.ts";
import { rational, times } from "./exact/rational.ts";
import { asRational, term } from "./exact/terms.ts";
import type { Rule } from "./rule.ts";
import { RuleCoding } from "./rule_coding.ts";
import { sharedValue } from "./shared_values.ts";
import type { SlotWeights } from "./sums.ts";
import { Weight, weightOf } from "./weight.ts";

const MAX_CONFLICTS = 10_000_000;

/** The key under which a weighting gives its Judge. */
export const judge: unique symbol = Symbol("judge");

export class Judge {
  /** By a vertex's index times the number of weights, plus a choice: its edges of that weight. */
  #degrees: Map<number, number> | undefined;
  /** By index: equal exactly where two vertices clash. */
  #codes: bigint[] | undefined;

  constructor(readonly slots: SlotWeights, readonly rule: Rule) {}

  isProper(): boolean {
    const { graph } = this.slots;
    if (this.rule.between === "all" && new Set(this.#allCodes()).size < graph.order) return false;
    for (let edge = 0; edge < graph.size; edge++) if (this.isImproper(edge)) return false;
    return true;
  }

  /** Whether the ends of an edge clash, or in a colouring it repeats a colour with an edge that it meets, or with its ends. */
  isImproper(edge: number): boolean {
    const { ends } = this.slots.graph;
    const { by, edgeColoring, totalColoring } = this.rule;
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    if (by === "colorDegree" || edgeColoring) {
      const choice = this.#choiceAt(edge);
      const [atU, atV] = [this.#degreeIn(u, choice), this.#degreeIn(v, choice)];
      if (edgeColoring && atU + atV > 2) return true;
      if (by === "colorDegree") return atU === atV;
      const colors = totalColoring && [this.#ownAt(u), this.#ownAt(v), this.slots.palette[choice]];
      if (colors && new Set(colors).size < 3) return true;
    }
    const codes = this.#allCodes();
    return codes[u] === codes[v];
  }

  /** The classes of two or more vertices that clash with each other, by index. None unless all must differ. */
  clashingClasses(): number[][] {
    if (this.rule.between !== "all") return [];
    const codes = this.#allCodes();
    const classes = Map.groupBy(codes.keys(), (v) => codes[v]);
    return [...classes.values()].filter(({ length }) => length > 1);
  }

  /** The length of `conflicts()`, at any size. */
  conflictCount(): number {
    const { ends, size } = this.slots.graph;
    let count = 0;
    for (const { length } of this.clashingClasses()) count += length * (length - 1) / 2;
    const codes = this.rule.between === "all" ? this.#allCodes() : undefined;
    for (let edge = 0; edge < size; edge++) {
      const isCounted = codes && codes[ends[2 * edge]] === codes[ends[2 * edge + 1]];
      if (!isCounted && this.isImproper(edge)) count++;
    }
    return count;
  }

  /** The improper edges, and then the other pairs that clash. */
  conflicts(): Edge[] {
    const { graph } = this.slots;
    if (this.conflictCount() > MAX_CONFLICTS) {
      throw new OddcutError(
        `Over ${grouped(MAX_CONFLICTS)} pairs clash, which is too many to list.`,
      );
    }
    const pairs: Edge[] = [];
    for (let edge = 0; edge < graph.size; edge++) {
      if (this.isImproper(edge)) pairs.push(graph.edgeAt(edge));
    }
    for (const members of this.clashingClasses()) {
      for (const [i, u] of members.entries()) {
        const others = members.slice(i + 1).filter((v) => graph.findEdge(u, v) < 0);
        for (const v of others) pairs.push([graph.labels.at(u), graph.labels.at(v)]);
      }
    }
    return pairs;
  }

  /** What the rule compares at the vertex of this index. */
  valueAt(v: number): Weight | Weight[] | number[] {
    const { graph, palette, own, sums } = this.slots;
    const { by, modulus } = this.rule;
    if (by === "colorDegree") {
      const colors = [...palette.keys()].sort((i, j) => palette[i].compare(palette[j]));
      return sharedValue(colors.map((choice) => this.#degreeIn(v, choice)));
    }
    if (modulus !== undefined) return Weight.from(this.#allCodes()[v]);
    const position = graph.positionOf(graph.labels.at(v));
    if (by === "sum") return sums.at(position);
    const weights = Array.from(graph.incidence.of(v), (end) => palette[this.#choiceAt(end >> 1)]);
    if (own) weights.push(own.palette[own.choice[position]]);
    if (by === "multiset") return sharedValue(weights.sort((x, y) => x === y ? 0 : x.compare(y)));
    const factors = weights.map((weight) => asRational(weight[inner])!);
    return weightOf(term(factors.reduce(times, rational(1n))));
  }

  #ownAt(v: number): Weight | undefined {
    const { graph, own } = this.slots;
    return own?.palette[own.choice[graph.positionOf(graph.labels.at(v))]];
  }

  #choiceAt(edge: number): number {
    return this.slots.choice[this.slots.graph.slotOf(edge)];
  }

  #degreeIn(v: number, choice: number): number {
    const { graph: { ends }, palette } = this.slots;
    if (!this.#degrees) {
      this.#degrees = new Map();
      for (let end = 0; end < ends.length; end++) {
        const key = ends[end] * palette.length + this.#choiceAt(end >> 1);
        this.#degrees.set(key, (this.#degrees.get(key) ?? 0) + 1);
      }
    }
    return this.#degrees.get(v * palette.length + choice) ?? 0;
  }

  #allCodes(): bigint[] {
    if (this.#codes) return this.#codes;
    const { graph, palette, own } = this.slots;
    const { ends, order, labels } = graph;
    const { modulus } = this.rule;
    const make = () => new RuleCoding([...palette, ...own?.palette ?? []], this.rule, order).values;
    const known = remembered(codings, palette, () => new Map());
    const values = own ? make() : remembered(known, `${this.rule.value} ${order}`, make);
    const ownAt = (v: number) =>
      own ? values[palette.length + own.choice[graph.positionOf(labels.at(v))]] : 0n;
    const codes = Array.from({ length: order }, (_, v) => ownAt(v));
    for (let end = 0; end < ends.length; end++) {
      codes[ends[end]] += values[this.#choiceAt(end >> 1)];
    }
    this.#codes = modulus === undefined ? codes : codes.map((code) => code % BigInt(modulus));
    return this.#codes;
  }
}

/** A loop over graphs repeats its palette, so the codes are kept with it. */
const codings = new WeakMap<readonly Weight[], Map<string, readonly bigint[]>>();
