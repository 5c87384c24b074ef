// Evaluates a circuit bottom-up in a semiring, in time linear in its transitions. Counting and
// minimising differ only in that semiring, which is called an algebra here.

import { remembered } from "../../support/remembered.ts";
import { checkStop } from "../../support/stop.ts";
import type { Circuit } from "./circuit.ts";
import { NONE } from "./decomposition.ts";

export interface Algebra<T> {
  /** The value of no items. */
  one: T;
  /** The value of an item with this choice. */
  of(choice: number): T;
  /** The value of two nodes together, with the sum of the vertex that they forget if sums are kept. */
  times(x: T, y: T, finalSum?: bigint): T;
  /** The value of either of two transitions. */
  plus(x: T, y: T): T;
}

const TRANSITIONS_A_POLL = 256;

/** The value of each row of each node. */
export class Values<T> {
  #rows: T[][];
  #empty: T[];

  /** Unless `keepsAll`, a node's values go once they are used. `onNode` sees each as it is made. */
  constructor(
    readonly circuit: Circuit,
    readonly algebra: Algebra<T>,
    keepsAll: boolean,
    onNode?: (node: number, values: T[]) => void,
  ) {
    const { problem, left, right, steps } = circuit;
    const byChoices = new Map<readonly number[], T[]>();
    this.#empty = [algebra.one];
    this.#rows = new Array(steps.length);
    for (let item = 0; item < problem.itemCount; item++) {
      const choices = problem.choicesOf(item);
      const valuesOf = () => choices.map((choice) => algebra.of(choice));
      this.#rows[item] = remembered(byChoices, choices, valuesOf);
    }
    for (let node = problem.itemCount; node < steps.length; node++) {
      this.#rows[node] = this.#settle(node);
      onNode?.(node, this.#rows[node]);
      if (keepsAll) continue;
      this.#rows[left[node]] = this.#empty;
      if (right[node] !== NONE) this.#rows[right[node]] = this.#empty;
    }
  }

  /** The value of the whole graph. */
  get total(): T {
    return (this.#rows.at(-1) ?? this.#empty)[0];
  }

  ofTransition(node: number, transition: number): T {
    const { left, right, steps } = this.circuit;
    const { pairs, stride, finalSums } = steps[node];
    const leftRow = Math.floor(pairs[transition] / stride);
    const rightValues = right[node] === NONE ? this.#empty : this.#rows[right[node]];
    const rightValue = rightValues[pairs[transition] - leftRow * stride];
    return this.algebra.times(this.#rows[left[node]][leftRow], rightValue, finalSums?.[transition]);
  }

  #settle(node: number): T[] {
    const { table, targets } = this.circuit.steps[node];
    const values = new Array<T>(table.rowCount);
    for (let transition = 0; transition < targets.length; transition++) {
      if (transition % TRANSITIONS_A_POLL === 0) checkStop();
      const value = this.ofTransition(node, transition);
      const before = values[targets[transition]];
      values[targets[transition]] = before === undefined ? value : this.algebra.plus(before, value);
    }
    return values;
  }
}
