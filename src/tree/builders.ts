// Users' descriptions of a tree, each turned into one form. Whether it is a tree is decided later.

import { checkInteger, checkList, expected, isRecord } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { show } from "../support/words.ts";
import { newInts } from "../graph/arrays.ts";
import {
  checkOrder,
  checkVertex,
  distinctLabels,
  isVertex,
  type Labels,
  MAX_ORDER,
  NamedLabels,
  NumberedLabels,
  type Vertex,
} from "../graph/labels.ts";

/**
 * A labelled graph. Edge e joins the vertices with indices `ends[2e]` and `ends[2e + 1]`.
 * @internal
 */
export interface Graph {
  /** The two ends of each edge. */
  readonly ends: Int32Array;
  /** The label of each index. */
  readonly labels: Labels;
}

/** The graph with these `[u, v]` pairs as edges. */
export function graphFromPairs(edges: unknown): Graph {
  if (Array.isArray(edges)) checkOrder(edges.length + 1);
  const pairs = checkList(edges, "The edge list", MAX_ORDER - 1);
  const ends = newInts(2 * pairs.length);
  if (copyIntegerPairs(pairs, ends)) return graphFromIntegers(ends);
  const labels = new NamedLabels();
  for (let edge = 0; edge < pairs.length; edge++) {
    const pair = pairs[edge];
    if (!isPair(pair)) throw expected(`The edge at index ${edge}`, "a pair [u, v]", pair);
    for (let side = 0; side < 2; side++) {
      const label = pair[side];
      if (!isVertex(label)) checkVertex(label, `An end of the edge at index ${edge}`);
      ends[2 * edge + side] = labels.add(label);
    }
  }
  return { ends, labels };
}

function isPair(value: unknown): value is ArrayLike<unknown> {
  return (Array.isArray(value) || ArrayBuffer.isView(value)) &&
    (value as ArrayLike<unknown>).length === 2;
}

/** Copies the pairs for as long as they hold 32-bit integers, and says whether all did. */
function copyIntegerPairs(pairs: ArrayLike<unknown>, ends: Int32Array): boolean {
  for (let edge = 0; edge < pairs.length; edge++) {
    const pair = pairs[edge];
    if (!isPair(pair)) return false;
    const u = pair[0], v = pair[1];
    if (typeof u !== "number" || typeof v !== "number" || (u | 0) !== u || (v | 0) !== v) {
      return false;
    }
    ends[2 * edge] = u;
    ends[2 * edge + 1] = v;
  }
  return true;
}

/** The graph with these integer labels as endpoints. The array becomes the graph's own. */
export function graphFromIntegers(ends: Int32Array): Graph {
  const order = ends.length / 2 + 1;
  checkOrder(order);
  let least = ends[0] ?? 0, most = least;
  for (let i = 0; i < ends.length; i++) {
    least = Math.min(least, ends[i]);
    most = Math.max(most, ends[i]);
  }
  // If a number in this range is unused there is also a cycle, and that is what gets reported.
  if (most - least + 1 <= order) {
    if (least !== 0) { for (let i = 0; i < ends.length; i++) ends[i] -= least; }
    return { ends, labels: new NumberedLabels(most - least + 1, least) };
  }
  const labels = new NamedLabels();
  for (let i = 0; i < ends.length; i++) ends[i] = labels.add(ends[i]);
  return { ends, labels };
}

/** The edges [parent, child], in the order of the children. */
export function endsFromParents(parents: ArrayLike<number>): Int32Array {
  const ends = newInts(2 * (parents.length - 1));
  for (let v = 0, i = 0; v < parents.length; v++) {
    if (parents[v] < 0) continue;
    ends[i++] = parents[v];
    ends[i++] = v;
  }
  return ends;
}

/** The graph of a user's parent array. */
export function graphFromParents(input: unknown): Graph {
  const parents = checkList(input, "The parent array", MAX_ORDER);
  const order = parents.length;
  let root = -1;
  for (let v = 0; v < order; v++) {
    const parent = parents[v];
    if (parent !== -1) checkIndex(parent, "parents", v, -1, order);
    else if (root < 0) root = v;
    else throw new OddcutError(`Not a tree: both ${root} and ${v} are roots (parent -1).`);
  }
  if (root < 0) throw new OddcutError("The parent array has no root: one entry must be -1.");
  return { ends: endsFromParents(parents as ArrayLike<number>), labels: new NumberedLabels(order) };
}

/** Words the error only when there is one: this runs once a vertex. */
function checkIndex(value: unknown, list: string, at: number, least: number, order: number): void {
  if (typeof value === "number" && value >>> 0 === value && value < order) return;
  checkInteger(value, `${list}[${at}]`, least, order - 1);
}

/** Decodes a Prüfer code in linear time. */
export function graphFromPrufer(input: unknown): Graph {
  const code = checkList(input, "The Prüfer code", MAX_ORDER - 2) as ArrayLike<number>;
  const order = code.length + 2;
  const pending = new Int32Array(order);
  for (let i = 0; i < code.length; i++) {
    checkIndex(code[i], "code", i, 0, order);
    pending[code[i]]++;
  }
  const ends = newInts(2 * order - 2);
  // Every leaf up to `scan` is used, except perhaps `leaf`, the least one left.
  let scan = pending.indexOf(0), leaf = scan;
  for (let i = 0; i <= code.length; i++) {
    const neighbor = i < code.length ? code[i] : order - 1;
    ends[2 * i] = leaf;
    ends[2 * i + 1] = neighbor;
    if (--pending[neighbor] === 0 && neighbor < scan) leaf = neighbor;
    else leaf = scan = pending.indexOf(0, scan + 1);
  }
  return { ends, labels: new NumberedLabels(order) };
}

/** The graph of nested `{ name, children }` objects or d3-hierarchy nodes, in preorder. */
export function graphFromHierarchy(root: unknown): Graph {
  const names: (Vertex | undefined)[] = [];
  const parents: number[] = [];
  const seen = new Set<unknown>();
  const call = (index: number) =>
    names[index] === undefined ? `unnamed node ${index}` : show(names[index]);
  for (const stack: [unknown, number][] = [[root, -1]]; stack.length > 0;) {
    const [node, parent] = stack.pop()!;
    const place = () => parent < 0 ? "The root" : `A child of ${call(parent)}`;
    if (!isRecord(node)) throw expected(place(), "an object { name, children }", node);
    if (seen.has(node)) {
      throw new OddcutError(`Not a tree: ${place()} occurs twice in the nesting.`);
    }
    seen.add(node);
    const name = nameOf(node);
    if (name !== undefined) checkVertex(name, `${place()} has a name that`);
    const index = names.push(name) - 1;
    parents.push(parent);
    const children = node.children ?? [];
    if (!Array.isArray(children)) {
      throw expected(`The children of ${call(index)}`, "an array", children);
    }
    for (let i = children.length - 1; i >= 0; i--) stack.push([children[i], index]);
  }
  return { ends: endsFromParents(parents), labels: distinctLabels(names) };
}

function nameOf(node: Record<string, unknown>): unknown {
  const data = "depth" in node ? node.data : undefined;
  const inner = isRecord(data) ? data.name ?? data.id : Array.isArray(data) ? data[0] : data;
  return node.name ?? node.id ?? inner ?? undefined;
}
