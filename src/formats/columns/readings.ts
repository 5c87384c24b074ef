// The candidate readings of a table. A _reading_ says which row is the header, where the edges
// begin, and which two columns hold their ends.

import { type Document, HEAD_LINES } from "../input/document.ts";
import type { ReadOptions } from "../input/options.ts";
import { filled, isInteger, type Row } from "./rows.ts";

export interface Reading {
  /** The line of the first edge. */
  from: number;
  /** The columns of the two ends, counted from 0. */
  columns: readonly [number, number];
  /** The row that gives the order. */
  declared?: Row;
  /** The row taken for a header. */
  header?: Row;
  /** Whether that row could as well be an ordinary edge, which then wins. */
  weak?: boolean;
  /** Whether the header says that the first of the two columns holds parents. */
  rooted?: boolean;
  /** Whether the header or the options chose the columns, so that the others are attributes. */
  isChosen?: boolean;
}

/** Names of the two columns that are also ordinary names of vertices. */
const WEAK_NAMES = ["u v", "start end", "head tail", "left right", "first second"];
const NAMES = [
  ...["source target", "from to", "parent child", "src dst", "src dest", "source destination"],
  ...["origin destination", "parent id", "parent name", "parent node", "parent vertex"],
  ...["von nach", "honnan hová", ...WEAK_NAMES],
].map((pair) => pair.split(" "));
/** The headings of a column that only numbers the rows. */
const INDEX_NAME = /^(|index|idx|row|edge|edge[ _.]?(id|no|nr)|no\.?|nr\.?|unnamed: 0|\.\.\.1)$/i;
const NUMBERED_HEADING = /^(\p{L}{3,})(?:[ _.]?([12])|[ _.]?([AB])|[ _.]([ab]))$/u;
/** A header is sought among this many rows. */
const PREAMBLE = 10;

export function wordsOf(field: string): string[] {
  return field.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** The columns that a row names as the ends of the edges, if it reads as a header. */
export function namedColumns(row: Row, next: Row | undefined): Omit<Reading, "from"> | undefined {
  const words = row.fields.map(wordsOf);
  const isHeading = (name: string, i: number): boolean => {
    if (name.length === 1) return row.fields[i].toLowerCase() === name;
    return words[i].length < 4 && words[i].includes(name);
  };
  const find = (name: string, other = -1) =>
    words.findIndex((_, i) => i !== other && isHeading(name, i));
  for (const [first, second] of NAMES) {
    const u = find(first);
    const v = find(second, u);
    if (u < 0 || v < 0) continue;
    const weak = WEAK_NAMES.includes(`${first} ${second}`);
    return { columns: [u, v], isChosen: true, weak, rooted: first === "parent" };
  }
  // node1 and node2, R's V1 and V2, or "Town A" and "Town B", unless the vertices are named likewise.
  const stems = row.fields.map((field) =>
    (NUMBERED_HEADING.exec(field) ?? /^([VX])[12]$/.exec(field))?.[1]
  );
  const u = stems.findIndex((stem, i) => stem && stem === stems[i + 1]);
  if (u < 0 || !next || next.fields.some((field) => field.startsWith(stems[u]!))) return undefined;
  return { columns: [u, u + 1], weak: true, isChosen: true };
}

/** The first two columns that are in use, and that the header does not leave unnamed. */
function firstColumns(rows: Row[], header?: Row): [number, number] {
  const used: number[] = [];
  const width = Math.max(0, ...rows.map(({ fields }) => fields.length));
  for (let c = 0; c < width && used.length < 2; c++) {
    if (header?.fields[c] !== "" && rows.some(({ fields }) => fields[c])) used.push(c);
  }
  return used.length === 2 ? [used[0], used[1]] : [0, 1];
}

const isOrder = (row: Row) => filled(row).length === 1 && isInteger(filled(row)[0]);

/** The order above a table. Two such lines are the order and the size, and are given as one row. */
function declaredIn(above: Row[]): Row | undefined {
  const counts = above.filter(isOrder).slice(-2);
  return counts[0] && { fields: counts.flatMap(filled), line: counts[0].line };
}

/** Whether the first column counts the rows, from 0 or 1, also as R's [1,]. */
export function countsRows(rows: Row[]): boolean {
  const numbers = rows.map(({ fields }) => fields[0].replace(/^\[(\d+),\]$/, "$1"));
  return [0, 1].some((first) => numbers.every((number, i) => number === String(first + i)));
}

/**
 * Whether the first column holds R's row numbers: it counts from 1, and the headings are R's
 * defaults or the numbers cannot be vertices.
 */
function isUnquotedR(header: Row, rest: Row[]): boolean {
  const isCounted = rest.length > 1 && rest[0].fields[0] === "1" && countsRows(rest);
  if (!isCounted || header.fields.some(isInteger)) return false;
  const hasDefaultNames = /^[VX]1$/.test(header.fields[0]);
  const areAll = (test: (field: string) => boolean) =>
    rest.every(({ fields }) => fields.slice(1, 3).every(test));
  const holdsNames = areAll((field) => Number.isNaN(Number(field)));
  return (hasDefaultNames && areAll(isInteger)) || holdsNames ||
    rest.some(({ fields }) => fields[0] === fields[1]);
}

/** The first rows of a table. Rows of one field above it are titles, or give the order. */
class Head {
  /** The index of the first row with two fields, or -1. */
  readonly start: number;
  readonly columns: readonly [number, number];
  #chosen: [number, number] | undefined;

  constructor(readonly rows: Row[], { columns }: ReadOptions, readonly wantsTree: boolean) {
    this.start = rows.findIndex((row) => filled(row).length > 1);
    this.#chosen = columns && [columns[0] - 1, columns[1] - 1];
    this.columns = this.#chosen ?? firstColumns(rows.slice(this.start));
  }

  /** The reading with no header. */
  plain(): Reading {
    const { rows, start, columns } = this;
    return { from: rows[start].line, columns, declared: declaredIn(rows.slice(0, start)) };
  }

  /** The reading with this row as the header. */
  below(index: number, more: Partial<Reading> = {}): Reading {
    const header = this.rows[index];
    const rest = this.rows.slice(index + 1);
    const declared = declaredIn(this.rows.slice(0, index));
    const columns = this.#chosen ?? more.columns ?? firstColumns(rest, header);
    return { from: header.line + 1, declared, header, ...more, columns };
  }

  /** The reading whose first row is "n m", the order and the size. */
  sized(): Reading[] {
    const row = this.rows[this.start];
    const [n, m, extra] = filled(row).map(Number);
    const fits = this.#isNumbered(row) && extra === undefined && m > 0 &&
      (n === m + 1 ||
        (!this.wantsTree && 2 * m <= n * (n - 1) &&
          Math.min(m, HEAD_LINES - 1 - this.start) === this.rows.length - 1 - this.start));
    return fits && row !== this.rows.at(-1) ? [this.below(this.start, { declared: row })] : [];
  }

  /** The readings whose header names the columns, as "source,target" does. */
  named(): Reading[] {
    const { rows, start } = this;
    for (let index = start; index < Math.min(rows.length, start + PREAMBLE); index++) {
      const named = namedColumns(rows[index], rows[index + 1]);
      const rest = rows.slice(index + 1);
      if (!named || (named.weak && index > start)) continue;
      // Rows above a header are titles only if they share no vertex with the table, and are no edges themselves.
      const vertices = new Set(rest.flatMap(filled));
      const above = rows.slice(start, index);
      if (above.some((row) => vertices.has(filled(row)[0]))) continue;
      if (above.filter((row) => filled(row).every(isInteger)).length > 1) continue;
      return this.#withRowNames(index, this.below(index, named));
    }
    return [];
  }

  /** The readings that take words above a table of numbers for its header or title. */
  worded(): Reading[] {
    const { rows, start } = this;
    const last = rows.findLastIndex((row) => filled(row).length > 1 && !this.#isNumbered(row));
    const above = rows.slice(start, last + 1);
    const words = above.flatMap((row) => filled(row).slice(0, 2));
    // Rows that share a word among themselves are edges, though of another component.
    const areWords = above.every((row) => !isInteger(filled(row)[0])) &&
      (above.length === 1 || new Set(words).size === words.length);
    const isAboveNumbers = last >= 0 && last < start + PREAMBLE && last < rows.length - 1;
    if (!isAboveNumbers || !areWords) return [];
    return this.#withRowNames(last, this.below(last, { weak: true }));
  }

  /** The reading whose first column numbers the rows, as pandas and R write it. */
  indexed(): Reading[] {
    const { rows, start } = this;
    const { fields } = rows[start];
    const rest = rows.slice(start + 1);
    const firsts = new Set(rest.map((row) => row.fields[0]));
    const areDistinct = firsts.size === rest.length && !firsts.has("");
    const isLoneEdge = rest.length === 0 && fields[0] !== "";
    if (this.#chosen || isLoneEdge || !areDistinct) return [];
    const isIndexName = INDEX_NAME.test(fields[0]) || (fields[0] === "X" && fields[1] !== "Y");
    const holdsIndices = fields[0] === "" || [...firsts].every(isInteger);
    const isIndex = isIndexName && fields.length > 2 && holdsIndices;
    if (!isIndex && !this.#hasRowNames(start)) return [];
    return [this.below(start, { columns: [1, 2], isChosen: true })];
  }

  /** R quotes the numbers of its rows, and a printed table leaves their heading blank. */
  #hasRowNames(index: number): boolean {
    const header = this.rows[index];
    const rest = this.rows.slice(index + 1);
    const longer = rest.filter(({ fields }) => fields.length === header.fields.length + 1);
    if (this.#chosen || 2 * longer.length <= rest.length) return false;
    if (header.isIndented && !isInteger(header.fields[0])) return true;
    // pandas numbers the columns too, if they have no names.
    if (header.isIndented) {
      return header.fields.every((field, i) => field === String(i)) && countsRows(rest);
    }
    const isNamed = ({ fields, quoted }: Row) =>
      quoted?.[0] && isInteger(fields[0]) && !(quoted[1] && isInteger(fields[1]));
    if (!header.quoted?.[0]) return longer.length === rest.length && isUnquotedR(header, rest);
    const areMostNamed = 2 * longer.filter(isNamed).length > rest.length;
    const areCounted = rest.length > 1 && rest[0].quoted?.[0] === true && countsRows(rest);
    return areMostNamed || areCounted;
  }

  /** A header that is one name short may lack that of the row numbers, or that of the last column. */
  #withRowNames(index: number, reading: Reading): Reading[] {
    const [u, v] = reading.columns;
    const rest = this.rows.slice(index + 1);
    const shifted: Reading = { ...reading, columns: [u + 1, v + 1], isChosen: true, weak: false };
    if (this.#hasRowNames(index)) return [shifted];
    const width = this.rows[index].fields.length + 1;
    const mayHave = !this.#chosen && reading.isChosen && rest.length > 0 && countsRows(rest) &&
      rest.every(({ fields }) => fields.length === width);
    return mayHave ? [reading, shifted] : [reading];
  }

  #isNumbered({ fields }: Row): boolean {
    return this.columns.every((column) => isInteger(fields[column]));
  }
}

/** The readings to try, the likeliest first. */
export function readingsOf(rows: Row[], { options, wantsTree }: Document): Reading[] {
  const head = new Head(rows, options, wantsTree);
  if (head.start < 0) return [];
  if (options.header === false) return [head.plain()];
  const sized = head.sized();
  const candidates = [sized, head.named(), [...head.indexed(), ...head.worded()]];
  const headed = candidates.find((readings) => readings.length > 0);
  const isOnlyHeader = headed && !headed[0].weak && headed[0].header === rows.at(-1);
  if (options.header || isOnlyHeader) return headed ?? [head.below(head.start)];
  return sized.length > 0 ? [head.plain(), ...sized] : [...headed ?? [], head.plain()];
}
