// A connected part of a question, as the branching search sees it. Its vertices are those at which something
// is demanded, numbered from 0. Its _items_ are their edges, and then their own weights.

import { componentsFrom } from "../graphs/pairs.ts";
import type { Question, Steps } from "./question.ts";

export class CoreComponent {
  /** By item, the weights that it may take. */
  readonly weights: number[][] = [];
  /** By item, its ends within the part: one or two. */
  readonly ends: number[][] = [];
  /** By vertex: its edges, and last its own weight. */
  readonly items: number[][];
  /** By vertex, those that it must differ from, each with the item of the edge between the two, or -1. */
  readonly rivals: Map<number, number>[];
  /** The number of items that are edges. */
  readonly size: number;

  constructor(readonly question: Question, vertices: number[], readonly steps: Steps) {
    const { edges, core } = question;
    const indices = new Map(vertices.map((v, index) => [v, index]));
    const own = [...new Set(vertices.flatMap((v) => edges.at(v)))];
    const itemOf = new Map<number | undefined, number>(own.map((edge, item) => [edge, item]));
    this.size = own.length;
    for (const edge of own) {
      this.weights.push(question.weightsOf(edge));
      this.ends.push(edges.list[edge].flatMap((v) => indices.get(v) ?? []));
    }
    for (const index of vertices.keys()) {
      this.weights.push(question.ownWeights);
      this.ends.push([index]);
    }
    const itemsAt = (v: number) => edges.at(v).map((edge) => itemOf.get(edge)!);
    this.items = vertices.map((v, index) => [...itemsAt(v), this.size + index]);
    this.rivals = vertices.map((v) =>
      new Map(core.neighbors(v).map((w) => [indices.get(w)!, itemOf.get(edges.find(v, w)) ?? -1]))
    );
  }

  /**
   * The classes of two or more twins. Two vertices are twins if exchanging them maps the part to itself: each
   * edge to one with the same list, and each pair of the core to a pair of the core. All have the same own weights.
   */
  twinClasses(): number[][] {
    const { weights, ends, items, rivals, steps } = this;
    const listOf = (item: number) => weights[item].toSorted((x, y) => x - y).join();
    // What an edge has at its far end matters only if that is in the part.
    const withEnds = (count: number) =>
      items.map((own) => own.filter((e) => ends[e].length === count));
    const outer = withEnds(1).map((own) => own.map(listOf).sort().join(" "));
    const inner = withEnds(2).map((own, v) =>
      new Map(own.map((edge) => [ends[edge][0] + ends[edge][1] - v, listOf(edge)]))
    );
    const areTwins = (u: number, v: number): boolean => {
      const isAlike = (w: number) => {
        steps.spend(1);
        return w === v ||
          (inner[u].get(w) === inner[v].get(w) && rivals[u].has(w) === rivals[v].has(w));
      };
      return inner[u].keys().every(isAlike) && rivals[u].keys().every(isAlike);
    };
    const keyOf = (v: number) => `${inner[v].size} ${rivals[v].size} ${outer[v]}`;
    const candidates = Map.groupBy(items.keys(), keyOf);
    return [...candidates.values()].flatMap((alike) => {
      const classes: number[][] = [];
      for (const v of alike) {
        const twins = classes.find(([u]) => areTwins(u, v));
        if (twins) twins.push(v);
        else classes.push([v]);
      }
      return classes.filter(({ length }) => length > 1);
    });
  }

  /** Some sets of three or more vertices that must all differ, found greedily. Each vertex is tried in one at least. */
  cliques(): number[][] {
    const { rivals, steps } = this;
    const covered = new Set<number>();
    const cliques: number[][] = [];
    const byRivals = (u: number, v: number) => rivals[v].size - rivals[u].size;
    for (const v of [...rivals.keys()].sort(byRivals)) {
      if (covered.has(v)) continue;
      const clique = [v];
      for (const w of [...rivals[v].keys()].sort(byRivals)) {
        steps.spend(clique.length);
        if (clique.every((u) => rivals[w].has(u))) clique.push(w);
      }
      for (const u of clique) covered.add(u);
      if (clique.length >= 3) cliques.push(clique);
    }
    return cliques;
  }
}

/** The vertices of each part, the fewest first. The parts have no item in common. */
export function componentsOf({ edges, core, sums }: Question): number[][] {
  const matters = (v: number) => core.touches(v) || (sums.rule.edgeColoring && edges.touches(v));
  const roots = new Int32Array(edges.order).keys().filter(matters);
  const neighbors = (v: number) => [...core.neighbors(v), ...edges.neighbors(v).filter(matters)];
  return [...componentsFrom(roots, neighbors)].sort((x, y) => x.length - y.length);
}
