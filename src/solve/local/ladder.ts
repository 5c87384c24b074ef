// The weights as a _ladder_: the lightest, and those that follow it at equal steps. A sum is then counted in
// rungs, rounded down, and sums with different counts differ. An item whose list lacks a rung stays below that.

import { newInts } from "../../graph/arrays.ts";
import { remembered } from "../../support/remembered.ts";
import { residue } from "../../weights/exact/rational.ts";
import { type Choices, newChoices, type Problem } from "../../weights/problem.ts";

export interface Ladder {
  /** By item, its highest rung. The lowest is 0. */
  heights: Int32Array;
  /** By vertex, the range of its sum. */
  least: number[];
  most: number[];
  choicesAt(rungs: Int32Array): Choices;
}

/** Undefined unless the rule only compares sums, and there are two weights or more. */
export function ladderOf(problem: Problem): Ladder | undefined {
  const { values, rule, weights, itemCount, judged } = problem;
  const { order } = problem.graph;
  const [lightest, next] = problem.inOrder(weights.choices);
  if (rule.edgeColoring || rule.by === "colorDegree" || judged || next === undefined) {
    return undefined;
  }
  const step = values[next] - values[lightest];
  if (rule.modulus && (step !== 1n || rule.between !== "all")) return undefined;
  const known = new Map<readonly number[], number[]>();
  const rungsOf = (item: number): number[] =>
    remembered(known, problem.choicesOf(item), () => {
      const sorted = problem.inOrder(problem.choicesOf(item));
      const gap = sorted.findIndex((choice, rung) =>
        values[choice] !== values[sorted[0]] + BigInt(rung) * step
      );
      return gap < 0 ? sorted : sorted.slice(0, gap);
    });
  const heights = newInts(itemCount);
  const sums = new Array<bigint>(order).fill(0n);
  const spans = new Array<number>(order).fill(0);
  for (let item = 0; item < itemCount; item++) {
    const rungs = rungsOf(item);
    heights[item] = rungs.length - 1;
    for (const v of problem.endsOf(item)) {
      sums[v] += values[rungs[0]];
      spans[v] += heights[item];
    }
  }
  const least = sums.map((sum) => Number((sum - residue(sum, step)) / step));
  if (least.some((sum) => Math.abs(sum) > 2 ** 50)) return undefined;
  const choicesAt = (rungs: Int32Array) =>
    newChoices(itemCount).map((_, item) => rungsOf(item)[rungs[item]]);
  return { heights, least, most: least.map((sum, v) => sum + spans[v]), choicesAt };
}
