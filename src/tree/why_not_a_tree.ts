import type { EdgeList } from "../graph/edge_list.ts";
import { Groups } from "../graph/groups.ts";
import { findLeader } from "../graph/invariants.ts";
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
  const leader = new Int32Array(labels.count).map((_, v) => v);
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
  const incidence = new Groups(ends.subarray(0, 2 * edge), labels.count);
  const toward = new Int32Array(labels.count).fill(-1);
  toward[u] = u;
  for (const stack = [u]; toward[v] < 0;) {
    const at = stack.pop()!;
    for (const end of incidence.of(at)) {
      if (toward[ends[end ^ 1]] >= 0) continue;
      toward[ends[end ^ 1]] = at;
      stack.push(ends[end ^ 1]);
    }
  }
  const cycle = [v];
  for (let at = v; at !== u; at = toward[at]) cycle.push(toward[at]);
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
  return new NotATreeError(
    `Not a tree: there are ${counted(firsts.length, "component")} ` +
      `(${listed([...firsts.subarray(0, 4)], describe, 4, firsts.length)}).`,
    end < 0 ? undefined : end >> 1,
  );
}
