// The verifier's own grammar of each family, and its own gluing of types. docs/exceptions.md defines both.

import type { ClaimedPorts } from "./claimed_ports.ts";
import { Relation } from "./relation.ts";

/** Each as "result = first * second" for series, or "result = first | second" for parallel. */
const OF_TREES = ["rooted = rooted | branch", "branch = rooted * edge"];
const OF_CACTI = [
  ...OF_TREES,
  "branch = rooted * ring",
  "step = edge | rooted",
  "path = step * edge",
  "path = step * path",
  "ring = edge | path",
];
export const PRODUCTIONS = new Map([
  ["trees", OF_TREES],
  ["cacti", OF_CACTI],
  ["treewidth2", [
    ...OF_CACTI,
    "step = path | rooted",
    "step = ring | rooted",
    "path = step * ring",
    "path = path | path",
  ]],
]);

/** A kind and the degrees of the two terminals, such as "path 1 2". */
export type SortName = string;
export const VERTEX = "rooted 0 0";
export const EDGE = "edge 1 1";

export function degreesOf(sort: SortName): number[] {
  return sort.split(" ").slice(1).map(Number);
}

/** The sorts are those of the first part, the second, and the whole. */
export interface Composition {
  isSeries: boolean;
  sorts: SortName[];
}

/** Every way to compose pieces that the single vertex and the single edge lead to. */
export function compositionsOf(family: string, maxDegree: number): Composition[] {
  const reached = new Set([VERTEX, EDGE]);
  const found = new Map<string, Composition>();
  for (let known = -1; known < found.size;) {
    known = found.size;
    for (const production of PRODUCTIONS.get(family)!) {
      const [kind, , firstKind, sign, secondKind] = production.split(" ");
      const ofKind = (own: string) => [...reached].filter((sort) => sort.startsWith(`${own} `));
      for (const pair of ofKind(firstKind).flatMap((x) => ofKind(secondKind).map((y) => [x, y]))) {
        const [a, b, c, d] = pair.flatMap(degreesOf);
        const [left, right, middle = 0] = sign === "*" ? [a, d, b + c] : [a + c, b + d];
        if (Math.max(left, right, middle) > maxDegree) continue;
        const whole = `${kind} ${left} ${right}`;
        reached.add(whole);
        found.set(pair.join(sign), { isSeries: sign === "*", sorts: [...pair, whole] });
      }
    }
  }
  return [...found.values()];
}

/**
 * A composition ties the three relations of its sorts together. With the one at the place `fixed` known, this gives
 * the map from that at `given` to the third. The map writes each result over the last.
 */
export function mapOf(
  ports: ClaimedPorts,
  { isSeries, sorts }: Composition,
  [fixed, given]: number[],
  known: Relation,
): (other: Relation) => Relation {
  const wanted = 3 - fixed - given;
  const [a, b, c, d] = sorts.flatMap(degreesOf);
  const [rows, columns] = degreesOf(sorts[wanted]).map((degree) => ports.count(degree));
  const result = new Relation(rows, columns);
  if (isSeries && fixed === 0) {
    const through = known.followedBy(ports.finished(b, c));
    const before = wanted === 2 ? through : through.reversed();
    return (other) => before.followedBy(other, result);
  }
  if (isSeries) {
    const through = ports.finished(b, c).followedBy(known);
    const after = wanted === 2 ? through : through.reversed();
    return (other) => other.followedBy(after, result);
  }
  // For each left port of the known relation: where it sends each right port of the given one.
  const images = Array.from({ length: known.rows }, (_, row) => {
    const image = new Relation(ports.count(degreesOf(sorts[given])[1]), columns);
    for (const triple of ports.merges(b, d)) {
      if (known.holds(row, triple[fixed])) image.put(triple[given], triple[wanted]);
    }
    return image;
  });
  const lefts = ports.merges(a, c);
  return ({ lists }) => {
    result.bits.fill(0);
    for (const triple of lefts) {
      result.putRows(triple[wanted], images[triple[fixed]], lists[triple[given]]);
    }
    return result;
  };
}
