// Straight-line layouts without crossings. Each gives a point for every vertex index.

// @ts-types="npm:@types/d3-hierarchy@3.1.7"
import { hierarchy, type HierarchyPointNode, tree as tidyTree } from "npm:d3-hierarchy@3.1.3";
import { longestPath, treeDiameter } from "../../tree/invariants.ts";
import { degrees, subtreeSizes } from "../../tree/rooted.ts";
import type { RootedTree } from "../../tree/rooted_tree.ts";
import { extent, type Point } from "../render/geometry.ts";

/** Top-down from the centre, in rings around the centroid, or along a longest path. */
export type TreeLayout = "tidy" | "radial" | "path";

/** The room that a vertex needs, in pixels. */
export interface Spacing {
  /** Between neighbours in a row, and in a column. */
  across: number;
  down: number;
  /** Along a level edge, and along an upright one. */
  level: number;
  upright: number;
  /** Whether a vertex of high degree needs an opening between its edges, for its name. */
  hasNames: boolean;
}

type Node = HierarchyPointNode<number>;

/** The layout that suits the tree's shape. */
export function defaultLayout(tree: RootedTree): TreeLayout {
  const degree = degrees(tree.parent);
  const [, maxDegree] = extent(degree);
  if (isCaterpillar(tree) || (maxDegree <= 6 && longestPath(tree).length >= 0.45 * tree.order)) {
    return "path";
  }
  return maxDegree <= 6 && degree.filter((d) => d === 1).length <= 16 ? "tidy" : "radial";
}

/** One layout for the trees of a gallery, so that like trees look alike. */
export function sharedLayout(trees: RootedTree[]): TreeLayout {
  const leaves = (tree: RootedTree) => degrees(tree.parent).filter((d) => d === 1).length;
  if (trees.every((tree) => isCaterpillar(tree) || leaves(tree) <= 2)) return "path";
  return trees.every((tree) => leaves(tree) <= 16) ? "tidy" : "radial";
}

/** Whether it has legs, and a spine of three or more vertices that holds all but the leaves. */
export function isCaterpillar(tree: RootedTree): boolean {
  const spine = treeDiameter(tree.parent) - 1;
  return spine > 2 && spine + 2 < tree.order &&
    degrees(tree.parent).filter((d) => d > 1).length === spine;
}

const transposed = (points: Point[]) => points.map(({ x, y }) => ({ x: y, y: x }));

function pointsOf(placed: Placed[]): Point[] {
  const points = new Array<Point>(placed.length);
  for (const { v, x, y } of placed) points[v] = { x, y };
  return points;
}

/** The vertices that hang from `root` and are not yet used, with x in units of one gap. */
function hang(tree: RootedTree, root: number, used: Uint8Array, isRing = false): Node[] {
  const below = (v: number): number[] => {
    used[v] = 1;
    return tree.around(v).filter((w) => !used[w]);
  };
  const separation = (u: Node, v: Node) =>
    (u.parent === v.parent ? 1 : 1.15) / (isRing ? u.depth : 1);
  return tidyTree<number>().nodeSize([1, 1]).separation(separation)(hierarchy(root, below))
    .descendants();
}

/** Down from the centre, or to the right: wide labels stack better than they line up. */
export function tidy(
  tree: RootedTree,
  { across, down, level, upright }: Spacing,
  isSideways: boolean,
): Point[] {
  const spine = longestPath(tree);
  const nodes = hang(tree, spine[(spine.length - 1) >> 1], new Uint8Array(tree.order));
  return isSideways
    ? transposed(pointsOf(inRows(nodes, down, level)))
    : pointsOf(inRows(nodes, across, upright));
}

export function radial(tree: RootedTree, { down, level, hasNames }: Spacing): Point[] {
  const nodes = hang(tree, centroid(tree), new Uint8Array(tree.order), true);
  return pointsOf(
    inRings(nodes, down, level, hasNames && (nodes[0].children?.length ?? 0) > 6 ? 1.25 : 0),
  );
}

/** Along a longest path, which folds at about this length. */
export function folded(
  tree: RootedTree,
  { across, level, upright }: Spacing,
  rowLength: number,
): Point[] {
  const spine = longestPath(tree);
  const used = new Uint8Array(tree.order);
  const points = new Array<Point>(tree.order);
  for (const v of spine) used[v] = 1;
  const branches = spine.map((v) => inRows(hang(tree, v, used), across, upright));
  alongSpine(branches, across, upright, Math.max(level, across), rowLength, points);
  return points;
}

/** A caterpillar on one line, level or upright, with its legs shared between the two sides. */
export function straight(tree: RootedTree, spacing: Spacing, isUpright: boolean): Point[] {
  const { across, down, level, upright } = spacing;
  const [gap, stride, leg] = isUpright ? [down, 0.9 * upright, level] : [across, level, upright];
  const spine = longestPath(tree);
  const onSpine = new Set(spine);
  const points = new Array<Point>(tree.order);
  const reach = [-Infinity, -Infinity];
  let x = -stride;
  for (const v of spine) {
    const legs = tree.around(v).filter((w) => !onSpine.has(w));
    const sides = [legs.slice(legs.length >> 1), legs.slice(0, legs.length >> 1)];
    if (reach[1] < reach[0]) sides.reverse();
    const halves = sides.map(({ length }) => gap * (length - 1) / 2);
    const clearances = sides.map((side, s) =>
      side.length > 0 ? reach[s] + gap + halves[s] : -Infinity
    );
    x = Math.max(x + stride, ...clearances);
    points[v] = { x, y: 0 };
    sides.forEach((side, s) => {
      const y = (s ? -1 : 1) * Math.max(leg, 0.9 * halves[s]);
      for (const [i, w] of side.entries()) points[w] = { x: x - halves[s] + i * gap, y };
      if (side.length > 0) reach[s] = x + halves[s];
    });
  }
  return isUpright ? transposed(points) : points;
}

interface Placed extends Point {
  v: number;
}

/** One row a depth. Rows move apart under a wide fan, so that its edges clear the vertices. */
function inRows(nodes: Node[], gap: number, step: number): Placed[] {
  const y = new Float64Array(nodes[0].height + 1);
  for (const { x, depth, parent } of nodes) {
    if (!parent) continue;
    const below = y[depth - 1] + Math.max(step, 0.5 * gap * Math.abs(x - parent.x));
    y[depth] = Math.max(y[depth], below);
  }
  return nodes.map(({ data, x, depth }) => ({ v: data, x: x * gap, y: y[depth] }));
}

/**
 * One ring a depth. Each ring is wide enough that every edge stays outside the ring of its upper
 * end. Edges between two rings keep their order at both, so they do not cross.
 */
function inRings(nodes: Node[], gap: number, step: number, opening: number): Placed[] {
  const [least, greatest] = extent(nodes.map(({ x }) => x));
  const [, bend] = extent(
    nodes.map((node) => node.depth > 1 ? Math.abs(node.x - node.parent!.x) : 0),
  );
  const outermost = Math.min(...[least, greatest].map((x) => nodes.find((n) => n.x === x)!.depth));
  const evenly = (2 * Math.PI - opening) / (greatest - least + 1 / Math.max(outermost, 1));
  const turn = Math.min(evenly, 1.1 / bend);
  const radius = new Float64Array(nodes[0].height + 1);
  let first = 1;
  for (let i = 1; i < nodes.length; i++) {
    const { x, depth, parent } = nodes[i];
    const inner = radius[depth - 1];
    if (depth !== nodes[first].depth) first = i;
    let needed = Math.max(inner + step, inner / Math.cos(turn * (x - parent!.x)) + step / 3);
    if (i > first) {
      const around = 2 * Math.PI - turn * (x - nodes[first].x);
      needed = Math.max(needed, gap / Math.min(turn * (x - nodes[i - 1].x), around));
    }
    radius[depth] = Math.max(radius[depth], needed);
  }
  return nodes.map(({ data, x, depth }) => {
    const angle = turn * (x - (least + greatest) / 2);
    return { v: data, x: radius[depth] * Math.sin(angle), y: radius[depth] * Math.cos(angle) };
  });
}

/** The index of a vertex with no branch of more than half the tree. */
function centroid(tree: RootedTree): number {
  const position = subtreeSizes(tree.parent).findLastIndex((size) => 2 * size > tree.order);
  return tree.positions.indexOf(position);
}

/**
 * Lays the spine on a line with its branches above and below. A long spine folds like a snake:
 * branches turn away from the edge that joins two rows, so that none crosses it.
 */
function alongSpine(
  branches: Placed[][],
  gap: number,
  step: number,
  stride: number,
  rowLength: number,
  points: Point[],
): void {
  let origin = 0;
  let bottom = -step;
  let direction = 1;
  for (let next = 0; next < branches.length; direction = -direction) {
    const row: Placed[] = [];
    const isFirstRow = next === 0;
    // How far the branches below and above the line reach.
    const reach = isFirstRow ? [-Infinity, -Infinity] : [-Infinity, 0];
    let x = -stride;
    for (let ends = false; !ends && next < branches.length; next++) {
      const branch = branches[next];
      const starts = row.length === 0;
      ends = x + stride >= rowLength && next + 2 < branches.length;
      const above = Number(ends || (!starts && reach[1] < reach[0]));
      const [left, right] = extent(branch.map((point) => point.x));
      x = Math.max(x + stride, ends ? reach[0] + gap : -Infinity);
      if (branch.length > 1) {
        x = Math.max(x, reach[above] + gap - left);
        reach[above] = x + right;
      }
      for (const p of branch) row.push({ v: p.v, x: x + p.x, y: above ? -p.y : p.y });
    }
    const [top, depth] = extent(row.map(({ y }) => y));
    const line = bottom + 1.2 * step - top;
    for (const p of row) points[p.v] = { x: origin + direction * p.x, y: line + p.y };
    origin += direction * x;
    bottom = line + depth;
  }
}
