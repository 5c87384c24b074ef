// Adjacency matrices, bare or labelled. Any entry but 0 is an edge.

import { counted, show } from "../support/words.ts";
import { tableOf } from "./columns/delimiter.ts";
import type { Row, Table } from "./columns/rows.ts";
import type { FormatEntry } from "./format.ts";
import { GraphBuilder } from "./input/builder.ts";
import { attempt, type Document, HEAD_LINES, unexpected } from "./input/document.ts";
import { FileError } from "./input/file_error.ts";
import type { Sketch } from "./input/sketch.ts";

/** The value of an entry, or NaN. R prints a dot for 0, and a spreadsheet may leave it blank. */
export function entryOf(field: string): number {
  if (field === "0" || /^(false|\.|)$/i.test(field)) return 0;
  return /^true$/i.test(field)
    ? 1
    : Number(field.replace(/^(\d+),(\d+)$/, "$1.$2").replace(/^(\d+)\/\d+$/, "$1"));
}

/** Whether these first rows of a square cannot well be anything but an adjacency matrix. */
export function isAdjacency(rows: number[][]): boolean {
  const all = (test: (entry: number, i: number, j: number) => boolean) =>
    rows.every((row, i) => row.every((entry, j) => test(entry, i, j)));
  if (!all((entry) => Number.isFinite(entry))) return false;
  if (all((entry) => entry === 0 || entry === 1)) return true;
  const isSymmetric = all((entry, i, j) => j >= rows.length || entry === rows[j][i]);
  // A Laplacian is taken too, and then refused for its diagonal.
  if (!all((entry, i, j) => i !== j || entry === 0)) {
    return isSymmetric && rows.every((row) => row.reduce((x, y) => x + y) === 0);
  }
  const isUpper = all((entry, i, j) => j > i || entry === 0);
  const isLower = all((entry, i, j) => j < i || entry === 0);
  const isOriented = all((entry, i, j) => j >= rows.length || entry === 0 || rows[j][i] === 0);
  return isSymmetric || isUpper || isLower || (rows[0].length > 3 && isOriented);
}

/** Takes a matrix a row at a time. */
export class MatrixBuilder {
  #builder: GraphBuilder;
  #rows = 0;

  constructor(readonly labels: readonly string[], readonly lineOf: (place: number) => number) {
    this.#builder = new GraphBuilder(lineOf);
    for (const label of labels) this.#builder.addVertex(label);
    const known = new Set(labels);
    const twice = labels.find((label) => !known.delete(label));
    if (twice !== undefined) throw new FileError(`The matrix has the label ${show(twice)} twice.`);
  }

  get isFull(): boolean {
    return this.#rows === this.labels.length;
  }

  addRow(fields: readonly string[], place: number): void {
    const { labels } = this;
    const i = this.#rows;
    this.#rows++;
    const fail = (reason: string) => new FileError(reason, this.lineOf(place));
    if (i >= labels.length || fields.length !== labels.length) {
      const entries = counted(fields.length, "entry", "entries");
      const fact = `row ${i + 1} has ${entries} and the first has ${labels.length}`;
      throw fail(`An adjacency matrix is square, but ${fact}.`);
    }
    fields.forEach((field, j) => {
      const entry = entryOf(field);
      if (!Number.isFinite(entry)) {
        throw unexpected("an entry of the matrix", field, this.lineOf(place));
      }
      if (entry !== 0 && i === j) {
        throw fail(`The matrix has ${field} on its diagonal, which is a loop. Is it a Laplacian?`);
      }
      if (entry !== 0) this.#builder.addEdge(labels[i], labels[j], place);
    });
  }

  build(place: number): Sketch {
    if (this.isFull) return this.#builder.build("directed");
    const shape = `${counted(this.#rows, "row")} of ${this.labels.length} entries`;
    throw new FileError(
      `An adjacency matrix is square, but this has ${shape}.`,
      this.lineOf(place),
    );
  }
}

/** The labels 0..n-1, or from another first number. */
export function counting(count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, i) => String(first + i));
}

/** Where the entries begin: after so many rows of title and header, and so many columns of names. */
interface Layout {
  top: number;
  left: number;
  header?: string[];
}

/** A row may be written with no spaces, and R's [,1] and [1,] are 1. */
function cellsOf({ fields }: Row): string[] {
  if (fields.length === 1 && /^[01]{2,}$/.test(fields[0])) return [...fields[0]];
  return fields.map((field) => field[0] === "[" ? field.replace(/^\[,?(\d+),?\]$/, "$1") : field);
}

function fits(
  rows: string[][],
  { top, left, header }: Layout,
  isWhole: boolean,
  isPacked: boolean,
): boolean {
  const order = (rows[top]?.length ?? 0) - left;
  const body = rows.slice(top, top + order);
  const rest = rows.length - top;
  const names = body.map(([name]) => name);
  const entries = body.map((row) => row.slice(left).map(entryOf));
  if (order < 2 || body.some((row) => row.length !== order + left) || !isAdjacency(entries)) {
    return false;
  }
  const namesEachColumn = (labels: string[]) =>
    labels.length === order && new Set(labels).size === order && !labels.includes("");
  if (header && !namesEachColumn(header)) return false;
  if (left && new Set(names).size < names.length) return false;
  // Only bare matrices may follow each other.
  const hasAllRows = header || left ? rest === order : rest >= order;
  if (isWhole && !hasAllRows) return false;
  if (header && left) {
    return order > 2 || (names.join() === header.join() && entries.every((row, i) => row[i] === 0));
  }
  return order > 2 || (isPacked && order === 2);
}

function layoutOf({ head }: Table): Layout | undefined {
  if (head.length === 0) return undefined;
  const rows = head.map(cellsOf);
  const isWhole = head.length < HEAD_LINES;
  const isTitled = rows.length > 2 && rows[0].some((cell) => /\p{L}/u.test(cell));
  const layouts = (isTitled ? [0, 1] : [0]).flatMap((top): Layout[] => [
    ...(rows[top][0] === "" ? [] : [{ top, left: 0 }]),
    { top: top + 1, left: 1, header: rows[top].slice(1) },
    { top: top + 1, left: 1, header: rows[top] },
    { top: top + 1, left: 0, header: rows[top] },
    { top, left: 0 },
    { top, left: 1 },
  ]);
  const layout = layouts.find((each) =>
    fits(rows, each, isWhole, head.at(-1)!.fields.length === 1)
  );
  // Rows of 0 and 1 are no edge list either, so the reader is left to say what is wrong with them.
  const areBits = rows.length > 1 &&
    rows.every((row) => row.every((cell) => cell === "0" || cell === "1"));
  return layout ?? (areBits && rows[0].length + rows.length > 5 ? { top: 0, left: 0 } : undefined);
}

/** Whether labels only count, as R's V1, V2 and 1, 2 do. */
function isNumbering(labels: string[]): boolean {
  const countsFrom = (first: number) =>
    labels.every((label, i) => label.replace(/^[VX]/, "") === String(first + i));
  return countsFrom(0) || countsFrom(1);
}

/** The labels that the header and the first column give. They must agree, unless one only counts. */
function labelsOf(table: Table, { top, left, header }: Layout): string[] | undefined {
  if (!left) return header;
  const all: string[] = [];
  table.each((row) => {
    all.push(cellsOf(row)[0]);
  });
  const names = all.slice(top);
  if (!header || isNumbering(header)) return names;
  if (isNumbering(names)) return header;
  // R puts an X before a heading that is a number.
  const agree = header.every((label, i) => label === names[i] || label === `X${names[i]}`);
  if (agree && header.length === names.length) return names;
  throw new FileError(
    "The rows of the matrix do not have the labels of its columns, in their order.",
    table.head[top].line,
  );
}

function read(document: Document): Sketch[] {
  const table = tableOf(document);
  const layout = layoutOf(table) ?? { top: 0, left: 0 };
  const labels = labelsOf(table, layout);
  const firstLine = table.head[layout.top]?.line;
  const sketches: Sketch[] = [];
  let builder: MatrixBuilder | undefined;
  let last = 0;
  table.each((row) => {
    if (row.line < firstLine) return;
    const cells = cellsOf(row).slice(layout.left);
    // Bare matrices may follow each other, after a blank line.
    if (builder?.isFull && !labels && row.line > last + 1) {
      sketches.push(builder.build(last));
      builder = undefined;
    }
    builder ??= new MatrixBuilder(labels ?? counting(cells.length), (line) => line);
    builder.addRow(cells, row.line);
    last = row.line;
  });
  if (builder) sketches.push(builder.build(last));
  return sketches;
}

export const matrix: FormatEntry = {
  resembles: (document) => attempt(() => layoutOf(tableOf(document)) !== undefined) === true,
  read,
};
