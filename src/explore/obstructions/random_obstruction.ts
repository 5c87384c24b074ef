import { checkOrder } from "../../graph/labels.ts";
import { checkInteger } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { type OptionTable, readOptions } from "../../support/options.ts";
import { Random, SEED_OPTIONS, type SeedOptions } from "../../support/random.ts";
import { remembered } from "../../support/remembered.ts";
import { grouped } from "../../support/words.ts";
import type { Tree } from "../../tree/tree.ts";
import type { Regime } from "../../weights/pair.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { countWithWeights, pairIn } from "../../weights/weight_set.ts";
import { MAX_LISTED, treeOfParents } from "../lists/all_trees.ts";
import { type Branch, BranchCache, treeOfBranch } from "./branches.ts";
import { type BranchKind, grammarOf, hasObstruction, type Production, STEP } from "./grammar.ts";
import { GrammarSeries } from "./grammar_series.ts";
import { UniformSampler } from "./uniform.ts";

/** A branch of up to this order is drawn uniformly from the list of all of its kind. */
const LISTED = 18;
const caches = new Map<Regime, BranchCache>();

const WHY_NONE = {
  generic: "for generic weights the only one is K2 (Theorem 2)",
  opposite: "every tree in the family C has order 2 mod 4 (Theorem 6)",
  zero: "every obstruction has order 2 mod 4 (Corollary 13)",
};

/** Options of {@link randomObstruction}. */
export interface ObstructionOptions extends SeedOptions {
  /** Whether every obstruction, up to isomorphism, is exactly as likely. The order is then at most 1,002. */
  uniform?: boolean;
}

const OPTIONS: OptionTable = { ...SEED_OPTIONS, uniform: "boolean" };

/** The last sampler is kept, since an estimate draws many trees of one order. */
let last: { regime: Regime; sampler: UniformSampler } | undefined;

/**
 * A random tree of order n with no proper {a, b}-weighting. With `uniform: true` it is exactly
 * uniform over the isomorphism classes. Without, it takes linear time and every obstruction can
 * occur, but **not uniformly**: a branch of up to 18 vertices is uniform among the rooted ones of
 * its kind. Above that, the grammar's rules and the orders of the branches are drawn without regard
 * to how many trees each choice holds, which favours shallow trees with small loads.
 *
 * @example
 * ```ts
 * import { classify, randomObstruction } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(!classify(randomObstruction(1002, 0, 1, { seed: 1 }), 0, 1).weightable);
 * ```
 */
export function randomObstruction(
  n: number,
  a: WeightLike,
  b: WeightLike,
  options?: ObstructionOptions,
): Tree;
/** The same, with the two weights in a list. */
export function randomObstruction(
  n: number,
  weights: Iterable<WeightLike>,
  options?: ObstructionOptions,
): Tree;
export function randomObstruction(n: number): Tree {
  const count = countWithWeights(arguments);
  const options = readOptions<ObstructionOptions>("randomObstruction", arguments, count, OPTIONS);
  checkInteger(n, "The order", 1);
  checkOrder(n);
  if (options.uniform) checkInteger(n, "The order of a uniform obstruction", 1, MAX_LISTED);
  const pair = pairIn("randomObstruction", arguments);
  const random = new Random(options.seed);
  if (!hasObstruction(n, pair.regime)) {
    const below = n - (n + 2) % STEP;
    const near = [below, below + STEP].filter((order) => order > 0);
    throw new OddcutError(
      `There is no obstruction of order ${grouped(n)} for ${pair}: ${WHY_NONE[pair.regime]}.` +
        (pair.regime === "generic" ? "" : ` Try ${near.join(" or ")}.`),
    );
  }
  if (options.uniform) {
    const { regime } = pair;
    if (last?.regime !== regime || last.sampler.series.order !== n) {
      last = { regime, sampler: new UniformSampler(new GrammarSeries(grammarOf(regime), n)) };
    }
    return treeOfBranch(last.sampler.draw(random));
  }
  const cache = remembered(caches, pair.regime, () => new BranchCache(grammarOf(pair.regime)));
  return treeOfParents(grow(cache, n, random));
}

/** Top-down, with a stack of the branches that are still to be made. */
function grow(cache: BranchCache, n: number, random: Random): Int32Array {
  const { root, free } = cache.grammar;
  const parents = new Int32Array(n);
  let next = 0;
  const attach = (branch: Branch, parent: number): void => {
    const v = next;
    next++;
    parents[v] = parent;
    for (const child of branch) attach(child, v);
  };
  for (const stack = [{ kind: root, order: n, parent: -1 }]; stack.length > 0;) {
    const { kind, order, parent } = stack.pop()!;
    if (order <= LISTED) {
      const all = cache.list(kind, order).upTo(Infinity);
      attach(all[random.below(all.length)], parent);
      continue;
    }
    const { groups, least } = drawRule(kind, order, free, random);
    const v = next;
    next++;
    const kinds = groups.flatMap(([child, count]) => new Array<BranchKind>(count).fill(child));
    let steps = (order - least) / STEP;
    const extra = free ? Math.min(steps, random.geometric() + Number(kinds.length === 0)) : 0;
    for (let i = 0; i < extra; i++) kinds.push(free!);
    steps -= extra;
    parents[v] = parent;
    kinds.forEach((child, i) => {
      const portion = i === kinds.length - 1 ? steps : random.below(steps + 1);
      stack.push({ kind: child, order: child.least + STEP * portion, parent: v });
      steps -= portion;
    });
  }
  return parents;
}

/** One of the smaller rules that can fill the order exactly. Any such rule has some chance. */
function drawRule(
  kind: BranchKind,
  order: number,
  free: BranchKind | undefined,
  random: Random,
): Production {
  for (;;) {
    const rules = kind.rules(Math.min(order, kind.least + STEP * (3 + random.geometric())));
    const rule = rules[random.below(rules.length)];
    if (free || rule.groups.length > 0 || rule.least === order) return rule;
  }
}
