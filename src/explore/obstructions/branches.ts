import { remembered, Unfolding } from "../../support/remembered.ts";
import type { Tree } from "../../tree/tree.ts";
import { treeOfParents } from "../lists/all_trees.ts";
import { type BranchKind, type Grammar, STEP } from "./grammar.ts";

/** A rooted tree is the list of its branches. */
export type Branch = readonly Branch[];

/** The branches of one kind and order. */
type BranchList = Unfolding<Branch>;

/** Builds branches by the rules: first the kind and order of each child, then the children. */
export class BranchCache {
  #lists = new Map<BranchKind, Map<number, BranchList>>();

  constructor(readonly grammar: Grammar) {}

  list(kind: BranchKind, order: number): BranchList {
    const byOrder = remembered(this.#lists, kind, () => new Map<number, BranchList>());
    return remembered(byOrder, order, () => new Unfolding(this.branches(kind, order, order)));
  }

  /** The branches whose children have at most `cap` vertices each. */
  *branches(kind: BranchKind, order: number, cap: number): Generator<Branch> {
    for (const { groups, least } of kind.rules(order)) {
      const slots = groups.flatMap(([child, count]) => new Array<BranchKind>(count).fill(child));
      if (slots.some((child) => child.least > cap)) continue;
      for (const lists of this.#distribute(slots, order - least, cap, [], cap)) {
        yield* choices(lists);
      }
    }
  }

  /** Distributes the remaining vertices among the children. Within a kind the orders do not increase, so none repeats. */
  *#distribute(
    slots: BranchKind[],
    spare: number,
    cap: number,
    chosen: BranchList[],
    last: number,
  ): Generator<BranchList[]> {
    const at = chosen.length;
    const isFree = at >= slots.length;
    if (isFree && spare === 0) return yield chosen;
    const kind = isFree ? this.grammar.free : slots[at];
    if (!kind) return;
    // A required child's least order is already set aside.
    const reserved = isFree ? 0 : kind.least;
    const followsItsKind = at > slots.length || slots[at - 1] === kind;
    const most = Math.min(followsItsKind ? last : cap, spare + reserved);
    for (let order = kind.least; order <= most; order += STEP) {
      const lists = [...chosen, this.list(kind, order)];
      yield* this.#distribute(slots, spare + reserved - order, cap, lists, order);
    }
  }
}

/** Every way to take a branch from each list, as a multiset where a list repeats. An odometer. */
export function* choices(lists: BranchList[]): Generator<Branch> {
  if (lists.some((list) => !list.at(0))) return;
  const index = lists.map(() => 0);
  for (;;) {
    yield lists.map((list, i) => list.at(index[i])!);
    const turning = lists.findLastIndex((list, i) => list.at(index[i] + 1));
    if (turning < 0) return;
    index[turning]++;
    for (let i = turning + 1; i < index.length; i++) {
      index[i] = lists[i] === lists[i - 1] ? index[i - 1] : 0;
    }
  }
}

/** The tree of a branch, numbered level by level. */
export function treeOfBranch(root: Branch): Tree {
  const parents = [-1];
  const queue = [root];
  for (let v = 0; v < queue.length; v++) {
    for (const child of queue[v]) {
      queue.push(child);
      parents.push(v);
    }
  }
  return treeOfParents(parents);
}
