import type { Graph } from "../../graph/graph.ts";
import { awaited } from "../../support/guards.ts";
import { presenter } from "../../support/presenter.ts";
import { grouped } from "../../support/words.ts";
import { amongAll, type Ending, type SurveyOptions, untested } from "./reports.ts";
import { visit, type Visited } from "./visit.ts";

/** The outcome of {@link findAll}. A loop over it runs over its examples. */
export class Selection<T = Graph> {
  /** The number of graphs that were looked at. */
  readonly tested: number;
  /** False if any graph was left untested. Only if it is true are the examples all that there are. */
  readonly complete: boolean;
  /** The graphs that passed the test, in the order of the list. */
  readonly examples: T[];

  #ending: Ending;

  /** @internal */
  constructor({ findings: { tested, examples }, ending }: Visited<T>) {
    this.tested = tested;
    this.complete = ending === "complete";
    this.examples = examples;
    this.#ending = ending;
  }

  /**
   * Writes it as `.json`, the graphs as nauty's `.g6` or `.s6`, a table as `.csv` or `.tex`, or a gallery as `.svg`,
   * `.pdf` or `.png`. An incomplete search is saved only in the kinds that can say so.
   */
  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  /** The examples. */
  [Symbol.iterator](): ArrayIterator<T> {
    return this.examples.values();
  }

  /** The outcome in one sentence. */
  toString(): string {
    const count = grouped(this.examples.length);
    if (!this.complete) {
      return `Incomplete: ${count} found, but the search ${untested(this.#ending, this.tested)}`;
    }
    return amongAll(`${count} found`, this.tested);
  }
}

/**
 * Every graph of a list that passes a test. The test must give true or false, and may be async, which that
 * of `filter` may not. Its options are those of `survey`.
 *
 * @example
 * ```ts
 * import { allTrees, findAll, solve } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const { examples } = await findAll(allTrees(10), async (tree) => !(await solve(tree, 0, 1)).weightable);
 * assertEquals(examples.length, 4);
 * ```
 */
export function findAll<T>(
  graphs: Iterable<T> | AsyncIterable<T>,
  isWanted: (graph: T) => boolean | Promise<boolean>,
  options?: SurveyOptions,
): Promise<Selection<T>>;
export function findAll(...args: unknown[]): Promise<Selection<unknown>> {
  return awaited(visit("findAll", args).then((found) => new Selection(found)), "findAll");
}
