// Reads the edges of a table, once its header and columns are chosen.

import { showValue } from "../../support/words.ts";
import { GraphBuilder } from "../input/builder.ts";
import { type Doubted, doubting, doubtLabel } from "../input/doubted.ts";
import { type Doubt, FileError } from "../input/file_error.ts";
import { simplified } from "../input/simplify.ts";
import type { Sketch } from "../input/sketch.ts";
import { doubtComment, doubtLoneCount, saysDirected, withOrder } from "./counts.ts";
import type { DocumentTable } from "./delimiter.ts";
import { doubtZero, type Ends, endsOf, endsWithMark, mayMark, withoutFloat } from "./parents.ts";
import type { Reading } from "./readings.ts";
import { type DelimitedText, filled, isRule, type Row } from "./rows.ts";

/** The edges that one choice of header and columns gives. */
export interface Columns extends Doubted {
  reading: Reading;
  /** The first row whose number of fields differs from that of the first edge's. */
  ragged?: Row;
  /** The greatest number of fields in a row. */
  width: number;
}

/**
 * Trailing fields that cannot be vertices: blanks, dictionaries and decimals. They do not count
 * toward a row's width.
 */
const NO_VERTEX = /^$|^\{|^[-+]?\d*[.,/]\d+(e[-+]?\d+)?$|^[-+]?\d+e[-+]?\d+$/i;

function widthOf({ fields }: Row): number {
  let width = fields.length;
  while (width > 2 && NO_VERTEX.test(fields[width - 1])) width--;
  return width;
}

/** One pass over the rows of a reading. */
class Pass {
  readonly builder = new GraphBuilder((line) => line);
  /** Up to two fields such as NA that may mean "no parent", and those that were taken to mean it. */
  readonly marks: [row: Row, side: number][] = [];
  readonly roots: [mark: string, line: number][] = [];
  /** Comments with no space after their mark, as rows. */
  readonly comments: Row[] = [];
  /** For each edge, whether Gephi's column Type calls it directed. */
  readonly directed: boolean[] = [];
  edges = 0;
  doubt: Doubt;
  ragged: Row | undefined;
  firstWidth = 0;
  width = 0;
  #first: Row | undefined;
  #typeColumn: number;

  constructor(readonly table: DelimitedText, readonly reading: Reading, readonly ends: Ends) {
    this.#typeColumn =
      reading.header?.fields.findIndex((name) => /^(type|directed)$/i.test(name)) ?? -1;
    table.each((row) => this.#take(row), (text, line) => this.#takeComment(text, line));
  }

  #take(row: Row): void {
    if (row.line < this.reading.from) return;
    if (isRule(row)) return this.#takeRule(row);
    const u = this.#endOf(row, 0);
    const v = this.#endOf(row, 1);
    this.#measure(row);
    if (this.ends.isMark && this.#takeRoot(row, u, v)) return;
    const { columns } = this.reading;
    if (u && v) {
      this.builder.addEdge(u, v, row.line);
      this.edges++;
      if (this.#typeColumn >= 0) {
        this.directed.push(/^(directed|true)$/i.test(row.fields[this.#typeColumn]));
      }
    } else if (u || v || row.fields.length <= Math.max(...columns)) {
      const text = showValue(row.fields.join(this.table.delimiter));
      const reason = `The row ${text} has no vertex in column ${columns[u ? 1 : 0] + 1}.`;
      throw new FileError(reason, row.line);
    }
  }

  /**
   * A line of dashes is allowed under the header. Further down it may separate two graphs, and is
   * an error.
   */
  #takeRule({ line }: Row): void {
    if (!this.#first) return;
    const advice =
      "Give one graph a file. If the row above it is a header, set the option header to true.";
    throw new FileError(`A rule of dashes is not an edge. ${advice}`, line);
  }

  #takeComment(text: string, line: number): void {
    const mayBeEdge = line >= this.reading.from - 1 && /^(#|%|\/\/)[^\s#%]/.test(text);
    if (mayBeEdge) this.comments.push({ fields: this.table.split(`_${text}`), line });
  }

  #endOf(row: Row, side: number): string {
    const column = this.reading.columns[side];
    const field = row.fields[column] ?? "";
    if (row.quoted?.[column]) {
      if (!field.includes("\n")) return field;
      this.doubt ??= new FileError(
        `The name ${showValue(field)} runs over several lines. Is a quote missing?`,
        row.line,
      );
    } else if (row.quoted) this.doubt ??= doubtLabel(field, row.line);
    if (mayMark(field) && this.marks.length < 2) this.marks.push([row, side]);
    return this.ends.hasFloats ? withoutFloat(field) : field;
  }

  #measure(row: Row): void {
    const width = widthOf(row);
    this.width = Math.max(this.width, width);
    this.#first ??= row;
    this.firstWidth ||= width;
    const differs = width !== this.firstWidth && filled(row).length !== filled(this.#first).length;
    if (differs) this.ragged ??= row;
  }

  /** Whether the row gives a root, which has a mark or itself as its parent. */
  #takeRoot(row: Row, u: string, v: string): boolean {
    const { side, isMark } = this.ends;
    const [parent, child] = side === 0 ? [u, v] : [v, u];
    const isQuoted = row.quoted?.[this.reading.columns[side]] ?? false;
    const isRoot = child !== "" && (parent === child || isMark!(parent, isQuoted));
    if (!isRoot) return false;
    if (parent !== child && parent !== "") this.roots.push([parent, row.line]);
    this.builder.addVertex(child);
    return true;
  }
}

function doubtSecondRoot({ roots }: Pass): Doubt {
  if (roots.length < 2) return undefined;
  const [mark, line] = roots[1];
  const advice = `If ${showValue(mark)} is a vertex, put it in double quotes.`;
  return new FileError(`Not a tree: this is a second root. ${advice}`, line);
}

function doubtSkipped(
  { comments, firstWidth, reading }: Pass,
  sketch: Sketch,
): Doubt {
  const namesVertex = ({ fields }: Row) => reading.columns.some((c) => sketch.has(fields[c] ?? ""));
  const lost = comments.find((row) => row.fields.length === firstWidth && namesVertex(row));
  const advice =
    "If it is an edge, put its first name in double quotes; if not, put a space after the mark.";
  return lost && new FileError(`This line was skipped as a comment. ${advice}`, lost.line);
}

export function readColumns(table: DocumentTable, reading: Reading, given?: Ends): Columns {
  const { document } = table;
  const ends = given ?? endsOf(reading, table.head);
  const pass = new Pass(table, reading, ends);
  const { builder, marks, roots, directed, ragged, width } = pass;
  if (builder.isEmpty) {
    throw new FileError("There is no edge below the header.", reading.header?.line);
  }
  const usual = saysDirected(document) ? "directed" : "symmetric";
  const listed = builder.build(directed.includes(true) ? (edge) => directed[edge] : usual);
  const { declared } = reading;
  const whole = declared ? withOrder(listed, pass.edges, declared, document.wantsTree) : listed;
  const sketch = simplified(whole, document.options);
  if (!given && !ends.isMark && marks.length === 1) {
    return readColumns(table, reading, endsWithMark(ends, ...marks[0], reading, sketch));
  }
  // A marker such as NA that is also listed as a child is a real vertex.
  const named = new Set(roots.map(([mark]) => mark).filter((mark) => sketch.has(mark)));
  if (named.size > 0 && !given) {
    const isMark = (field: string, isQuoted: boolean) =>
      !named.has(field) && ends.isMark!(field, isQuoted);
    return readColumns(table, reading, { ...ends, isMark });
  }
  const rowDoubt = pass.doubt ?? (document.wantsTree ? doubtSecondRoot(pass) : undefined);
  const ofRows = [rowDoubt, ends.doubt, doubtSkipped(pass, sketch), doubtZero(reading, sketch)];
  const ofCounts = [doubtLoneCount(listed, reading), doubtComment(listed, pass.edges, document)];
  return doubting<Columns>({ sketch, doubts: [], reading, ragged, width }, ...ofRows, ...ofCounts);
}
