import { type Orders, readOrders } from "../explore/lists/all_trees.ts";
import type { Graph, GraphJSON } from "../graph/graph.ts";
import { kindOf } from "../solve/solution.ts";
import { readArguments } from "../support/arguments.ts";
import { inner } from "../support/inner.ts";
import { type LazyList, lazyList } from "../support/lazy_list.ts";
import { presenter } from "../support/presenter.ts";
import { checkStop } from "../support/stop.ts";
import { grouped, vertexCount } from "../support/words.ts";
import type { RuleOptions } from "../weights/rule.ts";
import type { WeightSet } from "../weights/weight_set.ts";
import type { Family, Sort } from "./families.ts";
import type { Antichain } from "./minimal.ts";
import type { Pieces } from "./pieces.ts";
import type { PortJSON } from "./ports.ts";
import { type FamilyQuestion, ownWeights } from "./question.ts";

export const MOST_EXAMPLES = 12;
/** Pieces are built by recursion, so their order is bounded. */
const MAX_LISTED_ORDER = 200;

/** The members of each family, as one and as many. */
const NOUNS = {
  trees: ["tree", "trees"],
  cacti: ["cactus", "cacti"],
  treewidth2: ["connected graph of treewidth at most 2", "connected graphs of treewidth at most 2"],
};

/** A type or a context in a certificate. docs/exceptions.md explains it. */
export interface TypeJSON {
  /** The kind of piece. */
  kind: string;
  /** The degrees of the left and the right terminal. */
  degrees: number[];
  /** For each left port a hexadecimal number, whose bit q says whether the pair with the right port q is in the set. */
  set: string;
  /** For a critical type, the same under the weights of `unless`. */
  unlessSet?: string;
}

/** An answer of {@link findExceptions} as JSON. Weights are exact strings. */
export interface ExceptionsJSON {
  /** Names the kind of file. */
  format: "oddcut-exceptions";
  /** The version of that format. */
  version: 1;
  /** The family. */
  family: Family;
  /** The bound on the degrees. */
  maxDegree: number;
  /** The rule. */
  rule: RuleOptions;
  /** The weights that an exception lacks a weighting from. */
  weights: string[];
  /** Those that it must have one from. */
  unless?: string[];
  /** The vertices' weights, if they were given. */
  vertexWeights?: string[];
  /** The number of exceptions. JSON has no infinite number. */
  count: number | "Infinity";
  /** The answer in words. */
  explanation: string;
  /** The smallest exceptions. */
  examples: GraphJSON[];
  /** By degree, the ports that the sets refer to. */
  ports: PortJSON[][];
  /** The same under the weights of `unless`. */
  unlessPorts?: PortJSON[][];
  /** The minimal types. */
  minimal: TypeJSON[];
  /** The minimal contexts. */
  contexts: TypeJSON[];
  /** The critical types. */
  critical: TypeJSON[];
  /** If the exceptions have no end, that list may stop at pieces with so many vertices besides their terminals. */
  criticalUpTo?: number;
}

/** The answer of {@link findExceptions}, with its certificate. `verify` checks it, and `save` keeps it. */
export class Exceptions {
  /** The number of exceptions up to isomorphism, over all orders; `Infinity` if there is no end. */
  readonly count: number;
  /** The smallest exceptions, at most 12. */
  readonly examples: Graph[];
  /** The theorem in one sentence. */
  readonly explanation: string;
  #question: FamilyQuestion;
  #pieces: Pieces;
  #lastOrder: number;
  /** The certificate has the critical types up to this size. `graphs` may find more. */
  #size: number;

  /** @internal */
  constructor(question: FamilyQuestion, pieces: Pieces, listed: Graph[], lastOrder: number) {
    this.#question = question;
    this.#pieces = pieces;
    this.#lastOrder = lastOrder;
    this.#size = pieces.critical.isComplete ? Infinity : pieces.critical.size;
    this.count = lastOrder === Infinity ? Infinity : listed.length;
    this.examples = listed.slice(0, MOST_EXAMPLES);
    this.explanation = theoremOf(question, this.count, listed[0]?.order, lastOrder);
  }

  /** The exceptions of an order or a range, one of each class, lazily. The order is at most 200. */
  graphs(order: Orders): LazyList<Graph> {
    readArguments("graphs", arguments, 1);
    const asked = readOrders(order, "graphs", MAX_LISTED_ORDER);
    const orders = asked.filter((own) => own <= this.#lastOrder);
    const pieces = this.#pieces;
    return lazyList(function* (poll): Generator<Graph> {
      for (const graph of orders.values().flatMap((own) => pieces.exceptions(own))) {
        checkStop();
        poll();
        if (graph) yield graph;
      }
    });
  }

  /** Writes it as `.json` for `verify`, or its examples as a figure in `.svg`, `.pdf`, `.png` or `.tikz`, a table in `.csv` or `.tex`, or codes in `.g6` or `.s6`. */
  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  /** The whole answer in a versioned form that `verify` takes. */
  toJSON(): ExceptionsJSON {
    const question = this.#question;
    const { minimal, all, unless } = this.#pieces.critical;
    const critical = all.filter(({ size }) => size <= this.#size);
    const { family, maxDegree, rule, weights, vertexWeights } = question;
    const stored = ({ kind, left, right }: Sort, set: object, unlessSet?: object): TypeJSON => ({
      kind,
      degrees: [left, right],
      set: String(set),
      ...(unlessSet && { unlessSet: String(unlessSet) }),
    });
    const allOf = (lists: Map<Sort, Antichain>) =>
      [...lists].flatMap(([sort, { members }]) => members.map((set) => stored(sort, set)));
    return {
      format: "oddcut-exceptions",
      version: 1,
      family,
      maxDegree,
      rule: rule.toJSON(),
      weights: weights.weights.map(String),
      ...(question.unless && { unless: question.unless.weights.map(String) }),
      ...(vertexWeights && { vertexWeights: vertexWeights.weights.map(String) }),
      count: this.count === Infinity ? "Infinity" : this.count,
      explanation: this.explanation,
      examples: this.examples.map((graph) => graph.toJSON()),
      ports: minimal.ports.toJSON(),
      ...(unless && { unlessPorts: unless.toJSON() }),
      minimal: allOf(minimal.types),
      contexts: allOf(minimal.contexts),
      critical: critical.map(({ sort, type, unless }) => stored(sort, type, unless)),
      ...(this.#size < Infinity && { criticalUpTo: this.#size }),
    };
  }

  /** @internal */
  [inner](count: number): { graph: Graph; terminals: number[] }[] {
    return this.#pieces.smallest(count);
  }
}

function theoremOf(question: FamilyQuestion, count: number, least: number, most: number): string {
  const { family, maxDegree, rule, weights, unless } = question;
  const goalOf = (own: WeightSet) =>
    kindOf({ weights: own, vertexWeights: ownWeights(question, own), rule });
  const bound = `with maximum degree at most ${maxDegree}`;
  const [one, many] = NOUNS[family].map((noun) => `${noun} ${bound}`);
  if (count === 0) {
    const those = unless ? ` that has a ${goalOf(unless)} also` : "";
    return `Every ${one}${those} has a ${goalOf(weights)}.`;
  }
  const lack = `no ${goalOf(weights)}`;
  const property = unless ? `a ${goalOf(unless)}, but ${lack}` : lack;
  if (count === Infinity) {
    return `Infinitely many ${many} have ${property}; the least order among them is ${least}.`;
  }
  if (count === 1) {
    return `Up to isomorphism, exactly one ${one} has ${property}; it has ${vertexCount(least)}.`;
  }
  const orders = (least === most ? "" : `${least} to `) + vertexCount(most);
  const subject = `exactly ${grouped(count)} ${many}`;
  return `Up to isomorphism, ${subject} have ${property}; they have ${orders}.`;
}
