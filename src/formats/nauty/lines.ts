// Formats of one graph a line.

import type { EdgeList } from "../../graph/edge_list.ts";
import { inner } from "../../support/inner.ts";
import type { FormatEntry, LineFormat } from "../format.ts";
import { type Document, isComment, type TextLine } from "../input/document.ts";
import { atLine } from "../input/file_error.ts";
import { Sketch } from "../input/sketch.ts";
import { unescaped } from "../literal/tokens.ts";
import { isGraph6, readGraph6, writeGraph6 } from "./graph6.ts";
import { readIncremental, readSparse6, writeSparse6 } from "./sparse6.ts";

/** The header that may stand before the first graph, on the same line. */
export const NAUTY_HEADER = /^>>(?:graph6|sparse6|digraph6)<</;

/** Reads the lines of such a format in turn. */
export class LineReader {
  /** The last line that held a graph, without its header or padding. */
  last = "";
  #line = 0;
  #before: EdgeList | undefined;

  constructor(readonly format: LineFormat) {}

  /** The graph on the next line. Blank lines, comments and nauty's > reports have none. */
  read(text: string): Sketch | undefined {
    this.#line++;
    const number = this.#line;
    let line = text.trim();
    if (line[0] === ">") line = line.replace(NAUTY_HEADER, "");
    if (line === "" || ("#%/>".includes(line[0]) && isComment(line))) return undefined;
    this.last = line;
    this.#before = atLine(number, () => this.format(line, this.#before));
    // graph6 has one bit for each pair of vertices.
    return new Sketch(this.#before, () => number, this.format === readNauty && line[0] >= "?");
  }

  /** The graphs on these next lines. */
  *sketches(lines: string[]): Generator<Sketch> {
    for (const line of lines) {
      const sketch = this.read(line);
      if (sketch) yield sketch;
    }
  }
}

export function lineFormat(readLine: LineFormat): FormatEntry {
  return { readLine, read: ({ text }) => new LineReader(readLine).sketches(text.split("\n")) };
}

/** nauty's three formats may be mixed, as in nauty. */
export function readNauty(line: string, before?: EdgeList): EdgeList {
  if (line[0] === ":") return readSparse6(line);
  if (line[0] === ";") return readIncremental(line, before);
  if (line[0] === '"' || line[0] === "'" || line[1] === "'") {
    const quoted = /^b?(['"])(.+)\1$/.exec(line);
    if (quoted) return readNauty(unescaped(quoted[2]).trim().replace(NAUTY_HEADER, ""), before);
  }
  return readGraph6(line);
}

/** Whether the word is valid graph6, sparse6 or digraph6. */
export function isNauty(word: string): boolean {
  return NAUTY_HEADER.test(word) || /^[:&][?-~]+$/.test(word) || isGraph6(word);
}

/** Whether the first line settles that the text is nauty's. */
export function startsAsNauty({ first }: Document): boolean {
  return /^[:&>]/.test(first) && isNauty(first);
}

export function isMostlyNauty({ head }: Document): boolean {
  return 2 * head.filter(({ text }) => isNauty(text)).length > head.length;
}

/** Whether most lines are graph6, or all have only its characters and are no table or list. */
function resemblesGraph6(document: Document): boolean {
  const { head, extension } = document;
  if (isMostlyNauty(document)) return true;
  const isOther = ({ text }: TextLine) => /^\w+\|\w+$|^(\[\]|\{\}|\\\{\\\})$/.test(text);
  return head.length > 0 && !/^[ct]sv$/.test(extension) &&
    head.every(({ text }) => /^[?-~]+$/.test(text)) && !head.every(isOther);
}

export const sparse6: FormatEntry = {
  ...lineFormat(readNauty),
  aliases: ["s6"],
  extensions: ["s6"],
  isMarked: startsAsNauty,
  write: ({ graph }) => writeSparse6(graph[inner]),
};

export const graph6: FormatEntry = {
  ...lineFormat(readNauty),
  aliases: ["g6", "digraph6"],
  extensions: ["g6", "d6"],
  resembles: resemblesGraph6,
  write: ({ graph }) => writeGraph6(graph[inner]),
};
