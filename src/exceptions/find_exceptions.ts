// The method is width-based theorem proving (de Oliveira Oliveira and Vadiee). docs/exceptions.md has its proof.

import type { Graph } from "../graph/graph.ts";
import { Effort } from "../solve/effort.ts";
import type { Arguments } from "../support/arguments.ts";
import { awaited } from "../support/guards.ts";
import { readOptions } from "../support/options.ts";
import type { WeightLike } from "../weights/weight.ts";
import { countWithWeights, type WeightSet, weightsIn } from "../weights/weight_set.ts";
import { CriticalTypes } from "./critical.ts";
import { Exceptions, MOST_EXAMPLES } from "./exceptions.ts";
import { type Family, grammarOf } from "./families.ts";
import { Limits } from "./limits.ts";
import { Minimal } from "./minimal.ts";
import { Pieces } from "./pieces.ts";
import { Ports } from "./ports.ts";
import {
  EXCEPTIONS_OPTIONS,
  type ExceptionsOptions,
  type FamilyQuestion,
  MOST_WEIGHTS,
  ownWeights,
  readQuestion,
} from "./question.ts";

const ADVICE = "Lower maxDegree, or take fewer weights or a smaller family.";

/** Step 2 goes on until there is no other type, or until some type in an exception is built from itself. */
function* findLastOrder(pieces: Pieces): Generator<void, number> {
  const { critical } = pieces;
  for (;;) {
    yield* critical.growTo(critical.size + 1);
    const last = pieces.lastOrder();
    if (last === Infinity || critical.isComplete) return last;
  }
}

/** All the exceptions if they are finitely many, and otherwise the smallest. */
function* listExceptions(
  pieces: Pieces,
  lastOrder: number,
  limits: Limits,
): Generator<void, Graph[]> {
  const found: Graph[] = [];
  for (let order = 1; order <= lastOrder; order++) {
    for (const graph of pieces.exceptions(order)) {
      limits.spend("pieces");
      if (graph) found.push(graph);
      if (lastOrder === Infinity && found.length === MOST_EXAMPLES) return found;
      yield;
    }
  }
  return found;
}

async function search(question: FamilyQuestion, effort: Effort): Promise<Exceptions> {
  const { family, maxDegree, rule } = question;
  const limits = new Limits(effort);
  const portsUnder = (weights: WeightSet) =>
    new Ports(weights, ownWeights(question, weights), rule, maxDegree, limits);
  const ports = portsUnder(question.weights);
  const unless = question.unless && portsUnder(question.unless);
  const grammar = grammarOf(family, maxDegree);
  const minimal = new Minimal(grammar, ports);
  const finding = (what: string) => () => `Finding the ${what}, ${limits}`;
  await effort.through(minimal.findTypes(), finding("minimal types"));
  await effort.through(minimal.findContexts(), finding("minimal contexts"));
  const pieces = new Pieces(new CriticalTypes(minimal, unless));
  const lastOrder = await effort.through(findLastOrder(pieces), finding("critical types"));
  const listing = listExceptions(pieces, lastOrder, limits);
  const listed = await effort.through(listing, "Listing the exceptions");
  limits.effort = undefined;
  return new Exceptions(question, pieces, listed, lastOrder);
}

async function answer(args: Arguments): Promise<Exceptions> {
  const count = countWithWeights(args);
  const options = readOptions<ExceptionsOptions>("findExceptions", args, count, EXCEPTIONS_OPTIONS);
  const question = readQuestion(args[0], weightsIn("findExceptions", args, MOST_WEIGHTS), options);
  const effort = new Effort(options);
  return await effort.run(() => search(question, effort), ADVICE);
}

/**
 * Finds the connected graphs of a family that have no proper weighting, over all orders at once, with the degrees
 * bounded by `maxDegree`. The answer is none, a finite list or infinitely many, and holds a certificate for
 * `verify`. It takes the rules of `solve`, but for `between: "all"`. A time limit, a stop or too many types is
 * an error that says "undecided".
 *
 * @example
 * ```ts
 * import { findExceptions, verify } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const found = await findExceptions("trees", [1, 2], { maxDegree: 5 });
 * assertEquals([found.count, found.examples[0].order, verify(found).valid], [1, 2, true]);
 * ```
 */
export function findExceptions(
  family: Family,
  weights: Iterable<WeightLike>,
  options: ExceptionsOptions,
): Promise<Exceptions>;
/** The same, for two weights. */
export function findExceptions(
  family: Family,
  a: WeightLike,
  b: WeightLike,
  options: ExceptionsOptions,
): Promise<Exceptions>;
export function findExceptions(...args: unknown[]): Promise<Exceptions> {
  return awaited(answer(args), "findExceptions");
}
