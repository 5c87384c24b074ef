// The join step of the dynamic programme, which may also forget a vertex. It tries every pair of
// rows, and records which pairs lead to which row. Counting, minimising and sampling need only
// that.

import { IntList } from "../../graph/int_list.ts";
import type { Budget } from "./budget.ts";
import { NONE } from "./decomposition.ts";
import { avoiding, type Bounds, joined, type State, withSum } from "./state.ts";
import { DEAD, Rows, States, type StateTable } from "./table.ts";

/** The work of a pair of rows beyond its columns, and that of a new state. */
const PAIR_WORK = 4;
const STATE_WORK = 25;
const STATE_BYTES = 200;
const PAIRS_A_YIELD = 1 << 14;

/** A vertex of either bag. */
export interface BagVertex extends Bounds {
  /** Its column in each, or NONE. */
  inLeft: number;
  inRight: number;
  /** Whether it is a neighbour of the vertex that is forgotten. */
  isNeighborOfForgotten: boolean;
}

/** The vertices that stay in the bag, and the one that is forgotten. */
export interface Signature {
  kept: BagVertex[];
  forgotten?: BagVertex;
  /** Whether each transition records the sum of that vertex. */
  keepsSums: boolean;
}

/** The new table. A _transition_ is a compatible pair of rows, with the row that they make. */
export interface JoinResult {
  table: StateTable;
  /** The rows of the right table. A pair is the left row times this, plus the right row. */
  stride: number;
  /** By transition. */
  pairs: Int32Array;
  targets: Int32Array;
  /** By transition, the sum of the forgotten vertex, if sums are kept. */
  finalSums?: bigint[];
}

function stateAt({ cells, columns }: StateTable, row: number, column: number): number {
  return column === NONE ? 0 : cells[row * columns.length + column];
}

/** The states of one vertex during a join, with the results of `joined` and `avoiding` cached. */
class Column {
  readonly states = new States();
  /** The number of states that have been worked out. */
  work = 0;
  #left: State[];
  #right: State[];
  /** By the pair of states: the index plus 2, or 0. */
  #joined: Int32Array;
  /** By the state of the forgotten vertex, and then by this one's. */
  #avoiding: number[][] = [];

  constructor(
    readonly bagVertex: BagVertex,
    readonly left: StateTable,
    readonly right: StateTable,
  ) {
    this.#left = left.columns[bagVertex.inLeft] ?? [withSum(0n)];
    this.#right = right.columns[bagVertex.inRight] ?? [withSum(0n)];
    this.#joined = new Int32Array(this.#left.length * this.#right.length);
  }

  join(leftRow: number, rightRow: number): number {
    const { bagVertex, left, right } = this;
    const x = stateAt(left, leftRow, bagVertex.inLeft);
    const y = stateAt(right, rightRow, bagVertex.inRight);
    const at = x * this.#right.length + y;
    if (this.#joined[at] === 0) {
      this.work++;
      this.#joined[at] = this.states.indexOf(joined(this.#left[x], this.#right[y], bagVertex)) + 2;
    }
    return this.#joined[at] - 2;
  }

  avoid(state: number, forgotten: Column, finalSum: number): number {
    this.#avoiding[finalSum] ??= [];
    const known = this.#avoiding[finalSum];
    if (known[state] === undefined) {
      const { sum } = forgotten.states.list[finalSum];
      this.work++;
      known[state] = this.states.indexOf(avoiding(this.states.list[state], sum, this.bagVertex));
    }
    return known[state];
  }
}

class Join {
  readonly kept: Column[];
  readonly forgotten: Column | undefined;
  readonly rows: Rows;
  readonly pairs = new IntList();
  readonly targets = new IntList();
  readonly finalSums: bigint[] | undefined;
  #row: Int32Array;

  constructor(
    left: StateTable,
    readonly right: StateTable,
    signature: Signature,
  ) {
    this.kept = signature.kept.map((bagVertex) => new Column(bagVertex, left, right));
    this.forgotten = signature.forgotten && new Column(signature.forgotten, left, right);
    this.rows = new Rows(signature.kept.length);
    this.#row = new Int32Array(signature.kept.length);
    this.finalSums = signature.keepsSums && signature.forgotten ? [] : undefined;
  }

  /** The work and the bytes that have gone into states, rows and transitions. */
  spent(stateSize: number): [work: number, bytes: number] {
    const columns = this.forgotten ? [...this.kept, this.forgotten] : this.kept;
    const work = columns.reduce((sum, column) => sum + column.work, 0);
    const states = columns.reduce((sum, column) => sum + column.states.list.length, 0);
    const transitionBytes = this.pairs.length * (this.finalSums ? 16 : 8);
    const rowBytes = 4 * this.rows.count * (this.rows.width + 4);
    const bytes = STATE_BYTES * stateSize * states + transitionBytes + rowBytes;
    return [STATE_WORK * stateSize * work, bytes];
  }

  tryPair(pair: number): void {
    const { kept, forgotten } = this;
    const leftRow = Math.floor(pair / this.right.rowCount);
    const rightRow = pair - leftRow * this.right.rowCount;
    const finalSum = forgotten ? forgotten.join(leftRow, rightRow) : 0;
    if (finalSum === DEAD) return;
    for (let i = 0; i < kept.length; i++) {
      const column = kept[i];
      let state = column.join(leftRow, rightRow);
      if (state !== DEAD && column.bagVertex.isNeighborOfForgotten) {
        state = column.avoid(state, forgotten!, finalSum);
      }
      if (state === DEAD) return;
      this.#row[i] = state;
    }
    this.pairs.push(pair);
    this.targets.push(this.rows.indexOf(this.#row));
    this.finalSums?.push(forgotten!.states.list[finalSum].sum!);
  }
}

/** It yields the work that it has done. */
export function* join(
  left: StateTable,
  right: StateTable,
  signature: Signature,
  budget: Budget,
): Generator<number, JoinResult> {
  const width = signature.kept.length + Number(signature.forgotten !== undefined);
  const count = left.rowCount * right.rowCount;
  budget.spend(count * (PAIR_WORK + width), 0, width);
  const run = new Join(left, right, signature);
  let paid = [0, 0];
  for (let first = 0; first < count; first += PAIRS_A_YIELD) {
    const end = Math.min(first + PAIRS_A_YIELD, count);
    for (let pair = first; pair < end; pair++) run.tryPair(pair);
    const spent = run.spent(budget.stateSize);
    const work = spent[0] - paid[0];
    budget.spend(work, spent[1] - paid[1], width);
    paid = spent;
    yield work + (end - first) * (PAIR_WORK + width);
  }
  return {
    table: run.rows.toTable(run.kept.map(({ states }) => states.list)),
    stride: right.rowCount,
    pairs: run.pairs.trimmed(),
    targets: run.targets.trimmed(),
    finalSums: run.finalSums,
  };
}
