// What the charts share.

import { range } from "../../support/range.ts";
import { shorten } from "../../support/words.ts";
import { Figure } from "../render/figure.ts";
import { greatest } from "../render/geometry.ts";
import { heading, type Spec, specOf, type Titles } from "../render/spec.ts";
import { harmless, labelText, textWidth } from "../render/text.ts";
import { COLORS } from "../render/theme.ts";
import { type ChartOptions, roomOf } from "./graph_figure.ts";

/** The axis and its labels take about this much of the width. */
const AXIS_WIDTH = 90;

/** The greatest width of the plotting area. */
export function plotRoom(options: ChartOptions): number {
  return roomOf(options) - AXIS_WIDTH;
}

/** A user's text, as an axis can show it. */
export function axisLabel(text: string): string {
  return harmless(labelText(shorten(text, 24)));
}

/** The width of the widest of these texts, with a gap. */
export function widest(texts: string[]): number {
  return greatest(texts.map((text) => textWidth(text, "name"))) + 8;
}

/** The layer that writes the field `label` of each row. */
export function countLayer(dy: number): Spec {
  const mark = { type: "text", dy, fontSize: 11, fill: COLORS.ink };
  return { name: "counts", mark, encoding: { text: { field: "label", type: "nominal" } } };
}

/** Puts the heading on a chart, and fits it to the option `width`. */
export function chartFigure(body: Spec, words: Titles, options: ChartOptions): Figure {
  const { title = words.title, subtitle = words.subtitle, width } = options;
  const room = roomOf(options) - 10;
  const textWidth = width ? room : Math.min(Math.max(Number(body.width), 420), room);
  const fitted = width && { width, autosize: { type: "fit-x", contains: "padding" } };
  return new Figure(specOf(heading(title, subtitle, textWidth), { ...body, ...fitted }, words));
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
  const exponents = range(bottom, top + 1, stride);
  const values = exponents.map((exponent) => Number(`1e${exponent}`));
  const labels = JSON.stringify(exponents.map(powerOfTen));
  const labelExpr = `${labels}[round((log(datum.value) / LN10 - ${bottom}) / ${stride})]`;
  const scale = { type: "log", domain: [least, Number(`1e${top}`)], nice: false };
  return { scale, axis: { values, labelExpr } };
}
