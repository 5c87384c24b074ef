// When the format was only guessed from the shape of the text, an error says so, since the guess may be the fault.

import { showValue } from "../support/words.ts";
import { DocumentTable } from "./columns/delimiter.ts";
import { namedColumns } from "./columns/readings.ts";
import { filled, type Row } from "./columns/rows.ts";
import { attempt, type Document, HEAD_LINES } from "./input/document.ts";
import { type Doubt, FileError } from "./input/file_error.ts";
import type { Format } from "./input/options.ts";
import { SIMPLIFY } from "./input/sketch.ts";
import { entryOf, isAdjacency } from "./matrix/builder.ts";

/** Whether nothing but edges can be meant, so that dropping loops and repeats is sound advice. */
function holdsPlainPairs(format: Format, document: Document): boolean {
  if (format === "literal") return !/:|[[({][^[\](){},]*,[^[\](){},]*,/.test(document.text);
  if (format === "typed") return !/\d\s+\d+\s+\d/.test(document.text.replaceAll("\n", ";"));
  if (format !== "edgelist") return false;
  const table = new DocumentTable(document);
  if (namedColumns(table.head[0], table.head[1])) return true;
  let isPlain = true;
  table.each((row) => {
    isPlain = filled(row).length <= 2;
    return !isPlain;
  });
  return isPlain;
}

/** The first cell that is no number, if the rows are otherwise a square with a zero diagonal. */
function strayCellIn(rows: Row[], isWhole: boolean, left: number): Doubt {
  const cells = rows.map(({ fields }) => fields.slice(left));
  const square = cells.map((row) => row.slice(0, rows.length).map(entryOf));
  const isWider = isWhole && rows.length > 2 && cells.some((row) => row.length > rows.length);
  if (isWider && square.every((row, i) => row[i] === 0) && isAdjacency(square)) {
    const reason =
      `It would be an adjacency matrix, but has more columns than its ${rows.length} rows.`;
    return new FileError(`${reason} Remove any column of notes.`, rows[0].line);
  }
  const order = cells[0]?.length ?? 0;
  const isSquare = cells.every((row) => row.length === order) &&
    (isWhole ? rows.length === order : rows.length <= order);
  const strays = cells.flatMap((row, i) => {
    return row.flatMap((cell, j) => Number.isFinite(entryOf(cell)) ? [] : [{ cell, i, j }]);
  });
  const hasLoop = cells.some((row, i) => entryOf(row[i] ?? ""));
  if (!isSquare || hasLoop || strays.length === 0 || strays.length >= order || order < 3) {
    return undefined;
  }
  const [{ cell, i, j }] = strays;
  const place = `${showValue(cell)} in row ${i + 1}, column ${j + 1}`;
  const reason = `It would be an adjacency matrix, but ${place} is no number.`;
  return new FileError(reason, rows[i].line);
}

/** The same, with or without a row and a column of labels. */
function strayCell(format: Format, document: Document): Doubt {
  const rowOf = ({ 1: cells, index }: RegExpExecArray): Row => {
    return { fields: cells.trim().split(/[\s,]+/), line: document.lineOf(index) };
  };
  const inBrackets = document.text.matchAll(/[[({]([^[\](){}]*)[\])}]/g).take(HEAD_LINES);
  const head = format === "literal"
    ? inBrackets.map(rowOf).toArray()
    : new DocumentTable(document).head;
  const isWhole = head.length < HEAD_LINES;
  const starts = [[0, 0], [1, 0], [1, 1]];
  return starts.map(([top, left]) => strayCellIn(head.slice(top), isWhole, left)).find(Boolean);
}

/** The error of a reader whose format was guessed, saying so first. */
export function admittingGuess(error: FileError, format: Format, document?: Document): FileError {
  // If the text cannot even be split into rows, `attempt` gives the reader's error again.
  const mayBeMatrix = document && ["edgelist", "literal"].includes(format);
  const stray = mayBeMatrix ? attempt(() => strayCell(format, document)) : undefined;
  const { reason, line } = stray ?? error;
  const maySimplify = reason.includes(SIMPLIFY) && document && holdsPlainPairs(format, document);
  const guess =
    `The format "${format}" was guessed from the shape of the text; for another, set the option format.`;
  const explained = `${guess} ${maySimplify ? reason : reason.replace(SIMPLIFY, "")}`;
  return new FileError(explained, line, error.file);
}
