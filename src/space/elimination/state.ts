// The state of one vertex of a bag in one row. A function gives undefined where the row cannot be
// completed.

import { ascending } from "../../weights/coding.ts";
import { mayReach, type Range, type Reach } from "./reach.ts";

export interface State {
  /** The sum of its items in the node. It is absent once no neighbour can match the final sum. */
  sum?: bigint;
  /** The final sum, if the row has guessed it. A guess is always a sum that some neighbour can have. */
  only?: bigint;
  /** Otherwise, the sums of its forgotten neighbours that it can still reach, in increasing order. */
  avoid: readonly bigint[];
}

/** Bounds from the rest of the graph, by which states are merged or pruned. */
export interface Bounds {
  /** What its other items can add. */
  rest: Reach;
  /** The sums that its neighbours can have. If it is absent, the exact sum is always kept. */
  neighborSums?: Range;
}

const NOTHING: readonly bigint[] = [];
const SAFE: State = { avoid: NOTHING };

export function withSum(sum: bigint): State {
  return { sum, avoid: NOTHING };
}

/** Equal states have equal keys. A Map hashes a bigint by its last word alone, so a longer one goes as text. */
export function keyOf({ sum, only, avoid }: State): bigint | string {
  if (sum === undefined) return "";
  if (only !== undefined) return `${digits(sum)}=${digits(only)}`;
  const isShort = avoid.length === 0 && BigInt.asIntN(64, sum) === sum;
  return isShort ? sum : `${digits(sum)}:${avoid.map(digits).join()}`;
}

/** In a power of two, writing takes linear time. */
function digits(sum: bigint): string {
  return sum.toString(32);
}

/** Drops what can no longer matter, so that more rows become equal. */
function settled(
  sum: bigint,
  avoid: readonly bigint[],
  { rest, neighborSums }: Bounds,
): State | undefined {
  if (neighborSums && sum + rest.least > neighborSums.most) return SAFE;
  if (neighborSums && sum + rest.most < neighborSums.least) return SAFE;
  if (avoid.length === 0) return withSum(sum);
  const near = avoid.filter((finalSum) => mayReach(rest, finalSum - sum));
  return near.length === rest.sums?.size ? undefined : { sum, avoid: near };
}

function guessed(sum: bigint, only: bigint, { rest }: Bounds): State | undefined {
  return mayReach(rest, only - sum) ? { sum, only, avoid: NOTHING } : undefined;
}

function union(x: readonly bigint[], y: readonly bigint[]): readonly bigint[] {
  if (x.length === 0 || y.length === 0) return x.length === 0 ? y : x;
  return [...x, ...y.filter((finalSum) => !x.includes(finalSum))].sort(ascending);
}

function allows({ only, avoid }: State, finalSum: bigint): boolean {
  return only === undefined ? !avoid.includes(finalSum) : only === finalSum;
}

/** The state of a vertex in two nodes together. */
export function joined(x: State, y: State, bounds: Bounds): State | undefined {
  const only = x.only ?? y.only;
  if (x.sum === undefined || y.sum === undefined) return only === undefined ? SAFE : undefined;
  if (only === undefined) return settled(x.sum + y.sum, union(x.avoid, y.avoid), bounds);
  return allows(x, only) && allows(y, only) ? guessed(x.sum + y.sum, only, bounds) : undefined;
}

/** The state once a neighbour has been forgotten with this sum. */
export function avoiding(
  state: State,
  finalSum: bigint | undefined,
  bounds: Bounds,
): State | undefined {
  if (finalSum === undefined || state.sum === undefined) return state;
  if (state.only !== undefined) return state.only === finalSum ? undefined : state;
  return settled(state.sum, union(state.avoid, [finalSum]), bounds);
}

/**
 * The state as cases that exclude each other: the final sum is one of the guesses, or none of them.
 * The guesses must be in increasing order, and include all that the state avoids.
 */
export function casesOf(state: State, guesses: readonly bigint[], bounds: Bounds): State[] {
  const { sum, only } = state;
  if (sum === undefined || only !== undefined) return [state];
  const allowed = guesses.filter((finalSum) => allows(state, finalSum));
  const cases = allowed.map((finalSum) => guessed(sum, finalSum, bounds));
  return [...cases, settled(sum, guesses, bounds)].filter((each) => each !== undefined);
}
