// An exactly uniform obstruction, by the recursive method: each choice is made with a chance
// proportional to the number of trees that follow from it. docs/mathematics.md has the argument.

import type { Random } from "../support/random.ts";
import type { Branch } from "./branches.ts";
import { type Kind, STEP } from "./grammar.ts";
import type { GrammarSeries } from "./grammar_series.ts";

/** So many equal copies of one branch, which is still to be drawn. */
interface Slot {
  kind: Kind;
  order: number;
  copies: number;
}

export class UniformSampler {
  #total: bigint;

  constructor(readonly series: GrammarSeries) {
    this.#total = series.countUnrooted();
  }

  /** The tree, rooted at a centroid. */
  draw(random: Random): Branch {
    const { series } = this;
    const { grammar, order: n } = series;
    let rest = random.bigBelow(this.#total);
    for (const kind of grammar.halves(n)) {
      const count = series.branches(kind).at(n / 2);
      if ((rest -= count * (count + 1n) / 2n) >= 0n) continue;
      // Two independent draws give an equal pair half as often as any other, so that is made up.
      const left = this.#branch(kind, n / 2, random);
      return [
        ...left,
        random.bigBelow(count + 1n) === 0n ? left : this.#branch(kind, n / 2, random),
      ];
    }
    // Any other tree has one centroid, and so is exactly one rooted tree with no branch of half.
    for (;;) {
      const slots = this.#slots(grammar.root, n, random);
      if (slots.every(({ order }) => 2 * order < n)) return this.#filled(slots, random);
    }
  }

  #branch(kind: Kind, order: number, random: Random): Branch {
    return this.#filled(this.#slots(kind, order, random), random);
  }

  #filled(slots: Slot[], random: Random): Branch {
    return slots.flatMap(({ kind, order, copies }) =>
      new Array<Branch>(copies).fill(this.#branch(kind, order, random))
    );
  }

  /** The kinds and orders of the children of a uniform branch. */
  #slots(kind: Kind, order: number, random: Random): Slot[] {
    const { series } = this;
    const slots: Slot[] = [];
    let left = order - 1;
    let rest = random.bigBelow(series.branches(kind).at(order));
    const rule = kind.rules(series.order).find((each) =>
      (rest -= series.below(each).at(left)) < 0n
    )!;
    for (let g = rule.groups.length - 1; g >= 0; g--) {
      const group = series.branches(...rule.groups[g]);
      const others = series.below(rule, g);
      let taken = group.least;
      rest = random.bigBelow(series.below(rule, g + 1).at(left));
      while ((rest -= group.at(taken) * others.at(left - taken)) >= 0n) taken += STEP;
      this.#addMultiset(slots, ...rule.groups[g], taken, random);
      left -= taken;
    }
    if (left > 0) this.#addMultiset(slots, series.grammar.free!, undefined, left, random);
    return slots;
  }

  /**
   * A uniform multiset of `count` branches, or of any number (Nijenhuis and Wilf). A term of the
   * recurrence for its series is j copies of one branch beside a smaller multiset.
   */
  #addMultiset(
    slots: Slot[],
    kind: Kind,
    count: number | undefined,
    total: number,
    random: Random,
  ): void {
    const { series } = this;
    const single = series.branches(kind);
    const seriesOf = (size: number | undefined) =>
      size === undefined ? series.anyFree : series.branches(kind, size);
    while (total > 0) {
      let rest = random.bigBelow(seriesOf(count).at(total) * BigInt(count ?? total));
      let copies = 0;
      let order = Infinity;
      while (rest >= 0n) {
        if ((order += STEP) * copies > total || copies === 0) {
          [copies, order] = [copies + 1, kind.least];
        }
        const others = seriesOf(count === undefined ? count : count - copies).at(
          total - copies * order,
        );
        if (others > 0n) {
          rest -= single.at(order) * others * BigInt(count === undefined ? order : 1);
        }
      }
      slots.push({ kind, order, copies });
      total -= copies * order;
      if (count !== undefined) count -= copies;
    }
  }
}
