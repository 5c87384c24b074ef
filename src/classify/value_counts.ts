// The counts n(S_m) of Lemma 4: how many of a vertex's k children have the value S_m = k + 1 - 2m.
// A vertex keeps k and its first four counts in one word, so that a child's report is one write.

import { newInts } from "../graph/arrays.ts";

const FIELD_BITS = 6;
const PACKED_COUNTS = 4;
/** The most that a field holds. A vertex with so many children keeps all its counts in the map. */
const FULL = (1 << FIELD_BITS) - 1;

/** The lowest field is the number of children, and n(S_m) is the field m + 1. */
const childrenIn = (cell: number): number => cell & FULL;
const shiftOf = (m: number): number => FIELD_BITS * (m + 1);
const isPacked = (cell: number, m: number): boolean => m < PACKED_COUNTS && childrenIn(cell) < FULL;

/** 1 if the number is even and not negative, and otherwise 0. It has no branch to mispredict. */
const isEvenNatural = (x: number): number => ~(x | (x >> 31)) & 1;

export class ValueCounts {
  readonly cells: Int32Array;
  /** The other counts, under m × order + v. */
  #rare = new Map<number, number>();

  /** A vertex's degree must stay in place until its children have reported. */
  constructor(readonly degree: Int32Array) {
    const cells = newInts(degree.length);
    this.cells = cells;
    for (let v = 1; v < degree.length; v++) cells[v] = Math.min(degree[v] - 1, FULL);
  }

  /** n(S_m) at v. */
  of(v: number, m: number): number {
    const cell = this.cells[v];
    return isPacked(cell, m)
      ? (cell >> shiftOf(m)) & FULL
      : this.#rare.get(m * this.cells.length + v) ?? 0;
  }

  /** Counts a child of u with this value, which is S_m if the gap k + 1 - value is 2m. */
  report(u: number, value: number): void {
    const cell = this.cells[u];
    const k = childrenIn(cell) < FULL ? childrenIn(cell) : this.degree[u] - 1;
    const gap = k + 1 - value;
    const m = gap >> 1;
    if (isPacked(cell, m)) this.cells[u] = cell + (isEvenNatural(gap) << shiftOf(m));
    // The least m with n(S_m) ≤ m has m(m + 1) ≤ 2k, so no later count is asked for.
    else if (isEvenNatural(gap) && m * (m + 1) <= 2 * k) {
      this.#rare.set(m * this.cells.length + u, this.of(u, m) + 1);
    }
  }
}
