// The loop of a survey or a search: it calls the user's function, and hears of a stop.

import {
  checkOptional,
  checkOptions,
  checkSignal,
  expected,
  isIterable,
  isRecord,
} from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { originOf } from "../../support/lazy_list.ts";
import { Meter } from "../../support/meter.ts";
import { isStopping, Stopped } from "../../support/stop.ts";
import { counted, grouped, show } from "../../support/words.ts";
import { graphOfMember } from "./record.ts";

/** Options of {@link survey} and {@link findCounterexample}. */
export interface SurveyOptions {
  /** Stops the run, which then returns what it has. */
  signal?: AbortSignal;
  /** Whether to show progress in a notebook or a terminal; by default true. */
  progress?: boolean;
}

/** The loop lets timers and signals in after so many milliseconds. */
const BREATH_MS = 100;

function failure(error: unknown, member: unknown, index: number, caller: string): unknown {
  if (error instanceof Stopped) return error;
  const graph = graphOfMember(member);
  const cause = error instanceof Error ? error.message : show(error);
  const edges = graph && graph.size > 8 && graph.size <= 60
    ? ` Its edges are ${JSON.stringify(graph.edges())}.`
    : "";
  const message = `The function given to ${caller} failed on the graph at index ${
    grouped(index)
  }, ${graph ?? show(member)}: ${cause}${edges}`;
  return Object.assign(new OddcutError(message, { cause: error }), { graph: member });
}

/** Gives each member and its value to `take`, until that says true. Resolves to false on a stop. */
export async function visit<T, V>(
  caller: string,
  members: Iterable<T> | AsyncIterable<T>,
  ask: (member: T) => V | Promise<V>,
  take: (member: T, value: V) => boolean | void,
  options: SurveyOptions,
): Promise<boolean> {
  const isAsync = isRecord(members) && Symbol.asyncIterator in members;
  if (!isAsync && !isIterable(members)) {
    throw expected(`The graphs given to ${caller}`, "a list, such as allTrees(10)", members);
  }
  if (typeof ask !== "function") {
    throw expected(
      `The second argument of ${caller}`,
      "a function, such as (tree) => tree.diameter()",
      ask,
    );
  }
  checkOptions(options, caller, ["signal", "progress"]);
  checkSignal(options.signal);
  checkOptional(options.progress, "The option progress", "boolean");
  const total = originOf(members)?.size?.();
  const meter = new Meter(options.progress);
  const iterator = isAsync
    ? (members as AsyncIterable<T>)[Symbol.asyncIterator]()
    : (members as Iterable<T>)[Symbol.iterator]();
  try {
    for (let index = 0, rested = performance.now();; index++) {
      const pending = iterator.next();
      const { done, value: member } = isAsync ? await pending : pending as IteratorResult<T>;
      if (done) return true;
      if (options.signal?.aborted || isStopping()) return false;
      try {
        const value = ask(member);
        if (take(member, value instanceof Promise ? await value : value)) return true;
      } catch (error) {
        throw failure(error, member, index, caller);
      }
      if (performance.now() - rested < BREATH_MS) continue;
      await meter.report(
        `${counted(index + 1, "graph")} tested`,
        total && Math.min(index / total, 0.99),
      );
      rested = performance.now();
    }
  } catch (error) {
    if (error instanceof Stopped) return false;
    throw error;
  } finally {
    await iterator.return?.();
    await meter.close();
  }
}
