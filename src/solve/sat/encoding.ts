// The question as CNF. Each item has its weight in order encoding, and each vertex a totalizer for every
// coordinate that the rule compares. The generators yield often, so that a caller can check its deadline.

import { degreesByIndex } from "../../graph/invariants.ts";
import { inner } from "../../support/inner.ts";
import { type Choices, newChoices, type Problem } from "../../weights/problem.ts";
import {
  above,
  below,
  Formula,
  MAX_CLAUSES,
  otherThan,
  type Sum,
  TooLarge,
  Totalizer,
} from "./totalizer.ts";
import { twinClasses } from "./twins.ts";

export class Encoding {
  /** The choices of an edge, and those of a vertex, by increasing value. */
  readonly edgeChoices: number[];
  readonly ownChoices: number[];
  /** About how many there are. */
  clauses: number;
  #formula: Formula;
  #totalizers: Totalizer[];
  #itemValues: [ofEdge: bigint[], ofVertex: bigint[]];
  /** By vertex, its sum in each coordinate. */
  #sums: Sum[][] = [];

  private constructor(readonly problem: Problem) {
    const { values, weights, itemCount, rule, coding } = problem;
    const ranked = problem.inOrder(problem.palette.choices);
    this.edgeChoices = ranked.filter((choice) => choice < weights.weights.length);
    this.ownChoices = ranked.filter((choice) => choice >= weights.weights.length);
    this.#formula = new Formula(this.#firstVariable(itemCount) - 1);
    this.clauses = this.#formula.variables;
    const inOrder = (coordinate: readonly bigint[]): [bigint[], bigint[]] => [
      this.edgeChoices.map((choice) => coordinate[choice]),
      this.ownChoices.map((choice) => coordinate[choice]),
    ];
    this.#itemValues = inOrder(values);
    // With two weights, the sums of whole codes are as few as those of one coordinate.
    const isOneSum = weights.weights.length <= 2 && rule.by !== "colorDegree";
    const modulus = rule.modulus === undefined ? undefined : BigInt(rule.modulus);
    this.#totalizers = (isOneSum ? [values] : coding.coordinates).map((coordinate) => {
      return new Totalizer(this.#formula, ...inOrder(coordinate), modulus);
    });
  }

  /** Counts the clauses without writing them, and refuses a formula past the limit. */
  static *measure(problem: Problem): Generator<void, Encoding> {
    const encoding = new Encoding(problem);
    const pairsAt = degreesByIndex(problem.pairs);
    const colors = problem.rule.edgeColoring ? encoding.edgeChoices.length : 0;
    for (const [v, degree] of degreesByIndex(problem.graph[inner]).entries()) {
      encoding.clauses += colors * degree * (degree + (problem.rule.totalColoring ? 2 : -1)) / 2;
      for (const totalizer of pairsAt[v] > 0 ? encoding.#totalizers : []) {
        const { clauses, values } = yield* totalizer.shapeAt(degree);
        // Each pair has a clause for every value that its two vertices share.
        encoding.clauses += clauses + pairsAt[v] * values.length / 2;
      }
      if (encoding.clauses > MAX_CLAUSES) throw new TooLarge();
    }
    return encoding;
  }

  get variables(): number {
    return this.#formula.variables;
  }

  /** The variables "this item weighs at least its weight of rank 1, 2, ...". */
  variablesOf(item: number): number[] {
    const first = this.#firstVariable(item);
    return this.#choicesOf(item).slice(1).map((_, r) => first + r);
  }

  /** The choice at each item in a model. */
  choiceUnder(holds: (variable: number) => boolean): Choices {
    const choice = newChoices(this.problem.itemCount);
    return choice.map((_, item) =>
      this.#choicesOf(item)[this.variablesOf(item).filter(holds).length]
    );
  }

  /** Gives every clause, once. With guards, the pair p need differ only if the variable `guards + p` holds. */
  *write(emit: (clause: number[]) => void, hasGuards = false): Generator<void, { guards: number }> {
    const { graph, vertexWeights, itemCount, pairs, rule } = this.problem;
    const { order, size, incidence } = graph[inner];
    const guards = this.variables + 1;
    this.#formula.emit = emit;
    if (hasGuards) this.#formula.variables += pairs.size;
    for (let item = 0; item < itemCount; item++) {
      this.#restrict(item);
      yield;
    }
    for (let v = 0; v < order; v++) {
      const edges = Array.from(incidence.of(v), (end) => this.#item(end >> 1));
      if (rule.edgeColoring) this.#colorApart(edges);
      if (rule.totalColoring) this.#colorVertex(v);
      if (pairs.incidence.size(v) === 0) continue;
      const own = vertexWeights && this.#item(size + v);
      this.#sums[v] = [];
      for (const totalizer of this.#totalizers) {
        this.#sums[v].push(yield* totalizer.sumOf(edges, own));
      }
    }
    for (let p = 0; p < pairs.size; p++) {
      this.#tellApart(pairs.ends[2 * p], pairs.ends[2 * p + 1], hasGuards ? [-(guards + p)] : []);
      yield;
    }
    return { guards };
  }

  /**
   * After `write`, with no guards. Exchanging twins keeps a weighting proper, so the sums along each class may be
   * taken not to decrease. Where equal sums would clash, they increase. Gives the classes.
   */
  orderTwins(): number[][] {
    const { pairs, rule } = this.problem;
    // Twins have one degree, so with two colours the degree in one fixes that in the other.
    const decidesAlone = this.#totalizers.length === 1 ||
      (rule.by === "colorDegree" && this.#totalizers.length === 2);
    const classes = this.#totalizers.length > 0 ? twinClasses(this.problem) : [];
    for (const twins of classes) {
      const step = Number(decidesAlone && pairs.findEdge(twins[0], twins[1]) >= 0);
      for (let i = 1; i < twins.length; i++) {
        const [[lesser], [greater]] = [this.#sums[twins[i - 1]], this.#sums[twins[i]]];
        for (let r = 1 - step; r < lesser.values.length; r++) {
          this.#formula.emit([...below(lesser, r), ...above(greater, r + step - 1)]);
        }
      }
    }
    return classes;
  }

  /**
   * After `write`, in place of `orderTwins`, where the weights are interchangeable. They may be taken to appear in
   * their order around a vertex of greatest degree, so its i-th edge has one of the first i + 1.
   */
  orderColors(): void {
    const graph = this.problem.graph[inner];
    const degrees = degreesByIndex(graph);
    const hub = degrees.indexOf(this.problem.graph.maxDegree());
    for (const [i, end] of graph.incidence.of(hub).entries()) {
      for (const literal of above(this.#item(end >> 1), i)) this.#formula.emit([-literal]);
    }
  }

  #choicesOf(item: number): number[] {
    return item < this.problem.graph.size ? this.edgeChoices : this.ownChoices;
  }

  #firstVariable(item: number): number {
    const edges = Math.min(item, this.problem.graph.size);
    return 1 + edges * (this.edgeChoices.length - 1) +
      (item - edges) * (this.ownChoices.length - 1);
  }

  #item(item: number): Sum {
    const values = this.#itemValues[Number(item >= this.problem.graph.size)];
    return { values, first: this.#firstVariable(item) };
  }

  /** An item's variables are in order, and it takes no weight outside its list. */
  #restrict(item: number): void {
    const sum = this.#item(item);
    const allowed = this.problem.choicesOf(item);
    this.#formula.order(sum);
    for (const [rank, choice] of this.#choicesOf(item).entries()) {
      if (allowed.length < sum.values.length && !allowed.includes(choice)) {
        this.#formula.emit(otherThan(sum, rank));
      }
    }
  }

  #forbidBoth(item: Sum, rank: number, other: Sum, otherRank: number): void {
    this.#formula.emit([...otherThan(item, rank), ...otherThan(other, otherRank)]);
  }

  #colorApart(edges: Sum[]): void {
    for (const [i, edge] of edges.entries()) {
      for (const other of edges.slice(0, i)) {
        for (const rank of this.edgeChoices.keys()) this.#forbidBoth(edge, rank, other, rank);
      }
    }
  }

  /** A vertex's weight differs from those of its edges and of its earlier neighbours. */
  #colorVertex(v: number): void {
    const { graph, palette: { weights } } = this.problem;
    const { ends, size, incidence } = graph[inner];
    const rivals = Array.from(incidence.of(v)).flatMap((end) =>
      ends[end ^ 1] < v ? [end >> 1, size + ends[end ^ 1]] : [end >> 1]
    );
    for (const rival of rivals) {
      const colors = this.#choicesOf(rival).map((choice) => weights[choice]);
      for (const [rank, choice] of this.ownChoices.entries()) {
        const same = colors.indexOf(weights[choice]);
        if (same >= 0) this.#forbidBoth(this.#item(size + v), rank, this.#item(rival), same);
      }
    }
  }

  /** Unless one of some literals holds, u and v do not clash. */
  #tellApart(u: number, v: number, unless: number[]): void {
    const formula = this.#formula;
    const [these, those] = [this.#sums[u], this.#sums[v]];
    if (this.problem.rule.by === "colorDegree") {
      const edge = this.#item(this.problem.graph[inner].findEdge(u, v));
      for (const [rank, color] of this.edgeChoices.entries()) {
        formula.differ(these[color], those[color], [...unless, ...otherThan(edge, rank)]);
      }
    } else if (these.length === 1) formula.differ(these[0], those[0], unless);
    else {
      // Each of these says that the two differ in one coordinate.
      const witnesses = these.map(() => formula.newVariable());
      witnesses.forEach((witness, c) => formula.differ(these[c], those[c], [-witness]));
      formula.emit([...unless, ...witnesses]);
    }
  }
}
