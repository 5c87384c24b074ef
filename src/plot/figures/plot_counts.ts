import { checkInteger, checkList, expected, isRecord } from "../../support/checks.ts";
import { readOptions } from "../../support/options.ts";
import { counted, roughly, shortNumber } from "../../support/words.ts";
import type { Figure } from "../render/figure.ts";
import { extent } from "../render/geometry.ts";
import { harmless, labelText } from "../render/text.ts";
import { COLORS } from "../render/theme.ts";
import { chartFigure, logScale, plotRoom, widest } from "./chart.ts";
import { CHART_OPTIONS, type ChartOptions } from "./graph_figure.ts";

/** One point of {@link plotCounts}. */
export interface CountRow {
  /** The order of the trees. */
  order: number;
  /** How many there are, below 10^308. It may also be a ratio. */
  count: number | bigint;
  /** The name of the curve, if there are several. */
  series?: string;
}

const WIDTH = 440;
const MAX_ROWS = 10_000;
const LINEAR_SPAN = 100;
const SHAPES = ["circle", "square", "triangle-up", "diamond", "cross", "triangle-down"];

function readRow(
  row: unknown,
  index: number,
): CountRow & { count: number; label: string; series: string } {
  const name = `row at index ${index}`;
  if (!isRecord(row)) throw expected(`The ${name}`, "an object { order, count }", row);
  const { order, count, series = "count" } = row;
  checkInteger(order, `The order of the ${name}`, 0);
  const isNumber = typeof count === "bigint" || typeof count === "number";
  if (!isNumber || !(count >= 0 && count < 1e308)) {
    throw expected(`The count of the ${name}`, "a number from 0 to below 10^308", count);
  }
  const label = Number.isInteger(Number(count))
    ? roughly(BigInt(count))
    : shortNumber(Number(count));
  if (typeof series !== "string") throw expected(`The series of the ${name}`, "a string", series);
  return { order, count: Number(count), label, series: harmless(labelText(series)) };
}

/**
 * Draws counts against order on a log scale, one curve for each series. The subtitle tells of
 * counts of 0, which a log scale cannot show. Ratios that span less than a factor of 100 get a linear scale.
 *
 * @example
 * ```ts
 * import { countObstructions, plotCounts } from "oddcut";
 *
 * plotCounts([2, 6, 10, 14].map((order) => ({ order, count: countObstructions(order, 0, 1) })));
 * ```
 */
export function plotCounts(rows: Iterable<CountRow>, options: ChartOptions = {}): Figure {
  options = readOptions("plotCounts", arguments, 1, CHART_OPTIONS);
  const all = Array.from(checkList(rows, "The rows of plotCounts", MAX_ROWS), readRow);
  const positive = all.filter(({ count }) => count > 0);
  const [least, most] = extent(positive.map(({ count }) => count));
  const areRatios = all.some(({ count }) => !Number.isInteger(count));
  const isLinear = areRatios && most < LINEAR_SPAN * least;
  const values = isLinear ? all : positive;
  const names = [...new Set(values.map(({ series }) => series))];
  const zeros = all.length - values.length;
  const subtitle = zeros > 0 ? `Not shown on the log scale: ${counted(zeros, "count")} of 0.` : "";
  const about = { title: areRatios ? "Ratios by order" : "Counts by order", subtitle };

  const columns = Math.max(1, Math.min(3, Math.floor(plotRoom(options) / (widest(names) + 22))));
  const legend = names.length > 1 ? { title: null, columns } : null;
  const bySeries = (range: string[]) => ({
    field: "series",
    type: "nominal",
    scale: { domain: names, range },
    legend,
  });
  const { blue, orange, green, purple, sky, ink } = COLORS;
  const colors = [blue, orange, green, purple, sky, ink];
  const tooltip = [{ field: "series" }, { field: "order" }, { field: "label", title: "count" }];
  const body = {
    width: WIDTH,
    height: 260,
    data: { values },
    encoding: {
      x: {
        field: "order",
        type: "quantitative",
        axis: { tickMinStep: 1, format: "d", grid: false },
      },
      y: {
        field: "count",
        type: "quantitative",
        title: areRatios ? "ratio" : "count",
        ...!isLinear && logScale(Math.min(1, 10 ** Math.floor(Math.log10(least))), most),
      },
    },
    layer: [
      { mark: { type: "line", strokeWidth: 1.5 }, encoding: { color: bySeries(colors) } },
      {
        mark: { type: "point", filled: true, opacity: 1, size: 45 },
        encoding: { color: bySeries(colors), shape: bySeries(SHAPES), tooltip },
      },
    ],
  };
  return chartFigure(body, about, options);
}
