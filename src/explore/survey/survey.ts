import { awaited } from "../../support/guards.ts";
import { originOf } from "../../support/lazy_list.ts";
import { Survey } from "./record.ts";
import type { SurveyOptions } from "./reports.ts";
import { visit } from "./visit.ts";

/**
 * Counts the values of a function over any list of graphs, and keeps the first example of each. The
 * function may be async. Memory does not grow with the list. The stop button, `signal` and `timeLimit` end it early with
 * `complete: false`. The option `workers` runs it on many cores, and `checkpoint` lets it resume.
 *
 * @example
 * ```ts
 * import { obstructions, survey } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const { tested, rows } = await survey(obstructions(10, 0, 1), (tree) => tree.diameter());
 * assertEquals([tested, rows.at(-1)?.value], [4, 9]);
 * ```
 */
export function survey<T, V>(
  graphs: Iterable<T> | AsyncIterable<T>,
  valueOf: (graph: T) => V | Promise<V>,
  options?: SurveyOptions,
): Promise<Survey<T, V>>;
export function survey(graphs: object): Promise<Survey<unknown>> {
  const counted = visit("survey", arguments).then(({ findings, ending }) => {
    const { name, shard } = originOf(graphs) ?? {};
    const isShard = name && shard && shard.count > 1;
    return new Survey(findings.counter, ending, isShard ? { list: name, shard } : null);
  });
  return awaited(counted, "survey");
}
