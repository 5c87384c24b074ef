// The rule of a question: what is compared at the vertices, and which of them must differ.

import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkOptions, integer, type OptionTable } from "../support/options.ts";
import { grouped, shorten } from "../support/words.ts";
import { asRational } from "./exact/terms.ts";
import type { Weight } from "./weight.ts";

/** What must differ. By default it is the sums of neighbours. The options combine. */
export interface RuleOptions {
  /**
   * What is compared. "product" needs positive rational weights. Under "colorDegree", the ends of an edge of
   * weight c must have different numbers of edges of weight c: a locally irregular colouring.
   */
  by?: "sum" | "product" | "multiset" | "colorDegree";
  /** Which pairs must differ. With "all", isolated vertices count too. */
  between?: "neighbors" | "all";
  /** Whether edges that meet must also have different weights. */
  edgeColoring?: boolean;
  /**
   * Whether the weights must be a total colouring: a vertex's weight differs from its neighbours' and its edges', and
   * edges that meet differ. The vertices take the edges' weights, unless `vertexWeights` is set.
   */
  totalColoring?: boolean;
  /** Sums are compared modulo this integer, from 2 to 10^9. The weights must be integers. */
  modulus?: number;
}

export const RULE_OPTIONS: OptionTable = {
  by: ["sum", "product", "multiset", "colorDegree"],
  between: ["neighbors", "all"],
  edgeColoring: "boolean",
  totalColoring: "boolean",
  // The local search keeps residues in 32 bits.
  modulus: integer(2, 1e9),
};

/** The options of a rule, checked. */
export class Rule {
  readonly by: NonNullable<RuleOptions["by"]>;
  readonly between: NonNullable<RuleOptions["between"]>;
  readonly edgeColoring: boolean;
  readonly totalColoring: boolean;
  readonly modulus: number | undefined;
  /** Whether it only asks that neighbours differ in their sums, products or multisets. Elimination can do those. */
  readonly isOfNeighborSums: boolean;
  /** Whether it is the paper's rule. */
  readonly isPlain: boolean;

  /** Refuses options that do not go together. Each has been checked by itself. */
  constructor(
    { by = "sum", between = "neighbors", edgeColoring, totalColoring, modulus }: RuleOptions,
  ) {
    if (totalColoring && (edgeColoring === false || by === "colorDegree")) {
      const other = by === "colorDegree" ? 'by: "colorDegree"' : "edgeColoring: false";
      throw new OddcutError(`The option totalColoring does not go with ${other}.`);
    }
    if (modulus !== undefined && by !== "sum") {
      throw new OddcutError(`The option modulus is for sums, and does not go with by: "${by}".`);
    }
    if (by === "colorDegree" && between === "all") {
      throw new OddcutError(
        'by: "colorDegree" compares the ends of an edge, and does not go with between: "all".',
      );
    }
    this.by = by;
    this.between = between;
    this.totalColoring = totalColoring ?? false;
    this.edgeColoring = edgeColoring ?? this.totalColoring;
    this.modulus = modulus;
    this.isOfNeighborSums = this.beyondNeighborSums() === undefined;
    this.isPlain = this.isOfNeighborSums && by === "sum";
  }

  /** The first option that elimination cannot do, as a user writes it. */
  beyondNeighborSums(): string | undefined {
    if (this.by === "colorDegree") return 'by: "colorDegree"';
    if (this.between === "all") return 'between: "all"';
    if (this.edgeColoring) return this.totalColoring ? "totalColoring" : "edgeColoring";
    return this.modulus === undefined ? undefined : "modulus";
  }

  /** Whether only the counts of the weights matter, so that the weights are interchangeable colours. */
  get isOfColors(): boolean {
    return this.by === "multiset" || this.by === "colorDegree";
  }

  /** The vertices' weights where none are given. */
  ownWeightsBeside<T>(weights: T): T | undefined {
    return this.totalColoring ? weights : undefined;
  }

  /** Refuses weights to which the rule gives no meaning. */
  checkWeights(weights: readonly Weight[], isTotal: boolean): void {
    if (isTotal && this.by === "colorDegree") {
      throw new OddcutError(
        'by: "colorDegree" counts edges, and does not go with weights on vertices.',
      );
    }
    if (this.by !== "product" && this.modulus === undefined) return;
    const fits = (weight: Weight) => {
      const value = asRational(weight[inner]);
      return value && (this.by === "product" ? value.num > 0n : value.den === 1n);
    };
    const unfit = weights.find((weight) => !fits(weight));
    if (!unfit) return;
    const need = this.by === "product"
      ? 'by: "product" needs positive rational'
      : "The option modulus needs integer";
    throw new OddcutError(`${need} weights, but one is ${shorten(String(unfit))}.`);
  }

  /** What is compared at one vertex, such as "sum modulo 5". */
  get value(): string {
    if (this.modulus !== undefined) return `sum modulo ${grouped(this.modulus)}`;
    return this.by === "colorDegree" ? "degree in each colour" : this.by;
  }

  /** What a weighting must be before its values are compared. */
  get candidate(): string {
    if (!this.edgeColoring) return "weighting";
    return this.totalColoring ? "total colouring" : "edge colouring";
  }

  /** The demand as a clause, such as "neighbours have different products". */
  get demand(): string {
    const who = this.between === "all" ? "all vertices" : "neighbours";
    const apart = this.by === "colorDegree"
      ? "the ends of each edge have different degrees in its colour"
      : `${who} have different ${this.value.replace(/^\w+/, "$&s")}`;
    if (this.totalColoring) return `${apart}, and the weights are a proper total colouring`;
    return this.edgeColoring ? `${apart}, and edges that meet have different weights` : apart;
  }

  /** The options, for a stored answer. */
  toJSON(): RuleOptions {
    const { by, between, edgeColoring, totalColoring, modulus } = this;
    const always = { by, between, edgeColoring };
    return { ...always, ...totalColoring && { totalColoring }, ...modulus && { modulus } };
  }
}

export const PLAIN: Rule = new Rule({});

/** Any other options beside those of the rule are ignored. */
export function readRule({ by, between, edgeColoring, totalColoring, modulus }: RuleOptions): Rule {
  const options = { by, between, edgeColoring, totalColoring, modulus };
  if (Object.values(options).every((value) => value === undefined)) return PLAIN;
  checkOptions(options, "A rule", RULE_OPTIONS);
  return new Rule(options);
}
