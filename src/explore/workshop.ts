import { remembered } from "../support/remembered.ts";
import { type Grammar, type Kind, STEP } from "./grammar.ts";

/** A rooted tree is the list of its branches. */
export type Branch = readonly Branch[];

/** The branches of one kind and order, made as they are asked for and then kept. */
class Shelf {
  #items: Branch[] = [];

  constructor(readonly source: Iterator<Branch>) {}

  get(index: number): Branch | undefined {
    if (index === this.#items.length) {
      const { done, value } = this.source.next();
      if (!done) this.#items.push(value);
    }
    return this.#items[index];
  }

  all(): readonly Branch[] {
    while (this.get(this.#items.length));
    return this.#items;
  }
}

/** Builds branches by the rules: first the kind and order of each child, then the children. */
export class Workshop {
  #shelves = new Map<Kind, Map<number, Shelf>>();

  constructor(readonly grammar: Grammar) {}

  shelf(kind: Kind, order: number): Shelf {
    const byOrder = remembered(this.#shelves, kind, () => new Map<number, Shelf>());
    return remembered(byOrder, order, () => new Shelf(this.branches(kind, order, order)));
  }

  /** The branches whose children have at most `cap` vertices each. */
  *branches(kind: Kind, order: number, cap: number): Generator<Branch> {
    for (const { groups, least } of kind.rules(order)) {
      const slots = groups.flatMap(([child, count]) => new Array<Kind>(count).fill(child));
      if (slots.some((child) => child.least > cap)) continue;
      for (const shelves of this.#share(slots, order - least, cap, [], cap)) {
        yield* choices(shelves);
      }
    }
  }

  /** Shares out the spare vertices. Within a kind the orders do not increase, so none repeats. */
  *#share(
    slots: Kind[],
    spare: number,
    cap: number,
    chosen: Shelf[],
    last: number,
  ): Generator<Shelf[]> {
    const at = chosen.length, isFree = at >= slots.length;
    if (isFree && spare === 0) return yield chosen;
    const kind = isFree ? this.grammar.free : slots[at];
    if (!kind) return;
    // A required child's least order is already set aside.
    const reserved = isFree ? 0 : kind.least;
    const most = Math.min(
      at > slots.length || slots[at - 1] === kind ? last : cap,
      spare + reserved,
    );
    for (let order = kind.least; order <= most; order += STEP) {
      const shelves = [...chosen, this.shelf(kind, order)];
      yield* this.#share(slots, spare + reserved - order, cap, shelves, order);
    }
  }
}

/** Every way to take a branch from each shelf, as a multiset where a shelf repeats. An odometer. */
export function* choices(shelves: Shelf[]): Generator<Branch> {
  if (shelves.some((shelf) => !shelf.get(0))) return;
  const index = shelves.map(() => 0);
  for (;;) {
    yield shelves.map((shelf, i) => shelf.get(index[i])!);
    const turning = shelves.findLastIndex((shelf, i) => shelf.get(index[i] + 1));
    if (turning < 0) return;
    index[turning]++;
    for (let i = turning + 1; i < index.length; i++) {
      index[i] = shelves[i] === shelves[i - 1] ? index[i - 1] : 0;
    }
  }
}
