// One reading of a table, from its first edge to its last.

import { counted, grouped, show, vertexCount } from "../../support/words.ts";
import { GraphBuilder, NumberedBuilder } from "../input/builder.ts";
import { FileError } from "../input/file_error.ts";
import { type Doubted, doubtLabel, type Sketch } from "../input/sketch.ts";
import { doubtZero, type Ends, endsOf, endsWithMark, mayMark, withoutFloat } from "./parents.ts";
import type { Reading } from "./readings.ts";
import { filled, type Row, type Table } from "./rows.ts";

/** The edges of a reading, with what it passed over. */
export interface Columns extends Doubted {
  reading: Reading;
  /** The first row whose number of fields differs from that of the first edge's. */
  ragged?: Row;
  /** The greatest number of fields in a row. */
  width: number;
}

const NO_VERTEX = /^$|^\{|^[-+]?\d*[.,/]\d+(e[-+]?\d+)?$|^[-+]?\d+e[-+]?\d+$/i;

/** A dictionary or a decimal cannot be taken for a vertex, so a row may have one or not. */
function widthOf({ fields }: Row): number {
  let width = fields.length;
  while (width > 2 && NO_VERTEX.test(fields[width - 1])) width--;
  return width;
}

export function readColumns(
  table: Table,
  reading: Reading,
  wantsTree: boolean,
  given?: Ends,
): Columns {
  const { from, columns, header } = reading;
  const ends = given ?? endsOf(reading, table.head);
  const builder = new GraphBuilder((line) => line);
  const comments: Row[] = [];
  const marks: [row: Row, side: number][] = [];
  const roots: [mark: string, line: number][] = [];
  let doubt: FileError | undefined;
  let ragged: Row | undefined;
  let first: Row | undefined;
  let firstWidth = 0;
  let width = 0;
  const endOf = (row: Row, side: number): string => {
    const field = row.fields[columns[side]] ?? "";
    if (row.quoted?.[columns[side]]) {
      if (!field.includes("\n")) return field;
      doubt ??= new FileError(
        `The name ${show(field)} runs over several lines. Is a quote missing?`,
        row.line,
      );
    } else if (row.quoted) doubt ??= doubtLabel(field, row.line);
    if (mayMark(field) && marks.length < 2) marks.push([row, side]);
    return ends.hasFloats ? withoutFloat(field) : field;
  };
  table.each((row) => {
    if (row.line < from) return;
    const u = endOf(row, 0);
    const v = endOf(row, 1);
    const own = widthOf(row);
    width = Math.max(width, own);
    first ??= row;
    firstWidth ||= own;
    if (own !== firstWidth && filled(row).length !== filled(first).length) ragged ??= row;
    if (ends.isMark) {
      const [parent, child] = ends.side === 0 ? [u, v] : [v, u];
      const isQuoted = row.quoted?.[columns[ends.side]] ?? false;
      const isRoot = parent === child || ends.isMark(parent, isQuoted);
      if (child && isRoot) {
        if (parent !== child && parent !== "") roots.push([parent, row.line]);
        return builder.addVertex(child);
      }
    }
    if (u && v) builder.addEdge(u, v, row.line);
    else if (u || v || row.fields.length <= Math.max(...columns)) {
      const text = show(row.fields.join(table.delimiter));
      throw new FileError(
        `The row ${text} has no vertex in column ${columns[u ? 1 : 0] + 1}.`,
        row.line,
      );
    }
  }, (text, line) => {
    if (line >= from - 1 && /^(#|%|\/\/)[^\s#%]/.test(text)) {
      comments.push({ fields: table.split(`_${text}`), line });
    }
  });
  if (builder.isEmpty) throw new FileError("There is no edge below the header.", header?.line);
  const sketch = withOrder(builder.build("symmetric"), reading, wantsTree);
  if (!given && !ends.isMark && marks.length === 1) {
    return readColumns(table, reading, wantsTree, endsWithMark(ends, ...marks[0], reading, sketch));
  }
  // A mark that also has a row of its own is a vertex after all.
  const named = new Set(roots.map(([mark]) => mark).filter((mark) => sketch.has(mark)));
  if (named.size > 0 && !given) {
    const isMark = (field: string, isQuoted: boolean) =>
      !named.has(field) && ends.isMark!(field, isQuoted);
    return readColumns(table, reading, wantsTree, { ...ends, isMark });
  }
  if (roots.length > 1 && wantsTree) {
    const [mark, line] = roots[1];
    doubt ??= new FileError(
      `Not a tree: this is a second root. If ${show(mark)} is a vertex, put it in double quotes.`,
      line,
    );
  }
  const lost = comments.find(({ fields }) =>
    fields.length === firstWidth && columns.some((c) => sketch.has(fields[c] ?? ""))
  );
  const skipped = lost && new FileError(
    "This line was skipped as a comment. If it is an edge, put its first name in double quotes; if not, put a space after the mark.",
    lost.line,
  );
  const doubts = [doubt, ends.doubt, skipped, doubtZero(reading, sketch)].filter((each) =>
    each !== undefined
  );
  return { sketch, doubts, reading, ragged, width };
}

/** Holds the graph to the order and size that a first row gives. Numbered vertices may be isolated. */
function withOrder(sketch: Sketch, { declared, header }: Reading, wantsTree: boolean): Sketch {
  if (!declared) return sketch;
  const [order, size] = filled(declared).map(Number);
  const { ends, labels } = sketch.list;
  const builder = new NumberedBuilder(order, sketch.has("0") ? 0 : 1, declared.line);
  if (declared === header && size !== sketch.size) {
    throw new FileError(
      `This line gives ${counted(size, "edge")}, but there are ${grouped(sketch.size)}.`,
      declared.line,
    );
  }
  if (order === sketch.order) return sketch;
  if (order > sketch.order && !wantsTree) {
    for (let e = 0; e < sketch.size; e++) {
      builder.addEdge(
        String(labels.at(ends[2 * e])),
        String(labels.at(ends[2 * e + 1])),
        sketch.lineOf(e)!,
      );
    }
    return builder.build();
  }
  throw new FileError(
    `This line gives the order ${grouped(order)}, but the edges join ${vertexCount(sketch.order)}.`,
    declared.line,
  );
}
