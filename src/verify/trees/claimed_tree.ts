import { Unsound } from "../claim.ts";
import { ClaimedVertices } from "../claimed_vertices.ts";

/**
 * The tree of a result, rebuilt from its lists by breadth-first search. It owes nothing to `Tree`,
 * so that one mistake cannot both make an answer and pass it.
 */
export class ClaimedTree extends ClaimedVertices {
  /** The vertices as the search met them. */
  readonly visited: Int32Array;
  /** The vertex from which each was reached, or -1. */
  readonly from: Int32Array;
  readonly colour: Uint8Array;
  readonly degree: Int32Array;

  constructor(json: unknown) {
    super(json, "tree");
    const { order, pairs } = this;
    if (pairs.length !== order - 1) {
      throw new Unsound(`No tree has ${order} vertices and ${pairs.length} edges.`);
    }
    // Each vertex heads a linked list of the half-edges that leave it.
    const head = new Int32Array(order).fill(-1);
    const next = new Int32Array(2 * pairs.length);
    const target = new Int32Array(2 * pairs.length);
    this.degree = new Int32Array(order);
    pairs.forEach((pair, e) => {
      const ends = this.endsOf(pair);
      for (let side = 0; side < 2; side++) {
        next[2 * e + side] = head[ends[side]];
        head[ends[side]] = 2 * e + side;
        target[2 * e + side] = ends[1 - side];
        this.degree[ends[side]]++;
      }
    });
    this.visited = new Int32Array(order);
    this.from = new Int32Array(order).fill(-1);
    this.colour = new Uint8Array(order);
    let reached = 1;
    for (let i = 0; i < reached; i++) {
      const u = this.visited[i];
      for (let half = head[u]; half >= 0; half = next[half]) {
        const v = target[half];
        if (v === 0 || this.from[v] >= 0) continue;
        this.from[v] = u;
        this.colour[v] = 1 - this.colour[u];
        this.visited[reached++] = v;
      }
    }
    if (reached < order) throw new Unsound("The edges do not connect the vertices.");
  }

  /** The end of this edge that is farther from vertex 0. It stands for the edge. */
  edgeOf(pair: unknown): number {
    const [u, v] = this.endsOf(pair);
    if (this.from[v] === u) return v;
    if (this.from[u] === v) return u;
    throw new Unsound(`${this.pairName(u, v)} is not an edge of the tree.`);
  }

  edgeName(v: number): string {
    return this.pairName(this.from[v], v);
  }
}
