import { type Arguments, readArguments } from "../support/arguments.ts";
import { expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkRoom, EDGE_BYTES, GRAPH_BYTES } from "../support/memory.ts";
import { readOptions } from "../support/options.ts";
import { checkStop } from "../support/stop.ts";
import { counted, listed, showEdge, vertexCount } from "../support/words.ts";
import { indices } from "./arrays.ts";
import { chromaticNumberOf } from "./colouring.ts";
import { blocksOf, bridgeMarks, girthOf } from "./cycles.ts";
import { type EdgeList, faultOfSimple, listOfPairs } from "./edge_list.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { DeferredGraph, IndexedGraph } from "./indexed_graph.ts";
import {
  componentNumbers,
  degreesByIndex,
  diameterOf,
  distancesFrom,
  hasOddCycle,
  levelsOf,
  parts,
} from "./invariants.ts";
import { type Edge, NumberedLabels, type Vertex } from "./labels.ts";
import { induced, lineGraphOf, productOf } from "./operations/derived.ts";
import {
  complementOf,
  contracted,
  relabelled,
  subdivided,
  united,
  withEdge,
  withLeaf,
  withoutEdge,
  withoutVertex,
} from "./operations/editing.ts";
import { joinedNotes, type VertexLike } from "./pair_labels.ts";

/** A graph as JSON. */
export interface GraphJSON {
  /** The labels, in `vertices()` order. */
  vertices: Vertex[];
  /** The edges, in `edges()` order. */
  edges: Edge[];
}

/** Options of {@link Graph.fromEdges}. */
export interface GraphOptions {
  /** Vertices that belong to the graph whether or not an edge ends at them. */
  vertices?: Iterable<Vertex>;
}

/** New labels: a function of each label and its index, or the changes as a Map or an object. */
export type Relabelling =
  | ((v: Vertex, index: number) => Vertex)
  | ReadonlyMap<VertexLike, Vertex>
  | Readonly<Record<Vertex, Vertex>>;

/**
 * A finite simple graph. It never changes: an edit gives a new graph with the same labels, in
 * linear time. Whatever gives a graph gives a `Tree` when it is one.
 *
 * @example
 * ```ts
 * import { Graph, Tree } from "oddcut";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const graph = Graph.fromEdges([["a", "b"], ["b", "c"], ["c", "a"]], { vertices: ["d"] });
 * assertEquals([graph.order, graph.size, graph.components().length], [4, 3, 2]);
 * assert(graph.removeEdge("a", "b").addEdge("c", "d") instanceof Tree);
 * ```
 */
export class Graph {
  /** The number of vertices. */
  readonly order: number;
  #indexed: IndexedGraph | DeferredGraph;

  /** @internal */
  constructor(indexed: IndexedGraph | DeferredGraph) {
    if (!(indexed instanceof DeferredGraph || indexed instanceof IndexedGraph)) {
      const { name } = new.target;
      throw new OddcutError(
        `Build a ${name.toLowerCase()} with ${name}.fromEdges([[0, 1], [1, 2]]), not with new.`,
      );
    }
    this.order = indexed.order;
    this.#indexed = indexed;
  }

  /** The graph with these `[u, v]` pairs as edges. A loop or a repeated edge is an error. */
  static fromEdges(edges: Iterable<readonly Vertex[]>, options?: GraphOptions | number): Graph;
  static fromEdges(edges: unknown): Graph {
    const list = listOfPairs(edges, verticesOption("Graph.fromEdges", arguments));
    const { fault } = faultOfSimple(list) ?? {};
    if (fault) throw new OddcutError(`Not a simple graph: ${fault}.`);
    return graphOf(list);
  }

  /** The number of edges. */
  get size(): number {
    return this.isTree() ? this.order - 1 : this[inner].size;
  }

  /** The vertices: consecutive integers in increasing order, other labels as they first appear. */
  vertices(): Vertex[] {
    const { labels } = this[inner];
    return Array.from({ length: this.order }, (_, index) => {
      checkStop();
      return labels.at(index);
    });
  }

  /** The edges, in the order and direction given. */
  edges(): Edge[] {
    checkRoom(this.size, EDGE_BYTES, "edges to list");
    return Array.from({ length: this.size }, (_, edge) => this[inner].edgeAt(edge));
  }

  /** The neighbours of `v`, in the order of their edges. */
  neighbors(v: VertexLike): Vertex[] {
    const graph = this[inner];
    return graph.around(graph.indexOf(v)).map((index) => graph.labels.at(index));
  }

  /** The number of neighbours of `v`. */
  degree(v: VertexLike): number {
    return this[inner].incidence.size(this[inner].indexOf(v));
  }

  /** Whether uv is an edge. It is false if an end is not a vertex. */
  hasEdge(u: VertexLike, v: VertexLike): boolean {
    readArguments("hasEdge", arguments, 2);
    const [i, j] = [u, v].map((end) => this[inner].findVertex(end));
    return i >= 0 && j >= 0 && this[inner].findEdge(i, j) >= 0;
  }

  /** The degrees, largest first. */
  degreeSequence(): number[] {
    return Array.from(degreesByIndex(this[inner]).toSorted().reverse());
  }

  /** The greatest degree. Linear time. */
  maxDegree(): number {
    return degreesByIndex(this[inner]).reduce((most, degree) => Math.max(most, degree), 0);
  }

  /** The least degree; 0 if there is no vertex. Linear time. */
  minDegree(): number {
    const degrees = degreesByIndex(this[inner]);
    return degrees.reduce((least, degree) => Math.min(least, degree), this.order);
  }

  /** The vertices of degree 1, in `vertices()` order. Linear time. */
  leaves(): Vertex[] {
    const degree = degreesByIndex(this[inner]);
    return this.vertices().filter((_, index) => degree[index] === 1);
  }

  /** The components as graphs, ordered by their first vertex. Linear time. */
  components(): Graph[] {
    checkRoom(componentNumbers(this[inner]).count, GRAPH_BYTES, "components");
    return Array.from(parts(this[inner]), ({ list }) => this.#edited(list));
  }

  /** Whether it has exactly one component. Linear time. */
  isConnected(): boolean {
    return this.isTree() || componentNumbers(this[inner]).count === 1;
  }

  /** The blocks as graphs: its maximal 2-connected subgraphs, bridges and isolated vertices. O(m log m) time. */
  blocks(): Graph[] {
    return Array.from(blocksOf(this[inner]), (list) => this.#edited(list));
  }

  /** Whether it is connected and has no cycle, and so is a `Tree`. */
  isTree(): boolean {
    return false;
  }

  /** Whether it has no odd cycle. Linear time. */
  isBipartite(): boolean {
    return this.isTree() || !hasOddCycle(this[inner]);
  }

  /** The two classes, or undefined if there is an odd cycle. The first has the first vertex of each component. Linear time. */
  bipartition(): [Vertex[], Vertex[]] | undefined {
    if (!this.isBipartite()) return undefined;
    const level = levelsOf(this[inner]);
    const side = (parity: number) =>
      this.vertices().filter((_, index) => level[index] % 2 === parity);
    return [side(0), side(1)];
  }

  /** The length of a shortest cycle, or Infinity if there is none. O(nm) time. */
  girth(): number {
    return girthOf(this[inner]);
  }

  /** The fewest colours that tell neighbours apart. It is exact, so exponential at worst; the stop button ends it. */
  chromaticNumber(): number {
    return chromaticNumberOf(this[inner]);
  }

  /** The graph of the edges that this one lacks, on the same vertices. O(n²) time. */
  complement(): Graph {
    return this.#edited(complementOf(this[inner]));
  }

  /** The subgraph induced by these vertices, with the same labels. Linear time. */
  subgraph(vertices: Iterable<VertexLike>): Graph {
    readArguments("subgraph", arguments, 1);
    return this.#edited(induced(this[inner], vertices));
  }

  /** The graph whose vertices are the edges, joined where they meet. The edge uv has the label "(u, v)", and every method takes `[u, v]` for it. */
  lineGraph(): Graph {
    return graphOf(lineGraphOf(this[inner]));
  }

  /** The Cartesian product. The pair of u here and v in the other has the label "(u, v)", and every method takes `[u, v]` for it. */
  cartesianProduct(other: Graph): Graph {
    readArguments("cartesianProduct", arguments, 1);
    checkGraph(other, "cartesianProduct");
    return graphOf(productOf(this[inner], other[inner]));
  }

  /** The two vertices that a vertex of a product or a line graph stands for: `[0, 1]` for "(0, 1)". */
  pairOf(v: VertexLike): [Vertex, Vertex] {
    readArguments("pairOf", arguments, 1);
    return this[inner].pairOf(v);
  }

  /** The edges that lie on no cycle, in `edges()` order. Linear time. */
  bridges(): Edge[] {
    const isBridge = bridgeMarks(this[inner]);
    const bridges = isBridge.reduce((count, mark) => count + mark, 0);
    checkRoom(bridges, EDGE_BYTES, "bridges to list");
    return Array.from(indices(this.size).filter((e) => isBridge[e]), (e) => this[inner].edgeAt(e));
  }

  /** The number of edges on a shortest path, or Infinity if there is none. Linear time. */
  distance(u: VertexLike, v: VertexLike): number {
    readArguments("distance", arguments, 2);
    const graph = this[inner];
    const distance = distancesFrom(graph, graph.indexOf(u))[graph.indexOf(v)];
    return distance < 0 ? Infinity : distance;
  }

  /** The greatest distance; Infinity if disconnected. Linear time on a tree, otherwise O(nm). */
  diameter(): number {
    return diameterOf(this[inner]);
  }

  /** With a new leaf at `v`. By default its label is the integer after the greatest in use. */
  addLeaf(v: VertexLike, label?: VertexLike): this {
    readArguments("addLeaf", arguments, 2);
    return this.#edited(withLeaf(this[inner], v, label)) as this;
  }

  /** With the new edge uv. An end that is not yet a vertex becomes one. */
  addEdge(u: VertexLike, v: VertexLike): Graph {
    readArguments("addEdge", arguments, 2);
    return this.#edited(withEdge(this[inner], u, v));
  }

  /** Without the edge uv. Both its ends stay. */
  removeEdge(u: VertexLike, v: VertexLike): Graph {
    readArguments("removeEdge", arguments, 2);
    return this.#edited(withoutEdge(this[inner], u, v));
  }

  /** Without `v` and its edges. */
  removeVertex(v: VertexLike): Graph {
    readArguments("removeVertex", arguments, 1);
    return this.#edited(withoutVertex(this[inner], v));
  }

  /** With this many new vertices on the edge uv, numbered from `u` to `v`. */
  subdivide(u: VertexLike, v: VertexLike, times = 1): this {
    readArguments("subdivide", arguments, 3);
    return this.#edited(subdivided(this[inner], u, v, times)) as this;
  }

  /** With the edge uv shrunk to the vertex `u`. Edges that become parallel are merged. */
  contract(u: VertexLike, v: VertexLike): this {
    readArguments("contract", arguments, 2);
    return this.#edited(contracted(this[inner], u, v)) as this;
  }

  /** With new labels, which must be distinct. A vertex that a Map or object omits keeps its own. */
  relabel(rule: Relabelling): this {
    return this.#edited(relabelled(this[inner], rule)) as this;
  }

  /**
   * Both graphs, with a new edge from `u` to the other's `v`. The other's labels that clash become
   * the integers after the greatest in either graph.
   */
  join(u: VertexLike, other: Graph, v: VertexLike): Graph {
    readArguments("join", arguments, 3);
    checkGraph(other, "join");
    const link = [this[inner].indexOf(u), this.order + other[inner].indexOf(v)];
    return this.#edited(united(this[inner], other[inner], link), other);
  }

  /** Both graphs side by side. The other's labels that clash get new ones, as in `join`. */
  disjointUnion(other: Graph): Graph {
    readArguments("disjointUnion", arguments, 1);
    checkGraph(other, "disjointUnion");
    return this.#edited(united(this[inner], other[inner], []), other);
  }

  /** The vertices and the edges, for `JSON.stringify`. */
  toJSON(): GraphJSON {
    return { vertices: this.vertices(), edges: this.edges() };
  }

  /** A summary in one line. Where it leaves something out, a fingerprint of the labelled graph ends it. */
  toString(): string {
    const kind = this.isTree()
      ? `Tree of ${vertexCount(this.order)}`
      : `Graph of ${vertexCount(this.order)} and ${counted(this.size, "edge")}`;
    const text = kind + firstEdges(this, (edge) => showEdge(this[inner].edgeAt(edge)));
    const isCut = this.size > NAMED_EDGES || text.includes("…") || hidesLabels(this);
    return isCut ? `${text} (#${fingerprintOf(this[inner])})` : text;
  }

  /** The graph of a list that has this one's labels, and perhaps another's. */
  #edited(list: EdgeList, other?: Graph): Graph {
    const pairs = joinedNotes(this[inner].pairs, other?.[inner].pairs);
    return graphOf(pairs ? { ...list, pairs } : list);
  }

  /** @internal */
  get [inner](): IndexedGraph {
    checkStop();
    // Only a tree is indexed lazily, and `Tree` overrides this getter.
    return this.#indexed as IndexedGraph;
  }
}

/** A summary names this many edges. */
export const NAMED_EDGES = 8;

/** Whether it has an isolated vertex whose label does not follow from the order. */
function hidesLabels(graph: Graph): boolean {
  const { labels } = graph[inner];
  return graph.minDegree() === 0 && !(labels instanceof NumberedLabels && labels.first === 0);
}

/** Names the first few edges, after a colon. */
export function firstEdges({ size }: Graph, name: (edge: number) => string): string {
  const edges = Array.from({ length: Math.min(size, NAMED_EDGES) }, (_, edge) => edge);
  return size === 0 ? "" : `: ${listed(edges, name, edges.length, size)}`;
}

let asTree: (list: EdgeList) => Graph | undefined = () => undefined;

/** This module cannot import `Tree`, which registers its constructor here. */
export function recogniseTrees(recognise: typeof asTree): void {
  asTree = recognise;
}

/** The graph of a list that is known to be simple. It takes over the arrays. */
export function graphOf(list: EdgeList): Graph {
  checkStop();
  return asTree(list) ?? new Graph(new IndexedGraph(list));
}

/** The option `vertices` of a builder. */
export function verticesOption(caller: string, args: Arguments): unknown {
  const table = { vertices: "free" } as const;
  return readOptions<GraphOptions>(caller, args, 1, table, "options or an index").vertices;
}

/** The error for a value that is not the graph that `caller` needs. */
export function notAGraph(value: unknown, caller: string, kind: "Graph" | "Tree"): OddcutError {
  const error = expected(`The ${kind.toLowerCase()} given to ${caller}`, `a ${kind}`, value);
  if (Array.isArray(value) || value instanceof Int32Array) {
    error.message += ` Build one with ${kind}.fromEdges(edges).`;
  } else if (typeof value === "string") error.message += ` Read one with parse${kind}(text).`;
  return error;
}

/** Requires a `Graph` as the argument of `caller`. */
export function checkGraph(value: unknown, caller: string): asserts value is Graph {
  if (!(value instanceof Graph)) throw notAGraph(value, caller, "Graph");
}
