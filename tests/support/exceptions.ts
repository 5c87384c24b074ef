// The families and the exceptions by their definitions. No algorithm here is oddcut's.

import { assert, assertEquals } from "@std/assert";
import { canonicalForm, findExceptions, Graph, verify } from "oddcut";
import { range } from "./reference.ts";
import { meets } from "./rules.ts";
import { stored } from "./fixtures.ts";

const neighborsIn = (n, edges) =>
  range(n).map((v) => edges.flatMap(([x, y]) => x === v ? [y] : y === v ? [x] : []));

function pathCount(around, from, to, seen) {
  if (from === to) return 1;
  return around[from].filter((w) => !seen.includes(w)).reduce(
    (sum, w) => sum + pathCount(around, w, to, [...seen, w]),
    0,
  );
}

/** For connected graphs. */
export const MEMBERSHIP = {
  trees: (n, edges) => edges.length === n - 1,
  // No edge lies on two cycles.
  cacti: (n, edges) =>
    edges.length <= 1.5 * (n - 1) &&
    edges.every(([u, v]) => pathCount(neighborsIn(n, edges), u, v, [u]) <= 2),
  // Vertices of degree at most 2 can be eliminated until none is left.
  treewidth2(n, edges) {
    const around = new Map(neighborsIn(n, edges).map((own, v) => [v, new Set(own)]));
    for (;;) {
      const [v, own] = [...around].find(([, { size }]) => size <= 2) ?? [];
      if (!own) return around.size === 0;
      around.delete(v);
      for (const w of own) around.set(w, around.get(w).union(own).difference(new Set([v, w])));
    }
  },
};

/** Backtracking, which judges each edge once all weights at its two ends are chosen. */
function isWeightable(rule, n, edges, weights, own) {
  const items = range(n).flatMap((
    v,
  ) => [
    ...own ? [edges.length + v] : [],
    ...range(edges.length).filter((e) => Math.min(...edges[e]) === v),
  ]);
  const endsOf = (item) => edges[item] ?? [item - edges.length];
  const at = range(n).map((v) => items.filter((item) => endsOf(item).includes(v)));
  const dueAt = Map.groupBy(
    edges.keys(),
    (e) => Math.max(...edges[e].flatMap((v) => at[v]).map((item) => items.indexOf(item))),
  );
  const picked = [];
  const valueAt = (v, e) => {
    const all = at[v].map((item) => picked[item]), sum = all.reduce((x, y) => x + y);
    if (rule.by === "colorDegree") return all.filter((weight) => weight === picked[e]).length;
    if (rule.by === "product") return all.reduce((x, y) => x * y);
    return rule.by === "multiset"
      ? String(all.sort())
      : rule.modulus
      ? (sum + 99 * rule.modulus) % rule.modulus
      : sum;
  };
  const repeats = (i) =>
    items.slice(0, i).some((item) =>
      picked[item] === picked[items[i]] &&
      (rule.totalColoring || Math.max(item, items[i]) < edges.length) &&
      endsOf(item).some((v) => endsOf(items[i]).includes(v))
    );
  const search = (i) => {
    if (i === items.length) return meets(rule, n, edges, picked);
    return (items[i] < edges.length ? weights : own).some((weight) => {
      picked[items[i]] = weight;
      const clashes = dueAt.get(i)?.some((e) =>
        valueAt(edges[e][0], e) === valueAt(edges[e][1], e)
      );
      return !clashes && !(rule.edgeColoring && repeats(i)) && search(i + 1);
    });
  };
  return search(0);
}

/** Of the connected graphs of each order, those of a family. */
export const membersOf = (family, connected) =>
  connected.map(([n, lists]) => [n, lists.filter((edges) => MEMBERSHIP[family](n, edges))]);

/** Each as the weights and the options, but for the degree. */
export const QUESTIONS = [
  [[1, 2], {}],
  [[0, 1], { unless: [1, 2] }],
  [[-1, 1], {}],
  [[1], { unless: [-1, 2] }],
  [[1, 2], { by: "product" }],
  [[2, 4], { by: "product", vertexWeights: [0.5] }],
  [[1, 2], { by: "multiset" }],
  [[1, 2], { by: "colorDegree" }],
  [[1, 2], { by: "colorDegree", unless: [1, 2, 3] }],
  [[1, 2, 3], { by: "colorDegree" }],
  [[1, 2, 3], { modulus: 3 }],
  [[0, 1], { modulus: 2, vertexWeights: [0, 1] }],
  [[1], { vertexWeights: [0, 1] }],
  [[1, 2, 3], { edgeColoring: true }],
  [[1, 2, 3, 4], { edgeColoring: true, by: "multiset" }],
  [[1, 2, 3], { edgeColoring: true, vertexWeights: [1, 2], modulus: 3 }],
  [[1, 2, 3, 4], { edgeColoring: true, totalColoring: true }],
  [[1, 2, 3], { edgeColoring: true, totalColoring: true, vertexWeights: [2, 4] }],
  // Every graph with an edge fails, so pieces of many shapes share one type.
  [[0], {}],
];

/** `members` has, for each order, the edges of every graph of the family. Gives the number of exceptions seen. */
export async function assertExceptions(family, maxDegree, [weights, options], members) {
  const name = JSON.stringify([family, maxDegree, weights, options]);
  const found = await findExceptions(family, weights, { ...options, maxDegree, progress: false });
  assertEquals(verify(stored(found)), { valid: true, problems: [] }, name);
  let seen = 0;
  for (const [n, lists] of members) {
    const serves = (edges, own) =>
      isWeightable(options, n, edges, own, options.vertexWeights ?? (options.totalColoring && own));
    const expected = lists.filter((edges) =>
      neighborsIn(n, edges).every(({ length }) => length <= maxDegree) &&
      !serves(edges, weights) && (!options.unless || serves(edges, options.unless))
    );
    const forms = expected.map((edges) => canonicalForm(Graph.fromEdges(edges)));
    assertEquals(
      found.graphs(n).map(canonicalForm).toArray().sort(),
      forms.sort(),
      `${name} at order ${n}`,
    );
    seen += forms.length;
  }
  assert(found.count >= seen, name);
  return seen;
}
