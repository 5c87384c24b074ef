// Dynamic programming over a tree decomposition (Cygan et al., Parameterized Algorithms, chapter
// 7), bottom-up. A join costs the product of its two tables' rows, so for bounded treewidth and
// degree the whole is linear. docs/mathematics.md has an example.
//
// The result is a _circuit_: the tables with their transitions. Each proper weighting is exactly
// one choice of a transition at every node, and no transition is a dead end.

import { remembered } from "../../support/remembered.ts";
import type { Problem } from "../../weights/problem.ts";
import type { Budget } from "./budget.ts";
import { type Decomposition, NONE } from "./decomposition.ts";
import { withGuess } from "./guess.ts";
import { join, type JoinResult } from "./join.ts";
import { Signatures } from "./signatures.ts";
import { keyOf, withSum } from "./state.ts";
import type { StateTable } from "./table.ts";

/** A table of more cells is not looked for among the earlier ones. */
const SHARED_CELLS = 1 << 16;
const NODE_WORK = 100;
const NODES_A_YIELD = 1024;

export interface Circuit {
  problem: Problem;
  /** By node. The first nodes are the items, which have a row for each choice and no step. */
  left: Int32Array;
  right: Int32Array;
  steps: JoinResult[];
}

/** Interns tables: equal small ones get the same number, so that equal joins are computed once. */
class Tables {
  /** The first is that of the empty node. */
  readonly list: StateTable[] = [{ rowCount: 1, columns: [], cells: new Int32Array(0) }];
  #byContent = new Map<string, number>();
  #byChoices = new Map<readonly number[], number>();

  constructor(readonly problem: Problem) {}

  numberOf(table: StateTable): number {
    const add = () => this.list.push(table) - 1;
    if (table.cells.length > SHARED_CELLS) return add();
    const states = table.columns.map((column) => column.map(keyOf).join(" ")).join(";");
    return remembered(this.#byContent, `${table.cells.join()};${states}`, add);
  }

  ofItem(item: number): number {
    const { problem } = this;
    return remembered(this.#byChoices, problem.choicesOf(item), () => {
      const states = problem.choicesOf(item).map((choice) => withSum(problem.values[choice]));
      const columns = item < problem.graph.size ? [states, states] : [states];
      const cells = Int32Array.from(states.flatMap((_, row) => columns.map(() => row)));
      return this.numberOf({ rowCount: states.length, columns, cells });
    });
  }
}

/**
 * The circuit, or undefined if there is no proper weighting. It yields the work that it has done. With
 * `keepsSums`, each transition knows the sum of the vertex that it forgets.
 */
export function* circuitOf(
  decomposition: Decomposition,
  budget: Budget,
  keepsSums = false,
): Generator<number, Circuit | undefined> {
  const { problem, nodeCount } = decomposition;
  const left = decomposition.left.trimmed();
  const right = decomposition.right.trimmed();
  const tables = new Tables(problem);
  const signatures = new Signatures(decomposition, keepsSums);
  const tableAt = new Int32Array(nodeCount);
  const steps = new Array<JoinResult>(nodeCount);
  const made = new Map<string, { step: JoinResult; table: number }>();
  for (let item = 0; item < problem.itemCount; item++) tableAt[item] = tables.ofItem(item);
  for (let node = problem.itemCount; node < nodeCount; node++) {
    if (node % NODES_A_YIELD === 0) yield NODE_WORK * NODES_A_YIELD;
    const x = tableAt[left[node]];
    const y = right[node] === NONE ? 0 : tableAt[right[node]];
    const { key, make } = signatures.of(node);
    const name = `${x},${y}${key}`;
    let known = made.get(name);
    if (!known) {
      const signature = make();
      let step = yield* join(tables.list[x], tables.list[y], signature, budget);
      for (const [column, bagVertex] of signature.kept.entries()) {
        step = withGuess(step, column, bagVertex, budget);
      }
      if (step.table.rowCount === 0) return undefined;
      known = { step, table: tables.numberOf(step.table) };
      made.set(name, known);
    }
    steps[node] = known.step;
    tableAt[node] = known.table;
  }
  return { problem, left, right, steps };
}
