import type { Fields } from "../../support/checks.ts";
import { remembered } from "../../support/remembered.ts";
import { shorten } from "../../support/words.ts";
import { insist, readBoolean, readVersion, Unchecked, Unsound } from "../claim.ts";
import { canBeProper } from "../search/methods.ts";
import { ClaimedProblem } from "./claimed_problem.ts";
import { IMPOSSIBLE } from "./exact_sums.ts";

/** The version that each field came with. An older reader would pass over it, and so judge another question. */
const LATER_FIELDS = { vertexWeights: 2, vertexWeighting: 2, lists: 2, rule: 3 };

function* checkCore(problem: ClaimedProblem, pairs: unknown): Generator<string> {
  const found = canBeProper(problem.questionOf(pairs));
  if (found) {
    yield problem.rule.isAllApart
      ? "Some weighting tells every pair of the core apart."
      : "Some weighting makes every edge of the core proper.";
  }
  if (found !== undefined) return;
  throw new Unchecked(
    "The claim is unchecked: its core is too large for verify's exhaustive searches. To confirm it, give " +
      "formatCnf(graph, weights, { ...options, orderTwins: true }) to a SAT solver, which must find it unsatisfiable.",
  );
}

/** The vertices that clash, by their sums and the edges' weights. */
function* clashes(
  { graph, sums, rule }: ClaimedProblem,
  sum: Int32Array,
  weights: Int32Array,
): Generator<string> {
  const shared = (v: number) => shorten(sums.describe(sum[v]));
  if (rule.isAllApart) {
    const holders = new Map<number, number>();
    for (const v of sum.keys()) {
      const first = remembered(holders, sum[v], () => v);
      if (first !== v) {
        yield `The vertices ${graph.name(first)} and ${graph.name(v)} both have ${shared(v)}.`;
      }
    }
    return;
  }
  for (const [e, [u, v]] of graph.edges.list.entries()) {
    if (rule.by === "colorDegree") {
      const name = graph.edgeName(e);
      const degree = sums.degreeIn(sum[u], weights[e]);
      if (degree !== sums.degreeIn(sum[v], weights[e])) continue;
      yield `The edge ${name} is improper: both ends have degree ${degree} in its colour.`;
    } else if (sum[u] === sum[v]) {
      yield `The edge ${graph.edgeName(e)} is improper: both ends have ${shared(u)}.`;
    }
  }
}

function* checkSums(problem: ClaimedProblem, claim: Fields): Generator<string> {
  const { graph, sums, lists } = problem;
  const given = problem.weightsIn(claim.weighting, "The weighting");
  const own = problem.ownWeightsIn(claim.vertexWeighting);
  const ofEdge = new Map(problem.weights.map((weight) => [weight, sums.ofEdge(weight)]));
  const ofVertex = new Map(problem.ownWeights?.map((weight) => [weight, sums.ofVertex(weight)]));
  const weights = new Int32Array(given.length);
  for (const [e, weight] of given.entries()) {
    if (!weight) throw new Unsound(`The edge ${graph.edgeName(e)} has no weight.`);
    const list = lists.get(e);
    if (list && !list.includes(weight)) {
      const due = list.length === 1 ? "its fixed weight" : "a weight of its list";
      yield `The edge ${graph.edgeName(e)} does not have ${due}.`;
    }
    weights[e] = ofEdge.get(weight)!;
  }
  const sum = new Int32Array(graph.order).map((_, v) => {
    const total = sums.total(graph.edges.at(v).map((e) => weights[e]));
    if (total === IMPOSSIBLE) {
      throw new Unsound(`Two edges at the vertex ${graph.name(v)} have the same weight.`);
    }
    const whole = sums.plus(total, ofVertex.get(own[v]) ?? 0);
    if (whole === IMPOSSIBLE) {
      throw new Unsound(`The vertex ${graph.name(v)} has the weight of one of its edges.`);
    }
    return sums.compared(whole);
  });
  for (const [e, [u, v]] of problem.rule.totalColoring ? graph.edges.list.entries() : []) {
    if (own[u] === own[v]) yield `The ends of the edge ${graph.edgeName(e)} have the same weight.`;
  }
  yield* clashes(problem, sum, weights);
}

/** The faults of an answer of `solve`, by the definition alone. */
export function* checkSolution(claim: Fields): Generator<string> {
  readVersion(claim, 4);
  for (const [field, version] of Object.entries(LATER_FIELDS)) {
    const fault =
      `The field ${field} needs format version ${version}, but the version is ${claim.version}.`;
    insist(claim[field] === undefined || Number(claim.version) >= version, fault);
  }
  const problem = new ClaimedProblem(claim);
  const fitsRule = !problem.rule.totalColoring || claim.version === 4;
  insist(fitsRule, "A total colouring needs format version 4.");
  readBoolean(claim.weightable, "The verdict weightable");
  if (claim.weightable ? claim.core : claim.weighting ?? claim.vertexWeighting) {
    yield "The solution holds both a weighting and a core.";
  }
  yield* claim.weightable ? checkSums(problem, claim) : checkCore(problem, claim.core);
}
