// Layouts of graphs with cycles, in units of one edge. They are the same each time.

// @ts-types="npm:@types/d3-force@3.0.10"
import {
  forceLink,
  forceManyBody,
  forceSimulation,
  type SimulationLinkDatum,
  type SimulationNodeDatum,
} from "npm:d3-force@3.0.0";
import type { Graph } from "../../graph/graph.ts";
import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { distancesFrom } from "../../graph/invariants.ts";
import { inner } from "../../support/inner.ts";
import { Random } from "../../support/random.ts";
import { range } from "../../support/range.ts";
import { checkStop } from "../../support/stop.ts";
import { Tree } from "../../tree/tree.ts";
import {
  cross,
  distance,
  type Point,
  type Rect,
  scaled,
  segment,
  spanOf,
  touches,
} from "../render/geometry.ts";
import { depthFirstCircle, textbookLayout } from "./arrangements.ts";
import { defaultLayout, radial, tidy } from "./tree_layouts.ts";

/** Up to this order every pair of vertices is held at its distance in the graph. */
const STRESS_UP_TO = 150;
/** Up to this size several starts are tried, and crossings are counted. */
const COMPARED_UP_TO = 80;
/** d3-force expects lengths of about this. */
const UNIT = 30;

type Body = Point & SimulationNodeDatum;

/** Two axes from the distances to far-apart vertices, so that the forces start from an unfolded graph. */
function byDistances(graph: IndexedGraph, seed: number): Body[] {
  const random = new Random(seed);
  const farthest = (from: ArrayLike<number>) =>
    Array.from(from).reduce((best, d, v) => d > from[best] ? v : best, 0);
  const first = seed === 0 ? farthest(distancesFrom(graph, 0)) : random.below(graph.order);
  const a = distancesFrom(graph, first);
  const b = distancesFrom(graph, farthest(a));
  const c = distancesFrom(graph, farthest(a.map((d, v) => Math.min(d, b[v]))));
  const d = distancesFrom(graph, farthest(c));
  const jitter = () => (random.below(1000) / 1000 - 0.5) * (seed < 2 ? 0.3 : 4);
  const axis = (apart: number) => UNIT * (apart / 2 + jitter());
  return Array.from(a, (_, v) => ({ x: axis(a[v] - b[v]), y: axis(c[v] - d[v]) }));
}

function simulated(graph: IndexedGraph, seed: number): Point[] {
  const { order, ends, size } = graph;
  const bodies = byDistances(graph, seed);
  const isSmall = order <= STRESS_UP_TO;
  const links: (SimulationLinkDatum<Body> & { apart: number })[] = [];
  for (let v = 0; isSmall && v < order; v++) {
    distancesFrom(graph, v).subarray(0, v).forEach((apart, u) =>
      links.push({ source: u, target: v, apart })
    );
  }
  for (let e = 0; !isSmall && e < size; e++) {
    links.push({ source: ends[2 * e], target: ends[2 * e + 1], apart: 1 });
  }
  const springs = forceLink<Body, (typeof links)[number]>(links);
  springs.distance(({ apart }) => UNIT * apart);
  const rounds = order > 2000 ? 40 : 200;
  const simulation = forceSimulation(bodies).stop().force("springs", springs);
  simulation.alphaDecay(1 - 0.01 ** (1 / rounds));
  if (isSmall) springs.strength(({ apart }) => 1 / apart ** 2);
  else simulation.force("charge", forceManyBody().strength(-10).theta(1.2));
  for (let round = 0; round < rounds; round++) {
    checkStop();
    simulation.tick();
  }
  const mean =
    Array.from({ length: size }, (_, e) => distance(bodies[ends[2 * e]], bodies[ends[2 * e + 1]]))
      .reduce((x, y) => x + y) / size;
  return scaled(levelled(bodies), 1 / mean);
}

/** Turned so that the longer axis is level. */
function levelled(points: Point[]): Point[] {
  const mean = (of: (point: Point) => number) =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const cx = mean(({ x }) => x);
  const cy = mean(({ y }) => y);
  const spread = mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2);
  const angle = Math.atan2(2 * mean(({ x, y }) => (x - cx) * (y - cy)), spread) / 2;
  return points.map(({ x, y }) => ({
    x: x * Math.cos(angle) + y * Math.sin(angle),
    y: y * Math.cos(angle) - x * Math.sin(angle),
  }));
}

/** Crossings, and more for each edge that comes near a vertex. */
function clutter({ ends, size }: IndexedGraph, points: Point[]): number {
  const lines = range(size).map((e) => segment(points[ends[2 * e]], points[ends[2 * e + 1]]));
  const near = points.map((point) => ({ ...point, width: 0.16, height: 0.16 }));
  let cost = 0;
  for (const [e, line] of lines.entries()) {
    const isPassed = (rect: Rect, v: number) =>
      v !== ends[2 * e] && v !== ends[2 * e + 1] && touches(line, rect, 0);
    cost += lines.slice(0, e).filter((other) => cross(line, other)).length +
      6 * near.filter(isPassed).length;
  }
  return cost;
}

function ofComponent(graph: Graph): Point[] {
  if (graph instanceof Tree) {
    const layout = defaultLayout(graph[inner]) === "radial" ? radial : tidy;
    return layout(graph[inner], UNIT_SPACING, false);
  }
  const indexed = graph[inner];
  const { order, size } = graph;
  const isDense = order <= 60 && 3 * size > order * (order - 1);
  const known = textbookLayout(graph);
  if (known) return known;
  if (isDense && size > COMPARED_UP_TO) return depthFirstCircle(indexed);
  if (size > COMPARED_UP_TO) return simulated(indexed, 0);
  const simulations = [0, 1, 2, 3].map((seed) => simulated(indexed, seed));
  const candidates = [...simulations, depthFirstCircle(indexed)];
  const scores = candidates.map((points) => clutter(indexed, points));
  return candidates[scores.indexOf(Math.min(...scores))];
}

const UNIT_SPACING = { across: 0.8, down: 0.8, level: 1, upright: 1, hasNames: false };

/** The components side by side, in rows. */
export function graphLayout(graph: Graph): Point[] {
  const points = new Array<Point>(graph.order);
  const own = graph.components().map((part) => ({ part, at: ofComponent(part) }));
  const spans = own.map(({ at }) => spanOf(at));
  const area = spans.reduce((sum, { width, height }) => sum + (width + 1) * (height + 1), 0);
  let left = 0;
  let top = 0;
  let bottom = 0;
  for (const { part, at } of own) {
    const { left: x0, top: y0, width, height } = spanOf(at);
    if (left > 0 && left + width > Math.max(8, 1.3 * Math.sqrt(area))) {
      left = 0;
      top = bottom + 1;
    }
    for (const [i, v] of part.vertices().entries()) {
      points[graph[inner].indexOf(v)] = { x: left + at[i].x - x0, y: top + at[i].y - y0 };
    }
    left += width + 1;
    bottom = Math.max(bottom, top + height);
  }
  return points;
}
