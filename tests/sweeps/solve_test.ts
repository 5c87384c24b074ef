import { WEIGHT_SETS } from "../support/graphs.ts";
import { assertSolvesAll } from "../support/solve_check.ts";

for (const weights of WEIGHT_SETS) {
  Deno.test(`solve agrees with brute force on the 156 graphs of order 6 for ${weights.given}`, () =>
    assertSolvesAll(6, weights));
}
