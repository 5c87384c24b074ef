// Runs the dynamic programme to its end within the limits, or refuses with the reason.

import { OddcutError } from "../../support/errors.ts";
import { finished } from "../../support/stop.ts";
import { counted, vertexCount } from "../../support/words.ts";
import type { Problem } from "../../weights/problem.ts";
import { SHORT_SUM_BITS, TABLE_BYTES, TABLE_WORK, TABLE_WORK_AN_ITEM } from "../limits.ts";
import { Budget, TooWide } from "./budget.ts";
import { type Circuit, circuitOf } from "./circuit.ts";
import { decompositionOf } from "./order.ts";

/** The question in words, for a refusal. */
export function described(caller: string, { graph, weights }: Problem): string {
  const size = `${vertexCount(graph.order)} and ${counted(graph.size, "edge")}`;
  return `${caller} on this graph of ${size}, with the weights ${weights},`;
}

/** The circuit, or undefined if there is no proper weighting. */
export function eliminate(
  problem: Problem,
  caller: string,
  keepsSums = false,
): Circuit | undefined {
  const bits = Math.max(...problem.values.map((value) => value.toString(2).length));
  const stateSize = Math.max(bits / SHORT_SUM_BITS, 1);
  const work = TABLE_WORK + TABLE_WORK_AN_ITEM * problem.itemCount;
  const budget = new Budget(work, TABLE_BYTES, stateSize);
  try {
    return finished(circuitOf(finished(decompositionOf(problem)), budget, keepsSums));
  } catch (error) {
    if (!(error instanceof TooWide)) throw error;
    const advice = caller === "extend"
      ? "To search for one weighting of any graph, write await solve(graph, weights, { fixed })."
      : "Fewer weights, or more fixed edges, make the tables smaller.";
    const question = described(caller, problem);
    const cause = `The graph is too wide: ${error.message}.`;
    throw new OddcutError(`${question} is out of reach. ${cause} ${advice}`);
  }
}
