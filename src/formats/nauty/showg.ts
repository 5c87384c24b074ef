// Every style of nauty's showg: lists, matrices and their triangles, edges, and dreadnaut's input.

import { counted, vertexCount } from "../../support/words.ts";
import type { FormatEntry } from "../format.ts";
import { NumberedBuilder } from "../input/builder.ts";
import { type Document, orNothing, type TextLine, unexpected } from "../input/document.ts";
import { CONNECTED, type Sketch } from "../input/sketch.ts";

const TITLE = /^(?:Graph \d+, order (\d+)\.|n=(\d+) \$=\d+ [dg]+)$/;
const COMPACT = /^;n\d+(?:\$\d+)?d?g/;

/** The lines, with one to look ahead. dreadnaut's remarks are left out. */
class Cursor {
  next: TextLine | undefined;
  #lines: Iterator<TextLine, undefined>;
  #last = 1;

  constructor(document: Document) {
    this.#lines = document.lines().filter(({ text }) => text[0] !== "!" && text !== "$$");
    this.next = this.#lines.next().value;
  }

  /** The next line, which must fit the pattern. */
  take(pattern: RegExp, wanted: string): TextLine {
    const line = this.next;
    if (!line || !pattern.test(line.text)) {
      throw unexpected(wanted, line?.text, line?.number ?? this.#last);
    }
    this.#last = line.number;
    this.next = this.#lines.next().value;
    return line;
  }
}

const numbersOf = (text: string): string[] => text.match(/\d+/g) ?? [];

/** One row a vertex, such as `0 : 1 2;`, which may run over several lines. */
function readLists(cursor: Cursor, order: number, at: number): Sketch {
  const builder = new NumberedBuilder(order, Number(numbersOf(cursor.next!.text)[0]), at);
  for (let v = builder.first; v < builder.first + order; v++) {
    let line = cursor.take(/^\d+ *:[\d\s]*;?$/, `the neighbours of ${v}`);
    const [own, ...neighbors] = numbersOf(line.text);
    if (Number(own) !== v) throw unexpected(`the neighbours of ${v}`, line.text, line.number);
    for (const w of neighbors) builder.addEdge(v, w, line.number);
    while (!line.text.endsWith(";")) {
      line = cursor.take(/^[\d\s]*;?$/, `more neighbours of ${v}, or ";"`);
      for (const w of numbersOf(line.text)) builder.addEdge(v, w, line.number);
    }
  }
  return builder.build();
}

/** The whole matrix, or what lies above its diagonal. */
function readBits(cursor: Cursor, order: number, at: number): Sketch {
  const builder = new NumberedBuilder(order, 0, at);
  const firstRow = cursor.next?.text.replace(/\s/g, "");
  const isWhole = order === 1 ? firstRow === "0" : firstRow?.length === order;
  for (let u = 0; u < (isWhole ? order : order - 1); u++) {
    const start = isWhole ? 0 : u + 1;
    const wanted = `a row of ${order - start} zeros and ones`;
    const { text, number } = cursor.take(/^[01\s]+$/, wanted);
    const bits = text.replace(/\s/g, "");
    if (bits.length !== order - start) throw unexpected(wanted, text, number);
    for (let i = bits.indexOf("1"); i >= 0; i = bits.indexOf("1", i + 1)) {
      builder.addEdge(u, start + i, number);
    }
  }
  return builder.build();
}

/** The order and the size, then the edges, several on a line. */
function readPairs(cursor: Cursor): Sketch {
  const counts = cursor.take(/^\d+ +\d+$/, "the order and the size");
  const [order, size] = numbersOf(counts.text).map(Number);
  const ends: number[] = [];
  const lines: number[] = [];
  while (lines.length < size) {
    const wanted = `${counted(size - lines.length, "more edge")}`;
    const { text, number } = cursor.take(/^[\d\s]+$/, wanted);
    const row = numbersOf(text).map(Number);
    const isTooLong = lines.length + row.length / 2 > size;
    if (row.length % 2 === 1 || isTooLong || row.some((v) => v > order)) {
      throw unexpected(`${wanted} on ${vertexCount(order)}`, text, number);
    }
    for (let i = 0; i < row.length; i += 2) {
      ends.push(row[i], row[i + 1]);
      lines.push(number);
    }
  }
  const first = Number(ends.includes(order) && !ends.includes(0));
  const builder = new NumberedBuilder(order, first, counts.number);
  lines.forEach((line, e) => builder.addEdge(ends[2 * e], ends[2 * e + 1], line));
  return builder.build();
}

/** `;n3g1 2;2.` lists the later neighbours of 0, then of 1, and so on. */
function readCompact(cursor: Cursor): Sketch {
  const start = cursor.take(COMPACT, "a graph such as ;n2g1.");
  const { number } = start;
  let { text } = start;
  while (!text.endsWith(".")) text += ` ${cursor.take(/^[\d\s;]*\.?$/, 'neighbours, or "."').text}`;
  const [, order, stated, body] = /^;n(\d+)(?:\$(\d+))?d?g([\d\s;]*)\.$/.exec(text) ?? [];
  if (!order) throw unexpected("a graph such as ;n2g1.", text, number);
  const first = Number(stated ?? numbersOf(body).includes(order));
  const builder = new NumberedBuilder(Number(order), first, number);
  body.split(";").forEach((row, v) => {
    for (const w of numbersOf(row)) builder.addEdge(v + builder.first, w, number);
  });
  return builder.build();
}

function* read(document: Document): Generator<Sketch> {
  for (const cursor = new Cursor(document); cursor.next;) {
    if (COMPACT.test(cursor.next.text)) yield readCompact(cursor);
    else if (/^\d+ +\d+$/.test(cursor.next.text)) yield readPairs(cursor);
    else yield readBelowOrder(cursor);
  }
}

function readBelowOrder(cursor: Cursor): Sketch {
  const wanted = 'a title such as "Graph 1, order 4."';
  const { text, number } = cursor.take(new RegExp(`${TITLE.source}|^[1-9]\\d*$`), wanted);
  const order = Number(TITLE.exec(text)?.slice(1).find(Boolean) ?? text);
  const next = cursor.next?.text ?? "";
  if (next.includes(":")) return readLists(cursor, order, number);
  const hasPairs = TITLE.test(text) && new RegExp(`^${order} +\\d+$`).test(next);
  return hasPairs ? readPairs(cursor) : readBits(cursor, order, number);
}

/** With -q there are no titles, so the whole text must fit, and must not pass for an edge list. */
function resembles(document: Document): boolean {
  const [first, second] = document.head.map(({ text }) => text);
  if (second === undefined || !/^[1-9]\d*( \d+)?$/.test(first)) return false;
  if (!first.includes(" ") && /^\d+ *:.*;$|^[01]{4,}$/.test(second)) return true;
  const graphs = orNothing(() => read(document).map(({ rank }) => rank).toArray());
  if (!graphs) return false;
  if (!first.includes(" ")) return true;
  const areSeveralConnected = graphs.length > 1 && graphs.every((rank) => rank >= CONNECTED);
  const hasTwoPairsOnALine = /^\d+ \d+ +\d+ \d/m.test(document.text);
  const isSpacedAsShowg = graphs.length === 1 || /\d {2}\d/.test(document.text);
  return areSeveralConnected || (hasTwoPairsOnALine && isSpacedAsShowg);
}

export const showg: FormatEntry = {
  isMarked: ({ first }) => TITLE.test(first) || COMPACT.test(first) || /^!Graph \d+\.$/.test(first),
  resembles,
  read,
};
