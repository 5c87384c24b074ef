// Whether a table is a matrix, and where its entries stand among its titles and labels.

import type { DelimitedText, Row } from "../columns/rows.ts";
import { HEAD_LINES } from "../input/document.ts";
import { areBits, entryAt, isAdjacency } from "./builder.ts";

/** Where the entries begin: after so many rows of title and header, and so many columns of names. */
export interface MatrixLayout {
  top: number;
  left: number;
  /** The separators at the end of each row. */
  right?: number;
  header?: string[];
  /** In a labelled matrix with more columns than rows, the number of rows. The rest are notes. */
  order?: number;
}

/** A row may be written with no spaces, and R's [,1] and [1,] are 1. */
export function cellsOf({ fields }: Row): string[] {
  if (fields.length === 1 && /^[01]{2,}$/.test(fields[0])) return [...fields[0]];
  return fields.map((field) => field[0] === "[" ? field.replace(/^\[,?(\d+),?\]$/, "$1") : field);
}

function fits(
  rows: string[][],
  { top, left, header }: MatrixLayout,
  isWhole: boolean,
  isPacked: boolean,
): boolean {
  const order = (rows[top]?.length ?? 0) - left;
  const body = rows.slice(top, top + order);
  const rest = rows.length - top;
  const names = body.map(([name]) => name);
  if (order < 2 || body.some((row) => row.length !== order + left)) return false;
  // Only bare matrices may follow each other.
  const hasAllRows = header || left ? rest === order : rest >= order;
  if (isWhole && !hasAllRows) return false;
  const entries = body.map((row, i) => row.slice(left).map((field, j) => entryAt(field, i, j)));
  if (!isAdjacency(entries)) return false;
  const namesEachColumn = (labels: string[]) =>
    labels.length === order && new Set(labels).size === order && !labels.includes("");
  if (header && !namesEachColumn(header)) return false;
  if (left && new Set(names).size < names.length) return false;
  if (header && left) {
    return order > 2 || (names.join() === header.join() && entries.every((row, i) => row[i] === 0));
  }
  return order > 2 || (isPacked && order === 2);
}

export const blanksAtEnd = (cells: string[]) => cells.length - 1 - cells.findLastIndex(Boolean);

/**
 * The layout of a table whose rows are named as its columns are. That makes it a matrix, whatever
 * else is amiss. But pandas numbers both the rows and the columns of any table, so with numbers for
 * names the entries must fit too.
 */
function labelledLayout(
  table: DelimitedText,
  [first, ...body]: string[][],
): MatrixLayout | undefined {
  // A long list of edges is not read through for its names.
  const names = body.length > first.length ? body.map(([name]) => name) : rowNames(table, 1);
  const hasCorner = first[0] === "" || (first[0] !== names[0] && !columnsNamed(first, names));
  const header = first.slice(Number(hasCorner), first.length - blanksAtEnd(first));
  const square = body.slice(0, header.length);
  const columns = columnsNamed(header, names);
  const isInOrder = square.every(([name], i) => name === header[i]);
  if (header.length < 2 || !(isInOrder || columns)) return undefined;
  const layout = { top: 1, left: 1, header };
  if (body.length === 0) return first[0] === "" ? layout : undefined;
  const order = Math.min(names.length, header.length);
  const cells = square.map(([name, ...row]) => [name, ...inColumns(row.slice(0, order), columns)]);
  const entries = cells.flatMap((row, i) => row.slice(1).map((field, j) => entryAt(field, i, j)));
  const isMostlyNumbers = 2 * entries.filter(Number.isFinite).length > entries.length;
  const hasNames = header.slice(0, order).every((label) => Number.isNaN(Number(label)));
  const isLarge = order > 2 || first[0] === "";
  const isMatrix = hasNames
    ? isMostlyNumbers && isLarge
    : order > 2 && fits([first, ...cells], { top: 1, left: 1 }, false, false);
  return isMatrix ? { ...layout, order } : undefined;
}

export function layoutOf(table: DelimitedText): MatrixLayout | undefined {
  const { head } = table;
  if (head.length === 0) return undefined;
  const rows = head.map(cellsOf);
  const fitted = fittedLayout(rows, head);
  const right = Math.min(...rows.slice(1).map(blanksAtEnd));
  const trimmed = rows.map((row) => row.slice(0, row.length - Math.min(right, blanksAtEnd(row))));
  const cut = !fitted && right > 0 ? fittedLayout(trimmed, head) : undefined;
  // Rows of 0 and 1 are no edge list either, so the reader is left to say what is wrong with them.
  const isUnfit = areBits(
    rows.map((row) => row.map((cell) => /^-?[01]$/.test(cell) ? Number(cell) : NaN)),
  );
  return fitted ?? (cut && { ...cut, right }) ?? labelledLayout(table, rows) ??
    (isUnfit ? { top: 0, left: 0 } : undefined);
}

function fittedLayout(rows: string[][], head: Row[]): MatrixLayout | undefined {
  const isWhole = head.length < HEAD_LINES;
  const isTitled = rows.length > 2 && rows[0].some((cell) => /\p{L}/u.test(cell));
  const layouts = (isTitled ? [0, 1] : [0]).flatMap((top): MatrixLayout[] => [
    ...(rows[top][0] === "" ? [] : [{ top, left: 0 }]),
    { top: top + 1, left: 1, header: rows[top].slice(1) },
    { top: top + 1, left: 1, header: rows[top] },
    { top: top + 1, left: 0, header: rows[top] },
    { top, left: 0 },
    { top, left: 1 },
  ]);
  const isPacked = head.at(-1)!.fields.length === 1;
  return layouts.find((each) => fits(rows, each, isWhole, isPacked));
}

/** The first cell of each row, from this one on. */
export function rowNames(table: DelimitedText, top: number): string[] {
  const all: string[] = [];
  table.each((row) => void all.push(cellsOf(row)[0]));
  return all.slice(top);
}

/** A label as R writes it in a header: "New York" is New.York, and 2 is X2. */
function spelledByR(label: string): string {
  const prefix = /^(\p{L}|\.(?!\d))/u.test(label) ? "" : "X";
  return prefix + label.replace(/[^\p{L}\p{N}._]/gu, ".");
}

/** The column that has the name of each row, if that pairs off all the rows and columns. */
export function columnsNamed(header: string[], names: string[]): number[] | undefined {
  // pandas may make one side 1.0 and leave the other 1.
  const plain = (label: string) => label.replace(/^(\d+)\.0$/, "$1");
  const columnOf = new Map(header.map((label, j) => [plain(label), j]));
  const columns = names.map((name) =>
    columnOf.get(plain(name)) ?? columnOf.get(spelledByR(name)) ?? -1
  );
  const isPaired = names.length === header.length && new Set(columns).size === names.length;
  return isPaired && !columns.includes(-1) ? columns : undefined;
}

/** A row's entries in the order of these columns. One of another length is left for its error. */
export function inColumns(cells: string[], columns: number[] | undefined): string[] {
  return columns?.length === cells.length ? columns.map((j) => cells[j]) : cells;
}
