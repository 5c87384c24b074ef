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
  if (exponent < 2) return String(10 ** exponent);
  return withRaisedPowers(`10^${exponent}`);
}

/** With 10⁴² for 10^42. */
export function withRaisedPowers(text: string): string {
  const raise = (digit: string) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)];
  return text.replace(/\^(\d+)/g, (_, digits) => Array.from(digits, raise).join(""));
}

/** A log scale from `least` to past `most`, with its ticks as powers of ten. */
export function logScale(least: number, most: number): { scale: Spec; axis: Spec } {
  const decades = Math.min(308, Math.ceil(Math.log10(Math.max(most, 10))));
  const stride = Math.ceil(decades / 8);
  const values = Array.from({ length: decades / stride + 1 }, (_, i) => Number(`1e${i * stride}`));
  const labels = JSON.stringify(values.map((_, i) => powerOfTen(i * stride)));
  const labelExpr = `${labels}[round(log(datum.value) / LN10 / ${stride})]`;
  return {
    scale: { type: "log", domain: [least, Number(`1e${decades}`)], nice: false },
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

export function nothing(text: string): Spec {
  return {
    width: 360,
    height: 40,
    data: { values: [{}] },
    mark: { type: "text", text, fill: COLORS.muted, fontSize: 12 },
  };
}
