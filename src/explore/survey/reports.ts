// What a survey or a search is asked, and what it says of a failure and of its ending.

import { OddcutError } from "../../support/errors.ts";
import { Stopped } from "../../support/stop.ts";
import { counted, grouped, showValue } from "../../support/words.ts";
import type { ListRunOptions } from "../running/run.ts";
import { graphOfMember } from "./members.ts";

/** Options of {@link survey}, {@link findAll} and {@link findCounterexample}. */
export interface SurveyOptions extends ListRunOptions {
  /** For a script without --allow-sys: the variables that workers need, as in `{ solve, weights }`. */
  uses?: Record<string, unknown>;
}

export type Caller = "survey" | "findAll" | "findCounterexample";

export interface Visit<T> {
  caller: Caller;
  members: Iterable<T> | AsyncIterable<T>;
  ask: (member: T) => unknown;
  options: SurveyOptions;
}

/** How a run ended: with all that it needed, by a stop, or at the end of a list that `next()` had begun. */
export type Ending = "complete" | "stopped" | "begun";

const CATCHING = `
To count such graphs and go on, catch that error in your function:
  async (graph) => {
    try {
      return (await leastK(graph, { timeLimit: 10 })).k;
    } catch (error) {
      if (error instanceof UndecidedError) return "undecided";
      throw error;
    }
  }`;

export function failure(error: unknown, member: unknown, index: number, caller: string): unknown {
  if (error instanceof Stopped) return error;
  const graph = graphOfMember(member);
  const cause = error instanceof Error ? error.message : showValue(error);
  // A summary names eight edges.
  const isWorthListing = graph && graph.size > 8 && graph.size <= 60;
  const edges = isWorthListing ? ` Its edges are ${JSON.stringify(graph.edges())}.` : "";
  const place = `the graph at index ${grouped(index)}, ${graph ?? showValue(member)}`;
  // An error from a worker has lost its class, but not its name.
  const advice = Object(error).name === "UndecidedError" ? CATCHING : "";
  const message = `The function given to ${caller} failed on ${place}: ${cause}${edges}${advice}`;
  return Object.assign(new OddcutError(message, { cause: error }), { graph: member });
}

/** What a run that is not complete has left out, in words. */
export function untested(ending: Ending, tested: number): string {
  const graphs = counted(tested, "graph");
  if (ending === "stopped") return `was stopped after ${graphs}, and the rest are untested`;
  return `saw only the last ${graphs}, since next() had taken the first. Run it again for all`;
}

/** The sentence for a complete run, such as "3 found among all 106 graphs". */
export function amongAll(outcome: string, tested: number): string {
  if (tested === 0) return "The list is empty, so nothing was tested";
  return `${outcome} among all ${counted(tested, "graph")}`;
}
