// The questions that a circuit answers, each as an algebra, and the limits on asking them.

import { OddcutError } from "../../support/errors.ts";
import type { Choices } from "../../weights/problem.ts";
import {
  MAX_BYTES,
  MAX_OPERATIONS,
  MAX_TRANSITIONS,
  OVERHEAD,
  SCHOOLBOOK_WORDS,
} from "../limits.ts";
import type { Circuit } from "./circuit.ts";
import { NONE } from "./decomposition.ts";
import { described } from "./eliminate.ts";
import { type Algebra, Values } from "./evaluate.ts";
import { Trace } from "./trace.ts";

/** What a small value takes in a table. */
const VALUE_BYTES = 32;

const COUNTS: Algebra<bigint> = {
  one: 1n,
  of: () => 1n,
  times: (x, y) => y === 1n ? x : x * y,
  plus: (x, y) => x + y,
};

/** The binary logarithms of the counts. */
const SIZES: Algebra<number> = {
  one: 0,
  of: () => 0,
  times: (x, y) => x + y,
  plus: (x, y) => Math.max(x, y) + (Math.abs(x - y) < 1 ? 1 : 0),
};

function refusal({ problem }: Circuit, caller: string, isTime: boolean): OddcutError {
  const need = isTime ? "minutes of work" : "over 1.5 GB";
  const reason = "It is too long for its width.";
  return new OddcutError(`${described(caller, problem)} would need ${need}. ${reason}`);
}

function checkLength(circuit: Circuit, keepsAll: boolean, caller: string): void {
  const transitions = circuit.steps.reduce((sum, { pairs }) => sum + pairs.length, 0);
  const rows = circuit.steps.reduce((sum, { table }) => sum + table.rowCount, 0);
  if (transitions > MAX_TRANSITIONS) throw refusal(circuit, caller, true);
  if (keepsAll && rows * VALUE_BYTES > MAX_BYTES) throw refusal(circuit, caller, false);
}

/** Refuses counts whose digits would take too long or too much memory. */
function checkDigits(circuit: Circuit, keepsAll: boolean, caller: string): void {
  const { left, right, steps } = circuit;
  const words = new Float64Array(steps.length).fill(1);
  let operations = 0;
  let bytes = 0;
  new Values(circuit, SIZES, false, (node, sizes) => {
    words[node] += sizes.reduce((x, y) => Math.max(x, y)) / 64;
    const shorter = right[node] === NONE ? 1 : Math.min(words[left[node]], words[right[node]]);
    const product = words[node] * (2 + Math.min(shorter, SCHOOLBOOK_WORDS));
    operations += steps[node].pairs.length * (OVERHEAD + product);
    bytes = (keepsAll ? bytes : 0) + sizes.length * (VALUE_BYTES + 8 * words[node]);
    const isSlow = operations > MAX_OPERATIONS;
    if (isSlow || bytes > MAX_BYTES) throw refusal(circuit, caller, isSlow);
  });
}

/** The number of weightings behind each row. */
export function countsOf(circuit: Circuit, keepsAll: boolean, caller: string): Values<bigint> {
  checkLength(circuit, keepsAll, caller);
  checkDigits(circuit, keepsAll, caller);
  return new Values(circuit, COUNTS, keepsAll);
}

type Largest = bigint | null;
type Order = (x: bigint, y: bigint) => number;

/** The least total of a cost for each choice. */
export function leastTotal(costs: readonly bigint[], compare: Order): Algebra<bigint> {
  const plus = (x: bigint, y: bigint) => compare(x, y) <= 0 ? x : y;
  return { one: 0n, of: (choice) => costs[choice], times: (x, y) => x + y, plus };
}

/** The least largest sum. Before any vertex is forgotten it is null, which is below every sum. */
export function leastLargest(compare: Order): Algebra<Largest> {
  const isAtMost = (x: Largest, y: Largest) => x === null || (y !== null && compare(x, y) <= 0);
  const larger = (x: Largest, y: Largest) => isAtMost(x, y) ? y : x;
  const times = (x: Largest, y: Largest, sum: Largest = null) => larger(larger(x, y), sum);
  return { one: null, of: () => null, times, plus: (x, y) => isAtMost(x, y) ? x : y };
}

/** A weighting of the least value, in an algebra whose `plus` gives the lesser of two. */
export function leastChoice<T>(circuit: Circuit, algebra: Algebra<T>, caller: string): Choices {
  checkLength(circuit, true, caller);
  const values = new Values(circuit, algebra, true);
  return new Trace(circuit).one((node, transitions) => {
    const each = Array.from(transitions, (transition) => values.ofTransition(node, transition));
    return each.indexOf(each.reduce(algebra.plus));
  });
}
