import { type EdgeList, endsOfEdges, faultOfSimple } from "../../graph/edge_list.ts";
import { type Graph, graphOf } from "../../graph/graph.ts";
import { componentNumbers } from "../../graph/invariants.ts";
import type { Tree } from "../../tree/tree.ts";
import { whyNotATree } from "../../tree/why_not_a_tree.ts";
import { FileError } from "./file_error.ts";

/** How plausible a parsed graph is, from the least to the most. */
export const FAULTY = 0;
export const SIMPLE = 1;
export const CONNECTED = 2;
export const TREE = 3;

const NONE = { loops: 0, repeats: 0 };
export const SIMPLIFY = " To drop loops and repeated edges, set the option simplify to true.";

export const SKIPPED_EDGES =
  "A comment that holds edges was skipped. If they count, take out its mark.";

/**
 * What a reader found: a list of edges, each with its line in the file. It may still hold loops and
 * repeated edges.
 */
export class Sketch {
  #graph: Graph | undefined;
  /** What the option simplify took out. */
  dropped = NONE;

  /** @param isSimple Whether the format cannot hold a loop or a repeated edge. */
  constructor(
    readonly list: EdgeList,
    readonly lineOf: (edge?: number) => number | undefined = () => undefined,
    readonly isSimple = false,
  ) {}

  get order(): number {
    return this.list.labels.count;
  }

  get size(): number {
    return this.list.ends.length / 2;
  }

  get isTree(): boolean {
    this.#graph ??= graphOf(this.list);
    return this.#graph.isTree();
  }

  /** How likely it is to be what was meant. */
  get rank(): number {
    if (this.isTree) return TREE;
    if (faultOfSimple(this.list)) return FAULTY;
    return this.order <= this.size && componentNumbers(this.list).count === 1 ? CONNECTED : SIMPLE;
  }

  /** With the same vertices, and only these edges. */
  withOnly(edges: Int32Array, isSimple = false): Sketch {
    const { ends, labels } = this.list;
    const lineOf = (edge?: number) => this.lineOf(edge === undefined ? undefined : edges[edge]);
    return new Sketch({ ends: endsOfEdges(ends, edges), labels }, lineOf, isSimple);
  }

  /** Whether some label is this word, as text or as a number. */
  has(word: string): boolean {
    const { labels } = this.list;
    return labels.indexOf(word) >= 0 || (word !== "" && labels.indexOf(Number(word)) >= 0);
  }

  toGraph(): Graph {
    const found = this.isTree || this.isSimple ? undefined : faultOfSimple(this.list);
    if (!found) return this.#graph!;
    throw new FileError(`Not a simple graph: ${found.fault}.${SIMPLIFY}`, this.lineOf(found.edge));
  }

  /** Only here does reading require a tree. */
  toTree(): Tree {
    if (this.isTree) return this.#graph as Tree;
    const { message, edge } = whyNotATree(this.list);
    const advice = this.rank >= SIMPLE && this.order <= 2 * this.size + 1000
      ? " For any graph, use parseGraph or readGraph."
      : "";
    const isOfSimple = /is (a loop|repeated)\.$/.test(message);
    throw new FileError(message + (isOfSimple ? SIMPLIFY : advice), this.lineOf(edge));
  }
}
