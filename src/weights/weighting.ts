import { checkGraph, type Graph } from "../graph/graph.ts";
import { type Edge, MAX_ORDER, type Vertex } from "../graph/labels.ts";
import type { VertexLike } from "../graph/pair_labels.ts";
import { checkList, expected, prefaced } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { readOptions } from "../support/options.ts";
import { counted, showEdge } from "../support/words.ts";
import type { Tree } from "../tree/tree.ts";
import { Judge, judge } from "./judge.ts";
import { isComputed, refuseRounding } from "./pair.ts";
import { refuseRoundedSums } from "./rounded_sums.ts";
import { PLAIN, readRule, type Rule, RULE_OPTIONS, type RuleOptions } from "./rule.ts";
import { type OwnWeights, SlotWeights } from "./sums.ts";
import { Weight, type WeightLike } from "./weight.ts";

/** An edge with its weight. */
export interface WeightedEdge {
  /** The first end, as given. */
  u: Vertex;
  /** The second end. */
  v: Vertex;
  /** The exact weight. */
  weight: Weight;
}

/** A computed double is checked for rounding against this many of the other weights. */
const COMPARED_FOR_ROUNDING = 16;

/**
 * An exact weight on each edge of a graph. It is proper if neighbours have different sums. In a
 * total weighting each vertex has a weight too, which is part of its sum. One that was made under another
 * rule is judged by that.
 *
 * @example
 * ```ts
 * import { path, Weighting } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const weighting = Weighting.from(path(4), [0.1, 0.2, 0.1]);
 * assertEquals(String(weighting.sum(1)), "3/10");
 * assertEquals(weighting.conflicts(), [[1, 2]]);
 * ```
 */
export class Weighting<G extends Graph = Tree> {
  /** The same as `graph`. */
  readonly tree: G;
  /** The graph whose edges are weighted. */
  readonly graph: G;
  #palette: readonly Weight[];
  #choice: Uint8Array | Int32Array | (() => Uint8Array);
  #own: OwnWeights | undefined;
  #slots: SlotWeights | undefined;
  #rule: Rule;
  #judge: Judge | undefined;

  /**
   * The edge in each slot gets `palette[choice[slot]]`. The palette's weights are distinct. A
   * function in place of the choices is called at the first use.
   * @internal
   */
  constructor(
    graph: G,
    palette: readonly Weight[],
    choice: Uint8Array | Int32Array | (() => Uint8Array),
    own?: OwnWeights,
    rule: Rule = PLAIN,
  ) {
    if (!choice) throw new OddcutError("Make a weighting with Weighting.from, not with new.");
    this.tree = graph;
    this.graph = graph;
    this.#palette = palette;
    this.#choice = choice;
    this.#own = own;
    this.#rule = rule;
  }

  /** One weight for each edge, in `graph.edges()` order. Any number of distinct weights may occur. The options give its rule. */
  static from<G extends Graph>(
    graph: G,
    values: Iterable<WeightLike>,
    options: RuleOptions = {},
  ): Weighting<G> {
    checkGraph(graph, "Weighting.from");
    options = readOptions("Weighting.from", arguments, 2, RULE_OPTIONS);
    const rule = readRule(options);
    const list = checkList(values, "The list of weights", MAX_ORDER) as ArrayLike<WeightLike>;
    if (list.length !== graph.size) {
      const fact = `The ${graph.isTree() ? "tree" : "graph"} has ${counted(graph.size, "edge")}`;
      throw new OddcutError(`${fact}, but the list has ${counted(list.length, "weight")}.`);
    }
    const palette: Weight[] = [];
    const bySpelling = new Map<WeightLike, number>();
    const byValue = new Map<Weight, number>();
    const choice = new Int32Array(graph.size + 1);
    for (let edge = 0; edge < list.length; edge++) {
      const value = list[edge];
      if (!bySpelling.has(value)) {
        const weight = weightOn(graph[inner].edgeAt(edge), value);
        if (!byValue.has(weight)) byValue.set(weight, palette.push(weight) - 1);
        bySpelling.set(value, byValue.get(weight)!);
      }
      choice[graph[inner].slotOf(edge)] = bySpelling.get(value)!;
    }
    const spellings = [...bySpelling.keys()];
    const compared = spellings.slice(0, COMPARED_FOR_ROUNDING);
    for (const other of compared) {
      for (const value of spellings) refuseRounding(value, other);
    }
    if (compared.some(isComputed)) refuseRoundedSums(compared, graph.maxDegree());
    rule.checkWeights(palette, false);
    return new Weighting(graph, palette, choice, undefined, rule);
  }

  /** The weight of the edge uv. */
  weight(u: VertexLike, v: VertexLike): Weight {
    return this[inner].at(this.graph[inner].slotBetween(u, v));
  }

  /** The weight of `v` itself in a total weighting, and otherwise 0. */
  vertexWeight(v: VertexLike): Weight {
    const position = this.graph[inner].positionOf(v);
    const own = this.#own;
    return own ? own.palette[own.choice[position]] : Weight.from(0);
  }

  /** The weights at `v`, added up. The first call finds all sums in linear time. */
  sum(v: VertexLike): Weight {
    return this[inner].sums.at(this.graph[inner].positionOf(v));
  }

  /**
   * What its rule compares at `v`: the sum, its residue or the product, as a weight; the multiset, as an increasing
   * array; or under "colorDegree" the number of edges of each weight, from the least weight to the greatest.
   * Equal values are one object, so `===`, `Set` and `Map` work. Copy an array before you change it.
   */
  value(v: VertexLike): Weight | Weight[] | number[] {
    return this[judge]?.valueAt(this.graph[inner].indexOf(v)) ?? this.sum(v);
  }

  /** The total weight of the edges, and of the vertices if they have weights. */
  total(): Weight {
    const { palette, choice, own } = this[inner];
    const ofEdges = totalOf(palette, choice.subarray(1));
    return own ? ofEdges.plus(totalOf(own.palette, own.choice)) : ofEdges;
  }

  /** The edges with their weights, in `graph.edges()` order. */
  edges(): WeightedEdge[] {
    return this.graph.edges().map(([u, v], edge) => {
      return { u, v, weight: this[inner].at(this.graph[inner].slotOf(edge)) };
    });
  }

  /**
   * The improper edges, whose two ends clash. In an edge colouring, so is one that meets an edge of its weight. Where all vertices
   * must differ, the other pairs that clash follow.
   */
  conflicts(): Edge[] {
    return this[judge]?.conflicts() ??
      this.graph[inner].edgesWhere((slot) => this[inner].isImproper(slot));
  }

  /** Whether it has no conflict. */
  isProper(): boolean {
    return (this[judge] ?? this[inner]).isProper();
  }

  /**
   * The same as `edges`; `JSON.stringify` writes each weight as its exact string. In a total weighting an
   * entry follows for each vertex, with that vertex as both `u` and `v`.
   */
  toJSON(): WeightedEdge[] {
    const vertices = this.#own ? this.graph.vertices() : [];
    return this.edges().concat(vertices.map((v) => ({ u: v, v, weight: this.vertexWeight(v) })));
  }

  /**
   * Undefined under the paper's rule.
   * @internal
   */
  get [judge](): Judge | undefined {
    if (!this.#rule.isPlain) this.#judge ??= new Judge(this[inner], this.#rule);
    return this.#judge;
  }

  /** @internal */
  get [inner](): SlotWeights {
    if (typeof this.#choice === "function") this.#choice = this.#choice();
    this.#slots ??= new SlotWeights(this.graph[inner], this.#palette, this.#choice, this.#own);
    return this.#slots;
  }
}

function totalOf(palette: readonly Weight[], choice: Uint8Array | Int32Array): Weight {
  const counts = new Int32Array(palette.length);
  for (let i = 0; i < choice.length; i++) counts[choice[i]]++;
  return palette.reduce((sum, w, k) => sum.plus(w.times(counts[k])), Weight.from(0));
}

/** Reads the weight of an edge, naming the edge in any error. */
export function weightOn(edge: Edge, value: WeightLike): Weight {
  return prefaced(`On the edge ${showEdge(edge)}: `, () => Weight.from(value));
}

/** Requires a `Weighting` as the argument of `caller`. */
export function checkWeighting(value: unknown, caller: string): asserts value is Weighting<Graph> {
  if (value instanceof Weighting) return;
  throw expected(`The weighting given to ${caller}`, "a Weighting", value);
}

/** For what knows only of weights on edges. */
export function refuseTotal(weighting: Weighting<Graph>, user: string, advice = ""): void {
  if (!weighting[inner].own) return;
  throw new OddcutError(
    `${user} cannot take a total weighting: it would drop the vertices' weights.${advice}`,
  );
}

/** Refuses a weighting under another rule, in a function that handles only sums of neighbours. */
export function refuseRule(weighting: Weighting<Graph>, user: string): void {
  const rule = weighting[judge]?.rule;
  if (!rule) return;
  throw new OddcutError(
    `${user} is for the sums of neighbours, but this weighting's rule is that ${rule.demand}.`,
  );
}
