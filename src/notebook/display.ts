// What Jupyter is sent for a value.

import { MAX_DRAWN } from "../plot/figures/graph_figure.ts";
import { type GalleryItem, graphOfItem } from "../plot/figures/items.ts";
import { type GalleryOptions, PANELS, plotGallery } from "../plot/figures/plot_gallery.ts";
import type { Figure } from "../plot/render/figure.ts";
import { inner } from "../support/inner.ts";
import type { LazyList } from "../support/lazy_list.ts";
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

/** JupyterLab renders Vega-Lite 5 and not 6, and the other viewers need an image. */
async function bundleOf(figure: Figure | undefined, text: string): Promise<Bundle> {
  if (!figure) return { "text/plain": text };
  return {
    "application/vnd.vegalite.v5+json": figure.spec,
    "image/svg+xml": await figure.toSVG(),
    "text/plain": text,
  };
}

export async function display<T>(value: T, view: View<T>): Promise<Bundle> {
  const text = view.summary(value);
  const { order = 0, size = 0 } = view.graph?.(value) ?? {};
  if (order > MAX_INLINE || size > 3 * MAX_INLINE) {
    const advice = order <= MAX_DRAWN
      ? `Call ${view.call} to draw it.`
      : `${view.call} draws up to ${grouped(MAX_DRAWN)}, and plotLoads(tree) works at any size.`;
    const limit = `${grouped(MAX_INLINE)} vertices or ${grouped(3 * MAX_INLINE)} edges`;
    return { "text/plain": `${text}\n\nNot drawn past ${limit}. ${advice}` };
  }
  const figure = view.figure?.(value);
  if (!view.page || !figure) return await bundleOf(figure, text);
  const page = (await view.page(value))[inner];
  const svg = await figure.toSVG();
  return {
    ...page,
    "text/html": page["text/html"] + imageOf(svg, String(figure.spec.description)),
    "image/svg+xml": svg,
  };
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
  return galleryOf(value.slice(0, PANELS), {
    title,
    subtitle: value.length > PANELS ? note : undefined,
  });
}

export function displayList(list: LazyList<unknown>): Promise<Bundle> {
  const { first, isAll } = list[inner](PREVIEW, PREVIEW_MS);
  const count = counted(first.length, "member");
  let title = isAll ? `A lazy list of ${count}` : `The first ${count} of a lazy list`;
  if (!isAll && first.length === 0) title = "A lazy list whose first member takes a while to find";
  const gallery = galleryOf(first, { title });
  return bundleOf(gallery, gallery ? title : [title, ...first.map(inspected)].join("\n"));
}
