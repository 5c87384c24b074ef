import { checkList, expected, isIterable } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { remembered } from "../support/remembered.ts";
import { counted, shorten } from "../support/words.ts";
import { Coding } from "./coding.ts";
import { Pair, readPair, refuseRounding } from "./pair.ts";
import { Weight, type WeightLike } from "./weight.ts";

const MAX_WEIGHTS = 8;

/** Weights in the order given. A user's list has from one to eight, all distinct. */
export class WeightSet {
  readonly weights: readonly Weight[];
  #codings = new Map<number, Coding>();
  #joined = new WeakMap<WeightSet, WeightSet>();
  #pair: Pair | undefined;
  #text: string | undefined;

  constructor(readonly given: readonly WeightLike[]) {
    this.weights = given.map((value) => Weight.from(value));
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

  /** These weights and then the other's, with any repeats. */
  followedBy(other: WeightSet): WeightSet {
    return remembered(this.#joined, other, () => {
      for (const x of this.given) {
        for (const y of other.given) {
          refuseRounding(x, y);
          refuseRounding(y, x);
        }
      }
      return new WeightSet([...this.given, ...other.given]);
    });
  }

  toString(): string {
    this.#text ??= `{${this.weights.map((weight) => shorten(weight.typeset())).join(", ")}}`;
    return this.#text;
  }
}

/** The last sets that were read, since a loop over graphs repeats them. */
const recent: WeightSet[] = [];
const KEPT = 4;

/** `name` is that of the function or the option that takes the list. */
export function readWeightSet(list: unknown, name: string): WeightSet {
  if (!isIterable(list)) {
    throw expected(`The weights given to ${name}`, "a list such as [1, 2, 3]", list);
  }
  const values = Array.from(checkList(list, "The list of weights", MAX_WEIGHTS)) as WeightLike[];
  const known = recent.find(({ given }) =>
    given.length === values.length && given.every((value, i) => value === values[i])
  );
  if (known) return known;
  if (values.length === 0) throw new OddcutError(`${name} needs at least one weight.`);
  // Any two must be a sound pair: distinct, and not a rounded multiple of each other.
  values.forEach((b, i) => values.slice(0, i).forEach((a) => readPair(a, b)));
  recent.unshift(new WeightSet(values));
  recent.splice(KEPT);
  return recent[0];
}

/** Takes the weights off the front of some arguments, where they stand as a list or as `a, b`. */
export function takeWeights(args: unknown[], caller: string): WeightSet {
  const isPair = args.length > 1 && !isIterable(args[0]) && isWeightLike(args[1]);
  return readWeightSet(isPair ? args.splice(0, 2) : args.shift(), caller);
}

function isWeightLike(value: unknown): boolean {
  return typeof value !== "object" || value instanceof Weight;
}

/** The first argument of a pair: the weight a, or a list of both. */
export type PairStart = WeightLike | Iterable<WeightLike>;

/** The weights of a function that is about pairs, given as `a, b` or as a list in the place of a. */
export function readEitherPair(a: PairStart, b: unknown, caller: string): Pair {
  if (!isIterable(a)) return readPair(a, b as WeightLike);
  const { given, pair } = readWeightSet(a, caller);
  if (pair) return pair;
  const advice = caller === "classify" ? " For any number, write await solve(graph, weights)." : "";
  const fact = `${caller} takes two weights, but the list has ${counted(given.length, "weight")}.`;
  throw new OddcutError(fact + advice);
}
