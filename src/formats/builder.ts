import { NotATreeError } from "../support/errors.ts";
import { type Graph, graphFromIntegers } from "../tree/builders.ts";
import { checkOrder, NamedLabels, NumberedLabels, type Vertex } from "../graph/labels.ts";
import { BATCH } from "../graph/prefetch.ts";
import { Tree } from "../tree/tree.ts";
import { placed } from "./file_error.ts";

/**
 * What becomes of an edge given twice. It is "refused"; or u→v and v→u are one edge of a "directed"
 * graph; or they are if the whole list is "symmetric"; or all copies are "merged".
 */
export type Repeats = "refused" | "directed" | "merged" | "symmetric";

/** Whether the text is exactly how a number prints, so that "01" and "1" stay apart. */
export function isNumeral(text: string): boolean {
  const value = Number(text);
  return Number.isFinite(value) && String(value) === text;
}

/** The value of a numeral of at most nine digits, or -1. */
function smallInteger(text: string): number {
  if (text.length === 0 || text.length > 9 || (text.length > 1 && text[0] === "0")) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** Collects a file's vertices and edges, and remembers where each edge stood for the errors. */
export class TreeBuilder {
  #ends: Int32Array = new Int32Array(16);
  #places: Int32Array = new Int32Array(8);
  #edges = 0;
  /** Absent while every label is a small integer, which then stands in `#ends` for itself. */
  #names: NamedLabels | undefined;
  /** The ends of the last edges, which wait to be looked up together. */
  #waiting: Vertex[] = [];

  /**
   * @param lineOf Turns the place given with an edge into its line.
   * @param typed Whether the format tells numbers from strings. If not, labels become numbers when
   * all of them are numerals.
   */
  constructor(readonly lineOf: (place: number) => number | undefined, readonly typed = false) {}

  get isEmpty(): boolean {
    return this.#edges === 0 && !this.#names?.count;
  }

  addVertex(label: Vertex): void {
    this.#named().add(label);
  }

  addEdge(u: Vertex, v: Vertex, place: number): void {
    if (this.#edges === this.#places.length) {
      checkOrder(this.#edges);
      [this.#ends, this.#places] = [doubled(this.#ends), doubled(this.#places)];
    }
    let i = -1, j = -1;
    if (!this.#names && !this.typed) {
      i = smallInteger(String(u));
      j = smallInteger(String(v));
    }
    if (i < 0 || j < 0) {
      if (!this.#names || this.#waiting.length === BATCH) this.#named();
      this.#waiting.push(u, v);
    }
    this.#ends[2 * this.#edges] = i;
    this.#ends[2 * this.#edges + 1] = j;
    this.#places[this.#edges++] = place;
  }

  build(repeats: Repeats = "refused"): Tree {
    // With no edge there are no integer labels, and only the declared vertices count.
    const names = this.#names || this.#edges === 0 ? this.#named() : undefined;
    const all = this.#ends.slice(0, 2 * this.#edges);
    const { ends, labels } = names ? this.#relabelled(all, names) : graphFromIntegers(all);
    const kept = this.#edges < labels.count
      ? undefined
      : withoutRepeats(ends, labels.count, repeats);
    try {
      const single = kept && Int32Array.from(kept.flatMap((e) => [ends[2 * e], ends[2 * e + 1]]));
      return new Tree({ ends: single ?? ends, labels });
    } catch (error) {
      const edge = error instanceof NotATreeError ? error.edge : undefined;
      throw placed(
        error,
        edge === undefined ? undefined : this.lineOf(this.#places[kept?.[edge] ?? edge]),
      );
    }
  }

  /** The names, with every end so far turned into the index of one. */
  #named(): NamedLabels {
    if (!this.#names) {
      const names = this.#names = new NamedLabels();
      for (let i = 0; i < 2 * this.#edges; i++) this.#ends[i] = names.add(String(this.#ends[i]));
    }
    if (this.#waiting.length > 0) {
      this.#names.addAll(this.#waiting, this.#ends, 2 * this.#edges - this.#waiting.length);
      this.#waiting = [];
    }
    return this.#names;
  }

  #relabelled(ends: Int32Array, names: NamedLabels): Graph {
    const numbers: number[] = [];
    for (let index = 0; index < names.count; index++) {
      const label = names.at(index);
      if (typeof label === "string" && (this.typed || !isNumeral(label))) {
        return { ends, labels: names };
      }
      numbers.push(Number(label));
    }
    const least = numbers.reduce((a, b) => Math.min(a, b), Infinity);
    if (
      numbers.every((number) => Number.isSafeInteger(number) && number - least < numbers.length)
    ) {
      const labels = new NumberedLabels(numbers.length, least);
      return { ends: ends.map((index) => numbers[index] - least), labels };
    }
    const labels = new NamedLabels();
    for (const number of numbers) labels.add(number);
    return { ends, labels };
  }
}

/** The indices of the edges to keep, or undefined for all. */
function withoutRepeats(ends: Int32Array, order: number, repeats: Repeats): number[] | undefined {
  const edges = ends.length / 2;
  if (repeats === "refused" || (repeats === "symmetric" && edges % 2 === 1)) return undefined;
  const arc = (from: number) => ends[from] * order + ends[from ^ 1];
  const arcs = Float64Array.from({ length: edges }, (_, e) => arc(2 * e)).sort();
  const rank = (key: number): number => {
    let low = 0;
    for (let high = edges; low < high;) {
      const middle = (low + high) >> 1;
      if (arcs[middle] < key) low = middle + 1;
      else high = middle;
    }
    return arcs[low] === key ? low : -1;
  };
  const met = new Uint8Array(edges), kept: number[] = [];
  for (let e = 0; e < edges; e++) {
    const own = rank(arc(2 * e)), reverse = rank(arc(2 * e + 1));
    if (repeats === "symmetric" && reverse < 0) return undefined;
    if (met[own] ? repeats !== "merged" : !met[reverse]) kept.push(e);
    met[own] = 1;
  }
  return kept;
}
