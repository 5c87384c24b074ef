import { newBytes } from "./arrays.ts";
import type { IndexedGraph } from "./indexed_graph.ts";
import { degreesByIndex } from "./invariants.ts";

/** A graph from which every vertex with fewer than `least` neighbours is removed, again and again. */
export class Peeling {
  readonly isGone: Uint8Array;
  #degree: Int32Array;

  constructor(readonly graph: IndexedGraph, readonly least: number) {
    this.isGone = newBytes(graph.order);
    this.#degree = degreesByIndex(graph);
    for (let v = 0; v < graph.order; v++) if (this.#degree[v] < least) this.remove(v);
  }

  remove(first: number): void {
    for (const stack = [first]; stack.length > 0;) {
      const v = stack.pop()!;
      if (this.isGone[v]) continue;
      this.isGone[v] = 1;
      for (const w of this.graph.around(v)) {
        this.#degree[w]--;
        if (this.#degree[w] < this.least) stack.push(w);
      }
    }
  }
}
