// What all figures of graphs share: their options, their limits, and the steps to a Figure.

import type { Graph } from "../../graph/graph.ts";
import { isRecord } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { integer, type OptionTable, passing } from "../../support/options.ts";
import { grouped } from "../../support/words.ts";
import type { Detail, Diagram, LegendEntry } from "../layout/diagram.ts";
import { draw, type Frame } from "../layout/fit.ts";
import { withLegend } from "../layout/legend.ts";
import type { Drawing } from "../render/drawing.ts";
import { Figure } from "../render/figure.ts";
import { layersOf } from "../render/layers.ts";
import { heading, headingMarks, type Spec, specOf, type Titles } from "../render/spec.ts";
import { PADDING, PAGE_WIDTH } from "../render/theme.ts";
import { tikzPicture } from "../render/tikz.ts";
import { withGlow, withZoom } from "../render/touch.ts";
import { type Highlight, highlighted, listedHighlight } from "./highlight.ts";
import { type Layout, placementOf, type Positions } from "./placement.ts";

/** Options of every figure. */
export interface ChartOptions {
  /** Replaces the title; "" leaves it out. */
  title?: string;
  /** Replaces the subtitle; "" leaves it out. */
  subtitle?: string;
  /** The width in pixels, at least 200. By default it is what the figure needs, up to 800. */
  width?: number;
}

/** Options of every figure of a tree or a graph. */
export interface PlotOptions extends ChartOptions {
  /** By default it is chosen by the shape, and by what fits. */
  layout?: Layout;
  /** In place of a layout, where each vertex goes. The proportions are kept. */
  positions?: Positions;
  /** Vertices and edges to single out. */
  highlight?: Highlight;
  /** "numbers" writes the weights and sums, and no names. `false` writes nothing. By default all is written up to 60 vertices; the limit is 300. */
  labels?: boolean | "numbers";
  /** Whether to draw the legend; by default true. */
  legend?: boolean;
  /** Whether labels such as `v_1`, `x'` and `\alpha^2`, and `$K_{3,4}$` in a title or caption, are set as mathematics. */
  math?: boolean;
}

export const MAX_DRAWN = 20_000;
const LABELLED = 60;
const MAX_LABELLED = 300;
/** Text wraps at the drawing's width, kept within these. */
const TEXT_WIDTHS = [470, 700];

export const CHART_OPTIONS: OptionTable = {
  title: "string",
  subtitle: "string",
  width: integer(200, 20_000),
};

export const PLOT_OPTIONS: OptionTable = {
  ...CHART_OPTIONS,
  layout: ["tidy", "radial", "path", "circle", "bipartite"],
  positions: "free",
  highlight: passing(isRecord, "an object like { vertices, edges }"),
  labels: passing(
    (labels) => labels === "numbers" || typeof labels === "boolean",
    'a boolean or "numbers"',
  ),
  legend: "boolean",
  math: "boolean",
};

/** Refuses to draw more vertices than the limit. */
export function checkDrawable(order: number, size = 0): void {
  if (size > 2 * MAX_DRAWN && order <= MAX_DRAWN) {
    const limit = `A figure holds at most ${grouped(2 * MAX_DRAWN)} edges`;
    throw new OddcutError(`${limit}, and this one would have ${grouped(size)}.`);
  }
  if (order <= MAX_DRAWN) return;
  throw new OddcutError(
    `A figure holds at most ${grouped(MAX_DRAWN)} vertices, and this one would have ` +
      `${grouped(order)}. plotLoads(tree) works at any size.`,
  );
}

/** How much is written on a graph of this order. */
export function detailFor(order: number, { labels = order <= LABELLED }: PlotOptions): Detail {
  if (!labels) return "none";
  if (order <= MAX_LABELLED) return labels === "numbers" ? "numbers" : "full";
  throw new OddcutError(
    `Labels are placed for at most ${MAX_LABELLED} vertices, and this graph has ${grouped(order)}.`,
  );
}

/** The width within the margins. */
export function roomOf({ width = PAGE_WIDTH }: ChartOptions): number {
  return width - 2 * PADDING;
}

/** The entries of a legend that explain something drawn at this detail. */
export function entriesAt(legend: LegendEntry[], detail: Detail): LegendEntry[] {
  return legend.filter(({ symbol, details }) =>
    details?.includes(detail === "numbers" ? "full" : detail) ?? (!symbol || detail !== "none")
  );
}

/** The frame of a figure of one graph, before its vertices are placed. */
export function frameOf(detail: Detail, options: PlotOptions): Frame {
  const width = roomOf(options);
  const isStrict = options.width !== undefined;
  return { detail, width, height: Math.max(width, 400), isStrict, isMath: options.math };
}

export function drawWith(diagram: Diagram, detail: Detail, options: PlotOptions): Drawing {
  return draw(diagram, { ...frameOf(detail, options), ...placementOf(diagram.graph, options) });
}

/** The figure of a diagram, which is made only if the graph is small enough to draw. */
export function graphFigure(of: Graph, makeDiagram: () => Diagram, options: PlotOptions): Figure {
  checkDrawable(of.order, of.size);
  const own = { ...options, highlight: listedHighlight(options.highlight) };
  return Figure.remakable(() => diagramFigure(highlighted(makeDiagram(), own.highlight), own));
}

function diagramFigure(diagram: Diagram, options: PlotOptions): Figure {
  const { graph, legend } = diagram;
  const detail = detailFor(graph.order, options);
  const body = drawWith(diagram, detail, options);
  const zooms = detail === "none" && graph.order > LABELLED;
  const touch = (layers: Spec[], drawing: Drawing): Spec[] => {
    const lit = withGlow(layers, drawing);
    return zooms ? withZoom(lit, drawing, body.height) : lit;
  };
  return figureOf(body, entriesAt(legend, detail), diagram, options, touch);
}

/** Puts the heading and the legend around a drawing. `touch` may add to its layers or replace them. */
export function figureOf(
  body: Drawing,
  legend: LegendEntry[],
  words: Titles,
  options: PlotOptions,
  touch: (layers: Spec[], drawing: Drawing) => Spec[] = (layers) => layers,
): Figure {
  const textWidth = Math.min(Math.max(body.width, TEXT_WIDTHS[0]), TEXT_WIDTHS[1], roomOf(options));
  const drawing = options.legend === false ? body : withLegend(body, legend, textWidth);
  const { title = words.title, subtitle = words.subtitle } = options;
  const lines = { ...heading(title, subtitle, textWidth), isMath: options.math };
  const width = options.width ? Math.max(roomOf(options), drawing.width) : drawing.width;
  const size = { width, height: drawing.height };
  const layer = touch(layersOf(drawing), { ...drawing, ...size });
  // Vega's own title holds only plain text.
  const marks = headingMarks(lines);
  const isDrawn = marks.texts.some(({ formula }) => formula);
  const drawn = isDrawn ? layersOf({ ...marks, ...size }) : [];
  for (const each of drawn) layer.push({ ...each, name: `heading_${each.name}` });
  const spec = specOf(isDrawn ? { title: [], subtitle: [] } : lines, { ...size, layer }, words);
  return new Figure(spec, () => tikzPicture(drawing, lines));
}
