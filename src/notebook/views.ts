// Installs the display methods of graphs, weightings and answers, for Jupyter and `console.log`.
// They are added from here so that the lower layers import no plots.

import { Answer } from "../classify/classify.ts";
import type { Result } from "../classify/result.ts";
import { Graph } from "../graph/graph.ts";
import { MAX_DRAWN } from "../plot/figures/graph_figure.ts";
import { type GalleryItem, graphOfItem } from "../plot/figures/items.ts";
import { type GalleryOptions, PANELS, plotGallery } from "../plot/figures/plot_gallery.ts";
import { plotGraph } from "../plot/figures/plot_graph.ts";
import { plotResult } from "../plot/figures/plot_result.ts";
import { plotSkeleton } from "../plot/figures/plot_skeleton.ts";
import { plotWeighting } from "../plot/figures/plot_weighting.ts";
import { Figure } from "../plot/render/figure.ts";
import { LeastK } from "../solve/least_k/least_k_answer.ts";
import { Solution } from "../solve/solution.ts";
import { Skeleton } from "../structure/skeleton.ts";
import { inner } from "../support/inner.ts";
import { LazyList } from "../support/lazy_list.ts";
import { counted, grouped, wrapped } from "../support/words.ts";
import { Tree } from "../tree/tree.ts";
import { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import type { Bundle } from "./kernels/jupyter.ts";
import {
  figureSummary,
  inspected,
  resultSummary,
  skeletonSummary,
  weightingSummary,
} from "./summary.ts";

/** A value draws itself unasked up to this order, which keeps a notebook small. */
const MAX_INLINE = 1000;
/** A lazy list shows this many members, or as many as it finds in this time. */
const PREVIEW = 12;
const PREVIEW_MS = 2000;

/** JupyterLab renders Vega-Lite 5 and not 6, and the other viewers need an image. */
export async function bundleOf(figure: Figure, text: string): Promise<Bundle> {
  return {
    "application/vnd.vegalite.v5+json": figure.spec,
    "image/svg+xml": await figure.toSVG(),
    "text/plain": text,
  };
}

function tooLarge(text: string, order: number, call: string): Bundle {
  const advice = order <= MAX_DRAWN
    ? `Call ${call} to draw it.`
    : `${call} draws up to ${grouped(MAX_DRAWN)}, and plotLoads(tree) works at any size.`;
  const limit = `${grouped(MAX_INLINE)} vertices or ${grouped(3 * MAX_INLINE)} edges`;
  return { "text/plain": `${text}\n\nNot drawn past ${limit}. ${advice}` };
}

export function install<T>(
  { prototype }: { prototype: T },
  summary: (value: T) => string,
  display?: (value: T) => Bundle | Promise<Bundle>,
): void {
  const define = (key: PropertyKey, method: (value: T) => unknown) =>
    Object.defineProperty(prototype, key, {
      configurable: true,
      writable: true,
      value(this: T) {
        return this === prototype ? undefined : method(this);
      },
    });
  define(Symbol.for("Deno.customInspect"), summary);
  define(Symbol.for("nodejs.util.inspect.custom"), summary);
  if (Object(prototype).toString === Object.prototype.toString) define("toString", summary);
  if (display) define(Symbol.for("Jupyter.display"), display);
}

/** The figure of a value, if its graph is small enough. `call` is what draws it anyway. */
export function drawn(
  { order, size }: Graph,
  text: string,
  plot: () => Figure,
  call: string,
): Bundle | Promise<Bundle> {
  return order > MAX_INLINE || size > 3 * MAX_INLINE
    ? tooLarge(text, order, call)
    : bundleOf(plot(), text);
}

function installDrawn<T extends GalleryItem | Answer>(
  kind: { prototype: T },
  summary: (value: T) => string,
  plot: (value: T) => Figure,
  call: string,
): void {
  install(
    kind,
    summary,
    (value) => drawn(graphOfItem(value)!, summary(value), () => plot(value), call),
  );
}

/** The gallery of these members, if all can be drawn and are small enough. */
function galleryOf(members: unknown[], options: GalleryOptions): Figure | undefined {
  const orders = members.map((member) => graphOfItem(member)?.order ?? Infinity);
  const fits = orders.every((order) => order <= MAX_INLINE) &&
    orders.reduce((x, y) => x + y, 0) <= 5 * MAX_INLINE;
  return members.length > 0 && fits ? plotGallery(members as GalleryItem[], options) : undefined;
}

/** An array of trees, results or the like as one figure. */
export function asGallery(value: unknown, title?: string): Figure | undefined {
  if (!Array.isArray(value) || !value.every(graphOfItem)) return undefined;
  const subtitle = value.length > PANELS
    ? `These are the first ${PANELS} of ${grouped(value.length)}.`
    : undefined;
  return galleryOf(value.slice(0, PANELS), { title, subtitle });
}

function displayList(list: LazyList<unknown>): Bundle | Promise<Bundle> {
  const { first, isAll } = list[inner](PREVIEW, PREVIEW_MS);
  const count = counted(first.length, "member");
  const title = isAll
    ? `A lazy list of ${count}`
    : first.length > 0
    ? `The first ${count} of a lazy list`
    : "A lazy list whose first member takes a while to find";
  const gallery = galleryOf(first, { title });
  return gallery
    ? bundleOf(gallery, title)
    : { "text/plain": [title, ...first.map((member) => inspected(member))].join("\n") };
}

/** The explanation without its first sentence, which the title repeats. */
function argumentOf({ explanation }: Answer): string {
  return explanation.replace(/^.*?edge-weighting\. /, "");
}

export function installDisplays(): void {
  install(Weight, String);
  install(Figure, figureSummary, (figure) => bundleOf(figure, figureSummary(figure)));
  installDrawn<Graph>(Graph, String, plotGraph, "plotGraph(graph)");
  installDrawn<Graph>(Tree, String, plotGraph, "plotTree(tree)");
  installDrawn<Weighting<Graph>>(
    Weighting,
    weightingSummary,
    plotWeighting,
    "plotWeighting(weighting)",
  );
  installDrawn(Skeleton, skeletonSummary, plotSkeleton, "plotSkeleton(tree)");
  installDrawn(
    Answer,
    resultSummary,
    (answer) => plotResult(answer as Result, { subtitle: argumentOf(answer) }),
    "plotResult(result)",
  );
  installDrawn(
    Solution,
    ({ explanation }) => wrapped(explanation),
    plotResult,
    "plotResult(answer)",
  );
  installDrawn(LeastK, ({ explanation }) => wrapped(explanation), plotResult, "plotResult(answer)");
  install<LazyList<unknown>>(
    LazyList,
    () => "A lazy list. Loop over it, or call toArray().",
    displayList,
  );
}
