import { checkOrder } from "../graph/labels.ts";
import { checkInteger, checkOptions } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { Random, type SeedOptions } from "../support/random.ts";
import { remembered } from "../support/remembered.ts";
import { grouped } from "../support/words.ts";
import type { Tree } from "../tree/tree.ts";
import { readPair, type Regime } from "../weights/pair.ts";
import type { WeightLike } from "../weights/weight.ts";
import { treeOfParents } from "./all_trees.ts";
import { grammarOf, hasObstruction, type Kind, type Rule, STEP } from "./grammar.ts";
import { type Branch, Workshop } from "./workshop.ts";

/** A branch of up to this order is drawn uniformly from the list of all of its kind. */
const LISTED = 18;
const workshops = new Map<Regime, Workshop>();

const WHY_NONE = {
  generic: "for generic weights the only one is K2 (Theorem 2)",
  opposite: "every tree in the family C has order 2 mod 4 (Theorem 6)",
  zero: "every obstruction has order 2 mod 4 (Corollary 13)",
};

/**
 * A random tree of order n with no proper {a, b}-weighting, in linear time. Every obstruction can
 * occur, but **not uniformly**. A branch of up to 18 vertices is uniform among the rooted ones of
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
  options: SeedOptions = {},
): Tree {
  checkInteger(n, "The order", 1);
  checkOrder(n);
  checkOptions(options, "randomObstruction", ["seed"]);
  const pair = readPair(a, b), random = new Random(options.seed);
  if (!hasObstruction(n, pair.regime)) {
    const below = n - (n + 2) % STEP, near = [below, below + STEP].filter((order) => order > 0);
    throw new OddcutError(
      `There is no obstruction of order ${grouped(n)} for ${pair}: ${WHY_NONE[pair.regime]}.` +
        (pair.regime === "generic" ? "" : ` Try ${near.join(" or ")}.`),
    );
  }
  const workshop = remembered(workshops, pair.regime, () => new Workshop(grammarOf(pair.regime)));
  return treeOfParents(grow(workshop, n, random));
}

/** Top-down, with a stack of the branches that are still to be made. */
function grow(workshop: Workshop, n: number, random: Random): Int32Array {
  const { root, free } = workshop.grammar, parents = new Int32Array(n);
  let next = 0;
  const attach = (branch: Branch, parent: number): void => {
    const v = next++;
    parents[v] = parent;
    for (const child of branch) attach(child, v);
  };
  for (const stack = [{ kind: root, order: n, parent: -1 }]; stack.length > 0;) {
    const { kind, order, parent } = stack.pop()!;
    if (order <= LISTED) {
      const all = workshop.shelf(kind, order).all();
      attach(all[random.below(all.length)], parent);
      continue;
    }
    const { groups, least } = drawRule(kind, order, free, random), v = next++;
    const kinds = groups.flatMap(([child, count]) => new Array<Kind>(count).fill(child));
    let steps = (order - least) / STEP;
    const extra = free ? Math.min(steps, random.geometric() + Number(kinds.length === 0)) : 0;
    for (let i = 0; i < extra; i++, steps--) kinds.push(free!);
    parents[v] = parent;
    kinds.forEach((child, i) => {
      const share = i === kinds.length - 1 ? steps : random.below(steps + 1);
      stack.push({ kind: child, order: child.least + STEP * share, parent: v });
      steps -= share;
    });
  }
  return parents;
}

/** One of the smaller rules that can fill the order exactly. Any such rule has some chance. */
function drawRule(kind: Kind, order: number, free: Kind | undefined, random: Random): Rule {
  for (;;) {
    const rules = kind.rules(Math.min(order, kind.least + STEP * (3 + random.geometric())));
    const rule = rules[random.below(rules.length)];
    if (free || rule.groups.length > 0 || rule.least === order) return rule;
  }
}
