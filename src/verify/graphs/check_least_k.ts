import { showValue } from "../../support/words.ts";
import { checkSolution } from "./check_solution.ts";
import { readArray, readRecord, readVersion, Unchecked, Unsound } from "../claim.ts";
import { ClaimedGraph } from "./claimed_graph.ts";
import { ClaimedRule } from "./claimed_rule.ts";
import { failsForEveryK } from "./unweightable.ts";

/** The faults of one side of the evidence, which must be the answer for the weights 1..k to the same question. */
function* checkSide(
  claim: Record<string, unknown>,
  name: "solution" | "refutation",
  k: number,
): Generator<string> {
  const side = readRecord(claim[name], `The ${name}`);
  const isRange = (list: unknown) =>
    Array.isArray(list) && list.length === k && list.every((weight, i) => weight === String(i + 1));
  const require = (holds: boolean, fault: string): void => {
    if (!holds) throw new Unsound(`The ${name} ${fault}.`);
  };
  require(side.format === "oddcut-solution", "is no answer of solve");
  require(side.weightable === (name === "solution"), "has the wrong verdict");
  require(isRange(side.weights), `is not for the weights 1 to ${k}`);
  require(
    claim.total ? isRange(side.vertexWeights) : side.vertexWeights === undefined,
    "has other weights for the vertices",
  );
  require(
    [side.fixed, side.lists ?? []].every((list) => readArray(list, "A list of edges").length === 0),
    "has fixed edges or lists",
  );
  require(new ClaimedRule(side.rule).equals(new ClaimedRule(claim.rule)), "is for another rule");
  const [own, whole] = [side, claim].map(({ graph }) => readRecord(graph, "The graph"));
  const isSame = (field: string) => JSON.stringify(own[field]) === JSON.stringify(whole[field]);
  require(isSame("vertices") && isSame("edges"), "is for another graph");
  try {
    for (const fault of checkSolution(side)) yield `In the ${name}: ${fault}`;
  } catch (error) {
    if (!(error instanceof Unsound)) throw error;
    throw new (error instanceof Unchecked ? Unchecked : Unsound)(
      `In the ${name}: ${error.message}`,
    );
  }
}

/** The faults of an answer of `leastK`. Weights that fail leave every smaller k failing. */
export function* checkLeastK(claim: Record<string, unknown>): Generator<string> {
  readVersion(claim, 2);
  const { k, total } = claim;
  const rule = new ClaimedRule(claim.rule);
  const last = Number(rule.modulus ?? Infinity);
  if (typeof total !== "boolean") {
    throw new Unsound(`The field total is ${showValue(total)}, not true or false.`);
  }
  if (rule.totalColoring && (!total || claim.version !== 2)) {
    throw new Unsound("A total colouring needs total to be true, and format version 2.");
  }
  if (k === "Infinity") {
    if (claim.solution) yield "It says that no k serves, and holds a solution.";
    if (claim.refutation) yield* checkSide(claim, "refutation", last);
    else if (!failsForEveryK(new ClaimedGraph(claim.graph).edges, rule, total)) {
      yield "It says that no k serves, but the graph is none of those that no k serves, and there is no refutation.";
    }
    return;
  }
  if (typeof k !== "number" || !Number.isInteger(k) || k < 1 || k > last) {
    throw new Unsound(`The least k cannot be ${showValue(k)}.`);
  }
  yield* checkSide(claim, "solution", k);
  if (k > 1 || claim.refutation) yield* checkSide(claim, "refutation", k - 1);
}
