import { OddcutError } from "../support/errors.ts";
import { checkStop } from "../support/stop.ts";
import { listed, showEdge, showValue } from "../support/words.ts";
import type { EdgeList } from "./edge_list.ts";
import { Groups } from "./groups.ts";
import { type Edge, isVertex, type Labels, NumberedLabels, type Vertex } from "./labels.ts";
import { labelOf, type PairNotes, respellings, splitPair, type VertexLike } from "./pair_labels.ts";

/**
 * A graph as the algorithms see it. A vertex has an _index_, its place in `vertices()`, and an edge
 * its place in `edges()`. Weights and sums are kept in a second numbering, which a tree chooses to
 * suit its solvers: each vertex has a _position_ in 0..n-1, and each edge a _slot_ in 1..m.
 */
export class IndexedGraph implements EdgeList {
  readonly ends: Int32Array;
  readonly labels: Labels;
  readonly order: number;
  readonly size: number;
  /** Present if the labels were made from pairs. An edit hands it on. */
  pairs: PairNotes | undefined;
  #incidence: Groups | undefined;

  /** Takes over the arrays of a simple graph. */
  constructor({ ends, labels, pairs }: EdgeList) {
    this.pairs = pairs;
    this.ends = ends;
    this.labels = labels;
    this.order = labels.count;
    this.size = ends.length >> 1;
  }

  /** For each index, the places in `ends` where it stands. The neighbour is at `place ^ 1`. */
  get incidence(): Groups {
    this.#incidence ??= new Groups(this.ends, this.order);
    return this.#incidence;
  }

  /** The indices of the neighbours of an index, in the order of their edges. */
  around(v: number): number[] {
    return Array.from(this.incidence.of(v), (end) => this.ends[end ^ 1]);
  }

  /** The index of a vertex that must exist. */
  indexOf(v: VertexLike): number {
    checkStop();
    const index = isVertex(v) ? this.labels.indexOf(v) : this.#findPair(v);
    if (index >= 0) return index;
    const meant = isVertex(v) ? this.#meantBy(v) : undefined;
    const guess = meant === undefined ? "" : ` Is it ${showValue(meant)}?`;
    const some = Array.from({ length: Math.min(this.order, 8) }, (_, i) => this.labels.at(i));
    const known = this.order > 0
      ? `The vertices are ${listed(some, showValue, 8, this.order)}`
      : "There is none";
    throw new OddcutError(`Unknown vertex ${showValue(labelOf(v, "A vertex"))}.${guess} ${known}.`);
  }

  /** The index of a vertex, or -1. A near miss of a label, such as "1" where there is 1, is an error. */
  findVertex(v: VertexLike): number {
    if (!isVertex(v)) return this.#findPair(v);
    const index = this.labels.indexOf(v);
    if (index >= 0) return index;
    const meant = this.#meantBy(v);
    if (meant === undefined) return -1;
    throw new OddcutError(
      `Unknown vertex ${showValue(v)}. Is it ${showValue(meant)}? If not, name it otherwise.`,
    );
  }

  /** The two vertices that a vertex stands for. */
  pairOf(v: VertexLike): [Vertex, Vertex] {
    const label = this.labels.at(this.indexOf(v));
    const pair = this.pairs?.misread.get(label as string) ?? splitPair(label);
    if (pair) return [...pair];
    throw new OddcutError(
      `The vertex ${showValue(label)} is no pair. pairOf is for a product or a line graph.`,
    );
  }

  #meantBy(v: Vertex): Vertex | undefined {
    return this.#nearMisses(v).find((label) => this.labels.indexOf(label) >= 0);
  }

  #nearMisses(v: Vertex): Vertex[] {
    if (typeof v === "number") return [String(v)];
    if (v.trim() !== "" && String(Number(v)) === v.trim()) return [Number(v), v.trim()];
    const texts = [v.trim(), ...respellings(v)];
    const pairs = this.pairs?.isUnordered ? texts.map(splitPair) : [];
    return [...texts, ...pairs.flatMap((pair) => pair ? `(${pair[1]}, ${pair[0]})` : [])];
  }

  #findPair(pair: readonly VertexLike[]): number {
    const { labels } = this;
    const spellings = [labelOf(pair, "A vertex"), labelOf(pair, "A vertex", ",")];
    if (this.pairs?.isUnordered) spellings.push(labelOf(pair.toReversed(), "A vertex"));
    const index = spellings.map((label) => labels.indexOf(label)).find((found) => found >= 0);
    if (index !== undefined) return index;
    const shape = shapeOf(spellings[0]);
    const count = labels instanceof NumberedLabels ? 0 : labels.count;
    for (let i = 0; i < count; i++) if (shapeOf(labels.at(i)) === shape) return -1;
    const example = this.order > 0 ? ` One is ${showValue(labels.at(0))}.` : "";
    const given = showValue(spellings[0]);
    throw new OddcutError(`No vertex of this graph has the form of ${given}.${example}`);
  }

  /** The labels at the ends of an edge. */
  edgeAt(edge: number): Edge {
    const { ends, labels } = this;
    return [labels.at(ends[2 * edge]), labels.at(ends[2 * edge + 1])];
  }

  /** The edge between two indices, or -1. It takes as long as the lesser degree. */
  findEdge(i: number, j: number): number {
    const { ends, incidence } = this;
    if (incidence.size(i) > incidence.size(j)) [i, j] = [j, i];
    return (incidence.of(i).find((end) => ends[end ^ 1] === j) ?? -1) >> 1;
  }

  /** The edge uv, which must exist. */
  edgeBetween(u: VertexLike, v: VertexLike): number {
    const [i, j] = [this.indexOf(u), this.indexOf(v)];
    const edge = this.findEdge(i, j);
    if (edge >= 0) return edge;
    const name = showEdge([this.labels.at(i), this.labels.at(j)]);
    throw new OddcutError(`${name} is not an edge of the graph.`);
  }

  /** The position of a vertex that must exist. */
  positionOf(v: VertexLike): number {
    return this.indexOf(v);
  }

  /** The slot of an edge. */
  slotOf(edge: number): number {
    return edge + 1;
  }

  /** The slot of the edge uv, which must exist. */
  slotBetween(u: VertexLike, v: VertexLike): number {
    return this.slotOf(this.edgeBetween(u, v));
  }

  /** The position at one end of a slot. */
  upperEnd(slot: number): number {
    return this.ends[2 * slot - 2];
  }

  /** The position at its other end. */
  lowerEnd(slot: number): number {
    return this.ends[2 * slot - 1];
  }

  /** The edges whose slot passes the test, in `edges()` order. */
  edgesWhere(test: (slot: number) => boolean): Edge[] {
    const edges: Edge[] = [];
    for (let edge = 0; edge < this.size; edge++) {
      checkStop();
      if (test(this.slotOf(edge))) edges.push(this.edgeAt(edge));
    }
    return edges;
  }
}

/** The brackets and commas of a label, which tell a pair from a triple or a pair of pairs. */
function shapeOf(label: Vertex): string {
  return String(label).replace(/[^(),]/g, "");
}

/** A graph that is indexed only when it has to be. */
export abstract class DeferredGraph {
  abstract readonly order: number;
}
