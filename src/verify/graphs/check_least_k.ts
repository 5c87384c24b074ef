import { type Fields, isWithin } from "../../support/checks.ts";
import { showValue } from "../../support/words.ts";
import { insist, readArray, readBoolean, readRecord, readVersion, Unsound } from "../claim.ts";
import { checkSolution } from "./check_solution.ts";
import { ClaimedGraph } from "./claimed_graph.ts";
import { ClaimedRule } from "./claimed_rule.ts";
import { failsForEveryK } from "./unweightable.ts";

/** The faults of one side of the evidence, which must be the answer for the weights 1..k to the same question. */
function* checkSide(
  claim: Fields,
  name: "solution" | "refutation",
  k: number,
): Generator<string> {
  const side = readRecord(claim[name], `The ${name}`);
  const isRange = (list: unknown) =>
    Array.isArray(list) && list.length === k && list.every((weight, i) => weight === String(i + 1));
  const demand = (holds: boolean, fault: string) => insist(holds, `The ${name} ${fault}.`);
  demand(side.format === "oddcut-solution", "is no answer of solve");
  demand(side.weightable === (name === "solution"), "has the wrong verdict");
  demand(isRange(side.weights), `is not for the weights 1 to ${k}`);
  const ownAgree = claim.total ? isRange(side.vertexWeights) : side.vertexWeights === undefined;
  demand(ownAgree, "has other weights for the vertices");
  const named = [side.fixed, side.lists ?? []].flatMap((list) =>
    readArray(list, "A list of edges")
  );
  demand(named.length === 0, "has fixed edges or lists");
  demand(new ClaimedRule(side.rule).equals(new ClaimedRule(claim.rule)), "is for another rule");
  const [own, whole] = [side, claim].map(({ graph }) => readRecord(graph, "The graph"));
  const isSame = (field: string) => JSON.stringify(own[field]) === JSON.stringify(whole[field]);
  demand(isSame("vertices") && isSame("edges"), "is for another graph");
  try {
    for (const fault of checkSolution(side)) yield `In the ${name}: ${fault}`;
  } catch (error) {
    if (error instanceof Unsound) error.message = `In the ${name}: ${error.message}`;
    throw error;
  }
}

/** The faults of an answer of `leastK`. Weights that fail leave every smaller k failing. */
export function* checkLeastK(claim: Fields): Generator<string> {
  readVersion(claim, 2);
  const { k } = claim;
  const rule = new ClaimedRule(claim.rule);
  const last = Number(rule.modulus ?? Infinity);
  const total = readBoolean(claim.total, "The field total");
  const fitsRule = !rule.totalColoring || (total && claim.version === 2);
  insist(fitsRule, "A total colouring needs total to be true, and format version 2.");
  if (k === "Infinity") {
    if (claim.solution) yield "It says that no k serves, and holds a solution.";
    if (claim.refutation) yield* checkSide(claim, "refutation", last);
    else if (!failsForEveryK(new ClaimedGraph(claim.graph).edges, rule, total)) {
      yield "It says that no k serves, but the graph is none of those that no k serves, and there is no refutation.";
    }
    return;
  }
  insist(isWithin(k, 1, last), `The least k cannot be ${showValue(k)}.`);
  yield* checkSide(claim, "solution", k);
  if (k > 1 || claim.refutation) yield* checkSide(claim, "refutation", k - 1);
}
