// Adjacency matrices, bare or labelled. Any entry but 0 is an edge.

import { showValue } from "../../support/words.ts";
import { DocumentTable } from "../columns/delimiter.ts";
import type { FormatEntry } from "../format.ts";
import { type Document, orNothing } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";
import type { Sketch } from "../input/sketch.ts";
import { counting, entryOf, MatrixBuilder } from "./builder.ts";
import { labellingOf } from "./labels.ts";
import { blanksAtEnd, cellsOf, inColumns, layoutOf, type MatrixLayout } from "./layout.ts";

/** Columns that name no row are left out if they hold words. If they hold numbers, a row may be lost. */
function withoutNotes(table: DocumentTable, layout: MatrixLayout): MatrixLayout {
  const { header = [], order = table.head.length > 1 ? header.length : 0 } = layout;
  const { line } = table.head[0];
  for (let column = order; column < header.length; column++) {
    const cells = table.head.slice(1).map((row) => cellsOf(row)[column + 1] ?? "");
    const isNotes = cells.some((cell) => Number.isNaN(entryOf(cell))) ||
      (order > 0 && cells.every((cell) => cell === ""));
    const fact = `The matrix has the column ${showValue(header[column])}, but no row of that name.`;
    if (!isNotes) throw new FileError(`${fact} Add the row, or remove the column.`, line);
    table.document.warn(`${fact} It was taken for notes, and left out.`, line);
  }
  return order < header.length
    ? { ...layout, header: header.slice(0, order) }
    : { ...layout, order: undefined };
}

function read(document: Document): Sketch[] {
  const table = new DocumentTable(document);
  const layout = withoutNotes(table, layoutOf(table) ?? { top: 0, left: 0 });
  const { labels, columns } = labellingOf(table, layout);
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
    builder.addRow(inColumns(cells, columns), row.line);
    last = row.line;
  });
  if (builder) sketches.push(builder.build(last));
  return sketches;
}

export const matrix: FormatEntry = {
  resembles: (document) => orNothing(() => layoutOf(new DocumentTable(document))) !== undefined,
  read,
};
