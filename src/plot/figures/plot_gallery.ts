import { Answer } from "../../solve/classify.ts";
import type { Result } from "../../solve/result.ts";
import { Skeleton } from "../../structure/skeleton.ts";
import { checkInteger, checkList, expected, isIterable } from "../../support/checks.ts";
import { counted, shorten, vertexCount } from "../../support/words.ts";
import { Tree } from "../../tree/tree.ts";
import { Weighting } from "../../weights/weighting.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import { type Detail, draw } from "../layout/draw.ts";
import { type Drawing, framed, noMarks, paste } from "../render/drawing.ts";
import type { Figure } from "../render/figure.ts";
import { extent } from "../render/geometry.ts";
import { textWidth, wrap } from "../render/text.ts";
import { resultDiagram } from "./plot_result.ts";
import { skeletonDiagram } from "./plot_skeleton.ts";
import { treeDiagram } from "./plot_tree.ts";
import { weightingDiagram } from "./plot_weighting.ts";
import {
  checkDrawable,
  checkPlotOptions,
  figureOf,
  isLabelled,
  type PlotOptions,
} from "./tree_figure.ts";

/** What a gallery can show. */
export type GalleryItem = Tree | Result | Weighting | Skeleton;

/** Options of {@link plotGallery}. */
export interface GalleryOptions extends PlotOptions {
  /** One caption for each panel, in place of the default. */
  captions?: Iterable<string>;
  /** The number of panels in a row. By default, as many as fit in 900 pixels. */
  columns?: number;
  /** The most panels to draw: by default 48, and at most 500. The subtitle tells of any more. */
  limit?: number;
}

const PAGE_WIDTH = 900;
const PANEL_SIZE = 270;
const GUTTER = 26;
const CAPTION_LINE = 14;
/** Panels keep the numbers in their vertices up to this order. */
const VALUES_UP_TO = 22;

/** The graph that an item shows, or undefined if it is no item of a gallery. */
export function graphOfItem(item: unknown): Tree | undefined {
  const source = item instanceof Answer || item instanceof Weighting || item instanceof Skeleton
    ? item.tree
    : item;
  return source instanceof Tree ? source : undefined;
}

function diagramOf(item: unknown, index: number): { diagram: Diagram; caption: string } {
  const source = graphOfItem(item);
  if (!source) {
    const wanted = "a tree, a result, a weighting or a skeleton";
    throw expected(`The item at index ${index} of the gallery`, wanted, item);
  }
  checkDrawable(source.order);
  if (item instanceof Answer || item instanceof Weighting) {
    const diagram = item instanceof Answer ? resultDiagram(item) : weightingDiagram(item);
    return { diagram, caption: `(${index + 1}) ${diagram.title}` };
  }
  const diagram = item instanceof Skeleton ? skeletonDiagram(item) : treeDiagram(source);
  return { diagram, caption: `(${index + 1}) ${vertexCount(source.order)}` };
}

/**
 * Draws trees, results, weightings or skeletons as small multiples with captions. It takes only as
 * many items as it shows, so the iterable may be lazy and long.
 *
 * @example
 * ```ts
 * import { classify, path, plotGallery } from "oddcut";
 *
 * plotGallery([4, 5, 6].map((n) => classify(path(n), 0, 1)));
 * ```
 */
export function plotGallery(items: Iterable<GalleryItem>, options: GalleryOptions = {}): Figure {
  checkPlotOptions(options, "plotGallery", ["captions", "columns", "limit"]);
  if (!isIterable(items)) throw expected("The items of plotGallery", "an iterable", items);
  const { limit = 48, columns } = options;
  checkInteger(limit, "The option limit", 1, 500);
  if (columns !== undefined) checkInteger(columns, "The option columns", 1);
  const panels: ReturnType<typeof diagramOf>[] = [];
  let vertices = 0, more = false;
  for (const item of items) {
    if ((more = panels.length === limit)) break;
    panels.push(diagramOf(item, panels.length));
    checkDrawable(vertices += panels.at(-1)!.diagram.tree.order);
  }
  const given = options.captions && checkList(options.captions, "The option captions", 1e6);
  const captions = panels.map(({ caption }, i) => {
    const text = given ? given[i] : caption;
    if (typeof text !== "string") throw expected(`The caption at index ${i}`, "a string", text);
    return shorten(text, 300);
  });
  const [, order] = extent(panels.map(({ diagram }) => diagram.tree.order));
  const small = options.labels === undefined && order <= VALUES_UP_TO ? "values" : "none";
  const detail: Detail = options.labels && isLabelled(order, options) ? "full" : small;
  const drawings = panels.map(({ diagram }) => draw(diagram, detail, PANEL_SIZE, options.layout));
  const legend = new Map<string, LegendEntry>();
  for (const entry of panels.flatMap(({ diagram }) => diagram.legend)) {
    if (detail !== "none" || !entry.symbol) legend.set(`${entry.text} ${entry.line}`, entry);
  }
  const words = {
    title: `A gallery of ${counted(panels.length, "tree")}`,
    subtitle: more ? `These are the first ${limit}. The option limit draws more.` : "",
  };
  return figureOf(inGrid(drawings, captions, columns), [...legend.values()], words, options);
}

function inGrid(drawings: Drawing[], captions: string[], chosenColumns?: number): Drawing {
  const marks = noMarks();
  if (drawings.length === 0) {
    marks.texts.push({ x: 0, y: 0, text: "There is none.", style: "caption", role: "caption" });
  }
  const widths = drawings.map(({ width }) => width);
  const words = captions.flatMap((caption) => caption.split(" "));
  const [, cell] = extent([130, ...widths, ...words.map((word) => textWidth(word, "caption"))]);
  const columns = chosenColumns ?? Math.max(1, Math.floor((PAGE_WIDTH + GUTTER) / (cell + GUTTER)));
  for (let first = 0, top = 0; first < drawings.length; first += columns) {
    const row = drawings.slice(first, first + columns);
    const [, height] = extent(row.map((drawing) => drawing.height));
    let lines = 0;
    row.forEach((drawing, column) => {
      const x = column * (cell + GUTTER);
      paste(marks, drawing, x - drawing.width / 2, top + (height - drawing.height) / 2);
      wrap(captions[first + column], "caption", cell).forEach((text, line) => {
        const y = top + height + (line + 0.8) * CAPTION_LINE;
        marks.texts.push({ x, y, text, style: "caption", role: "caption" });
        lines = Math.max(lines, line + 1);
      });
    });
    top += height + lines * CAPTION_LINE + GUTTER;
  }
  return framed(marks);
}
