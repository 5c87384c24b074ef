// The ports that a certificate names, checked against the verifier's own sums, and how they merge.

import { remembered } from "../../support/remembered.ts";
import type { Weight } from "../../weights/weight.ts";
import { insist, readArray, readRecord, readWeight } from "../claim.ts";
import type { ClaimedRule } from "../graphs/claimed_rule.ts";
import { ExactSums, IMPOSSIBLE } from "../graphs/exact_sums.ts";
import { Steps } from "../search/question.ts";
import { Relation } from "./relation.ts";

const MAX_STEPS = 1e8;

export class ClaimedPorts {
  #sums: ExactSums;
  #edges: number[];
  #owns: number[];
  /** By a number of edges, their sums. */
  #reach: number[][] = [[0]];
  /** By degree, the file's number for each port, and an example of it. */
  #numbers: Map<string, number>[];
  #examples: number[][][];
  #degrees = new Map<number, number[]>();
  #merges = new Map<string, number[][]>();
  #finished = new Map<string, Relation>();
  #exchanges = new Map<string, number[]>();
  #steps = new Steps(MAX_STEPS);

  constructor(
    readonly rule: ClaimedRule,
    weights: Weight[],
    ownWeights: Weight[] | undefined,
    readonly maxDegree: number,
    json: unknown,
  ) {
    const sums = new ExactSums(rule, [...new Set([...weights, ...ownWeights ?? []])]);
    this.#sums = sums;
    this.#edges = weights.map((weight) => sums.ofEdge(weight));
    this.#owns = ownWeights?.map((weight) => sums.ofVertex(weight)) ?? [0];
    for (let d = 0; d < maxDegree; d++) this.#reach.push(this.#added(this.#reach[d], this.#edges));
    const member = (text: unknown, list: Weight[]): number => {
      const place = list.indexOf(readWeight(text, "A weight of a port"));
      insist(place >= 0, `A port has the weight ${text}, which the question does not.`);
      return place;
    };
    const total = (list: unknown) => {
      const texts = readArray(list, "The weights of a port");
      return sums.total(texts.map((text) => this.#edges[member(text, weights)]));
    };
    const readPort = (port: unknown): number[] => {
      const { soFar, final, own } = readRecord(port, "A port");
      const ofVertex = ownWeights ? this.#owns[member(own, ownWeights)] : 0;
      const pair = [total(soFar), sums.plus(total(final), ofVertex)];
      insist(!pair.includes(IMPOSSIBLE), "A port repeats a colour.");
      return pair;
    };
    const lists = readArray(json, "The list of ports");
    insist(lists.length === maxDegree + 1, `The ports are not for degrees up to ${maxDegree}.`);
    this.#examples = lists.map((list) => readArray(list, "The ports of a degree").map(readPort));
    this.#numbers = lists.map((_, degree) => this.#numbered(degree));
  }

  /** The file's number for each port of a degree. They must be just those that the question has. */
  #numbered(degree: number): Map<string, number> {
    const keyOf = ([soFar, final]: number[]) => this.#keyOf(degree, soFar, final);
    const named = new Map(this.#examples[degree].map((port, i) => [keyOf(port), i]));
    const keysFrom = (soFar: number) =>
      this.#finals(soFar, this.maxDegree - degree).map((final) => keyOf([soFar, final]));
    const due = new Set(this.#reach[degree].flatMap(keysFrom));
    const areSame = due.size === this.count(degree) && due.keys().every((key) => named.has(key));
    insist(areSame, `The ports of degree ${degree} are not those of the question.`);
    return named;
  }

  count(degree: number): number {
    return this.#examples[degree].length;
  }

  /** If the rule only counts colours: a relation under the exchange of the first colour with each other one. */
  imagesOf(relation: Relation, degrees: number[]): Relation[] {
    if (!this.rule.isOfCounts || this.#owns[0] !== 0) return [];
    return this.#edges.slice(1).map((color) => {
      const [rows, columns] = degrees.map((degree) => this.#exchanged(color, degree));
      const image = new Relation(relation.rows, relation.columns);
      relation.lists.forEach((own, p) => own.forEach((q) => image.put(rows[p], columns[q])));
      return image;
    });
  }

  #exchanged(color: number, degree: number): number[] {
    const sums = this.#sums;
    const [first] = this.#edges;
    const other = (own: number) => own === first ? color : own === color ? first : own;
    const image = (sum: number) =>
      sums.total(this.#edges.flatMap((own) => new Array(sums.degreeIn(sum, own)).fill(other(own))));
    const all = () =>
      this.#examples[degree].map(([soFar, final]) =>
        this.#portOf(degree, image(soFar), image(final))
      );
    return remembered(this.#exchanges, `${color} ${degree}`, all);
  }

  /** The type of one edge. */
  edge(): Relation {
    const sums = this.#sums;
    const type = new Relation(this.count(1), this.count(1));
    for (const [p, [weight, x]] of this.#examples[1].entries()) {
      for (const [q, [other, y]] of this.#examples[1].entries()) {
        const isAlike = this.rule.by === "colorDegree"
          ? sums.degreeIn(x, weight) === sums.degreeIn(y, weight)
          : sums.clash(x, y);
        if (weight === other && !isAlike) type.put(p, q);
      }
    }
    return type;
  }

  /** The ports of two terminals that become one, and its port, if it may still get `room` edges. */
  merges(first: number, second: number, room = this.maxDegree - first - second): number[][] {
    return remembered(this.#merges, `${first} ${second} ${room}`, () => {
      const triples = new Map<string, number[]>();
      for (const x of this.#reach[first]) {
        for (const y of this.#reach[second]) {
          const sum = this.#sums.plus(x, y);
          for (const final of this.#finals(sum, room)) {
            const merged = this.#portOf(first + second, sum, final);
            const triple = [this.#portOf(first, x, final), this.#portOf(second, y, final), merged];
            triples.set(triple.join(), triple);
          }
        }
      }
      return [...triples.values()];
    });
  }

  /** The pairs of ports of two terminals that become a finished vertex. */
  finished(first: number, second: number): Relation {
    return remembered(this.#finished, `${first} ${second}`, () => {
      const pairs = new Relation(this.count(first), this.count(second));
      for (const [p, q] of this.merges(first, second, 0)) pairs.put(p, q);
      return pairs;
    });
  }

  #finals(soFar: number, room: number): number[] {
    return this.#added(this.#added([soFar], this.#reach.slice(0, room + 1).flat()), this.#owns);
  }

  #added(xs: number[], ys: number[]): number[] {
    this.#steps.spend(xs.length * ys.length);
    const all = new Set(xs.flatMap((x) => ys.map((y) => this.#sums.plus(x, y))));
    return [...all].filter((sum) => sum !== IMPOSSIBLE);
  }

  #portOf(degree: number, soFar: number, final: number): number {
    return this.#numbers[degree].get(this.#keyOf(degree, soFar, final))!;
  }

  /** A terminal with no edge has one port. Any other has its sum so far, and what its edges see of the final one. */
  #keyOf(degree: number, soFar: number, final: number): string {
    const sums = this.#sums;
    if (degree === 0) return "";
    if (this.rule.by !== "colorDegree") return `${soFar} ${sums.seen(final)}`;
    const degreesOf = (sum: number) =>
      remembered(this.#degrees, sum, () => this.#edges.map((edge) => sums.degreeIn(sum, edge)));
    return `${soFar} ${degreesOf(final).filter((_, color) => degreesOf(soFar)[color] > 0)}`;
  }
}
