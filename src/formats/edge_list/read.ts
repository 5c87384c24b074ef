// Edge lists in their three styles: in columns, as a program prints them, and typed.

import { OddcutError } from "../../support/errors.ts";
import type { Tree } from "../../tree/tree.ts";
import { sampleLines } from "../detect.ts";
import { FileError } from "../file_error.ts";
import { type Format, type ReadOptions, warn } from "../options.ts";
import { PRINTED_START, readPrinted } from "./printed.ts";
import { detectDelimiter } from "./rows.ts";
import { readTable } from "./table.ts";
import { looksTyped, readTyped } from "./typed.ts";

const COMMENT_LINE = /^[ \t]*(?:#|%|\/\/).*/gm;
/** Excel's hint at the top of a file. */
const SEPARATOR_LINE = /^"?sep=(.)"?(?=\n\s*\S)/;

function attempt(read: () => Tree): Tree | OddcutError {
  try {
    return read();
  } catch (error) {
    if (error instanceof OddcutError) return error;
    throw error;
  }
}

export function readEdgeList(source: string, format: Format, options: ReadOptions): Tree {
  // Comments are blanked, so that lines keep their numbers.
  const text = source.replace(SEPARATOR_LINE, "").replace(COMMENT_LINE, "");
  if (format === "typed") return readTyped(text);
  const lines = sampleLines(text);
  const given = options.delimiter ?? SEPARATOR_LINE.exec(source)?.[1];
  const delimiter = given ?? (options.format === "tsv" ? "\t" : detectDelimiter(lines));
  const table = () => readTable(text, delimiter, options);
  const isAskedFor = given || options.columns || options.header !== undefined ||
    options.format === "csv" || options.format === "tsv";
  const isPrinted = PRINTED_START.test(lines[0] ?? "");
  if (isAskedFor || !(isPrinted || looksTyped(lines))) return table();

  const styled = attempt(() => isPrinted ? readPrinted(text) : readTyped(text));
  if (isPrinted && !(styled instanceof Error)) return styled;
  // A table can have brackets or hyphens in its names, all the more if the file's name says CSV.
  const inColumns = attempt(table), isNamedTable = format !== "edgelist";
  const isPlausible = !(inColumns instanceof Error) && inColumns.order > (isNamedTable ? 1 : 2) &&
    inColumns.vertices().every((v) => isWhole(String(v)));
  if (isPlausible && (styled instanceof Error || isNamedTable)) return inColumns;
  if (styled instanceof Error) throw styled;
  if (isPlausible) {
    throw new FileError(
      'The file has two readings. Set the option format to "typed" if a-b is an edge, or to ' +
        '"csv" if it is a name.',
    );
  }
  if (lines.length === 1 && /^[^\s,]+[, ][^\s,]+$/.test(lines[0])) {
    warn(options, 'each a-b was read as an edge. If it is a name, set the option format to "csv".');
  }
  return styled;
}

/** Whether a label has balanced brackets, and is no bare link. */
function isWhole(label: string): boolean {
  return label.split(/[[({]/).length === label.split(/[\])}]/).length &&
    /[\p{L}\p{N}]/u.test(label);
}
