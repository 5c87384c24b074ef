import type { IndexedGraph } from "../graph/indexed_graph.ts";
import type { Problem } from "../weights/problem.ts";
import { SatSolver } from "./cadical.ts";
import type { Effort } from "./effort.ts";
import { Encoding } from "./encoding.ts";

/** The complete search: CaDiCaL on the encoding. */
export class SatSearch {
  private constructor(readonly encoding: Encoding, readonly solver: SatSolver) {}

  static async open(problem: Problem, effort: Effort): Promise<SatSearch> {
    const encoding = new Encoding(problem);
    const solver = await SatSolver.open(() => effort.isOver);
    try {
      encoding.write(solver.add);
      // Exchanging twins keeps a weighting proper only while no edge is fixed.
      for (const areNeighbors of problem.fixed ? [] : [true, false]) {
        for (const twins of twinClasses(problem.graph, areNeighbors)) {
          for (let i = 1; i < twins.length; i++) {
            encoding.orderTwins(twins[i - 1], twins[i], areNeighbors);
          }
        }
      }
    } catch (error) {
      solver.close();
      throw error;
    }
    return new SatSearch(encoding, solver);
  }

  /** The weight of each edge, "none" if there is no weighting, or undefined if it is still open. */
  run(conflicts: number): Uint8Array | "none" | undefined {
    const { encoding, solver } = this;
    const found = solver.solve(conflicts);
    if (!found) return found === false ? "none" : undefined;
    return new Uint8Array(encoding.problem.graph.size).map((_, e) =>
      encoding.ranked.findLast((_, rank) =>
        rank === 0 || solver.holds(encoding.edgeVariable(e, rank))
      )!
    );
  }
}

/** The classes of vertices with the same neighbours, or with the same once each counts as its own. */
function twinClasses(
  { order, ends, incidence }: IndexedGraph,
  areNeighbors: boolean,
): Iterable<number[]> {
  const vertices = Array.from({ length: order }, (_, v) => v).filter((v) => incidence.size(v) > 0);
  const around = (v: number) =>
    Int32Array.from([...incidence.of(v).map((end) => ends[end ^ 1]), ...(areNeighbors ? [v] : [])]);
  return Map.groupBy(vertices, (v) => around(v).sort().join()).values();
}
