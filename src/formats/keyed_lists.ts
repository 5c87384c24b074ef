// Adjacency lists in which each row begins with its own vertex: `0: 1 2` as House of Graphs writes
// them, and NetworkX's `0 1 2` with its multiline form. In positional_lists.ts the row's number is
// the vertex.

import { NamedLabels } from "../graph/labels.ts";
import { counted, showValue } from "../support/words.ts";
import { DocumentTable } from "./columns/delimiter.ts";
import { type DelimitedText, filled, isInteger } from "./columns/rows.ts";
import type { FormatEntry } from "./format.ts";
import { GraphBuilder } from "./input/builder.ts";
import { type Document, type TextLine, unexpected } from "./input/document.ts";
import { accept, doubtLabel } from "./input/doubted.ts";
import { type Doubt, FileError, wrongOrder } from "./input/file_error.ts";
import { mutualGraph } from "./input/mutual.ts";
import { simplified } from "./input/simplify.ts";
import type { Sketch } from "./input/sketch.ts";
import { isProse, strayWordError } from "./input/stray_words.ts";

const COLON_ROW = /^("[^"]*"|'[^']*'|[^\s:,;"'{][^:,;{]*?)\s*:(?![:=])([^:]*)$/;

const unquoted = (word: string) => word.replace(/^(["'])(.*)\1$/, "$2");

/** The lines below a title, if there is one. */
function bodyOf(
  lines: Iterable<TextLine>,
  { head: [first, second] }: Document,
): IteratorObject<TextLine, undefined> {
  const isTitle = second !== undefined && !/^[^:]+:\s*\S|^\S+\s*:$/.test(first.text) &&
    !/^\S+[\s,]+\d+$/.test(first.text);
  return Iterator.from(lines).drop(Number(isTitle));
}

/**
 * Whether the rows are `vertex: neighbours`. An edge list of names such as ns:a is told apart by
 * its two names a line, or by a repeated prefix.
 */
function hasColons(document: Document): boolean {
  const rows = bodyOf(document.head, document).toArray();
  const keyed = rows.map(({ text }) => COLON_ROW.exec(text)).filter((row) => row !== null);
  if (2 * keyed.length <= rows.length || /^(edges?|E)(\(\w\))?\s*:/i.test(document.first)) {
    return false;
  }
  // One row with a colon may be typed edges after a title, as in `tree: a-b, b-c`.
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

function doubtNeighbor(word: string, line: number): Doubt {
  if (!/^\d+\s+\d|->/.test(word)) return undefined;
  return new FileError(`Expected one neighbour, but found ${showValue(word)}.`, line);
}

interface KeyedRow {
  key: string;
  words: string[];
  line: number;
}

function keyedRow({ text, number }: TextLine): KeyedRow {
  const [, key, rest] = COLON_ROW.exec(text.replace(/\s#\s.*/, "")) ?? [];
  if (key === undefined) {
    throw unexpected('a vertex with its neighbours, such as "0: 1 2"', text, number);
  }
  const list = rest.trim().replace(/[;,]$/, "").replace(/^[[{(](.*)[\]})]$/, "$1");
  const words = list.match(/[,;]/.test(list) ? /"[^"]*"|[^\s,;][^,;]*/g : /"[^"]*"|'[^']*'|\S+/g) ??
    [];
  return { key, words, line: number };
}

/**
 * Whether each row ends in a terminator, 0 or -1. A 0 is one only if the lists are symmetric
 * without it.
 */
function hasEndMarks(document: Document): boolean {
  const rows = () => bodyOf(document.lines(), document).map(keyedRow);
  const { key, words } = rows().next().value!;
  const mark = words.at(-1);
  if (mark === "-1") {
    return rows().every((row) => row.key !== mark && row.words.at(-1) === mark) && key !== mark &&
      rows().some((row) => row.words.length > 1);
  }
  if (mark !== "0" || key !== "1") return false;
  const list = mutualGraph(() => rows().map((row) => row.words.map(Number)));
  return list !== undefined && list.ends.length > 0 && list.labels.at(0) === 1;
}

/** The rows of one graph. */
class KeyedGraph {
  readonly keys = new NamedLabels();
  #builder = new GraphBuilder((line) => line);
  #doubts: FileError[] = [];
  #isNumbered = true;

  add({ key, words, line }: KeyedRow): void {
    // After rows of numbers, a key that is a word is a remark, such as "Girth: 4".
    const isRemark = this.#isNumbered && this.keys.count >= 2 && unquoted(key) === key &&
      isProse(key);
    if (isRemark) throw strayWordError(key, line);
    this.#isNumbered &&= isInteger(key) && words.every((word) => isInteger(word.trim()));
    const v = unquoted(key);
    this.keys.add(v);
    this.#builder.addVertex(v);
    const isDoubtable = this.#doubts.length === 0 && !this.#isNumbered;
    for (const word of isDoubtable ? [key, ...words] : []) {
      const doubt = unquoted(word) === word &&
        (doubtLabel(word, line) ?? doubtNeighbor(word, line));
      if (doubt) this.#doubts.push(doubt);
    }
    for (const word of words) this.#builder.addEdge(v, unquoted(word.trim()), line);
  }

  finish(document: Document): Sketch {
    const sketch = simplified(this.#builder.build("directed"), document.options);
    return accept({ sketch, doubts: this.#doubts }, document);
  }
}

/** A blank line separates two graphs, if the second starts with a vertex that has had its row. */
function* readColons(document: Document): Generator<Sketch> {
  const isMarked = hasEndMarks(document);
  let graph = new KeyedGraph();
  let last = 0;
  for (const row of bodyOf(document.lines(), document).map(keyedRow)) {
    if (row.line > last + 1 && graph.keys.indexOf(unquoted(row.key)) >= 0) {
      yield graph.finish(document);
      graph = new KeyedGraph();
    }
    last = row.line;
    if (isMarked) row.words.pop();
    graph.add(row);
  }
  yield withStatedOrder(graph.finish(document), document);
}

/** A title such as `N=4` must agree with the lists. */
function withStatedOrder(sketch: Sketch, { head: [title] }: Document): Sketch {
  const order = Number(/^n ?= ?(\d+)$/i.exec(title.text)?.[1] ?? sketch.order);
  if (order === sketch.order) return sketch;
  throw wrongOrder(order, sketch.order, title.number);
}

/**
 * NetworkX's write_adjlist begins with three comments: the command, the time and the graph's name.
 */
function isByNetworkX({ text }: Document): boolean {
  return /^#.*\n# GMT .*\n#/.test(text);
}

/** A vertex with its degree, then a line for each neighbour with a dictionary. */
export function isMultiline(document: Document): boolean {
  const { head } = document;
  if (head.length === 1) return isByNetworkX(document) && /\s0$/.test(document.first);
  const isEntry = ({ text }: TextLine) => /^[^{]+[\s,;|]\{.*\}$/.test(text);
  const isKey = ({ text }: TextLine) => /^[^{]+[\s,;|]\d+$/.test(text);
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
  if (owed > 0) {
    throw unexpected(`${counted(owed, "more neighbour")} of ${showValue(v)}`, undefined);
  }
  return builder.build("directed");
}

/**
 * Whether the rows are adjacency lists: each vertex begins exactly one row, which never holds in
 * the edge list of a tree. Rows of equal length must also be symmetric, since a weighted cycle can
 * look the same.
 */
export function areAdjacencyRows(table: DelimitedText): boolean {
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

export function readAdjacencyRows(table: DelimitedText): Sketch {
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
    (isMultiline(document) || areAdjacencyRows(new DocumentTable(document))),
  resembles: (document) => hasColons(document) || isMultiline(document),
  read(document) {
    if (hasColons(document)) return readColons(document);
    if (isMultiline(document)) return [readMultiline(document)];
    return [readAdjacencyRows(new DocumentTable(document))];
  },
};
