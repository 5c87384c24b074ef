// The form in which every builder and reader hands over a graph. Nothing about it is checked yet.

import { checkList, expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { checkStop } from "../support/stop.ts";
import { showEdge, showValue } from "../support/words.ts";
import { indices, newBytes, newInts } from "./arrays.ts";
import { Groups } from "./groups.ts";
import {
  checkEdgeCount,
  checkNamedOrder,
  checkOrder,
  checkVertex,
  isVertex,
  type Labels,
  MAX_ORDER,
  NamedLabels,
  NumberedLabels,
} from "./labels.ts";
import type { PairNotes } from "./pair_labels.ts";

/** A labelled graph. Edge e joins the vertices with indices `ends[2e]` and `ends[2e + 1]`. */
export interface EdgeList {
  readonly ends: Int32Array;
  readonly labels: Labels;
  /** Present if the labels were made from pairs. */
  readonly pairs?: PairNotes;
}

/** The graph with these `[u, v]` pairs as edges, and perhaps more vertices. */
export function listOfPairs(edges: unknown, vertices?: unknown): EdgeList {
  if (Array.isArray(edges)) checkOrder(edges.length + 1);
  const pairs = checkList(edges, "The edge list", MAX_ORDER - 1);
  const ends = newInts(2 * pairs.length);
  if (vertices === undefined && copyIntegerPairs(pairs, ends)) return listOfIntegers(ends);
  const labels = new NamedLabels();
  const given = checkList(vertices ?? [], "The option vertices", MAX_ORDER);
  checkNamedOrder(given.length);
  for (let i = 0; i < given.length; i++) {
    const label = given[i];
    checkVertex(label, `The vertex at index ${i}`);
    if (labels.add(label) < i) {
      throw new OddcutError(`The vertex ${showValue(label)} is listed twice.`);
    }
  }
  for (let edge = 0; edge < pairs.length; edge++) {
    const pair = pairs[edge];
    if (!isPair(pair)) throw expected(`The edge at index ${edge}`, "a pair [u, v]", pair);
    for (let side = 0; side < 2; side++) {
      const label = pair[side];
      if (!isVertex(label)) checkVertex(label, `An end of the edge at index ${edge}`);
      ends[2 * edge + side] = labels.add(label);
    }
  }
  return inStandardOrder({ ends, labels });
}

function isPair(value: unknown): value is ArrayLike<unknown> {
  return (Array.isArray(value) || ArrayBuffer.isView(value)) &&
    (value as ArrayLike<unknown>).length === 2;
}

function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Copies the pairs for as long as they hold 32-bit integers, and says whether all did. */
function copyIntegerPairs(pairs: ArrayLike<unknown>, ends: Int32Array): boolean {
  for (let edge = 0; edge < pairs.length; edge++) {
    checkStop();
    const pair = pairs[edge];
    if (!isPair(pair)) return false;
    const u = pair[0];
    const v = pair[1];
    if (!isInt32(u) || !isInt32(v)) return false;
    ends[2 * edge] = u;
    ends[2 * edge + 1] = v;
  }
  return true;
}

/** The graph with these integer labels as endpoints. The array becomes the graph's own. */
export function listOfIntegers(ends: Int32Array): EdgeList {
  let least = ends[0] ?? 0;
  let most = ends[0] ?? -1;
  for (let i = 0; i < ends.length; i++) {
    least = Math.min(least, ends[i]);
    most = Math.max(most, ends[i]);
  }
  if (usesAll(ends, least, most - least + 1)) {
    if (least !== 0) {
      for (let i = 0; i < ends.length; i++) ends[i] -= least;
    }
    return { ends, labels: new NumberedLabels(most - least + 1, least) };
  }
  const labels = new NamedLabels();
  for (let i = 0; i < ends.length; i++) ends[i] = labels.add(ends[i]);
  return { ends, labels };
}

function usesAll(ends: Int32Array, least: number, count: number): boolean {
  if (count > ends.length) return false;
  const used = newBytes(count);
  for (let i = 0; i < ends.length; i++) used[ends[i] - least] = 1;
  return !used.includes(0);
}

/** The same graph. Its labels may be kept anywhere, but must be distinct. */
export function inStandardOrder(
  { ends, labels }: { ends: Int32Array; labels: Pick<Labels, "count" | "at"> },
): EdgeList {
  const { count } = labels;
  checkOrder(count);
  let least = count > 0 ? Infinity : 0;
  let most = -Infinity;
  for (let index = 0; index < count && most < Infinity; index++) {
    const label = labels.at(index);
    least = Math.min(least, Number(label));
    most = Number.isSafeInteger(label) ? Math.max(most, Number(label)) : Infinity;
  }
  // Consecutive integers go in increasing order, and other labels as they come.
  if (most - least < count) {
    const renumbered = ends.map((index) => Number(labels.at(index)) - least);
    return { ends: renumbered, labels: new NumberedLabels(count, least) };
  }
  if (labels instanceof NamedLabels) return { ends, labels };
  checkNamedOrder(count);
  const named = new NamedLabels();
  for (let index = 0; index < count; index++) named.add(labels.at(index));
  return { ends, labels: named };
}

/** The two ends of each of these edges. */
export function endsOfEdges(ends: Int32Array, edges: ArrayLike<number>): Int32Array {
  return newInts(2 * edges.length).map((_, i) => ends[2 * edges[i >> 1] + (i & 1)]);
}

/** The subgraph with these vertices, in this order, and these edges. Many calls may share the scratch `local`. */
export function sublist(
  { ends, labels }: EdgeList,
  vertices: ArrayLike<number>,
  edges: ArrayLike<number>,
  local = newInts(labels.count),
): EdgeList {
  for (let i = 0; i < vertices.length; i++) local[vertices[i]] = i;
  const names = { count: vertices.length, at: (i: number) => labels.at(vertices[i]) };
  return inStandardOrder({ ends: endsOfEdges(ends, edges).map((v) => local[v]), labels: names });
}

/** The subgraph on the vertices that pass a test, with those of the edges that stay within them. */
export function inducedOn(
  list: EdgeList,
  isKept: (v: number) => unknown,
  edges = indices(list.ends.length / 2),
): EdgeList {
  const within = edges.filter((e) => isKept(list.ends[2 * e]) && isKept(list.ends[2 * e + 1]));
  return sublist(list, indices(list.labels.count).filter(isKept), within);
}

/** The edges that are no loop, and repeat no earlier one. */
export function simpleEdges(list: EdgeList): Int32Array {
  const first = firstCopies(list);
  return first.filter((own, e) => own === e && list.ends[2 * e] !== list.ends[2 * e + 1]);
}

/**
 * For each edge, the first edge with the same two ends; that is mostly the edge itself. Linear
 * time.
 */
export function firstCopies({ ends, labels: { count } }: EdgeList): Int32Array {
  const first = newInts(ends.length / 2);
  const lesser = first.map((_, e) => Math.min(ends[2 * e], ends[2 * e + 1]));
  const { members } = new Groups(lesser, count);
  const latest = newInts(count).fill(-1);
  for (let i = 0; i < members.length; i++) {
    const e = members[i];
    const greater = ends[2 * e] + ends[2 * e + 1] - lesser[e];
    const rival = latest[greater];
    first[e] = rival >= 0 && lesser[rival] === lesser[e] ? rival : e;
    latest[greater] = first[e];
  }
  return first;
}

/** The first loop or repeated edge, with the fault in words. */
export function faultOfSimple(list: EdgeList): { edge: number; fault: string } | undefined {
  const { ends, labels } = list;
  if (ends.length === 0) return undefined;
  const isLoop = (e: number) => ends[2 * e] === ends[2 * e + 1];
  const edge = firstCopies(list).findIndex((first, e) => first !== e || isLoop(e));
  if (edge < 0) return undefined;
  const name = showEdge([labels.at(ends[2 * edge]), labels.at(ends[2 * edge + 1])]);
  return { edge, fault: `the edge ${name} is ${isLoop(edge) ? "a loop" : "repeated"}` };
}

/** The ends of so many edges, which `build` gives one at a time. */
export function endsFrom(size: number, build: (join: Join) => void): Int32Array {
  checkEdgeCount(size);
  const ends = newInts(2 * size);
  let at = 0;
  build((u, v) => {
    ends[at++] = u;
    ends[at++] = v;
  });
  return ends;
}

export type Join = (u: number, v: number) => void;
