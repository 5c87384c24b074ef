// Edge lists in columns: text, CSV and TSV.

import { checkOrder, NumberedLabels } from "../../graph/labels.ts";
import type { Tree } from "../../tree/tree.ts";
import { grouped, show, vertexCount } from "../../support/words.ts";
import { TreeBuilder } from "../builder.ts";
import { FileError, noTree, placed } from "../file_error.ts";
import { type ReadOptions, warn } from "../options.ts";
import { isInteger, type Reading, readingsOf, type Row } from "./readings.ts";
import { eachRow, withoutIdleQuotes } from "./rows.ts";

const HEAD_ROWS = 50;

export function headOf(text: string, delimiter: string): Row[] {
  const head: Row[] = [];
  eachRow(text, delimiter, (fields, line) => head.push({ fields, line }) === HEAD_ROWS);
  return head;
}

/** Takes the one reading that gives a tree. */
export function readTable(source: string, delimiter: string, options: ReadOptions): Tree {
  const text = withoutIdleQuotes(source, delimiter);
  const head = headOf(text, delimiter), readings = readingsOf(head, options);
  if (readings.length === 0) return loneVertex(head, source);
  if (head.length === 1 && !options.columns && head[0].fields.filter(isInteger).length > 3) {
    throw new FileError(
      "One row of numbers has several readings. Put each edge on its own row, or set the option " +
        'format to "parents" or "levels", or the option columns if it is one edge.',
      head[0].line,
    );
  }
  let found: { reading: Reading; tree: Tree } | undefined, firstError: unknown;
  for (const reading of readings) {
    if (found && !reading.header && isDetached(head, found.reading, found.tree)) break;
    let tree: Tree;
    try {
      tree = readAs(text, delimiter, reading);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      firstError ??= withAdvice(error, reading, head);
      continue;
    }
    if (found && reading.header && reading.header === reading.declared && !isCounted(tree)) break;
    if (found) return settle(found.reading, reading, tree, options);
    found = { reading, tree };
  }
  if (!found) throw firstError;
  doubtTitles(head, found.reading, found.tree, options);
  return found.tree;
}

/** Rows that share no vertex with the tree below them cannot be edges of one tree with it. */
function isDetached(head: Row[], { from }: Reading, tree: Tree): boolean {
  return !head.some((row) => row.line < from && sharesVertex(row, tree));
}

/** Warns of a skipped title that would be an edge of the tree under another delimiter. */
function doubtTitles(
  head: Row[],
  { from, header }: Reading,
  tree: Tree,
  options: ReadOptions,
): void {
  for (const row of head) {
    const fields = row.fields.join(" ").trim().split(/[\s,;|]+/);
    const couldBeEdge = fields.length === 2 ||
      (fields.length > 2 && fields.slice(0, 2).every(isInteger));
    if (row.line >= from || row === header || !couldBeEdge) continue;
    if (!sharesVertex({ ...row, fields }, tree)) continue;
    warn(
      options,
      `line ${row.line} was skipped as a title. If it is an edge, give it the delimiter of the others.`,
    );
  }
}

/** Whether the labels count from 0 or 1, as they do in a file that gives its order and size. */
function isCounted({ labels }: Tree): boolean {
  return labels instanceof NumberedLabels && (labels.first === 0 || labels.first === 1);
}

function sharesVertex({ fields }: Row, { labels }: Tree): boolean {
  return fields.some((field) =>
    labels.indexOf(field) >= 0 || (field !== "" && labels.indexOf(Number(field)) >= 0)
  );
}

/** Two readings give trees. Only a doubtful header yields, to the reading as an edge. */
function settle(first: Reading, second: Reading, tree: Tree, options: ReadOptions): Tree {
  const { fields, line } = (first.header ?? second.header)!, row = show(fields.join(" "));
  if (first.header && second.header) {
    const choices = [first, second].map(({ columns }) =>
      `[${columns.map((c) => c + 1).join(", ")}]`
    );
    throw new FileError(
      `The table has two readings: its header is one name short. Set the option columns to ` +
        `${choices.join(" or ")}.`,
      line,
    );
  }
  if (!first.weak) {
    throw new FileError(
      `The row ${row} has two readings, and each gives a tree. Set the option header to true if ` +
        `it is a header${
          isInteger(fields[0]) ? " with the order and size" : ""
        }, or to false if it is an edge.`,
      line,
    );
  }
  if (isInteger(fields[1]) && tree.vertices().filter((v) => !isInteger(String(v))).length === 1) {
    warn(
      options,
      `line ${line}, ${row}, was read as an edge. If it is a title, set the option header to true.`,
    );
  }
  return tree;
}

/** Names the option that would help, where the first row may be an unknown header. */
function withAdvice(error: FileError, { header, from }: Reading, head: Row[]): FileError {
  const first = head.find(({ line }) => line === from);
  if (header || !first || !error.reason.includes("components") || isInteger(first.fields[0])) {
    return error;
  }
  const others = new Set(head.flatMap((row) => row === first ? [] : row.fields));
  if (first.fields.slice(0, 2).some((field) => others.has(field))) return error;
  return new FileError(
    `${error.reason} If line ${from} is a header, set the option header to true.`,
    error.line,
  );
}

function readAs(text: string, delimiter: string, reading: Reading): Tree {
  const { from, columns: [first, second], declared, header, rooted } = reading;
  const order = declared && Number(declared.fields.find(Boolean));
  try {
    checkOrder(order ?? 0);
  } catch (error) {
    throw placed(error, declared!.line);
  }
  const builder = new TreeBuilder((line) => line);
  eachRow(text, delimiter, (fields, line) => {
    if (line < from) return;
    const u = fields[first], v = fields[second];
    if (u && v) builder.addEdge(u, v, line);
    else if (rooted && v) builder.addVertex(v);
    else if (u || v || fields.length <= Math.max(first, second)) {
      const row = show(fields.join(delimiter));
      throw new FileError(
        `The row ${row} has no vertex in column ${(u ? second : first) + 1}.`,
        line,
      );
    }
  });
  if (builder.isEmpty) throw new FileError("There is no edge below the header.", header?.line);
  const tree = builder.build("symmetric");
  if (order === undefined || order === tree.order) return tree;
  throw new FileError(
    `This line gives the order ${grouped(order)}, but the edges join ${vertexCount(tree.order)}.`,
    declared!.line,
  );
}

/** A table with no edge. A bare number above 1 is an order whose edges are missing. */
function loneVertex(head: Row[], text: string): Tree {
  if (head.length === 0) throw noTree();
  const { fields, line } = head[0], label = fields.find(Boolean)!;
  if (head.length > 1) {
    throw new FileError(
      `No row has two vertices; the first is ${show(label)}. Set the option format or delimiter.`,
      line,
    );
  }
  if (isInteger(label) && Number(label) > 1 && !text.includes('"')) {
    checkOrder(Number(label));
    throw new FileError(`This line gives the order ${label}, but there are no edges.`, line);
  }
  const builder = new TreeBuilder(() => line);
  builder.addVertex(label);
  return builder.build();
}
