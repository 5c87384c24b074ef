// The verifier's own tests for the graphs that no weights serve.

import type { ClaimedRule } from "./claimed_rule.ts";
import { componentsFrom, type Pairs } from "./pairs.ts";

/**
 * Whether a component can be grown as Baudon, Bensmail, Przybyło and Woźniak (2015) prescribe. Start with a triangle. At a
 * corner of degree 2, hang a path of even length, or one of odd length that ends in a new triangle.
 */
function growsFromTriangle(edges: Pairs, vertices: number[]): boolean {
  const grown = new Set<number>();
  const corners: [corner: number, ...others: number[]][] = [];
  const isNew = (v: number) => !grown.has(v) && grown.add(v).has(v);
  const addTriangle = (v: number, [x, y]: number[]): boolean => {
    corners.push([x, v, y], [y, v, x]);
    return edges.has(x, y) && isNew(x) && isNew(y);
  };
  const beyond = (v: number, behind: number[]) =>
    edges.neighbors(v).filter((w) => !behind.includes(w));
  const root = vertices.find((v) => edges.at(v).length === 3)!;
  const base = edges.neighbors(root).map((w) => beyond(root, [w])).find(([x, y]) =>
    edges.has(x, y)
  );
  if (!base || !isNew(root) || !addTriangle(root, base)) return false;
  corners.push([root, ...base]);
  for (const [corner, ...others] of corners) {
    let [v, ahead, length] = [corner, beyond(corner, others), 0];
    while (ahead.length === 1) {
      [v, ahead] = [ahead[0], beyond(ahead[0], [v])];
      length++;
      if (!isNew(v)) return false;
    }
    const endsWell = length % 2 === 0
      ? ahead.length === 0
      : ahead.length === 2 && addTriangle(v, ahead);
    if (!endsWell) return false;
  }
  return true;
}

/** It rests on the theorem of those authors, that these have no locally irregular colouring. */
function isException(edges: Pairs, vertices: number[]): boolean {
  const degrees = vertices.map((v) => edges.at(v).length);
  if (degrees.some((degree) => degree > 3)) return false;
  if (degrees.includes(3)) return growsFromTriangle(edges, vertices);
  return degrees.reduce((x, y) => x + y) % 4 === 2;
}

/** False does not say that some k serves: with a modulus, a search may refute them all. */
export function failsForEveryK(edges: Pairs, rule: ClaimedRule, isTotal: boolean): boolean {
  const degrees = new Int32Array(edges.order).map((_, v) => edges.at(v).length);
  const components = [...componentsFrom(degrees.keys(), (v) => edges.neighbors(v))];
  if (rule.by === "colorDegree") {
    if (isTotal) return false;
    return rule.edgeColoring
      ? edges.list.length > 0
      : components.some((vertices) => isException(edges, vertices));
  }
  const residues = Number(rule.modulus ?? Infinity);
  if (rule.isAllApart && edges.order > residues) return true;
  if (rule.edgeColoring && degrees.some((degree) => degree > residues)) return true;
  const countOf = (order: number) => components.filter(({ length }) => length === order).length;
  return !isTotal && (countOf(2) > 0 || (rule.isAllApart && countOf(1) > 1));
}
