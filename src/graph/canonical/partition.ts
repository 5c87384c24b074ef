// An ordered partition of the vertices, and its refinement to an equitable one. Nothing here depends on the
// labels, so isomorphic graphs get the same cells in the same order, and the same trace.

import { checkStop } from "../../support/stop.ts";
import { indices, newInts } from "../arrays.ts";
import type { IndexedGraph } from "../indexed_graph.ts";

/** The arrays that all refinements of one graph share. Each leaves them as it found them. */
class Workspace {
  /** About how many steps have been taken. */
  work = 0;
  /** By vertex, its neighbours in the cell that splits the others. */
  readonly counts: Int32Array;
  /** By cell, whether it is in the queue. */
  readonly isWaiting: Uint8Array;
  readonly queue: number[] = [];

  constructor(readonly graph: IndexedGraph) {
    this.counts = new Int32Array(graph.order);
    this.isWaiting = new Uint8Array(graph.order);
  }

  wait(cell: number): void {
    if (!this.isWaiting[cell]) this.queue.push(cell);
    this.isWaiting[cell] = 1;
  }
}

export class Partition {
  /** A hash of the splits since the last copy. */
  trace = 0;

  /** A cell is known by its first place, and ends before `end[cell]`. */
  private constructor(
    readonly space: Workspace,
    readonly vertexAt: Int32Array,
    readonly placeOf: Int32Array,
    readonly cellOf: Int32Array,
    readonly end: Int32Array,
  ) {}

  static equitable(graph: IndexedGraph): Partition {
    const { order } = graph;
    const [cellOf, end] = [newInts(order), newInts(order).fill(order)];
    const space = new Workspace(graph);
    const partition = new Partition(space, indices(order), indices(order), cellOf, end);
    partition.space.wait(0);
    partition.#refine();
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
    const { space, vertexAt, placeOf, cellOf, end } = this;
    const [at, place, cell, ends] = [vertexAt, placeOf, cellOf, end].map((own) => own.slice());
    const copy = new Partition(space, at, place, cell, ends);
    const own = Array.from(vertices);
    for (let i = 0; i < own.length; i++) space.counts[own[i]] = i + 1;
    space.work += vertexAt.length / 8;
    copy.#split(own, 0, own.length);
    copy.#refine();
    return copy;
  }

  /** Splits every cell by its vertices' numbers of neighbours in each waiting cell. */
  #refine(): void {
    const { space, vertexAt, cellOf, end } = this;
    const { counts, isWaiting, queue, graph: { ends, incidence: { start, members } } } = space;
    const byCellAndCount = (u: number, v: number) => cellOf[u] - cellOf[v] || counts[u] - counts[v];
    checkStop();
    for (const splitter of queue) {
      isWaiting[splitter] = 0;
      const touched: number[] = [];
      for (let place = splitter; place < end[splitter]; place++) {
        const v = vertexAt[place];
        for (let at = start[v]; at < start[v + 1]; at++) {
          const w = ends[members[at] ^ 1];
          if (counts[w] === 0) touched.push(w);
          counts[w]++;
        }
        space.work += start[v + 1] - start[v];
      }
      sort(touched, byCellAndCount);
      let from = 0;
      for (let to = 1; from < touched.length; to++) {
        if (to < touched.length && cellOf[touched[to]] === cellOf[touched[from]]) continue;
        this.#split(touched, from, to);
        from = to;
      }
    }
    queue.length = 0;
  }

  /**
   * Takes a run of vertices of one cell, by increasing count. Moves them to its end, starts a new cell at each change of
   * count, and clears their counts.
   */
  #split(touched: number[], from: number, to: number): void {
    const { space, vertexAt, placeOf, cellOf, end } = this;
    const cell = cellOf[touched[from]];
    const last = end[cell];
    let part = cell;
    let count = 0;
    for (let i = from; i < to; i++) {
      const v = touched[i];
      const place = last - to + i;
      const displaced = vertexAt[place];
      vertexAt[placeOf[v]] = displaced;
      placeOf[displaced] = placeOf[v];
      vertexAt[place] = v;
      placeOf[v] = place;
      if (place > cell && space.counts[v] !== count) {
        end[part] = place;
        part = place;
      }
      count = space.counts[v];
      space.counts[v] = 0;
      cellOf[v] = part;
      this.trace = Math.imul(this.trace ^ place, 0x9e3779b1) + count | 0;
    }
    end[part] = last;
    // The counts in one part follow from those in the others, unless the whole cell was still to be used.
    let largest = cell;
    for (part = cell; part < last; part = end[part]) {
      if (end[part] - part > end[largest] - largest) largest = part;
    }
    const spared = space.isWaiting[cell] ? -1 : largest;
    for (part = cell; part < last; part = end[part]) if (part !== spared) space.wait(part);
  }
}

/** Most lists here are so short that insertion is several times as fast as the built-in sort. */
function sort(list: number[], compare: (x: number, y: number) => number): void {
  if (list.length > 16) return void list.sort(compare);
  for (let i = 1; i < list.length; i++) {
    const member = list[i];
    let at = i;
    for (; at > 0 && compare(list[at - 1], member) > 0; at--) list[at] = list[at - 1];
    list[at] = member;
  }
}
