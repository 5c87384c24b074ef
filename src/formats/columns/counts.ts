// What the lines above a table say about its edges: how many there are, and whether they are directed.

import { checkOrder } from "../../graph/labels.ts";
import { withDeclaredOrder } from "../input/builder.ts";
import type { Document } from "../input/document.ts";
import { atLine, type Doubt, FileError, wrongOrder, wrongSize } from "../input/file_error.ts";
import type { Sketch } from "../input/sketch.ts";
import type { Reading } from "./readings.ts";
import { filled, type Row } from "./rows.ts";

/** The comments at the top of the text. */
function preambleOf({ text }: Document): string {
  return /^(?:[ \t]*(?:(?:#|%|\/\/).*)?\n){0,200}/.exec(text)![0];
}

/** SNAP writes "# Directed graph", and KONECT "% asym". */
export function saysDirected(document: Document): boolean {
  return /(?<!not |non-)\b(directed(?!\W{1,4}(false|no|0)\b)|asym|digraph)\b/i.test(
    preambleOf(document),
  );
}

/**
 * Checks the graph against a comment such as SNAP's "# Nodes: 4 Edges: 5". A wrong size is an
 * error, and a wrong order a warning.
 */
export function doubtComment(
  sketch: Sketch,
  rows: number,
  document: Document,
): Doubt {
  const match = /\bNodes: *(\d+),?\s+Edges: *(\d+)/i.exec(preambleOf(document));
  if (!match) return undefined;
  const [order, size] = match.slice(1).map(Number);
  const line = document.lineOf(match.index);
  if (![rows, rows / 2, sketch.size].includes(size)) throw wrongSize(size, rows, line);
  return order === sketch.order ? undefined : wrongOrder(order, sketch.order, line);
}

/**
 * A single number above the edges is read as the order. This warns if it could be the number of
 * edges.
 */
export function doubtLoneCount(sketch: Sketch, { declared }: Reading): Doubt {
  const counts = declared ? filled(declared).map(Number) : [];
  if (counts.length !== 1 || counts[0] !== sketch.size || counts[0] <= sketch.order) {
    return undefined;
  }
  const advice = "If it is the number of edges, delete the line.";
  const reason = `${counts[0]} was read as the order, so some vertices are isolated. ${advice}`;
  return new FileError(reason, declared!.line);
}

/**
 * Checks the graph against the order and size in the first rows, and adds the isolated vertices
 * that the order implies.
 */
export function withOrder(sketch: Sketch, rows: number, declared: Row, wantsTree: boolean): Sketch {
  const [order, size = rows] = filled(declared).map(Number);
  const { line } = declared;
  atLine(line, () => checkOrder(order));
  if (size !== sketch.size && size !== rows) throw wrongSize(size, sketch.size, line);
  if (order === sketch.order) return sketch;
  if (order < sketch.order || wantsTree) throw wrongOrder(order, sketch.order, line);
  return withDeclaredOrder(sketch, order, 1, line);
}
