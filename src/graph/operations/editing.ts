// Edits of a graph. Each makes a new list of edges in linear time, and keeps the user's labels.

import { checkInteger, expected, isIterable, isRecord } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { checkStop } from "../../support/stop.ts";
import { showEdge, showValue } from "../../support/words.ts";
import { newBytes, newInts } from "../arrays.ts";
import { type EdgeList, endsFrom, inducedOn, inStandardOrder, simpleEdges } from "../edge_list.ts";
import type { IndexedGraph } from "../indexed_graph.ts";
import {
  checkNamedOrder,
  checkOrder,
  checkVertex,
  type Edge,
  isVertex,
  type Labels,
  MAX_NAMED,
  NamedLabels,
  NumberedLabels,
  type Vertex,
} from "../labels.ts";
import { labelOf, type VertexLike } from "../pair_labels.ts";

/** A graph's labels followed by more. */
function extended(ends: Int32Array, labels: Labels, more: readonly Vertex[]): EdgeList {
  const at = (i: number) => i < labels.count ? labels.at(i) : more[i - labels.count];
  return inStandardOrder({ ends, labels: { count: labels.count + more.length, at } });
}

function appended(ends: Int32Array, more: ArrayLike<number>): Int32Array {
  const all = newInts(ends.length + more.length);
  all.set(ends);
  all.set(more, ends.length);
  return all;
}

/** Gives the integers after the greatest in use, and passes over any that is in use as a string. */
function freshLabels(...taken: Labels[]): () => number {
  let last = -1;
  for (const labels of taken) {
    for (let i = 0; i < labels.count; i++) {
      const label = labels.at(i);
      if (typeof label === "number" && label < 2 ** 52) last = Math.max(last, Math.floor(label));
    }
  }
  const isTaken = (labels: Labels) => labels.indexOf(last) >= 0 || labels.indexOf(`${last}`) >= 0;
  return () => {
    do last++; while (taken.some(isTaken));
    return last;
  };
}

export function withLeaf(graph: IndexedGraph, v: VertexLike, label?: VertexLike): EdgeList {
  const ends = appended(graph.ends, [graph.indexOf(v), graph.order]);
  if (label === undefined) return extended(ends, graph.labels, [freshLabels(graph.labels)()]);
  const name = labelOf(label, "The new vertex");
  if (graph.findVertex(label) < 0) return extended(ends, graph.labels, [name]);
  throw new OddcutError(`The vertex ${showValue(name)} is already there.`);
}

export function withEdge(graph: IndexedGraph, u: VertexLike, v: VertexLike): EdgeList {
  const names: Edge = [labelOf(u, "The new vertex"), labelOf(v, "The new vertex")];
  const added: Vertex[] = [];
  const [i, j] = [u, v].map((end, side) => {
    const index = graph.findVertex(end);
    return index >= 0 ? index : graph.order + added.push(names[side]) - 1;
  });
  if (i === j || names[0] === names[1]) {
    throw new OddcutError(`The edge ${showEdge(names)} would be a loop.`);
  }
  if (added.length === 0 && graph.findEdge(i, j) >= 0) {
    throw new OddcutError(`The edge ${showEdge(names)} is already there.`);
  }
  return extended(appended(graph.ends, [i, j]), graph.labels, added);
}

export function withoutEdge(graph: IndexedGraph, u: VertexLike, v: VertexLike): EdgeList {
  const edge = graph.edgeBetween(u, v);
  return { ends: graph.ends.filter((_, i) => i >> 1 !== edge), labels: graph.labels };
}

/** Removing any but the first or the last of consecutive labels leaves a gap, and so a graph of names. */
function indexToRemove(graph: IndexedGraph, v: VertexLike): number {
  const index = graph.indexOf(v);
  if (index > 0 && index < graph.order - 1) checkNamedOrder(graph.order - 1);
  return index;
}

export function withoutVertex(graph: IndexedGraph, v: VertexLike): EdgeList {
  const gone = indexToRemove(graph, v);
  return inducedOn(graph, (w) => w !== gone);
}

export function subdivided(
  graph: IndexedGraph,
  u: VertexLike,
  v: VertexLike,
  times: number,
): EdgeList {
  const { ends, labels, order } = graph;
  const edge = graph.edgeBetween(u, v);
  checkInteger(times, "The number of new vertices", 0);
  checkOrder(order + times);
  // The new vertices run from u to v. The old edge keeps its place, and now ends at the first.
  const last = graph.indexOf(v);
  const path = newInts(2 * times).map((_, i) => order + ((i + 1) >> 1));
  const all = appended(ends, path);
  if (times > 0) {
    all[2 * edge + Number(ends[2 * edge + 1] === last)] = order;
    all[all.length - 1] = last;
  }
  return extended(all, labels, Array.from({ length: times }, freshLabels(labels)));
}

export function contracted(graph: IndexedGraph, u: VertexLike, v: VertexLike): EdgeList {
  graph.edgeBetween(u, v);
  const kept = graph.indexOf(u);
  const gone = indexToRemove(graph, v);
  const merged = { ends: graph.ends.map((w) => w === gone ? kept : w), labels: graph.labels };
  return inducedOn(merged, (w) => w !== gone, simpleEdges(merged));
}

export function relabelled(graph: IndexedGraph, rule: unknown): EdgeList {
  const rename = renamerOf(graph, rule);
  if (graph.order > MAX_NAMED) return renumbered(graph, rename);
  const labels = new NamedLabels();
  for (let index = 0; index < graph.order; index++) {
    checkStop();
    const old = graph.labels.at(index);
    const label = rename(old, index);
    if (!isVertex(label)) checkVertex(label, `The new label of ${showValue(old)}`);
    const first = labels.add(label);
    if (first === index) continue;
    const [one, other, taken] = [graph.labels.at(first), old, label].map(showValue);
    throw new OddcutError(`Both ${one} and ${other} would have the label ${taken}.`);
  }
  return inStandardOrder({ ends: graph.ends, labels });
}

type Renamer = (v: Vertex, index: number) => unknown;

/** A graph too large for names can only get consecutive integers, in any order. */
function renumbered({ ends, labels, order }: IndexedGraph, rename: Renamer): EdgeList {
  const numbers = new Float64Array(order);
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < order; index++) {
    checkStop();
    const label = rename(labels.at(index), index);
    numbers[index] = Number.isSafeInteger(label) ? label as number : NaN;
    least = Math.min(least, numbers[index]);
    most = Math.max(most, numbers[index]);
    if (!(most - least < order)) checkNamedOrder(order);
  }
  const isUsed = newBytes(order);
  for (const number of numbers) {
    if (isUsed[number - least]) {
      throw new OddcutError(`Two vertices would have the label ${number}.`);
    }
    isUsed[number - least] = 1;
  }
  return { ends: ends.map((v) => numbers[v] - least), labels: new NumberedLabels(order, least) };
}

function renamerOf(graph: IndexedGraph, rule: unknown): Renamer {
  if (typeof rule === "function") return (v, index) => rule(v, index);
  if (rule instanceof Map) {
    const byIndex = new Map(rule.entries().map(([v, label]) => [graph.indexOf(v), label]));
    return (v, index) => byIndex.has(index) ? byIndex.get(index) : v;
  }
  if (!isRecord(rule) || isIterable(rule)) {
    throw expected("The argument of relabel", "a function, a Map or an object { old: new }", rule);
  }
  // An object's keys are strings, also where they were typed as numbers.
  const isNumber = (key: string) => graph.labels.indexOf(key) < 0 && String(Number(key)) === key;
  const vertexOf = (key: string) => isNumber(key) ? Number(key) : key;
  return renamerOf(graph, new Map(Object.entries(rule).map(([key, v]) => [vertexOf(key), v])));
}

/** Both graphs, with the ends of any new edges. */
export function united(graph: IndexedGraph, other: IndexedGraph, link: number[]): EdgeList {
  const { order, labels } = graph;
  checkOrder(order + other.order);
  const fresh = freshLabels(labels, other.labels);
  const added = Array.from({ length: other.order }, (_, i) => {
    const label = other.labels.at(i);
    return labels.indexOf(label) < 0 ? label : fresh();
  });
  const both = appended(graph.ends, other.ends.map((w) => order + w));
  return extended(appended(both, link), labels, added);
}

export function complementOf(graph: IndexedGraph): EdgeList {
  const { labels, order, size, incidence } = graph;
  const lastBeside = newInts(order).fill(-1);
  const ends = endsFrom(order * (order - 1) / 2 - size, (join) => {
    for (let u = 0; u < order; u++) {
      for (const end of incidence.of(u)) lastBeside[graph.ends[end ^ 1]] = u;
      for (let v = u + 1; v < order; v++) if (lastBeside[v] !== u) join(u, v);
    }
  });
  return { ends, labels };
}
