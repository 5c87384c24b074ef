// The pictures of the results that are plain data.

import { type Census, describeCensus } from "../explore/census/record.ts";
import { plotComponents } from "../plot/figures/plot_components.ts";
import { graphOfItem } from "../plot/figures/plot_gallery.ts";
import { plotLoads } from "../plot/figures/plot_loads.ts";
import type { Figure } from "../plot/render/figure.ts";
import { inner } from "../support/inner.ts";
import type { Look } from "../support/looks.ts";
import { grouped } from "../support/words.ts";
import type { Tree } from "../tree/tree.ts";
import type { Weighting } from "../weights/weighting.ts";
import { drawn } from "./display.ts";
import type { Bundle } from "./kernel.ts";
import { escaped, type Page } from "./page.ts";
import { inspected } from "./summary.ts";
import { tablePage } from "./table.ts";

/** A table above its chart. The chart is an image within the HTML, so that both are one output. */
async function tableAndChart(page: Page, chart: Figure): Promise<Bundle> {
  const { "text/html": html, "text/plain": text } = page[inner];
  const source = `data:image/svg+xml;base64,${
    btoa(
      Array.from(new TextEncoder().encode(await chart.toSVG()), (byte) => String.fromCharCode(byte))
        .join(""),
    )
  }`;
  return {
    "text/html": `${html}<img alt="${escaped(String(chart.spec.description))}" src="${source}">`,
    "text/plain": text,
  };
}

function displayCensus(census: Census): Promise<Bundle> {
  const rows = [...Object.entries(census.reasons), ["all", census.trees] as const].map((
    [reason, count],
  ) => [reason, grouped(count)]);
  const caption = `${census.complete ? "Census" : "Incomplete census"} of ${
    describeCensus(census)
  }`;
  return tableAndChart(tablePage(["reason", "trees"], rows, caption), plotLoads(census));
}

export function displayLook(look: Look, value: object, source: unknown): Bundle | Promise<Bundle> {
  if (look === "census") return displayCensus(value as Census);
  const subject = source as Tree | Weighting,
    call = `plotComponents(${look === "conflict" ? "weighting" : "tree"})`;
  return drawn(graphOfItem(subject)!, inspected(value), () => plotComponents(subject), call);
}
