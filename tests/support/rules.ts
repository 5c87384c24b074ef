// The rules by their definitions, on graphs with the vertices 0..n-1. Weights are small dyadic numbers, whose sums and
// products are exact in doubles. No algorithm here is oddcut's.

import { range } from "./reference.ts";

/** Every combination of the options that has a meaning. */
export const RULES = [{ by: "sum" }, { modulus: 3 }, { modulus: 4 }, { by: "product" }, {
  by: "multiset",
}, { by: "colorDegree" }]
  .flatMap((what) => what.by === "colorDegree" ? [what] : [what, { ...what, between: "all" }])
  .flatMap((rule) => [rule, { ...rule, edgeColoring: true }]);

/** These need weights on the vertices. */
export const TOTAL_RULES = [{}, { between: "all" }, { by: "multiset" }, { by: "product" }, {
  modulus: 5,
}].map((rule) => ({ ...rule, edgeColoring: true, totalColoring: true }));

export const allPairs = (n) => range(n).flatMap((v) => range(v).map((u) => [u, v]));

export const pairsUnder = ({ between }, n, edges) => between === "all" ? allPairs(n) : edges;

/** The weights at each vertex. `picked` has one for each edge, and then perhaps for each vertex. */
function weightsAt(n, edges, picked) {
  const at = range(n).map(() => []);
  picked.forEach((weight, item) =>
    (edges[item] ?? [item - edges.length]).forEach((v) => at[v].push(weight))
  );
  return at;
}

export function valuesUnder({ by, modulus }, n, edges, picked) {
  return weightsAt(n, edges, picked).map((weights) => {
    if (by === "multiset") return String(weights.sort((x, y) => x - y));
    if (by === "product") return weights.reduce((x, y) => x * y, 1);
    const sum = weights.reduce((x, y) => x + y, 0);
    return modulus ? (sum % modulus + modulus) % modulus : sum;
  });
}

/** Whether the weights tell these pairs apart, and are an edge colouring if the rule wants one. */
export function meets(rule, n, edges, picked, pairs = pairsUnder(rule, n, edges)) {
  const ofEdges = () => weightsAt(n, edges, picked.slice(0, edges.length));
  if (rule.edgeColoring && ofEdges().some((own) => new Set(own).size < own.length)) return false;
  const own = picked.slice(edges.length);
  if (
    rule.totalColoring && edges.some(([u, v], e) => new Set([own[u], own[v], picked[e]]).size < 3)
  ) return false;
  if (rule.by !== "colorDegree") {
    const values = valuesUnder(rule, n, edges, picked);
    return pairs.every(([u, v]) => values[u] !== values[v]);
  }
  const at = ofEdges();
  return pairs.every(([u, v]) => {
    const color = picked[edges.findIndex((edge) => edge.includes(u) && edge.includes(v))];
    return at[u].filter((own) => own === color).length !==
      at[v].filter((own) => own === color).length;
  });
}

/** Brute force. `options` has a list for each edge, and then perhaps for each vertex. */
export function canMeet(rule, n, edges, options, pairs = pairsUnder(rule, n, edges)) {
  const meetsEarlier = (picked, weight) =>
    picked.some((other, e) =>
      other === weight &&
      edges[e]?.some((v) =>
        (edges[picked.length] ?? (rule.totalColoring ? [picked.length - edges.length] : []))
          .includes(v)
      )
    );
  const search = (picked) =>
    picked.length === options.length
      ? meets(rule, n, edges, picked, pairs)
      : options[picked.length].some((weight) =>
        !(rule.edgeColoring && meetsEarlier(picked, weight)) && search([...picked, weight])
      );
  return search([]);
}

/** The weights of a weighting of oddcut's, in the order of `options`. */
export function pickedIn(weighting, isTotal) {
  const own = isTotal
    ? weighting.graph.vertices().map((v) => Number(weighting.vertexWeight(v)))
    : [];
  return [...weighting.edges().map(({ weight }) => Number(weight)), ...own];
}

/** A stored "no" with any core, true or not. */
export function forgedNo(rule, n, edges, weights, options, core) {
  const lists = edges.flatMap(([u, v], e) =>
    options[e].length < weights.length ? [{ u, v, weights: options[e].map(String) }] : []
  );
  const vertexWeights = options[edges.length]?.map(String);
  const graph = { vertices: range(n), edges };
  return {
    format: "oddcut-solution",
    version: rule.totalColoring ? 4 : 3,
    rule,
    weights: weights.map(String),
    vertexWeights,
    fixed: [],
    lists,
    weightable: false,
    graph,
    core,
  };
}
