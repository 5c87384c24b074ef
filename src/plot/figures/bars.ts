// Bar charts: of a survey's values, and of loads.

import { grouped } from "../../support/words.ts";
import type { Figure } from "../render/figure.ts";
import { extent } from "../render/geometry.ts";
import type { Spec } from "../render/spec.ts";
import { COLORS } from "../render/theme.ts";
import { axisLabel, chartFigure, countLayer, logScale, plotRoom, widest } from "./chart.ts";

/** Below this share of the tallest bar, a bar would vanish on a linear scale. */
const VANISHING = 1 / 1000;
/** About so many bars share the range of a histogram. */
const BINS = 20;

/** A bar, or a part of one. Its other fields place it on the horizontal axis. */
export type Bar = Record<string, unknown> & { count: number; label: string };

interface BarChart {
  /** What is counted. It names the field of the counts in the spec. */
  noun: string;
  bars: Bar[];
  /** The whole bars, if those are stacked from parts. */
  totals?: Bar[];
  /** The channels that place and fill a bar, and the fields of its tooltip. */
  across: Spec;
  fill?: Spec;
  tips: string[];
  width: number;
  hasRoomForCounts?: boolean;
}

/** The vertical channel, and the foot of the bars. They stand on a log scale if some would vanish. */
function heights({ noun, bars, totals }: BarChart): { y: Spec; y2?: Spec } {
  const [least, most] = extent((totals ?? bars).map(({ count }) => count));
  const channel = { field: noun, type: "quantitative" };
  if (totals || least >= VANISHING * most) {
    const format = most < 1e12 ? ",d" : ".1e";
    const axis = { tickMinStep: 1, tickCount: Math.min(5, most), format };
    return { y: { ...channel, title: noun, scale: { domainMax: most * 1.12, nice: false }, axis } };
  }
  // Bars start a little below 1, so that a count of 1 shows.
  const foot = Math.min(0.5, most ** -0.02);
  const logarithmic = logScale(foot, most ** 1.08);
  const y = { ...channel, title: `${noun} (log scale)`, stack: null, ...logarithmic };
  return { y, y2: { datum: foot } };
}

export function barChart(chart: BarChart): Spec {
  const { noun, bars, totals = bars, across, fill = { value: COLORS.blue }, tips, width } = chart;
  if (bars.length === 0) {
    const mark = { type: "text", text: `No ${noun} to show`, fill: COLORS.muted, fontSize: 12 };
    return { width: 360, height: 40, data: { values: [{}] }, mark };
  }
  const { y, ...foot } = heights(chart);
  const dataOf = (rows: Bar[]) => ({
    values: rows.map(({ count, ...rest }) => ({ ...rest, [noun]: count })),
  });
  const tooltip = [...tips.map((field) => ({ field })), { field: "label", title: noun }];
  const mark = { type: "bar", stroke: COLORS.ink, strokeWidth: 0.7 };
  const layer: Spec[] = [{ name: "bars", mark, encoding: { fill, ...foot, tooltip } }];
  if (chart.hasRoomForCounts) layer.push({ ...countLayer(-7), data: dataOf(totals) });
  return {
    width: Math.ceil(width),
    height: 200,
    data: dataOf(bars),
    encoding: { ...across, y },
    layer,
  };
}

/** The bars of a survey, in the order given. */
export function plotValues(rows: { name: string; count: number }[], title: string): Figure {
  const names = rows.map(({ name }) => axisLabel(name));
  const bars = rows.map(({ count }, row) => ({
    row,
    value: names[row],
    count,
    label: grouped(count),
  }));
  const forCounts = bars.length * Math.max(30, widest(bars.map(({ label }) => label)));
  const forNames = bars.length * widest(names);
  const width = Math.min(Math.max(forCounts, forNames, 260), plotRoom({}));
  // The axis lists the rows, since two values may look alike.
  const labelAngle = forNames > width ? -50 : 0;
  const axis = { labelAngle, labelOverlap: true, labelExpr: "names[datum.value]" };
  const across = { x: { field: "row", type: "ordinal", title: "value", axis } };
  const hasRoomForCounts = forCounts <= width;
  const body = barChart({ noun: "graphs", bars, across, tips: ["value"], width, hasRoomForCounts });
  const params = [{ name: "names", value: names }];
  return chartFigure({ ...body, params }, { title, subtitle: "" }, { title: "" });
}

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
  const startOf = (bin: number) => Number((bin * step).toPrecision(12));
  const bins = Map.groupBy(rows, ({ value }) => Math.floor(value / step + 1e-9));
  const bars = Array.from(bins, ([bin, own]) => {
    const count = own.reduce((sum, row) => sum + row.count, 0);
    return { from: startOf(bin), below: startOf(bin + 1), count, label: grouped(count) };
  });
  const axis = { format: "~g" };
  const x = { field: "from", type: "quantitative", title: "value", bin: { binned: true }, axis };
  const across = { x, x2: { field: "below" } };
  const tips = ["from", "below"];
  const body = barChart({ noun: "graphs", bars, across, tips, width: 480 });
  return chartFigure(body, { title, subtitle: note }, { title: "" });
}
