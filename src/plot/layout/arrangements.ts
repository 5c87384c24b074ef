// Layouts that are known beforehand, in units of about one edge. They are scaled, and never bent.

import type { Graph } from "../../graph/graph.ts";
import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { levelsOf } from "../../graph/invariants.ts";
import { inner } from "../../support/inner.ts";
import { type Point, toward } from "../render/geometry.ts";

const CENTRE = { x: 0, y: 0 };
const UP = -Math.PI / 2;

/** Clockwise from the top, with the vertex of this index at each place in turn. */
export function onCircle({ order, size }: IndexedGraph, indices: Iterable<number>): Point[] {
  const points = new Array<Point>(order);
  // A chord must clear the vertex that it passes.
  const radius = (size > order ? 1.3 : 1) *
    Math.max(0.5 / Math.sin(Math.PI / Math.max(order, 2)), 0.7);
  for (const [k, v] of [...indices].entries()) {
    points[v] = toward(CENTRE, UP + 2 * Math.PI * k / order, radius);
  }
  return points;
}

/** The graph must be bipartite. The class of the first vertex is the upper row. */
export function inTwoRows(graph: IndexedGraph): Point[] {
  const rows: number[][] = [[], []];
  levelsOf(graph).forEach((level, v) => rows[level % 2].push(v));
  const longest = Math.max(rows[0].length, rows[1].length);
  const gap = Math.max(1.2, 0.45 * (longest - 1));
  const points = new Array<Point>(graph.order);
  rows.forEach((row, side) => {
    const step = Math.min(longest / row.length, 1.5);
    for (const [k, v] of row.entries()) {
      points[v] = { x: step * (k - (row.length - 1) / 2), y: side * gap };
    }
  });
  return points;
}

/** A grid whose vertices are numbered row by row. */
function asGrid({ ends, order, size }: IndexedGraph): Point[] | undefined {
  const steps = Array.from({ length: size }, (_, e) => Math.abs(ends[2 * e] - ends[2 * e + 1]));
  const columns = steps.reduce((x, y) => Math.max(x, y));
  const rows = order / columns;
  const isInRow = (e: number) =>
    steps[e] === 1 && Math.max(ends[2 * e], ends[2 * e + 1]) % columns > 0;
  const isGrid = Number.isInteger(rows) && size === 2 * order - rows - columns;
  if (!isGrid || !steps.every((step, e) => step === columns || isInRow(e))) return undefined;
  return Array.from({ length: order }, (_, v) => ({ x: v % columns, y: Math.floor(v / columns) }));
}

/** The two rings of a prism, with a rung between the vertices at each place. Undefined for any other cubic graph. */
function ringsOfPrism(around: (v: number) => number[], length: number): number[][] | undefined {
  for (const partner of around(0)) {
    const rings = [[0], [partner]];
    const next = (own: number[], other: number[], at: number) =>
      around(own[at]).filter((w) => w !== own[at - 1] && w !== other[at]);
    for (let at = 0; at < length; at++) {
      const [u] = next(rings[0], rings[1], at);
      const v = next(rings[1], rings[0], at).find((w) => around(u).includes(w));
      if (v === undefined) break;
      rings[0].push(u);
      rings[1].push(v);
    }
    const closes = rings.every((ring) => ring.length > length && ring.pop() === ring[0]);
    if (closes && new Set(rings.flat()).size === 2 * length) return rings;
  }
}

/** The outer cycle of the Petersen graph, and the vertex inside each of its own. */
function ringsOfPetersen(around: (v: number) => number[]): number[][] {
  const length = 5;
  let walks = [[0]];
  while (walks[0].length < length) {
    walks = walks.flatMap((walk) =>
      around(walk.at(-1)!).filter((w) => !walk.includes(w)).map((w) => [...walk, w])
    );
  }
  const outer = walks.find((walk) => around(walk.at(-1)!).includes(0))!;
  return [outer, outer.flatMap((v) => around(v).filter((w) => !outer.includes(w)))];
}

/** A prism or the Petersen graph, as one ring inside another. */
function asTwoRings(graph: Graph): Point[] | undefined {
  const { order } = graph;
  if (graph.minDegree() !== 3 || graph.maxDegree() !== 3) return undefined;
  const around = (v: number) => graph[inner].around(v).sort((x, y) => x - y);
  const length = order / 2;
  const isPetersen = order === 10 && graph.girth() === 5;
  const [outer, inside] = isPetersen ? ringsOfPetersen(around) : ringsOfPrism(around, length) ?? [];
  if (!outer) return undefined;
  const radius = isPetersen ? 1.1 : Math.max(0.9, 0.6 / Math.sin(Math.PI / length));
  const points = new Array<Point>(order);
  for (let k = 0; k < length; k++) {
    // An even ring stands on a side.
    const angle = UP + Math.PI * (2 * k + length % 2 - 1) / length;
    points[outer[k]] = toward(CENTRE, angle, radius + (isPetersen ? 0.9 : 1.2));
    points[inside[k]] = toward(CENTRE, angle, radius);
  }
  return points;
}

function isCompleteBipartite(graph: Graph): boolean {
  const sides = graph.bipartition();
  // K2,2 is also a cycle, and is drawn as one unless it is numbered class by class.
  const isSquare = graph.order === 4 && graph[inner].findEdge(0, 1) >= 0;
  return sides !== undefined && graph.size === sides[0].length * sides[1].length && !isSquare;
}

/** Depth first, which follows a cycle. */
export function depthFirstCircle(graph: IndexedGraph): Point[] {
  const met = new Set<number>();
  for (const stack = [0]; met.size < graph.order;) {
    const v = stack.pop()!;
    if (met.has(v)) continue;
    met.add(v);
    for (const w of graph.around(v).reverse()) stack.push(w);
  }
  return onCircle(graph, met);
}

/** The usual picture of a well-known graph with a cycle; undefined for any other. */
export function textbookLayout(graph: Graph): Point[] | undefined {
  if (graph.isTree() || !graph.isConnected()) return undefined;
  const indexed = graph[inner];
  const known = asGrid(indexed) ?? asTwoRings(graph);
  if (known) return known;
  if (isCompleteBipartite(graph)) return inTwoRows(indexed);
  const isCycleOrComplete = graph.maxDegree() === 2 || graph.minDegree() === graph.order - 1;
  return isCycleOrComplete ? depthFirstCircle(indexed) : undefined;
}
