import { checkChoice } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { RUN_OPTIONS, type RunOptions } from "../support/monitor.ts";
import { integer, type OptionTable } from "../support/options.ts";
import { readRule, type Rule, RULE_OPTIONS, type RuleOptions } from "../weights/rule.ts";
import type { WeightLike } from "../weights/weight.ts";
import { readWeightSet, type WeightSet } from "../weights/weight_set.ts";
import { type Family, GRAMMARS } from "./families.ts";

export const MOST_WEIGHTS = 30;

/** Options of {@link findExceptions}. */
export interface ExceptionsOptions extends Omit<RuleOptions, "between">, RunOptions {
  /** The greatest degree, from 1 to 30. It is needed. */
  maxDegree: number;
  /** A second list of weights. Only graphs that have a proper weighting from it count as exceptions. */
  unless?: Iterable<WeightLike>;
  /** For a total weighting: each vertex takes one of these, under both lists. */
  vertexWeights?: Iterable<WeightLike>;
}

export const EXCEPTIONS_OPTIONS: OptionTable = {
  maxDegree: integer(1, 30),
  unless: "free",
  vertexWeights: "free",
  ...RULE_OPTIONS,
  between: "hidden",
  ...RUN_OPTIONS,
};

/** What `findExceptions` was asked. */
export interface FamilyQuestion {
  /** The family. */
  family: Family;
  /** The bound on the degrees. */
  maxDegree: number;
  /** The rule. */
  rule: Rule;
  /** The weights that an exception lacks a weighting from. */
  weights: WeightSet;
  /** Those that it must have one from. */
  unless?: WeightSet;
  /** The vertices' weights, if they were given. */
  vertexWeights?: WeightSet;
}

/** The vertices' weights beside a list for the edges. */
export function ownWeights(
  { rule, vertexWeights }: FamilyQuestion,
  weights: WeightSet,
): WeightSet | undefined {
  return vertexWeights ?? rule.ownWeightsBeside(weights);
}

export function readQuestion(
  family: unknown,
  weights: WeightSet,
  options: ExceptionsOptions,
): FamilyQuestion {
  checkChoice(family, "The family", Object.keys(GRAMMARS) as Family[]);

  const rule = readRule(options);
  if (rule.between === "all") {
    throw new OddcutError(
      'findExceptions does not take between: "all". Then a piece must remember the value of every vertex, so its types are not finite.',
    );
  }
  const { maxDegree } = options;
  if (maxDegree === undefined) {
    throw new OddcutError("findExceptions needs a bound on the degrees, such as { maxDegree: 4 }.");
  }
  const [unless, vertexWeights] = (["unless", "vertexWeights"] as const).map((name) =>
    options[name] === undefined ? undefined : readWeightSet(options[name], name, MOST_WEIGHTS)
  );
  const all = [weights, unless, vertexWeights].flatMap((set) => set?.weights ?? []);
  rule.checkWeights(all, vertexWeights !== undefined);
  return { family, maxDegree, rule, weights, unless, vertexWeights };
}
