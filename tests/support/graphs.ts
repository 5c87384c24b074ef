// Graphs on 0..n-1 for the tests of solve, and the definition to judge them by. No algorithm here is oddcut's.

import { Graph } from "oddcut";
import { range } from "./reference.ts";

/** Weights as users give them, each with integers that tell small sums apart in the same way. */
export const WEIGHT_SETS = [
  ...[[1, 2], [-1, 2], [-1, 1], [0, 1], [1, 2, 3], [-1, 0, 1], [7]].map((given) => ({
    given,
    model: given,
  })),
  { given: [1, "sqrt(2)"], model: [1000000, 1414214] },
  { given: ["1/2", "pi", "1 - pi"], model: [500000, 3141593, -2141593] },
  { given: [1, 2 ** 32 + 1], model: [1, 2 ** 32 + 1] },
];

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((x) => permutations(items.filter((y) => y !== x)).map((rest) => [x, ...rest]));

/** Every graph of an order, up to isomorphism, as its edges. */
export function everyGraph(n) {
  const pairs = range(n).flatMap((v) => range(v).map((u) => [u, v])),
    bit = (u, v) => 1 << (u < v ? v * (v - 1) / 2 + u : u * (u - 1) / 2 + v);
  const seen = new Set(), orders = permutations(range(n));
  return range(2 ** pairs.length).flatMap((mask) => {
    if (seen.has(mask)) return [];
    const edges = pairs.filter(([u, v]) => mask & bit(u, v));
    for (const to of orders) {
      seen.add(edges.reduce((image, [u, v]) => image | bit(to[u], to[v]), 0));
    }
    return [edges];
  });
}

/** Whether some weights, one from each edge's options, make all the judged edges proper. Brute force. */
export function canBeProper(n, edges, options, judged = edges) {
  const sums = range(n).map(() => 0);
  const search = (e) => {
    if (e === edges.length) return judged.every(([u, v]) => sums[u] !== sums[v]);
    return options[e].some((weight) => {
      for (const v of edges[e]) sums[v] += weight;
      const found = search(e + 1);
      for (const v of edges[e]) sums[v] -= weight;
      return found;
    });
  };
  return search(0);
}

/** Every proper weighting, by the definition. `options` has a list for each edge, and then perhaps for each vertex. */
export function properWeightings(n, edges, options) {
  const sums = range(n).map(() => 0), picked = [], found = [];
  const search = (item) => {
    if (item === options.length) {
      if (edges.every(([u, v]) => sums[u] !== sums[v])) {
        found.push({ picked: [...picked], sums: [...sums] });
      }
      return;
    }
    const ends = edges[item] ?? [item - edges.length];
    for (const weight of options[item]) {
      picked[item] = weight;
      for (const v of ends) sums[v] += weight;
      search(item + 1);
      for (const v of ends) sums[v] -= weight;
    }
  };
  search(0);
  return found;
}

/** The same graph with its vertices renumbered and its edges reordered. */
export function shuffledGraph(graph, random) {
  const shuffled = (items) =>
    items.map((item) => [random(), item]).sort(([x], [y]) => x - y).map(([, item]) => item);
  const to = new Map(shuffled(graph.vertices()).map((v, i) => [v, i]));
  return Graph.fromEdges(
    shuffled(graph.edges()).map((edge) => shuffled(edge.map((v) => to.get(v)))),
    { vertices: range(graph.order) },
  );
}
