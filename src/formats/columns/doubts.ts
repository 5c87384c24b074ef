// Heuristics that detect a table which is no edge list. Each returns a deferred warning (a _doubt_), or throws where the edge list is the less likely reading.

import { NumberedLabels } from "../../graph/labels.ts";
import { showValue } from "../../support/words.ts";
import { GraphBuilder } from "../input/builder.ts";
import { type Doubt, FileError } from "../input/file_error.ts";
import { CONNECTED, SIMPLE, type Sketch } from "../input/sketch.ts";
import { isNauty } from "../nauty/lines.ts";
import type { Columns } from "./edges.ts";
import { namedColumns, type Reading, wordsOf } from "./readings.ts";
import { filled, isInteger, type Row } from "./rows.ts";

const BY_COLUMNS = "set the option columns to [1, 2]";
const AS_LISTS = 'Set the option format to "adjlist" if each row is a vertex with its neighbours';

/** The columns of a reading, as the option takes them. */
export function columnsOf({ columns: [first, second] }: Reading): string {
  return `[${first + 1}, ${second + 1}]`;
}

/** The sketch of some pairs of fields. */
function sketchOfPairs(pairs: Iterable<readonly (string | undefined)[]>): Sketch {
  const builder = new GraphBuilder(() => undefined);
  for (const [u = "", v = ""] of pairs) builder.addEdge(u, v, 0);
  return builder.build();
}

const isNumbered = ({ list }: Sketch) => list.labels instanceof NumberedLabels;

/** Two rows may be the two ends of every edge, as a transposed table or PyTorch's edge_index is. */
export function doubtTransposed(rows: string[][], line: number): Doubt {
  const [tails, heads] = rows;
  if (rows.length !== 2 || tails.length < 3 || tails.length !== heads.length) return undefined;
  const pairs = tails.map((u, i) => [u, heads[i]]);
  const isAlike = rows.flat().every((field) => isInteger(field) === isInteger(tails[0]));
  const single = new Map(pairs.map((pair) => [pair.toSorted().join("\n"), pair]));
  const sketch = sketchOfPairs(2 * single.size === pairs.length ? single.values() : pairs);
  const mayBeWeighted = tails.length === 3 && isInteger(tails[0]) && !isNumbered(sketch);
  if (!isAlike || sketch.rank < CONNECTED || mayBeWeighted) return undefined;
  const reason =
    `These two rows may hold the two ends of ${tails.length} edges: then write each edge on its own row. ` +
    `If they are two edges with attributes, ${BY_COLUMNS}.`;
  const doubt = new FileError(reason, line);
  if (tails.length > 3) throw doubt;
  return doubt;
}

/** Whether a field is like the vertices: a whole number as they are, or a word of about their length. */
function likeness(rows: Row[]): (field: string) => boolean {
  const ends = rows.flatMap(({ fields }) => fields.slice(0, 2));
  if (ends.every(isInteger)) return isInteger;
  const longest = Math.max(...ends.map(({ length }) => length));
  return (field) =>
    /^[^{]*\p{L}/u.test(field) && Number.isNaN(Number(field)) && field.length <= longest + 1;
}

function doubtLoneRow(row: Row): Doubt {
  const fields = filled(row);
  const extra = fields.slice(2).filter(likeness([row]));
  if (extra.length > 1 || (fields.length > 4 && !isInteger(fields[0]))) {
    const reason =
      `One row of ${fields.length} fields has several readings. Put each edge on its own row; or set the option ` +
      `format to "adjlist", "parents" or "levels"; or, if it is one edge, ${BY_COLUMNS}.`;
    throw new FileError(reason, row.line);
  }
  if (fields.length < 4) return undefined;
  const reason = `All but the first two fields were skipped. If that is right, ${BY_COLUMNS}.`;
  return new FileError(reason, row.line);
}

/** The skipped fields may be further neighbours of the first. */
function doubtNeighbors(rows: Row[], { sketch, ragged }: Columns): Doubt {
  const isLike = likeness(rows);
  const extra = rows.flatMap((row) => filled(row).slice(2));
  const all = sketchOfPairs(
    rows.flatMap((row) => filled(row).slice(1).map((w) => [row.fields[0], w])),
  );
  const isDistinct = new Set(rows.map(({ fields }) => fields[0])).size === rows.length;
  const couldBeLists = extra.length > 0 && isDistinct && extra.every(isLike) && all.isTree;
  const isWorseAsEdges = !isNumbered(sketch) || rows.length === 1 || ragged !== undefined;
  const couldBeWeights = isInteger(extra[0]) && !(isNumbered(all) && isWorseAsEdges);
  const areLists = couldBeLists && !couldBeWeights;
  const advice = `${AS_LISTS}; or, if the first two fields are the ends, ${BY_COLUMNS}.`;
  if (ragged) {
    const fault = `The rows differ in length, here ${showValue(ragged.fields.join(" "))}.`;
    const doubt = new FileError(`${fault} Do names hold spaces? ${advice}`, ragged.line);
    if (areLists) throw doubt;
    return doubt;
  }
  const holdsVertices = extra.some((field) => Number.isNaN(Number(field)) && sketch.has(field));
  if (!areLists && !holdsVertices) return undefined;
  const reason = `The columns past the second were skipped, but may hold vertices. ${advice}`;
  return new FileError(reason, rows[0].line);
}

/** Rows such as `a pp b`, where the middle column says how the outer two are related. */
export function refuseRelations(rows: Row[]): void {
  const triples = rows.filter((row) => filled(row).length > 2);
  const middles = new Set(triples.map(({ fields }) => fields[1]));
  const outer = (c: number) => new Set(triples.map(({ fields }) => fields[c]));
  const [sources, targets] = [outer(0), outer(2)];
  const isNumeric = (word: string) => !Number.isNaN(Number(word));
  if (triples.length === 0 || rows.some((row) => filled(row).length === 2)) return;
  const isVertex = (word: string) => isNumeric(word) || sources.has(word) || targets.has(word);
  if (middles.values().some(isVertex)) return;
  const isKnown = [...middles].every((word) =>
    /^(p[pdrm]|rc|cr|gl|mp|interact.*|[^\p{L}\p{N}]+)$/u.test(word)
  );
  const hasFewRelations = 2 * middles.size <= triples.length && !sources.isDisjointFrom(targets);
  const isStar = middles.size === 1 && sources.size === 1 && triples.length > 1;
  const isAlike = new Set([...sources, ...targets].map(isNumeric)).size === 1;
  const isSimple =
    sketchOfPairs(triples.map(({ fields }) => [fields[0], fields[2]])).rank >= SIMPLE;
  const behavesAsRelation = (hasFewRelations || isStar) && isAlike && isSimple;
  if (!isKnown && !behavesAsRelation) return;
  const reason =
    "The middle column names a relation, as in Cytoscape's SIF, which is not read. If each row is one " +
    "edge, set the option columns to [1, 3].";
  throw new FileError(reason, triples[0].line);
}

/** Rows such as `EhCG 6`, where the first field is a whole graph. */
export function doubtGraph6(rows: Row[], reading: Reading): Doubt {
  const [first, second] = reading.columns;
  const fieldsIn = (c: number) => rows.map(({ fields }) => fields[c] ?? "");
  const column = [first, second].find((c) =>
    fieldsIn(c).every(isNauty) && fieldsIn(c).some((word) => word.length > 1)
  );
  if (column === undefined || new Set(fieldsIn(column)).size < rows.length) return undefined;
  const others = fieldsIn(column === first ? second : first);
  const isNamedAgain = others.some((word) => fieldsIn(column).includes(word));
  const isOneShortWord = rows.length === 1 && fieldsIn(column)[0].length < 4;
  if (isNamedAgain || isOneShortWord) return undefined;
  const fact = `Column ${column + 1} may hold whole graphs in graph6 or sparse6`;
  const advice = `If it holds names, set the option columns to ${columnsOf(reading)}.`;
  const doubt = new FileError(`${fact}: then keep only that column. ${advice}`, rows[0].line);
  if (rows.length > 1 || isInteger(others[0])) throw doubt;
  return doubt;
}

/** Whether there are several wide rows, and little in them but 0 and 1. */
function mayBeMatrix(rows: Row[]): boolean {
  const cells = rows.flatMap((row) => filled(row).slice(1));
  const bits = cells.filter((cell) => cell === "0" || cell === "1");
  return rows.length > 2 && cells.length > 3 * rows.length && bits.length > 0.85 * cells.length;
}

/** A third column may well hold weights. Integers past it may be further edges or neighbours. */
export function doubtIntegers(rows: Row[]): Doubt {
  const row = rows.find((each) => filled(each).slice(3).some(isInteger));
  const fact = "Only the first two columns were read, though integers follow past the third.";
  return row && new FileError(`${fact} If that is right, ${BY_COLUMNS}.`, row.line);
}

/** A table that has lost its edges is left with its header. But `u v` is how people type an edge. */
export function doubtOnlyRow([row, second]: Row[], delimiter: string): Doubt {
  const isTyped = delimiter === " " && row.fields.length === 2;
  const isHeader = !second && !isTyped && (namedColumns(row, { fields: [], line: 0 }) ||
    row.fields.slice(2).some((field) => /^(weight|length|cost|label|w)$/i.test(field)));
  if (!isHeader) return undefined;
  const fact = "The only row looks like a header, but was read as an edge.";
  return new FileError(`${fact} If it is one edge, set the option header to false.`, row.line);
}

/** The doubts about the columns that a reading skipped. */
export function doubtColumns(rows: Row[], columns: Columns): Doubt {
  const { reading, ragged, width } = columns;
  const { header, isChosen, columns: [first, second], declared } = reading;
  const hasEmptyCorner = header?.fields[0] === "";
  if ((!isChosen || hasEmptyCorner) && mayBeMatrix(rows)) {
    const advice =
      `A matrix must be square, and hold only numbers. If these are edges, ${BY_COLUMNS}.`;
    const reason = `These rows may be an adjacency matrix that is damaged. ${advice}`;
    return new FileError(reason, rows[0].line);
  }
  if (header && header !== declared && header.fields.length >= Math.min(width, 3)) {
    const names = header.fields.map((field) => wordsOf(field).join(" "));
    const twin = names.findIndex((name, c) =>
      c !== first && c !== second && name.length > 1 && name === names[second]
    );
    if (twin >= 0) {
      const name = showValue(header.fields[twin]);
      const fact = `The column ${name} was skipped, but may hold vertices.`;
      const own = columnsOf(reading);
      const advice = `Give each edge its own row, or set the option columns to ${own}.`;
      return new FileError(`${fact} ${advice}`, header.line);
    }
    if (!ragged || width <= header.fields.length) return undefined;
  }
  const skipsByDefault = !isChosen && width > 2 && first === 0 && second === 1;
  if (!ragged && !skipsByDefault) return undefined;
  if (rows.length === 1) return doubtLoneRow(rows[0]) ?? doubtNeighbors(rows, columns);
  return doubtTransposed(rows.map(filled), rows[0].line) ?? doubtNeighbors(rows, columns);
}

/** A skipped title that would be an edge of the graph under another delimiter. */
export function doubtTitle({ fields, line }: Row, sketch: Sketch): Doubt {
  const words = fields.join(" ").trim().split(/[\s,;|]+/);
  const couldBeEdge = words.length === 2 ||
    (words.length > 2 && words.slice(0, 2).every(isInteger));
  if (!couldBeEdge || !words.some((word) => sketch.has(word))) return undefined;
  const title = showValue(fields.join(" "));
  const reason = `The title ${title} was skipped. If it is an edge, write it like the others.`;
  return new FileError(reason, line);
}

/**
 * A first row such as `5 5`, above no greater number, is more likely a wrong "order size" line than
 * a loop.
 */
export function doubtFirstLoop(
  [{ fields, line }, ...rest]: Row[],
  { size }: Sketch,
): Doubt {
  const [order, count] = fields.map(Number);
  const isWithin = (row: Row) => row.fields.every((field) => Number(field) <= order);
  const mayCount = fields.length === 2 && order === count && rest.length > 1 &&
    rest.every(isWithin);
  if (!mayCount || count === size - 1) return undefined;
  const reason = `This line is a loop, or it gives ${count} edges, which is not their number.`;
  return new FileError(reason, line);
}
