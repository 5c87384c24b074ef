// Step 1. Gluing is monotone, so whether anything fails depends only on the minimal types and the minimal contexts.

import type { FamilyGrammar, Operation, Sort } from "./families.ts";
import { type Glue, type Glues, gluesOf } from "./gluing.ts";
import type { Ports } from "./ports.ts";
import type { BitTable } from "./table.ts";

/** Tables wait in so many queues, by their share of set bits. The emptiest go first, since they displace most others. */
const QUEUES = 256;

/** Tables of which none holds another. */
export class Antichain {
  /** With those that still wait. */
  members: BitTable[] = [];
  /** Those that have been glued with each other. */
  done: BitTable[] = [];

  constructor(readonly sort: Sort) {}

  /** Whether some member is within the table. That one moves forward, as it is likely to be so again. */
  covers(table: BitTable): boolean {
    const { members } = this;
    for (let i = 0; i < members.length; i++) {
      if (!members[i].isWithin(table)) continue;
      [members[i >> 1], members[i]] = [members[i], members[i >> 1]];
      return true;
    }
    return false;
  }

  /** Adds a table that no member is within, and drops those that hold it. */
  add(table: BitTable): void {
    const count = this.members.length;
    this.members = this.members.filter((member) => !table.isWithin(member));
    if (this.members.length < count) {
      this.done = this.done.filter((member) => !table.isWithin(member));
    }
    this.members.push(table);
  }
}

/** Each member of `first` is glued with each of `second`, and the outcome is offered to `results`. */
type Pairing = [first: Antichain, second: Antichain, results: Antichain, glue: Glue];

export class Minimal {
  readonly types: Map<Sort, Antichain>;
  readonly contexts: Map<Sort, Antichain>;
  readonly glues: Map<Operation, Glues>;
  #exchanges: number[][][];
  /** A table waits with its images under the exchanges of colours. Only the first of those need be glued with the others. */
  #queues: [Antichain, BitTable[]][][] = Array.from({ length: QUEUES + 1 }, () => []);

  constructor(readonly grammar: FamilyGrammar, readonly ports: Ports) {
    this.glues = new Map(grammar.operations.map((each) => [each, gluesOf(each, ports)]));
    this.types = new Map(grammar.sorts.map((sort) => [sort, new Antichain(sort)]));
    this.contexts = new Map(grammar.sorts.map((sort) => [sort, new Antichain(sort)]));
    this.#exchanges = ports.exchanges();
  }

  /** Closes the single vertex and the single edge under the operations. */
  findTypes(): Generator<void> {
    const { types, ports } = this;
    const [vertex, edge] = this.grammar.sorts;
    this.#offer(types.get(vertex)!, ports.closings(0, 0));
    this.#offer(types.get(edge)!, ports.edgeType());
    const pairings = Array.from(this.glues, ([{ first, second, result }, { whole }]): Pairing => {
      return [types.get(first)!, types.get(second)!, types.get(result)!, whole];
    });
    return this.#close(pairings);
  }

  /** Starts from a root with nothing more at it, and reads each operation backwards. The single edge needs no context. */
  findContexts(): Generator<void> {
    const { types, contexts, ports } = this;
    for (const [{ kind, right }, list] of contexts) {
      if (kind === "rooted") this.#offer(list, ports.closings(0, right));
    }
    const pairings: Pairing[] = [];
    for (const [{ first, second, result }, { aroundFirst, aroundSecond }] of this.glues) {
      const add = (part: Sort, other: Sort, glue: Glue) =>
        pairings.push([contexts.get(result)!, types.get(other)!, contexts.get(part)!, glue]);
      if (first.kind !== "edge") add(first, second, aroundFirst);
      if (second.kind !== "edge") add(second, first, aroundSecond);
    }
    return this.#close(pairings);
  }

  /** Whether a piece of this type is part of a graph with no proper weighting. */
  isCritical(sort: Sort, type: BitTable): boolean {
    return this.contexts.get(sort)!.members.some((context) => !context.meets(type));
  }

  /** Takes each waiting table in turn, until there is none. */
  *#close(pairings: Pairing[]): Generator<void> {
    for (const [list, images] of this.#waiting()) {
      const [table] = images;
      list.done = list.done.concat(images);
      for (const [first, , results, glue] of pairings.filter(([, second]) => second === list)) {
        for (const other of first.done) this.#offer(results, glue(other, table));
        yield;
      }

      for (const [, second, results, glue] of pairings.filter(([first]) => first === list)) {
        for (const other of second.done) this.#offer(results, glue(table, other));
        yield;
      }
    }
  }

  #offer(list: Antichain, table: BitTable): void {
    if (list.covers(table)) return;
    const { left, right } = list.sort;
    const images = [table.copy()];
    list.add(images[0]);
    for (const own of images) {
      this.ports.limits.spend("types");
      this.ports.limits.spend("bytes", own.words.byteLength);
      for (const exchange of this.#exchanges) {
        const image = own.moved(exchange[left], exchange[right]);
        if (list.covers(image)) continue;
        list.add(image);
        images.push(image);
      }
    }
    const share = table.count() / (table.rows * table.columns || 1);
    this.#queues[Math.floor(QUEUES * share)].push([list, images]);
  }

  *#waiting(): Generator<[Antichain, BitTable[]]> {
    for (;;) {
      const next = this.#queues.find(({ length }) => length > 0)?.pop();
      if (!next) return;
      const [list, [table]] = next;
      if (list.members.includes(table)) yield next;
    }
  }
}
