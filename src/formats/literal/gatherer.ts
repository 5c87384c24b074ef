import type { EdgeList } from "../../graph/edge_list.ts";
import { checkOrder } from "../../graph/labels.ts";
import { showValue } from "../../support/words.ts";
import { doubtTransposed } from "../columns/doubts.ts";
import { namedColumns } from "../columns/readings.ts";
import { isInteger } from "../columns/rows.ts";
import { GraphBuilder, type Repeats, withDeclaredOrder } from "../input/builder.ts";
import { type Document, HEAD_LINES, unexpected } from "../input/document.ts";
import { accept } from "../input/doubted.ts";
import { FileError } from "../input/file_error.ts";
import { doubtCycles, mutualGraph } from "../input/mutual.ts";
import type { Sketch } from "../input/sketch.ts";
import { areBits, counting, entryOf, isAdjacency, MatrixBuilder } from "../matrix/builder.ts";
import { ATTRIBUTES, Group, type Item, Quoted, spelled } from "./syntax.ts";
import { calleeOf, EDGE_CALLS, isFlat, isKind, isList, isScalar, unwrapped } from "./vocabulary.ts";

const MISSING = /^(None|null|NaN|nan|NULL)$/;

/** Gathers one graph from the values that describe it. */
export class Gatherer {
  #builder: GraphBuilder;
  #repeats: Repeats = "symmetric";
  /** A number of vertices that was stated, and where. */
  #order: [order: number, place: number] | undefined;
  #declared: string[] | undefined;
  #doubts: FileError[] = [];

  /** @param first The number of the first vertex in this language. */
  constructor(readonly document: Document, readonly first = 0) {
    this.#builder = new GraphBuilder(document.lineOf);
  }

  /** With no edge and no vertex, as for `[]`, it is the one vertex 0. */
  build(): Sketch {
    const [order, place] = this.#order ?? [];
    if (this.#builder.isEmpty) this.#builder.addVertex(String(this.first));
    const sketch = this.#builder.build(this.#repeats);
    if (this.#doubts.length > 0) accept({ sketch, doubts: this.#doubts }, this.document);
    if (order === undefined || order === sketch.order) return sketch;
    return withDeclaredOrder(sketch, order, this.first, this.document.lineOf(place!));
  }

  /** From now on u→v and v→u are one edge. */
  setDirected(): void {
    this.#repeats = "directed";
  }

  setOrder(order: number, place: number): void {
    this.#order = [order, place];
  }

  addVertices(wrapped: Item, place: number): void {
    const labels = this.verticesOf(wrapped, place);
    for (const label of labels) this.#builder.addVertex(label);
    this.#declared ??= labels;
  }

  /** A list of vertices, with ranges such as 1..8 and range(8) written out. */
  verticesOf(wrapped: Item, place: number): string[] {
    const item = unwrapped(wrapped);
    if (!(item instanceof Group) || item.isDictionary) {
      throw this.#unexpected("a list of vertices", item, place);
    }
    if (item.kind !== ".." && !/^range$/i.test(item.head)) {
      return item.items.flatMap((v) =>
        isKind(v, "..") ? this.verticesOf(v, place) : [this.#label(v, place)]
      );
    }
    const bounds = item.items.map((bound) => Number(spelled(bound)));
    const isPython = item.head === "range";
    if (bounds.length > 2 || !bounds.every(Number.isInteger)) {
      throw this.#unexpected("a range such as 1..8", item, place);
    }
    const [from, to] = bounds.length === 1 ? [Number(!isPython), bounds[0]] : bounds;
    const count = to - from + Number(!isPython);
    checkOrder(count);
    return counting(count, from);
  }

  /** Edges, or any other whole description of them. */
  addData(wrapped: Item, place: number, areNeighbors = false): void {
    const item = unwrapped(wrapped);
    if (!(item instanceof Group) || item.head || !item.isBracket) return this.addEdge(item, place);
    if (item.isDictionary) return this.#addDictionary(item);
    const { items } = item;
    const rows = items.map(unwrapped);
    if (items.length === 2 && isFlat(item) && !items.every(isHyphenated)) {
      return this.#addLonePair(item);
    }
    // [V, E], or a matrix in LaTeX's brackets.
    const isListOfLists = (row: Item) =>
      isList(row) && row.items.length > 0 && !row.items.some(isScalar);
    if (rows.length === 2 && isFlat(rows[0]) && isListOfLists(rows[1])) {
      this.addVertices(rows[0], item.start);
      return this.addData(rows[1], item.start);
    }
    if (rows.length > 0 && rows.every(isFlat) && this.#addRows(rows, areNeighbors)) return;
    for (const edge of rows) this.addEdge(edge, item.start);
  }

  addEdge(wrapped: Item, place: number): void {
    const edge = unwrapped(wrapped);
    const wanted = "an edge such as (0, 1)";
    if (isHyphenated(edge)) return this.#addChain(spelled(edge).split("-"), place);
    if (!(edge instanceof Group)) throw this.#unexpected(wanted, edge, place);
    const { kind, items, start } = edge;
    const isArrow = kind === "-" &&
      /^(->|→|\uf3d5|\\\[Dir)/.test(this.document.text.slice(start, start + 5));
    if (isArrow || edge.head === "DirectedEdge") this.setDirected();
    if (kind === "-" || calleeOf(edge) === "Trail") return this.#addChain(items, start);
    // Maple gives an edge with a weight as [{1, 2}, 5].
    const startsWithSet = isFlat(items[0]) && items[0].kind === "{";
    const isSetWithWeight = kind === "[" && items.length === 2 && startsWithSet &&
      isScalar(items[1]);
    if (isSetWithWeight) return this.addEdge(items[0], start);
    const isSequence = isList(edge) || EDGE_CALLS.test(calleeOf(edge));
    const hasTwoEnds = kind === "{" ? items.length === 2 : items.length >= 2;
    const isListOfEdges = isFlat(items[0]) &&
      items.slice(2).some((extra) => isList(extra) && extra.kind !== "{");
    if (!isSequence || !hasTwoEnds || isListOfEdges) throw this.#unexpected(wanted, edge, start);
    this.#addChain(items.slice(0, 2), start);
  }

  #addChain(items: Item[], place: number): void {
    for (let i = 1; i < items.length; i++) {
      this.#builder.addEdge(this.#label(items[i - 1], place), this.#label(items[i], place), place);
    }
  }

  /** In `{ab, bc}` each word is itself an edge. */
  #addLonePair(pair: Group): void {
    const namesIn = (item: Item): string[] =>
      typeof item === "string" && item.match(/\p{L}_?\{?\d*\}?/gu) || [];
    const [u, v] = pair.items.map(namesIn);
    const areEdges = u.length === 2 && v.length === 2 && u.some((name) => v.includes(name));
    if (pair.kind !== "{" || !areEdges) return this.addEdge(pair, pair.start);
    throw this.#unexpected("edges such as {a, b}", pair, pair.start);
  }

  /** The neighbours of each key are a list, or the keys of another dictionary. */
  #addDictionary({ items, start }: Group): void {
    if (isTable(items)) {
      const fact = "A table of pandas, as a dictionary of its columns, is not read.";
      throw this.document.fault(`${fact} Write it with to_csv(index=False).`, start);
    }
    this.#repeats = "directed";
    for (const entry of items) {
      if (!isKind(entry, ":")) {
        throw this.#unexpected("a key with its neighbours", entry, start);
      }
      const [key, value] = entry.items.map(unwrapped);
      const isEmptySet = value instanceof Group && value.head === "set";
      const isCollection = value instanceof Group && value.isBracket && (!value.head || isEmptySet);
      if (!isCollection) {
        const name = showValue(spelled(key));
        throw this.document.fault(`The key ${name} has no list of neighbours.`, entry.start);
      }
      this.#builder.addVertex(this.#label(key, entry.start));
      for (const w of value.items) {
        this.#addChain([key, isKind(w, ":") ? w.items[0] : w], entry.start);
      }
    }
  }

  /** Takes rows of plain values that are a matrix or the neighbours of each vertex, and not edges. */
  #addRows(rows: Group[], areNeighbors: boolean): boolean {
    if (areNeighbors) return this.#addLists(rows);
    const { options, lineOf } = this.document;
    const arePairs = rows.every(({ items }) => items.length === 2);
    const numberOf = (field: string) => /^-?\d+$/.test(field) ? Number(field) : NaN;
    const mutual = mutualGraph(() => rows.values().map((row) => fieldsOf(row).map(numberOf)));
    const isNamed = options.format === "neighbors";
    if (mutual && (!arePairs || isNamed)) return this.#addGraph(mutual, rows[0].start);
    if (isNamed) {
      const reason = "These rows are not neighbour lists: they do not name each other.";
      throw this.document.fault(reason, rows[0].start);
    }
    const doubt = mutual && !options.format && doubtCycles(mutual, lineOf(rows[0].start));
    if (doubt) this.#doubts.push(doubt);

    if (this.#isMatrix(rows)) return this.#addMatrix(rows);
    if (!arePairs) this.#doubtLongRows(rows);
    return false;
  }

  #addLists(rows: Group[]): true {
    this.#repeats = "directed";
    const labels = counting(rows.length, this.first);
    for (const label of labels) this.#builder.addVertex(label);
    for (const [v, { items, start }] of rows.entries()) {
      for (const w of items) this.#addChain([labels[v], w], start);
    }
    return true;
  }

  #addGraph({ ends, labels }: EdgeList, place: number): true {
    const nameOf = (v: number) => String(labels.at(v));
    for (let v = 0; v < labels.count; v++) this.#builder.addVertex(nameOf(v));
    for (let i = 0; i < ends.length; i += 2) {
      this.#builder.addEdge(nameOf(ends[i]), nameOf(ends[i + 1]), place);
    }
    return true;
  }

  #isMatrix(rows: Group[]): boolean {
    const entries = rows.slice(0, HEAD_LINES).map((row) => fieldsOf(row).map(entryOf));
    const isSquare = rows.every(({ items }) => items.length === rows.length);
    const mayBeTwoEdges = rows.length === 2 && entries[0][0] + entries[1][1] !== 0;
    return (isSquare && !mayBeTwoEdges && isAdjacency(entries)) || areBits(entries);
  }

  #addMatrix(rows: Group[]): true {
    const [{ items: { length }, start }] = rows;
    const labels = this.#declared?.length === length
      ? this.#declared
      : counting(length, this.first);
    const matrix = new MatrixBuilder(labels, this.document.lineOf, this.document);
    for (const row of rows) matrix.addRow(fieldsOf(row), row.start);
    return this.#addGraph(matrix.build(start).list, start);
  }

  /** The entries past the second are skipped as attributes. Rows of different widths are never edges. */
  #doubtLongRows(rows: Group[]): void {
    if (rows.some(({ items }) => items.length < 2)) return;
    const line = this.document.lineOf(rows[0].start);
    const isLikeEnd = (item: Item) =>
      item instanceof Quoted === rows[0].items[0] instanceof Quoted &&
      !/\.|None/.test(spelled(item));
    const counts = new Set(rows.map(({ items }) => items.slice(2).filter(isLikeEnd).length));
    const advice = "If the rest are vertices, write each edge as a pair.";
    const transposed = rows.length === 2 ? doubtTransposed(rows.map(fieldsOf), line) : undefined;
    if (transposed) {
      return this.document.warn(transposed.reason.replace(/ If they are two.*/, ""), line);
    }
    if (counts.size > 1 && !this.document.wantsTree && !this.document.options.format) {
      const reason =
        'The rows differ in length, and do not name each other as neighbour lists do. If each starts with an edge, set the option format to "literal".';
      throw new FileError(reason, line);
    }
    if (counts.size > 1 || counts.values().some((count) => count > 1)) {
      const warning = `Only the first two entries of each row were read, as an edge. ${advice}`;
      this.document.warn(warning, line);
    }
  }

  /** A tuple, as NetworkX's grids have for nodes, becomes its text. */
  #label(wrapped: Item, place: number): string {
    const item = unwrapped(wrapped);
    const isMissing = typeof item === "string" && item.length < 5 && MISSING.test(item);
    if (!(item instanceof Group) && !isMissing) return spelled(item);
    // Mathematica's v[1] is a name, and so is a tuple.
    const isName = item instanceof Group && item.isBracket && !item.isDictionary;
    if (!isName || item === ATTRIBUTES) throw this.#unexpected("a vertex", item, place);
    return `${item.head}(${item.items.map((part) => this.#label(part, place)).join(", ")})`;
  }

  #unexpected(wanted: string, item: Item, place: number): FileError {
    const start = item instanceof Group && item !== ATTRIBUTES ? item.start : place;
    return unexpected(wanted, spelled(item), this.document.lineOf(start));
  }
}

function isHyphenated(item: Item): boolean {
  return typeof item === "string" && /^[^-]+(-[^-]+)+$/.test(item) && Number.isNaN(Number(item));
}

function fieldsOf({ items }: Group): string[] {
  return items.map((item) => spelled(unwrapped(item)));
}

/** pandas writes a table as a dictionary of its columns. They are equally long, and none names another. */
function isTable(entries: Item[]): boolean {
  const columns = entries.map((entry) => (entry as Group).items?.map(unwrapped) ?? []);
  const names = columns.map(([key]) => spelled(key ?? ""));
  if (columns.length < 2 || columns.length > 50 || names.some(isInteger)) return false;
  const cells = columns.map(([, value]) => value instanceof Group ? value.items : []);
  if (cells.some(({ length }) => length === 0 || length !== cells[0].length)) return false;
  const isIndexed = (cell: Item, i: number) =>
    isKind(cell, ":") && spelled(cell.items[0]) === String(i) &&
    isScalar(cell.items[1]);
  if (cells.every((column) => column.every(isIndexed))) return true;
  const hasHeadings = namedColumns({ fields: names, line: 0 }, undefined)?.weak === false;
  return hasHeadings && !cells.flat().some((cell) => names.includes(spelled(cell)));
}
