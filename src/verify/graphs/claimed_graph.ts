import { refuseLarge, Unsound } from "../claim.ts";
import { ClaimedVertices } from "../claimed_vertices.ts";
import { Pairs } from "./pairs.ts";

/** A simple graph, rebuilt from its lists. */
export class ClaimedGraph extends ClaimedVertices {
  readonly edges: Pairs;

  constructor(json: unknown) {
    super(json, "graph");
    refuseLarge(this.order, this.pairs.length);
    this.edges = new Pairs(this.order);
    for (const pair of this.pairs) {
      const ends = this.endsOf(pair);
      if (this.edges.add(ends)) continue;
      throw new Unsound(`The edge ${this.pairName(...ends)} is a loop or a repeat.`);
    }
  }

  edgeOf(pair: unknown): number {
    const [u, v] = this.endsOf(pair);
    const edge = this.edges.find(u, v);
    if (edge !== undefined) return edge;
    throw new Unsound(`${this.pairName(u, v)} is not an edge of the graph.`);
  }

  edgeName(edge: number): string {
    return this.pairName(...this.edges.list[edge]);
  }
}
