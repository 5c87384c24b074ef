// How the outcomes of searches show themselves.

import { saveSelectionsBy, Selection } from "../explore/survey/find_all.ts";
import { Search } from "../explore/survey/find_counterexample.ts";
import { graphOfItem, plotItem } from "../plot/figures/items.ts";
import type { Figure } from "../plot/render/figure.ts";
import { inner } from "../support/inner.ts";
import { shorten } from "../support/words.ts";
import { asGallery, bundleOf, drawn, install } from "./views.ts";
import type { Bundle } from "./kernels/jupyter.ts";
import { escaped, type Page } from "./page.ts";
import { saveSelection } from "./selection_files.ts";
import { inspected } from "./summary.ts";

/** As text, a selection lists this many examples. */
const LISTED = 30;

/** SVG as an image within HTML. */
export function imageOf(svg: string, alt: string): string {
  const bytes = new TextEncoder().encode(svg);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `<img alt="${escaped(alt)}" src="data:image/svg+xml;base64,${base64}">`;
}

/** A table above its chart, as one output. A viewer with no HTML gets the chart. */
export async function tableAndChart(page: Page, chart: Figure): Promise<Bundle> {
  const { "text/html": html, "text/plain": text } = page[inner];
  const svg = await chart.toSVG();
  return {
    "text/html": html + imageOf(svg, String(chart.spec.description)),
    "image/svg+xml": svg,
    "text/plain": text,
  };
}

export function valueText(value: unknown): string {
  return shorten(inspected(value).replace(/\s+/g, " "), 80);
}

function searchSummary(search: Search<unknown>): string {
  return search.example === undefined ? `${search}.` : `${search}: ${inspected(search.example)}`;
}

function selectionSummary(selection: Selection<unknown>): string {
  const { examples } = selection;
  const more = examples.length > LISTED ? ["…"] : [];
  return [`${selection}.`, ...examples.slice(0, LISTED).map(valueText), ...more].join("\n");
}

function displaySelection(selection: Selection<unknown>): Bundle | Promise<Bundle> {
  const gallery = asGallery(selection.examples, String(selection));
  const text = selectionSummary(selection);
  return gallery ? bundleOf(gallery, text) : { "text/plain": text };
}

export function installFindings(): void {
  install<Selection<unknown>>(Selection, selectionSummary, displaySelection);
  saveSelectionsBy(saveSelection);

  install<Search<unknown>>(Search, searchSummary, (search) => {
    const graph = graphOfItem(search.example);
    const text = searchSummary(search);
    return graph
      ? drawn(
        graph,
        text,
        () => plotItem(search.example, { title: String(search) }),
        "plotGraph(search.example)",
      )
      : { "text/plain": text };
  });
}
