// What the charts share.

import { grouped, shorten } from "../../support/words.ts";
import { Figure } from "../render/figure.ts";
import { extent } from "../render/geometry.ts";
import { heading, type Spec, specOf } from "../render/spec.ts";
import { harmless, labelText, textWidth } from "../render/text.ts";
import { COLORS } from "../render/theme.ts";
import { type ChartOptions, roomOf } from "./graph_figure.ts";

/** The axis and its labels take about this much of the width. */
const AXIS_WIDTH = 90;

/** The greatest width of the plotting area. */
export function plotRoom(options: ChartOptions): number {
  return roomOf(options) - AXIS_WIDTH;
}

/** Puts the heading on a chart, and fits it to the option `width`. */
export function chartFigure(
  body: Spec,
  words: { title: string; subtitle: string },
  options: ChartOptions,
): Figure {
  const textWidth = Math.min(Math.max(Number(body.width), 420), roomOf(options) - 10);
  const lines = heading(
    options.title ?? words.title,
    options.subtitle ?? words.subtitle,
    options.width ? roomOf(options) - 10 : textWidth,
  );
  const fitted = options.width &&
    { width: options.width, autosize: { type: "fit-x", contains: "padding" } };
  return new Figure(specOf(lines, { ...body, ...fitted }, words));
}

function powerOfTen(exponent: number): string {
  if (Math.abs(exponent) < 2) return String(10 ** exponent);
  return withRaisedPowers(`10^${exponent}`);
}

/** With 10⁴² for 10^42. */
export function withRaisedPowers(text: string): string {
  const raise = (digit: string) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻";
  return text.replace(/\^(-?\d+)/g, (_, digits) => Array.from(digits, raise).join(""));
}

/** A log scale from `least` to past `most`, with its ticks as powers of ten. */
export function logScale(least: number, most: number): { scale: Spec; axis: Spec } {
  const bottom = Math.ceil(Math.log10(least) - 1e-9);
  const top = Math.min(308, Math.max(Math.ceil(Math.log10(most)), bottom + 1));
  const stride = Math.ceil((top - bottom) / 8);
  const exponents = Array.from(
    { length: (top - bottom) / stride + 1 },
    (_, i) => bottom + i * stride,
  );
  const values = exponents.map((exponent) => Number(`1e${exponent}`));
  const labels = JSON.stringify(exponents.map(powerOfTen));
  const labelExpr = `${labels}[round((log(datum.value) / LN10 - ${bottom}) / ${stride})]`;
  return {
    scale: { type: "log", domain: [least, Number(`1e${top}`)], nice: false },
    axis: { values, labelExpr },
  };
}

/** Below this share of the tallest bar, a bar would vanish on a linear scale. */
const VANISHING = 1 / 1000;

/** The vertical channels of bars with these heights. They stand on a log scale if some would vanish. */
export function barHeights(
  field: string,
  heights: number[],
  mayBeLog: boolean,
): { y: Spec; base: Spec } {
  const [least, most] = extent(heights);
  if (!mayBeLog || least >= VANISHING * most) {
    const axis = {
      tickMinStep: 1,
      tickCount: Math.min(5, most),
      format: most < 1e12 ? ",d" : ".1e",
    };
    return {
      y: {
        field,
        title: field,
        type: "quantitative",
        scale: { domainMax: most * 1.12, nice: false },
        axis,
      },
      base: {},
    };
  }
  // Bars start a little below 1, so that a count of 1 shows.
  const foot = Math.min(0.5, most ** -0.02);
  const y = {
    field,
    title: `${field} (log scale)`,
    type: "quantitative",
    stack: null,
    ...logScale(foot, most ** 1.08),
  };
  return { y, base: { y2: { datum: foot } } };
}

export const BAR = { type: "bar", stroke: COLORS.ink, strokeWidth: 0.7 };
export const BAR_LABEL = { type: "text", dy: -7, fontSize: 11, fill: COLORS.ink };

/** The bars of a survey, in the order given. */
export function plotValues(bars: { name: string; count: number }[], title: string): Figure {
  const words = { title, subtitle: "" };
  const names = bars.map(({ name }) => harmless(labelText(shorten(name, 24))));
  if (bars.length === 0) return chartFigure(nothing("No values to show"), words, { title: "" });
  const values = bars.map(({ count }, row) => ({
    row,
    value: names[row],
    graphs: count,
    label: grouped(count),
  }));
  const widthOf = (texts: string[]) => extent(texts.map((text) => textWidth(text, "name")))[1] + 8;
  const each = Math.max(30, widthOf(values.map(({ label }) => label)));
  const width = Math.min(Math.max(bars.length * Math.max(each, widthOf(names)), 260), plotRoom({}));
  const { y, base } = barHeights("graphs", bars.map(({ count }) => count), true);
  // The axis lists the rows, since two values may look alike.
  const axis = {
    labelAngle: bars.length * widthOf(names) > width ? -50 : 0,
    labelOverlap: true,
    labelExpr: "names[datum.value]",
  };
  const layer = [
    {
      name: "bars",
      mark: { ...BAR, fill: COLORS.blue },
      encoding: { ...base, tooltip: [{ field: "value" }, { field: "label", title: "graphs" }] },
    },
    ...(bars.length * each <= width
      ? [{
        name: "counts",
        mark: BAR_LABEL,
        encoding: { text: { field: "label", type: "nominal" } },
      }]
      : []),
  ];
  const x = { field: "row", type: "ordinal", title: "value", axis };
  return chartFigure(
    {
      width: Math.ceil(width),
      height: 180,
      params: [{ name: "names", value: names }],
      data: { values },
      encoding: { x, y },
      layer,
    },
    words,
    { title: "" },
  );
}

/** About so many bars share the range of a histogram. */
const BINS = 20;

/** The counts of many numbers, in bins of one round width. Each bin holds its lower end. */
export function plotHistogram(
  rows: { value: number; count: number }[],
  title: string,
  note: string,
): Figure {
  const [least, most] = extent(rows.map(({ value }) => value));
  const rough = (most - least) / BINS || 1;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((factor) => factor * unit >= rough)!;
  const bins = Map.groupBy(rows, ({ value }) => Math.floor(value / step + 1e-9));
  const values = Array.from(bins, ([bin, own]) => ({
    from: Number((bin * step).toPrecision(12)),
    below: Number(((bin + 1) * step).toPrecision(12)),
    graphs: own.reduce((sum, { count }) => sum + count, 0),
  }));
  const { y, base } = barHeights("graphs", values.map(({ graphs }) => graphs), true);
  const encoding = {
    x: {
      field: "from",
      type: "quantitative",
      title: "value",
      bin: { binned: true },
      axis: { format: "~g" },
    },
    x2: { field: "below" },
    y,
    ...base,
    tooltip: [{ field: "from" }, { field: "below" }, { field: "graphs" }],
  };
  const body = {
    width: 480,
    height: 180,
    data: { values },
    mark: { ...BAR, fill: COLORS.blue },
    encoding,
  };
  return chartFigure(body, { title, subtitle: note }, { title: "" });
}

export function nothing(text: string): Spec {
  return {
    width: 360,
    height: 40,
    data: { values: [{}] },
    mark: { type: "text", text, fill: COLORS.muted, fontSize: 12 },
  };
}
