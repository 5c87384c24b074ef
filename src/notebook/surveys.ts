// How a survey shows and saves itself.

import { graphOfMember } from "../explore/survey/members.ts";
import { saveSurveysBy, Survey } from "../explore/survey/record.ts";
import { compareValues, encodeValue } from "../explore/survey/values.ts";
import { untested } from "../explore/survey/visit.ts";
import { plotValues } from "../plot/figures/chart.ts";
import { plotCountGrid } from "../plot/figures/count_grid.ts";
import { graphOfItem, thumbnail } from "../plot/figures/items.ts";
import type { Figure } from "../plot/render/figure.ts";
import { isPlainObject } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { counted, grouped, shorten } from "../support/words.ts";
import { install } from "./display.ts";
import { imageOf, tableAndChart, valueText } from "./findings.ts";
import type { Bundle } from "./kernel.ts";
import type { Page } from "./page.ts";
import { inspected } from "./summary.ts";
import { tablePage } from "./table.ts";
import { saveSheet, type Sheet } from "./table_files.ts";

/** A survey lists this many values, and draws the examples of this many, up to this order. */
const LISTED = 200;
const DRAWN = 30;
const THUMBNAIL_ORDER = 100;
/** The most values of each key in a grid. */
const GRID_SIDE = 60;

function captionOf(survey: Survey<unknown>): string {
  if (survey.complete) return `Survey of all ${counted(survey.tested, "graph")}`;
  return `Incomplete survey: it ${untested(survey[inner], survey.tested)}`;
}

/** The values alone. If all are objects, each key has a column. */
function valuesOf({ rows }: Survey<unknown>): Sheet {
  const values = rows.map(({ value }) => value);
  const keys = values.every(isPlainObject) ? [...new Set(values.flatMap(Object.keys))] : [];
  if (keys.length === 0) return { headings: ["value"], rows: values.map((value) => [value]) };
  const entries = values.map((value) => new Map(Object.entries(value as object)));
  return { headings: keys, rows: entries.map((own) => keys.map((key) => own.get(key))) };
}

function surveyPage(survey: Survey<unknown>, pictures: (string | undefined)[] = []): Page {
  const { rows } = survey;
  const values = valuesOf(survey);
  const note = rows.length > LISTED
    ? `These are the first ${LISTED} of ${grouped(rows.length)} values.`
    : "";
  const cells = rows.slice(0, LISTED).map(({ count, example }, row) => [
    ...values.rows[row].map(valueText),
    grouped(count),
    shorten(String(graphOfMember(example) ?? inspected(example)), 100),
  ]);
  const headings = [...values.headings, "graphs", "first example"];
  const pictureAt = (row: number, column: number) =>
    column === headings.length - 1 ? pictures[row] : undefined;
  return tablePage(headings, cells, captionOf(survey), note, pictureAt);
}

/** The different values of a column in order, and the place of each row's among them. */
function ranked(column: unknown[]): { names: string[]; places: number[] } {
  const keyOf = (value: unknown) => JSON.stringify(encodeValue(value));
  const distinct = [...new Map(column.map((value) => [keyOf(value), value]))].sort((x, y) =>
    compareValues(x[1], y[1])
  );
  const placeOf = new Map(distinct.map(([key], place) => [key, place]));
  return {
    names: distinct.map(([, value]) => valueText(value)),
    places: column.map((value) => placeOf.get(keyOf(value))!),
  };
}

function chartOf(survey: Survey<unknown>): Figure {
  const { headings, rows } = valuesOf(survey);
  const axes = headings.length === 2
    ? headings.map((title, k) => ({ title, ...ranked(rows.map((row) => row[k])) }))
    : [];
  if (axes.length === 2 && axes.every(({ names }) => names.length <= GRID_SIDE)) {
    const cells = survey.rows.map(({ count }, i) => ({
      row: axes[0].places[i],
      column: axes[1].places[i],
      count,
    }));
    return plotCountGrid(axes, cells, captionOf(survey));
  }
  const bars = survey.rows.slice(0, LISTED).map(({ count }, i) => ({
    name: rows[i].map(valueText).join(", "),
    count,
  }));
  return plotValues(bars, captionOf(survey));
}

async function displaySurvey(survey: Survey<unknown>): Promise<Bundle> {
  const pictures = survey.rows.slice(0, DRAWN).map(async ({ example }) => {
    const graph = graphOfItem(example);
    if (!graph || graph.order > THUMBNAIL_ORDER) return undefined;
    return imageOf(await thumbnail(graph).toSVG(), String(graph));
  });
  return await tableAndChart(surveyPage(survey, await Promise.all(pictures)), chartOf(survey));
}

function sheetOf(survey: Survey<unknown>): Sheet {
  if (!survey.complete) {
    const fact = `This survey ${untested(survey[inner], survey.tested)}.`;
    throw new OddcutError(
      `${fact} A table would pass for the whole. To keep the part, write table(survey.rows).save(...).`,
    );
  }
  const { headings, rows } = valuesOf(survey);
  return {
    headings: [...headings, "graphs", "first example"],
    rows: survey.rows.map((
      { count, example },
      i,
    ) => [...rows[i], count, graphOfMember(example) ?? example]),
  };
}

export function installSurveys(): void {
  install<Survey<unknown>>(Survey, (survey) => String(surveyPage(survey)), displaySurvey);
  saveSurveysBy((survey, path) => saveSheet(path, () => sheetOf(survey)));
}
