import { cubicMatching, faultOfC } from "../structure/family_c.ts";
import { skeleton } from "../structure/skeleton.ts";
import { inner } from "../support/inner.ts";
import { presenter } from "../support/presenter.ts";
import { degrees } from "../tree/rooted.ts";
import { checkTree, listing, type Tree } from "../tree/tree.ts";
import type { Pair, Regime } from "../weights/pair.ts";
import type { Weight, WeightLike } from "../weights/weight.ts";
import { readPairArguments } from "../weights/weight_set.ts";
import { Weighting } from "../weights/weighting.ts";
import { explain, type Finding } from "./explain.ts";
import { extendLeaves } from "./generic.ts";
import { signByRecords } from "./opposite.ts";
import type { Obstruction, Reason, Result, ResultJSON } from "./result.ts";
import { findCertificate, weightsByParity } from "./zero.ts";

/**
 * Decides whether the edges of the tree can be given the weights a and b so that neighbours have
 * different sums (Theorem 1). The result holds such a weighting, or the structure that rules one
 * out. Linear time and space (Corollary 15).
 *
 * @example
 * ```ts
 * import { classify, path } from "oddcut";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assertEquals(classify(path(6), 0, 1).reason, "obstruction");
 * const result = classify(path(6), 1, "sqrt(2)");
 * assert(result.weightable && result.weighting.isProper());
 * ```
 */
export function classify(tree: Tree, a: WeightLike, b: WeightLike): Result;
/** The same, with the two weights in a list. */
export function classify(tree: Tree, weights: Iterable<WeightLike>): Result;
export function classify(tree: Tree): Result {
  checkTree(tree, "classify");
  const pair = readPairArguments("classify", arguments);
  const listed = tree[listing];
  const quick = listed && reasonUnderAnyRoot(listed, pair.regime);
  // In a loop over all trees few weightings are looked at, so each is built at its first use.
  if (quick) {
    const weighting = new Weighting(tree, pair.palette, () => decide(tree, pair).construct!());
    return new Answer(tree, pair, quick, weighting) as Result;
  }
  const { reason, construct } = decide(tree, pair);
  const weighting = construct && new Weighting(tree, pair.palette, construct());
  return new Answer(tree, pair, reason, weighting) as Result;
}

/** A verdict, with the construction that it promises: for each slot, an index into `pair.palette`. */
export interface Decision extends Finding {
  construct?: () => Uint8Array;
}

/** Decides without constructing. */
export function decide(tree: Tree, pair: Pair): Decision {
  const { parent, order } = tree[inner];
  if (pair.regime === "zero") {
    const certificate = findCertificate(parent);
    if (!certificate) return { reason: "obstruction", at: 0 };
    const { reason, at, cut } = certificate;
    return { reason, at, cut, construct: () => weightsByParity(parent, certificate) };
  }
  if (pair.regime === "opposite") {
    const degree = degrees(parent);
    const fault = faultOfC(parent, degree);
    return fault
      ? { ...fault, construct: () => signByRecords(parent, degree) }
      : { reason: "obstruction", at: 0 };
  }
  if (order === 2) return { reason: "obstruction", at: 0 };
  const construct = () => extendLeaves(parent, ...pair.integers(order));
  return { reason: "not-k2", at: 0, construct };
}

/** Why a tree is weightable, where that shows without rooting it at a leaf. */
function reasonUnderAnyRoot(parent: Int32Array, regime: Regime): Reason | undefined {
  if (regime === "zero") return findCertificate(parent)?.reason;
  if (regime === "generic") return parent.length === 2 ? undefined : "not-k2";
  return degrees(parent).every((degree) => degree === 1 || degree === 3)
    ? undefined
    : "wrong-degree";
}

/** The standard's older way to add an enumerable getter. It takes a third of the time of `defineProperty`. */
const defineGetter: (name: string, read: () => unknown) => void = Reflect.get(
  Object.prototype,
  "__defineGetter__",
);

/** The class behind every {@link Result}. */
export class Answer {
  readonly a: Weight;
  readonly b: Weight;
  readonly regime: Regime;
  readonly weightable: boolean;
  readonly reason: Reason;
  readonly weighting: Weighting | undefined;
  // Declared as a field: assigning a new property would go through the proxy of `guardSpelling`, which is slow.
  readonly obstruction: Obstruction | undefined;
  declare readonly explanation: string;
  #pair: Pair;
  #explanation: string | undefined;

  static #readObstruction = function (this: Answer): Obstruction {
    return obstructionOf(this.tree, this.regime);
  };

  static #readExplanation = function (this: Answer): string {
    const { tree, weighting } = this;
    this.#explanation ??= explain(tree, this.#pair, decide(tree, this.#pair), weighting);
    return this.#explanation;
  };

  constructor(readonly tree: Tree, pair: Pair, reason: Reason, weighting: Weighting | undefined) {
    this.a = pair.a;
    this.b = pair.b;
    this.regime = pair.regime;
    this.weightable = reason !== "obstruction";
    this.reason = reason;
    this.weighting = weighting;
    this.#pair = pair;
    // These are made when read, yet are own properties, so that `{ ...result }` is a whole result.
    if (!weighting) defineGetter.call(this, "obstruction", Answer.#readObstruction);
    defineGetter.call(this, "explanation", Answer.#readExplanation);
  }

  /** The verdict in one line. */
  get verdict(): string {
    return `${this.weightable ? "Has a" : "No"} proper ${this.#pair}-edge-weighting`;
  }

  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  toJSON(): ResultJSON {
    const { regime, weightable, reason, explanation, weighting, obstruction } = this;
    const names = new Map(weighting?.[inner].palette.map((weight) => [weight, String(weight)]));
    const edges = weighting?.edges().map(({ u, v, weight }) => {
      return { u, v, weight: names.get(weight)! };
    });
    return {
      format: "oddcut-result",
      version: 1,
      a: String(this.a),
      b: String(this.b),
      regime,
      weightable,
      reason,
      explanation,
      tree: this.tree.toJSON(),
      ...(edges ? { weighting: edges } : { obstruction }),
    };
  }
}

function obstructionOf(tree: Tree, regime: Regime): Obstruction {
  if (regime !== "zero") return { matching: cubicMatching(tree)! };
  const j = skeleton(tree);
  const loads = j[inner].commonLoads();
  const components = j.components().map((vertices, c) => ({ vertices, load: loads[c] }));
  return { matching: j[inner].matching(), components };
}
