import { checkOrder } from "../../graph/labels.ts";
import { show } from "../../support/words.ts";
import { doubtTransposed } from "../columns/doubts.ts";
import { GraphBuilder, NumberedBuilder, type Repeats } from "../input/builder.ts";
import { type Document, HEAD_LINES, unexpected } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";
import type { Sketch } from "../input/sketch.ts";
import { counting, entryOf, isAdjacency, MatrixBuilder } from "../matrix.ts";
import { ATTRIBUTES, Group, type Item, Quoted, spelled } from "./syntax.ts";
import { calleeOf, EDGE_CALLS, isFlat, isList, isScalar, unwrapped } from "./vocabulary.ts";

/** Gathers one graph from the values that describe it. */
export class Gatherer {
  #builder: GraphBuilder;
  #repeats: Repeats = "symmetric";
  /** A number of vertices that was stated, and where. */
  #order: [order: number, place: number] | undefined;
  #declared: string[] | undefined;

  /** @param first The number of the first vertex in this language. */
  constructor(readonly document: Document, readonly first = 0) {
    this.#builder = new GraphBuilder(document.lineOf);
  }

  /** With no edge and no vertex, as for `[]`, it is the one vertex 0. */
  build(): Sketch {
    const [order, place] = this.#order ?? [];
    if (this.#builder.isEmpty) this.#builder.addVertex(String(this.first));
    const sketch = this.#builder.build(this.#repeats);
    if (order === undefined || order === sketch.order) return sketch;
    const numbered = new NumberedBuilder(
      order,
      sketch.has("0") ? 0 : this.first,
      this.document.lineOf(place!),
    );
    const { ends, labels } = sketch.list;
    const line = this.document.lineOf(place!);
    for (let i = 0; i < ends.length; i += 2) {
      numbered.addEdge(`${labels.at(ends[i])}`, `${labels.at(ends[i + 1])}`, line);
    }
    return numbered.build();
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
        v instanceof Group && v.kind === ".." ? this.verticesOf(v, place) : [this.#label(v, place)]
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
    const [u, v] = pair.items.map((item) =>
      typeof item === "string" ? item.match(/\p{L}_?\{?\d*\}?/gu) ?? [] : []
    );
    const areEdges = u.length === 2 && v.length === 2 &&
      u.some((name) => (v as string[]).includes(name));
    if (pair.kind === "{" && areEdges) {
      throw this.#unexpected("edges such as {a, b}", pair, pair.start);
    }
    this.addEdge(pair, pair.start);
  }

  /** The neighbours of each key are a list, or the keys of another dictionary. */
  #addDictionary({ items, start }: Group): void {
    this.#repeats = "directed";
    for (const entry of items) {
      if (!(entry instanceof Group) || entry.kind !== ":") {
        throw this.#unexpected("a key with its neighbours", entry, start);
      }
      const [key, value] = entry.items.map(unwrapped);
      const isEmptySet = value instanceof Group && value.head === "set";
      const isCollection = value instanceof Group && value.isBracket && (!value.head || isEmptySet);
      if (!isCollection) {
        throw new FileError(
          `The key ${show(spelled(key))} has no list of neighbours.`,
          this.document.lineOf(entry.start),
        );
      }
      this.#builder.addVertex(this.#label(key, entry.start));
      for (const w of value.items) {
        this.#addChain([key, w instanceof Group && w.kind === ":" ? w.items[0] : w], entry.start);
      }
    }
  }

  /** Takes rows of plain values that are a matrix or the neighbours of each vertex, and not edges. */
  #addRows(rows: Group[], areNeighbors: boolean): boolean {
    const widths = new Set(rows.map(({ items }) => items.length));
    const { start } = rows[0];
    const { lineOf } = this.document;
    const arePairs = widths.size === 1 && widths.has(2);
    if (arePairs && rows.length !== 2 && !areNeighbors) return false;
    const fieldsOf = ({ items }: Group) => items.map((item) => spelled(unwrapped(item)));
    const head = rows.slice(0, HEAD_LINES).map(fieldsOf);
    const width = head[0].length;
    const entries = head.map((row) => row.map(entryOf));
    const isSquare = widths.size === 1 && width === rows.length && isAdjacency(entries) &&
      (width !== 2 || entries[0][0] + entries[1][1] === 0);
    const areBits = width + rows.length > 5 && rows.length > 1 &&
      entries.flat().every((entry) => entry === 0 || entry === 1);
    if (!areNeighbors && (isSquare || areBits)) {
      const matrix = new MatrixBuilder(
        this.#declared?.length === width ? this.#declared : counting(width, this.first),
        lineOf,
      );
      for (const row of rows) matrix.addRow(fieldsOf(row), row.start);
      const { ends, labels } = matrix.build(start).list;
      for (const label of matrix.labels) this.#builder.addVertex(label);
      for (let i = 0; i < ends.length; i += 2) {
        this.#builder.addEdge(`${labels.at(ends[i])}`, `${labels.at(ends[i + 1])}`, start);
      }
      return true;
    }
    const first = areNeighbors
      ? this.first
      : widths.size > 1 || width < 2
      ? [0, 1].find((base) => isSymmetric(rows, base))
      : undefined;
    if (first !== undefined) {
      this.#repeats = "directed";
      for (const label of counting(rows.length, first)) this.#builder.addVertex(label);
      rows.forEach((row, v) =>
        row.items.forEach((w) => this.#addChain([String(v + first), w], row.start))
      );
      return true;
    }
    const isLikeEnd = (item: Item) =>
      item instanceof Quoted === rows[0].items[0] instanceof Quoted &&
      !/\.|None/.test(spelled(item));
    const counts = new Set(rows.map(({ items }) => items.slice(2).filter(isLikeEnd).length));
    const doubt = (head.length === 2 && doubtTransposed(head, lineOf(start))) ||
      ((counts.size > 1 || Math.max(...counts) > 1) &&
        new FileError(
          "Only the first two entries of each row were read, as an edge. If the rest are vertices, write each edge as a pair.",
          lineOf(start),
        ));
    if (doubt && !widths.has(1) && !widths.has(0)) {
      this.document.warn(doubt.reason.replace(/ If they are two.*/, ""), doubt.line);
    }
    return false;
  }

  /** A tuple, as NetworkX's grids have for nodes, becomes its text. */
  #label(wrapped: Item, place: number): string {
    const item = unwrapped(wrapped);
    if (typeof item === "string" && item.length < 5 && /^(None|null|NaN|nan|NULL)$/.test(item)) {
      throw this.#unexpected("a vertex", item, place);
    }
    if (!(item instanceof Group)) return spelled(item);
    // Mathematica's v[1] is a name, and so is a tuple.
    if (!item.isBracket || item.isDictionary || item === ATTRIBUTES) {
      throw this.#unexpected("a vertex", item, place);
    }
    return `${item.head}(${item.items.map((part) => this.#label(part, place)).join(", ")})`;
  }

  #unexpected(wanted: string, item: Item, place: number): FileError {
    return unexpected(
      wanted,
      spelled(item),
      this.document.lineOf(item instanceof Group && item !== ATTRIBUTES ? item.start : place),
    );
  }
}

function isHyphenated(item: Item): boolean {
  return typeof item === "string" && /^[^-]+(-[^-]+)+$/.test(item) && Number.isNaN(Number(item));
}

/** Whether row v lists w exactly when row w lists v. */
function isSymmetric(rows: Group[], first: number): boolean {
  const arcs = new Set<number>();
  const n = rows.length;
  const lists = rows.map(({ items }) => items.map((w) => Number(spelled(unwrapped(w))) - first));
  lists.forEach((list, v) => list.forEach((w) => arcs.add(v * n + w)));
  return lists.every((list, v) =>
    list.every((w) => Number.isInteger(w) && w >= 0 && w < n && w !== v && arcs.has(w * n + v))
  );
}
