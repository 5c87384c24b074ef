// From a diagram to a drawing: tries layouts, and spreads each, until the labels fit within a width.

import type { Graph } from "../../graph/graph.ts";
import { inner } from "../../support/inner.ts";
import { showValue } from "../../support/words.ts";
import { treeDiameter } from "../../tree/invariants.ts";
import type { RootedTree } from "../../tree/rooted_tree.ts";
import { Tree } from "../../tree/tree.ts";
import { type Drawing, framed, noMarks, shrunk } from "../render/drawing.ts";
import { distance, greatest, type Point, scaled, spanOf } from "../render/geometry.ts";
import { textWidth } from "../render/text.ts";
import type { Detail, Diagram } from "./diagram.ts";
import { graphLayout } from "./graph_layout.ts";
import { type Appearances, appearancesOf, label, markUp, sizeOfVertex } from "./mark_up.ts";
import { MISLEADING, OVERLAP } from "./place_labels.ts";
import { relaxed } from "./relax.ts";
import {
  defaultLayout,
  folded,
  isCaterpillar,
  radial,
  type Spacing,
  straight,
  tidy,
  type TreeLayout,
} from "./tree_layouts.ts";
import { BARE, FOLDING, RELAXING, ROOM, SEARCH, SPREADING } from "./tuning.ts";

/** How a diagram is to be drawn. */
export interface Frame {
  detail: Detail;
  width: number;
  /** For a drawing with no labels. */
  height: number;
  /** Whether to shrink a drawing whose labels cannot fit. Otherwise it grows past the width. */
  isStrict: boolean;
  layout?: TreeLayout;
  /** Whether a tree takes only the first variant of its layout, as the other panels of a gallery do. */
  isUniform?: boolean;
  /** A point for each vertex, in place of any layout. They are only scaled. */
  points?: Point[];
  /** Whether the user gave the points. */
  areGiven?: boolean;
  isMath?: boolean;
  /** The start of its vertices' names. */
  prefix?: string;
}

export function draw(diagram: Diagram, frame: Frame): Drawing {
  const appearances = appearancesOf(diagram, frame.detail, frame.isMath, frame.prefix);
  if (diagram.graph.order === 0) return framed(noMarks());
  const drawing = frame.detail === "none"
    ? drawBare(diagram.graph, appearances, frame)
    : drawLabelled(diagram.graph, appearances, frame);
  if (frame.areGiven) warnOfHiddenVertex(diagram.graph, appearances, drawing);
  return drawing;
}

function drawLabelled(graph: Graph, appearances: Appearances, frame: Frame): Drawing {
  const drawing = new Fitting(graph, appearances, frame).best();
  const mustShrink = drawing.width > frame.width && frame.isStrict;
  return mustShrink ? shrunk(drawing, frame.width / drawing.width) : drawing;
}

/** Two vertices less than a pixel apart look like one, and so the figure shows another graph. */
function warnOfHiddenVertex(graph: Graph, appearances: Appearances, { boxes }: Drawing): void {
  const labels = graph.vertices();
  const labelOf = new Map(appearances.vertices.map(({ id }, index) => [id, labels[index]]));
  const dots = boxes.filter(({ id }) => labelOf.has(id ?? "")).sort((p, q) => p.x - q.x);
  for (const [i, dot] of dots.entries()) {
    for (let j = i + 1; j < dots.length && dots[j].x - dot.x < 1; j++) {
      if (distance(dot, dots[j]) >= 1) continue;
      const [u, v] = [dot, dots[j]].map(({ id }) => showValue(labelOf.get(id!)));
      console.warn(
        `oddcut: the positions of ${u} and ${v} fall on one pixel, so one hides the other.`,
      );
      return;
    }
  }
}

/** A tree's layouts, the likeliest first. A chosen layout has only its own variants. */
function* treeLayouts(
  tree: RootedTree,
  spacing: Spacing,
  width: number,
  chosen?: TreeLayout,
): Generator<Point[]> {
  const isWide = spacing.across > FOLDING.sidewaysRatio * spacing.down;
  const all = new Set<TreeLayout>([defaultLayout(tree), "tidy", "path", "radial"]);
  for (const layout of chosen ? [chosen] : all) {
    if (layout === "radial") yield radial(tree, spacing);
    else if (layout === "tidy") {
      yield* [isWide, !isWide].values().map((isSideways) => tidy(tree, spacing, isSideways));
    } else {
      if (isCaterpillar(tree) && tree.order <= SEARCH.straightOrder) {
        yield* [false, true].values().map((isUpright) => straight(tree, spacing, isUpright));
      }
      const long = Math.max(width, FOLDING.rowLength * spacing.level * Math.sqrt(tree.order));
      for (const share of FOLDING.shares) yield folded(tree, spacing, share * long);
    }
  }
}

/** Dots and lines, in the layout that must shrink least. */
function drawBare(
  graph: Graph,
  appearances: Appearances,
  { width, height, layout, isUniform, points: given }: Frame,
): Drawing {
  const { spacing, margin, lineWeight } = BARE;
  const scaleOf = (points: Point[]) =>
    Math.min((width - margin) / spanOf(points).width, (height - margin) / spanOf(points).height);
  let points: Point[];
  if (given) points = scaled(given, BARE.edge);
  else if (graph instanceof Tree) {
    const tree = graph[inner];
    const isStraight = isCaterpillar(tree) && !layout &&
      treeDiameter(tree.parent) < width / BARE.spineEdge;
    const all = treeLayouts(tree, spacing, Math.max(width, BARE.leastWidth), layout).take(
      isStraight || isUniform || tree.order > SEARCH.order ? 1 : BARE.layouts,
    ).toArray();
    // The preferred layout is replaced only by one that can be drawn much larger.
    points = all.reduce((best, other) =>
      Math.min(scaleOf(other), 1) > BARE.gain * scaleOf(best) ? other : best
    );
    if (tree.order > SEARCH.order && (layout ?? defaultLayout(tree)) === "tidy") {
      points = scaled(points, Math.min(1, (width - margin) / spanOf(points).width), 1);
    }
  } else {
    points = scaled(graphLayout(graph), BARE.edge);
    if (graph.order <= SEARCH.order && label(appearances, points, 1).flaws > 0) {
      points = relaxed(appearances, points, BARE.room, BARE.room, 1);
    }
  }
  const scale = Math.min(scaleOf(points), graph.order > SEARCH.order ? BARE.enlargement : 1);
  const weight = Math.max(lineWeight.least, Math.min(lineWeight.most, lineWeight.perScale * scale));
  return framed(markUp(appearances, scaled(points, scale), weight).marks);
}

/** The search for a labelled drawing. */
class Fitting {
  #best: { drawing: Drawing; cost: number } | undefined;
  #spacing: Spacing;
  /** The room that labels take at the two sides. */
  #margin: number;
  #tallest: number;
  /** The length of an edge in a graph that is not laid out as a tree. */
  #unit: number;

  constructor(readonly graph: Graph, readonly appearances: Appearances, readonly frame: Frame) {
    const { vertices, edges } = appearances;
    const boxes = Float64Array.from(vertices, (vertex) => sizeOfVertex(vertex).width).sort();
    const box = boxes[Math.floor(ROOM.widthQuantile * boxes.length)];
    const name = greatest(vertices.map((appearance) => textWidth(appearance.name ?? "", "name")));
    const text = greatest(edges.map(({ weight }) => textWidth(weight ?? "", "edge")));
    const arrow = edges.some(({ head }) => head !== undefined) ? ROOM.arrow : 0;
    const { full, values } = ROOM;
    this.#spacing = frame.detail !== "values"
      ? {
        across: Math.max(full.across, box + full.gap, name + full.gap),
        down: full.down,
        level: Math.max(full.level, box + text + arrow + full.gapOnEdge, name + full.gap),
        upright: full.level,
        hasNames: name > 0,
      }
      : {
        across: Math.max(values.across, box + values.gap),
        down: values.down,
        level: box + values.gapOnEdge,
        upright: box > ROOM.dot ? values.upright : values.down,
        hasNames: false,
      };
    // A wide weight must leave some of its edge to be seen.
    const forWeight = box + ROOM.edgePerWeight * Math.min(text, ROOM.widestWeight);
    this.#unit = frame.detail !== "values"
      ? Math.max(full.edge, this.#spacing.level, forWeight)
      : Math.max(values.edge, this.#spacing.level);
    this.#tallest = graph instanceof Tree && isCaterpillar(graph[inner])
      ? SEARCH.spineHeight
      : SEARCH.pageHeight;
    const forNames = 2 * Math.min(name, ROOM.widestName) + ROOM.marginWithNames;
    this.#margin = Math.max(box, name) + (name > 0 ? forNames : ROOM.margin);
  }

  best(): Drawing {
    const { graph, frame: { layout, points: given } } = this;
    const isTree = graph instanceof Tree && !given;
    const layouts = this.#layouts();
    const mayBend = !layout && !given;
    const isDone = graph.order <= SEARCH.order &&
      (layouts.some((points) => this.#spread(points, isTree)) ||
        (mayBend &&
          this.#relax(graph instanceof Tree ? radial(graph[inner], this.#spacing) : layouts[0])));
    if (isDone || this.#cost < MISLEADING) return this.#best!.drawing;
    // A long grid, say, can only grow.
    const mustGrow = given && graph.size < 2 * graph.order && !this.frame.isStrict;
    const { vertices, edges } = this.appearances;
    const hasColors = edges.some(({ weight, line }) => weight && line !== "plain");
    // Where crossings leave no room for the weights, the edges' colours still show them.
    if (!graph.isTree() && !mustGrow && hasColors) {
      return this.#again({ edges: edges.map((edge) => ({ ...edge, weight: undefined })) });
    }
    const wasSearched = mayBend && graph.order <= SEARCH.order &&
      this.#margin < SEARCH.marginWithNotes;
    // A note with no room is dropped. The band and the tooltip still show it.
    if (wasSearched && vertices.some(({ note }) => note)) {
      return this.#again({ vertices: vertices.map((vertex) => ({ ...vertex, note: undefined })) });
    }
    if (!isTree && !mustGrow && this.#best && this.#best.cost < OVERLAP) return this.#best.drawing;
    // Long labels, or many: the drawing grows as wide as they need.
    this.#best = undefined;
    for (let k = 0; k <= SPREADING.growthSteps; k++) {
      this.#try(scaled(layouts[0], SPREADING.factor ** k), Infinity);
      const tolerated = (isTree || mustGrow) && k < SPREADING.strictSteps ? MISLEADING : OVERLAP;
      // Points that all but coincide would need a figure of any size.
      const isTooWide = given &&
        spanOf(layouts[0]).width * SPREADING.factor ** k > SPREADING.mostGivenWidth;
      if (this.#cost < tolerated || isTooWide) break;
    }
    return this.#best!.drawing;
  }

  /** The search once more, with less to write. */
  #again(plainer: Partial<Appearances>): Drawing {
    return new Fitting(this.graph, { ...this.appearances, ...plainer }, this.frame).best();
  }

  #layouts(): Point[][] {
    const { graph, frame: { width, layout, points, isUniform } } = this;
    if (graph instanceof Tree && !points) {
      const all = treeLayouts(graph[inner], this.#spacing, width - this.#margin, layout);
      return all.take(isUniform || graph.order > SEARCH.order ? 1 : Infinity).toArray();
    }
    return [scaled(points ?? graphLayout(graph), this.#unit)];
  }

  get #cost(): number {
    return this.#best?.cost ?? Infinity;
  }

  /** Keeps the drawing if it is the best so far. True if it has no flaw. */
  #try(points: Point[], width = this.frame.width): boolean {
    const { lineWeight } = this.frame.detail !== "values" ? ROOM.full : ROOM.values;
    const { marks, flaws } = label(this.appearances, points, lineWeight);
    const drawing = framed(marks);
    const cost = flaws +
      Math.max(0, drawing.height - this.#tallest) / SEARCH.heightAFlaw * Number(width < Infinity);
    if (drawing.width <= width && cost < this.#cost) this.#best = { drawing, cost };
    return this.#cost === 0;
  }

  /** Enlarges a layout step by step. Once it fills the width, a tree may still grow taller. */
  #spread(points: Point[], isTree: boolean): boolean {
    const span = spanOf(points).width;
    const most = (this.frame.width - this.#margin) / span;
    let last = 0;
    for (let k = 0; k < (isTree ? SPREADING.treeSteps : SPREADING.graphSteps); k++) {
      const sx = Math.min(SPREADING.factor ** k, most);
      const sy = isTree ? SPREADING.factor ** k : sx;
      const isDistorted = isTree &&
        (most < SPREADING.leastSqueeze || sy > SPREADING.mostStretch * sx);
      if (sy === last || isDistorted) return false;
      last = sy;
      if (this.#try(scaled(points, sx, sy))) return true;
      // Notes at the sides may need more of the width.
      const { nearlyFull, narrower } = SPREADING;
      if (sx <= nearlyFull * most) continue;
      if (this.#try(scaled(points, narrower * sx, isTree ? sy : narrower * sy))) return true;
    }
    return false;
  }

  #relax(start: Point[]): boolean {
    if (this.graph.size > 2 * SEARCH.order) return false;
    for (const [i, room] of RELAXING.rooms.entries()) {
      // The longer axis goes upright, where there is room.
      const { width, height } = spanOf(start);
      const isTurned =
        (width > height && width > this.frame.width) !== ((i + 1) % RELAXING.turnPeriod === 0);
      const points = relaxed(
        this.appearances,
        isTurned ? start.map(({ x, y }) => ({ x: y, y: x })) : start,
        this.frame.width - ROOM.margin -
          ROOM.widestName * Number(this.#spacing.hasNames) * (i % 2 + 1),
        RELAXING.height + RELAXING.heightARound * i,
        room,
      );
      if (this.#try(points) || (i > 0 && this.#cost < RELAXING.goodCost)) return true;
    }
    return false;
  }
}
