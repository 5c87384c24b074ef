// The entries of an adjacency matrix, and the graph that they give.

import { counted, showValue } from "../../support/words.ts";
import { GraphBuilder } from "../input/builder.ts";
import type { Document } from "../input/document.ts";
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
export function entryAt(field: string, row: number, column: number): number {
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
    const reason = `An adjacency matrix is square, but ${fact}. ${INCIDENCE}`;
    return new FileError(reason, this.lineOf(place));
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
      const reason = `This square has two entries for each edge. ${INCIDENCE} ${advice}`;
      throw new FileError(reason, line);
    }
    this.#refuseLoop();
    if (this.#hasNegatives && !isNamed) {
      const advice =
        'In a Seidel matrix only the -1s are. If all are, set the option format to "matrix".';
      const warning =
        `The matrix has negative entries, and every entry but 0 was read as an edge. ${advice}`;
      this.document.warn(warning, line);
    }
    const isComplete = order > 2 && !this.#loop && 2 * sketch.size === order * (order - 1);
    if (isComplete && this.#hasWeights) {
      const warning =
        "Every entry off the diagonal is an edge, so the graph is complete. If they are distances, keep only the 1s.";
      this.document.warn(warning, line);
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
    const reason = `The matrix has ${field} on its diagonal, which is a loop.${advice}`;
    throw new FileError(reason, this.lineOf(place));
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
