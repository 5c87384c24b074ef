import { checkList, expected, isIterable } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { integer, readOptions } from "../../support/options.ts";
import { counted, shorten } from "../../support/words.ts";
import { Tree } from "../../tree/tree.ts";
import type { Detail, Diagram, LegendEntry } from "../layout/diagram.ts";
import { draw } from "../layout/fit.ts";
import { sharedLayout } from "../layout/tree_layouts.ts";
import { type Drawing, framed, noMarks, paste } from "../render/drawing.ts";
import { Figure } from "../render/figure.ts";
import { parseProse } from "../render/formula.ts";
import { greatest } from "../render/geometry.ts";
import { textWidth, wrap } from "../render/text.ts";
import { captionsOf } from "./captions.ts";
import {
  checkDrawable,
  detailFor,
  entriesAt,
  figureOf,
  frameOf,
  PLOT_OPTIONS,
  type PlotOptions,
  roomOf,
} from "./graph_figure.ts";
import { type Highlight, highlighted, listedHighlight } from "./highlight.ts";
import { diagramOfItem, type GalleryItem, graphOfItem, weightingOfItem } from "./items.ts";
import { placementOf } from "./placement.ts";
import { colouredWeights } from "./plot_weighting.ts";

/** Options of {@link plotGallery}. */
export interface GalleryOptions extends PlotOptions {
  /** One caption for each panel, in place of the default. */
  captions?: Iterable<string>;
  /** The number of panels in a row. By default, as many as fit the width. */
  columns?: number;
  /** The most panels to draw: by default 48, and at most 500. The subtitle tells of any more. */
  limit?: number;
}

/** The most panels that a gallery draws unless told otherwise. */
export const PANELS = 48;
const GUTTER = 14;
const CAPTION_LINE = 14;
/** Panels keep the numbers in their vertices up to this order, if the gallery then fits a screen. */
const VALUES_UP_TO = 22;
const SCREEN_HEIGHT = 780;

/**
 * Draws graphs, results, weightings or skeletons as small multiples with captions. It takes only as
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
  const table = {
    ...PLOT_OPTIONS,
    captions: "free",
    columns: integer(1),
    limit: integer(1, 500),
  } as const;
  options = readOptions("plotGallery", arguments, 1, table);
  if (!isIterable(items)) throw expected("The items of plotGallery", "an iterable", items);
  const { limit = PANELS } = options;
  const panels: unknown[] = [];
  let vertices = 0;
  let edges = 0;
  let more = false;
  for (const item of items) {
    more = panels.length === limit;
    if (more) break;
    const graph = graphOfItem(item);
    if (!graph) {
      const name = `The item at index ${panels.length} of the gallery`;
      throw expected(name, "a graph, a result, a weighting or a skeleton", item);
    }
    vertices += graph.order;
    edges += graph.size;
    checkDrawable(vertices, edges);
    panels.push(item);
  }
  const given = options.captions && checkList(options.captions, "The option captions", 1e6);
  const captions = given && Array.from(given) as string[];
  const own = { ...options, highlight: listedHighlight(options.highlight), captions };
  return Figure.remakable(() => galleryFigure(panels, more, own));
}

/** `highlights` has one for each panel, in place of the option. */
export function galleryFigure(
  panels: unknown[],
  more: boolean,
  options: GalleryOptions & { captions?: string[] },
  highlights: Highlight[] = [],
): Figure {
  const coloured = colouredWeights(
    panels.flatMap((item) => weightingOfItem(item)?.[inner].palette ?? []),
  );
  const maxDegree = greatest(panels.map((item) => graphOfItem(item)!.maxDegree()));
  const plain = panels.map((item) => diagramOfItem(item, { coloured, maxDegree }));
  const diagrams = plain.map((each, i) =>
    highlighted(each, highlights[i] ?? options.highlight ?? {})
  );
  const titles = diagrams.map(({ title }) => title);
  const { captions, shared: [order, verdict], note } = captionsOf(panels, titles);
  const given = options.captions;
  for (let i = 0; given && i < panels.length; i++) {
    const text = given[i];
    if (typeof text !== "string") throw expected(`The caption at index ${i}`, "a string", text);
    captions[i] = shorten(text.trimEnd(), 300).split(/\r?\n/);
  }
  const { detail, drawing } = arrange(diagrams, captions, options);
  const legend = new Map<string, LegendEntry>();
  for (const entry of entriesAt(diagrams.flatMap((diagram) => diagram.legend), detail)) {
    legend.set(`${entry.text} ${entry.line}`, entry);
  }
  const noun = diagrams.every(({ graph }) => graph.isTree()) ? "tree" : "graph";
  const ofEach = verdict && `Each: ${verdict[0].toLowerCase()}${verdict.slice(1)}.`;
  const ofRest = more && `These are the first ${panels.length}. The option limit draws more.`;
  const words = {
    title: `A gallery of ${counted(panels.length, noun)}${order && ` of ${order}`}`,
    subtitle: [ofEach, ofRest, !given && note].filter(Boolean).join(" "),
  };
  return figureOf(drawing, [...legend.values()], words, options);
}

/** Chooses the detail and the size of the panels. */
function arrange(
  diagrams: Diagram[],
  captions: string[][],
  options: GalleryOptions,
): { detail: Detail; drawing: Drawing } {
  const order = greatest(diagrams.map(({ graph }) => graph.order), 1);
  const room = roomOf(options);
  const count = diagrams.length;
  const words = captions.flat().flatMap((line) => wrap(line, "caption", 0));
  const word = greatest(words.map((text) => textWidth(text, "caption")));
  const trees = diagrams.flatMap(({ graph }) => graph instanceof Tree ? [graph[inner]] : []);
  const shared = trees.length > 1 ? sharedLayout(trees) : undefined;
  const at = (detail: Detail, wanted: number) => {
    const fitting = Math.floor((room + GUTTER - 6) / (Math.max(wanted, word) + GUTTER));
    const columns = options.columns ?? Math.max(1, Math.min(count, fitting));
    const width = Math.max((room - 6 - GUTTER * (columns - 1)) / columns, 40);
    const height = Math.min(0.75 * width, 300) + (order > 30 ? 40 : 0);
    const common = frameOf(detail, options);
    const frame = { ...common, width, height, layout: shared, isUniform: shared !== undefined };
    const drawings = diagrams.map((diagram, i) =>
      draw(diagram, { ...frame, ...placementOf(diagram.graph, options), prefix: `g${i + 1}-` })
    );
    const isMath = options.captions && options.math;
    return { detail, drawing: inGrid(drawings, captions, columns, width, isMath) };
  };
  if (options.labels) return at(detailFor(order, options), options.labels === true ? 360 : 240);
  const hasValues = diagrams.some(({ graph, vertex }) =>
    graph.order > 0 && vertex(graph.vertices()[0]).value
  );
  const isSmall = order <= VALUES_UP_TO && count <= 24;
  if (options.labels === undefined && hasValues && isSmall) {
    for (const wanted of order <= 8 ? [170, 240, 360] : [240, 360]) {
      const found = at("values", wanted);
      if (found.drawing.width <= room && (count <= 6 || found.drawing.height <= SCREEN_HEIGHT)) {
        return found;
      }
    }
  }
  return at("none", order > 30 || count <= 6 ? 240 : count <= 16 ? 170 : 135);
}

/** A cell is as wide as its panels need, up to `most`. */
function inGrid(
  drawings: Drawing[],
  captions: string[][],
  columns: number,
  most: number,
  isMath = false,
): Drawing {
  const marks = noMarks();
  if (drawings.length === 0) {
    marks.texts.push({ x: 0, y: 0, text: "There is none.", style: "caption", role: "caption" });
  }
  const cell = greatest(drawings.map(({ width }) => width), Math.min(most, 190));
  let top = 0;
  for (let first = 0; first < drawings.length; first += columns) {
    const row = drawings.slice(first, first + columns);
    const height = greatest(row.map((drawing) => drawing.height));
    let lines = 0;
    row.forEach((drawing, column) => {
      const x = column * (cell + GUTTER);
      paste(marks, drawing, x - drawing.width / 2, top + (height - drawing.height) / 2);
      const texts = captions[first + column].flatMap((text) => wrap(text, "caption", cell));
      for (const [line, text] of texts.entries()) {
        const y = top + height + (line + 0.7) * CAPTION_LINE;
        const formula = isMath ? parseProse(text) : undefined;
        marks.texts.push({ x, y, text, formula, style: "caption", role: "caption" });
      }
      lines = Math.max(lines, texts.length);
    });
    top += height + lines * CAPTION_LINE + GUTTER + 2;
  }
  return framed(marks);
}
