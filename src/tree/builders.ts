// Users' descriptions of a tree, each turned into one form. Whether it is a tree is decided later.

import { newInts } from "../graph/arrays.ts";
import type { EdgeList } from "../graph/edge_list.ts";
import {
  checkVertex,
  distinctLabels,
  MAX_ORDER,
  NumberedLabels,
  type Vertex,
} from "../graph/labels.ts";
import { checkInteger, checkList, expected, isRecord } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { checkStop } from "../support/stop.ts";
import { showValue } from "../support/words.ts";

/** The edges [parent, child], in the order of the children. */
export function endsFromParents(parents: ArrayLike<number>): Int32Array {
  const ends = newInts(2 * (parents.length - 1));
  let i = 0;
  for (let v = 0; v < parents.length; v++) {
    if (parents[v] < 0) continue;
    ends[i++] = parents[v];
    ends[i++] = v;
  }
  return ends;
}

/** The graph of a user's parent array. */
export function listOfParents(input: unknown): EdgeList {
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

/** Builds the message only on failure: this runs once a vertex. */
function checkIndex(value: unknown, list: string, at: number, least: number, order: number): void {
  if (typeof value === "number" && value >>> 0 === value && value < order) return;
  checkInteger(value, `${list}[${at}]`, least, order - 1);
}

/** Decodes a Prüfer code in linear time. */
export function listOfPrufer(input: unknown): EdgeList {
  const code = checkList(input, "The Prüfer code", MAX_ORDER - 2) as ArrayLike<number>;
  const order = code.length + 2;
  const pending = new Int32Array(order);
  for (let i = 0; i < code.length; i++) {
    checkIndex(code[i], "code", i, 0, order);
    pending[code[i]]++;
  }
  const ends = newInts(2 * order - 2);
  // Every leaf up to `scan` is used, except perhaps `leaf`, the least one left.
  let scan = pending.indexOf(0);
  let leaf = scan;
  for (let i = 0; i <= code.length; i++) {
    checkStop();
    const neighbor = i < code.length ? code[i] : order - 1;
    ends[2 * i] = leaf;
    ends[2 * i + 1] = neighbor;
    pending[neighbor]--;
    if (pending[neighbor] === 0 && neighbor < scan) leaf = neighbor;
    else {
      scan = pending.indexOf(0, scan + 1);
      leaf = scan;
    }
  }
  return { ends, labels: new NumberedLabels(order) };
}

/** The graph of nested `{ name, children }` objects or d3-hierarchy nodes, in preorder. */
export function listOfHierarchy(
  root: unknown,
  asLabel = (name: unknown): unknown => name,
): EdgeList {
  const names: (Vertex | undefined)[] = [];
  const parents: number[] = [];
  const seen = new Set<unknown>();
  const call = (index: number) =>
    names[index] === undefined ? `unnamed node ${index}` : showValue(names[index]);
  for (const stack: [unknown, number][] = [[root, -1]]; stack.length > 0;) {
    const [node, parent] = stack.pop()!;
    const place = () => parent < 0 ? "The root" : `A child of ${call(parent)}`;
    if (!isRecord(node)) throw expected(place(), "an object { name, children }", node);
    if (seen.has(node)) {
      throw new OddcutError(`Not a tree: ${place()} occurs twice in the nesting.`);
    }
    seen.add(node);
    const given = nameOf(node);
    const name = given === undefined ? given : asLabel(given);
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
