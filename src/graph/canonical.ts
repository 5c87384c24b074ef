// A canonical numbering by individualisation and refinement, after McKay and Piperno. Each leaf of the search
// numbers the vertices, and the least leaf wins. Two equal leaves give an automorphism, which spares branches.

import type { IndexedGraph } from "./indexed_graph.ts";
import { findLeader } from "./invariants.ts";
import { Partition } from "./partition.ts";

interface Leaf {
  /** The vertices that were isolated on the way, and the trace of each refinement. */
  path: number[];
  traces: number[];
  vertexAt: Int32Array;
  /** The edges under its numbering, each as one number, in increasing order. */
  edges: Float64Array;
}

/** The sign of the first difference, as far as both go. */
function compare(x: ArrayLike<number>, y: ArrayLike<number>): number {
  for (let i = 0; i < x.length && i < y.length; i++) if (x[i] !== y[i]) return x[i] - y[i];
  return 0;
}

function compareLeaves(x: Leaf, y: Leaf): number {
  return compare(x.traces, y.traces) || x.traces.length - y.traces.length ||
    compare(x.edges, y.edges);
}

/** Whether any two of the vertices have the same neighbours but for each other. Then their order is immaterial. */
function areTwins({ ends, incidence }: IndexedGraph, cell: Int32Array): boolean {
  const around = (v: number) => incidence.of(v).map((end) => ends[end ^ 1]);
  const closed = new Set(around(cell[0])).add(cell[0]);
  const isClique = closed.has(cell[1]);
  if (!isClique) closed.delete(cell[0]);
  // In an equitable partition their degrees are equal.
  return cell.every((v) => closed.has(v) === isClique && around(v).every((w) => closed.has(w)));
}

class Search {
  first: Leaf | undefined;
  best: Leaf | undefined;
  #automorphisms: Int32Array[] = [];

  constructor(readonly graph: IndexedGraph) {}

  /** Gives the depth at which the search goes on. All below it is the image of what has been seen. */
  descend(partition: Partition, path: number[], traces: number[]): number {
    let cell = partition.largestCell();
    while (cell.length > 0 && areTwins(this.graph, cell)) {
      partition = partition.isolating(cell.sort());
      cell = partition.largestCell();
    }
    if (cell.length === 0) return this.#reach(partition, path, traces);
    const orbit = partition.vertexAt.map((_, v) => v);
    const tried: number[] = [];
    let used = 0;
    for (const v of cell) {
      for (; tried.length > 0 && used < this.#automorphisms.length; used++) {
        joinOrbits(orbit, this.#automorphisms[used], path);
      }
      if (tried.some((u) => findLeader(orbit, u) === findLeader(orbit, v))) continue;
      tried.push(v);
      const child = partition.isolating([v]);
      const longer = [...traces, child.trace];
      const isHopeless = this.best && compare(longer, this.best.traces) > 0 &&
        compare(longer, this.first!.traces) !== 0;
      if (isHopeless) continue;
      const depth = this.descend(child, [...path, v], longer);
      if (depth < path.length) return depth;
    }
    return path.length;
  }

  #reach({ vertexAt, placeOf }: Partition, path: number[], traces: number[]): number {
    const { ends, order, size } = this.graph;
    const edges = new Float64Array(size).map((_, e) => {
      const [u, v] = [placeOf[ends[2 * e]], placeOf[ends[2 * e + 1]]];
      return Math.min(u, v) * order + Math.max(u, v);
    });
    const leaf = { path, traces, vertexAt, edges: edges.sort() };
    const twin = [this.first, this.best].find((seen) => seen && compareLeaves(seen, leaf) === 0);
    if (twin) {
      this.#automorphisms.push(placeOf.map((place) => twin.vertexAt[place]));
      return path.findIndex((v, depth) => v !== twin.path[depth]);
    }
    this.first ??= leaf;
    if (!this.best || compareLeaves(leaf, this.best) < 0) this.best = leaf;
    return path.length;
  }
}

/** Only an automorphism that fixes the path maps its branches to each other. */
function joinOrbits(orbit: Int32Array, image: Int32Array, path: number[]): void {
  if (path.some((v) => image[v] !== v)) return;
  image.forEach((w, v) => {
    orbit[findLeader(orbit, v)] = findLeader(orbit, w);
  });
}

/** The order, and then the edges under a canonical numbering. */
export function numberedForm(graph: IndexedGraph): string {
  const { order } = graph;
  const search = new Search(graph);
  search.descend(Partition.equitable(graph), [], []);
  const edges = Array.from(
    search.best!.edges,
    (code) => `${Math.floor(code / order)}-${code % order}`,
  );
  return `${order}:${edges.join()}`;
}
