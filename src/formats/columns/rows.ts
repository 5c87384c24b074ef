// Splits a table into rows of fields. It is written here, since a CSV library cannot tell a comment
// line from a line of a quoted cell and also say which cells were quoted.

import { checkStop } from "../../support/stop.ts";
import { closingQuote, endOfLine, HEAD_LINES, isComment, orNothing } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";

export interface Row {
  fields: string[];
  line: number;
  /** Which fields were in quotes. It is absent from a row of plain words. */
  quoted?: boolean[];
  isIndented?: boolean;
}

/** Excel's hint at the top of a file. */
export const SEPARATOR_LINE = /^"?sep=(.)"?(?=\n\s*\S)/;
/** Where a spreadsheet would begin a formula. It may take a semicolon, a tab or a line break for the start of a cell. */
const FORMULA_START = /(^|[;\t\r\n])(?=[ '"]*[=+\-@])/g;
const GUARDED_START = /(^|[;\t\r\n])'(?=[ '"]*[=+\-@])/g;

/** The text with an apostrophe before each formula, so that a spreadsheet keeps it as text. The reader takes them out. */
export function guardFormulas(text: string): string {
  return text.replace(FORMULA_START, "$1'");
}

const WORD = /"([^"]*(?:""[^"]*)*)"(?!\S)|'([^']*)'(?!\S)|\{['"}].*|[([][^()[\]]*[)\]](?!\S)|\S+/g;
const BRACKETED = /\{['"][^\n]*\}|\([^()\n]*\)/y;

const UNCLOSED = "The table is malformed: a quote is never closed.";
const IS_PLAIN = new Uint8Array(128).map((_, code) =>
  Number(/[\w.-]/.test(String.fromCharCode(code)))
);

export const isInteger = (field: string | undefined): boolean => /^-?\d+$/.test(field ?? "");

/** The fields of a row that are not empty. */
export const filled = ({ fields }: Row): string[] => fields.filter(Boolean);

/** Whether the row is a line of dashes or the like, as under a heading. */
export function isRule({ fields, quoted }: Row): boolean {
  // This runs on every row, so it first rejects one that starts with a digit or a letter.
  const start = fields[0][0];
  if (start > "/" && !":=_~".includes(start)) return false;
  return !quoted?.includes(true) && fields.every((field) => /^([-=_~*:+]{2,})?$/.test(field));
}

/** A text with its delimiter, where " " stands for any white space. */
export class DelimitedText {
  #head: Row[] | undefined;

  constructor(readonly text: string, readonly delimiter: string) {}

  get head(): Row[] {
    if (this.#head) return this.#head;
    const head: Row[] = [];
    this.each((row) => head.push(row) === HEAD_LINES);
    this.#head = head;
    return head;
  }

  /** Visits each row that is not blank, until `visit` gives true. */
  each(
    visit: (row: Row) => boolean | void,
    onComment?: (text: string, line: number) => void,
  ): void {
    const { text, delimiter } = this;
    const code = delimiter.charCodeAt(0);
    let start = SEPARATOR_LINE.exec(text)?.[0].length ?? 0;
    for (let line = 1; start < text.length; line++) {
      checkStop();
      let end = endOfLine(text, start);
      const fields = plainFields(text, start, end, code);
      if (fields) {
        if (visit({ fields, line })) return;
      } else {
        const source = text.slice(start, end).trim();
        const isIndented = text[start] === " " && delimiter === " ";
        const row = { fields: [], line, quoted: [], isIndented };
        if (isComment(source)) onComment?.(source, line);
        else if (delimiter === " ") addWords(source, row);
        else {
          const last = addCells(text, start, delimiter, row);
          for (; end < last; end = endOfLine(text, end + 1)) line++;
        }
        if (row.fields.some(Boolean) && visit(row)) return;
      }
      start = end + 1;
    }
  }

  /** The fields of a line that stands alone. */
  split(line: string): string[] {
    return orNothing(() => new DelimitedText(line, this.delimiter).head[0]?.fields) ?? [];
  }
}

/** The usual row, cut in one scan: nonempty fields of ASCII letters and digits. */
function plainFields(
  text: string,
  start: number,
  end: number,
  delimiter: number,
): string[] | undefined {
  const fields: string[] = [];
  for (let at = start; at <= end; at++) {
    const code = at < end ? text.charCodeAt(at) : delimiter;
    if (code === delimiter) {
      if (at === start) return undefined;
      fields.push(text.slice(start, at));
      start = at + 1;
    } else if (code > 127 || !IS_PLAIN[code]) return undefined;
  }
  return fields;
}

/** Words separated by white space. A tuple or a dictionary is one word, and # starts a comment. */
function addWords(source: string, { fields, quoted }: Required<Row>): void {
  let end = source.length;
  while (end > 0 && /[,;\s]/.test(source[end - 1])) end--;
  for (const [word, double, single] of source.slice(0, end).matchAll(WORD)) {
    if (word[0] === "#" && fields.length > 1) break;
    fields.push(double?.replaceAll('""', '"') ?? single ?? word);
    quoted.push((double ?? single) !== undefined);
  }
}

/** Cells as in CSV. Gives the end of the row, which lies on a later line if a quoted cell does. */
function addCells(text: string, at: number, delimiter: string, row: Required<Row>): number {
  const isEnd = (i: number) => i >= text.length || text[i] === delimiter || text[i] === "\n";
  const pastSpaces = (i: number) => {
    while (!isEnd(i) && (text[i] === " " || text[i] === "\t")) i++;
    return i;
  };
  for (;; at++) {
    at = pastSpaces(at);
    const start = at;
    let cell: string | undefined;
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      if (close < 0) throw new FileError(UNCLOSED, row.line);
      if (isEnd(pastSpaces(close + 1))) {
        cell = text.slice(start + 1, close).replaceAll('""', '"');
        at = pastSpaces(close + 1);
      }
    } else if (text[at] === "{" || text[at] === "(") {
      BRACKETED.lastIndex = at;
      if (BRACKETED.test(text) && isEnd(pastSpaces(BRACKETED.lastIndex))) at = BRACKETED.lastIndex;
    }
    row.quoted.push(cell !== undefined);
    while (!isEnd(at)) at++;
    cell ??= text.slice(start, at).trim();
    row.fields.push(cell.includes("'") ? cell.replace(GUARDED_START, "$1") : cell);
    if (text[at] !== delimiter) return at;
  }
}
