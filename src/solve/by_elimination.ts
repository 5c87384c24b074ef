import { Budget, TooWide } from "../space/elimination/budget.ts";
import { circuitOf } from "../space/elimination/circuit.ts";
import { planOf } from "../space/elimination/order.ts";
import { Trace } from "../space/elimination/trace.ts";
import type { Problem } from "../weights/problem.ts";
import type { Outcome } from "./sat_search.ts";

/** The other methods are waiting, so the tables get less memory than a count has. */
const MOST_BYTES = 2e8;

/** It yields the work that it has done, and gives undefined for a graph that is too wide. */
export function* byElimination(problem: Problem): Generator<number, Outcome | undefined> {
  try {
    const plan = yield* planOf(problem);
    const circuit = yield* circuitOf(plan, new Budget(Infinity, MOST_BYTES));
    return circuit ? new Trace(circuit).one() : "none";
  } catch (error) {
    if (!(error instanceof TooWide)) throw error;
  }
}
