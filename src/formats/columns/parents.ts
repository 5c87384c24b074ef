// Tables of (parent, child) rows, in which the root has a marker such as NA or -1 for its parent.

import { showValue } from "../../support/words.ts";
import { type Doubt, FileError } from "../input/file_error.ts";
import type { Sketch } from "../input/sketch.ts";
import type { Reading } from "./readings.ts";
import { isInteger, type Row } from "./rows.ts";

const MISSING = /^(?:NA|N\/A|#N\/A|<NA>|NULL|None|NaN|nil|\\N)$/i;
const FLOAT = /^(-?\d+)\.0+$/;

/** How the two columns of a table are to be taken. */
export interface Ends {
  /** Whether a field in the column of parents marks a root. */
  isMark?(field: string, isQuoted: boolean): boolean;
  /** Which of the two columns holds the parents. */
  side: number;
  /** Whether pandas turned one column's integers into floats, to make room for a missing value. */
  hasFloats: boolean;
  doubt?: FileError;
}

export const withoutFloat = (field: string): string => field.replace(FLOAT, "$1");

/** Whether a field could mark a root. It is asked of every end, so it fails fast. */
export function mayMark(field: string): boolean {
  return field.length < 5 && (field.charCodeAt(0) > 57 || field[0] === "-" || field[0] === "#") &&
    (field === "-1" || field === "-1.0" || MISSING.test(field));
}

function kindOf(column: string[]): "integer" | "float" | "other" {
  const fields = column.filter((field) => field && !MISSING.test(field));
  if (fields.every(isInteger)) return "integer";
  return fields.every((field) => FLOAT.test(field)) ? "float" : "other";
}

/** Under a header that names a column of parents, every usual marker means "no parent". */
export function endsOf({ columns, rooted, from }: Reading, head: Row[]): Ends {
  const body = head.filter(({ line }) => line >= from);
  const kinds = columns.map((c) => kindOf(body.map(({ fields }) => fields[c])));
  const hasFloats = kinds.toSorted().join() === "float,integer" && (rooted || body.length > 1);
  const hasNegatives = body.some(({ fields }) => columns.some((c) => Number(fields[c]) < -1));
  const areNumbers = kinds[0] !== "other" && kinds[1] === "integer";
  const isMark = (field: string, isQuoted: boolean): boolean => {
    if (field === "") return true;
    if (isQuoted && !areNumbers) return false;
    const isNegativeVertex = field[0] === "-" && hasNegatives;
    return field === "-" || (mayMark(field) && !isNegativeVertex);
  };
  return { isMark: rooted ? isMark : undefined, side: 0, hasFloats };
}

/**
 * Without such a header, a marker means "no parent" only if it occurs once and the other column names
 * each vertex once. One that could be a vertex's name gets a warning.
 */
export function endsWithMark(
  ends: Ends,
  row: Row,
  side: number,
  { columns, isChosen }: Reading,
  sketch: Sketch,
): Ends {
  const mark = row.fields[columns[side]];
  const { list } = sketch;
  const isNumber = mark[0] === "-";
  const children = new Set(list.ends.filter((_, i) => i % 2 !== side));
  if (children.size < sketch.size || (isNumber && isChosen)) return ends;
  const others = Array.from(children, (index) => String(list.labels.at(index)));
  if (isNumber && !others.every((label) => /^\d+$/.test(label))) return ends;
  const isRoot = !isNumber || side === 1;
  const reading = isRoot
    ? "the parent of the root. If it is a vertex, put it in double quotes"
    : 'a vertex. If it marks the root, add the header "parent child"';
  const reason = `${showValue(mark)} was read as ${reading}.`;
  const doubt = isNumber || !others.every(isInteger) ? new FileError(reason, row.line) : undefined;
  return isRoot ? { ...ends, side, isMark: (field) => field === mark, doubt } : { ...ends, doubt };
}

/** In a list of the vertices with their parents, a 0 that has no row may be a vertex or a mark. */
export function doubtZero(
  { rooted, columns, header }: Reading,
  sketch: Sketch,
): Doubt {
  const { ends, labels } = sketch.list;
  const zero = Math.max(labels.indexOf(0), labels.indexOf("0"));
  const listsVertices = rooted &&
    (columns[1] < columns[0] || !/child/i.test(header!.fields[columns[1]]));
  const at = ends.indexOf(zero);
  if (!listsVertices || at % 2 !== 0 || at !== ends.lastIndexOf(zero)) return undefined;
  const reason =
    "The parent 0 has no row, and was read as a vertex. If it marks the root, leave that cell empty; " +
    "if not, give 0 a row with an empty parent.";
  return new FileError(reason, sketch.lineOf(at >> 1));
}
