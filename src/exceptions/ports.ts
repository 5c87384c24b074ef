// What the rest of a graph needs to know of a terminal. A _port_ is its value so far, from the edges
// within the piece, and a guess at its final value. Of the guess it keeps only what those edges compare.

import { remembered } from "../support/remembered.ts";
import type { Rule } from "../weights/rule.ts";
import type { WeightSet } from "../weights/weight_set.ts";
import type { Limits } from "./limits.ts";
import { BitTable } from "./table.ts";

/** What a table takes besides its bits. */
const TABLE_BYTES = 300;

/** A value at a vertex, with the first weights that were found to give it. */
interface Value {
  id: number;
  code: bigint;
  /** The edges' weights as places in the palette, in increasing order. */
  edges: number[];
  /** The place of the vertex's own weight, in a final value of a total weighting. */
  own?: number;
  /** Its sums with other values, by their ids. Null where colours would repeat. */
  sums: Map<number, Value | null>;
}

/** A port by one example: the weights of the edges in the piece, those of all edges, and the vertex's own. */
export interface PortJSON {
  /** The weights of the terminal's edges within the piece. */
  soFar: string[];
  /** Weights of edges that give its final value. */
  final: string[];
  /** The terminal's own weight, in a total weighting. */
  own?: string;
}

/** The ports of one degree, and their numbers. */
interface PortList {
  members: [soFar: Value, final: Value][];
  numbers: Map<string, number>;
}

export class Ports {
  #palette: WeightSet;
  #values = new Map<string, Value>();
  /** By degree, the values of so many edges. */
  #ofDegree: Value[][];
  /** By a number of edges, what at most so many and the vertex's own weight may add. */
  #rests: Value[][] = [];
  #lists: PortList[] = [];
  #merges = new Map<string, number[][]>();
  #closings = new Map<string, BitTable>();

  constructor(
    weights: WeightSet,
    readonly vertexWeights: WeightSet | undefined,
    readonly rule: Rule,
    readonly maxDegree: number,
    readonly limits: Limits,
  ) {
    this.#palette = vertexWeights ? weights.followedBy(vertexWeights) : weights;
    const codes = this.#palette.codingUnder(rule, maxDegree + 1).values;
    const count = weights.weights.length;
    const ofEdge = weights.weights.map((_, i) => this.#valueOf(codes[i], [i])!);
    const owns = vertexWeights?.weights.map((_, i) =>
      this.#valueOf(codes[count + i], [], count + i)!
    );
    this.#ofDegree = [[this.#valueOf(0n, [])!]];
    for (let d = 0; d <= maxDegree; d++) {
      if (d > 0) this.#ofDegree[d] = this.#allSums(this.#ofDegree[d - 1], ofEdge);
      const more = this.#allSums(this.#ofDegree[d], owns ?? this.#ofDegree[0]);
      this.#rests[d] = [...new Set([...this.#rests[d - 1] ?? [], ...more])];
    }
    for (let d = 0; d <= maxDegree; d++) {
      this.#lists[d] = { members: [], numbers: new Map() };
      for (const soFar of this.#ofDegree[d]) {
        for (const final of this.#allSums([soFar], this.#rests[maxDegree - d])) {
          this.#port(d, soFar, final);
        }
        limits.require("ports", this.count(d));
      }
    }
  }

  /** The number of ports of a terminal of this degree. */
  count(degree: number): number {
    return this.#lists[degree].members.length;
  }

  /** A table for terminals of these degrees, with no bit set. */
  table(left: number, right: number): BitTable {
    this.limits.spend("bytes", TABLE_BYTES + this.count(left) * this.count(right) / 8);
    return new BitTable(this.count(left), this.count(right));
  }

  /** The type of the single edge: both ends have its weight so far, and their final values do not clash. */
  edgeType(): BitTable {
    const type = this.table(1, 1);
    const { members } = this.#lists[1];
    const compared = members.map(([soFar, final]) => this.#compared(soFar, final));
    for (const [p, [soFar]] of members.entries()) {
      for (const [q, [other]] of members.entries()) {
        const clashes = compared[p].some((part, i) => part === compared[q][i]);
        if (other === soFar && !clashes) type.add(p, q);
      }
    }
    return type;
  }

  /** Where two terminals become one: the triples of their ports and its port. */
  merges(first: number, second: number): number[][] {
    return remembered(this.#merges, `${first} ${second}`, () => {
      const triples = new Map<number, number[]>();
      for (const [x, y, sum, final] of this.#splits(first, second, this.maxDegree)) {
        const [p, q] = [this.#port(first, x, final), this.#port(second, y, final)];
        const r = this.#port(first + second, sum, final);
        triples.set((p * this.count(second) + q) * this.count(first + second) + r, [p, q, r]);
      }
      return [...triples.values()];
    });
  }

  /** Where two terminals become a vertex that gets no more edges: the pairs of ports whose guess was right. */
  closings(first: number, second: number): BitTable {
    return remembered(this.#closings, `${first} ${second}`, () => {
      const pairs = this.table(first, second);
      for (const [x, y, , final] of this.#splits(first, second, first + second)) {
        pairs.add(this.#port(first, x, final), this.#port(second, y, final));
      }
      return pairs;
    });
  }

  /** Where the weights are mere colours: for each exchange of two in a row, by degree, where it takes each port. */
  exchanges(): number[][][] {
    if (!this.rule.isOfColors || this.vertexWeights) return [];
    return this.#ofDegree[1].slice(1).map((_, color) => {
      const [[empty], ofEdge] = this.#ofDegree;
      const other = (own: number) => own === color ? own + 1 : own === color + 1 ? color : own;
      const image = ({ edges }: Value) =>
        edges.reduce((sum, own) => this.#plus(sum, ofEdge[other(own)])!, empty);
      return this.#lists.map(({ members }, degree) =>
        members.map(([soFar, final]) => this.#port(degree, image(soFar), image(final)))
      );
    });
  }

  /** By degree. */
  toJSON(): PortJSON[][] {
    const name = (place: number) => String(this.#palette.weights[place]);
    return this.#lists.map(({ members }) =>
      members.map(([soFar, { edges, own }]) => ({
        soFar: soFar.edges.map(name),
        final: edges.map(name),
        ...(own !== undefined && { own: name(own) }),
      }))
    );
  }

  /** Values of two terminals, their sum, and a final value of at most `degree` edges. */
  *#splits(first: number, second: number, degree: number): Generator<Value[]> {
    for (const x of this.#ofDegree[first]) {
      for (const y of this.#ofDegree[second]) {
        const sum = this.#plus(x, y);
        if (!sum) continue;
        for (const final of this.#allSums([sum], this.#rests[degree - first - second])) {
          yield [x, y, sum, final];
        }
      }
    }
  }

  #port(degree: number, soFar: Value, final: Value): number {
    const { members, numbers } = this.#lists[degree];
    const key = degree === 0 ? "" : `${soFar.id} ${this.#compared(soFar, final)}`;
    return remembered(numbers, key, () => members.push([soFar, final]) - 1);
  }

  /** What the edges so far compare. Two ends clash if they agree in any one part. */
  #compared(soFar: Value, { code, edges, own }: Value): (number | bigint | undefined)[] {
    if (this.rule.by !== "colorDegree") return this.rule.totalColoring ? [code, own] : [code];
    return soFar.edges.map((color) => edges.lastIndexOf(color) - edges.indexOf(color));
  }

  #allSums(xs: Value[], ys: Value[]): Value[] {
    this.limits.spend("splits", xs.length * ys.length);
    const sums = new Set<Value | null>();
    for (const x of xs) {
      for (const y of ys) sums.add(this.#plus(x, y));
      this.limits.require("values", this.#values.size);
    }
    return [...sums].filter((sum) => sum !== null);
  }

  #plus(x: Value, y: Value): Value | null {
    if (x.sums.has(y.id)) return x.sums.get(y.id)!;
    const edges = [...x.edges, ...y.edges].sort((i, j) => i - j);
    const sum = this.#valueOf(x.code + y.code, edges, x.own ?? y.own);
    x.sums.set(y.id, sum);
    return sum;
  }

  #valueOf(sum: bigint, edges: number[], own?: number): Value | null {
    const { modulus, edgeColoring, totalColoring } = this.rule;
    const { weights } = this.#palette;
    const colors = edgeColoring ? edges.map((place) => weights[place]) : [];
    if (totalColoring && own !== undefined) colors.push(weights[own]);
    if (new Set(colors).size < colors.length) return null;
    const code = modulus ? sum % BigInt(modulus) : sum;
    const key = [code, edgeColoring && edges, totalColoring ? own : own === undefined].join(" ");
    const id = this.#values.size;
    return remembered(this.#values, key, () => ({ id, code, edges, own, sums: new Map() }));
  }
}
