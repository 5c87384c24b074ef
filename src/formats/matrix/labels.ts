// Which column of a labelled matrix belongs to which row.

import type { DocumentTable } from "../columns/delimiter.ts";
import { FileError } from "../input/file_error.ts";
import { entryOf } from "./builder.ts";
import { cellsOf, columnsNamed, type MatrixLayout, rowNames } from "./layout.ts";

interface Labelling {
  labels?: string[];
  /** The column of each row's vertex. Without it, the columns are in the order of the rows. */
  columns?: number[];
}

/** Whether labels only count, as R's V1, V2 and 1, 2 do. */
function isNumbering(labels: string[]): boolean {
  const countsFrom = (first: number) =>
    labels.every((label, i) => label.replace(/^[VX]/, "") === String(first + i));
  return countsFrom(0) || countsFrom(1);
}

/** Which entries are not 0, in each row from this one on. */
function nonzeroEntries(table: DocumentTable, top: number): boolean[][] {
  const rows: boolean[][] = [];
  table.each((row) => void rows.push(cellsOf(row).slice(1).map((cell) => Boolean(entryOf(cell)))));
  return rows.slice(top);
}

/** Whether the entries are symmetric and have no loop, when the rows are given these columns. */
function isUndirected(rows: boolean[][], columns?: number[]): boolean {
  const isEdge = (i: number, j: number) => rows[i][columns?.[j] ?? j];
  return rows.every((_, i) => !isEdge(i, i) && rows.every((_, j) => isEdge(i, j) === isEdge(j, i)));
}

/**
 * Columns are matched to rows by name. But a header or a first column that only counts may be no
 * names at all. Where it shares labels with the other, symmetry decides.
 */
export function labellingOf(table: DocumentTable, { top, left, header }: MatrixLayout): Labelling {
  if (!left) return { labels: header };
  const names = rowNames(table, top);
  const isAlike = header?.length === names.length && header.every((label, i) => label === names[i]);
  if (!header || isAlike) return { labels: names };
  const { line } = table.head[top];
  const columns = columnsNamed(header, names);
  const byName = { labels: names, columns };
  const isCounted = isNumbering(header) || isNumbering(names);
  if (!isCounted) {
    if (columns) return byName;
    throw new FileError("The rows of the matrix do not have the labels of its columns.", line);
  }
  const byPlace = { labels: isNumbering(header) ? names : header };
  const crossed = names.findIndex((name, i) =>
    columns ? columns[i] !== i : name !== header[i] && header.includes(name)
  );
  if (crossed < 0) return byPlace;
  const rows = nonzeroEntries(table, top);
  const fitsByPlace = isUndirected(rows);
  const fitsByName = columns !== undefined && isUndirected(rows, columns);
  if (fitsByPlace !== fitsByName) return fitsByName ? byName : byPlace;
  const fact = `Row ${crossed + 1} and column ${crossed + 1} of the matrix have different labels`;
  const advice = "If they are not, give the rows and the columns the same labels, in one order.";
  table.document.warn(`${fact}, and were taken for one vertex. ${advice}`, line);
  return byPlace;
}
