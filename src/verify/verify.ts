// An independent check of a result. It shares only exact arithmetic with the solvers.

import { readArguments } from "../support/arguments.ts";
import { expected, type Fields, isRecord } from "../support/checks.ts";
import { showValue } from "../support/words.ts";
import type { Weight } from "../weights/weight.ts";
import { asStored, readBoolean, readClaim, readWeight, Unchecked, Unsound } from "./claim.ts";
import { checkExceptions } from "./exceptions/check_exceptions.ts";
import { checkLeastK } from "./graphs/check_least_k.ts";
import { checkSolution } from "./graphs/check_solution.ts";
import { checkObstruction } from "./trees/check_obstruction.ts";
import { checkWeighting } from "./trees/check_weighting.ts";
import { ClaimedTree } from "./trees/claimed_tree.ts";
import { countCuts } from "./trees/cuts.ts";

/** The outcome of {@link verify}. */
export interface Verification {
  /** Whether the evidence proves the answer. */
  valid: boolean;
  /** What is wrong: at most 20 faults. */
  problems: string[];
  /** Present only if an answer was too large to confirm or refute. It is then not valid. */
  unchecked?: true;
}

const MAX_PROBLEMS = 20;

/**
 * Checks a result, live or parsed from its JSON. A weighting is checked against the definition, and
 * an obstruction against the statement of Theorem 1. The regime and the reason are checked too, but
 * not the prose of the explanation. Linear time. It also takes an answer of `solve` or `leastK`, and confirms a
 * "no" by an exhaustive search; where that would be too large, it says that the claim is unchecked. For an answer of
 * `findExceptions` it checks the certificate, and derives the count and the examples from it.
 *
 * @example
 * ```ts
 * import { classify, path, verify } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const stored = JSON.parse(JSON.stringify(classify(path(6), 0, 1)));
 * assertEquals(verify(stored), { valid: true, problems: [] });
 * stored.obstruction.components[0].load = 3;
 * assertEquals(verify(stored).problems[0], "Vertex 0 has load 1, not 3.");
 * ```
 */
export function verify(result: unknown): Verification {
  readArguments("verify", arguments, 1);
  if (!isRecord(result) || result instanceof Promise) {
    throw expected("The argument of verify", "a result, or its JSON after JSON.parse", result);
  }
  const problems: string[] = [];
  try {
    for (const problem of faultsOf(asStored(result))) {
      problems.push(problem);
      if (problems.length === MAX_PROBLEMS) break;
    }
  } catch (error) {
    if (!(error instanceof Unsound)) throw error;
    problems.push(error.message);
    const isUnchecked = error instanceof Unchecked && problems.length === 1;
    if (isUnchecked) return { valid: false, problems, unchecked: true };
  }
  return { valid: problems.length === 0, problems };
}

function faultsOf(claim: Fields): Generator<string> {
  if (claim.format === "oddcut-solution") return checkSolution(claim);
  if (claim.format === "oddcut-exceptions") return checkExceptions(claim);
  return claim.format === "oddcut-least-k" ? checkLeastK(claim) : checkResult(readClaim(claim));
}

function* checkResult(claim: Fields): Generator<string> {
  const a = readWeight(claim.a, "The weight a");
  const b = readWeight(claim.b, "The weight b");
  if (a.equals(b)) throw new Unsound("The two weights are equal.");
  const regime = regimeOf(a, b);
  if (claim.regime !== regime) yield `The regime is "${regime}", not ${showValue(claim.regime)}.`;
  readBoolean(claim.weightable, "The verdict weightable");
  const tree = new ClaimedTree(claim.tree);
  if (claim.weightable) yield* checkWeighting(tree, a, b, claim.weighting);
  else yield* checkObstruction(tree, regime, claim.obstruction);
  if (claim.weightable ? claim.obstruction : claim.weighting) {
    yield "The result holds both a weighting and an obstruction.";
  }
  const reason = claim.weightable ? reasonIfWeightable(tree, regime) : "obstruction";
  if (claim.reason !== reason) {
    yield `The reason should be "${reason}", not ${showValue(claim.reason)}.`;
  }
}

function regimeOf(a: Weight, b: Weight): string {
  if (a.isZero() || b.isZero()) return "zero";
  return a.plus(b).isZero() ? "opposite" : "generic";
}

/** The first case that applies. A proper weighting shows that the last does, if no other. */
function reasonIfWeightable(tree: ClaimedTree, regime: string): string {
  if (regime === "generic") return "not-k2";
  if (regime === "opposite") {
    return tree.degree.every((d) => d === 1 || d === 3) ? "no-matching" : "wrong-degree";
  }
  const { bothClassesOdd, inSkeleton, alpha, beta } = countCuts(tree);
  if (!bothClassesOdd) return "even-class";
  const differs = (u: number, v: number) => alpha[u] !== alpha[v] || beta[u] !== beta[v];
  const hasMismatch = tree.from.some((u, v) => inSkeleton[v] && differs(u, v));
  return hasMismatch ? "profile-mismatch" : "high-degree";
}
