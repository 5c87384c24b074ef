// Straight-line layouts without crossings. Each gives a point for every vertex index.

// @ts-types="npm:@types/d3-hierarchy@3.1.7"
import { hierarchy, type HierarchyPointNode, tree as tidyTree } from "npm:d3-hierarchy@3.1.3";
import { Groups } from "../../graph/groups.ts";
import { inner } from "../../support/inner.ts";
import { longestPath } from "../../tree/invariants.ts";
import { degrees, subtreeSizes } from "../../tree/rooted.ts";
import type { Tree } from "../../tree/tree.ts";
import { extent, type Point } from "../render/geometry.ts";

/** Top-down from the centre, in rings around the centroid, or along a longest path. */
export type Layout = "tidy" | "radial" | "path";

/** The room that a vertex needs. */
export interface Spacing {
  /** Between neighbours in a row or a ring. */
  gap: number;
  /** Along an edge. */
  step: number;
  /** The width that a row of labels needs for each vertex. */
  labelWidth: number;
}

type Node = HierarchyPointNode<number>;

/** The layout that suits the tree's shape. */
export function defaultLayout(tree: Tree): Layout {
  const degree = degrees(tree[inner].parent), [, maxDegree] = extent(degree);
  if (maxDegree <= 6 && longestPath(tree[inner]).length >= 0.45 * tree.order) return "path";
  return maxDegree <= 6 && degree.filter((d) => d === 1).length <= 16 ? "tidy" : "radial";
}

export function layOut(tree: Tree, layout: Layout, spacing: Spacing): Point[] {
  const incidence = new Groups(tree[inner].ends, tree.order);
  const used = new Uint8Array(tree.order);
  /** The unused vertices that hang from `root`, with x in units of one gap. */
  const hang = (root: number, separation: (u: Node, v: Node) => number): Node[] => {
    const below = (v: number): number[] => {
      used[v] = 1;
      return Array.from(incidence.of(v), (end) => tree[inner].ends[end ^ 1]).filter((w) =>
        !used[w]
      );
    };
    return tidyTree<number>().nodeSize([1, 1]).separation(separation)(hierarchy(root, below))
      .descendants();
  };
  const rows = (root: number, gap: number, step: number) =>
    inRows(hang(root, (u, v) => u.parent === v.parent ? 1 : 1.15), gap, step);
  const { gap, step, labelWidth } = spacing;
  const wideGap = Math.max(gap, labelWidth);
  const points = new Array<Point>(tree.order);
  if (layout === "radial") {
    const nodes = hang(centroid(tree), (u, v) => (u.parent === v.parent ? 1 : 1.15) / u.depth);
    for (const { v, x, y } of inRings(nodes, gap, step)) points[v] = { x, y };
    return points;
  }
  const spine = longestPath(tree[inner]);
  if (layout === "path") {
    for (const v of spine) used[v] = 1;
    alongSpine(spine.map((v) => rows(v, wideGap, step)), wideGap, step, points);
    return points;
  }
  // Wide labels stack better than they line up, so such a tree grows to the right.
  const sideways = labelWidth > 2 * gap;
  const centre = spine[(spine.length - 1) >> 1];
  const placed = sideways ? rows(centre, gap, labelWidth + step / 2) : rows(centre, wideGap, step);
  for (const { v, x, y } of placed) points[v] = sideways ? { x: y, y: x } : { x, y };
  return points;
}

interface Placed extends Point {
  v: number;
}

/** One row a depth. Rows move apart under a wide fan, so that its edges clear the vertices. */
function inRows(nodes: Node[], gap: number, step: number): Placed[] {
  const y = new Float64Array(nodes[0].height + 1);
  for (const { x, depth, parent } of nodes) {
    if (!parent) continue;
    y[depth] = Math.max(
      y[depth],
      y[depth - 1] + Math.max(step, 0.5 * gap * Math.abs(x - parent.x)),
    );
  }
  return nodes.map(({ data, x, depth }) => ({ v: data, x: x * gap, y: y[depth] }));
}

/**
 * One ring a depth. Each ring is wide enough that every edge stays outside the ring of its upper
 * end. Edges between two rings keep their order at both, so they do not cross.
 */
function inRings(nodes: Node[], gap: number, step: number): Placed[] {
  const [least, greatest] = extent(nodes.map(({ x }) => x));
  const [, bend] = extent(
    nodes.map((node) => node.depth > 1 ? Math.abs(node.x - node.parent!.x) : 0),
  );
  const outermost = Math.min(...[least, greatest].map((x) => nodes.find((n) => n.x === x)!.depth));
  const turn = Math.min(2 * Math.PI / (greatest - least + 1 / Math.max(outermost, 1)), 1.1 / bend);
  const radius = new Float64Array(nodes[0].height + 1);
  for (let i = 1, first = 1; i < nodes.length; i++) {
    const { x, depth, parent } = nodes[i], inner = radius[depth - 1];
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
function centroid(tree: Tree): number {
  const position = subtreeSizes(tree[inner].parent).findLastIndex((size) => 2 * size > tree.order);
  return tree[inner].positions.indexOf(position);
}

/**
 * Lays the spine on a line with its branches above and below. A long spine folds like a snake:
 * branches turn away from the edge that joins two rows, so that none crosses it.
 */
function alongSpine(branches: Placed[][], gap: number, step: number, points: Point[]): void {
  const stride = Math.max(step, gap);
  const rowLength = stride * Math.max(14, 1.5 * Math.sqrt(points.length));
  let origin = 0, bottom = -step, direction = 1;
  for (let next = 0; next < branches.length; direction = -direction) {
    const row: Placed[] = [];
    const isFirstRow = next === 0;
    // How far the branches below and above the line reach.
    const reach = isFirstRow ? [-Infinity, -Infinity] : [-Infinity, 0];
    let x = -stride;
    for (let ends = false; !ends && next < branches.length; next++) {
      const branch = branches[next], starts = row.length === 0;
      ends = x + stride >= rowLength && next + 3 < branches.length;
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
