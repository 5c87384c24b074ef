// Named graphs. Each has the vertices 0..n-1 and takes linear time.

import { readArguments } from "../support/arguments.ts";
import { checkInteger, expected } from "../support/checks.ts";
import { readOptions } from "../support/options.ts";
import { Random, SEED_OPTIONS, type SeedOptions } from "../support/random.ts";
import { endsFrom, type Join } from "./edge_list.ts";
import { type Graph, graphOf } from "./graph.ts";
import { checkEdgeCount, checkOrder, NumberedLabels } from "./labels.ts";

function fromRule(order: number, size: number, rule: (join: Join) => void): Graph {
  checkOrder(order);
  return graphOf({ ends: endsFrom(size, rule), labels: new NumberedLabels(order) });
}

/**
 * The cycle on `n` vertices.
 *
 * @example
 * ```ts
 * import { cycle } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cycle(3).edges(), [[0, 1], [1, 2], [2, 0]]);
 * ```
 */
export function cycle(n: number): Graph {
  readArguments("cycle", arguments, 1);
  checkInteger(n, "The order of a cycle", 3);
  return fromRule(n, n, (join) => {
    for (let v = 0; v < n; v++) join(v, (v + 1) % n);
  });
}

/**
 * The complete graph on `n` vertices.
 *
 * @example
 * ```ts
 * import { complete } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(complete(5).size, 10);
 * ```
 */
export function complete(n: number): Graph {
  readArguments("complete", arguments, 1);
  checkInteger(n, "The order of a complete graph", 1);
  return fromRule(n, n * (n - 1) / 2, (join) => {
    for (let u = 0; u < n; u++) for (let v = u + 1; v < n; v++) join(u, v);
  });
}

/**
 * The complete bipartite graph whose classes are the first `p` vertices and the next `q`.
 *
 * @example
 * ```ts
 * import { completeBipartite } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(completeBipartite(2, 3).neighbors(0), [2, 3, 4]);
 * ```
 */
export function completeBipartite(p: number, q: number): Graph {
  readArguments("completeBipartite", arguments, 2);
  checkInteger(p, "p of a complete bipartite graph", 1);
  checkInteger(q, "q of a complete bipartite graph", 1);
  return fromRule(p + q, p * q, (join) => {
    for (let u = 0; u < p; u++) for (let v = p; v < p + q; v++) join(u, v);
  });
}

/**
 * The grid of `rows` by `columns` vertices, numbered row by row.
 *
 * @example
 * ```ts
 * import { grid } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(grid(2, 3).neighbors(1), [0, 2, 4]);
 * ```
 */
export function grid(rows: number, columns: number): Graph {
  readArguments("grid", arguments, 2);
  checkInteger(rows, "The number of rows", 1);
  checkInteger(columns, "The number of columns", 1);
  const order = rows * columns;
  return fromRule(order, 2 * order - rows - columns, (join) => {
    for (let v = 0; v < order; v++) {
      if ((v + 1) % columns > 0) join(v, v + 1);
      if (v + columns < order) join(v, v + columns);
    }
  });
}

/**
 * A cycle on 0..n-1, and the hub n with an edge to each of those.
 *
 * @example
 * ```ts
 * import { complete, isIsomorphic, wheel } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(isIsomorphic(wheel(3), complete(4)));
 * ```
 */
export function wheel(rimLength: number): Graph {
  readArguments("wheel", arguments, 1);
  checkInteger(rimLength, "The length of a wheel's rim", 3);
  return fromRule(rimLength + 1, 2 * rimLength, (join) => {
    for (let v = 0; v < rimLength; v++) join(v, (v + 1) % rimLength);
    for (let v = 0; v < rimLength; v++) join(v, rimLength);
  });
}

/**
 * The cube of a dimension d: the numbers 0..2^d-1, of which two are adjacent if they differ in one binary digit.
 *
 * @example
 * ```ts
 * import { hypercube } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hypercube(3).size, 12);
 * ```
 */
export function hypercube(dimension: number): Graph {
  readArguments("hypercube", arguments, 1);
  checkInteger(dimension, "The dimension of a hypercube", 0, 30);
  const order = 2 ** dimension;
  return fromRule(order, order * dimension / 2, (join) => {
    for (let v = 0; v < order; v++) {
      for (let bit = 1; bit < order; bit *= 2) if ((v & bit) === 0) join(v, v + bit);
    }
  });
}

/**
 * The Petersen graph: the cycle 0..4, with each v joined to v + 5 on the inner pentagram.
 *
 * @example
 * ```ts
 * import { petersen } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(petersen().diameter(), 2);
 * ```
 */
export function petersen(): Graph {
  readArguments("petersen", arguments, 0);
  return fromRule(10, 15, (join) => {
    for (let v = 0; v < 5; v++) {
      join(v, (v + 1) % 5);
      join(v, v + 5);
      join(v + 5, (v + 2) % 5 + 5);
    }
  });
}

/**
 * The random graph G(n, p) on 0..n-1: each edge is there with probability `p`, independently. It skips from
 * edge to edge (Batagelj and Brandes), and so takes time linear in the result.
 *
 * @example
 * ```ts
 * import { randomGraph } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(randomGraph(30, 0.5, { seed: 1 }).order, 30);
 * ```
 */
export function randomGraph(n: number, p: number, options: SeedOptions = {}): Graph {
  options = readOptions("randomGraph", arguments, 2, SEED_OPTIONS);
  checkInteger(n, "The order of a random graph", 1);
  const isProbability = typeof p === "number" && p >= 0 && p <= 1;
  if (!isProbability) throw expected("The probability of an edge", "a number from 0 to 1", p);
  const pairs = n * (n - 1) / 2;
  checkOrder(n);
  checkEdgeCount(p * pairs);
  const random = new Random(options.seed);
  const gap = () => p === 0 ? Infinity : Math.floor(Math.log(random.fraction()) / Math.log1p(-p));
  // The pairs u < v are numbered by v, and then by u.
  const chosen: number[] = [];
  for (let pair = gap(); pair < pairs; pair += gap() + 1) chosen.push(pair);
  return fromRule(n, chosen.length, (join) => {
    let v = 1;
    for (const pair of chosen) {
      while (pair >= v * (v + 1) / 2) v++;
      join(pair - v * (v - 1) / 2, v);
    }
  });
}
