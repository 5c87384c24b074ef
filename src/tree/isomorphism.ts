import { numberedForm } from "../graph/canonical/canonical.ts";
import { checkGraph, type Graph } from "../graph/graph.ts";
import { childLists, Groups } from "../graph/groups.ts";
import { readArguments } from "../support/arguments.ts";
import { inner } from "../support/inner.ts";
import { checkStop } from "../support/stop.ts";
import { centres } from "./invariants.ts";
import { depths, subtreeSizes } from "./rooted.ts";
import { Tree } from "./tree.ts";

/**
 * A string that two graphs share exactly when they are isomorphic. For a tree it is 2n parentheses: the
 * tree nested from its centre, with the branches in the order of Aho, Hopcroft and Ullman, in O(n log n)
 * time. Any other graph takes a search, which is exponential at worst and quick on most.
 *
 * @example
 * ```ts
 * import { canonicalForm, path } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(canonicalForm(path(5)), "((())(()))");
 * ```
 */
export function canonicalForm(graph: Graph): string {
  readArguments("canonicalForm", arguments, 1);
  checkGraph(graph, "canonicalForm");
  if (graph instanceof Tree) {
    const rooted = graph[inner];
    return centres(rooted).map((centre) => rootedForm(rooted.rootedAt(centre).parent)).sort()[0];
  }
  if (graph.isConnected()) return numberedForm(graph[inner]);
  return graph.components().map(canonicalForm).sort().join("+");
}

/**
 * Whether two graphs are the same but for their labels. The cost is that of `canonicalForm`.
 *
 * @example
 * ```ts
 * import { isIsomorphic, path, spider } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(isIsomorphic(path(6), spider([2, 3])));
 * ```
 */
export function isIsomorphic(g: Graph, h: Graph): boolean {
  readArguments("isIsomorphic", arguments, 2);
  checkGraph(g, "isIsomorphic");
  checkGraph(h, "isIsomorphic");
  return g.order === h.order && g.size === h.size && canonicalForm(g) === canonicalForm(h);
}

function rootedForm(parent: Int32Array): string {
  const { start, members } = sortedChildren(parent);
  const sizes = subtreeSizes(parent);
  const opensAt = new Int32Array(parent.length);
  const text = new Uint8Array(2 * parent.length).fill(")".charCodeAt(0));
  for (let v = 0; v < parent.length; v++) {
    text[opensAt[v]] = "(".charCodeAt(0);
    let at = opensAt[v] + 1;
    for (let i = start[v]; i < start[v + 1]; i++) {
      opensAt[members[i]] = at;
      at += 2 * sizes[members[i]];
    }
  }
  return new TextDecoder().decode(text);
}

/** Ranks the subtrees of each level, deepest first, by the sorted ranks of their children. */
function sortedChildren(parent: Int32Array): Groups {
  const children = childLists(parent);
  const { start, members } = children;
  const depth = depths(parent);
  const height = depth.reduce((most, value) => Math.max(most, value));
  const levels = new Groups(depth, height + 1);
  const rank = new Int32Array(parent.length);
  const filled = start.slice();
  const compare = (u: number, v: number): number => {
    checkStop();
    let difference = children.size(u) - children.size(v);
    for (let i = 0; difference === 0 && i < children.size(u); i++) {
      difference = rank[members[start[u] + i]] - rank[members[start[v] + i]];
    }
    return difference;
  };
  for (let d = height; d > 0; d--) {
    const level = levels.of(d).sort(compare);
    level.forEach((v, i) => {
      rank[v] = i > 0 && compare(level[i - 1], v) === 0 ? rank[level[i - 1]] : i;
      members[filled[parent[v]]++] = v;
    });
  }
  return children;
}
