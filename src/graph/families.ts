// Named graphs. Each has the vertices 0..n-1 and takes linear time.

import { checkInteger } from "../support/checks.ts";
import { newInts } from "./arrays.ts";
import { type Graph, graphOf } from "./graph.ts";
import { checkEdgeCount, checkOrder, NumberedLabels } from "./labels.ts";

type Join = (u: number, v: number) => void;

function fromRule(order: number, size: number, rule: (join: Join) => void): Graph {
  checkOrder(order);
  checkEdgeCount(size);
  const ends = newInts(2 * size);
  let at = 0;
  rule((u, v) => {
    ends[at++] = u;
    ends[at++] = v;
  });
  return graphOf({ ends, labels: new NumberedLabels(order) });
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
  return fromRule(10, 15, (join) => {
    for (let v = 0; v < 5; v++) {
      join(v, (v + 1) % 5);
      join(v, v + 5);
      join(v + 5, (v + 2) % 5 + 5);
    }
  });
}
