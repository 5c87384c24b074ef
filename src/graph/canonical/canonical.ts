// A canonical numbering by individualisation and refinement, after McKay and Piperno. Each leaf of the search
// numbers the vertices, and the least leaf wins. Two equal leaves give an automorphism, which spares branches.

import { OddcutError } from "../../support/errors.ts";
import { grouped } from "../../support/words.ts";
import { indices } from "../arrays.ts";
import type { IndexedGraph } from "../indexed_graph.ts";
import { findLeader } from "../invariants.ts";
import { Partition } from "./partition.ts";

/** The most vertices that the search isolates one after another, and the most such vertices times the order. */
const MAX_DEPTH = 2000;
const MAX_DEPTH_TIMES_ORDER = 5e7;
/** The most steps of refinement: a few minutes. It is judged from so many branches, if they show no symmetry. */
const MAX_WORK = 2e9;
const SAMPLED_BRANCHES = 20;

/** The search keeps vertices in a Map, which holds 2^24. */
const MAX_ORDER = 16_000_000;

/** An automorphism, as the image of each vertex that it moves. */
type Moves = Map<number, number>;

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
function areTwins(graph: IndexedGraph, cell: Int32Array): boolean {
  const closed = new Set(graph.around(cell[0])).add(cell[0]);
  const isClique = closed.has(cell[1]);
  if (!isClique) closed.delete(cell[0]);
  // In an equitable partition their degrees are equal.
  return cell.every((v) =>
    closed.has(v) === isClique && graph.around(v).every((w) => closed.has(w))
  );
}

class Search {
  first: Leaf | undefined;
  best: Leaf | undefined;
  #automorphisms: Moves[] = [];

  constructor(readonly graph: IndexedGraph) {}

  /** Returns the depth to backtrack to. The subtrees below it are automorphic images of ones already searched. */
  descend(partition: Partition, path: number[], traces: number[]): number {
    let cell = partition.largestCell();
    while (cell.length > 0 && areTwins(this.graph, cell)) {
      partition = partition.isolating(cell.sort());
      cell = partition.largestCell();
    }
    if (cell.length === 0) return this.#reach(partition, path, traces);
    if (path.length >= Math.min(MAX_DEPTH, MAX_DEPTH_TIMES_ORDER / this.graph.order)) {
      throw refusal(`its symmetries are nested over ${grouped(path.length)} deep`);
    }
    const orbit = indices(this.graph.order);
    const fixed = new Set(path);
    const tried: number[] = [];
    let used = 0;
    let firstChild: Partition | undefined;
    for (const v of cell) {
      for (; tried.length > 0 && used < this.#automorphisms.length; used++) {
        joinOrbits(orbit, this.#automorphisms[used], fixed);
      }
      if (used > 0 && tried.some((u) => findLeader(orbit, u) === findLeader(orbit, v))) continue;
      const isSample = path.length === 0 && used === 0 && tried.length >= SAMPLED_BRANCHES;
      if (partition.space.work * (isSample ? cell.length / tried.length : 1) > MAX_WORK) {
        throw refusal("it has too many vertices that look alike and are not");
      }
      tried.push(v);
      const child = partition.isolating([v]);
      const shortcut = firstChild?.trace === child.trace &&
        plainAutomorphism(this.graph, firstChild, child);
      firstChild ??= child;
      if (shortcut && shortcut.get(tried[0]) === v && !shortcut.keys().some((u) => fixed.has(u))) {
        this.#automorphisms.push(shortcut);
        continue;
      }
      const longer = [...traces, child.trace];
      const isDominated = this.best && compare(longer, this.best.traces) > 0 &&
        compare(longer, this.first!.traces) !== 0;
      if (isDominated) continue;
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
      const pairs = Array.from(vertexAt, (v, place): [number, number] => [v, twin.vertexAt[place]]);
      this.#automorphisms.push(new Map(pairs.filter(([v, w]) => v !== w)));
      return path.findIndex((v, depth) => v !== twin.path[depth]);
    }
    this.first ??= leaf;
    if (!this.best || compareLeaves(leaf, this.best) < 0) this.best = leaf;
    return path.length;
  }
}

function refusal(cause: string): OddcutError {
  return new OddcutError(
    `This graph is past the limits of canonicalForm and isIsomorphic: ${cause}. nauty's labelg may do it.`,
  );
}

/**
 * A guess at an automorphism that takes one partition to the other, if it is one. It maps the vertices that are alone by
 * their places, closes each chain of those into a cycle, and fixes the rest. That spares a descent where small parts repeat.
 */
function plainAutomorphism(graph: IndexedGraph, from: Partition, to: Partition): Moves | undefined {
  const moves: Moves = new Map();
  for (let cell = 0; cell < from.end.length; cell = from.end[cell]) {
    const isMoved = from.end[cell] === cell + 1 && from.vertexAt[cell] !== to.vertexAt[cell];
    if (isMoved) moves.set(from.vertexAt[cell], to.vertexAt[cell]);
  }
  const images = new Set(moves.values());
  for (const first of [...moves.keys()].filter((v) => !images.has(v))) {
    let last = first;
    while (moves.has(last)) last = moves.get(last)!;
    moves.set(last, first);
  }
  const keepsEdges = ([v, w]: [number, number]) =>
    String(graph.around(v).map((u) => moves.get(u) ?? u).sort()) === String(graph.around(w).sort());
  return moves.entries().every(keepsEdges) ? moves : undefined;
}

/** Only an automorphism that fixes the path maps its branches to each other. */
function joinOrbits(orbit: Int32Array, moves: Moves, path: Set<number>): void {
  for (const v of moves.keys()) if (path.has(v)) return;
  for (const [v, w] of moves) orbit[findLeader(orbit, v)] = findLeader(orbit, w);
}

/** The order, and then the edges under a canonical numbering. */
export function numberedForm(graph: IndexedGraph): string {
  const { order } = graph;
  if (order > MAX_ORDER) throw refusal(`it has a cycle, and over ${grouped(MAX_ORDER)} vertices`);
  const search = new Search(graph);
  search.descend(Partition.equitable(graph), [], []);
  const nameOf = (code: number) => `${Math.floor(code / order)}-${code % order}`;
  return `${order}:${Array.from(search.best!.edges, nameOf).join()}`;
}
