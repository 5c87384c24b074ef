// Constraint propagation. Each item has the weights that it may still take, and each vertex the sums that it may
// still end with. A step removes only what no weighting can have, among those in which the sums of twins are in order.

import { remembered } from "../../support/remembered.ts";
import { IMPOSSIBLE } from "../graphs/exact_sums.ts";
import type { CoreComponent } from "./component.ts";
import { NEW_SUM } from "./question.ts";

/** The lists in it are shared, and never changed. */
export interface Domains {
  /** By item. */
  weights: number[][];
  /** By vertex, without colours; undefined before the first look at it. */
  values: (number[] | undefined)[];
}

/** All sums of a weight from each of some lists. It is a node of a trie over those lists. */
interface Reach {
  sums: number[];
  next: Map<string, Reach>;
}

export class Narrowing {
  #empty: Reach = { sums: [0], next: new Map() };
  #names = new WeakMap<number[], string>();
  /** By vertex, the twins just before and after it in their class. */
  #before = new Map<number, number>();
  #after = new Map<number, number>();
  #domains: Domains = { weights: [], values: [] };
  #waiting = new Set<number>();

  constructor(readonly part: CoreComponent) {
    for (const twins of part.twinClasses()) {
      for (let i = 1; i < twins.length; i++) {
        this.#after.set(twins[i - 1], twins[i]);
        this.#before.set(twins[i], twins[i - 1]);
      }
    }
  }

  /** Narrows until nothing changes, starting at these vertices. False if something has nothing left. */
  run(domains: Domains, changed: Iterable<number>): boolean {
    const { sums } = this.part.question;
    this.#domains = domains;
    this.#waiting = new Set(changed);
    for (const v of this.#waiting) {
      const known = sums.count;
      this.#waiting.delete(v);
      if (!this.#matchItems(v)) return false;
      this.#tellRivals(v);
      if (sums.rule.totalColoring) this.#tellNeighbors(v);
      this.#tellTwin(v, this.#after.get(v), 1);
      this.#tellTwin(v, this.#before.get(v), -1);
      this.part.steps.spend(NEW_SUM * (sums.count - known));
    }
    return true;
  }

  /** Any total order would be sound. This one is nearly that of the true sums. */
  #compare = (x: number, y: number): number => {
    const { rough } = this.part.question.sums;
    return (rough[x] || 0) - (rough[y] || 0) || x - y;
  };

  #nameOf(list: number[]): string {
    return remembered(this.#names, list, () => list.join());
  }

  #reachOf(lists: number[][]): number[] {
    const { sums } = this.part.question;
    const extended = ({ sums: fewer }: Reach, list: number[]): Reach => {
      this.part.steps.spend(NEW_SUM * fewer.length + fewer.length * list.length);
      const more = new Set(fewer.flatMap((sum) => list.map((weight) => sums.plus(sum, weight))));
      more.delete(IMPOSSIBLE);
      return { sums: [...more], next: new Map() };
    };
    this.part.steps.spend(lists.length);
    return lists.reduce(
      (reach, list) => remembered(reach.next, this.#nameOf(list), () => extended(reach, list)),
      this.#empty,
    ).sums;
  }

  /** Keeps the sums at v that its items can reach, and the weights of those that can be part of one. */
  #matchItems(v: number): boolean {
    const { items, question: { sums } } = this.part;
    const { weights, values } = this.#domains;
    const open = items[v].filter((item) => weights[item].length !== 1);
    const single = items[v].filter((item) => weights[item].length === 1);
    const settled = sums.total(single.map((item) => weights[item][0]));
    const allowed = values[v] && new Set(values[v]);
    const outcome = (base: number, rest: number): number => {
      const sum = sums.plus(base, rest);
      const value = sum === IMPOSSIBLE ? sum : sums.compared(sum);
      return allowed?.has(value) === false ? IMPOSSIBLE : value;
    };
    const byList = Map.groupBy(open, (item) => this.#nameOf(weights[item]));
    const kinds = [...byList].sort(([x], [y]) => x < y ? -1 : 1);
    const lists = kinds.flatMap(([, alike]) => alike.map((item) => weights[item]));
    const reach = this.#reachOf(lists);
    const reached = new Set(reach.map((rest) => outcome(settled, rest)));
    this.part.steps.spend(items[v].length + reach.length * (1 + kinds.length));
    reached.delete(IMPOSSIBLE);
    if (reached.size === 0) return false;
    values[v] = [...reached].sort(this.#compare);
    let first = 0;
    for (const [, alike] of kinds) {
      const others = this.#reachOf(lists.toSpliced(first, 1));
      const kept = lists[first].filter((weight) => {
        const base = sums.plus(settled, weight);
        return others.some((rest) => outcome(base, rest) !== IMPOSSIBLE);
      });
      for (const item of alike) this.#keepWeights(item, kept);
      first += alike.length;
    }
    return true;
  }

  /** Removes a fixed sum from the vertices that must differ from v. Under "colorDegree", the same for a fixed degree. */
  #tellRivals(v: number): void {
    const { rivals, question: { sums } } = this.part;
    const { weights, values } = this.#domains;
    const own = values[v]!;
    if (sums.rule.by !== "colorDegree") {
      if (own.length > 1) return;
      for (const w of rivals[v].keys()) this.#keepValues(w, (value) => value !== own[0]);
      return;
    }
    const onlyDegree = (of: number[] | undefined, color: number): number | undefined => {
      const degrees = new Set(of?.map((value) => sums.degreeIn(value, color)));
      this.part.steps.spend(of?.length ?? 0);
      degrees.delete(0);
      return degrees.size === 1 ? [...degrees][0] : undefined;
    };
    for (const [w, edge] of rivals[v]) {
      const mayDiffer = (color: number) =>
        (onlyDegree(own, color) ?? -1) !== onlyDegree(values[w], color);
      this.#keepWeights(edge, weights[edge].filter(mayDiffer));
      if (weights[edge].length !== 1) continue;
      const [color] = weights[edge];
      const degree = onlyDegree(own, color);
      this.#keepValues(w, (value) => sums.degreeIn(value, color) !== degree);
    }
  }

  /** In a total colouring, removes a vertex's fixed weight from its neighbours' choices. */
  #tellNeighbors(v: number): void {
    const { items, ends, size } = this.part;
    const { weights } = this.#domains;
    const [color, other] = weights[size + v];
    for (const w of other === undefined ? items[v].flatMap((item) => ends[item]) : []) {
      if (w !== v) this.#keepWeights(size + w, weights[size + w].filter((own) => own !== color));
    }
  }

  /** The twin's sum is no less than that of v, or for the sign -1 no greater. That of a rival is not equal either. */
  #tellTwin(v: number, twin: number | undefined, sign: number): void {
    if (twin === undefined) return;
    const bound = this.#domains.values[v]!.at(sign > 0 ? 0 : -1)!;
    const mayEqual = !this.part.rivals[v].has(twin);
    const keeps = (sum: number) => sum === bound ? mayEqual : sign * this.#compare(sum, bound) > 0;
    this.#keepValues(twin, keeps);
  }

  #keepWeights(item: number, kept: number[]): void {
    const { weights } = this.#domains;
    if (kept.length === weights[item].length) return;
    weights[item] = kept;
    for (const v of this.part.ends[item]) this.#waiting.add(v);
  }

  #keepValues(v: number, keeps: (value: number) => boolean): void {
    const { values } = this.#domains;
    this.part.steps.spend(values[v]?.length ?? 1);
    if (!values[v] || values[v].every(keeps)) return;
    values[v] = values[v].filter(keeps);
    this.#waiting.add(v);
  }
}
