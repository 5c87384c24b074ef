import { Unsound } from "./claim.ts";
import { ClaimedVertices } from "./claimed_vertices.ts";

/** A simple graph, rebuilt from its lists. */
export class ClaimedGraph extends ClaimedVertices {
  readonly edges: [number, number][];
  #places = new Map<number, number>();

  constructor(json: unknown) {
    super(json, "graph");
    this.edges = this.pairs.map((pair, e) => {
      const [u, v] = this.endsOf(pair);
      const key = this.#keyOf(u, v);
      if (u === v || this.#places.has(key)) {
        throw new Unsound(`The edge ${this.pairName(u, v)} is a loop or a repeat.`);
      }
      this.#places.set(key, e);
      return [u, v];
    });
  }

  edgeOf(pair: unknown): number {
    const [u, v] = this.endsOf(pair);
    const edge = this.#places.get(this.#keyOf(u, v));
    if (edge === undefined) {
      throw new Unsound(`${this.pairName(u, v)} is not an edge of the graph.`);
    }
    return edge;
  }

  #keyOf(u: number, v: number): number {
    return Math.min(u, v) * this.order + Math.max(u, v);
  }
}
