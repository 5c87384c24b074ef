// Shrinks a set of edges that cannot all be proper. It uses the encoding without the order on twins,
// since that is sound only while every edge must be proper.

import type { Problem } from "../weights/problem.ts";
import { SatSolver } from "./cadical.ts";
import type { Effort } from "./effort.ts";
import { Encoding, TooLarge } from "./encoding.ts";

/** A question gets these numbers of conflicts in turn, while the effort lasts. */
const CONFLICTS = [50, 300, 2000];
/** The whole effort. A call costs its clauses, and for each conflict its assumptions and a little more. */
const EFFORT = 6e6;
const CONFLICT_COST = 100;
/** A larger component keeps its core as it is. */
const MAX_EDGES = 50_000;

export interface Core {
  /** Edges of the problem's graph. */
  edges: number[];
  /** Whether it is known that no edge can be left out. */
  isMinimal: boolean;
}

/** The problem must be known to have no weighting. */
export async function coreOf(problem: Problem, effort: Effort): Promise<Core> {
  const all = Array.from({ length: problem.graph.size }, (_, e) => e);
  if (all.length === 1 || all.length > MAX_EDGES) {
    return { edges: all, isMinimal: all.length === 1 };
  }
  const solver = await SatSolver.open(() => effort.isOver);
  try {
    return await shrink(all, new Encoding(problem), solver, effort);
  } catch (error) {
    if (error instanceof TooLarge) return { edges: all, isMinimal: false };
    throw error;
  } finally {
    solver.close();
  }
}

/** Leaves out each edge in turn. If the rest still fail, only those that the proof used stay. */
async function shrink(
  edges: number[],
  encoding: Encoding,
  solver: SatSolver,
  effort: Effort,
): Promise<Core> {
  let clauses = 0;
  let left = EFFORT;
  let isMinimal = true;
  const add = (clause: number[]): void => {
    clauses++;
    solver.add(clause);
  };
  const { guards } = encoding.write(add, true);
  const needed = new Set<number>();
  const canBeProper = (some: number[]): boolean | undefined => {
    for (const conflicts of CONFLICTS) {
      left -= clauses + conflicts * (some.length + CONFLICT_COST);
      if (left < 0) return undefined;
      const verdict = solver.solve(conflicts, some.map((e) => guards + e));
      if (verdict === false) edges = some.filter((e) => solver.wasNeeded(guards + e));
      if (verdict !== undefined) return verdict;
    }
  };
  canBeProper(edges);
  for (;;) {
    const next = edges.find((e) => !needed.has(e));
    if (next === undefined) return { edges, isMinimal };
    if (left < 0 || effort.isOver) return { edges, isMinimal: false };
    await effort.breathe("There is no weighting; shrinking the core");
    const verdict = canBeProper(edges.filter((e) => e !== next));
    needed.add(next);
    if (verdict === undefined) isMinimal = false;
  }
}
