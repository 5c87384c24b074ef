import { newInts } from "../graph/arrays.ts";
import type { EdgeList } from "../graph/edge_list.ts";
import { DeferredGraph, IndexedGraph } from "../graph/indexed_graph.ts";
import { NumberedLabels, type Vertex } from "../graph/labels.ts";
import type { VertexLike } from "../graph/pair_labels.ts";
import { OddcutError } from "../support/errors.ts";
import { showEdge } from "../support/words.ts";
import { endsFromParents } from "./builders.ts";
import { rootByPeeling, type Rooted } from "./rooted.ts";

/**
 * A tree as the solvers see it: rooted at a leaf, with its positions parents first. The slot of an
 * edge is the position of its lower end.
 */
export class RootedTree extends IndexedGraph implements Rooted {
  /** For each position, the position of its parent; -1 at position 0. */
  readonly parent: Int32Array;
  /** For each position, the index of its vertex. */
  readonly indexAt: Int32Array;
  #positions: Int32Array | undefined;

  /** Joins a list of edges and its rooting. */
  constructor(list: EdgeList, { parent, indexAt }: Rooted) {
    super(list);
    this.parent = parent;
    this.indexAt = indexAt;
  }

  /** The position of each index. */
  get positions(): Int32Array {
    if (!this.#positions) {
      const { indexAt } = this;
      this.#positions = newInts(this.order);
      for (let i = 0; i < indexAt.length; i++) this.#positions[indexAt[i]] = i;
    }
    return this.#positions;
  }

  /** The label at a position. */
  vertexAt(position: number): Vertex {
    return this.labels.at(this.indexAt[position]);
  }

  /** The same tree rooted at the vertex with this index. */
  rootedAt(index: number): Rooted {
    return rootByPeeling(this.ends, this.order, index)!;
  }

  override positionOf(v: VertexLike): number {
    return this.positions[this.indexOf(v)];
  }

  override slotOf(edge: number): number {
    const { ends, positions } = this;
    return Math.max(positions[ends[2 * edge]], positions[ends[2 * edge + 1]]);
  }

  override slotBetween(u: VertexLike, v: VertexLike): number {
    const i = this.positionOf(u);
    const j = this.positionOf(v);
    if (this.parent[Math.max(i, j)] === Math.min(i, j)) return Math.max(i, j);
    const name = showEdge([this.vertexAt(i), this.vertexAt(j)]);
    throw new OddcutError(`${name} is not an edge of the tree.`);
  }

  override upperEnd(slot: number): number {
    return this.parent[slot];
  }

  override lowerEnd(slot: number): number {
    return slot;
  }
}

/** The rooted form of a list of edges, or undefined if they are no tree. */
export function rootedTreeOf(list: EdgeList): RootedTree | undefined {
  const { ends, labels: { count } } = list;
  const rooted = ends.length === 2 * count - 2 ? rootByPeeling(ends, count) : undefined;
  return rooted && new RootedTree(list, rooted);
}

/**
 * A tree on 0..n-1 from a list of many, given by its parents with each before its children. Most
 * questions about it need no more, and rooting it at a leaf would cost more than they do.
 */
export class ListedTree extends DeferredGraph {
  /** The number of vertices. */
  readonly order: number;

  /** Takes over the array. */
  constructor(readonly parent: Int32Array) {
    super();
    this.order = parent.length;
  }

  /** Roots it at a leaf. */
  make(): RootedTree {
    const list = { ends: endsFromParents(this.parent), labels: new NumberedLabels(this.order) };
    return rootedTreeOf(list)!;
  }
}
