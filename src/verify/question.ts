import type { ExactSums } from "./exact_sums.ts";

/** Can every edge of the core be proper? Weights are numbered as sums are. */
export interface Question {
  order: number;
  edges: [number, number][];
  core: Set<number>;
  sums: ExactSums;
  /** The weights that an edge may take. */
  weightsOf(edge: number): number[];
  /** The weights that a vertex may take; only 0 unless the weighting is total. */
  ownWeights: number[];
}
