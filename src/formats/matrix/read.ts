// Adjacency matrices, bare or labelled. Any entry but 0 is an edge.

import { counted, showValue } from "../../support/words.ts";
import { tableOf } from "../columns/delimiter.ts";
import type { DelimitedText, Row } from "../columns/rows.ts";
import type { FormatEntry } from "../format.ts";
import { GraphBuilder } from "../input/builder.ts";
import { type Document, HEAD_LINES, orNothing } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";
import { SIMPLIFY, type Sketch } from "../input/sketch.ts";

/** The value of an entry, or NaN. R prints a dot for 0, and a spreadsheet may leave it blank. */
export function entryOf(field: string): number {
  if (field === "0" || /^(false|\.|)$/i.test(field)) return 0;
  return /^true$/i.test(field)
    ? 1
    : Number(field.replace(/^(\d+),(\d+)$/, "$1.$2").replace(/^(\d+)\/\d+$/, "$1"));
}

/** The same, at a place. Tables in papers often have a dash or a cross on the diagonal. */
function entryAt(field: string, row: number, column: number): number {
  return row === column && /^([-–—−]+|[x×*\\]|NA|NaN)$/i.test(field) ? 0 : entryOf(field);
}

/**
 * Whether these first rows of a square table look like an adjacency matrix: all 0 or 1, or
 * symmetric or triangular with a zero diagonal.
 */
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

const INCIDENCE =
  'An incidence matrix is not read. In Sage, write Graph(M, format="incidence_matrix").graph6_string().';

/** Takes a matrix a row at a time. */
export class MatrixBuilder {
  #builder: GraphBuilder;
  #rows = 0;
  /** The entries other than 0, in each row and in each column. */
  #inRow: Int32Array;
  #inColumn: Int32Array;
  #hasWeights = false;
  #hasNegatives = false;
  /** The place of the first entry on the diagonal. */
  #loop: [field: string, place: number] | undefined;

  constructor(
    readonly labels: readonly string[],
    readonly lineOf: (place: number) => number,
    readonly document: Document,
  ) {
    this.#builder = new GraphBuilder(lineOf);
    this.#inRow = new Int32Array(labels.length);
    this.#inColumn = new Int32Array(labels.length);
    for (const label of labels) this.#builder.addVertex(label);
    const known = new Set(labels);
    const twice = labels.find((label) => !known.delete(label));
    if (twice !== undefined) {
      throw new FileError(`The matrix has the label ${showValue(twice)} twice.`);
    }
  }

  get isFull(): boolean {
    return this.#rows === this.labels.length;
  }

  addRow(fields: readonly string[], place: number): void {
    const { labels } = this;
    const i = this.#rows;
    this.#rows++;
    if (i >= labels.length || fields.length !== labels.length) {
      const entries = counted(fields.length, "entry", "entries");
      throw this.#notSquare(
        `row ${i + 1} has ${entries} and the ${i === 0 ? "header" : "first"} has ${labels.length}`,
        place,
      );
    }
    fields.forEach((field, j) => {
      const entry = entryAt(field, i, j);
      if (!Number.isFinite(entry)) {
        const cell = `${showValue(field)} in row ${i + 1}, column ${j + 1}`;
        throw new FileError(`The matrix has ${cell}, which is no number.`, this.lineOf(place));
      }
      if (entry === 0) return;
      this.#inRow[i]++;
      this.#inColumn[j]++;
      this.#hasWeights ||= Math.abs(entry) !== 1;
      this.#hasNegatives ||= entry < 0;
      if (i === j) this.#loop ??= [field, place];
      this.#builder.addEdge(labels[i], labels[j], place);
    });
  }

  #notSquare(fact: string, place: number): FileError {
    return new FileError(
      `An adjacency matrix is square, but ${fact}. ${INCIDENCE}`,
      this.lineOf(place),
    );
  }

  build(place: number): Sketch {
    const order = this.labels.length;
    if (!this.isFull) {
      throw this.#notSquare(`this has ${counted(this.#rows, "row")} of ${order} entries`, place);
    }
    const sketch = this.#builder.build("directed");
    const line = this.lineOf(place);
    const isNamed = this.document.options.format === "matrix";
    if (!isNamed && this.#mayBeIncidence(sketch)) {
      const advice = 'If it is an adjacency matrix, set the option format to "matrix".';
      throw new FileError(
        `This square has two entries for each edge. ${INCIDENCE} ${advice}`,
        line,
      );
    }
    this.#refuseLoop();
    if (this.#hasNegatives && !isNamed) {
      const advice =
        'In a Seidel matrix only the -1s are. If all are, set the option format to "matrix".';
      this.document.warn(
        `The matrix has negative entries, and every entry but 0 was read as an edge. ${advice}`,
        line,
      );
    }
    const isComplete = order > 2 && !this.#loop && 2 * sketch.size === order * (order - 1);
    if (isComplete && this.#hasWeights) {
      this.document.warn(
        "Every entry off the diagonal is an edge, so the graph is complete. If they are distances, keep only the 1s.",
        line,
      );
    }
    return sketch;
  }

  /**
   * Whether it may be an incidence matrix: each column or each row has two entries, and it is not
   * the adjacency matrix of disjoint cycles.
   */
  #mayBeIncidence({ size, order }: Sketch): boolean {
    const hasTwoEach = [this.#inColumn, this.#inRow].some((counts) =>
      counts.every((count) => count === 2)
    );
    return hasTwoEach && !this.#hasWeights && (size !== order || this.#loop !== undefined);
  }

  #refuseLoop(): void {
    if (!this.#loop || (this.document.options.simplify && !this.#hasNegatives)) return;
    const [field, place] = this.#loop;
    const advice = this.#hasNegatives ? " Is it a Laplacian?" : SIMPLIFY;
    throw new FileError(
      `The matrix has ${field} on its diagonal, which is a loop.${advice}`,
      this.lineOf(place),
    );
  }
}

/** Whether so many rows hold only 0, 1 and -1, and so cannot be edges. */
export function areBits(rows: number[][]): boolean {
  const isBit = (entry: number) => Math.abs(entry) === 1 || entry === 0;
  const isLarge = rows.length > 1 && rows[0].length + rows.length > 4;
  // The path -1, 0, 1 and the triangle on it are edge lists.
  const mayBeEdges = rows[0]?.length === 2 && rows.length <= 3 && rows.flat().includes(-1);
  return isLarge && !mayBeEdges && rows.every((row) => row.every(isBit));
}

/** The labels 0..n-1, or from another first number. */
export function counting(count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, i) => String(first + i));
}

/** Where the entries begin: after so many rows of title and header, and so many columns of names. */
interface Layout {
  top: number;
  left: number;
  /** The separators at the end of each row. */
  right?: number;
  header?: string[];
  /** In a labelled matrix with more columns than rows, the number of rows. The rest are notes. */
  order?: number;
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

const blanksAtEnd = (cells: string[]) => cells.length - 1 - cells.findLastIndex(Boolean);

/**
 * The layout of a table whose rows are named as its columns are. That makes it a matrix, whatever
 * else is amiss. But pandas numbers both the rows and the columns of any table, so with numbers for
 * names the entries must fit too.
 */
function labelledLayout(table: DelimitedText, [first, ...body]: string[][]): Layout | undefined {
  const hasCorner = first[0] === "" || first[0] !== body[0]?.[0];
  const header = first.slice(Number(hasCorner), first.length - blanksAtEnd(first));
  const square = body.slice(0, header.length);
  if (header.length < 2 || !square.every(([name], i) => name === header[i])) return undefined;
  const layout = { top: 1, left: 1, header };
  if (body.length === 0) return first[0] === "" ? layout : undefined;
  const order = Math.min(rowNames(table, 1).length, header.length);
  const cells = square.map((row) => row.slice(0, order + 1));
  const entries = cells.flatMap((row, i) => row.slice(1).map((field, j) => entryAt(field, i, j)));
  const isMostlyNumbers = 2 * entries.filter(Number.isFinite).length > entries.length;
  const hasNames = header.slice(0, order).every((label) => Number.isNaN(Number(label)));
  const isLarge = order > 2 || first[0] === "";
  const isMatrix = hasNames
    ? isMostlyNumbers && isLarge
    : order > 2 && fits([first, ...cells], { top: 1, left: 1 }, false, false);
  return isMatrix ? { ...layout, order } : undefined;
}

function layoutOf(table: DelimitedText): Layout | undefined {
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

function fittedLayout(rows: string[][], head: Row[]): Layout | undefined {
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
  const isPacked = head.at(-1)!.fields.length === 1;
  return layouts.find((each) => fits(rows, each, isWhole, isPacked));
}

/** Whether labels only count, as R's V1, V2 and 1, 2 do. */
function isNumbering(labels: string[]): boolean {
  const countsFrom = (first: number) =>
    labels.every((label, i) => label.replace(/^[VX]/, "") === String(first + i));
  return countsFrom(0) || countsFrom(1);
}

/** The first cell of each row, from this one on. */
function rowNames(table: DelimitedText, top: number): string[] {
  const all: string[] = [];
  table.each((row) => void all.push(cellsOf(row)[0]));
  return all.slice(top);
}

/** Columns that name no row are left out if they hold words. If they hold numbers, a row may be lost. */
function withoutNotes(table: DelimitedText, layout: Layout, document: Document): Layout {
  const { header = [], order = table.head.length > 1 ? header.length : 0 } = layout;
  const { line } = table.head[0];
  for (let column = order; column < header.length; column++) {
    const cells = table.head.slice(1).map((row) => cellsOf(row)[column + 1] ?? "");
    const isNotes = cells.some((cell) => Number.isNaN(entryOf(cell))) ||
      (order > 0 && cells.every((cell) => cell === ""));
    const fact = `The matrix has the column ${showValue(header[column])}, but no row of that name.`;
    if (!isNotes) throw new FileError(`${fact} Add the row, or remove the column.`, line);
    document.warn(`${fact} It was taken for notes, and left out.`, line);
  }
  return order < header.length
    ? { ...layout, header: header.slice(0, order) }
    : { ...layout, order: undefined };
}

/** The labels that the header and the first column give. They must agree, unless one only counts. */
function labelsOf(table: DelimitedText, { top, left, header }: Layout): string[] | undefined {
  if (!left) return header;
  const names = rowNames(table, top);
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
  const layout = withoutNotes(table, layoutOf(table) ?? { top: 0, left: 0 }, document);
  const labels = labelsOf(table, layout);
  const firstLine = table.head[layout.top]?.line;
  const sketches: Sketch[] = [];
  let builder: MatrixBuilder | undefined;
  let last = 0;
  table.each((row) => {
    if (row.line < firstLine) return;
    const cells = cellsOf(row).slice(layout.left).slice(0, layout.order);
    cells.length -= Math.min(layout.right ?? 0, blanksAtEnd(cells));
    // Bare matrices may follow each other, after a blank line.
    if (builder?.isFull && !labels && row.line > last + 1) {
      sketches.push(builder.build(last));
      builder = undefined;
    }
    builder ??= new MatrixBuilder(labels ?? counting(cells.length), (line) => line, document);
    builder.addRow(cells, row.line);
    last = row.line;
  });
  if (builder) sketches.push(builder.build(last));
  return sketches;
}

export const matrix: FormatEntry = {
  resembles: (document) => orNothing(() => layoutOf(tableOf(document))) !== undefined,
  read,
};
