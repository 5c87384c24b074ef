import { remembered } from "../../support/remembered.ts";
import type { BranchKind, Grammar, Production } from "./grammar.ts";
import { multisets, multisetsBySize, ONE, product, productTerm, Series } from "./series.ts";

/** The generating series of a grammar, up to an order. */
export class GrammarSeries {
  /** Any number of branches of the free kind. */
  readonly anyFree: Series;
  #multisets = new Map<BranchKind, (count: number) => Series>();
  #products = new Map<Production, Series[]>();

  constructor(readonly grammar: Grammar, readonly order: number) {
    this.anyFree = grammar.free ? multisets(this.branches(grammar.free)) : ONE;
  }

  /** The multisets of `count` branches of a kind. */
  branches(kind: BranchKind, count = 1): Series {
    return remembered(this.#multisets, kind, () => {
      const term = (power: number) =>
        kind.rules(this.order).reduce((sum, rule) => sum + this.below(rule).at(power - 1), 0n);
      return multisetsBySize(new Series(kind.least, term));
    })(count);
  }

  /** What hangs below a root by this rule: the free branches, and its first so many groups. */
  below(rule: Production, groups: number = rule.groups.length): Series {
    return remembered(this.#products, rule, () => {
      const products = [this.anyFree];
      for (const group of rule.groups) {
        products.push(product(products.at(-1)!, this.branches(...group)));
      }
      return products;
    })[groups];
  }

  /** Otter: a tree has one more class of vertices than of edges whose two sides differ. */
  countUnrooted(): bigint {
    const { order: n, grammar: { root, free, halves } } = this;
    let count = this.branches(root).at(n);
    if (free) count -= productTerm(this.branches(root), this.branches(free), n);
    for (const half of halves(n)) {
      count -= this.branches(half, 2).at(n) - this.branches(half).at(n / 2);
    }
    return count;
  }
}
