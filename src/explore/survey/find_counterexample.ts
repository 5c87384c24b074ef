import type { Graph } from "../../graph/graph.ts";
import { awaited } from "../../support/guards.ts";
import { presenter } from "../../support/presenter.ts";
import { counted } from "../../support/words.ts";
import { amongAll, type Ending, type SurveyOptions, untested } from "./reports.ts";
import { visit, type Visited } from "./visit.ts";

/** The outcome of {@link findCounterexample}. */
export class Search<T = Graph> {
  /** The number of graphs that were looked at, with the example. */
  readonly tested: number;
  /** False if any graph was left untested. Only if it is true does a missing example mean that there is none. */
  readonly complete: boolean;
  /** The first graph for which the claim fails. */
  readonly example: T | undefined;

  #ending: Ending;

  /** @internal */
  constructor({ findings: { tested, examples: [example] }, ending }: Visited<T>) {
    this.tested = tested;
    this.complete = ending === "complete";
    this.#ending = ending;
    this.example = example;
  }

  /** Writes it as `.json`, and the counterexample in any kind that the outcome of `findAll` takes. */
  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  /** The outcome in one sentence. */
  toString(): string {
    const graphs = counted(this.tested, "graph");
    if (this.example !== undefined) return `A counterexample, the last of ${graphs} tested`;
    if (!this.complete) return `Undecided: the search ${untested(this.#ending, this.tested)}`;
    return amongAll("No counterexample", this.tested);
  }
}

/**
 * The first graph of a list for which a claim is false. Over a range of orders that is a smallest
 * one. The claim must give true or false, and may be async. Its options are those of `survey`.
 *
 * @example
 * ```ts
 * import { allTrees, classify, findCounterexample } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const trees = allTrees({ from: 3, to: 12 });
 * const { example } = await findCounterexample(trees, (tree) => classify(tree, 0, 1).weightable);
 * assertEquals(example?.order, 6);
 * ```
 */
export function findCounterexample<T>(
  graphs: Iterable<T> | AsyncIterable<T>,
  holds: (graph: T) => boolean | Promise<boolean>,
  options?: SurveyOptions,
): Promise<Search<T>>;
export function findCounterexample(...args: unknown[]): Promise<Search<unknown>> {
  const visited = visit("findCounterexample", args);
  return awaited(visited.then((found) => new Search(found)), "findCounterexample");
}
