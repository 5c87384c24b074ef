import { indices } from "../../graph/arrays.ts";
import {
  type EdgeList,
  firstCopies,
  inStandardOrder,
  listOfIntegers,
} from "../../graph/edge_list.ts";
import { IntList } from "../../graph/int_list.ts";
import {
  checkEdgeCount,
  checkOrder,
  type Labels,
  NamedLabels,
  NumberedLabels,
  type Vertex,
} from "../../graph/labels.ts";
import { BATCH } from "../../graph/prefetch.ts";
import { checkStop } from "../../support/stop.ts";
import { showValue } from "../../support/words.ts";
import { unexpected } from "./document.ts";
import { atLine, FileError } from "./file_error.ts";
import { Sketch } from "./sketch.ts";

/**
 * What becomes of an edge that is given twice:
 * - "refused": it stays, and is an error later;
 * - "directed": u→v and v→u are one edge;
 * - "symmetric": the same, but only if every edge is given both ways;
 * - "merged": all copies are one edge;
 * - a function: as "directed", for the edges that it names.
 */
export type Repeats = "refused" | "directed" | "merged" | "symmetric" | ((edge: number) => boolean);

/** The line of a place in a file, such as an offset or the index of an edge. */
export type LineOf = (place: number) => number | undefined;

/** Whether the text is exactly how a number prints, so that "01" and "1" stay apart. */
export function isNumeral(text: string): boolean {
  const value = Number(text);
  return Number.isFinite(value) && String(value) === text;
}

/** The value of a numeral of at most nine digits, or -1. */
function smallInteger(text: string): number {
  const hasLeadingZero = text.length > 1 && text[0] === "0";
  if (text.length === 0 || text.length > 9 || hasLeadingZero) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/** Collects a file's vertices and edges, and remembers where each edge stood for the errors. */
export class GraphBuilder {
  #ends = new IntList();
  #places = new IntList();
  /** Absent while every label is a small integer, which then stands in `#ends` for itself. */
  #names: NamedLabels | undefined;
  /** The ends of the last edges, which wait to be looked up together. */
  #waiting: Vertex[] = [];

  /**
   * @param lineOf Turns the place given with an edge into its line.
   * @param typed Whether the format tells numbers from strings. If not, labels become numbers when
   * all of them are numerals.
   */
  constructor(readonly lineOf: LineOf, readonly typed = false) {}

  get isEmpty(): boolean {
    return this.#ends.length === 0 && !this.#names?.count;
  }

  addVertex(label: Vertex): void {
    this.#named().add(label);
  }

  addEdge(u: Vertex, v: Vertex, place: number): void {
    checkStop();
    checkEdgeCount(this.#places.length + 1);
    let i = -1;
    let j = -1;
    if (!this.#names && !this.typed) {
      i = smallInteger(String(u));
      j = smallInteger(String(v));
    }
    if (i < 0 || j < 0) {
      if (!this.#names || this.#waiting.length === BATCH) this.#named();
      this.#waiting.push(u, v);
    }
    this.#ends.push(i);
    this.#ends.push(j);
    this.#places.push(place);
  }

  build(repeats: Repeats = "refused"): Sketch {
    if (this.isEmpty) throw new FileError("There are no vertices.");
    const names = this.#names && this.#named();
    const ends = this.#ends.trimmed();
    const list = names ? this.#numbered(ends, names) : listOfIntegers(ends);
    return withoutRepeats(list, (edge) => this.lineOf(this.#places.data[edge]), repeats);
  }

  /** The table of labels. It first looks up the ends that are still waiting. */
  #named(): NamedLabels {
    const { data, length } = this.#ends;
    if (!this.#names) {
      this.#names = new NamedLabels();
      for (let i = 0; i < length; i++) data[i] = this.#names.add(String(data[i]));
    }
    const waiting = this.#waiting.splice(0);
    if (waiting.length > 0) this.#names.addAll(waiting, data, length - waiting.length);
    return this.#names;
  }

  /** Labels become numbers if all of them are numerals. */
  #numbered(ends: Int32Array, names: NamedLabels): EdgeList {
    for (let index = 0; index < names.count; index++) {
      const label = names.at(index);
      const isText = typeof label === "string" && (this.typed || !isNumeral(label));
      if (isText) return { ends, labels: names };
    }
    const at = (index: number) => Number(names.at(index));
    return inStandardOrder({ ends, labels: { count: names.count, at } });
  }
}

/** Collects the edges of a graph whose vertices are declared: `first`, `first + 1`, and so on. */
export class NumberedBuilder {
  #ends: number[] = [];
  #lines: number[] = [];

  constructor(readonly order: number, readonly first: number, line?: number) {
    atLine(line, () => checkOrder(order));
  }

  get size(): number {
    return this.#lines.length;
  }

  addEdge(u: string | number, v: string | number, line: number): void {
    checkStop();
    this.#ends.push(this.#indexOf(u, line), this.#indexOf(v, line));
    this.#lines.push(line);
  }

  /** u→v and v→u are one edge. */
  build(repeats: Repeats = "directed"): Sketch {
    const labels = new NumberedLabels(this.order, this.first);
    const list = { ends: new Int32Array(this.#ends), labels };
    return withoutRepeats(list, (edge) => this.#lines[edge], repeats);
  }

  #indexOf(end: string | number | undefined, line: number): number {
    const index = (typeof end === "number" ? end : smallInteger(end ?? "")) - this.first;
    if (index >= 0 && index < this.order) return index;
    const wanted = `a vertex from ${this.first} to ${this.first + this.order - 1}`;
    throw unexpected(wanted, String(end ?? ""), line);
  }
}

/** The same graph with all the vertices that a declared order implies. They count from 0 if there is a 0. */
export function withDeclaredOrder(
  sketch: Sketch,
  order: number,
  first: number,
  line: number,
): Sketch {
  const builder = new NumberedBuilder(order, sketch.has("0") ? 0 : first, line);
  const { ends, labels } = sketch.list;
  const nameAt = (end: number) => String(labels.at(ends[end]));
  for (let e = 0; e < sketch.size; e++) {
    builder.addEdge(nameAt(2 * e), nameAt(2 * e + 1), sketch.lineOf(e) ?? line);
  }
  return builder.build("refused");
}

/** Collects a graph whose edges name their ends by the ids of nodes, which may come later. */
export class NodeLinkBuilder {
  readonly ends: Vertex[] = [];
  #places: number[] = [];

  constructor(readonly lineOf: LineOf, readonly typed = false) {}

  addEdge(source: Vertex, target: Vertex, place: number): void {
    this.ends.push(source, target);
    this.#places.push(place);
  }

  /** `names` has the label of each node. Those in `optional` are vertices only if an edge ends there. */
  build(ids: Labels, names: Labels, repeats: Repeats, optional?: Set<number>): Sketch {
    const builder = new GraphBuilder(this.lineOf, this.typed);
    for (let v = 0; v < ids.count; v++) if (!optional?.has(v)) builder.addVertex(names.at(v));
    const nameAt = (end: number): Vertex => {
      const node = ids.indexOf(this.ends[end]);
      if (node >= 0) return names.at(node);
      const reason = `An edge ends at ${showValue(this.ends[end])}, which is no node.`;
      throw new FileError(reason, this.lineOf(this.#places[end >> 1]));
    };
    this.#places.forEach((place, e) => builder.addEdge(nameAt(2 * e), nameAt(2 * e + 1), place));
    return builder.build(repeats);
  }
}

function withoutRepeats(
  list: EdgeList,
  lineOf: LineOf,
  repeats: Repeats,
): Sketch {
  const whole = new Sketch(list, (edge) => edge === undefined ? undefined : lineOf(edge));
  if (repeats === "refused" || whole.size < 2 || whole.isTree) return whole;
  const { ends } = list;
  const first = firstCopies(list);
  const isPaired = new Uint8Array(whole.size);
  const isDirected = typeof repeats === "function" ? repeats : () => true;
  const kept = indices(whole.size).filter((e) => {
    const twin = first[e];
    if (twin === e || repeats === "merged") return twin === e;
    const isReverse = ends[2 * e] !== ends[2 * twin] && isDirected(e) && isDirected(twin);
    if (!isReverse || isPaired[twin]) return true;
    isPaired[twin] = 1;
    return false;
  });
  if (repeats === "symmetric" && kept.some((e) => !isPaired[first[e]])) return whole;
  return whole.withOnly(kept);
}
