// Refutations by counting, which SAT is bad at: the pigeonhole principle, and the handshake lemma.

import type { Graph } from "../graph/graph.ts";
import { inner } from "../support/inner.ts";
import type { Problem } from "../weights/problem.ts";
import type { Rule } from "../weights/rule.ts";

/** Vertices with more possible values are left out of the count, unless the values are consecutive integers. */
const MOST_VALUES = 3000;

/** The vertices of each degree, from the least. */
export type DegreeClasses = { degree: number; vertices: number[] }[];

export function degreeClassesOf(graph: Graph): DegreeClasses {
  const classes: DegreeClasses = [];
  const { order, incidence } = graph[inner];
  for (let v = 0; v < order; v++) {
    const degree = incidence.size(v);
    classes[degree] ??= { degree, vertices: [] };
    classes[degree].vertices.push(v);
  }
  return classes.filter(Boolean);
}

function isComplete({ order, size }: Graph): boolean {
  return 2 * size === order * (order - 1);
}

/** What the classes from `first` to `last` can have: how many values, and whether those add up to an odd number. */
type Supply = (first: number, last: number) => { count: number; isOdd: boolean };

/** Vertices that cannot all differ: more of some degrees than there are values for those. */
function crowded(classes: DegreeClasses, supply: Supply): number[] | undefined {
  for (let first = 0; first < classes.length; first++) {
    let demand = 0;
    for (let last = first; last < classes.length; last++) {
      demand += classes[last].vertices.length;
      const { count, isOdd } = supply(first, last);
      // If all the vertices take all the values, the total of those is twice that of the edges.
      const breaksParity = isOdd && demand === count && last - first === classes.length - 1;
      if (demand <= count && !breaksParity) continue;
      return classes.slice(first, last + 1).flatMap(({ vertices }) => vertices).slice(0, count + 1);
    }
  }
}

/** For sums of the weights 1..k, on the vertices too if `isTotal`. The modulus is left aside, as equal sums have equal residues. */
export function crowdedInRange(
  classes: DegreeClasses,
  rule: Rule,
  k: number,
  isTotal: boolean,
): number[] | undefined {
  const terms = (at: number) => classes[at].degree + Number(isTotal);
  // Colours that meet are different, which narrows the range from both sides.
  const margin = (at: number) => {
    const colors = rule.totalColoring ? terms(at) : rule.edgeColoring ? classes[at].degree : 0;
    return colors * (colors - 1) / 2;
  };
  return crowded(classes, (first, last) => {
    const [least, most] = [terms(first) + margin(first), k * terms(last) - margin(last)];
    const count = Math.max(most - least + 1, 0);
    return { count, isOdd: !isTotal && (least + most) * count / 2 % 2 === 1 };
  });
}

/** By degree, the values that a vertex can have, for as long as they are at most so many. Lists are ignored. */
function valuesByDegree({ values, weights, rule, graph }: Problem, most: number): Set<bigint>[] {
  const ofEdges = values.slice(0, weights.weights.length);
  const own = values.slice(weights.weights.length);
  const modulus = rule.modulus && BigInt(rule.modulus);
  const sets = [new Set(own.length > 0 ? own : [0n])];
  for (let degree = graph.maxDegree(); degree > 0; degree--) {
    const next = new Set<bigint>();
    for (const sum of sets.at(-1)!) {
      for (const value of ofEdges) next.add(modulus ? (sum + value) % modulus : sum + value);
      if (next.size > most) return sets;
    }
    sets.push(next);
  }
  return sets;
}

function crowdedVertices(problem: Problem): number[] | undefined {
  const { graph, rule, weights, vertexWeights } = problem;
  const classes = degreeClassesOf(graph);
  if (rule.by === "sum" && weights.isRange && (vertexWeights ?? weights) === weights) {
    const found = crowdedInRange(classes, rule, weights.choices.length, Boolean(vertexWeights));
    if (found || (rule.modulus ?? Infinity) > graph.order) return found;
  }
  const sets = valuesByDegree(problem, Math.min(graph.order, MOST_VALUES));
  const hasParity = !vertexWeights && (rule.modulus ?? 0) % 2 === 0;
  let values = new Set<bigint>();
  return crowded(classes.filter(({ degree }) => sets[degree]), (first, last) => {
    values = sets[classes[last].degree].union(last > first ? values : new Set());
    const isOdd = hasParity && values.size === graph.order &&
      [...values].reduce((x, y) => x + y) % 2n !== 0n;
    return { count: values.size, isOdd };
  });
}

/** Each colour of an edge colouring is a matching. In a total colouring a vertex needs one more. */
function lacksColors({ graph, weights, vertexWeights, rule }: Problem): boolean {
  const colors = weights.weights.length;
  const lacksOwn = rule.totalColoring && vertexWeights === weights && graph.maxDegree() === colors;
  return lacksOwn || graph.maxDegree() > colors ||
    graph.size > colors * Math.floor(graph.order / 2);
}

/**
 * Where all vertices must differ and each lacks just one colour, no two lack the same. But the edges of a
 * colour cover an even number of vertices.
 */
function breaksColorParity({ graph, weights, vertexWeights, rule }: Problem): boolean {
  const { order, size } = graph;
  const colors = weights.weights.length;
  const degree = graph.maxDegree();
  if (order < 2 || 2 * size !== order * degree) return false;
  if (!vertexWeights) return degree === colors - 1 && (order % 2 === 0 || colors !== order);
  return rule.totalColoring && vertexWeights === weights && isComplete(graph) &&
    colors === order + 1 && order % 2 === 1;
}

/** Two neighbours that both see every colour, and so have the same value. */
function fullNeighbors({ graph, weights, vertexWeights, rule }: Problem): number[] | undefined {
  if (vertexWeights !== rule.ownWeightsBeside(weights)) return undefined;
  const { ends, incidence } = graph[inner];
  const isFull = (v: number) =>
    incidence.size(v) + Number(rule.totalColoring) === weights.choices.length;
  const end = ends.findIndex((v, at) => isFull(v) && isFull(ends[at ^ 1]));
  return end < 0 ? undefined : [ends[end], ends[end ^ 1]];
}

/** The problem with only the vertices judged that counting shows to fail. Undefined if it shows nothing. */
export function refuteByCounting(problem: Problem): Problem | undefined {
  const { rule, judged, graph } = problem;
  if (rule.edgeColoring && lacksColors(problem)) return problem.judging([]);
  const twoFull = rule.edgeColoring && !judged ? fullNeighbors(problem) : undefined;
  if (twoFull) return problem.judging(twoFull);
  const mustAllDiffer = rule.between === "all" ||
    (rule.edgeColoring && rule.by !== "colorDegree" && isComplete(graph));
  if (!mustAllDiffer || judged) return undefined;
  if (rule.edgeColoring && breaksColorParity(problem)) return problem;
  const vertices = crowdedVertices(problem);
  return vertices && problem.judging(vertices);
}
