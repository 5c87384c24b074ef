// What the weights at a vertex come to. It is called a sum under every rule: `plus` multiplies under "product",
// and joins multisets where counts are compared.

import { inner } from "../../support/inner.ts";
import { remembered } from "../../support/remembered.ts";
import { abs, rational, times } from "../../weights/exact/rational.ts";
import { asRational, term } from "../../weights/exact/terms.ts";
import { Weight, weightOf } from "../../weights/weight.ts";
import type { ClaimedRule } from "./claimed_rule.ts";

/** In an edge colouring, the sum of two edges of one weight. */
export const IMPOSSIBLE = -1;

/** Each part that the rule does not need stays as in the empty sum. */
interface Sum {
  /** The sum, its residue or the product. */
  value: Weight;
  /** How often each weight of the palette occurs. */
  counts: number[];
  /** In an edge colouring, the places in the palette of the edges' weights, in increasing order. */
  colors: number[];
  /** In a total colouring, the place of the vertex's own weight, which is among the colours too. */
  own?: number;
}

/** Numbers exact sums as they arise. The empty sum has the number 0. */
export class ExactSums {
  /** A double for each, which is additive up to rounding. It guides a search, and decides no claim. */
  readonly rough: number[] = [];
  #sums: Sum[] = [];
  #numbers = new Map<string, number>();
  #added: Map<number, number>[] = [];
  #compared: number[] = [];

  /** The palette holds every weight of an edge or a vertex, once. */
  constructor(readonly rule: ClaimedRule, readonly palette: Weight[]) {
    const counts = rule.isOfCounts ? palette.map(() => 0) : [];
    this.#numberOf({ value: Weight.from(rule.by === "product" ? 1 : 0), counts, colors: [] }, 0);
  }

  /** How many have a number. */
  get count(): number {
    return this.#sums.length;
  }

  /** The sum of one weight of an edge. */
  ofEdge(weight: Weight): number {
    const own = this.#bare(weight);
    const colors = this.rule.edgeColoring ? [this.palette.indexOf(weight)] : [];
    return this.#numberOf({ ...this.#sums[own], colors }, this.rough[own]);
  }

  /** The sum of a vertex's own weight. */
  ofVertex(weight: Weight): number {
    const bare = this.#bare(weight);
    if (!this.rule.totalColoring) return bare;
    const own = this.palette.indexOf(weight);
    return this.#numberOf({ ...this.#sums[bare], colors: [own], own }, this.rough[bare]);
  }

  #bare(weight: Weight): number {
    const { by, modulus, isOfCounts } = this.rule;
    const [empty] = this.#sums;
    const sum = isOfCounts
      ? { ...empty, counts: this.palette.map((other) => Number(other === weight)) }
      : { ...empty, value: this.#reduced(weight) };
    if (modulus || by === "colorDegree") return this.#numberOf(sum, 0);
    return this.#numberOf(sum, by === "product" ? Math.log(Number(weight)) : Number(weight));
  }

  plus(x: number, y: number): number {
    if (x === 0 || y === 0) return x + y;
    if (x === IMPOSSIBLE || y === IMPOSSIBLE) return IMPOSSIBLE;
    if (x > y) return this.plus(y, x);
    this.#added[x] ??= new Map();
    return this.#added[x].get(y) ?? remembered(this.#added[x], y, () => this.#add(x, y));
  }

  /** By halves, so that a long product has few large parts. */
  total(sums: number[]): number {
    if (sums.length <= 2) return this.plus(sums[0] ?? 0, sums[1] ?? 0);
    const half = sums.length >> 1;
    return this.plus(this.total(sums.slice(0, half)), this.total(sums.slice(half)));
  }

  /** What the rule compares: the sum without its colours. */
  compared(x: number): number {
    if (!this.rule.edgeColoring) return x;
    this.#compared[x] ??= this.#numberOf(
      { ...this.#sums[x], colors: [], own: undefined },
      this.rough[x],
    );
    return this.#compared[x];
  }

  /** In a total colouring, a number that stands for the vertex's own colour alone. Its double is NaN. */
  ownColor(x: number): number {
    return this.#numberOf({ ...this.#sums[0], own: this.#sums[x].own }, NaN);
  }

  /** The sum or its residue, if that is an integer below 2^31 in size, and otherwise NaN. */
  integerOf(x: number): number {
    const value = asRational(this.#sums[x].value[inner]);
    return value?.den === 1n && abs(value.num) < 2n ** 31n ? Number(value.num) : NaN;
  }

  /** What a neighbour sees of a vertex's whole sum. */
  seen(x: number): string {
    return `${this.compared(x)} ${this.#sums[x].own}`;
  }

  /** Whether neighbours with these whole sums clash, in the sums or in their own colours. */
  clash(x: number, y: number): boolean {
    const { own } = this.#sums[x];
    return this.compared(x) === this.compared(y) ||
      (own !== undefined && own === this.#sums[y].own);
  }

  /** Where counts are compared: how often a sum holds the weight of an edge. */
  degreeIn(x: number, edge: number): number {
    return this.#sums[x].counts[this.#sums[edge].counts.indexOf(1)];
  }

  /** Whether a sum holds one weight exactly as often as another sum does, which holds no other. */
  hasDegreeOf(x: number, pure: number): boolean {
    return this.#sums[pure].counts.some((count, i) =>
      count > 0 && count === this.#sums[x].counts[i]
    );
  }

  hasEvenCounts(x: number): boolean {
    return this.#sums[x].counts.every((count) => count % 2 === 0);
  }

  /** The words for what is compared, such as "sum 3". */
  describe(x: number): string {
    const { by, modulus, isOfCounts } = this.rule;
    if (isOfCounts) return "the same multiset";
    return `${by} ${this.#sums[x].value}${modulus ? ` modulo ${modulus}` : ""}`;
  }

  #add(x: number, y: number): number {
    const [p, q] = [this.#sums[x], this.#sums[y]];
    if (p.colors.some((color) => q.colors.includes(color))) return IMPOSSIBLE;
    const value = this.rule.by === "product"
      ? weightOf(term(times(asRational(p.value[inner])!, asRational(q.value[inner])!)))
      : this.#reduced(p.value.plus(q.value));
    const counts = p.counts.map((count, i) => count + q.counts[i]);
    const colors = [...p.colors, ...q.colors].sort((i, j) => i - j);
    const sum = { value, counts, colors, own: p.own ?? q.own };
    return this.#numberOf(sum, this.rough[x] + this.rough[y]);
  }

  #reduced(value: Weight): Weight {
    const { modulus } = this.rule;
    if (!modulus) return value;
    const { num } = asRational(value[inner])!;
    return weightOf(term(rational((num % modulus + modulus) % modulus)));
  }

  #numberOf(sum: Sum, rough: number): number {
    return remembered(this.#numbers, `${sum.value} ${sum.counts} ${sum.colors} ${sum.own}`, () => {
      this.rough.push(rough);
      return this.#sums.push(sum) - 1;
    });
  }
}
