import { checkSurplus } from "../support/checks.ts";
import { type LazyList, lazyList } from "../support/lazy_list.ts";
import { checkTree, type Tree } from "../tree/tree.ts";
import type { FixedEdge } from "../weights/fixed.ts";
import { Weight, type WeightLike } from "../weights/weight.ts";
import type { Weighting } from "../weights/weighting.ts";
import { Odometer } from "./tree/odometer.ts";
import { Programme, programmeFor, type SpaceOptions } from "./tree/programme.ts";

/**
 * A proper {a, b}-weighting that keeps the fixed edges, or undefined if there is none: the extension
 * problem of Madarasi and Simon. Linear time, for any tree.
 *
 * @example
 * ```ts
 * import { extend, path } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(String(extend(path(4), 1, 2, [[0, 1, 2]])?.weight(2, 3)), "1");
 * assertEquals(extend(path(4), 1, 2, [[0, 1, 2], [2, 3, 2]]), undefined);
 * ```
 */
export function extend(
  tree: Tree,
  a: WeightLike,
  b: WeightLike,
  fixed: Iterable<FixedEdge> = [],
): Weighting | undefined {
  checkSurplus(arguments, 4, "extend");
  checkTree(tree, "extend");
  if (typeof fixed !== "object" || fixed instanceof Weight) checkSurplus(arguments, 3, "extend");
  return new Odometer(new Programme(tree, a, b, fixed)).run().next().value;
}

/**
 * Each proper {a, b}-weighting once, lazily. There are no dead ends, so each takes linear time.
 *
 * @example
 * ```ts
 * import { path, weightings } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...weightings(path(4), 1, 2)].length, 4);
 * ```
 */
export function weightings(
  tree: Tree,
  a: WeightLike,
  b: WeightLike,
  options: SpaceOptions = {},
): LazyList<Weighting> {
  const programme = programmeFor("weightings", tree, a, b, options);
  return lazyList(() => new Odometer(programme).run());
}
