// A tree decomposition of the graph, built from an elimination order.
//
// It is a rooted binary tree. Each item (an edge, or a vertex's own weight) is a leaf, numbered as
// the item is. Every later _node_ joins two earlier ones, and may _forget_ one vertex, all of whose
// items then lie below it. Its _bag_ is the vertices that have an item below it and are not yet
// forgotten. The last node is the root. The largest bag has at least as many vertices as the
// treewidth.

import { vertexCount } from "../../support/words.ts";
import type { Problem } from "../../weights/problem.ts";
import { MOST_BAG_ENTRIES, MOST_ROW_BITS } from "../limits.ts";
import { TooWide } from "./budget.ts";
import { IntList } from "../../graph/int_list.ts";

/** In place of a node, a vertex or a column: none. */
export const NONE = -1;

/** A vertex's items are counted in one number: so much for each edge, and 1 for its own weight. */
export const PER_EDGE = 2;

/** A vertex with a greater `#load` is not scanned: that upper bound stands for its degree. */
const MOST_SCANNED = 400;

/** A vertex in the union of two bags. */
export interface BagEntry {
  vertex: number;
  /** Its items below the two nodes, counted as PER_EDGE says. */
  inside: number;
  /** Its column in the table of each, or NONE. */
  inLeft: number;
  inRight: number;
}

export class Decomposition {
  /** By node: the two that it joins, and the vertex that it forgets. */
  readonly left = new IntList();
  readonly right = new IntList();
  readonly forgotten = new IntList();
  /** An estimate of the pairs of rows that the joins will meet. */
  cost = 0;
  readonly isForgotten: Uint8Array;

  /** The bags, end to end. Each entry has its vertex, its count of items and its node. */
  #start = new IntList();
  #vertex = new IntList();
  #inside = new IntList();
  #owner = new IntList();
  /** Each vertex heads a linked list of its entries. */
  #head: Int32Array;
  #next = new IntList();
  /**
   * By node: whether it has a parent yet, and the estimated binary logarithm of its number of rows.
   */
  #isJoined = new IntList();
  #bits: number[] = [];
  /**
   * By vertex: the sum of |bag| - 1 over its nodes that have no parent. It bounds its degree in the
   * elimination graph.
   */
  #load: Int32Array;
  /** Scratch for `mergedBag`: by vertex, its column so far, or NONE. */
  #column: Int32Array;
  #byBag = new Map<number | string, number>();

  constructor(readonly problem: Problem) {
    const { order } = problem.graph;
    this.#head = new Int32Array(order).fill(NONE);
    this.#column = new Int32Array(order).fill(NONE);
    this.#load = new Int32Array(order);
    this.isForgotten = new Uint8Array(order);
    this.#start.push(0);
  }

  get nodeCount(): number {
    return this.left.length;
  }

  /** The items are added in their order, before any vertex is forgotten. */
  addItem(item: number): void {
    const vertices = this.problem.endsOf(item);
    const inside = vertices.length === 2 ? PER_EDGE : 1;
    const bag = vertices.map((vertex) => ({ vertex, inside, inLeft: NONE, inRight: NONE }));
    const bits = Math.log2(this.problem.choicesOf(item).length);
    this.#add(NONE, NONE, NONE, bag, bits);
    this.#byBag.set(this.#keyOf(vertices), item);
  }

  /** Joins the nodes at v, the smallest first, and forgets it. Gives the bag that is left. */
  forget(v: number): number[] {
    this.isForgotten[v] = 1;
    const nodes = this.#nodesAt(v).sort((x, y) => this.#bits[x] - this.#bits[y]);
    if (nodes.length === 0) return [];
    const largest = nodes.pop()!;
    const rest = nodes.length === 0 ? NONE : nodes.reduce((x, y) => this.#join(x, y, NONE));
    let node = this.#join(largest, rest, v);
    const bag = this.#bagOf(node);
    // Nodes with one bag are joined at once, so that a vertex of low degree has few.
    const key = this.#keyOf(bag);
    const twin = this.#byBag.get(key);
    if (twin !== undefined) node = this.#join(twin, node, NONE);
    this.#byBag.set(key, node);
    return bag;
  }

  /**
   * The degree of v in the elimination graph: the size of the bag that forgetting it would leave.
   */
  degreeOf(v: number): number {
    const load = this.#load[v];
    if (load <= 2 || load > MOST_SCANNED) return load;
    return new Set(this.#nodesAt(v).flatMap((node) => this.#bagOf(node))).size - 1;
  }

  /** The bag of two nodes together: the left one's, and then what the right one adds. */
  mergedBag(left: number, right: number): BagEntry[] {
    const start = this.#start.data;
    const column = this.#column;
    const entries: BagEntry[] = [];
    for (const node of right === NONE ? [left] : [left, right]) {
      for (let at = start[node]; at < start[node + 1]; at++) {
        const vertex = this.#vertex.data[at];
        if (column[vertex] === NONE) {
          column[vertex] = entries.length;
          entries.push({ vertex, inside: 0, inLeft: NONE, inRight: NONE });
        }
        const entry = entries[column[vertex]];
        entry.inside += this.#inside.data[at];
        if (node === left) entry.inLeft = at - start[node];
        else entry.inRight = at - start[node];
      }
    }
    for (const { vertex } of entries) column[vertex] = NONE;
    return entries;
  }

  #join(left: number, right: number, forgotten: number): number {
    const bag = this.mergedBag(left, right).filter(({ vertex }) => vertex !== forgotten);
    const pairBits = this.#bits[left] + (this.#bits[right] ?? 0);
    const bits = Math.min(pairBits, bag.reduce((sum, each) => sum + this.#bitsAt(each), 0));
    if (bits > MOST_ROW_BITS || this.#vertex.length > MOST_BAG_ENTRIES) {
      throw new TooWide(`it would need a table over a cut of ${vertexCount(bag.length)} or more`);
    }
    this.cost += 2 ** pairBits;
    this.#release(left);
    if (right !== NONE) this.#release(right);
    return this.#add(left, right, forgotten, bag, bits);
  }

  /** A guess at the logarithm of a vertex's states: its sums so far, times the sets to avoid. */
  #bitsAt({ inside }: BagEntry): number {
    const edges = inside / PER_EDGE;
    return Math.log2(1 + edges * (this.problem.weights.weights.length - 1)) + Math.min(edges, 4);
  }

  #add(left: number, right: number, forgotten: number, bag: BagEntry[], bits: number): number {
    const node = this.nodeCount;
    this.left.push(left);
    this.right.push(right);
    this.forgotten.push(forgotten);
    this.#isJoined.push(0);
    this.#bits.push(bits);
    for (const { vertex, inside } of bag) {
      this.#next.push(this.#head[vertex]);
      this.#head[vertex] = this.#vertex.length;
      this.#vertex.push(vertex);
      this.#inside.push(inside);
      this.#owner.push(node);
      this.#load[vertex] += bag.length - 1;
    }
    this.#start.push(this.#vertex.length);
    return node;
  }

  #release(node: number): void {
    const bag = this.#bagOf(node);
    this.#isJoined.data[node] = 1;
    for (const vertex of bag) this.#load[vertex] -= bag.length - 1;
    const key = this.#keyOf(bag);
    if (this.#byBag.get(key) === node) this.#byBag.delete(key);
  }

  /** The nodes with v in their bag and no parent yet. It unlinks the others from v's list. */
  #nodesAt(v: number): number[] {
    const next = this.#next.data;
    const nodes: number[] = [];
    let kept = NONE;
    for (let at = this.#head[v]; at !== NONE; at = next[at]) {
      const node = this.#owner.data[at];
      if (!this.#isJoined.data[node]) {
        nodes.push(node);
        kept = at;
      } else if (kept === NONE) this.#head[v] = next[at];
      else next[kept] = next[at];
    }
    return nodes;
  }

  #bagOf(node: number): number[] {
    const start = this.#start.data;
    const bag: number[] = [];
    for (let at = start[node]; at < start[node + 1]; at++) bag.push(this.#vertex.data[at]);
    return bag;
  }

  #keyOf(bag: number[]): number | string {
    if (bag.length > 2) return bag.toSorted((x, y) => x - y).join();
    const [u = NONE, v = u] = bag;
    return Math.min(u, v) * this.problem.graph.order + Math.max(u, v);
  }
}
