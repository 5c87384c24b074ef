import type { Graph, GraphJSON } from "../../graph/graph.ts";
import { presenter } from "../../support/presenter.ts";
import { inner } from "../../support/inner.ts";
import type { Rule, RuleOptions } from "../../weights/rule.ts";
import {
  goalOf,
  needsLatestFormat,
  sizeInWords,
  type Solution,
  type SolutionJSON,
} from "../solution.ts";

/** An answer of {@link leastK} as JSON. */
export interface LeastKJSON {
  /** Names the kind of file. */
  format: "oddcut-least-k";
  /** The version of that format: 2 for a total colouring or over 30 weights, and otherwise 1. */
  version: 1 | 2;
  /** The least k. JSON has no infinite number. */
  k: number | "Infinity";
  /** The rule. */
  rule: RuleOptions;
  /** Whether the vertices take weights too. */
  total: boolean;
  /** The answer in words. */
  explanation: string;
  /** The graph. */
  graph: GraphJSON;
  /** The answer for 1..k. */
  solution?: SolutionJSON;
  /** The answer for 1..k − 1. */
  refutation?: SolutionJSON;
}

/** What `leastK` was asked. */
export interface Sought {
  graph: Graph;
  rule: Rule;
  /** Whether the vertices take weights too. */
  isTotal: boolean;
}

/** The answer of {@link leastK}, with evidence on both sides. `verify` checks it, and `save` keeps it. */
export class LeastK {
  /** The graph that was asked about. */
  readonly graph: Graph;
  /** The least k for which the weights 1..k suffice, or `Infinity` if none does. */
  readonly k: number;
  /** The answer of `solve` for 1..k; undefined if k is infinite. */
  readonly solution: Solution | undefined;
  /**
   * That for 1..k − 1, whose core is not shrunk; undefined for k = 1. If k is infinite it is there only where a
   * search has tried every weight up to the modulus.
   */
  readonly refutation: Solution | undefined;
  /** The answer in a few sentences. */
  readonly explanation: string;
  #sought: Sought;

  /** @internal */
  constructor(sought: Sought, found: Solution | string, refutation?: Solution) {
    const solution = typeof found === "string" ? undefined : found;
    const { graph } = sought;
    this.#sought = sought;
    this.graph = graph;
    this.k = solution?.weights.length ?? Infinity;
    this.solution = solution;
    this.refutation = refutation;
    if (!solution) {
      this.explanation = `No k serves this ${sizeInWords(graph)}. ${found}`;
      return;
    }
    const lack = refutation ? ` With ${refutation[inner].problem.weights} it has none.` : "";
    const goal = goalOf(solution[inner].problem);
    this.explanation = `The least k is ${this.k}. This ${sizeInWords(graph)} has a ${goal}.${lack}`;
  }

  /** Writes it as `.json` for `verify`, its figure as `.svg`, `.pdf`, `.png` or `.tikz`, or its evidence as a table in `.csv` or `.tex`. */
  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  /** The whole answer in a versioned form that `verify` takes. */
  toJSON(): LeastKJSON {
    const { k, explanation, graph, solution, refutation } = this;
    const side = solution ?? refutation;
    const isLatest = this.#sought.rule.totalColoring ||
      (side && needsLatestFormat(side[inner].problem));
    return {
      format: "oddcut-least-k",
      version: isLatest ? 2 : 1,
      k: solution ? k : "Infinity",
      rule: this.#sought.rule.toJSON(),
      total: this.#sought.isTotal,
      explanation,
      graph: graph.toJSON(),
      ...(solution && { solution: solution.toJSON() }),
      ...(refutation && { refutation: refutation.toJSON() }),
    };
  }
}
