// Named trees. Each has the vertices 0..n-1 and takes linear time.

import { checkOrder, MAX_ORDER } from "../graph/labels.ts";
import { readArguments } from "../support/arguments.ts";
import { checkInteger, checkList } from "../support/checks.ts";
import { readOptions } from "../support/options.ts";
import { Random, SEED_OPTIONS, type SeedOptions } from "../support/random.ts";
import { Tree } from "./tree.ts";

function fromParentRule(order: number, parentOf: (v: number) => number): Tree {
  checkOrder(order);
  const parents = new Int32Array(order);
  parents[0] = -1;
  for (let v = 1; v < order; v++) parents[v] = parentOf(v);
  return Tree.fromParents(parents);
}

function checkSizes(input: unknown, name: string): { sizes: number[]; total: number } {
  const sizes = Array.from(checkList(input, name, MAX_ORDER), (size, i) => {
    checkInteger(size, `${name}[${i}]`, 0);
    return size;
  });
  return { sizes, total: sizes.reduce((sum, size) => sum + size, 0) };
}

/**
 * The path on `n` vertices.
 *
 * @example
 * ```ts
 * import { path } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(path(3).edges(), [[0, 1], [1, 2]]);
 * ```
 */
export function path(n: number): Tree {
  readArguments("path", arguments, 1);
  checkInteger(n, "The order of a path", 1);
  return fromParentRule(n, (v) => v - 1);
}

/**
 * The star with centre 0 and this many leaves.
 *
 * @example
 * ```ts
 * import { star } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(star(3).neighbors(0), [1, 2, 3]);
 * ```
 */
export function star(leaves: number): Tree {
  readArguments("star", arguments, 1);
  checkInteger(leaves, "The number of leaves of a star", 0);
  return fromParentRule(leaves + 1, () => 0);
}

/**
 * The edge 0–1 with `p` leaves at 0 and `q` leaves at 1.
 *
 * @example
 * ```ts
 * import { doubleStar, inFamilyC } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(inFamilyC(doubleStar(2, 2)));
 * ```
 */
export function doubleStar(p: number, q: number): Tree {
  readArguments("doubleStar", arguments, 2);
  checkInteger(p, "p of a double star", 0);
  checkInteger(q, "q of a double star", 0);
  return caterpillar([p, q]);
}

/**
 * Paths with the given numbers of edges, joined at the centre 0.
 *
 * @example
 * ```ts
 * import { spider } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(spider([1, 2]).edges(), [[0, 1], [0, 2], [2, 3]]);
 * ```
 */
export function spider(legLengths: Iterable<number>): Tree {
  readArguments("spider", arguments, 1);
  const { sizes, total } = checkSizes(legLengths, "legLengths");
  let leg = 0;
  let nextStart = 1;
  return fromParentRule(total + 1, (v) => {
    if (v < nextStart) return v - 1;
    while (nextStart === v) nextStart += sizes[leg++];
    return 0;
  });
}

/**
 * The path 0, 1, ... with `leafCounts[i]` leaves at vertex i.
 *
 * @example
 * ```ts
 * import { caterpillar } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(caterpillar([0, 2]).edges(), [[0, 1], [1, 2], [1, 3]]);
 * ```
 */
export function caterpillar(leafCounts: Iterable<number>): Tree {
  readArguments("caterpillar", arguments, 1);
  const { sizes, total } = checkSizes(leafCounts, "leafCounts");
  checkInteger(sizes.length, "The length of leafCounts", 1);
  let owner = 0;
  return fromParentRule(sizes.length + total, (v) => {
    if (v < sizes.length) return v - 1;
    while (sizes[owner] === 0) owner++;
    sizes[owner]--;
    return owner;
  });
}

/**
 * The tree with root 0 in which every vertex above depth `height` has `arity` children.
 *
 * @example
 * ```ts
 * import { completeTree } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(completeTree(2, 3).order, 15);
 * ```
 */
export function completeTree(arity: number, height: number): Tree {
  readArguments("completeTree", arguments, 2);
  checkInteger(arity, "The arity", 1);
  checkInteger(height, "The height", 0);
  const order = arity === 1 ? height + 1 : Math.round((arity ** (height + 1) - 1) / (arity - 1));
  return fromParentRule(order, (v) => Math.floor((v - 1) / arity));
}

/**
 * A tree drawn uniformly from the n^(n-2) labelled trees on 0..n-1.
 *
 * @example
 * ```ts
 * import { randomTree } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(randomTree(9, { seed: 1 }).edges(), randomTree(9, { seed: 1 }).edges());
 * ```
 */
export function randomTree(n: number, options: SeedOptions = {}): Tree {
  options = readOptions("randomTree", arguments, 1, SEED_OPTIONS);
  checkInteger(n, "The order of a random tree", 1);
  checkOrder(n);
  const random = new Random(options.seed);
  return n === 1 ? path(1) : Tree.fromPrufer(new Int32Array(n - 2).map(() => random.below(n)));
}
