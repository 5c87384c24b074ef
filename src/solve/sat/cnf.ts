import type { Graph } from "../../graph/graph.ts";
import { finished } from "../../support/stop.ts";
import { QUESTION_OPTIONS, type QuestionOptions, readProblem } from "../../weights/read_problem.ts";
import type { WeightLike } from "../../weights/weight.ts";
import { Encoding } from "./encoding.ts";

/** Options of {@link formatCnf}. */
export interface CnfOptions extends QuestionOptions {
  /** Adds clauses that order the sums of twins, which makes a dense graph easy to refute. The comments give the argument. */
  orderTwins?: boolean;
}

const TWINS_ARGUMENT = [
  "Twins are two vertices with the same neighbours apart from each other, over edges with the same lists.",
  "Exchanging two twins turns a proper weighting into a proper one, and changes the sum of no other vertex.",
  "So if there is a proper weighting, there is one in which the sums do not decrease along each class below.",
  "They then increase where the twins must differ. The last clauses demand that.",
  "Under a rule other than sums, the sum is that of an integer code of the weights, or of one coordinate.",
];

function twinComments({ problem }: Encoding, classes: number[][], clauses: number): string[] {
  const labels = problem.graph.vertices();
  const lines = classes.map((twins) => `twins ${JSON.stringify(twins.map((v) => labels[v]))}`);
  const argument = problem.rule.isPlain ? TWINS_ARGUMENT.slice(0, -1) : TWINS_ARGUMENT;
  const count = `They are ${clauses}, and the others break no symmetry.`;
  return [...argument, count, ...lines].map((line) => `c ${line}`);
}

/** The comments that say which variables hold the weights. */
function legendOf(encoding: Encoding): string[] {
  const { graph, palette, vertexWeights, rule } = encoding.problem;
  const listOf = (choices: number[]) =>
    JSON.stringify(choices.map((choice) => palette.weights[choice]));
  const line = (name: string, item: number) => `c ${name}: ${encoding.variablesOf(item).join(" ")}`;
  const weights = listOf(encoding.edgeChoices);
  const ofEdges = [
    `c Satisfiable exactly when the graph has a proper weighting from the list ${weights}.`,
    ...rule.isPlain ? [] : [`c Proper means that ${rule.demand}.`],
    "c If k of an edge's variables are true, it has the weight at index k of that list.",
    ...graph.edges().map((edge, e) => line(`edge ${JSON.stringify(edge)}`, e)),
  ];
  if (!vertexWeights) return ofEdges;
  const own = listOf(encoding.ownChoices);
  return [
    ...ofEdges,
    `c Each vertex adds a weight of its own to its sum, taken in the same way from the list ${own}.`,
    ...graph.vertices().map((v, index) => line(`vertex ${JSON.stringify(v)}`, graph.size + index)),
  ];
}

/**
 * A formula in DIMACS that is satisfiable exactly when the graph has a proper weighting. Unless `orderTwins` is set it breaks no
 * symmetry, so any solver's proof is a proof about the graph. Its comments say which variables hold
 * the weights. The limit is four million clauses.
 *
 * @example
 * ```ts
 * import { cycle, formatCnf } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * assert(formatCnf(cycle(6), [1, 2]).includes("\np cnf "));
 * ```
 */
export function formatCnf(
  graph: Graph,
  weights: Iterable<WeightLike>,
  options?: CnfOptions,
): string;
/** The same, for two weights. */
export function formatCnf(graph: Graph, a: WeightLike, b: WeightLike, options?: CnfOptions): string;
export function formatCnf(...args: unknown[]): string {
  const table = { ...QUESTION_OPTIONS, orderTwins: "boolean" } as const;
  const { problem, options } = readProblem<CnfOptions>("formatCnf", args, table);
  const encoding = finished(Encoding.measure(problem));
  const lines: string[] = [];
  finished(encoding.write((clause) => lines.push([...clause, 0].join(" "))));
  const plain = lines.length;
  const twins = options.orderTwins
    ? twinComments(encoding, encoding.orderTwins(), lines.length - plain)
    : [];
  const comments = [...legendOf(encoding), ...twins];
  return [...comments, `p cnf ${encoding.variables} ${lines.length}`, ...lines, ""].join("\n");
}
