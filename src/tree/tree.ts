import { type EdgeList, listOfPairs } from "../graph/edge_list.ts";
import {
  Graph,
  type GraphJSON,
  type GraphOptions,
  notAGraph,
  recogniseTrees,
  verticesOption,
} from "../graph/graph.ts";
import { checkOrder, type Edge, NumberedLabels, type Vertex } from "../graph/labels.ts";
import { readArguments } from "../support/arguments.ts";
import { NotATreeError, OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkStop } from "../support/stop.ts";
import { listOfHierarchy, listOfParents, listOfPrufer } from "./builders.ts";
import { centres, greedyMatching, treeDiameter } from "./invariants.ts";
import { ListedTree, type RootedTree, rootedTreeOf } from "./rooted_tree.ts";
import { whyNotATree } from "./why_not_a_tree.ts";

/** A node of a nested tree, or of d3-hierarchy, whose name is then read from `data`. */
export interface Hierarchy {
  /** The label. An unnamed node gets a number, and the second node named x becomes "x#2". */
  name?: Vertex;
  /** The nodes below this one. */
  children?: readonly Hierarchy[] | null;
}

/** The key of the parents that a tree was listed by, if it was. Its root may be any vertex. */
export const listing: unique symbol = Symbol("listing");

/** A tree as JSON. */
export type TreeJSON = GraphJSON;

/**
 * A finite tree with at least one vertex. It is a {@link Graph}, and has all the methods of one. Its
 * builders take linear time.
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
export class Tree extends Graph {
  #rooted: RootedTree | ListedTree;
  #listed: Int32Array | undefined;

  /** @internal */
  constructor(tree: RootedTree | ListedTree) {
    super(tree);
    this.#rooted = tree;
    if (tree instanceof ListedTree) this.#listed = tree.parent;
  }

  /**
   * The tree with these edges: pairs `[u, v]`, or a flat `Int32Array` of endpoints in 0..n-1,
   * which is fastest. No edges give the tree with the one vertex 0.
   */
  static override fromEdges(
    edges: Iterable<readonly Vertex[]> | Int32Array,
    options?: GraphOptions | number,
  ): Tree;
  static override fromEdges(edges: unknown): Tree {
    const vertices = verticesOption("Tree.fromEdges", arguments);
    if (!(edges instanceof Int32Array)) {
      const list = listOfPairs(edges, vertices);
      return list.labels.count === 0 ? Tree.fromParents([-1]) : treeOf(list);
    }
    if (edges.length % 2 === 1) {
      throw new OddcutError(`A flat edge array needs an even length, but has ${edges.length}.`);
    }
    const order = edges.length / 2 + 1;
    checkOrder(order);
    return treeOf({ ends: edges.slice(), labels: new NumberedLabels(order) });
  }

  /** The tree on 0..n-1 with the edges `[parents[v], v]`. The root has parent -1. */
  static fromParents(parents: Iterable<number>): Tree {
    readArguments("Tree.fromParents", arguments, 1);
    return treeOf(listOfParents(parents));
  }

  /** The tree on 0..n-1 with this Prüfer code, of length n - 2. */
  static fromPrufer(code: Iterable<number>): Tree {
    readArguments("Tree.fromPrufer", arguments, 1);
    return treeOf(listOfPrufer(code));
  }

  /** The tree of nested `{ name, children }` objects, or of a d3-hierarchy node. */
  static fromHierarchy(root: Hierarchy): Tree {
    readArguments("Tree.fromHierarchy", arguments, 1);
    return treeOf(listOfHierarchy(root));
  }

  /** The one or two vertices in the middle of every longest path. Linear time. */
  center(): Vertex[] {
    return centres(this[inner]).map((index) => this[inner].labels.at(index));
  }

  /** A matching with the most edges, in `edges()` order. Linear time. */
  maximumMatching(): Edge[] {
    const { matchedUp } = greedyMatching(this[inner].parent);
    return this[inner].edgesWhere((i) => matchedUp[i] === 1);
  }

  /** Whether some matching covers every vertex. Linear time. */
  hasPerfectMatching(): boolean {
    return 2 * greedyMatching(this[listing] ?? this[inner].parent).size === this.order;
  }

  /** Always true. */
  override isTree(): boolean {
    return true;
  }

  /** The number of edges on a longest path. Linear time. */
  override diameter(): number {
    return treeDiameter(this[listing] ?? this[inner].parent);
  }

  /** The tree itself, as its one component. */
  override components(): Tree[] {
    return [this];
  }

  /** @internal */
  get [listing](): Int32Array | undefined {
    checkStop();
    return this.#listed;
  }

  /** @internal */
  override get [inner](): RootedTree {
    checkStop();
    if (this.#rooted instanceof ListedTree) this.#rooted = this.#rooted.make();
    return this.#rooted;
  }
}

recogniseTrees((list) => {
  const rooted = rootedTreeOf(list);
  return rooted && new Tree(rooted);
});

/** The one place that requires a tree. It takes over the arrays. */
export function treeOf(list: EdgeList): Tree {
  checkStop();
  const rooted = rootedTreeOf(list);
  if (!rooted) throw rangeError(list) ?? whyNotATree(list);
  return new Tree(rooted);
}

function rangeError({ ends, labels: { count } }: EdgeList): NotATreeError | undefined {
  const at = ends.findIndex((v) => v < 0 || v >= count);
  if (at < 0) return undefined;
  const reason =
    `The endpoint ${ends[at]} at index ${at} is outside 0..${count - 1}, the vertices of a tree ` +
    `with ${count - 1} edges. Either there are several components, or the numbering differs: ` +
    `then pass [u, v] pairs.`;
  return new NotATreeError(reason, at >> 1);
}

/** Requires a `Tree` as the argument of `caller`. */
export function checkTree(value: unknown, caller: string): asserts value is Tree {
  if (value instanceof Tree) return;
  if (!(value instanceof Graph)) throw notAGraph(value, caller, "Tree");
  const { message, edge } = whyNotATree(value[inner]);
  const sibling = FOR_ANY_GRAPH[caller];
  const advice = sibling ? `, but ${sibling} takes any graph` : "";
  throw new NotATreeError(`${message} ${caller} needs a tree${advice}.`, edge);
}

/** What does the same job for any graph. */
const FOR_ANY_GRAPH: Record<string, string> = {
  classify: "solve",
  formatTree: "formatGraph",
  plotTree: "plotGraph",
};
