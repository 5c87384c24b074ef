// The table of a node. It has a column for each vertex of the bag, and a row for each combination
// of their states that some partial weighting below the node has.

import { remembered } from "../../support/remembered.ts";
import { IntList } from "../../graph/int_list.ts";
import { keyOf, type State } from "./state.ts";

/** In place of a state: the row cannot be completed. */
export const DEAD = -1;

export interface StateTable {
  rowCount: number;
  /** The states that occur in each column. */
  columns: State[][];
  /** Row after row, the index of the state in each column. */
  cells: Int32Array;
}

/** Numbers the states of one column as they arise. */
export class States {
  readonly list: State[] = [];
  #indices = new Map<bigint | string, number>();

  indexOf(state: State | undefined): number {
    if (!state) return DEAD;
    return remembered(this.#indices, keyOf(state), () => this.list.push(state) - 1);
  }
}

/** Numbers rows as they arise, by open addressing. */
export class Rows {
  count = 0;
  #cells = new IntList();
  /** The number of a row plus 1, or 0. At most half are filled. */
  #slots = new Int32Array(16);

  constructor(readonly width: number) {}

  indexOf(row: Int32Array): number {
    const slot = this.#slotOf(row, 0);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    for (let i = 0; i < this.width; i++) this.#cells.push(row[i]);
    this.count++;
    this.#slots[slot] = this.count;
    if (2 * this.count > this.#slots.length) this.#grow();
    return this.count - 1;
  }

  /** The table, without the states that no row has. */
  toTable(columns: State[][]): StateTable {
    const cells = this.#cells.trimmed();
    const used = columns.map((states, column) => {
      const kept: State[] = [];
      const numbers = new Int32Array(states.length);
      for (let at = column; at < cells.length; at += this.width) {
        numbers[cells[at]] ||= kept.push(states[cells[at]]);
        cells[at] = numbers[cells[at]] - 1;
      }
      return kept;
    });
    return { rowCount: this.count, columns: used, cells };
  }

  /** The slot of the row that starts at this offset, or the free one where it belongs. */
  #slotOf(source: Int32Array, offset: number): number {
    const { width } = this;
    const slots = this.#slots;
    const cells = this.#cells.data;
    let hash = 0;
    for (let i = 0; i < width; i++) {
      hash = Math.imul(hash ^ source[offset + i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (;; hash++) {
      const slot = hash & (slots.length - 1);
      if (slots[slot] === 0) return slot;
      const first = (slots[slot] - 1) * width;
      let same = 0;
      while (same < width && cells[first + same] === source[offset + same]) same++;
      if (same === width) return slot;
    }
  }

  #grow(): void {
    this.#slots = new Int32Array(4 * this.#slots.length);
    for (let row = 0; row < this.count; row++) {
      this.#slots[this.#slotOf(this.#cells.data, row * this.width)] = row + 1;
    }
  }
}
