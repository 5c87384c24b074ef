// What Jupyter is sent for a value.

import { Buffer } from "node:buffer";
import { MAX_DRAWN } from "../plot/figures/graph_figure.ts";
import { type GalleryItem, graphOfItem } from "../plot/figures/items.ts";
import { type GalleryOptions, PANELS, plotGallery } from "../plot/figures/plot_gallery.ts";
import type { Figure } from "../plot/render/figure.ts";
import { renderPDF, screenPNG } from "../plot/render/print.ts";
import { inner } from "../support/inner.ts";
import { LazyList } from "../support/lazy_list.ts";
import { counted, grouped } from "../support/words.ts";
import type { Bundle } from "./kernels/jupyter.ts";
import { imageOf } from "./page.ts";
import { inspected } from "./summary.ts";
import type { View } from "./view.ts";

/** A value draws itself unasked up to this order, which keeps a notebook small. */
const MAX_INLINE = 1000;
/** A lazy list shows this many members, or as many as it finds in this time. */
const PREVIEW = 12;
const PREVIEW_MS = 2000;

/** A value's outputs: a table, a figure, or else only its text. */
export interface Outputs {
  text: string;
  table?: Bundle;
  figure?: Figure;
}

/** What JupyterLab draws, with tooltips and zoom. It takes Vega-Lite 5, and not 6. */
export function liveBundle(figure: Figure, text: string): Bundle {
  return { "application/vnd.vegalite.v5+json": figure.spec, "text/plain": text };
}

/**
 * The same with a PNG, for other viewers and for export. SVG would not do: JupyterLab hides it in a
 * notebook that it does not trust, and nbconvert needs Inkscape for it.
 */
export async function fullDisplay(
  figure: Figure,
  svg: string,
  text: string,
): Promise<{ data: Bundle; metadata: Bundle }> {
  const { png, width } = await screenPNG(svg);
  const data = { ...liveBundle(figure, text), "image/png": Buffer.from(png).toString("base64") };
  return { data, metadata: { "image/png": { width } } };
}

/**
 * All outputs in one bundle, for `Deno.jupyter.display`, which takes only one. Callers of those may count on
 * the SVG. With a PDF beside it, nbconvert needs no Inkscape.
 */
export async function singleBundle({ text, table, figure }: Outputs): Promise<Bundle> {
  if (!figure) return table ?? { "text/plain": text };
  const svg = await figure.toSVG();
  const data = table
    ? { ...table, "text/html": table["text/html"] + imageOf(svg, text) }
    : (await fullDisplay(figure, svg, text)).data;
  const pdf = Buffer.from(await renderPDF(svg)).toString("base64");
  return { ...data, "image/svg+xml": svg, "application/pdf": pdf };
}

export async function outputsOf<T>(value: T, view: View<T>): Promise<Outputs> {
  if (value instanceof LazyList) return outputsOfList(value);
  const text = view.summary(value);
  const { order = 0, size = 0 } = view.graph?.(value) ?? {};
  if (order > MAX_INLINE || size > 3 * MAX_INLINE) {
    const advice = order <= MAX_DRAWN
      ? `Call ${view.call} to draw it.`
      : `${view.call} draws up to ${grouped(MAX_DRAWN)}, and plotLoads(tree) works at any size.`;
    const limit = `${grouped(MAX_INLINE)} vertices or ${grouped(3 * MAX_INLINE)} edges`;
    return { text: `${text}\n\nNot drawn past ${limit}. ${advice}` };
  }
  const figure = view.figure?.(value);
  if (!view.page) return { text, figure };
  const table = (await view.page(value))[inner];
  return { text: `Figure: ${figure?.spec.description}`, table, figure };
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
  const note = `These are the first ${PANELS} of ${grouped(value.length)}.`;
  const subtitle = value.length > PANELS ? note : undefined;
  return galleryOf(value.slice(0, PANELS), { title, subtitle });
}

function outputsOfList(list: LazyList<unknown>): Outputs {
  const { first, isAll } = list[inner](PREVIEW, PREVIEW_MS);
  const count = counted(first.length, "member");
  let title = isAll ? `A lazy list of ${count}` : `The first ${count} of a lazy list`;
  if (!isAll && first.length === 0) title = "A lazy list whose first member takes a while to find";
  const figure = galleryOf(first, { title });
  return { figure, text: figure ? title : [title, ...first.map(inspected)].join("\n") };
}
