import type { Fields } from "../../support/checks.ts";
import { remembered } from "../../support/remembered.ts";
import { shorten } from "../../support/words.ts";
import type { Weight } from "../../weights/weight.ts";
import { insist, readArray, readRecord, readWeight, Unsound } from "../claim.ts";
import type { Question } from "../search/question.ts";
import { ClaimedGraph } from "./claimed_graph.ts";
import { ClaimedRule } from "./claimed_rule.ts";
import { ExactSums } from "./exact_sums.ts";
import { Pairs } from "./pairs.ts";

/** The question of an answer of `solve`. */
export class ClaimedProblem {
  readonly rule: ClaimedRule;
  readonly graph: ClaimedGraph;
  readonly weights: Weight[];
  readonly ownWeights: Weight[] | undefined;
  /** The weights that some edges are kept to. */
  readonly lists = new Map<number, Weight[]>();
  readonly sums: ExactSums;
  #known = new Map<unknown, Weight>();

  constructor(claim: Fields) {
    this.rule = new ClaimedRule(claim.rule);
    this.weights = this.rule.readWeights(claim.weights);
    this.ownWeights = this.rule.readOwnWeights(claim.vertexWeights);
    this.sums = new ExactSums(this.rule, [...new Set([...this.weights, ...this.ownWeights ?? []])]);
    this.graph = new ClaimedGraph(claim.graph);
    this.weightsIn(claim.fixed, "The list of fixed edges").forEach((weight, edge) => {
      this.lists.set(edge, [weight!]);
    });
    for (const entry of readArray(claim.lists ?? [], "The lists")) {
      const { u, v, weights } = readRecord(entry, "An edge with its list");
      const edge = this.graph.edgeOf([u, v]);
      const name = this.graph.edgeName(edge);
      if (this.lists.has(edge)) throw new Unsound(`The edge ${name} is fixed twice.`);
      const list = readArray(weights, `The list of ${name}`).map((weight) =>
        this.#read(weight, () => name, this.weights)
      );
      if (list.length === 0) throw new Unsound(`The list of ${name} is empty.`);
      this.lists.set(edge, list);
    }
  }

  /** By edge, the weight that a list of `{ u, v, weight }` gives. The edges that it does not name are holes. */
  weightsIn(list: unknown, name: string): (Weight | undefined)[] {
    const { graph } = this;
    const given = new Array<Weight | undefined>(graph.edges.list.length);
    for (const entry of readArray(list, name)) {
      const { u, v, weight } = readRecord(entry, "An edge with its weight");
      const edge = graph.edgeOf([u, v]);
      if (given[edge]) throw new Unsound(`${name} has the edge ${graph.edgeName(edge)} twice.`);
      given[edge] = this.#read(weight, () => graph.edgeName(edge), this.weights);
    }
    return given;
  }

  /** The weight that a list of `{ vertex, weight }` gives to each vertex; none unless the weighting is total. */
  ownWeightsIn(list: unknown): Weight[] {
    const { graph, ownWeights } = this;
    insist(ownWeights || list === undefined, "The vertices have weights, but none are allowed.");
    if (!ownWeights) return [];
    const given = new Array<Weight>(graph.order);
    for (const entry of readArray(list, "The weighting of the vertices")) {
      const { vertex, weight } = readRecord(entry, "A vertex with its weight");
      const v = graph.indexOf(vertex);
      if (given[v]) throw new Unsound(`The vertex ${graph.name(v)} has two weights.`);
      given[v] = this.#read(weight, () => `the vertex ${graph.name(v)}`, ownWeights);
    }
    const bare = given.findIndex((weight) => !weight);
    if (bare >= 0) throw new Unsound(`The vertex ${graph.name(bare)} has no weight.`);
    return given;
  }

  /** What a core claims to be impossible. */
  questionOf(pairs: unknown): Question {
    const { graph, sums, rule } = this;
    const core = new Pairs(graph.order);
    for (const pair of readArray(pairs, "The core")) {
      const [u, v] = rule.isAllApart ? graph.endsOf(pair) : graph.edges.list[graph.edgeOf(pair)];
      if (u === v) throw new Unsound(`The core pairs the vertex ${graph.name(u)} with itself.`);
      core.add([u, v]);
    }
    const numbered = (list: Weight[]) => [...new Set(list.map((weight) => sums.ofEdge(weight)))];
    const weights = numbered(this.weights);
    const lists = new Map(this.lists.entries().map(([edge, list]) => [edge, numbered(list)]));
    const ownWeights = [...new Set(this.ownWeights?.map((weight) => sums.ofVertex(weight)) ?? [0])];
    const weightsOf = (edge: number) => lists.get(edge) ?? weights;
    return { edges: graph.edges, core, sums, weights, weightsOf, ownWeights };
  }

  #read(text: unknown, owner: () => string, allowed: Weight[]): Weight {
    const read = () => readWeight(text, `The weight of ${owner()}`);
    const weight = remembered(this.#known, text, read);
    if (allowed.includes(weight)) return weight;
    throw new Unsound(
      `The weight of ${owner()} is ${shorten(String(weight))}, which is not allowed.`,
    );
  }
}
