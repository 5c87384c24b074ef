// Matrix Market: a banner, the dimensions, and the entries by coordinates or column by column.

import { grouped } from "../../support/words.ts";
import type { FormatEntry } from "../format.ts";
import { NumberedBuilder } from "../input/builder.ts";
import { type Document, type TextLine, unexpected } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";
import type { Sketch } from "../input/sketch.ts";

const BANNER = /^\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+\w+\s+([\w-]+)/i;

function* read(document: Document): Generator<Sketch> {
  const [, layout, symmetry] = BANNER.exec(document.text)?.map((word) => word.toLowerCase()) ?? [];
  if (!layout) {
    const firstLine = document.text.trim().split("\n", 1)[0];
    throw unexpected('"%%MatrixMarket matrix coordinate"', firstLine, 1);
  }
  const lines = document.lines();
  const size: TextLine | undefined = lines.next().value;
  if (!size || !(layout === "array" ? /^\d+\s+\d+$/ : /^\d+\s+\d+\s+\d+$/).test(size.text)) {
    throw unexpected("the dimensions of the matrix", size?.text, size?.number);
  }
  const [order, columns, declared] = size.text.split(/\s+/).map(Number);
  if (order !== columns) {
    const reason = `An adjacency matrix is square, but this is ${order} by ${columns}.`;
    throw new FileError(reason, size.number);
  }
  const builder = new NumberedBuilder(order, 1, size.number);
  // An array that is not general holds only its lower triangle, from this far below the diagonal.
  const offset = Number(symmetry === "skew-symmetric");
  const total = declared ??
    (symmetry === "general" ? order * order : order * (order + 1 - 2 * offset) / 2);
  let count = 0;
  let row = 1 + offset;
  let column = 1;
  let zeroAt: number | undefined;
  for (const { text, number } of lines) {
    const words = text.split(/\s+/);
    const values = words.slice(layout === "array" ? 0 : 2).map(Number);
    count++;
    if (values.some(Number.isNaN) || values.length > 2 || count > total) {
      throw unexpected(count > total ? "no more entries" : "an entry of the matrix", text, number);
    }
    const isZero = values.length > 0 && values.every((value) => value === 0);
    if (layout === "array") {
      if (!isZero) builder.addEdge(row, column, number);
      row++;
      if (row <= order) continue;
      column++;
      row = symmetry === "general" ? 1 : column + offset;
    } else if (!isZero || words[0] !== words[1]) {
      builder.addEdge(words[0], words[1], number);
      if (isZero) zeroAt ??= number;
    }
  }
  if (count < total) {
    throw new FileError(
      `This line calls for ${grouped(total)} entries, but there are ${grouped(count)}.`,
      size.number,
    );
  }
  if (zeroAt) {
    document.warn("A listed entry of 0 was read as an edge. If it is none, delete it.", zeroAt);
  }
  yield builder.build();
}

export const mtx: FormatEntry = {
  aliases: ["matrix-market"],
  isMarked: ({ text }) => /^\s*%%?MatrixMarket/i.test(text),
  read,
};
