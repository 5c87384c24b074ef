import { checkStop } from "../../support/stop.ts";
import { showValue } from "../../support/words.ts";
import { FileError, lineAt } from "./file_error.ts";
import { type ReadOptions, warn } from "./options.ts";

/** A line that is neither blank nor a comment, without the spaces around it. */
export interface TextLine {
  text: string;
  number: number;
}

/** Recognisers look at this many lines. Each is whole, however long. */
export const HEAD_LINES = 50;

/** Whether a trimmed line is a comment, or one of nauty's reports. */
export function isComment(line: string): boolean {
  return /^(?:#|%|\/\/|>[A-Z] )/.test(line);
}

/** A whole text, with what is known about it before it is read. */
export class Document {
  #head: TextLine[] | undefined;
  #known: [offset: number, line: number] = [0, 1];

  /** @param wantsTree Whether a reading that gives no tree may be ruled out in silence. */
  constructor(readonly text: string, readonly options: ReadOptions, readonly wantsTree: boolean) {}

  *lines(): Generator<TextLine> {
    const { text } = this;
    let start = 0;
    for (let number = 1; start < text.length; number++) {
      checkStop();
      const end = endOfLine(text, start);
      const line = text.slice(start, end).trim();
      if (line !== "" && !isComment(line)) yield { text: line, number };
      start = end + 1;
    }
  }

  /** The first lines. */
  get head(): TextLine[] {
    this.#head ??= this.lines().take(HEAD_LINES).toArray();
    return this.#head;
  }

  /** The text of the first line, or "". */
  get first(): string {
    return this.head[0]?.text ?? "";
  }

  /** The end of the file's name in lower case, without any ".gz". */
  get extension(): string {
    return /\.(\w+)$/.exec((this.options.name ?? "").toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
  }

  /** Whether the options say that it is a table. */
  get isCalledTable(): boolean {
    const { header, columns, delimiter } = this.options;
    return (header ?? columns ?? delimiter) !== undefined || /^"?sep=."?\n\s*\S/.test(this.text);
  }

  /**
   * The line of an offset. It resumes from the last offset asked for, so that a pass in order takes
   * linear time.
   */
  readonly lineOf = (offset: number): number => {
    const [from, line] = offset >= this.#known[0] ? this.#known : [0, 1];
    this.#known = [offset, line - 1 + lineAt(this.text.slice(from, offset), offset - from)];
    return this.#known[1];
  };

  /** The error for a fault at an offset. */
  fault(reason: string, offset: number): FileError {
    return new FileError(reason, this.lineOf(offset));
  }

  /** The end of what a sticky pattern matches at an offset, or else that offset. */
  past(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  /** The offset at which a line starts. */
  offsetOf(line: number): number {
    let offset = 0;
    for (; line > 1; line--) offset = endOfLine(this.text, offset) + 1;
    return offset;
  }

  warn(message: string, line?: number): void {
    warn(this.options, line === undefined ? message : `line ${line}: ${message}`);
  }
}

/** The offset of the line break that ends this line, or else the length of the text. */
export function endOfLine(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

/** The offset of the quote that closes the one at `start`, or -1. A doubled quote stands for one. */
export function closingQuote(text: string, start: number): number {
  const quote = text[start];
  let at = text.indexOf(quote, start + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at;
}

/** The offset of the bracket that closes the one at `start`, or -1. Brackets nest. */
export function closingBracket(text: string, start: number, closer: string): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    depth += Number(text[at] === text[start]) - Number(text[at] === closer);
    if (depth === 0) return at;
  }
  return -1;
}

/** The error for what stands where something else must. */
export function unexpected(wanted: string, found: string | undefined, line?: number): FileError {
  const what = found === undefined ? "the text ends" : `found ${showValue(found)}`;
  return new FileError(`Expected ${wanted}, but ${what}.`, line);
}

/** Runs a reader, and gives its FileError as a value in place of throwing it. */
export function attempt<T>(read: () => T): T | FileError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

/** The same, where any failure only rules a reading out. */
export function orNothing<T>(read: () => T): T | undefined {
  const outcome = attempt(read);
  return outcome instanceof FileError ? undefined : outcome;
}
