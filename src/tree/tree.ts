import { expected } from "../support/checks.ts";
import { NotATreeError, OddcutError } from "../support/errors.ts";
import { listed, show, showEdge } from "../support/words.ts";
import {
  type Graph,
  graphFromHierarchy,
  graphFromPairs,
  graphFromParents,
  graphFromPrufer,
} from "./builders.ts";
import { Groups } from "../graph/groups.ts";
import {
  checkOrder,
  checkVertex,
  type Labels,
  NumberedLabels,
  type Vertex,
} from "../graph/labels.ts";
import { rootByPeeling, type Rooted } from "./rooted.ts";
import { whyNotATree } from "./why_not_a_tree.ts";

/** An edge by its two ends. */
export type Edge = [Vertex, Vertex];

/** A node of a nested tree, or of d3-hierarchy, whose name is then read from `data`. */
export interface Hierarchy {
  /** The label. An unnamed node gets a number, and the second node named x becomes "x#2". */
  name?: Vertex;
  /** The nodes below this one. */
  children?: readonly Hierarchy[] | null;
}

/** A tree as JSON. */
export interface TreeJSON {
  /** The labels, in `vertices()` order. */
  vertices: Vertex[];
  /** The edges, in `edges()` order. */
  edges: Edge[];
}

/**
 * A finite tree with at least one vertex. It never changes, and its builders take linear time.
 *
 * @example
 * ```ts
 * import { Tree } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const tree = Tree.fromEdges([["a", "b"], ["b", "c"]]);
 * assertEquals(tree.order, 3);
 * assertEquals(tree.neighbors("b"), ["a", "c"]);
 * assertEquals(Tree.fromPrufer([3, 3]).degree(3), 3);
 * ```
 */
export class Tree {
  /** The number of vertices. */
  readonly order: number;
  #graph: Graph;
  #rooted: Rooted;
  #positions: Int32Array | undefined;
  #incidence: Groups | undefined;

  /**
   * Takes over the graph's arrays.
   * @internal
   */
  constructor(graph: Graph) {
    if (!graph?.labels) {
      throw new OddcutError("Build a tree with Tree.fromEdges([[0, 1], [1, 2]]), not with new.");
    }
    const { ends, labels } = graph;
    const rooted = ends.length === 2 * labels.count - 2 && rootByPeeling(ends, labels.count);
    if (!rooted) throw rangeError(graph) ?? whyNotATree(ends, labels);
    this.order = labels.count;
    this.#graph = graph;
    this.#rooted = rooted;
  }

  /**
   * The tree with these edges: pairs `[u, v]`, or a flat `Int32Array` of endpoints in 0..n-1,
   * which is fastest. No edges give the tree with the one vertex 0.
   */
  static fromEdges(edges: Iterable<readonly Vertex[]> | Int32Array): Tree {
    if (!(edges instanceof Int32Array)) return new Tree(graphFromPairs(edges));
    if (edges.length % 2 === 1) {
      throw new OddcutError(`A flat edge array needs an even length, but has ${edges.length}.`);
    }
    const order = edges.length / 2 + 1;
    checkOrder(order);
    return new Tree({ ends: edges.slice(), labels: new NumberedLabels(order) });
  }

  /** The tree on 0..n-1 with the edges `[parents[v], v]`. The root has parent -1. */
  static fromParents(parents: Iterable<number>): Tree {
    return new Tree(graphFromParents(parents));
  }

  /** The tree on 0..n-1 with this Prüfer code, of length n - 2. */
  static fromPrufer(code: Iterable<number>): Tree {
    return new Tree(graphFromPrufer(code));
  }

  /** The tree of nested `{ name, children }` objects, or of a d3-hierarchy node. */
  static fromHierarchy(root: Hierarchy): Tree {
    return new Tree(graphFromHierarchy(root));
  }

  /** The vertices: consecutive integers in increasing order, other labels as they first appear. */
  vertices(): Vertex[] {
    const labels = this.labels;
    return Array.from({ length: this.order }, (_, index) => labels.at(index));
  }

  /** The edges, in the order and direction given. */
  edges(): Edge[] {
    return Array.from({ length: this.order - 1 }, (_, edge) => this.edgeAt(edge));
  }

  /** The neighbours of `v`, in the order of their edges. */
  neighbors(v: Vertex): Vertex[] {
    const { ends, labels } = this.#graph;
    return Array.from(this.#incident().of(this.indexOf(v)), (end) => labels.at(ends[end ^ 1]));
  }

  /** The number of neighbours of `v`. */
  degree(v: Vertex): number {
    return this.#incident().size(this.indexOf(v));
  }

  /** The vertices and the edges, for `JSON.stringify`. */
  toJSON(): TreeJSON {
    return { vertices: this.vertices(), edges: this.edges() };
  }

  /** @internal */
  get ends(): Int32Array {
    return this.#graph.ends;
  }

  /** @internal */
  get labels(): Labels {
    return this.#graph.labels;
  }

  /**
   * The parent at each position, rooted at a leaf.
   * @internal
   */
  get parent(): Int32Array {
    return this.#rooted.parent;
  }

  /**
   * The position of each index.
   * @internal
   */
  get positions(): Int32Array {
    if (!this.#positions) {
      const { indexAt } = this.#rooted;
      this.#positions = new Int32Array(this.order);
      for (let i = 0; i < indexAt.length; i++) this.#positions[indexAt[i]] = i;
    }
    return this.#positions;
  }

  /** @internal */
  indexOf(v: Vertex): number {
    checkVertex(v, "A vertex");
    const index = this.labels.indexOf(v);
    if (index >= 0) return index;
    const some = Array.from({ length: Math.min(this.order, 8) }, (_, i) => this.labels.at(i));
    throw new OddcutError(
      `Unknown vertex ${show(v)}. The vertices are ${listed(some, show, 8, this.order)}.`,
    );
  }

  /** @internal */
  positionOf(v: Vertex): number {
    return this.positions[this.indexOf(v)];
  }

  /** @internal */
  vertexAt(position: number): Vertex {
    return this.labels.at(this.#rooted.indexAt[position]);
  }

  /** @internal */
  edgeAt(edge: number): Edge {
    const { ends, labels } = this.#graph;
    return [labels.at(ends[2 * edge]), labels.at(ends[2 * edge + 1])];
  }

  /**
   * The position of the lower end of the edge with this index.
   * @internal
   */
  lowerEnd(edge: number): number {
    const { ends, positions } = this;
    return Math.max(positions[ends[2 * edge]], positions[ends[2 * edge + 1]]);
  }

  /**
   * The position of the lower end of the edge uv, which must exist.
   * @internal
   */
  lowerEndOf(u: Vertex, v: Vertex): number {
    const i = this.positionOf(u), j = this.positionOf(v);
    if (this.parent[Math.max(i, j)] === Math.min(i, j)) return Math.max(i, j);
    throw new OddcutError(`${showEdge([u, v])} is not an edge of the tree.`);
  }

  /**
   * The edges whose lower end passes the test, in `edges()` order.
   * @internal
   */
  edgesWhere(test: (lowerEnd: number) => boolean): Edge[] {
    const edges: Edge[] = [];
    for (let edge = 0; edge < this.order - 1; edge++) {
      if (test(this.lowerEnd(edge))) edges.push(this.edgeAt(edge));
    }
    return edges;
  }

  /**
   * The same tree rooted at the vertex with this index.
   * @internal
   */
  rootedAt(index: number): Rooted {
    return rootByPeeling(this.ends, this.order, index)!;
  }

  #incident(): Groups {
    return this.#incidence ??= new Groups(this.ends, this.order);
  }
}

function rangeError({ ends, labels: { count } }: Graph): NotATreeError | undefined {
  const at = ends.findIndex((v) => v < 0 || v >= count);
  if (at < 0) return undefined;
  return new NotATreeError(
    `The endpoint ${ends[at]} at index ${at} is outside 0..${count - 1}, the vertices of a tree ` +
      `with ${count - 1} edges. Either there are several components, or the numbering differs: ` +
      `then pass [u, v] pairs.`,
    at >> 1,
  );
}

/** Requires a `Tree` as the argument of `caller`. */
export function checkTree(value: unknown, caller: string): asserts value is Tree {
  if (value instanceof Tree) return;
  const error = expected(`The tree given to ${caller}`, "a Tree", value);
  if (Array.isArray(value) || value instanceof Int32Array) {
    error.message += " Build one with Tree.fromEdges(edges).";
  } else if (typeof value === "string") error.message += " Read one with parseTree(text).";
  throw error;
}
