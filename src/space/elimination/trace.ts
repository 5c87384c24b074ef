// Traces a circuit back from its root to a choice at each item, in time linear in its nodes.

import { Groups } from "../../graph/groups.ts";
import { remembered } from "../../support/remembered.ts";
import { type Choices, newChoices } from "../../weights/problem.ts";
import type { Circuit } from "./circuit.ts";
import { NONE } from "./decomposition.ts";
import type { JoinResult } from "./join.ts";

/** Gives the index of one of the transitions that lead to a node's row. There are at least two. */
export type Picker = (node: number, transitions: Int32Array) => number;

export class Trace {
  /** By node: its row, and the index of the transition taken among those that lead to it. */
  #row: Int32Array;
  #taken: Int32Array;
  #transitionsByRow = new Map<JoinResult, Groups>();

  constructor(readonly circuit: Circuit) {
    this.#row = new Int32Array(circuit.steps.length);
    this.#taken = new Int32Array(circuit.steps.length);
  }

  /** One weighting, as a choice for each item. By default it is the first. */
  one(pick?: Picker): Choices {
    return this.#descend(this.circuit.steps.length - 1, pick);
  }

  /** Every weighting once. The nodes turn like an odometer, the first one fastest. */
  *all(): Generator<Choices> {
    const { problem, steps } = this.circuit;
    yield this.one();
    for (let node = problem.itemCount; node < steps.length; node++) {
      const next = this.#taken[node] + 1;
      if (next === this.#groupsOf(node).size(this.#row[node])) continue;
      this.#take(node, next);
      yield this.#descend(node - 1);
      node = problem.itemCount - 1;
    }
  }

  #descend(from: number, pick?: Picker): Choices {
    const { problem } = this.circuit;
    for (let node = from; node >= problem.itemCount; node--) {
      const transitions = this.#groupsOf(node).of(this.#row[node]);
      this.#take(node, pick && transitions.length > 1 ? pick(node, transitions) : 0);
    }
    const choice = newChoices(problem.itemCount);
    return choice.map((_, item) => problem.choicesOf(item)[this.#row[item]]);
  }

  #take(node: number, index: number): void {
    const { left, right, steps } = this.circuit;
    const { pairs, stride } = steps[node];
    const { start, members } = this.#groupsOf(node);
    const pair = pairs[members[start[this.#row[node]] + index]];
    this.#taken[node] = index;
    this.#row[left[node]] = Math.floor(pair / stride);
    if (right[node] !== NONE) this.#row[right[node]] = pair % stride;
  }

  #groupsOf(node: number): Groups {
    const step = this.circuit.steps[node];
    const group = () => new Groups(step.targets, step.table.rowCount);
    return remembered(this.#transitionsByRow, step, group);
  }
}
