// Step 3. The critical types are a grammar of the exceptions. This reads off their number and their graphs.

import { type Graph, graphOf } from "../graph/graph.ts";
import { NumberedLabels } from "../graph/labels.ts";
import { remembered } from "../support/remembered.ts";
import { canonicalForm } from "../tree/isomorphism.ts";
import type { Critical, CriticalTypes } from "./critical.ts";
import type { Gluing } from "./families.ts";

/** The ends of its edges. Its left terminal is 0, its right one 1, and the others follow. */
type Piece = number[];

/** By type and size, the pieces that have been made. */
type Made = Map<Critical, Cached[]>;

const LEFT = 0;
const RIGHT = 1;

/** The first part has the size `size`. */
function glued(gluing: Gluing, first: Piece, second: Piece, size: number): Piece {
  if (gluing === "parallel") return [...first, ...second.map((v) => v > RIGHT ? v + size : v)];
  const middle = size + 2;
  const renamed = second.map((v) => v === LEFT ? middle : v === RIGHT ? v : v + size + 1);
  return [...first.map((v) => v === RIGHT ? middle : v), ...renamed];
}

/** The vertices are numbered as they first appear. */
function asGraph(ends: Piece): { graph: Graph; numbers: Map<number, number> } {
  const numbers = new Map<number, number>();
  const renamed = Int32Array.from(ends, (v) => remembered(numbers, v, () => numbers.size));
  return { graph: graphOf({ ends: renamed, labels: new NumberedLabels(numbers.size) }), numbers };
}

/** The first of each class. Undefined stands for each other one, so that the caller can look at the clock. */
function* distinct<T>(
  members: Iterable<T | undefined>,
  formOf: (member: T) => string,
): Generator<T | undefined> {
  const seen = new Set<string>();
  for (const member of members) {
    const form = member && formOf(member);
    const isNew = form !== undefined && !seen.has(form);
    if (isNew) seen.add(form);
    yield isNew ? member : undefined;
  }
}

/** @internal */
export class Pieces {
  /** By type and size: whether there is such a piece. */
  #exists = new Map<Critical, boolean[]>();

  constructor(readonly critical: CriticalTypes) {}

  /** The greatest order of an exception that the types so far build: 0 if there is none, and `Infinity` if there is no end. */
  lastOrder(): number {
    const most = greatestSizes(this.#useful());
    const orders = this.critical.whole.map((type) => 1 + (most.get(type) ?? Infinity));
    return orders.reduce((x, y) => Math.max(x, y), 0);
  }

  /** One exception of each class. Between them it gives undefined, now and then. */
  *exceptions(order: number): Generator<Graph | undefined> {
    yield* this.critical.growTo(order - 1);
    const made: Made = new Map();
    const types = this.critical.whole.filter((type) => this.#has(type, order - 1));
    const pieces = types.values().flatMap((type) => this.#piecesOf(type, order - 1, made));
    yield* distinct(pieces.map((piece) => piece && asGraph(piece).graph), canonicalForm);
  }

  /** The smallest piece of each of the first types, with its terminals. Branches and paths suffice, as all else is put together from them. */
  smallest(count: number): { graph: Graph; terminals: number[] }[] {
    const types = this.#useful().filter(({ sort }) => ["branch", "path"].includes(sort.kind));
    return types.sort((x, y) => x.size - y.size).slice(0, count).map((type) => {
      const { graph, numbers } = asGraph(this.#piecesOf(type, type.size, new Map()).find(Boolean)!);
      return { graph, terminals: [LEFT, RIGHT].flatMap((v) => numbers.get(v) ?? []) };
    });
  }

  /** The types that occur in an exception. */
  #useful(): Critical[] {
    const useful = new Set(this.critical.whole);
    for (const { ways } of useful) {
      for (const { first, second } of ways) useful.add(first).add(second);
    }
    return [...useful];
  }

  #has(type: Critical, size: number): boolean {
    const known = remembered(this.#exists, type, () => []);
    while (known.length <= size) {
      const next = known.length;
      known.push(next === type.size || !this.#splits(type, next).next().done);
    }
    return known[size];
  }

  /** The ways to build a piece of this size, each with the sizes of its two parts. */
  *#splits({ ways }: Critical, size: number): Generator<[Critical["ways"][0], number, number]> {
    for (const way of ways) {
      const shared = way.gluing === "series" ? size - 1 : size;
      for (let own = way.first.size; own <= shared - way.second.size; own++) {
        if (this.#has(way.first, own) && this.#has(way.second, shared - own)) {
          yield [way, own, shared - own];
        }
      }
    }
  }

  #piecesOf(type: Critical, size: number, made: Made): Generator<Piece | undefined> {
    const bySize = remembered(made, type, () => []);
    const formOf = (piece: Piece) => this.#formOf(piece, size);
    bySize[size] ??= new Cached(distinct(this.#built(type, size, made), formOf));
    return bySize[size].pass();
  }

  *#built(type: Critical, size: number, made: Made): Generator<Piece | undefined> {
    if (type.ways.length === 0) yield type.sort.kind === "edge" ? [LEFT, RIGHT] : [];
    for (const [{ gluing, first, second }, own, rest] of this.#splits(type, size)) {
      for (const x of this.#piecesOf(first, own, made)) {
        if (!x) {
          yield;
          continue;
        }
        for (const y of this.#piecesOf(second, rest, made)) yield y && glued(gluing, x, y, own);
      }
    }
  }

  /** Leaves mark the terminals, as they raise their degrees past all others. */
  #formOf(piece: Piece, size: number): string {
    const marks = [LEFT, RIGHT, RIGHT].filter((v) => v === RIGHT || piece.includes(v));
    const { maxDegree } = this.critical.minimal.ports;
    const holders = marks.flatMap((v) => new Array<number>(maxDegree + 1).fill(v));
    const leaves = holders.flatMap((v, i) => [v, size + 2 + i]);
    return canonicalForm(asGraph([...piece, ...leaves]).graph);
  }
}

/** A list that is made once, and only as far as it is read. */
class Cached {
  #members: Piece[] = [];

  constructor(readonly source: Iterator<Piece | undefined>) {}

  *pass(): Generator<Piece | undefined> {
    for (let i = 0;; i++) {
      while (i === this.#members.length) {
        const { done, value } = this.source.next();
        if (done) return;
        if (value) this.#members.push(value);
        else yield;
      }
      yield this.#members[i];
    }
  }
}

/** The greatest size of a piece of each type. A type is left out if it, or a part of it, can be built from itself. */
function greatestSizes(types: Critical[]): Map<Critical, number> {
  const most = new Map<Critical, number>();
  for (let waiting = types;;) {
    const isReady = ({ ways }: Critical) =>
      ways.every(({ first, second }) => most.has(first) && most.has(second));
    const ready = waiting.filter(isReady);
    if (ready.length === 0) return most;
    for (const type of ready) {
      const sizes = type.ways.map(({ gluing, first, second }) =>
        most.get(first)! + most.get(second)! + Number(gluing === "series")
      );
      most.set(type, sizes.reduce((x, y) => Math.max(x, y), 0));
    }
    waiting = waiting.filter((type) => !most.has(type));
  }
}
