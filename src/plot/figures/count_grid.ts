import { grouped } from "../../support/words.ts";
import type { Figure } from "../render/figure.ts";
import { COLORS } from "../render/theme.ts";
import { axisLabel, chartFigure, countLayer, plotRoom, widest } from "./chart.ts";

/** One key of a survey, with its values in order. */
export interface GridAxis {
  title: string;
  names: string[];
}

const CELL_HEIGHT = 24;

/** A survey of two keys. Each cell writes its count, and its shade only repeats that. */
export function plotCountGrid(
  [down, across]: GridAxis[],
  cells: { row: number; column: number; count: number }[],
  title: string,
): Figure {
  const values = cells.map((cell) => ({ ...cell, label: grouped(cell.count) }));
  const least = across.names.length * Math.max(34, widest(values.map(({ label }) => label)));
  const wanted = across.names.length * widest(across.names.map(axisLabel));
  const width = Math.ceil(Math.max(least, Math.min(wanted, plotRoom({}))));
  const channel = (field: string, axis: GridAxis, labelAngle: number) => ({
    field,
    type: "ordinal",
    title: axisLabel(axis.title),
    axis: { labelExpr: `${field}Names[datum.value]`, labelAngle, ticks: false, labelPadding: 5 },
  });
  const scale = { type: "symlog", range: [COLORS.mist, COLORS.sky] };
  const fill = { field: "count", type: "quantitative", legend: null, scale };
  const mark = { type: "rect", stroke: COLORS.ground };
  const namesOf = (name: string, { names }: GridAxis) => ({ name, value: names.map(axisLabel) });
  const layer = [{ name: "cells", mark, encoding: { fill } }, countLayer(0)];
  const x = channel("column", across, wanted > width ? -50 : 0);
  const body = {
    width,
    height: CELL_HEIGHT * down.names.length,
    params: [namesOf("rowNames", down), namesOf("columnNames", across)],
    data: { values },
    encoding: { x, y: channel("row", down, 0) },
    layer,
  };
  return chartFigure(body, { title, subtitle: "" }, { title: "" });
}
