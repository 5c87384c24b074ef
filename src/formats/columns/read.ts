// Edge lists in columns: text, CSV and TSV. Each candidate choice of header and columns is tried, and the most plausible wins.

import { componentNumbers, degreesByIndex } from "../../graph/invariants.ts";
import { checkOrder, NumberedLabels } from "../../graph/labels.ts";
import { showValue } from "../../support/words.ts";
import { whyNotATree } from "../../tree/why_not_a_tree.ts";
import type { FormatEntry } from "../format.ts";
import { GraphBuilder } from "../input/builder.ts";
import { attempt, type Document, orNothing } from "../input/document.ts";
import { accept, type Doubted, doubting, doubtLabel } from "../input/doubted.ts";
import { FileError } from "../input/file_error.ts";
import { CONNECTED, FAULTY, SIMPLE, type Sketch, TREE } from "../input/sketch.ts";
import { areAdjacencyRows, readAdjacencyRows } from "../keyed_lists.ts";
import { isNauty } from "../nauty/lines.ts";
import { DocumentTable } from "./delimiter.ts";
import {
  columnsOf,
  doubtColumns,
  doubtFirstLoop,
  doubtGraph6,
  doubtIntegers,
  doubtOnlyRow,
  doubtTitle,
  refuseRelations,
} from "./doubts.ts";
import { type Columns, readColumns } from "./edges.ts";
import { countsRows, type Reading, readingsOf } from "./readings.ts";
import { filled, isInteger, type Row } from "./rows.ts";
import { writeColumns } from "./write.ts";

export function resemblesTable(document: Document): boolean {
  const { head } = new DocumentTable(document);
  return head.length <= 1 || head.some((row) => filled(row).length > 1);
}

export function readTable(document: Document): Doubted {
  const table = new DocumentTable(document);
  const { text, delimiter } = table;
  const whole = attempt(() => readRows(table));
  // In a cell, # is text. It starts a comment only if cutting there makes the labels numbers, or
  // makes the graph connected.
  if (delimiter !== " " && text.includes(" # ")) {
    const cut = new DocumentTable(document, text.replace(/ # [^"\n]*$/gm, ""));
    const bare = orNothing(() => readRows(cut));
    if (bare && bare.sketch.rank >= CONNECTED) {
      const isNumbered = typeof bare.sketch.list.labels.at(0) === "number";
      const isWholeWorse = whole instanceof FileError || whole.sketch.rank < CONNECTED;
      if (isNumbered || isWholeWorse) return bare;
    }
  }
  if (whole instanceof FileError) throw whole;
  return whole;
}

function readRows(table: DocumentTable): Doubted {
  const { document, document: { options } } = table;
  const readings = readingsOf(table.head, document);
  if (readings.length === 0) return loneVertex(table.head);
  const found = attempt(() => choose(table, readings));
  const mayBeLists = !options.format && options.header === undefined && !options.columns &&
    (found instanceof FileError ||
      (!found.reading.header && (found.ragged || (found.width > 2 && !found.sketch.isTree))));
  const areLists = mayBeLists && areAdjacencyRows(table);
  if (areLists) return { sketch: readAdjacencyRows(table), doubts: [] };
  if (found instanceof FileError) throw found;
  const { reading, sketch, doubts } = found;
  for (const row of table.head) {
    const doubt = row.line < reading.from && row !== reading.header && doubtTitle(row, sketch);
    if (doubt) doubts.push(doubt);
  }
  if (options.columns) return found;
  const body = table.head.filter(({ line }) => line >= reading.from);
  const isOneDoubtedRow = body.length === 1 && !reading.header && doubts.length > 0;
  if (isOneDoubtedRow && doubtLabel(body[0].fields.join(" "), 0)) throw doubts[0];
  if (!reading.isChosen && found.width > 2) refuseRelations(body);
  const shifted = pastFirstColumn(table, body, found);
  if (shifted) return shifted;
  const skipped = doubtColumns(body, found);
  // Rows of unequal width are an error, unless a tree is wanted and they give one.
  if (skipped && found.ragged && !document.wantsTree) throw skipped;
  const hasHeader = reading.header !== undefined && reading.header !== reading.declared;
  const onlyRow = () => options.header === false ? undefined : doubtOnlyRow(body, table.delimiter);
  const remark = hasHeader ? undefined : doubtIntegers(body) ?? onlyRow();
  const asGraph6 = reading.isChosen ? undefined : doubtGraph6(body, reading);
  return doubting({ sketch, doubts, remark }, asGraph6, skipped, doubtFirstLoop(body, sketch));
}

/** A first column that no header explains may number the rows, or tag them as DIMACS does. */
function pastFirstColumn(table: DocumentTable, body: Row[], found: Columns): Doubted | undefined {
  const { reading, sketch } = found;
  const valuesIn = (c: number) => new Set(body.map(({ fields }) => fields[c]));
  const isSettled = reading.isChosen || reading.columns[0] > 0;
  const hasThirdColumn = found.width >= 3 && !found.ragged;
  if (isSettled || !hasThirdColumn || body.length < 2) return undefined;
  const isTag = valuesIn(0).size === 1 && !isInteger(body[0].fields[0]) &&
    !valuesIn(1).isDisjointFrom(valuesIn(2));
  const isWeight = /weight|length|cost|^w$/i.test(reading.header?.fields[2] ?? "") ||
    (sketch.isTree && valuesIn(2).size === 1);
  if (isWeight || !(isTag || countsRows(body))) return undefined;
  const shifted: Reading = { ...reading, columns: [1, 2], isChosen: true };
  const other = orNothing(() => readColumns(table, shifted));
  if (!other || other.sketch.rank < Math.max(sketch.rank, CONNECTED)) return undefined;
  const isAlike = [...valuesIn(1), ...valuesIn(2)].every((field) => Number.isNaN(Number(field)));
  if (!isAlike && !(other.sketch.list.labels instanceof NumberedLabels)) return undefined;
  const isShifted = isTag || other.sketch.rank > sketch.rank;
  const [taken, rival] = isShifted ? ["2, 3", "1, 2"] : ["1, 2", "2, 3"];
  const reason =
    `The first column may only count or tag the rows. Set the option columns to [${taken}], as was read, or to [${rival}].`;
  return doubting(isShifted ? other : found, new FileError(reason, body[0].line));
}

/**
 * Tries each choice of header and columns, and takes the one whose graph has the highest rank. A
 * tie is an error or a warning.
 */
function choose(table: DocumentTable, readings: Reading[]): Columns {
  const { document } = table;
  const found: Columns[] = [];
  let firstError: FileError | undefined;
  for (const reading of readings) {
    // Rows that share no vertex with the graph below them are not its edges.
    const isDetached = ({ reading: { from, weak }, sketch }: Columns) =>
      (!weak || sketch.rank >= CONNECTED) &&
      !table.head.some(({ fields, line }) =>
        line < from && fields.some((field) => sketch.has(field))
      );
    if (!reading.header && found.some(isDetached)) break;
    const columns = attempt(() => readColumns(table, reading));
    if (columns instanceof FileError) firstError ??= columns;
    else if (!isSized(reading) || found[0]?.sketch.rank !== TREE || isCounted(columns.sketch)) {
      found.push(columns);
    }
  }
  // A loop that the option simplify drops still counts against its reading.
  const droppedIn = ({ sketch: { dropped } }: Columns) => dropped.loops + dropped.repeats;
  const fewest = Math.min(...found.map(droppedIn));
  const ranks = found.map((each) => droppedIn(each) > fewest ? FAULTY : each.sketch.rank);
  const top = Math.max(...ranks);
  const [best, rival] = found.filter((_, i) => ranks[i] === top);
  const isPoorSubstitute = top < CONNECTED && readings[0] !== best?.reading;
  if (!best || (firstError && isPoorSubstitute)) throw firstError;
  if (rival && top >= (document.wantsTree ? TREE : SIMPLE)) return settle(best, rival);
  const differsInSize = (each: Columns) =>
    each !== best && (isSized(each.reading) || isSized(best.reading));
  const other = found.find((each, i) => ranks[i] >= SIMPLE && differsInSize(each));
  if (other && !document.wantsTree) {
    const header = (best.reading.header ?? other.reading.header)!;
    best.doubts.push(twoReadings(header, best.reading.header ? "a header" : "an edge"));
  }
  return top < CONNECTED ? withAdvice(best, table.head, document) : best;
}

const isSized = ({ header, declared }: Reading) => header !== undefined && header === declared;

/** Whether the labels count from 0 or 1, as they do in a file that gives its order and size. */
function isCounted({ list: { labels } }: Sketch): boolean {
  return labels instanceof NumberedLabels && (labels.first === 0 || labels.first === 1);
}

function twoReadings({ fields, line }: Row, taken?: string): FileError {
  const choice = taken ? `, and was taken for ${taken}` : "";
  const header = isInteger(fields[0]) ? "a header with the order and size" : "a header";
  const reason = `The row ${showValue(fields.join(" "))} has two readings${choice}. Set the ` +
    `option header to true if it is ${header}, or to false if it is an edge.`;
  return new FileError(reason, line);
}

/**
 * Breaks a tie between two readings. A header such as "u v", which could be an edge, is read as
 * one; other ties are errors.
 */
function settle(first: Columns, second: Columns): Columns {
  if (first.reading.header && second.reading.header) return settleColumns(first, second);
  const header = (first.reading.header ?? second.reading.header)!;
  const { fields } = header;
  if (!first.reading.weak) throw twoReadings(header);
  const isApart = !fields.some((field) => first.sketch.has(field));
  if (isApart) return doubting(first, twoReadings(header, "a header"));
  const words = second.sketch.toGraph().vertices().filter((v) => !isInteger(String(v)));
  const isTitle = isInteger(fields[1]) && words.length === 1;
  return isTitle ? doubting(second, twoReadings(header, "an edge")) : second;
}

/** The header is one name short, and may lack the first or the last. */
function settleColumns(first: Columns, second: Columns): Columns {
  const edgesOf = ({ sketch }: Columns) => sketch.toGraph().edges().map((edge) => edge.sort());
  if (edgesOf(first).join(" ") === edgesOf(second).join(" ")) return first;
  const [one, other] = [first, second].map(({ reading }) => columnsOf(reading));
  const advice = `Set the option columns to ${one} or ${other}.`;
  const reason = `The table has two readings: its header is one name short. ${advice}`;
  const doubt = new FileError(reason, first.reading.header!.line);
  const { list, size } = first.sketch;
  // R counts from 1, and is the one program that writes such a header with no other sign.
  if (list.labels.at(list.ends[0]) === 1 && size > 1) throw doubt;
  return doubting(first, doubt);
}

/** A first row of words that is a component by itself may be an unknown header. */
function withAdvice(found: Columns, head: Row[], { wantsTree, options }: Document): Columns {
  const { reading, sketch, doubts } = found;
  const first = head.find(({ line }) => line === reading.from);
  const isSettled = reading.header || options.header === false;
  if (isSettled || !first || isInteger(first.fields[0]) || sketch.rank === FAULTY) return found;
  const degree = degreesByIndex(sketch.list);
  const { ends } = sketch.list;
  const isByItself = degree[ends[0]] + degree[ends[1]] === 2;
  const isOneOfMany = !wantsTree && componentNumbers(sketch.list).count > 2;
  if (!isByItself || isOneOfMany) return found;
  const advice = `If line ${first.line} is a header, set the option header to true`;
  const reason = wantsTree
    ? `${whyNotATree(sketch.list).message} ${advice}.`
    : `This edge is a component by itself. ${advice}, or to false if it is an edge.`;
  const isNarrower = head.some((row) => filled(row).length > filled(first).length);
  const isWords = wantsTree || isNarrower ||
    first.fields.slice(0, 2).every((field) => /\p{L}{3}/u.test(field));
  return isWords ? { ...found, doubts: [...doubts, new FileError(reason, first.line)] } : found;
}

/** A table with no edge. A bare number above 1 is an order whose edges are missing. */
function loneVertex(head: Row[]): Doubted {
  if (head.length === 0) throw new FileError("There are no vertices.");
  const [row] = head;
  const [label] = filled(row);
  const { line } = row;
  const isQuoted = row.quoted?.includes(true);
  if (head.length > 1) {
    const first = showValue(label);
    const reason =
      `No row has two vertices; the first is ${first}. Set the option format or delimiter.`;
    throw new FileError(reason, line);
  }
  if (!isQuoted && isInteger(label) && Number(label) > 1) {
    checkOrder(Number(label));
    throw new FileError(`This line gives the order ${label}, but there are no edges.`, line);
  }
  if (!isQuoted && !/^[\p{L}\p{N}_ ]+$|^-?[\d.]+$/u.test(label)) {
    const advice = /\.\w+$/.test(label) ? " To read a file, call readTree or readGraph." : "";
    throw new FileError(`Expected an edge, but found only ${showValue(label)}.${advice}`, line);
  }
  const builder = new GraphBuilder(() => line);
  builder.addVertex(label);
  // A quoted word is meant as a name, unless it is one character away from valid graph6.
  const isMeant = isQuoted
    ? ![label.slice(0, -1), `${label}?`].some((near) => near.length > 2 && isNauty(near))
    : isInteger(label);
  const reason = `There is no edge, so ${showValue(label)} was read as the one vertex. ` +
    'If it is, write it under the header "parent,child", after a comma.';
  return { sketch: builder.build(), doubts: isMeant ? [] : [new FileError(reason, line)] };
}

/** The graph of a table. `doubt` is a warning that the caller has found. */
export function readEdges(document: Document, doubt?: FileError): Sketch[] {
  return [accept(doubting(readTable(document), document.wantsTree ? undefined : doubt), document)];
}

export function columnsFormat(name: "edgelist" | "csv" | "tsv"): FormatEntry {
  return { read: readEdges, write: (subject) => writeColumns(subject, name) };
}
