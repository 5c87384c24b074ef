import { Budget, TooWide } from "../space/elimination/budget.ts";
import { circuitOf } from "../space/elimination/circuit.ts";
import { decompositionOf } from "../space/elimination/order.ts";
import { Trace } from "../space/elimination/trace.ts";
import { TABLE_BYTES_IN_SEARCH } from "../space/limits.ts";
import type { Problem } from "../weights/problem.ts";
import type { SearchResult } from "./sat/sat_search.ts";

/** Decides by elimination, yielding the work done so far. Undefined if the graph is too wide. */
export function* byElimination(problem: Problem): Generator<number, SearchResult | undefined> {
  try {
    const decomposition = yield* decompositionOf(problem);
    const circuit = yield* circuitOf(decomposition, new Budget(Infinity, TABLE_BYTES_IN_SEARCH));
    return circuit ? new Trace(circuit).one() : "none";
  } catch (error) {
    if (!(error instanceof TooWide)) throw error;
  }
}
