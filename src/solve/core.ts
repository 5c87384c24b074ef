// Shrinks an unsatisfiable core by deletion: one SAT call for each pair, with the other pairs as
// assumptions. Twins are not ordered here, since that is sound only while every pair must differ.

import { endsOfEdges } from "../graph/edge_list.ts";
import type { Graph } from "../graph/graph.ts";
import { inner } from "../support/inner.ts";
import { range } from "../support/range.ts";
import { Problem } from "../weights/problem.ts";
import { decideGraph } from "./decide.ts";
import { type Effort, UndecidedError } from "./effort.ts";
import { SatSolver } from "./sat/cadical.ts";
import { Encoding } from "./sat/encoding.ts";
import { TooLarge } from "./sat/totalizer.ts";

/** The conflict limits of one SAT call, tried in turn. */
const CONFLICTS = [50, 300, 2000];
/**
 * The work allowed for one core. A call costs its clauses, and for each conflict its assumptions
 * and a share of its clauses.
 */
const EFFORT = 6e6;
const CONFLICT_COST = 100;
const CLAUSES_A_UNIT = 25;
/** A larger component keeps its core as it is. */
const MAX_EDGES = 50_000;
const MAX_CLAUSES = 1e6;

const SHRINKING = "There is no weighting; shrinking the core";

/** Pairs of vertices that cannot all be told apart. */
export interface Core {
  /** The indices of the two vertices of each pair, in turn. */
  ends: Int32Array;
  /** Whether it is known that no pair can be left out. */
  isMinimal: boolean;
}

/** Some pairs of a failing problem, by their numbers. */
interface Kept {
  pairs: number[];
  isMinimal: boolean;
}

/** The pairs of a failing part, or some of them, as a core of the whole graph. */
export function coreIn(whole: Graph, failing: Problem, kept?: Kept): Core {
  const { ends, labels, size } = failing.pairs;
  const own = kept ? endsOfEdges(ends, kept.pairs) : ends;
  const isMinimal = kept?.isMinimal ?? size <= 1;
  if (failing.graph === whole) return { ends: own, isMinimal };
  return { ends: own.map((v) => whole[inner].labels.indexOf(labels.at(v))), isMinimal };
}

/** If some part has no edge colouring at all, that part, whose core is empty. Otherwise `failing`. */
export async function uncolorableOr(
  whole: Problem,
  failing: Problem,
  effort: Effort,
): Promise<Problem> {
  const { rule, lists, weights, graph } = whole;
  // By Vizing's theorem, one colour more than the greatest degree is enough. Whether a total colouring
  // exists can be far harder than the question, so that is not asked.
  const mayLack = rule.edgeColoring && !rule.totalColoring &&
    (lists || weights.weights.length <= graph.maxDegree());
  if (!mayLack || failing.judged?.includes(1) === false) return failing;
  const verdict = await decideGraph(whole.judging([]), effort);
  return verdict instanceof Problem ? verdict : failing;
}

/** The problem must be known to have no weighting. When the effort is over, the core stays as it is. */
export async function shrunk(problem: Problem, effort: Effort): Promise<Kept | undefined> {
  const { size } = problem.pairs;
  const isLarge = Math.max(size, problem.graph.size) > MAX_EDGES;
  if (size <= 1 || isLarge || effort.isOver) return undefined;
  let solver: SatSolver | undefined;
  try {
    const encoding = await effort.through(Encoding.measure(problem), SHRINKING);
    if (encoding.clauses > MAX_CLAUSES) return undefined;
    solver = await SatSolver.open(encoding.clauses, () => effort.mustPause);
    return solver ? await shrink(range(size), encoding, solver, effort) : undefined;
  } catch (error) {
    if (error instanceof TooLarge || error instanceof UndecidedError) return undefined;
    throw error;
  } finally {
    solver?.close();
  }
}

/** Leaves out each pair in turn. If the rest still fail, only those that the proof used stay. */
async function shrink(
  pairs: number[],
  encoding: Encoding,
  solver: SatSolver,
  effort: Effort,
): Promise<Kept> {
  let clauses = 0;
  let left = EFFORT;
  let isMinimal = true;
  const add = (clause: number[]): void => {
    clauses++;
    solver.add(clause);
  };
  const { guards } = await effort.through(encoding.write(add, true), SHRINKING);
  const needed = new Set<number>();
  const canBeProper = async (some: number[]): Promise<boolean | undefined> => {
    for (const conflicts of CONFLICTS) {
      left -= clauses + conflicts * (some.length + CONFLICT_COST + clauses / CLAUSES_A_UNIT);
      await effort.yieldIfDue(SHRINKING);
      if (left < 0 || effort.isOver) return undefined;
      const verdict = solver.solve(conflicts, some.map((e) => guards + e));
      if (verdict === false) pairs = some.filter((e) => solver.wasNeeded(guards + e));
      if (verdict !== undefined) return verdict;
    }
  };
  await canBeProper(pairs);
  for (;;) {
    const next = pairs.find((e) => !needed.has(e));
    if (next === undefined) return { pairs, isMinimal };
    if (left < 0 || effort.isOver) return { pairs, isMinimal: false };
    const verdict = await canBeProper(pairs.filter((e) => e !== next));
    needed.add(next);
    if (verdict === undefined) isMinimal = false;
  }
}
