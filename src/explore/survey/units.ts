// How allTrees and allGraphs are dealt to workers. A list is a sequence of _units_, each a short text: the first tree
// of one of the chunks that make up the shards, or one line of geng. Parts are runs of units, so they keep the list's order.
// geng's own shards would not, and its res/mod classes do not nest: 1/3 is not the union of 1/6 and 4/6.

import { type Graph, graphOf } from "../../graph/graph.ts";
import { inner } from "../../support/inner.ts";
import { despiteStop } from "../../support/stop.ts";
import { edgesOfLine } from "../lists/geng/graph6.ts";
import { levelCode, treesOfChunk } from "../lists/tree_chunks.ts";

/** What a worker needs to make graphs of units. Only trees have a bound to apply. */
export type UnitKind = { of: "trees"; maxDegree: number } | { of: "graphs" };

export interface Dealing {
  kind: UnitKind;
  /** The units in batches. Each comes soon, and may be empty. */
  units(): Generator<string[]>;
}

/** Only the lists that allTrees and allGraphs give are here, and none that is made from one. */
export const dealings = new WeakMap<object, Dealing>();

export function graphsOfUnit(kind: UnitKind, unit: string): Iterable<Graph> {
  return kind.of === "trees" ? treesOfChunk(unit, kind.maxDegree) : [graphOf(edgesOfLine(unit))];
}

/** The _code_ of a graph is the unit that begins with it, and holds the rest of its own. A line of geng is its own code. */
export function codeOf(member: Graph | string): string {
  if (typeof member === "string") return member;
  const { ends, order } = member[inner];
  const level = new Int32Array(order);
  for (let v = 1; v < order; v++) level[v] = level[ends[2 * v - 2]] + 1;
  return levelCode(level);
}

export function graphOfCode(kind: UnitKind, code: string): Graph {
  return despiteStop(() => {
    const [graph] = graphsOfUnit(kind, code);
    return graph;
  });
}
