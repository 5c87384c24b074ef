// What all figures of trees share: their options, their limits, and the steps to a Figure.

import { checkChoice, checkOptional, checkOptions } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { grouped } from "../../support/words.ts";
import type { Tree } from "../../tree/tree.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import { draw } from "../layout/draw.ts";
import type { Layout } from "../layout/layout.ts";
import { withLegend } from "../layout/legend.ts";
import type { Drawing } from "../render/drawing.ts";
import { Figure } from "../render/figure.ts";
import { layersOf } from "../render/layers.ts";
import { heading, specOf } from "../render/spec.ts";
import { tikzPicture } from "../render/tikz.ts";

/** Options of every figure. */
export interface ChartOptions {
  /** Replaces the title; "" leaves it out. */
  title?: string;
  /** Replaces the subtitle; "" leaves it out. */
  subtitle?: string;
}

/** Options of every figure of a tree. */
export interface PlotOptions extends ChartOptions {
  /** By default it is chosen by the tree's shape. */
  layout?: Layout;
  /** Whether to write labels. By default they are written up to 60 vertices; the limit is 300. */
  labels?: boolean;
  /** Whether to draw the legend; by default true. */
  legend?: boolean;
}

export const MAX_DRAWN = 20_000;
const LABELLED = 60;
const MAX_LABELLED = 300;
const UNLABELLED_SIZE = 760;
/** Text wraps at the drawing's width, but no narrower than this. */
const TEXT_WIDTH = 470;

export function checkChartOptions(
  options: ChartOptions,
  caller: string,
  more: string[] = [],
): void {
  checkOptions(options, caller, ["title", "subtitle", ...more]);
  checkOptional(options.title, "The option title", "string");
  checkOptional(options.subtitle, "The option subtitle", "string");
}

export function checkPlotOptions(options: PlotOptions, caller: string, more: string[] = []): void {
  checkChartOptions(options, caller, ["layout", "labels", "legend", ...more]);
  checkOptional(options.labels, "The option labels", "boolean");
  checkOptional(options.legend, "The option legend", "boolean");
  if (options.layout !== undefined) {
    checkChoice(options.layout, "The option layout", ["tidy", "radial", "path"]);
  }
}

/** Refuses to draw more vertices than the limit. */
export function checkDrawable(order: number): void {
  if (order <= MAX_DRAWN) return;
  throw new OddcutError(
    `A figure holds at most ${grouped(MAX_DRAWN)} vertices, and this one would have ` +
      `${grouped(order)}. plotLoads(tree) works at any size.`,
  );
}

/** Whether a tree of this order is drawn with labels. */
export function isLabelled(order: number, { labels = order <= LABELLED }: PlotOptions): boolean {
  if (!labels || order <= MAX_LABELLED) return labels;
  throw new OddcutError(
    `Labels are placed for at most ${MAX_LABELLED} vertices, and this tree has ${grouped(order)}.`,
  );
}

/** The figure of a diagram, which is made only if the tree is small enough to draw. */
export function treeFigure(of: Tree, makeDiagram: () => Diagram, options: PlotOptions): Figure {
  checkDrawable(of.order);
  const diagram = makeDiagram(), { tree, title, subtitle, legend } = diagram;
  const labelled = isLabelled(tree.order, options);
  const drawing = draw(diagram, labelled ? "full" : "none", UNLABELLED_SIZE, options.layout);
  const entries = legend.filter(({ symbol }) => labelled || !symbol);
  return figureOf(drawing, entries, { title, subtitle }, options);
}

/** Puts the heading and the legend around a drawing. */
export function figureOf(
  body: Drawing,
  legend: LegendEntry[],
  words: Required<ChartOptions>,
  options: PlotOptions,
): Figure {
  const width = Math.max(body.width, TEXT_WIDTH);
  const drawing = options.legend === false ? body : withLegend(body, legend, width);
  const lines = heading(options.title ?? words.title, options.subtitle ?? words.subtitle, width);
  return new Figure(specOf(lines, layersOf(drawing), words), () => tikzPicture(drawing, lines));
}
