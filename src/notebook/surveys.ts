// The view of a survey: its table and its chart.

import { graphOfMember } from "../explore/survey/members.ts";
import type { Survey, SurveyRow } from "../explore/survey/record.ts";
import { untested } from "../explore/survey/reports.ts";
import { compareValues, textOfValue } from "../explore/survey/values.ts";
import { plotHistogram, plotValues } from "../plot/figures/bars.ts";
import { plotCountGrid } from "../plot/figures/count_grid.ts";
import { graphOfItem, thumbnail } from "../plot/figures/items.ts";
import type { Figure } from "../plot/render/figure.ts";
import { isPlainObject } from "../support/checks.ts";
import { inner } from "../support/inner.ts";
import { counted, grouped, shorten, shortNumber } from "../support/words.ts";
import { imageOf, type Page } from "./page.ts";
import { isNumber, type Sheet } from "./sheets.ts";
import { inspected, valueText } from "./summary.ts";
import { tablePage } from "./table.ts";
import type { View } from "./view.ts";

/** A survey lists this many values, and draws the examples of this many, up to this order. */
const LISTED = 200;
const DRAWN = 30;
const THUMBNAIL_ORDER = 100;
/** The most values of each key in a grid. */
const GRID_SIDE = 60;

/** More numbers than this are drawn as a histogram. */
const MOST_BARS = 30;

const LAST_HEADINGS = ["graphs", "first example"];

function captionOf(survey: Survey<unknown>): string {
  if (survey.complete) return `Survey of all ${counted(survey.tested, "graph")}`;
  return `Incomplete survey: it ${untested(survey[inner].ending, survey.tested)}`;
}

/** A survey as its table lists it. */
interface Listing {
  caption: string;
  /** Of the values' columns. */
  headings: string[];
  /** Sorted by these columns. */
  rows: (SurveyRow<unknown, unknown> & { entries: unknown[] })[];
}

/** If all values are objects, each key has a column. */
function listingOf(survey: Survey<unknown>): Listing {
  const keys = survey[inner].keys();
  const hasColumns = keys.length > 0 && survey.rows.every(({ value }) => isPlainObject(value));
  const entriesOf = (value: unknown): unknown[] => {
    if (!hasColumns) return [value];
    const own = new Map(Object.entries(value as object));
    return keys.map((key) => own.get(key));
  };
  const rows = survey.rows.map((row) => ({ ...row, entries: entriesOf(row.value) }));
  rows.sort((x, y) => compareValues(x.entries, y.entries));
  return { caption: captionOf(survey), headings: hasColumns ? keys : ["value"], rows };
}

function surveyPage(
  { caption, headings, rows }: Listing,
  pictures: (string | undefined)[] = [],
): Page {
  const cut = `These are the first ${LISTED} of ${grouped(rows.length)} values.`;
  const note = rows.length > LISTED ? cut : "";
  const cells = rows.slice(0, LISTED).map(({ entries, count, example }) => [
    ...entries.map(valueText),
    grouped(count),
    shorten(String(graphOfMember(example) ?? inspected(example)), 100),
  ]);
  const columns = [...headings, ...LAST_HEADINGS];
  const pictureAt = (row: number, column: number) =>
    column === columns.length - 1 ? pictures[row] : undefined;
  return tablePage(columns, cells, { caption, note, pictureAt });
}

/** A chart rounds the numbers in a value. The table beside it has them in full. */
function axisText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(axisText).join(", ")}]`;
  return typeof value === "number" ? shortNumber(value) : valueText(value);
}

/** The different values of a column in order, and the place of each row's among them. */
function ranked(column: unknown[]): { names: string[]; places: number[] } {
  const byText = new Map(column.map((value) => [textOfValue(value), value]));
  const distinct = [...byText].sort(([, x], [, y]) => compareValues(x, y));
  const placeOf = new Map(distinct.map(([text], place) => [text, place]));
  const places = column.map((value) => placeOf.get(textOfValue(value))!);
  return { names: distinct.map(([, value]) => axisText(value)), places };
}

function chartOf({ caption, headings, rows }: Listing): Figure {
  const axisOf = (title: string, k: number) => ({
    title,
    ...ranked(rows.map((row) => row.entries[k])),
  });
  const axes = headings.length === 2 ? headings.map(axisOf) : [];
  if (axes.length === 2 && axes.every(({ names }) => names.length <= GRID_SIDE)) {
    const [ofRows, ofColumns] = axes.map(({ places }) => places);
    const cells = rows.map(({ count }, i) => ({ row: ofRows[i], column: ofColumns[i], count }));
    return plotCountGrid(axes, cells, caption);
  }
  const { finite = [], others = [] } = Object.groupBy(rows, ({ entries: [value, ...more] }) => {
    return more.length === 0 && isNumber(value) && isFinite(Number(value)) ? "finite" : "others";
  });
  if (finite.length > MOST_BARS) {
    const left = others.reduce((sum, { count }) => sum + count, 0);
    const note = `Not shown: ${counted(left, "graph")} whose value is no finite number.`;
    const numbers = finite.map(({ entries, count }) => ({ value: Number(entries[0]), count }));
    return plotHistogram(numbers, caption, left > 0 ? note : "");
  }
  const nameOf = (entries: unknown[]) => entries.map(axisText).join(", ");
  const bars = rows.map(({ entries, count }) => ({ name: nameOf(entries), count }));
  return plotValues(bars.slice(0, LISTED), caption);
}

async function illustratedPage(survey: Survey<unknown>): Promise<Page> {
  const listing = listingOf(survey);
  const pictures = listing.rows.slice(0, DRAWN).map(async ({ example }) => {
    const graph = graphOfItem(example);
    if (!graph || graph.order > THUMBNAIL_ORDER) return undefined;
    return imageOf(await thumbnail(graph).toSVG(), String(graph));
  });
  return surveyPage(listing, await Promise.all(pictures));
}

function sheetOf(survey: Survey<unknown>): Sheet {
  const { headings, rows } = listingOf(survey);
  const cells = rows.map(({ entries, count, example }) => {
    return [...entries, count, graphOfMember(example) ?? example];
  });
  return { headings: [...headings, ...LAST_HEADINGS], rows: cells };
}

export const SURVEY_VIEW: View<Survey<unknown>> = {
  summary: (survey) => String(surveyPage(listingOf(survey))),
  page: illustratedPage,
  figure: (survey) => chartOf(listingOf(survey)),
  sheet: sheetOf,
  incomplete: (survey) => !survey.complete && captionOf(survey),
};
