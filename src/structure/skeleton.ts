import { OddcutError } from "../support/errors.ts";
import { Groups } from "../graph/groups.ts";
import type { Vertex } from "../graph/labels.ts";
import { checkTree, type Edge, Tree } from "../tree/tree.ts";
import { grouped } from "../support/words.ts";
import { matchCubic, MATCHED_UP, STRANDED } from "./family_c.ts";
import {
  type Bipartition,
  bipartition,
  branchParities,
  INCOMING,
  O_EDGE,
  oddOrder,
  OUTGOING,
  profiles,
  S_EDGE,
  skeletonDegrees,
} from "./profiles.ts";

/**
 * An edge uv of the skeleton is of kind O or S. Any other is directed toward its odd–odd side:
 * "outgoing" from u to v, or "incoming" from v to u.
 */
export type EdgeKind = "O" | "S" | "outgoing" | "incoming";

/**
 * A condition of Corollary 12 that a component can fail: every degree is 1 or 3, D3 has a perfect
 * matching, and the load is constant.
 */
export type Condition = "degree" | "matching" | "load";

/** A component of the skeleton of a tree whose classes are both odd. */
export interface Component {
  /** Its vertices, in `vertices()` order. */
  vertices: Vertex[];
  /** The load common to its vertices, or undefined if it is unbalanced. */
  load: number | undefined;
  /** The conditions that it fails. In an obstruction there are none. */
  fails: Condition[];
}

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
  #bipartition: Bipartition;
  #branch: Uint8Array;
  #profile: Int32Array;
  #inSkeleton: Uint8Array;
  #classes: [Vertex[], Vertex[]] | undefined;
  #numbering: { of: Int32Array; count: number } | undefined;

  /** @internal */
  constructor(tree: Tree) {
    checkTree(tree, "skeleton");
    this.tree = tree;
    const { side, sizes } = this.#bipartition = bipartition(tree.parent);
    this.bothClassesOdd = sizes[0] % 2 === 1 && sizes[1] % 2 === 1;
    this.#branch = branchParities(tree.parent);
    this.#profile = profiles(tree.parent, this.#branch, side);
    this.#inSkeleton = this.#branch.map(tree.order % 2 === 0 ? oddOrder : () => 0);
  }

  /** The classes X and Y of the bipartition. X holds the first vertex, and is drawn filled. */
  get classes(): [Vertex[], Vertex[]] {
    const { positions } = this.tree;
    const members = (inX: boolean) =>
      this.tree.vertices().filter((_, index) => this.isInX(positions[index]) === inX);
    return this.#classes ??= [members(true), members(false)];
  }

  /** The orders of X and Y. */
  get classSizes(): [number, number] {
    const [first, second] = this.#bipartition.sizes;
    return this.isInX(0) ? [first, second] : [second, first];
  }

  /** The edges whose deletion leaves two parts of odd order, in `tree.edges()` order. */
  edges(): Edge[] {
    return this.tree.edgesWhere((i) => this.hasEdgeAbove(i));
  }

  /** The vertices of each component, isolated vertices included, ordered by their first vertex. */
  components(): Vertex[][] {
    const { of, count } = this.numbering;
    const { labels, positions } = this.tree;
    const { start, members } = new Groups(positions.map((i) => of[i]), count);
    const vertices: Vertex[] = [];
    for (let i = 0; i < members.length; i++) vertices.push(labels.at(members[i]));
    return Array.from({ length: count }, (_, c) => vertices.slice(start[c], start[c + 1]));
  }

  /**
   * The branch profile (α, β): how many branches at `v` hold an odd number of vertices of the other
   * class, and of the class of `v`.
   */
  profile(v: Vertex): [alpha: number, beta: number] {
    const i = this.tree.positionOf(v);
    return [this.#profile[2 * i], this.#profile[2 * i + 1]];
  }

  /** The adjusted load: the degree of `v` in the skeleton, plus twice its outgoing edges. */
  load(v: Vertex): number {
    this.requireOddClasses("Loads are");
    return this.loadAt(this.tree.positionOf(v));
  }

  /** The kind of the edge uv, seen from `u`. */
  edgeKind(u: Vertex, v: Vertex): EdgeKind {
    this.requireOddClasses("Edge kinds are");
    const lower = this.tree.lowerEndOf(u, v), branch = this.#branch[lower];
    if (branch === O_EDGE) return "O";
    if (branch === S_EDGE) return "S";
    const awayFromU = this.tree.positionOf(v) === lower ? OUTGOING : INCOMING;
    return branch === awayFromU ? "outgoing" : "incoming";
  }

  /** The oriented tree Q, with the load of each component and the conditions that it fails. */
  componentTree(): ComponentTree {
    this.requireOddClasses("The component tree Q is");
    const { tree, numbering: { of } } = this;
    const arcs: Arc[] = [];
    for (let edge = 0; edge < tree.order - 1; edge++) {
      const lower = tree.lowerEnd(edge), upper = tree.parent[lower];
      if (this.hasEdgeAbove(lower)) continue;
      const [tail, head] = this.#branch[lower] === OUTGOING ? [upper, lower] : [lower, upper];
      arcs.push({ from: of[tail], to: of[head], edge: [tree.vertexAt(tail), tree.vertexAt(head)] });
    }
    const components = this.testComponents();
    return { tree: Tree.fromEdges(arcs.map(({ from, to }) => [from, to])), components, arcs };
  }

  /**
   * The component tests of Corollary 14.
   * @internal
   */
  testComponents(): Component[] {
    const { of, count } = this.numbering;
    const { degree, mark } = this.#match();
    const wrongDegree = new Uint8Array(count), stranded = new Uint8Array(count);
    for (let i = 0; i < of.length; i++) {
      if (degree[i] > 3) wrongDegree[of[i]] = 1;
      if (mark[i] === STRANDED) stranded[of[i]] = 1;
    }
    const loads = this.commonLoads();
    return this.components().map((vertices, c) => {
      const fails: Condition[] = [];
      if (wrongDegree[c]) fails.push("degree");
      if (stranded[c]) fails.push("matching");
      if (loads[c] < 0) fails.push("load");
      return { vertices, load: loads[c] < 0 ? undefined : loads[c], fails };
    });
  }

  /**
   * The load of each component, or -1 where it is not constant.
   * @internal
   */
  commonLoads(): Int32Array {
    const { of, count } = this.numbering;
    const loads = new Int32Array(count);
    for (let i = 0; i < of.length; i++) {
      const load = this.loadAt(i);
      loads[of[i]] = loads[of[i]] === 0 || loads[of[i]] === load ? load : -1;
    }
    return loads;
  }

  /**
   * A greedy matching of D3 in each component, which is perfect wherever one is.
   * @internal
   */
  matching(): Edge[] {
    const { mark } = this.#match();
    return this.tree.edgesWhere((i) => mark[i] === MATCHED_UP);
  }

  /**
   * The index of the component at each position.
   * @internal
   */
  get numbering(): { of: Int32Array; count: number } {
    if (this.#numbering) return this.#numbering;
    const { parent, positions, order } = this.tree;
    const top = new Int32Array(order), of = new Int32Array(order).fill(-1);
    for (let i = 1; i < order; i++) top[i] = this.hasEdgeAbove(i) ? top[parent[i]] : i;
    let count = 0;
    for (let index = 0; index < order; index++) {
      const i = positions[index];
      of[i] = of[top[i]] = of[top[i]] < 0 ? count++ : of[top[i]];
    }
    return this.#numbering = { of, count };
  }

  /** @internal */
  isInX(position: number): boolean {
    const { side } = this.#bipartition;
    return side[position] === side[this.tree.positions[0]];
  }

  /** @internal */
  hasEdgeAbove(position: number): boolean {
    return this.#inSkeleton[position] === 1;
  }

  /**
   * By Lemma 9 the load is α + β.
   * @internal
   */
  loadAt(position: number): number {
    return this.#profile[2 * position] + this.#profile[2 * position + 1];
  }

  /** @internal */
  requireOddClasses(subject: string): void {
    if (this.bothClassesOdd) return;
    throw new OddcutError(
      `${subject} defined only when both bipartition classes have odd order, but this tree's ` +
        `have orders ${this.classSizes.map(grouped).join(" and ")}. Check bothClassesOdd first.`,
    );
  }

  #match(): { degree: Int32Array; mark: Uint8Array } {
    const degree = skeletonDegrees(this.tree.parent, this.#branch);
    return { degree, mark: matchCubic(this.tree.parent, degree, this.#inSkeleton) };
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
  return new Skeleton(tree);
}
