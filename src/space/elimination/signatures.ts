// The signature of a join: how its two bags overlap, without vertex ids. It is the key of the cache
// of joins.

import { inner } from "../../support/inner.ts";
import { remembered } from "../../support/remembered.ts";
import { type BagEntry, type Decomposition, NONE, PER_EDGE } from "./decomposition.ts";
import type { BagVertex, Signature } from "./join.ts";
import { type Range, Reaches } from "./reach.ts";

export class Signatures {
  #reaches: Reaches;
  /** By vertex: the count of all its items, and the index of its neighbours' range of sums. */
  #items: Int32Array;
  #rangeAt: Int32Array;
  #ranges: (Range | undefined)[] = [undefined];
  /** By vertex, the neighbour that was forgotten last. */
  #lastForgottenNeighbor: Int32Array;

  constructor(readonly decomposition: Decomposition, readonly keepsSums: boolean) {
    const { graph, vertexWeights } = decomposition.problem;
    const { incidence, order } = graph[inner];
    const own = Number(vertexWeights !== undefined);
    this.#reaches = new Reaches(decomposition.problem);
    this.#items = new Int32Array(order).map((_, v) => PER_EDGE * incidence.size(v) + own);
    this.#lastForgottenNeighbor = new Int32Array(order).fill(NONE);
    this.#rangeAt = new Int32Array(order);
    if (!keepsSums) this.#findRanges();
  }

  /** The signature of a node, and a text that is equal for equal signatures. Nodes are asked for in order. */
  of(node: number): { key: string; make(): Signature } {
    const { left, right, forgotten, problem } = this.decomposition;
    const v = forgotten.data[node];
    if (v !== NONE) {
      const { ends, incidence: { start, members } } = problem.graph[inner];
      for (let at = start[v]; at < start[v + 1]; at++) {
        this.#lastForgottenNeighbor[ends[members[at] ^ 1]] = v;
      }
    }
    const entries = this.decomposition.mergedBag(left.data[node], right.data[node]);
    const isNeighborOfForgotten = (w: number) => v !== NONE && this.#lastForgottenNeighbor[w] === v;
    let key = "";
    for (const { vertex, inside, inLeft, inRight } of entries) {
      const role = vertex === v ? "forgotten" : isNeighborOfForgotten(vertex);
      const outside = this.#items[vertex] - inside;
      key += `;${inLeft},${inRight},${outside},${this.#rangeAt[vertex]},${role}`;
    }
    const bagVertexOf = ({ vertex, inside, inLeft, inRight }: BagEntry): BagVertex => ({
      inLeft,
      inRight,
      isNeighborOfForgotten: isNeighborOfForgotten(vertex),
      rest: this.#reaches.of(this.#items[vertex] - inside),
      neighborSums: this.#ranges[this.#rangeAt[vertex]],
    });
    const make = (): Signature => ({
      kept: entries.filter(({ vertex }) => vertex !== v).map(bagVertexOf),
      forgotten: entries.filter(({ vertex }) => vertex === v).map(bagVertexOf)[0],
      keepsSums: this.keepsSums,
    });
    return { key, make };
  }

  /**
   * For each vertex, the range of its neighbours' sums. Its ends are linear in the degree, so the
   * neighbours of least and greatest degree give them.
   */
  #findRanges(): void {
    const { ends, order, incidence: { start, members } } = this.decomposition.problem.graph[inner];
    const indices = new Map<string, number>();
    for (let v = 0; v < order; v++) {
      let fewest = Infinity;
      let most = 0;
      for (let at = start[v]; at < start[v + 1]; at++) {
        fewest = Math.min(fewest, this.#items[ends[members[at] ^ 1]]);
        most = Math.max(most, this.#items[ends[members[at] ^ 1]]);
      }
      const isAmongThem = fewest <= this.#items[v] && this.#items[v] <= most;
      if (most === 0 || isAmongThem) continue;
      const add = () => this.#ranges.push(this.#rangeOf(fewest, most)) - 1;
      this.#rangeAt[v] = remembered(indices, `${fewest},${most}`, add);
    }
  }

  #rangeOf(fewest: number, most: number): Range {
    const x = this.#reaches.of(fewest);
    const y = this.#reaches.of(most);
    const least = x.least < y.least ? x.least : y.least;
    return { least, most: x.most > y.most ? x.most : y.most };
  }
}
