// An ordered partition of the vertices, and its refinement to an equitable one. Nothing here depends on the
// labels, so isomorphic graphs get the same cells in the same order, and the same trace.

import { checkStop } from "../support/stop.ts";
import type { IndexedGraph } from "./indexed_graph.ts";

export class Partition {
  /** A hash of the splits since the last copy. */
  trace = 0;

  /** A cell is known by its first place, and ends before `end[cell]`. */
  private constructor(
    readonly graph: IndexedGraph,
    readonly vertexAt: Int32Array,
    readonly placeOf: Int32Array,
    readonly cellOf: Int32Array,
    readonly end: Int32Array,
  ) {}

  static equitable(graph: IndexedGraph): Partition {
    const { order } = graph;
    const identity = new Int32Array(order).map((_, v) => v);
    const end = new Int32Array(order).fill(order);
    const partition = new Partition(graph, identity, identity.slice(), new Int32Array(order), end);
    partition.#refine(new Set([0]));
    return partition;
  }

  /** The vertices of the first largest cell, or none if every vertex is alone. */
  largestCell(): Int32Array {
    const { end, vertexAt } = this;
    let best = 0;
    for (let cell = 0; cell < end.length; cell = end[cell]) {
      if (end[cell] - cell > end[best] - best) best = cell;
    }
    return end[best] - best > 1 ? vertexAt.slice(best, end[best]) : new Int32Array(0);
  }

  /** A copy in which these vertices of one cell are each alone. */
  isolating(vertices: ArrayLike<number>): Partition {
    const { graph, vertexAt, placeOf, cellOf, end } = this;
    const copy = new Partition(
      graph,
      vertexAt.slice(),
      placeOf.slice(),
      cellOf.slice(),
      end.slice(),
    );
    const waiting = new Set<number>();
    const ranks = new Map(Array.from(vertices, (v, i) => [v, i + 1]));
    copy.#split(cellOf[vertices[0]], [...ranks.keys()], ranks, waiting);
    copy.#refine(waiting);
    return copy;
  }

  /** Splits every cell by its vertices' numbers of neighbours in each waiting cell. */
  #refine(waiting: Set<number>): void {
    const { ends, incidence: { start, members } } = this.graph;
    for (const splitter of waiting) {
      checkStop();
      waiting.delete(splitter);
      const counts = new Map<number, number>();
      for (const v of this.vertexAt.subarray(splitter, this.end[splitter])) {
        for (let at = start[v]; at < start[v + 1]; at++) {
          const w = ends[members[at] ^ 1];
          counts.set(w, (counts.get(w) ?? 0) + 1);
        }
      }
      const touched = [...Map.groupBy(counts.keys(), (v) => this.cellOf[v])];
      for (const [cell, vertices] of touched.sort(([x], [y]) => x - y)) {
        this.#split(cell, vertices, counts, waiting);
      }
    }
  }

  /** Moves the touched vertices to the end of their cell, and starts a new cell at each change of count. */
  #split(cell: number, touched: number[], counts: Map<number, number>, waiting: Set<number>): void {
    const { vertexAt, placeOf, cellOf, end } = this;
    const last = end[cell];
    const first = last - touched.length;
    const cells = [cell];
    touched.sort((u, v) => counts.get(u)! - counts.get(v)!);
    for (const [i, v] of touched.entries()) {
      const place = first + i;
      const displaced = vertexAt[place];
      vertexAt[placeOf[v]] = displaced;
      placeOf[displaced] = placeOf[v];
      vertexAt[place] = v;
      placeOf[v] = place;
      if (place > cell && counts.get(v) !== counts.get(touched[i - 1])) cells.push(place);
      cellOf[v] = cells[cells.length - 1];
      this.trace = Math.imul(this.trace ^ place, 0x9e3779b1) + counts.get(v)! | 0;
    }
    cells.forEach((each, i) => {
      end[each] = cells[i + 1] ?? last;
    });
    // The counts in one part follow from those in the others, unless the whole cell was still to be used.
    const largest = cells.reduce((x, y) => end[y] - y > end[x] - x ? y : x);
    const spared = waiting.has(cell) ? -1 : largest;
    for (const each of cells) if (each !== spared) waiting.add(each);
  }
}
