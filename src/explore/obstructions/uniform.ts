// An exactly uniform obstruction, by the recursive method: each choice is made with a chance
// proportional to the number of trees that follow from it. docs/mathematics.md has the argument.

import type { Random } from "../../support/random.ts";
import type { Branch } from "./branches.ts";
import { type BranchKind, STEP } from "./grammar.ts";
import type { GrammarSeries } from "./grammar_series.ts";

/** So many equal copies of one branch, which is still to be drawn. */
interface Slot {
  kind: BranchKind;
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
      rest -= count * (count + 1n) / 2n;
      if (rest >= 0n) continue;
      // Two independent draws give an equal pair half as often as any other pair, so this corrects for that.
      const left = this.#branch(kind, n / 2, random);
      const isEqual = random.bigBelow(count + 1n) === 0n;
      const right = isEqual ? left : this.#branch(kind, n / 2, random);
      return [...left, right];
    }
    // Any other tree has one centroid, and so is exactly one rooted tree with no branch of half.
    for (;;) {
      const slots = this.#slots(grammar.root, n, random);
      if (slots.every(({ order }) => 2 * order < n)) return this.#filled(slots, random);
    }
  }

  #branch(kind: BranchKind, order: number, random: Random): Branch {
    return this.#filled(this.#slots(kind, order, random), random);
  }

  #filled(slots: Slot[], random: Random): Branch {
    return slots.flatMap(({ kind, order, copies }) =>
      new Array<Branch>(copies).fill(this.#branch(kind, order, random))
    );
  }

  /** The kinds and orders of the children of a uniform branch. */
  #slots(kind: BranchKind, order: number, random: Random): Slot[] {
    const { series } = this;
    const slots: Slot[] = [];
    let left = order - 1;
    const rules = kind.rules(series.order);
    const rule = rules[random.weighted(rules.map((each) => series.below(each).at(left)))];
    for (let g = rule.groups.length - 1; g >= 0; g--) {
      const group = series.branches(...rule.groups[g]);
      const others = series.below(rule, g);
      let taken = group.least;
      let rest = random.bigBelow(series.below(rule, g + 1).at(left));
      for (;; taken += STEP) {
        rest -= group.at(taken) * others.at(left - taken);
        if (rest < 0n) break;
      }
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
    kind: BranchKind,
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
        order += STEP;
        if (copies === 0 || order * copies > total) {
          copies++;
          order = kind.least;
        }
        const smaller = seriesOf(count === undefined ? undefined : count - copies);
        const others = smaller.at(total - copies * order);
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
