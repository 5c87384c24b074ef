import { expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { checkStop } from "../support/stop.ts";
import { grouped } from "../support/words.ts";
import { newInts } from "./arrays.ts";
import { prefetch } from "./prefetch.ts";

/** A vertex is its label. The number 1 and the string "1" are different vertices. */
export type Vertex = number | string;

/** An edge by its two ends. */
export type Edge = [Vertex, Vertex];

/**
 * The most vertices in a graph. It is below 2^26, so an index packs beside a degree, and every
 * represented sum is an exact double.
 *
 * @example
 * ```ts
 * import { MAX_ORDER, path } from "oddcut";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => path(MAX_ORDER + 1), Error, "60,000,000");
 * ```
 */
export const MAX_ORDER = 60_000_000;

/** The most vertices whose labels are not consecutive integers: `verify` keeps them in a Map, which holds 2^24. */
export const MAX_NAMED = 16_000_000;

/** Refuses an order past the limit. Call it before allocating. */
export function checkOrder(order: number): void {
  if (order <= MAX_ORDER) return;
  const size = order < 1e21 ? grouped(order) : "over 10^21";
  throw new OddcutError(`A graph of ${size} vertices is past the limit of ${grouped(MAX_ORDER)}.`);
}

/** The same, for a graph whose labels are not consecutive integers. */
export function checkNamedOrder(order: number): void {
  if (order <= MAX_NAMED) return;
  throw new OddcutError(
    `There are more than ${grouped(MAX_NAMED)} named vertices, the limit. ` +
      `Only vertices numbered 0, 1, 2, ... with no gap go up to ${grouped(MAX_ORDER)}.`,
  );
}

/** Refuses a number of edges past the limit, which is that of the vertices. */
export function checkEdgeCount(size: number): void {
  if (size > MAX_ORDER) {
    throw new OddcutError(`A graph has at most ${grouped(MAX_ORDER)} edges, the limit.`);
  }
}

/** Whether the value can be a label. */
export function isVertex(value: unknown): value is Vertex {
  return typeof value === "string" || Number.isFinite(value);
}

/** Requires a label. */
export function checkVertex(value: unknown, name: string): asserts value is Vertex {
  if (!isVertex(value)) throw expected(name, "a finite number or a string", value);
}

/** The bijection between labels and the indices 0..n-1. */
export interface Labels {
  readonly count: number;
  at(index: number): Vertex;
  /** The index of this label, or -1. */
  indexOf(label: Vertex): number;
}

/** The labels `first`, `first + 1`, ..., which take no memory. */
export class NumberedLabels implements Labels {
  constructor(readonly count: number, readonly first: number = 0) {}

  at(index: number): Vertex {
    return index + this.first;
  }

  indexOf(label: Vertex): number {
    if (typeof label !== "number" || !Number.isInteger(label)) return -1;
    const index = label - this.first;
    return index >= 0 && index < this.count ? index : -1;
  }
}

/** FNV-1a, with its high bits folded down. */
function hashOf(label: Vertex): number {
  const text = typeof label === "string" ? label : String(label);
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Any labels, indexed in the order in which they are first added. A Map would do, but it chases
 * pointers through the heap, and takes twice as long on a million names.
 */
export class NamedLabels implements Labels {
  #labels: Vertex[] = [];
  /** Open addressing, at most half full. A slot is a hash, then its index plus 1 or 0 if empty. */
  #slots = new Int32Array(16);

  get count(): number {
    return this.#labels.length;
  }

  at(index: number): Vertex {
    return this.#labels[index];
  }

  indexOf(label: Vertex): number {
    return this.#slots[this.#find(hashOf(label), label) + 1] - 1;
  }

  /** The index of the label, which is added if it is new. */
  add(label: Vertex, hash: number = hashOf(label)): number {
    checkStop();
    const slot = this.#find(hash, label);
    if (this.#slots[slot + 1] > 0) return this.#slots[slot + 1] - 1;
    checkNamedOrder(this.count + 1);
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = this.#labels.push(label);
    if (4 * this.count > this.#slots.length) this.#grow();
    return this.count - 1;
  }

  /** Adds a batch, and writes its indices from `at` on. Its slots are fetched from memory at once. */
  addAll(labels: readonly Vertex[], indices: Int32Array, at: number): void {
    const hashes = newInts(labels.length);
    const slots = newInts(labels.length);
    for (let i = 0; i < labels.length; i++) {
      hashes[i] = hashOf(labels[i]);
      slots[i] = (hashes[i] << 1) & (this.#slots.length - 1);
    }
    prefetch(this.#slots, 1, slots, 0);
    for (let i = 0; i < labels.length; i++) indices[at + i] = this.add(labels[i], hashes[i]);
  }

  /** The slot that holds the label, or else the empty one where it belongs. */
  #find(hash: number, label?: Vertex): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask;; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === hash && this.#labels[entry - 1] === label)) return slot;
    }
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      const slot = this.#find(old[i]);
      this.#slots[slot] = old[i];
      this.#slots[slot + 1] = old[i + 1];
    }
  }
}

/**
 * Labels for the nodes of a nested structure, where names may be absent or repeated. An unnamed
 * node gets the least free number, and the second node named x becomes "x#2". A node that
 * `goesFirst` keeps its name against any that does not.
 */
export function distinctLabels(
  names: readonly (Vertex | undefined)[],
  goesFirst: (node: number) => boolean = () => true,
): Labels {
  if (names.every((name) => name === undefined)) return new NumberedLabels(names.length);
  const given = new Set(names);
  const reserved = new Set(names.filter((_, node) => goesFirst(node)));
  const copies = new Map<Vertex, number>();
  const labels = new NamedLabels();
  const isTaken = (label: Vertex) =>
    given.has(label) || given.has(String(label)) || labels.indexOf(label) >= 0;
  let unnamed = 0;
  for (const [node, name] of names.entries()) {
    if (name === undefined) {
      while (isTaken(unnamed)) unnamed++;
      labels.add(unnamed);
      unnamed++;
    } else if (labels.indexOf(name) < 0 && (goesFirst(node) || !reserved.has(name))) {
      labels.add(name);
    } else {
      let copy = copies.get(name) ?? 2;
      while (isTaken(`${name}#${copy}`)) copy++;
      labels.add(`${name}#${copy}`);
      copies.set(name, copy + 1);
    }
  }
  return labels;
}
