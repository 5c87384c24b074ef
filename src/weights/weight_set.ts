import { type Arguments, readArguments } from "../support/arguments.ts";
import { checkList, expected, isIterable, isPlainObject } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { remembered } from "../support/remembered.ts";
import { counted, shorten } from "../support/words.ts";
import { Coding } from "./coding.ts";
import { isComputed, Pair, readPair, refuseRounding } from "./pair.ts";
import { refuseRoundedSums } from "./rounded_sums.ts";
import type { Rule } from "./rule.ts";
import { RuleCoding } from "./rule_coding.ts";
import { Weight, type WeightLike } from "./weight.ts";

/** The most weights for the functions over all weightings, and for a search. */
export const MAX_WEIGHTS = 8;
export const MAX_SEARCHED_WEIGHTS = 1000;

/** Of a longer list, words name only the ends. */
const MOST_NAMED = 30;
const NAMED_AT_EACH_END = 3;

/** Weights in the order given. A user's list has one or more, all distinct. */
export class WeightSet {
  readonly weights: readonly Weight[];
  /** The places of the weights: 0, 1, and so on. */
  readonly choices: readonly number[];
  #later = new Map<number, number[]>();
  #isRange: boolean | undefined;
  #codings = new Map<number, Coding>();
  #ruleCodings = new Map<number | string, RuleCoding>();
  #joined = new WeakMap<WeightSet, WeightSet>();
  #pair: Pair | undefined;
  #text: string | undefined;

  constructor(readonly given: readonly WeightLike[]) {
    this.weights = given.map((value) => Weight.from(value));
    this.choices = given.map((_, i) => i);
  }

  /** Whether the weights are 1..k, in this order. */
  get isRange(): boolean {
    this.#isRange ??= this.weights.every((weight, i) => weight.equals(i + 1));
    return this.#isRange;
  }

  /** The places from one on, always as the same array. */
  choicesFrom(first: number): readonly number[] {
    return remembered(this.#later, first, () => this.choices.slice(first));
  }

  /** The weights as a pair, if there are two. */
  get pair(): Pair | undefined {
    if (this.weights.length === 2) this.#pair ??= new Pair(this.weights[0], this.weights[1]);
    return this.#pair;
  }

  /** Integers for sums of at most so many weights. */
  coding(count: number): Coding {
    return remembered(this.#codings, count, () => new Coding(this.weights, count));
  }

  /** Integers for what a rule compares, at vertices with at most so many weights. */
  codingUnder(rule: Rule, count: number): RuleCoding {
    const key = rule.isPlain ? count : `${rule.by} ${rule.modulus} ${count}`;
    return remembered(this.#ruleCodings, key, () => new RuleCoding(this.weights, rule, count));
  }

  /** These weights and then the other's, with any repeats. */
  followedBy(other: WeightSet): WeightSet {
    return remembered(this.#joined, other, () => {
      refuseRoundings(this.given, other.given);
      refuseRoundings(other.given, this.given);
      const given = [...this.given, ...other.given];
      refuseRoundedSums([...new Set(given)]);
      return new WeightSet(given);
    });
  }

  toString(): string {
    if (this.#text) return this.#text;
    const { weights } = this;
    const names = (part: readonly Weight[]) =>
      part.map((weight) => shorten(weight.typeset())).join(", ");
    const ends = this.isRange ? 1 : NAMED_AT_EACH_END;
    const isLong = weights.length > (this.isRange ? MAX_WEIGHTS : MOST_NAMED);
    const parts = isLong ? [weights.slice(0, ends), weights.slice(-ends)] : [weights];
    this.#text = `{${parts.map(names).join(", …, ")}}`;
    return this.#text;
  }
}

function refuseRoundings(values: readonly WeightLike[], others: readonly WeightLike[]): void {
  for (const value of values.filter(isComputed)) {
    for (const other of others) refuseRounding(value, other);
  }
}

/** The last sets that were read, since a loop over graphs repeats them. */
const recent: WeightSet[] = [];
const KEPT = 4;

/** `name` is that of the function or the option that takes the list. */
export function readWeightSet(list: unknown, name: string, most = MAX_WEIGHTS): WeightSet {
  if (!isIterable(list)) {
    throw expected(`The weights given to ${name}`, "a list such as [1, 2, 3]", list);
  }
  const values = Array.from(checkList(list, "The list of weights", most)) as WeightLike[];
  const known = recent.find(({ given }) =>
    given.length === values.length && given.every((value, i) => value === values[i])
  );
  if (known) return known;
  if (values.length === 0) throw new OddcutError(`${name} needs at least one weight.`);
  // Any two must be a sound pair: distinct, and not a rounded multiple of each other.
  const set = new WeightSet(values);
  for (const [i, weight] of set.weights.entries()) {
    const first = set.weights.indexOf(weight);
    if (first < i) readPair(values[first], values[i]);
  }
  refuseRoundings(values, values);
  refuseRoundedSums(values);
  recent.unshift(set);
  recent.splice(KEPT);
  return recent[0];
}

/** How many of a call's arguments are its subject and its weights. Those stand as a list, or as `a, b`. */
export function countWithWeights(args: Arguments): number {
  const isList = isIterable(args[1]) || args.length < 3 || isPlainObject(args[2]);
  return isList ? 2 : 3;
}

/** The weights that follow the first argument of a call. */
export function weightsIn(caller: string, args: Arguments, most = MAX_WEIGHTS): WeightSet {
  return readWeightSet(countWithWeights(args) === 2 ? args[1] : [args[1], args[2]], caller, most);
}

/** The same, for a function that is about pairs. */
export function pairIn(caller: string, args: Arguments): Pair {
  if (!isIterable(args[1])) return readPair(args[1] as WeightLike, args[2] as WeightLike);
  const { given, pair } = weightsIn(caller, args);
  if (pair) return pair;
  const advice = caller === "classify" ? " For any number, write await solve(graph, weights)." : "";
  const fact = `${caller} takes two weights, but the list has ${counted(given.length, "weight")}.`;
  throw new OddcutError(fact + advice);
}

/** The pair of a function that takes nothing after it. */
export function readPairArguments(caller: string, args: Arguments): Pair {
  const pair = pairIn(caller, args);
  readArguments(caller, args, countWithWeights(args));
  return pair;
}
