// The obstructions of a regime as a grammar of rooted branches. docs/mathematics.md derives it.
// Counting, listing and sampling all read it from here.

import { remembered } from "../../support/remembered.ts";
import type { Regime } from "../../weights/pair.ts";

/** The orders of the branches of one kind are its least, and every fourth one after. */
export const STEP = 4;

/** A root with this many branches of each kind, and any number of the grammar's free kind. */
export interface Production {
  groups: Groups;
  least: number;
}

type Groups = (readonly [kind: BranchKind, count: number])[];

function ruleOf(groups: Groups): Production {
  const least = groups.reduce((sum, [kind, count]) => sum + count * kind.least, 1);
  return { groups: groups.filter(([, count]) => count > 0), least };
}

/** A class of rooted branches. */
export class BranchKind {
  #rules = new Map<number, Production[]>();

  /** @param candidates Gives the groups of at least every rule that fits in an order. */
  constructor(readonly least: number, readonly candidates: (order: number) => Groups[]) {}

  /** The rules that need at most this many vertices. */
  rules(order: number): Production[] {
    return remembered(this.#rules, order, () => {
      const possible = this.candidates(order).filter((all) => all.every(([, count]) => count >= 0));
      return possible.map(ruleOf).filter(({ least }) => least <= order);
    });
  }
}

export interface Grammar {
  /** An obstruction rooted at a vertex. */
  root: BranchKind;
  /** The branch behind an incoming edge, of which any vertex may have any number. */
  free?: BranchKind;
  /** The kinds that stand on both sides of a skeleton edge, in an obstruction of this order. */
  halves(order: number): BranchKind[];
}

/** A and B are the branches with the attainable sets {1} and {3} (Lemma 5). */
function opposite(): Grammar {
  const A: BranchKind = new BranchKind(1, () => [[], [[A, 1], [B, 1]]]);
  const B: BranchKind = new BranchKind(3, () => [[[A, 2]]]);
  return { root: new BranchKind(2, () => [[[A, 1]], [[B, 1], [A, 2]]]), halves: () => [A, B] };
}

/**
 * In a component of load 2k + 1, a leaf has k outgoing edges and a vertex of degree 3 has k - 1
 * (Lemma 10). Beyond each lies an obstruction O. E is an obstruction that lacks one at its root.
 */
function zero(mostPairs = 1): Grammar {
  const levels = new Map<number, { A: BranchKind; B: BranchKind }>();
  /** A vertex may trade an outgoing edge for two skeleton edges, one of each kind. */
  const trades = (k: number, outgoing: number, more: number, most: number): Groups[] =>
    Array.from({ length: Math.min(most, k) + 1 }, (_, t) => {
      const { A, B } = level(k);
      const skeleton = [[A, more + t], [B, t]] as const;
      return [[O, outgoing - t], ...(more === 1 ? skeleton.toReversed() : skeleton)];
    });
  const level = (k: number): { A: BranchKind; B: BranchKind } =>
    remembered(levels, k, () => ({
      A: new BranchKind(2 * k + 1, () => trades(k, k, 0, mostPairs)),
      B: new BranchKind(6 * k + 1, () => trades(k, k - 1, 2, mostPairs - 1)),
    }));
  const upTo = (order: number) => Array.from({ length: order / STEP + 1 }, (_, k) => level(k));
  const rootedLacking = (missing: number) => (order: number) =>
    upTo(order).flatMap((_, k) => trades(k, k - missing, 1, mostPairs));
  const O: BranchKind = new BranchKind(2, rootedLacking(0));
  const halves = (order: number) => upTo(order).flatMap(({ A, B }, k) => k > 0 ? [A, B] : [A]);
  return { root: O, free: new BranchKind(4, rootedLacking(1)), halves };
}

/** The trees whose skeleton edges all join equal profiles: the same, with any skeleton degree. */
export function constantProfiles(): Grammar {
  return zero(Infinity);
}

/** Only K2. */
function generic(): Grammar {
  const leaf = new BranchKind(1, () => [[]]);
  return { root: new BranchKind(2, () => [[[leaf, 1]]]), halves: () => [leaf] };
}

export function grammarOf(regime: Regime): Grammar {
  return { generic, opposite, zero }[regime]();
}

/** Whether there is an obstruction of this order (Theorem 2 and Corollary 13). */
export function hasObstruction(order: number, regime: Regime): boolean {
  return regime === "generic" ? order === 2 : order % STEP === 2;
}
