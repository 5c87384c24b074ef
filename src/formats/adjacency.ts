// Adjacency lists: `0: 1 2` as House of Graphs writes them, and NetworkX's `0 1 2` with its
// multiline form.

import { NamedLabels } from "../graph/labels.ts";
import { counted, show } from "../support/words.ts";
import { tableOf } from "./columns/delimiter.ts";
import { filled, type Table } from "./columns/rows.ts";
import type { FormatEntry } from "./format.ts";
import { GraphBuilder } from "./input/builder.ts";
import { type Document, type Line, unexpected } from "./input/document.ts";
import { FileError } from "./input/file_error.ts";
import { accept, doubtLabel, type Sketch } from "./input/sketch.ts";

const COLON_ROW = /^("[^"]*"|'[^']*'|[^\s:,;"'{][^:,;{]*?)\s*:(?![:=])([^:]*)$/;

const unquoted = (word: string) => word.replace(/^(["'])(.*)\1$/, "$2");

/** The lines below a title, if there is one. */
function bodyOf(
  lines: Iterable<Line>,
  { head: [first, second] }: Document,
): IteratorObject<Line, undefined> {
  const isTitle = second !== undefined && !/^[^:]+:\s*\S|^\S+\s*:$/.test(first.text) &&
    !/^\S+[\s,]+\d+$/.test(first.text);
  return Iterator.from(lines).drop(Number(isTitle));
}

/** Names with a colon in them, such as ns:a, stand two on a line or repeat their first part. */
function hasColons(document: Document): boolean {
  const rows = bodyOf(document.head, document).toArray();
  const keyed = rows.map(({ text }) => COLON_ROW.exec(text)).filter((row) => row !== null);
  if (2 * keyed.length <= rows.length || /^(edges?|E)(\(\w\))?\s*:/i.test(document.first)) {
    return false;
  }
  // Typed edges may have a word in front, or a slip in them.
  if (keyed.length === 1) {
    const [[text]] = keyed;
    const holdsTypedEdges = /\w-+>?\w.*[\s,;].*\w-+>?\w/.test(text.slice(0, 500));
    const holdsTwoNames = !/:\s/.test(text) && /[\s,;]/.test(text);
    if (holdsTypedEdges || holdsTwoNames) return false;
  }
  const hasSpacedKey = keyed.some(([, key]) => /\s/.test(key));
  const endsNoKey = keyed.every(([text]) => !/:(\s|$)/.test(text));
  if (hasSpacedKey && endsNoKey) return false;
  return keyed.every(([text]) => /:(\s|$)/.test(text) || /^[^\s,]+$/.test(text)) ||
    new Set(keyed.map(([, key]) => key)).size === keyed.length;
}

function doubtNeighbor(word: string, line: number): FileError | undefined {
  if (!/^\d+\s+\d|->/.test(word)) return undefined;
  return new FileError(`Expected one neighbour, but found ${show(word)}.`, line);
}

/** A blank line parts two graphs, if the second starts with a vertex that has had its row. */
function* readColons(document: Document): Generator<Sketch> {
  let builder = new GraphBuilder((line) => line);
  let keys = new NamedLabels();
  let last = 0;
  const doubts: FileError[] = [];
  const finish = () =>
    accept({ sketch: builder.build("directed"), doubts: doubts.splice(0) }, document);
  for (const { text, number } of bodyOf(document.lines(), document)) {
    const [, key, rest] = COLON_ROW.exec(text.replace(/\s#\s.*/, "")) ?? [];
    if (key === undefined) {
      throw unexpected('a vertex with its neighbours, such as "0: 1 2"', text, number);
    }
    const v = unquoted(key);
    if (number > last + 1 && keys.indexOf(v) >= 0) {
      yield finish();
      builder = new GraphBuilder((line) => line);
      keys = new NamedLabels();
    }
    last = number;
    keys.add(v);
    builder.addVertex(v);
    const list = rest.trim().replace(/[;,]$/, "").replace(/^[[{(](.*)[\]})]$/, "$1");
    const words =
      list.match(/[,;]/.test(list) ? /"[^"]*"|[^\s,;][^,;]*/g : /"[^"]*"|'[^']*'|\S+/g) ?? [];
    const bare = doubts.length === 0
      ? [key, ...words].filter((word) => unquoted(word) === word)
      : [];
    for (const word of bare) {
      const doubt = doubtLabel(word, number) ?? doubtNeighbor(word, number);
      if (doubt) doubts.push(doubt);
    }
    for (const word of words) builder.addEdge(v, unquoted(word.trim()), number);
  }
  yield finish();
}

/** Of NetworkX's plain files, only the adjacency lists start with a command and a time. */
function isByNetworkX({ text }: Document): boolean {
  return /^#.*\n# GMT .*\n#/.test(text);
}

/** A vertex with its degree, then a line for each neighbour with a dictionary. */
export function isMultiline(document: Document): boolean {
  const { head } = document;
  if (head.length === 1) return isByNetworkX(document) && /\s0$/.test(document.first);
  const isEntry = ({ text }: Line) => /^[^{]+[\s,;|]\{.*\}$/.test(text);
  const isKey = ({ text }: Line) => /^[^{]+[\s,;|]\d+$/.test(text);
  return head.length > 1 && isKey(head[0]) && head.some(isEntry) &&
    head.every((line) => isEntry(line) || isKey(line)) &&
    head.filter(isEntry).every(({ text }) => /^(\([^()]*\)|[^\s,;|]+)[\s,;|]\{/.test(text));
}

function readMultiline(document: Document): Sketch {
  const builder = new GraphBuilder((line) => line);
  let v = "";
  let owed = 0;
  for (const { text, number } of document.lines()) {
    const pattern = owed > 0 ? /^([^{]+?)(?:[\s,;|]\{.*\})?$/ : /^(.+)[\s,;|](\d+)$/;
    const [, name, degree] = pattern.exec(text) ?? [];
    if (!name) {
      throw unexpected(owed > 0 ? "a neighbour" : "a vertex with its degree", text, number);
    }
    if (owed > 0) {
      builder.addEdge(v, name, number);
      owed--;
    } else {
      v = name;
      owed = Number(degree);
    }
    builder.addVertex(v);
  }
  if (owed > 0) throw unexpected(`${counted(owed, "more neighbour")} of ${show(v)}`, undefined);
  return builder.build("directed");
}

/**
 * Whether every vertex heads exactly one row, which no edge list of a tree does. Rows of one length
 * must also name each other, since a cycle with weights can be such a table.
 */
export function areAdjacencyRows(table: Table): boolean {
  const keys = new NamedLabels();
  const widths = new Set<number>();
  let rows = 0;
  let ends = 0;
  let isClosed = true;
  table.each((row) => {
    if (rows > 0 || filled(row).length > 1) widths.add(filled(row).length);
    ends += filled(row).length - 1;
    rows++;
    keys.add(row.fields[0]);
    return keys.count < rows;
  });
  if (keys.count < rows) return false;
  table.each((row) => {
    isClosed = filled(row).every((field) => keys.indexOf(field) >= 0);
    return !isClosed;
  });
  if (!isClosed || widths.size > 1 || widths.has(2)) return isClosed;
  return 2 * readAdjacencyRows(table).size === ends;
}

export function readAdjacencyRows(table: Table): Sketch {
  const builder = new GraphBuilder((line) => line);
  table.each((row) => {
    const [v, ...neighbors] = filled(row);
    builder.addVertex(v);
    for (const w of neighbors) builder.addEdge(v, w, row.line);
  });
  return builder.build("directed");
}

/** NetworkX's plain rows are recognised by the reader of tables, which has to split them first. */
export const adjlist: FormatEntry = {
  aliases: ["adjacency"],
  extensions: ["adjlist"],
  isMarked: (document) =>
    isByNetworkX(document) && !document.isCalledTable &&
    (isMultiline(document) || areAdjacencyRows(tableOf(document))),
  resembles: (document) => hasColons(document) || isMultiline(document),
  read(document) {
    if (hasColons(document)) return readColons(document);
    return [
      isMultiline(document) ? readMultiline(document) : readAdjacencyRows(tableOf(document)),
    ];
  },
};
