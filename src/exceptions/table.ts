/** The most bits in a word. */
const WORD = 32;

/**
 * A table of bits, row after row. In a type, the rows are the ports of the left terminal and the
 * columns those of the right.
 */
export class BitTable {
  /** The words of one row. */
  readonly width: number;
  /** All the bits. */
  readonly words: Int32Array;

  /** No bit is set. */
  constructor(readonly rows: number, readonly columns: number) {
    this.width = Math.ceil(columns / WORD);
    this.words = new Int32Array(rows * this.width);
  }

  /** Whether a bit is set. */
  has(row: number, column: number): boolean {
    return (this.words[row * this.width + (column >> 5)] >> column & 1) === 1;
  }

  /** Sets a bit. */
  add(row: number, column: number): void {
    this.words[row * this.width + (column >> 5)] |= 1 << column;
  }

  /** The first set column of a row from this one on, or -1. */
  nextIn(row: number, column: number): number {
    const { words, width } = this;
    for (let word = column >> 5; word < width; word++) {
      const own = words[row * width + word];
      const bits = word === column >> 5 ? own & -1 << column : own;
      if (bits !== 0) return WORD * word + 31 - Math.clz32(bits & -bits);
    }
    return -1;
  }

  /** Whether every bit is also set in the other. */
  isWithin({ words: others }: BitTable): boolean {
    const { words } = this;
    for (let i = 0; i < words.length; i++) if ((words[i] & ~others[i]) !== 0) return false;
    return true;
  }

  /** Whether some bit is set in both. */
  meets({ words: others }: BitTable): boolean {
    const { words } = this;
    for (let i = 0; i < words.length; i++) if ((words[i] & others[i]) !== 0) return true;
    return false;
  }

  /** The number of bits that are set. */
  count(): number {
    let count = 0;
    for (let bits of this.words) for (; bits !== 0; bits &= bits - 1) count++;
    return count;
  }

  /** A table with the same bits. */
  copy(): BitTable {
    const copy = new BitTable(this.rows, this.columns);
    copy.words.set(this.words);
    return copy;
  }

  /** A table with each row and each column at a new place. */
  moved(rows: number[], columns: number[]): BitTable {
    const image = new BitTable(this.rows, this.columns);
    for (let p = 0; p < this.rows; p++) {
      for (let q = this.nextIn(p, 0); q >= 0; q = this.nextIn(p, q + 1)) {
        image.add(rows[p], columns[q]);
      }
    }
    return image;
  }

  /** A table with rows and columns exchanged. */
  transposed(): BitTable {
    const image = new BitTable(this.columns, this.rows);
    for (let p = 0; p < this.rows; p++) {
      for (let q = this.nextIn(p, 0); q >= 0; q = this.nextIn(p, q + 1)) image.add(q, p);
    }
    return image;
  }

  /** Becomes the product: it has (p, r) if x has some (p, q) and y has (q, r). */
  setProduct({ words: steps, width: span }: BitTable, { words: targets }: BitTable): this {
    const { words, width, rows } = this;
    for (let p = 0; p < rows; p++) {
      for (let i = 0; i < width; i++) {
        let word = 0;
        for (let j = 0; j < span; j++) {
          for (let bits = steps[p * span + j]; bits !== 0; bits &= bits - 1) {
            word |= targets[(WORD * j + 31 - Math.clz32(bits & -bits)) * width + i];
          }
        }
        words[p * width + i] = word;
      }
    }
    return this;
  }

  /** Each row as a hexadecimal number, whose bit q is the column q. */
  toString(): string {
    const rows = Array.from({ length: this.rows }, (_, p) => {
      const own = this.words.subarray(p * this.width, (p + 1) * this.width);
      return own.reduceRight((high, word) => high << 32n | BigInt(word >>> 0), 0n).toString(16);
    });
    return rows.join(" ");
  }
}
