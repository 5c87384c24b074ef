// Adjacency lists in which the k-th row holds the neighbours of vertex k, and does not name k:
// METIS, and plantri's letters. In keyed_lists.ts each row begins with its vertex.

import type { EdgeList } from "../graph/edge_list.ts";
import { MAX_ORDER, NamedLabels, NumberedLabels } from "../graph/labels.ts";
import { remembered } from "../support/remembered.ts";
import type { FormatEntry } from "./format.ts";
import {
  attempt,
  type Document,
  endOfLine,
  isComment,
  orNothing,
  unexpected,
} from "./input/document.ts";
import { type Doubt, FileError, wrongSize } from "./input/file_error.ts";
import { doubtCycles, mutualGraph } from "./input/mutual.ts";
import { Sketch } from "./input/sketch.ts";
import { readLiterals } from "./literal/literal.ts";
import { lineFormat } from "./nauty/lines.ts";

/** A line as its numbers. A word becomes NaN, and so fails the test of symmetry. */
interface Row {
  numbers: number[];
  /** The offsets of the line and of the next. */
  start: number;
  next: number;
}

/** The lines from an offset on. A blank one is a row, since it may be an isolated vertex. */
function* rowsFrom(text: string, start: number): Generator<Row> {
  while (start < text.length) {
    const next = endOfLine(text, start) + 1;
    const line = text.slice(start, next).trim();
    const words = line.replace(/\s#.*|\.$/, "").match(/[^\s,;]+/g) ?? [];
    const numbers = words.map((word) => /^-?\d+$/.test(word) ? Number(word) : NaN);
    if (!isComment(line)) yield { numbers, start, next };
    start = next;
  }
}

const isFilled = ({ numbers }: Row) => numbers.length > 0;

interface Block {
  list: EdgeList;
  start: number;
  /** The offset after its last row. */
  next: number;
  /** Whether each row that is not blank has two fields. */
  isPairs: boolean;
  doubt?: FileError;
}

/** `keep` takes the neighbours out of a row. */
function blockOf(
  rows: () => Iterable<Row>,
  { start, next: after }: Omit<Row, "numbers">,
  keep = (row: number[]) => row,
): Block | undefined {
  let isPairs = true;
  let next = after;
  const list = mutualGraph(function* () {
    isPairs = true;
    for (const row of rows()) {
      isPairs &&= !isFilled(row) || row.numbers.length === 2;
      next = row.next;
      yield keep(row.numbers);
    }
  });
  return list && { list, start, next, isPairs };
}

/** METIS's third number says by its digits whether vertices have sizes, vertices weights, and edges weights. */
function withoutWeights([, , code = 0, weights = 1]: number[]): (row: number[]) => number[] {
  const [sizes, ofVertices, ofEdges] = String(code).padStart(3, "0").split("").map(Number);
  return (row) => row.slice(sizes + ofVertices * weights).filter((_, i) => !ofEdges || i % 2 === 0);
}

/** The rows under a line with the order, or with the order and the size. */
function countedBlock(document: Document, start: number): Block | undefined {
  const { text } = document;
  const head = rowsFrom(text, start).find(isFilled);
  if (!head) return undefined;
  const [order, size, code = 0] = head.numbers;
  const isCount = head.numbers.length <= 4 && order > 0 && order <= MAX_ORDER &&
    /^[01]{1,3}$/.test(String(code));
  if (!isCount) return undefined;
  for (const isRow of [() => true, isFilled]) {
    const rows = () => rowsFrom(text, head.next).filter(isRow).take(order);
    const block = blockOf(rows, head, withoutWeights(head.numbers));
    // An editor may have taken away the blank rows at the end.
    const isWhole = block &&
      (block.list.labels.count === order || block.list.ends.length === 2 * size);
    if (!block || !isWhole || (block.list.ends.length === 0 && size !== 0)) continue;
    const found = block.list.ends.length / 2;
    const labels = new NumberedLabels(order, Number(block.list.labels.at(0)));
    const list = { ...block.list, labels };
    if (size === undefined || size === found || size === 2 * found) {
      return { ...block, list, isPairs: block.isPairs && code === 0 };
    }
    if (block.isPairs) return undefined;
    if (Number.isNaN(size)) {
      throw document.fault("The size after the order is no number.", head.start);
    }
    throw wrongSize(size, found, document.lineOf(head.start));
  }
}

function countedBlocks(document: Document, start: number): Block[] | undefined {
  const blocks: Block[] = [];
  for (let at = start; rowsFrom(document.text, at).some(isFilled); at = blocks.at(-1)!.next) {
    const block = countedBlock(document, at);
    if (!block) return undefined;
    blocks.push(block);
  }
  return blocks.some(({ list }) => list.ends.length > 0) ? blocks : undefined;
}

/**
 * Lists with no line for the order. Blank lines count as isolated vertices only if the lists are
 * not symmetric otherwise. Those at the end are skipped, with a warning.
 */
function bareBlock({ text, lineOf }: Document, start: number): Block | undefined {
  const body = text.trimEnd();
  const place = { start, next: start };
  const block = blockOf(() => rowsFrom(body, start).filter(isFilled), place) ??
    blockOf(() => rowsFrom(body, start), place);
  if (!block || block.list.ends.length === 0) return undefined;
  if (!/\n\s*\n/.test(text.slice(body.length))) return block;
  const reason =
    "The blank lines at the end were skipped. If they are isolated vertices, put the order on a first line.";
  return { ...block, doubt: new FileError(reason, lineOf(body.length) + 1) };
}

const readings = new WeakMap<Document, Block[] | FileError>();

/**
 * The graphs of the text; none unless the lists are symmetric. A first line of words is a title.
 */
function blocksOf(document: Document): Block[] | FileError {
  // Adjacency lists need at least two rows.
  if (document.head.length < 2) return [];
  return remembered(readings, document, () =>
    attempt(() => {
      const first = rowsFrom(document.text, 0).find(isFilled);
      const start = first?.numbers.some(Number.isNaN) && /\p{L}/u.test(document.first)
        ? first.next
        : 0;
      const bare = bareBlock(document, start);
      return bare ? [bare] : countedBlocks(document, start) ?? [];
    }));
}

/** The warning for a table of two columns that is also symmetric as adjacency lists. */
export function doubtPairs(document: Document): Doubt {
  const blocks = document.options.format ? [] : blocksOf(document);
  const [block] = blocks instanceof FileError ? [] : blocks;
  return block?.isPairs ? doubtCycles(block.list, document.lineOf(block.start)) : undefined;
}

function resembles(document: Document): boolean {
  if (!document.head.slice(1).every(({ text }) => /^[-\d\s,;.]+(\s#|$)/.test(text))) return false;
  // showg writes the graph of one vertex so.
  if (/^\s*1\n0\s*$/.test(document.text.slice(0, 20))) return false;
  const blocks = blocksOf(document);
  const isMETIS = ["graph", "metis"].includes(document.extension);
  return blocks instanceof FileError || blocks.some(({ isPairs }) => !isPairs || isMETIS);
}

function* read(document: Document): Generator<Sketch> {
  if (/[[({]/.test(document.first)) return yield* readLiterals(document);
  const blocks = blocksOf(document);
  if (blocks instanceof FileError) throw blocks;
  if (blocks.length === 0) {
    const rule = "Numbered from 0 or 1, u must list v once exactly when v lists u once.";
    throw new FileError(`These rows are not neighbour lists. ${rule}`, document.head[0].number);
  }
  for (const { list, start, doubt } of blocks) {
    if (doubt) document.warn(doubt.reason, doubt.line);
    yield new Sketch(list, () => document.lineOf(start), true);
  }
}

export const neighbors: FormatEntry = { aliases: ["neighbours", "metis"], resembles, read };

/** `4 bcd,adc,abd,acb`: the order, and the neighbours of a, b, c and so on. */
function readLetters(line: string): EdgeList {
  const [, order, body] = /^(\d+) +([a-~,]*)$/.exec(line) ?? [];
  const codeOf = (letter: string) => letter.charCodeAt(0) - "a".charCodeAt(0);
  const rows = body?.split(",").map((word) => Array.from(word, codeOf)) ?? [];
  const list = rows.length === Number(order) ? mutualGraph(() => rows) : undefined;
  if (!list || list.labels.at(0) !== 0) {
    throw unexpected('plantri\'s lists of a simple graph, such as "3 bc,ac,ab"', line);
  }
  const labels = new NamedLabels();
  for (let v = 0; v < rows.length; v++) labels.add(String.fromCharCode("a".charCodeAt(0) + v));
  return { ends: list.ends, labels };
}

export const plantri: FormatEntry = {
  ...lineFormat(readLetters),
  isMarked({ first }) {
    const [, order, body] = /^(\d+) +([b-~][a-~]*(?:,[a-~]+)+)$/.exec(first) ?? [];
    // A malformed line of more than three vertices still counts as plantri's, so that its error
    // says so.
    return body?.split(",").length === Number(order) &&
      (Number(order) > 3 || orNothing(() => readLetters(first)) !== undefined);
  },
};
