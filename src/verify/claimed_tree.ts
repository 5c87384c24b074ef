import { checkStop } from "../support/stop.ts";
import { show, showEdge } from "../support/words.ts";
import { readArray, readRecord, Unsound } from "./claim.ts";

/**
 * The tree of a result, rebuilt from its lists by breadth-first search. It owes nothing to `Tree`,
 * so that one mistake cannot both make an answer and pass it.
 */
export class ClaimedTree {
  readonly order: number;
  /** The vertices as the search met them. */
  readonly visited: Int32Array;
  /** The vertex from which each was reached, or -1. */
  readonly from: Int32Array;
  readonly colour: Uint8Array;
  readonly degree: Int32Array;
  #labels: unknown[];
  /** Absent when each label is its own index; a Map would not hold the largest trees. */
  #indices: Map<unknown, number> | undefined;

  constructor(json: unknown) {
    const { vertices, edges } = readRecord(json, "The tree");
    const labels = this.#labels = readArray(vertices, "The list of vertices");
    const pairs = readArray(edges, "The list of edges");
    const order = this.order = labels.length;
    const odd = labels.findIndex((label) => typeof label !== "string" && !Number.isFinite(label));
    if (odd >= 0) {
      throw new Unsound(`Vertex ${odd} is ${show(labels[odd])}, not a number or a string.`);
    }
    const base = labels[0];
    if (!Number.isSafeInteger(base) || labels.some((label, i) => label !== Number(base) + i)) {
      this.#indices = new Map(labels.map((label, i) => [label, i]));
      if (this.#indices.size < order) throw new Unsound("The list of vertices has a repeat.");
    }
    if (pairs.length !== order - 1) {
      throw new Unsound(`No tree has ${order} vertices and ${pairs.length} edges.`);
    }
    // Each vertex heads a linked list of the half-edges that leave it.
    const head = new Int32Array(order).fill(-1);
    const next = new Int32Array(2 * pairs.length), target = new Int32Array(2 * pairs.length);
    this.degree = new Int32Array(order);
    pairs.forEach((pair, e) => {
      const ends = this.#ends(pair);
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
      for (let u = this.visited[i], half = head[u]; half >= 0; half = next[half]) {
        const v = target[half];
        if (v === 0 || this.from[v] >= 0) continue;
        this.from[v] = u;
        this.colour[v] = 1 - this.colour[u];
        this.visited[reached++] = v;
      }
    }
    if (reached < order) throw new Unsound("The edges do not connect the vertices.");
  }

  indexOf(label: unknown): number {
    checkStop();
    const offset = typeof label === "number" && !this.#indices && label - Number(this.#labels[0]);
    const index = offset === false ? this.#indices?.get(label) : offset;
    if (index !== undefined && this.#labels[index] === label) return index;
    throw new Unsound(`${show(label)} is not a vertex of the tree.`);
  }

  /** The end of this edge that is farther from vertex 0. It stands for the edge. */
  edgeOf(pair: unknown): number {
    const [u, v] = this.#ends(pair);
    if (this.from[v] === u) return v;
    if (this.from[u] === v) return u;
    throw new Unsound(
      `${showEdge([this.#labels[u], this.#labels[v]])} is not an edge of the tree.`,
    );
  }

  name(v: number): string {
    return show(this.#labels[v]);
  }

  edgeName(v: number): string {
    return showEdge([this.#labels[this.from[v]], this.#labels[v]]);
  }

  #ends(pair: unknown): [number, number] {
    const ends = readArray(pair, "An edge");
    if (ends.length !== 2) throw new Unsound(`An edge has ${ends.length} ends.`);
    return [this.indexOf(ends[0]), this.indexOf(ends[1])];
  }
}
