import type { Graph } from "../../graph/graph.ts";
import { readArguments } from "../../support/arguments.ts";
import { awaited } from "../../support/awaited.ts";
import { grouped } from "../../support/words.ts";
import type { SurveyOptions } from "./options.ts";
import { amongAll, type Ending, untested } from "./reports.ts";
import { visit, type Visited } from "./visit.ts";

type Saver = (selection: Selection<unknown>, path: string | URL) => Promise<void>;

let saver: Saver;

/** The formats lie in a layer above this one, which says here how to write them. */
export function saveSelectionsBy(how: Saver): void {
  saver = how;
}

/** The outcome of {@link findAll}. */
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
   * Writes the graphs for `readGraphs`: as nauty's codes in `.g6` or `.s6`, or with their labels in `.json`. Only
   * the last takes an incomplete search, since it says so.
   */
  save(path: string | URL): Promise<void> {
    return saver(this, path);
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
 * of `filter` may not. The stop button and the option `signal` end it early with `complete: false`. The options `workers`, `uses` and `checkpoint` run it on many cores, and let it resume.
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
  options: SurveyOptions = {},
): Promise<Selection<T>> {
  options = readArguments("findAll", arguments, 2, "options");
  const selection = visit("findAll", graphs, isWanted, options).then((found) =>
    new Selection(found)
  );
  return awaited(selection, "findAll", ["tested", "complete", "examples", "length", "save"]);
}
