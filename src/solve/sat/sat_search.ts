import type { Choices, Problem } from "../../weights/problem.ts";
import type { Effort } from "../effort.ts";
import { SatSolver } from "./cadical.ts";
import { Encoding } from "./encoding.ts";
import { TooLarge } from "./totalizer.ts";

/** The choice at each item, or "none". */
export type SearchResult = Choices | "none";

/** The most conflicts in one call. */
const MOST_CONFLICTS = 20_000;
/** The conflicts charged for a call that was cut short to yield to the event loop. */
const CONFLICTS_A_SLICE = 500;

export const SEARCHING = "Searching for a weighting or a proof";

/** Orders the colours or the twins. To do both would not be sound. */
function breakSymmetry(encoding: Encoding): void {
  const { rule, lists, vertexWeights, weights, pairs } = encoding.problem;
  const areInterchangeable = (rule.isOfColors || pairs.size === 0) && !lists && !vertexWeights;
  if (areInterchangeable && weights.weights.length > 2) encoding.orderColors();
  else encoding.orderTwins();
}

/** The complete search: CaDiCaL on the encoding, which is written in the first run. It must be closed. */
export class SatSearch {
  isTooLarge = false;
  #encoding: Encoding | undefined;
  #solver: SatSolver | undefined;

  constructor(readonly problem: Problem, readonly effort: Effort) {}

  /** Undefined if so many conflicts leave the question open, or while other solvers leave no room. */
  async run(conflicts: number): Promise<SearchResult | undefined> {
    const { effort } = this;
    const solver = this.#solver ?? await this.#open();
    while (solver && conflicts > 0) {
      const found = solver.solve(Math.min(conflicts, MOST_CONFLICTS));
      if (found) return this.#encoding!.choiceUnder((variable) => solver.holds(variable));
      if (found === false) return "none";
      conflicts -= effort.mustPause ? CONFLICTS_A_SLICE : MOST_CONFLICTS;
      await effort.check(SEARCHING);
    }
  }

  close(): void {
    this.#solver?.close();
  }

  async #open(): Promise<SatSolver | undefined> {
    const { problem, effort } = this;
    if (this.isTooLarge) return undefined;
    try {
      this.#encoding ??= await effort.through(Encoding.measure(problem), SEARCHING);
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.isTooLarge = true;
      return undefined;
    }
    this.#solver = await SatSolver.open(this.#encoding.clauses, () => effort.mustPause);
    if (!this.#solver) return undefined;
    await effort.through(this.#encoding.write(this.#solver.add), "Writing the formula");
    breakSymmetry(this.#encoding);
    return this.#solver;
  }
}
