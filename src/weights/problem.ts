import { indices, newBytes, newInts } from "../graph/arrays.ts";
import { endsFrom } from "../graph/edge_list.ts";
import { type Graph, graphOf } from "../graph/graph.ts";
import { IndexedGraph } from "../graph/indexed_graph.ts";
import { componentNumbers, parts } from "../graph/invariants.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { grouped } from "../support/words.ts";
import { ascending } from "./coding.ts";
import { PLAIN, type Rule } from "./rule.ts";
import type { RuleCoding } from "./rule_coding.ts";
import type { WeightSet } from "./weight_set.ts";
import { Weighting } from "./weighting.ts";

/** With between: "all", the pairs are listed for at most so many vertices. */
const MAX_ALL_APART = 3000;

/** The choice at each item. */
export type Choices = Uint16Array;

export function newChoices(length: number): Choices {
  const { buffer, byteOffset } = newBytes(2 * length);
  return new Uint16Array(buffer, byteOffset, length);
}

/** What `fixed` demands. */
export interface Lists {
  /** By edge, its choices in increasing order, if anything was said of it. Equal lists are one array. */
  byEdge: (readonly number[] | undefined)[];
  /** Whether any was given as a list. */
  hasList: boolean;
}

/** A component, with the item of the whole that each of its items is. */
export interface Subproblem {
  problem: Problem;
  /** Absent if the component is the whole graph. */
  items?: Int32Array;
}

/**
 * A graph with the weights that each _item_ may take, and a rule. The items are the edges, and
 * after them, in a total weighting, the vertices. A _choice_ is an index into the palette.
 */
export class Problem {
  /** The edges' weights, and then the vertices'. */
  readonly palette: WeightSet;
  readonly itemCount: number;
  #size: number;
  #pairs: IndexedGraph | undefined;

  /** Joins parts that are already checked. If `judged` is given, only the vertices that it marks need differ. */
  constructor(
    readonly graph: Graph,
    readonly weights: WeightSet,
    readonly vertexWeights?: WeightSet,
    readonly lists?: Lists,
    readonly rule: Rule = PLAIN,
    readonly judged?: Uint8Array,
  ) {
    this.palette = vertexWeights ? weights.followedBy(vertexWeights) : weights;
    this.#size = graph.size;
    this.itemCount = this.#size + (vertexWeights ? graph.order : 0);
  }

  /** The palette as the rule compares it. */
  get coding(): RuleCoding {
    return this.palette.codingUnder(this.rule, this.graph.order);
  }

  /** The palette as integers, whose sums at two vertices agree exactly where those clash. */
  get values(): readonly bigint[] {
    return this.coding.values;
  }

  /** Whether it is the paper's question, perhaps with fixed edges, which has programmes of its own. */
  get isPairOnTree(): boolean {
    const isPair = this.palette.weights.length === 2 && !this.vertexWeights;
    return isPair && this.rule.isPlain && !this.judged && this.graph.isTree();
  }

  /** The pairs that must not clash, as the edges of a graph on the same vertices. */
  get pairs(): IndexedGraph {
    this.#pairs ??= this.#listPairs();
    return this.#pairs;
  }

  #listPairs(): IndexedGraph {
    const { judged } = this;
    const whole = this.graph[inner];
    const { ends, labels, order } = whole;
    if (this.rule.between === "neighbors") {
      const isKept = (v: number, end: number) => judged![v] && judged![ends[end ^ 1]];
      return judged ? new IndexedGraph({ ends: ends.filter(isKept), labels }) : whole;
    }
    const vertices = indices(order).filter((v) => judged?.[v] ?? true);
    if (vertices.length > MAX_ALL_APART) {
      const most = grouped(MAX_ALL_APART);
      const limit = `With between: "all", a search takes at most ${most} vertices`;
      throw new OddcutError(`${limit}, and this graph has ${grouped(order)}.`);
    }
    const count = vertices.length;
    const pairs = endsFrom(count * Math.max(count - 1, 0) / 2, (join) => {
      for (let i = 0; i < count; i++) {
        for (let j = i + 1; j < count; j++) join(vertices[i], vertices[j]);
      }
    });
    return new IndexedGraph({ ends: pairs, labels });
  }

  /** The same problem, in which only the vertices of these indices need differ. */
  judging(vertices: Iterable<number>): Problem {
    const judged = newBytes(this.graph.order);
    for (const v of vertices) judged[v] = 1;
    return new Problem(this.graph, this.weights, this.vertexWeights, this.lists, this.rule, judged);
  }

  /** The problem on another graph, whose edges are these of ours. */
  on(graph: Graph, edges: ArrayLike<number>): Problem {
    const { lists } = this;
    const own = lists && { ...lists, byEdge: Array.from(edges, (e) => lists.byEdge[e]) };
    return new Problem(graph, this.weights, this.vertexWeights, own, this.rule);
  }

  /** The choices of an item, in increasing order. Items with the same choices share one array. */
  choicesOf(item: number): readonly number[] {
    if (item >= this.#size) return this.palette.choicesFrom(this.weights.weights.length);
    return this.lists?.byEdge[item] ?? this.weights.choices;
  }

  /** The vertices whose sums hold an item. */
  endsOf(item: number): number[] {
    const { ends, size } = this.graph[inner];
    return item < size ? [ends[2 * item], ends[2 * item + 1]] : [item - size];
  }

  /** The choices by increasing value. */
  inOrder(choices: readonly number[]): number[] {
    const { values } = this;
    return choices.toSorted((i, j) => ascending(values[i], values[j]));
  }

  /** The weighting that has this choice at each item. */
  weighting(choice: Choices): Weighting<Graph> {
    const indexed = this.graph[inner];
    const { order, size, labels } = indexed;
    const { weights } = this.weights;
    const bySlot = weights.length > 256 ? newInts(size + 1) : newBytes(size + 1);
    for (let e = 0; e < size; e++) bySlot[indexed.slotOf(e)] = choice[e];
    const own = this.vertexWeights &&
      { palette: this.vertexWeights.weights, choice: newInts(order) };
    for (let v = 0; own && v < order; v++) {
      own.choice[indexed.positionOf(labels.at(v))] = choice[size + v] - weights.length;
    }
    return new Weighting(this.graph, weights, bySlot, own, this.rule);
  }

  /** The components that have an item, the smallest first. Where all vertices must differ, it is one part. */
  parts(): Subproblem[] {
    const { graph, vertexWeights } = this;
    const whole = graph[inner];
    const isOne = this.rule.between === "all" || this.judged || graph.isTree() ||
      componentNumbers(whole).count === 1;
    if (isOne) return [{ problem: this }];
    const found: Subproblem[] = [];
    for (const { list, edges } of parts(whole)) {
      if (edges.length === 0 && !vertexWeights) continue;
      const problem = this.on(graphOf(list), edges);
      const items = new Int32Array(problem.itemCount);
      items.set(edges);
      for (let i = edges.length; i < items.length; i++) {
        items[i] = whole.size + whole.labels.indexOf(list.labels.at(i - edges.length));
      }
      found.push({ problem, items });
    }
    return found.sort((x, y) => x.problem.itemCount - y.problem.itemCount);
  }
}
