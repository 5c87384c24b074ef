// The tables of the verifier's elimination, and their join. A row stands for the weightings of some
// items that the rest of the graph cannot tell apart.

import { remembered } from "../../support/remembered.ts";
import { type ExactSums, IMPOSSIBLE } from "../graphs/exact_sums.ts";
import { NEW_SUM, type Steps, TooMuchWork } from "./question.ts";

/** The most rows that are kept for one table. */
const MAX_ROWS = 300_000;
/** A new row is compared with at most so many others. */
const MAX_COMPARED = 200;

/**
 * For each vertex of the bag: its sum so far, and the sums of its forgotten neighbours, which it
 * must avoid.
 */
export interface BagRow {
  sums: number[];
  avoid: number[][];
}

export interface BagTable {
  /** The vertices that have an item in the table and are not forgotten. */
  bag: number[];
  /** For each, the number of its edges in the table. */
  edges: number[];
  rows: BagRow[];
}

/** What the search knows of the vertices. */
export interface Vertices {
  sums: ExactSums;
  mustDiffer(u: number, v: number): boolean;
  /** Whether they are neighbours in a total colouring. */
  colorsDiffer(u: number, v: number): boolean;
  /** Bounds on what the rest can add to the sum at v, when the table has so many of its edges. */
  restOf(v: number, edges: number): [least: number, most: number];
  /** Whether a vertex that ends with this sum fails to avoid something. */
  hits(sum: number, avoided: number): boolean;
  steps: Steps;
}

const NOTHING: number[] = [];

/** A row that has the same sums and less to avoid can be completed whenever the other can. */
function dominates(x: BagRow, y: BagRow): boolean {
  return x.avoid.every((own, at) => own.every((sum) => y.avoid[at].includes(sum)));
}

class RowSet {
  count = 0;
  #bySums = new Map<string, BagRow[]>();

  add(row: BagRow): void {
    const alike = remembered(this.#bySums, row.sums.join(), () => []);
    const first = Math.max(alike.length - MAX_COMPARED, 0);
    for (let i = alike.length - 1; i >= first; i--) {
      if (dominates(alike[i], row)) return;
      if (!dominates(row, alike[i])) continue;
      alike.splice(i, 1);
      this.count--;
    }
    alike.push(row);
    this.count++;
    if (this.count > MAX_ROWS) throw new TooMuchWork();
  }

  toArray(): BagRow[] {
    return [...this.#bySums.values()].flat();
  }
}

/**
 * Joins two tables. A vertex to be forgotten has all its items in them, and its neighbours in the
 * core must then avoid its sum.
 */
export function join(x: BagTable, y: BagTable, vertices: Vertices, forgotten = -1): BagTable {
  const { sums } = vertices;
  const bag = [...new Set([...x.bag, ...y.bag])].filter((v) => v !== forgotten);
  const columnsOf = (v: number) => ({ i: x.bag.indexOf(v), j: y.bag.indexOf(v) });
  const columns = bag.map((v) => {
    const { i, j } = columnsOf(v);
    const edges = (x.edges[i] ?? 0) + (y.edges[j] ?? 0);
    const mustAvoid = forgotten >= 0 && vertices.mustDiffer(forgotten, v);
    const avoidsColor = forgotten >= 0 && vertices.colorsDiffer(forgotten, v);
    return { i, j, edges, mustAvoid, avoidsColor, rest: vertices.restOf(v, edges) };
  });
  const last = columnsOf(forgotten);
  const sumAt = (p: BagRow, q: BagRow, { i, j }: typeof last) =>
    sums.plus(i < 0 ? 0 : p.sums[i], j < 0 ? 0 : q.sums[j]);
  const avoidAt = (p: BagRow, q: BagRow, { i, j }: typeof last) =>
    (i < 0 ? NOTHING : p.avoid[i]).concat(j < 0 ? NOTHING : q.avoid[j]);
  const rows = new RowSet();
  vertices.steps.spend(x.rows.length * y.rows.length * (bag.length + 1));
  for (const p of x.rows) {
    const known = sums.count;
    for (const q of y.rows) {
      const finalSum = sumAt(p, q, last);
      if (finalSum === IMPOSSIBLE) continue;
      if (avoidAt(p, q, last).some((sum) => vertices.hits(finalSum, sum))) continue;
      const own = columns.map((column) => sumAt(p, q, column));
      if (own.includes(IMPOSSIBLE)) continue;
      const avoid = columns.map((column, at) => {
        const all = avoidAt(p, q, column);
        if (column.mustAvoid) all.push(sums.compared(finalSum));
        if (column.avoidsColor) all.push(sums.ownColor(finalSum));
        // Floating point only decides what to forget. To forget too much could never confirm a false claim.
        return all.filter((sum, place) => {
          const gap = sums.rough[sum] - sums.rough[own[at]];
          return !(gap < column.rest[0] || gap > column.rest[1]) && all.indexOf(sum) === place;
        });
      });
      rows.add({ sums: own, avoid });
    }
    vertices.steps.spend(NEW_SUM * (sums.count - known));
  }
  return { bag, edges: columns.map(({ edges }) => edges), rows: rows.toArray() };
}
