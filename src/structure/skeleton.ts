import type { Edge, Vertex } from "../graph/labels.ts";
import type { VertexLike } from "../graph/pair_labels.ts";
import { readArguments } from "../support/arguments.ts";
import { inner } from "../support/inner.ts";
import { presented } from "../support/presenter.ts";
import { checkTree, Tree } from "../tree/tree.ts";
import { type Component, OddCuts } from "./odd_cuts.ts";
import { INCOMING, O_EDGE, OUTGOING, S_EDGE } from "./profiles.ts";

/**
 * An edge uv of the skeleton is of kind O or S. Any other is directed toward its odd–odd side:
 * "outgoing" from u to v, or "incoming" from v to u.
 */
export type EdgeKind = "O" | "S" | "outgoing" | "incoming";

/** An edge of Q. */
export interface Arc {
  /** The index of the component that it leaves. */
  from: number;
  /** The index of the component on its odd–odd side. */
  to: number;
  /** The edge of the tree, directed likewise. */
  edge: Edge;
}

/** The oriented tree Q of Theorem 11, in which each component of the skeleton is one vertex. */
export interface ComponentTree {
  /** Q itself, on the indices of the components, with each edge as `[from, to]`. */
  tree: Tree;
  /** The components, in `components()` order. */
  components: Component[];
  /** The edges of Q, in `tree.edges()` order. */
  arcs: Arc[];
}

/**
 * The odd-cut skeleton J(T), made by {@link skeleton}. A query about one vertex or edge takes
 * constant time, and a list takes linear time.
 */
export class Skeleton {
  /** The tree T. */
  readonly tree: Tree;
  /** Whether both classes have odd order. Only then are kinds, loads and Q defined. */
  readonly bothClassesOdd: boolean;
  #cuts: OddCuts;

  /** @internal */
  constructor(tree: Tree) {
    checkTree(tree, "skeleton");
    this.tree = tree;
    this.#cuts = new OddCuts(tree[inner]);
    this.bothClassesOdd = this.#cuts.bothClassesOdd;
  }

  /** The classes X and Y of the bipartition. X holds the first vertex, and is drawn filled. Each read gives fresh arrays. */
  get classes(): [Vertex[], Vertex[]] {
    const { positions } = this.tree[inner];
    const members = (inX: boolean) =>
      this.tree.vertices().filter((_, index) => this.#cuts.isInX(positions[index]) === inX);
    return [members(true), members(false)];
  }

  /** The orders of X and Y. */
  get classSizes(): [number, number] {
    return this.#cuts.classSizes;
  }

  /** The edges whose deletion leaves two parts of odd order, in `tree.edges()` order. */
  edges(): Edge[] {
    return this.tree[inner].edgesWhere((i) => this.#cuts.hasEdgeAbove(i));
  }

  /** The vertices of each component, isolated vertices included, ordered by their first vertex. */
  components(): Vertex[][] {
    return this.#cuts.components();
  }

  /**
   * The branch profile (α, β): how many branches at `v` hold an odd number of vertices of the other
   * class, and of the class of `v`.
   */
  profile(v: VertexLike): [alpha: number, beta: number] {
    const i = this.tree[inner].positionOf(v);
    return [this.#cuts.profile[2 * i], this.#cuts.profile[2 * i + 1]];
  }

  /** The adjusted load: the degree of `v` in the skeleton, plus twice its outgoing edges. */
  load(v: VertexLike): number {
    this.#cuts.requireOddClasses("Loads are");
    return this.#cuts.loadAt(this.tree[inner].positionOf(v));
  }

  /** The kind of the edge uv, seen from `u`. */
  edgeKind(u: VertexLike, v: VertexLike): EdgeKind {
    this.#cuts.requireOddClasses("Edge kinds are");
    const lower = this.tree[inner].slotBetween(u, v);
    const branch = this.#cuts.branch[lower];
    if (branch === O_EDGE) return "O";
    if (branch === S_EDGE) return "S";
    const awayFromU = this.tree[inner].positionOf(v) === lower ? OUTGOING : INCOMING;
    return branch === awayFromU ? "outgoing" : "incoming";
  }

  /** The oriented tree Q, with the load of each component and the conditions that it fails. */
  componentTree(): ComponentTree {
    this.#cuts.requireOddClasses("The component tree Q is");
    const { tree, numbering: { of } } = this.#cuts;
    const arcs: Arc[] = [];
    for (let edge = 0; edge < tree.order - 1; edge++) {
      const lower = tree.slotOf(edge);
      const upper = tree.parent[lower];
      if (this.#cuts.hasEdgeAbove(lower)) continue;
      const [tail, head] = this.#cuts.branch[lower] === OUTGOING ? [upper, lower] : [lower, upper];
      arcs.push({ from: of[tail], to: of[head], edge: [tree.vertexAt(tail), tree.vertexAt(head)] });
    }
    const components = this.#cuts.testComponents();
    const q = Tree.fromEdges(arcs.map(({ from, to }) => [from, to]));
    return presented("components", { tree: q, components, arcs }, this.tree);
  }

  /** @internal */
  get [inner](): OddCuts {
    return this.#cuts;
  }
}

/**
 * The odd-cut skeleton J(T) of any tree: the spanning forest of the edges whose deletion leaves two
 * parts of odd order. It has no edges if the order is odd. Linear time.
 *
 * @example
 * ```ts
 * import { path, skeleton } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const j = skeleton(path(6));
 * assertEquals(j.edges().map(([u, v]) => j.edgeKind(u, v)), ["O", "S", "O"]);
 * assertEquals(j.tree.vertices().map((v) => j.load(v)), [1, 1, 3, 3, 1, 1]);
 * ```
 */
export function skeleton(tree: Tree): Skeleton {
  readArguments("skeleton", arguments, 1);
  return new Skeleton(tree);
}
