// Counts that refute a core with no search, most of them one in which all vertices must differ. Lists are ignored, which only adds freedom.

import type { Question } from "./question.ts";

/** The integers between the least and the greatest sum of so many edges and a vertex's own weight. */
function rangeOf(
  edges: number[],
  own: number[],
  degree: number,
  { sums, weights, ownWeights }: Question,
): number[] {
  const { edgeColoring, totalColoring } = sums.rule;
  const shareColors = totalColoring &&
    [weights, ownWeights].every(({ length }) => length === sums.palette.length);
  const extreme = (sorted: number[], last: number): number => {
    if (!edgeColoring) return degree * sorted[0] + last;
    const terms = shareColors ? sorted.slice(0, degree + 1) : [...sorted.slice(0, degree), last];
    return terms.reduce((x, y) => x + y);
  };
  return [extreme(edges, own[0]), extreme(edges.toReversed(), own.at(-1)!)];
}

/** The pigeonhole principle and the handshake lemma, for sums of integers. Equal sums have equal residues, so a modulus changes nothing. */
function lacksSums(question: Question, vertices: number[]): boolean {
  const { edges, sums, weights, ownWeights } = question;
  const [ofEdges, own] = [weights, ownWeights].map((list) =>
    list.map((x) => sums.integerOf(x)).sort((x, y) => x - y)
  );
  if ([...ofEdges, ...own].some(Number.isNaN)) return false;
  const byDegree = Map.groupBy(vertices, (v) => edges.at(v).length);
  const classes = Array.from(byDegree, ([degree, { length }]) => {
    const [least, most] = rangeOf(ofEdges, own, degree, question);
    return { least, most, length };
  });
  const isCrowded = (least: number, most: number): boolean => {
    const within = classes.filter((other) => other.least >= least && other.most <= most);
    const demand = within.reduce((sum, { length }) => sum + length, 0);
    const supply = Math.max(most - least + 1, 0);
    const takesAll = demand === supply && demand === edges.order && String(own) === "0";
    return demand > supply || (takesAll && BigInt(least + most) * BigInt(supply) / 2n % 2n !== 0n);
  };
  return classes.some(({ least }) => classes.some(({ most }) => isCrowded(least, most)));
}

/**
 * Suppose that each vertex sees all colours but one. Vertices that differ lack different colours. The edges of a colour
 * cover an even number of vertices, and the others lack it, or in a total colouring have it as their own.
 */
function breaksParity(
  { edges, sums: { rule, palette }, weights, ownWeights }: Question,
  vertices: number[],
): boolean {
  const { order } = edges;
  const colors = palette.length;
  const sees = (v: number) => edges.at(v).length + Number(rule.totalColoring);
  if (!rule.edgeColoring || vertices.length < order || weights.length < colors) return false;
  if (!vertices.every((v) => sees(v) === colors - 1)) return false;
  const isOddOneOut = order % 2 === 0 || colors !== order;
  if (!rule.totalColoring) return String(ownWeights) === "0" && isOddOneOut;
  // In a complete graph no two vertices have the same own colour, so each colour leaves out exactly one vertex of an odd number.
  return colors === order + 1 && order % 2 === 1;
}

/** Whether some vertex needs more colours than there are. */
function hasTooManyEdges({ edges, sums: { rule, palette }, weights }: Question): boolean {
  const most = Math.min(weights.length, palette.length - Number(rule.totalColoring));
  return new Int32Array(edges.order).some((_, v) => edges.at(v).length > most);
}

export function isRefutedByCounting(question: Question, vertices: number[]): boolean {
  const { core, sums } = question;
  if (sums.rule.edgeColoring && hasTooManyEdges(question)) return true;
  const areAllPaired = 2 * core.list.length === vertices.length * (vertices.length - 1);
  if (!areAllPaired || vertices.length < 2 || sums.rule.by === "colorDegree") return false;
  return (sums.rule.by === "sum" && lacksSums(question, vertices)) ||
    breaksParity(question, vertices);
}
