// The question as clauses. Each sum is a totalizer in order encoding: it has a variable "at least x"
// for each value x that it can take but the least. Values go by rank, so their size costs nothing.

import { degreesByIndex } from "../graph/invariants.ts";
import { OddcutError } from "../support/errors.ts";
import { remembered } from "../support/remembered.ts";
import { checkStop } from "../support/stop.ts";
import { grouped } from "../support/words.ts";
import type { Problem } from "../weights/problem.ts";

/** About 400 MB in the solver. */
const MAX_CLAUSES = 4_000_000;

/** The values that a sum of so many weights can take, and how its two halves add up to them. */
interface Shape {
  values: bigint[];
  /** At i × (the right half's values) + j, the rank of the i-th value on the left plus the j-th. */
  ranks?: Int32Array;
  clauses: number;
}

/** A sum's variables: "at least the value of rank r" is `first + r - 1`. */
interface Sum {
  values: bigint[];
  first: number;
}

/** The encoding would be past the limit. */
export class TooLarge extends OddcutError {
  constructor() {
    const fact = `The encoding needs over ${grouped(MAX_CLAUSES)} clauses, the limit.`;
    super(`${fact} Fewer weights or closer ones need fewer.`);
  }
}

const ascending = (x: bigint, y: bigint) => x < y ? -1 : Number(x > y);

export class Encoding {
  /** The weights' indices by increasing value. */
  readonly ranked: number[];
  variables: number;
  #shapes = new Map<number, Shape>();
  #sums: Sum[] = [];
  #emit: (clause: number[]) => void = () => {};

  /** It only measures, and refuses what is past the limit. */
  constructor(readonly problem: Problem) {
    const { graph, values } = problem;
    const degree = degreesByIndex(graph);
    this.ranked = values.map((_, i) => i).sort((i, j) => ascending(values[i], values[j]));
    this.variables = graph.size * (values.length - 1);
    this.#shapes.set(1, { values: values.toSorted(ascending), clauses: 0 });
    let clauses = this.variables;
    for (const d of degree) {
      // Each edge has a clause for every value that its ends share.
      if (d > 0) clauses += this.#shape(d).clauses + d * this.#shape(d).values.length / 2;
      if (clauses > MAX_CLAUSES) throw new TooLarge();
    }
  }

  /** The variable "edge e weighs at least the weight of this rank", from rank 1. */
  edgeVariable(e: number, rank: number): number {
    return e * (this.ranked.length - 1) + rank;
  }

  /** Gives every clause. With guards, edge e need be proper only if the variable `guards + e` holds. */
  write(emit: (clause: number[]) => void, hasGuards = false): { guards: number } {
    const { graph: { ends, order, size, incidence }, fixed } = this.problem;
    const guards = this.variables + 1;
    this.#emit = emit;
    if (hasGuards) this.variables += size;
    for (let e = 0; e < size; e++) {
      const sum = this.#edgeSum(e);
      const rank = this.ranked.indexOf(fixed?.[e] ?? -1);
      for (let r = 2; r < this.ranked.length; r++) {
        emit([-this.edgeVariable(e, r), this.edgeVariable(e, r - 1)]);
      }
      if (rank >= 0) {
        for (const literal of [...below(sum, rank), ...above(sum, rank)]) emit([-literal]);
      }
    }
    for (let v = 0; v < order; v++) {
      if (incidence.size(v) > 0) {
        this.#sums[v] = this.#total(Array.from(incidence.of(v), (end) => end >> 1));
      }
    }
    for (let e = 0; e < size; e++) {
      this.#differ(
        this.#sums[ends[2 * e]],
        this.#sums[ends[2 * e + 1]],
        hasGuards ? [-(guards + e)] : [],
      );
    }
    return { guards };
  }

  /** After `write`: the sum at u is at most that at its twin v, and less if they are neighbours. */
  orderTwins(u: number, v: number, areNeighbors: boolean): void {
    const [lesser, greater] = [this.#sums[u], this.#sums[v]];
    const step = Number(areNeighbors);
    for (let r = 1 - step; r < lesser.values.length; r++) {
      this.#emit([...below(lesser, r), ...above(greater, r + step - 1)]);
    }
  }

  #shape(count: number): Shape {
    return remembered(this.#shapes, count, () => {
      const left = this.#shape(count >> 1);
      const right = this.#shape(count - (count >> 1));
      const clauses = left.clauses + right.clauses + 2 * left.values.length * right.values.length;
      if (clauses > MAX_CLAUSES) throw new TooLarge();
      const sums = left.values.flatMap((x) => {
        checkStop();
        return right.values.map((y) => x + y);
      });
      const values = [...new Set(sums)].sort(ascending);
      const rankOf = new Map(values.map((value, rank) => [value, rank]));
      return {
        values,
        ranks: Int32Array.from(sums, (sum) => rankOf.get(sum)!),
        clauses: clauses + values.length,
      };
    });
  }

  #edgeSum(e: number): Sum {
    return { values: this.#shape(1).values, first: this.edgeVariable(e, 1) };
  }

  /** The sum of some edges. It is at least x + y if its halves are at least x and y, and likewise at most. */
  #total(edges: number[]): Sum {
    if (edges.length === 1) return this.#edgeSum(edges[0]);
    const half = edges.length >> 1;
    const left = this.#total(edges.slice(0, half));
    const right = this.#total(edges.slice(half));
    const { values, ranks } = this.#shape(edges.length);
    const sum = { values, first: this.variables + 1 };
    this.variables += values.length - 1;
    for (let r = 2; r < values.length; r++) this.#emit([-(sum.first + r - 1), sum.first + r - 2]);
    for (let i = 0; i < left.values.length; i++) {
      checkStop();
      for (let j = 0; j < right.values.length; j++) {
        const rank = ranks![i * right.values.length + j];
        if (rank > 0) this.#emit([...below(left, i), ...below(right, j), sum.first + rank - 1]);
        if (rank < values.length - 1) {
          this.#emit([...above(left, i), ...above(right, j), -(sum.first + rank)]);
        }
      }
    }
    return sum;
  }

  /** For each value that both can take, one of them is below it or above it. */
  #differ(s: Sum, t: Sum, unless: number[]): void {
    checkStop();
    let i = 0;
    let j = 0;
    while (i < s.values.length && j < t.values.length) {
      const sign = ascending(s.values[i], t.values[j]);
      if (sign === 0) {
        this.#emit([...unless, ...below(s, i), ...above(s, i), ...below(t, j), ...above(t, j)]);
      }
      if (sign <= 0) i++;
      if (sign >= 0) j++;
    }
  }
}

/** The literal "less than the value of this rank", or none if that cannot be. */
function below({ first }: Sum, rank: number): number[] {
  return rank > 0 ? [-(first + rank - 1)] : [];
}

/** The literal "more than the value of this rank", or none if that cannot be. */
function above({ values, first }: Sum, rank: number): number[] {
  return rank < values.length - 1 ? [first + rank] : [];
}
