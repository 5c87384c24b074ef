import { type Fields, isWithin } from "../../support/checks.ts";
import { showValue } from "../../support/words.ts";
import { insist, readArray, readVersion, Unchecked, Unsound } from "../claim.ts";
import { ClaimedGraph } from "../graphs/claimed_graph.ts";
import { ClaimedRule } from "../graphs/claimed_rule.ts";
import { Steps, TooMuchWork } from "../search/question.ts";
import { ClaimedPorts } from "./claimed_ports.ts";
import { ClaimedTypes } from "./claimed_types.ts";
import { Classes, type Derivable, Derivations, greatestSize } from "./derived.ts";
import { compositionsOf, PRODUCTIONS } from "./operations.ts";

const MAX_DEGREE = 30;
const MOST_EXAMPLES = 12;
const MAX_STEPS = 2e8;

function certificateOf(claim: Fields): ClaimedTypes {
  const { family, maxDegree } = claim;
  const isFamily = typeof family === "string" && PRODUCTIONS.has(family);
  insist(isFamily, `There is no family ${showValue(family)}.`);
  const bound = showValue(maxDegree);
  insist(isWithin(maxDegree, 1, MAX_DEGREE), `The bound on the degrees cannot be ${bound}.`);
  const rule = new ClaimedRule(claim.rule);
  if (rule.isAllApart) throw new Unsound('There is no certificate for between: "all".');
  const portsOf = (list: unknown, json: unknown) => {
    const own = claim.vertexWeights ?? (rule.totalColoring ? list : undefined);
    const weights = rule.readWeights(list);
    return new ClaimedPorts(rule, weights, rule.readOwnWeights(own), maxDegree, json);
  };
  const hasUnless = claim.unless !== undefined || claim.unlessPorts !== undefined;
  const unless = hasUnless ? portsOf(claim.unless, claim.unlessPorts) : undefined;
  const ports = portsOf(claim.weights, claim.ports);
  return new ClaimedTypes(claim, compositionsOf(family, maxDegree), ports, unless);
}

/** The faults of the count and the examples. `whole` has the types of the exceptions, as far as the size `most`. */
function* checkGraphs(
  claim: Fields,
  whole: Derivable[],
  most: number,
): Generator<string> {
  const sizes = new Map<Derivable, number>();
  const last = whole.reduce((size, type) => Math.max(size, greatestSize(type, sizes)), -1);
  const fault = "The critical types stop early, and do not show that the exceptions have no end.";
  insist(last === Infinity || most === Infinity, fault);
  const steps = new Steps(MAX_STEPS);
  const derivations = new Derivations(steps);
  const classes = new Classes(false, steps);
  const orders: number[] = [];
  for (let size = 1; size <= last && (last < Infinity || orders.length < MOST_EXAMPLES); size++) {
    if (size > most) throw new Unsound("The critical types stop before the last example.");
    for (const edges of whole.flatMap((type) => derivations.piecesOf(type, size))) {
      if (classes.add(edges)) orders.push(size + 1);
    }
  }
  const count = last < Infinity ? orders.length : "Infinity";
  if (claim.count !== count) {
    yield `The certificate gives the count ${count}, not ${showValue(claim.count)}.`;
  }
  const listed = readArray(claim.examples, "The list of examples");
  const examples = listed.map((json) => new ClaimedGraph(json));
  const distinct = new Classes(false, steps);
  const areSmallest =
    String(examples.map(({ order }) => order)) === String(orders.slice(0, MOST_EXAMPLES));
  const isRight = ({ order, edges: { list } }: ClaimedGraph) =>
    new Set(list.flat()).size === order && !classes.add(list) && distinct.add(list);
  if (!areSmallest || !examples.every(isRight)) {
    yield "The examples are not the smallest exceptions.";
  }
}

/** The faults of an answer of `findExceptions`, for the question that it states. */
export function* checkExceptions(claim: Fields): Generator<string> {
  readVersion(claim);
  const { criticalUpTo: most = Infinity } = claim;
  insist(typeof most === "number", `The field criticalUpTo is ${showValue(most)}, not a number.`);
  try {
    const certificate = certificateOf(claim);
    certificate.checkMinimal();
    yield* checkGraphs(claim, certificate.checkCritical(most), most);
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    throw new Unchecked("The claim is unchecked: it has too many ports or exceptions for verify.");
  }
}
