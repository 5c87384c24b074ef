// Sums as clauses. A vertex's sum is a generalised totalizer in order encoding: a balanced tree of partial sums,
// each with a variable "at least x" for every value x that it can take but the least. For k consecutive weights, a
// vertex of degree d takes O(k²d²) clauses. Values go by rank, so their size costs nothing. The generators yield
// often, so that a caller can check its deadline.

import { OddcutError } from "../../support/errors.ts";
import { remembered } from "../../support/remembered.ts";
import { grouped } from "../../support/words.ts";
import { ascending } from "../../weights/coding.ts";

/** About 400 MB in the solver. */
export const MAX_CLAUSES = 4_000_000;

/** The encoding would be past the limit. */
export class TooLarge extends OddcutError {
  constructor() {
    const fact = `The encoding needs over ${grouped(MAX_CLAUSES)} clauses, the limit.`;
    super(`${fact} Fewer weights or closer ones need fewer.`);
  }
}

/** A number in order encoding: "at least the value of rank r" is the variable `first + r - 1`. */
export interface Sum {
  values: readonly bigint[];
  first: number;
}

/** The clauses that are being written. */
export class Formula {
  emit: (clause: number[]) => void = () => {};

  constructor(public variables: number) {}

  newVariable(): number {
    this.variables++;
    return this.variables;
  }

  newSum(values: readonly bigint[]): Sum {
    const sum = { values, first: this.variables + 1 };
    this.variables += values.length - 1;
    this.order(sum);
    return sum;
  }

  /** "At least x" implies "at least" every smaller value. */
  order({ values, first }: Sum): void {
    for (let r = 2; r < values.length; r++) this.emit([-(first + r - 1), first + r - 2]);
  }

  /** Unless one of some literals holds, the sum has the value of this rank. */
  fix(sum: Sum, rank: number, unless: number[]): void {
    for (const literal of otherThan(sum, rank)) this.emit([...unless, -literal]);
  }

  /** Unless one of some literals holds, the two differ: of each value that both can take, one is below or above it. */
  differ(s: Sum, t: Sum, unless: number[]): void {
    let i = 0;
    let j = 0;
    while (i < s.values.length && j < t.values.length) {
      const sign = ascending(s.values[i], t.values[j]);
      if (sign === 0) this.emit([...unless, ...otherThan(s, i), ...otherThan(t, j)]);
      if (sign <= 0) i++;
      if (sign >= 0) j++;
    }
  }
}

/** The literal "less than the value of this rank", or none if that cannot be. */
export function below({ first }: Sum, rank: number): number[] {
  return rank > 0 ? [-(first + rank - 1)] : [];
}

/** The literal "more than the value of this rank", or none if that cannot be. */
export function above({ values, first }: Sum, rank: number): number[] {
  return rank < values.length - 1 ? [first + rank] : [];
}

/** Literals of which one holds unless the sum has the value of this rank. */
export function otherThan(sum: Sum, rank: number): number[] {
  return [...below(sum, rank), ...above(sum, rank)];
}

/** The values that a sum of some items can take, and how its two parts add up to them. */
interface Shape {
  values: readonly bigint[];
  /** At i × (the right part's values) + j, the rank of the i-th value on the left plus the j-th. */
  ranks?: Int32Array;
  clauses: number;
}

function distinctSorted(values: Iterable<bigint>): bigint[] {
  return [...new Set(values)].sort(ascending);
}

function shapeOfItem(values: readonly bigint[]): Shape {
  return { values: distinctSorted(values), clauses: isIncreasing(values) ? 0 : values.length };
}

/** The sums of one coordinate of the weights. */
export class Totalizer {
  /** By the number of edges: the shape of their sum, and of that with a vertex's own weight. */
  #shapes = new Map<number, Shape>();
  #totalShapes = new Map<number, Shape>();
  #terms = new Map<number, Sum>();

  /** The coordinate of each weight of an edge, and of a vertex, in the order of the items' variables. */
  constructor(
    readonly formula: Formula,
    readonly ofEdges: readonly bigint[],
    readonly ofVertices: readonly bigint[],
    readonly modulus: bigint | undefined,
  ) {
    this.#shapes.set(0, { values: [0n], clauses: 0 });
    this.#shapes.set(1, shapeOfItem(ofEdges));
    this.#totalShapes.set(0, shapeOfItem(ofVertices));
  }

  /** The values of the sum at a vertex, and the number of its clauses. */
  *shapeAt(degree: number): Generator<void, Shape> {
    const ofEdges = yield* this.#shape(degree);
    if (this.ofVertices.length === 0) return ofEdges;
    const shapes = this.#totalShapes;
    if (!shapes.has(degree)) shapes.set(degree, yield* this.#shapeOf(ofEdges, shapes.get(0)!));
    return shapes.get(degree)!;
  }

  /** Writes the sum at a vertex, after `shapeAt`. Its items are given by their own variables. */
  *sumOf(edges: Sum[], own: Sum | undefined): Generator<void, Sum> {
    const sum = yield* this.#total(edges);
    if (!own) return sum;
    const term = this.#termOf(own, this.ofVertices);
    return edges.length === 0
      ? term
      : yield* this.#add(sum, term, this.#totalShapes.get(edges.length)!);
  }

  /** An item's coordinate. The item's own variables serve if it increases with them. */
  #termOf(item: Sum, coordinate: readonly bigint[]): Sum {
    if (isIncreasing(coordinate)) return { values: coordinate, first: item.first };
    return remembered(this.#terms, item.first, () => {
      const term = this.formula.newSum(distinctSorted(coordinate));
      coordinate.forEach((value, rank) =>
        this.formula.fix(term, term.values.indexOf(value), otherThan(item, rank))
      );
      return term;
    });
  }

  *#shape(count: number): Generator<void, Shape> {
    if (!this.#shapes.has(count)) {
      const left = yield* this.#shape(count >> 1);
      const right = yield* this.#shape(count - (count >> 1));
      this.#shapes.set(count, yield* this.#shapeOf(left, right));
    }
    return this.#shapes.get(count)!;
  }

  *#shapeOf(left: Shape, right: Shape): Generator<void, Shape> {
    const { modulus } = this;
    const plus = (x: bigint, y: bigint) => modulus ? (x + y) % modulus : x + y;
    const clauses = left.clauses + right.clauses + 2 * left.values.length * right.values.length;
    if (clauses > MAX_CLAUSES) throw new TooLarge();
    const distinct = new Set<bigint>();
    for (const x of left.values) {
      for (const y of right.values) distinct.add(plus(x, y));
      yield;
    }
    const values = [...distinct].sort(ascending);
    const rankOf = new Map(values.map((value, rank) => [value, rank]));
    const ranks = new Int32Array(left.values.length * right.values.length);
    for (const [i, x] of left.values.entries()) {
      ranks.set(right.values.map((y) => rankOf.get(plus(x, y))!), i * right.values.length);
      yield;
    }
    return { values, ranks, clauses: clauses + values.length };
  }

  *#total(edges: Sum[]): Generator<void, Sum> {
    if (edges.length === 0) return { values: [0n], first: 0 };
    if (edges.length === 1) return this.#termOf(edges[0], this.ofEdges);
    const half = edges.length >> 1;
    const left = yield* this.#total(edges.slice(0, half));
    const right = yield* this.#total(edges.slice(half));
    return yield* this.#add(left, right, this.#shapes.get(edges.length)!);
  }

  /** A sum is at least x + y if its parts are at least x and y, and likewise at most. Residues have no such order. */
  *#add(left: Sum, right: Sum, { values, ranks }: Shape): Generator<void, Sum> {
    const { formula } = this;
    const sum = formula.newSum(values);
    for (let i = 0; i < left.values.length; i++) {
      for (let j = 0; j < right.values.length; j++) {
        const rank = ranks![i * right.values.length + j];
        if (this.modulus) {
          formula.fix(sum, rank, [...otherThan(left, i), ...otherThan(right, j)]);
          continue;
        }
        if (rank > 0) formula.emit([...below(left, i), ...below(right, j), sum.first + rank - 1]);
        if (rank < values.length - 1) {
          formula.emit([...above(left, i), ...above(right, j), -(sum.first + rank)]);
        }
      }
      yield;
    }
    return sum;
  }
}

function isIncreasing(values: readonly bigint[]): boolean {
  return values.every((value, i) => i === 0 || values[i - 1] < value);
}
