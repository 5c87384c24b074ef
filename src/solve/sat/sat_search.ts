import type { Choices } from "../../weights/problem.ts";
import { SatSolver } from "./cadical.ts";
import type { Effort } from "../effort.ts";
import type { Encoding } from "./encoding.ts";

/** The choice at each item, or "none". */
export type SearchResult = Choices | "none";

/** The most conflicts in one call. */
const MOST_CONFLICTS = 20_000;
/** The conflicts charged for a call that was cut short to yield to the event loop. */
const CONFLICTS_A_SLICE = 500;

/** Orders the colours or the twins. To do both would not be sound. */
function breakSymmetry(encoding: Encoding): void {
  const { rule, lists, vertexWeights, weights, pairs } = encoding.problem;
  const areInterchangeable = (rule.isOfColors || pairs.size === 0) && !lists && !vertexWeights;
  if (areInterchangeable && weights.weights.length > 2) encoding.orderColors();
  else encoding.orderTwins();
}

/** The complete search: CaDiCaL on the encoding. */
export class SatSearch {
  private constructor(
    readonly encoding: Encoding,
    readonly solver: SatSolver,
    readonly effort: Effort,
  ) {}

  /** Undefined while other solvers leave no room for it. */
  static async open(
    encoding: Encoding,
    effort: Effort,
  ): Promise<SatSearch | undefined> {
    const solver = await SatSolver.open(encoding.clauses, () => effort.mustPause);
    if (!solver) return undefined;
    try {
      await effort.through(encoding.write(solver.add), "Writing the formula");
      breakSymmetry(encoding);
    } catch (error) {
      solver.close();
      throw error;
    }
    return new SatSearch(encoding, solver, effort);
  }

  /** Undefined if so many conflicts leave the question open. */
  async run(conflicts: number): Promise<SearchResult | undefined> {
    const { encoding, solver, effort } = this;
    while (conflicts > 0) {
      const found = solver.solve(Math.min(conflicts, MOST_CONFLICTS));
      if (found) return encoding.choiceUnder((variable) => solver.holds(variable));
      if (found === false) return "none";
      conflicts -= effort.mustPause ? CONFLICTS_A_SLICE : MOST_CONFLICTS;
      await effort.check("Searching for a weighting or a proof");
    }
  }
}
