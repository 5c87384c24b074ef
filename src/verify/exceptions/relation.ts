import { range } from "../../support/range.ts";
import { insist, Unsound } from "../claim.ts";

/** A set of pairs (row, column), as bits. */
export class Relation {
  readonly bits: Uint32Array;
  /** The words in a row. */
  readonly span: number;
  #lists: number[][] | undefined;

  constructor(readonly rows: number, readonly columns: number) {
    this.span = columns + 31 >>> 5;
    this.bits = new Uint32Array(rows * this.span);
  }

  /** From one hexadecimal number for each row. */
  static read(text: unknown, rows: number, columns: number): Relation {
    const relation = new Relation(rows, columns);
    const isHexadecimal = typeof text === "string" && /^[\da-f ]*$/.test(text);
    const numbers = isHexadecimal ? text.match(/\w+/g) ?? [] : undefined;
    insist(numbers?.length === rows, `A set does not have ${rows} rows of hexadecimal digits.`);
    for (const [row, digits] of numbers.entries()) {
      let rest = BigInt(`0x${digits}`);
      if (rest >> BigInt(columns) > 0n) throw new Unsound("A set has a port that does not exist.");
      for (let at = row * relation.span; rest > 0n; at++) {
        relation.bits[at] = Number(rest & 0xffffffffn);
        rest >>= 32n;
      }
    }
    return relation;
  }

  /** By row, its columns. The relation must not change after this. */
  get lists(): number[][] {
    const all = this.#lists ? [] : range(this.columns);
    this.#lists ??= range(this.rows).map((row) => all.filter((column) => this.holds(row, column)));
    return this.#lists;
  }

  holds(row: number, column: number): boolean {
    return (this.bits[row * this.span + (column >>> 5)] & 1 << column) !== 0;
  }

  put(row: number, column: number): void {
    this.bits[row * this.span + (column >>> 5)] |= 1 << column;
  }

  /** Adds to a row the columns that some rows of another relation have. */
  putRows(row: number, from: Relation, rows: number[]): void {
    const { bits, span } = this;
    for (let i = 0; i < span; i++) {
      let word = 0;
      for (let j = 0; j < rows.length; j++) word |= from.bits[rows[j] * span + i];
      bits[row * span + i] |= word;
    }
  }

  contains({ bits: fewer }: Relation): boolean {
    const { bits } = this;
    for (let i = 0; i < bits.length; i++) if (fewer[i] & ~bits[i]) return false;
    return true;
  }

  avoids({ bits }: Relation): boolean {
    return this.bits.every((word, i) => (word & bits[i]) === 0);
  }

  reversed(): Relation {
    const reverse = new Relation(this.columns, this.rows);
    this.lists.forEach((columns, row) => columns.forEach((column) => reverse.put(column, row)));
    return reverse;
  }

  followedBy(next: Relation, into = new Relation(this.rows, next.columns)): Relation {
    const { lists } = this;
    into.bits.fill(0);
    for (let row = 0; row < lists.length; row++) into.putRows(row, next, lists[row]);
    return into;
  }
}
