/** Distinct pairs of distinct vertices: the edges of a graph, or a core. */
export class Pairs {
  readonly list: [number, number][] = [];
  #places = new Map<number, number>();
  /** Linked lists of the ends at each vertex. The ends of the pair p are 2p and 2p + 1. */
  #lastEnd: Int32Array;
  #endBefore: number[] = [];

  constructor(readonly order: number) {
    this.#lastEnd = new Int32Array(order).fill(-1);
  }

  /** False for a loop or a repeat, which is not added. */
  add(pair: [number, number]): boolean {
    const [u, v] = pair;
    if (u === v || this.has(u, v)) return false;
    this.#places.set(this.#keyOf(u, v), this.list.push(pair) - 1);
    for (const end of pair) {
      this.#endBefore.push(this.#lastEnd[end]);
      this.#lastEnd[end] = this.#endBefore.length - 1;
    }
    return true;
  }

  /** The place of a pair in the list. */
  find(u: number, v: number): number | undefined {
    return this.#places.get(this.#keyOf(u, v));
  }

  has(u: number, v: number): boolean {
    return this.#places.has(this.#keyOf(u, v));
  }

  /** Whether some pair holds v. */
  touches(v: number): boolean {
    return this.#lastEnd[v] >= 0;
  }

  /** The places of the pairs that hold v, in increasing order. */
  at(v: number): number[] {
    const places: number[] = [];
    for (let end = this.#lastEnd[v]; end >= 0; end = this.#endBefore[end]) places.push(end >> 1);
    return places.reverse();
  }

  neighbors(v: number): number[] {
    return this.at(v).map((place) => this.list[place][0] + this.list[place][1] - v);
  }

  #keyOf(u: number, v: number): number {
    return Math.min(u, v) * this.order + Math.max(u, v);
  }
}

/** The vertices that can be reached from each root in turn, breadth first. */
export function* componentsFrom(
  roots: Iterable<number>,
  neighbors: (v: number) => number[],
): Generator<number[]> {
  const met = new Set<number>();
  for (const root of roots) {
    if (met.has(root)) continue;
    const queue = [root];
    met.add(root);
    for (const v of queue) {
      for (const w of neighbors(v)) {
        if (!met.has(w)) queue.push(w);
        met.add(w);
      }
    }
    yield queue;
  }
}
