import { indices } from "../graph/arrays.ts";
import type { EdgeList } from "../graph/edge_list.ts";
import { IndexedGraph } from "../graph/indexed_graph.ts";
import { distancesFrom, findLeader } from "../graph/invariants.ts";
import type { Labels } from "../graph/labels.ts";
import { NotATreeError } from "../support/errors.ts";
import { counted, listed, showEdge, showValue, vertexCount } from "../support/words.ts";

/** Finds the first fault of a graph that is known to be no tree, and describes it with the user's labels. */
export function whyNotATree({ ends, labels }: EdgeList): NotATreeError {
  if (labels.count === 0) return new NotATreeError("Not a tree: there are no vertices.");
  // Naming the components would take memory that only a declared order asks for.
  if (labels.count > ends.length + 1000) {
    const size = counted(ends.length / 2, "edge");
    return new NotATreeError(
      `Not a tree: a list of ${size} is too short for ${vertexCount(labels.count)}.`,
    );
  }
  const leader = indices(labels.count);
  const find = (v: number) => findLeader(leader, v);
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const u = find(ends[2 * edge]);
    const v = find(ends[2 * edge + 1]);
    if (u === v) return new NotATreeError(`Not a tree: ${closure(ends, edge, labels)}.`, edge);
    leader[Math.max(u, v)] = Math.min(u, v);
  }
  return separation(leader.map((_, v) => find(v)), ends, labels);
}

/** Describes an edge whose ends the earlier edges already join. */
function closure(ends: Int32Array, edge: number, labels: Labels): string {
  const u = ends[2 * edge];
  const v = ends[2 * edge + 1];
  const name = showEdge([labels.at(u), labels.at(v)]);
  if (u === v) return `the edge ${name} is a loop`;
  const forest = new IndexedGraph({ ends: ends.subarray(0, 2 * edge), labels });
  const distance = distancesFrom(forest, u);
  const cycle = [v];
  for (let left = distance[v] - 1; left >= 0; left--) {
    cycle.push(forest.around(cycle.at(-1)!).find((w) => distance[w] === left)!);
  }
  if (cycle.length === 2) return `the edge ${name} is repeated`;
  return `the edge ${name} closes the cycle ${listed(cycle, (w) => showValue(labels.at(w)), 20)}`;
}

/** Describes a forest, given the least vertex in the component of each vertex. */
function separation(leader: Int32Array, ends: Int32Array, labels: Labels): NotATreeError {
  const sizes = new Int32Array(labels.count);
  for (const least of leader) sizes[least]++;
  const firsts = leader.filter((least, v) => least === v);
  const describe = (v: number) =>
    sizes[v] === 1
      ? `vertex ${showValue(labels.at(v))} is isolated`
      : `${showValue(labels.at(v))} lies in one of ${vertexCount(sizes[v])}`;
  const smallest = firsts.reduce((best, v) => sizes[v] <= sizes[best] ? v : best);
  const end = ends.findIndex((v) => leader[v] === smallest);
  const reason = `Not a tree: there are ${counted(firsts.length, "component")} ` +
    `(${listed([...firsts.subarray(0, 4)], describe, 4, firsts.length)}).`;
  return new NotATreeError(reason, end < 0 ? undefined : end >> 1);
}
