import { checkStop } from "../../support/stop.ts";
import type { ExactSums } from "../graphs/exact_sums.ts";
import type { Pairs } from "../graphs/pairs.ts";

/** Can the two vertices of every pair of the core be told apart? Weights are numbered as sums are. */
export interface Question {
  edges: Pairs;
  core: Pairs;
  /** They know the rule. */
  sums: ExactSums;
  /** The weights of the edges. */
  weights: number[];
  /** Those that one edge may take. */
  weightsOf(edge: number): number[];
  /** The weights that a vertex may take; only the empty sum unless the weighting is total. */
  ownWeights: number[];
}

/** A method gives up. */
export class TooMuchWork extends Error {}

/** What a new exact sum costs, in steps. */
export const NEW_SUM = 100;

/** The steps that a method may still take. */
export class Steps {
  constructor(private left: number) {}

  spend(steps: number): void {
    checkStop();
    this.left -= steps;
    if (this.left < 0) throw new TooMuchWork();
  }
}
