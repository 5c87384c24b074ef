// Chooses the verifier's exhaustive searches for a core, and their order.

import { searchByBranching } from "./branching.ts";
import { searchByElimination } from "./elimination.ts";
import { exhaustForest } from "./forest.ts";
import { type Question, TooMuchWork } from "./question.ts";
import { isRefutedByCounting } from "./scarcity.ts";

/** A core with so many pairs for each of its vertices is dense. */
const DENSE = 2;

/** Whether some weighting tells every pair of the core apart; undefined if that is too much work. */
export function canBeProper(question: Question): boolean | undefined {
  const { edges, core, sums: { rule } } = question;
  const isOfEdges = core.list.every(([u, v]) => edges.has(u, v));
  const isOfSums = !rule.edgeColoring && rule.by !== "colorDegree";
  const inForest = isOfEdges && isOfSums ? exhaustForest(question) : undefined;
  if (inForest !== undefined) return inForest;
  const vertices = new Int32Array(core.order).keys().filter((v) => core.touches(v)).toArray();
  if (isRefutedByCounting(question, vertices)) return false;
  const methods = [searchByBranching];
  if (isOfEdges && core.list.length >= DENSE * vertices.length) methods.push(searchByElimination);
  else if (isOfEdges) methods.unshift(searchByElimination);
  for (const method of methods) {
    try {
      return method(question);
    } catch (error) {
      if (!(error instanceof TooMuchWork)) throw error;
    }
  }
}
