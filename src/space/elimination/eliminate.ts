// Elimination for the functions that must have it: it runs to its end, or refuses with the reason.

import { OddcutError } from "../../support/errors.ts";
import { finished } from "../../support/stop.ts";
import { counted, vertexCount } from "../../support/words.ts";
import type { Problem } from "../../weights/problem.ts";
import { Budget, TooWide } from "./budget.ts";
import { type Circuit, circuitOf } from "./circuit.ts";
import { planOf } from "./order.ts";

/** A few seconds, and a little more for each item. */
const WORK = 3e8;
const WORK_AN_ITEM = 5000;

const BYTES = 5e8;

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
  const budget = new Budget(WORK + WORK_AN_ITEM * problem.itemCount, BYTES);
  try {
    return finished(circuitOf(finished(planOf(problem)), budget, keepsSums));
  } catch (error) {
    if (!(error instanceof TooWide)) throw error;
    const advice = caller === "extend"
      ? "To search for one weighting of any graph, write await solve(graph, weights, { fixed })."
      : "Fewer weights, or more fixed edges, make the tables smaller.";
    const fact = `${
      described(caller, problem)
    } is out of reach. The graph is too wide: ${error.message}.`;
    throw new OddcutError(`${fact} ${advice}`);
  }
}
