// How a survey and a search for a counterexample show themselves.

import { Selection } from "../explore/find_all.ts";
import { Search } from "../explore/find_counterexample.ts";
import { graphOfMember } from "../explore/survey/members.ts";
import { Survey } from "../explore/survey/record.ts";
import { untested } from "../explore/survey/visit.ts";
import { plotValues } from "../plot/figures/chart.ts";
import { graphOfItem, plotItem, thumbnail } from "../plot/figures/items.ts";
import type { Figure } from "../plot/render/figure.ts";
import { inner } from "../support/inner.ts";
import { counted, grouped, shorten } from "../support/words.ts";
import { asGallery, bundleOf, drawn, install } from "./display.ts";
import type { Bundle } from "./kernel.ts";
import { escaped, type Page } from "./page.ts";
import { inspected } from "./summary.ts";
import { tablePage } from "./table.ts";

/** A survey lists this many values, and draws the examples of this many, up to this order. */
const LISTED = 200;
const DRAWN = 30;
const THUMBNAIL_ORDER = 100;

/** SVG as an image within HTML. */
function imageOf(svg: string, alt: string): string {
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

const valueText = (value: unknown) => shorten(inspected(value).replace(/\s+/g, " "), 80);

function captionOf(survey: Survey<unknown>): string {
  if (survey.complete) return `Survey of all ${counted(survey.tested, "graph")}`;
  return `Incomplete survey: it ${untested(survey[inner], survey.tested)}`;
}

function surveyPage(survey: Survey<unknown>, pictures: (string | undefined)[] = []): Page {
  const { rows } = survey;
  const note = rows.length > LISTED
    ? `These are the first ${LISTED} of ${grouped(rows.length)} values.`
    : "";
  const cells = rows.slice(0, LISTED).map((
    { value, count, example },
  ) => [
    valueText(value),
    grouped(count),
    shorten(String(graphOfMember(example) ?? inspected(example)), 100),
  ]);
  return tablePage(
    ["value", "graphs", "first example"],
    cells,
    captionOf(survey),
    note,
    (row, column) => column === 2 ? pictures[row] : undefined,
  );
}

async function displaySurvey(survey: Survey<unknown>): Promise<Bundle> {
  const pictures = survey.rows.slice(0, DRAWN).map(async ({ example }) => {
    const graph = graphOfItem(example);
    return graph && graph.order <= THUMBNAIL_ORDER
      ? imageOf(await thumbnail(graph).toSVG(), String(graph))
      : undefined;
  });
  const bars = survey.rows.slice(0, LISTED).map(({ value, count }) => ({
    name: valueText(value),
    count,
  }));
  return await tableAndChart(
    surveyPage(survey, await Promise.all(pictures)),
    plotValues(bars, captionOf(survey)),
  );
}

function searchSummary(search: Search<unknown>): string {
  return search.example === undefined ? `${search}.` : `${search}: ${inspected(search.example)}`;
}

function selectionSummary(selection: Selection<unknown>): string {
  const { examples } = selection;
  const more = examples.length > DRAWN ? ["…"] : [];
  return [`${selection}.`, ...examples.slice(0, DRAWN).map(valueText), ...more].join("\n");
}

function displaySelection(selection: Selection<unknown>): Bundle | Promise<Bundle> {
  const gallery = asGallery(selection.examples, String(selection));
  const text = selectionSummary(selection);
  return gallery ? bundleOf(gallery, text) : { "text/plain": text };
}

export function installFindings(): void {
  install<Selection<unknown>>(Selection, selectionSummary, displaySelection);
  install<Survey<unknown>>(Survey, (survey) => String(surveyPage(survey)), displaySurvey);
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
