/** A growing list of 32-bit integers, at half the memory of an array and no work for the collector. */
export class IntList {
  data = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length] = value;
    this.length++;
  }

  /** A copy with no spare room. */
  trimmed(): Int32Array {
    return this.data.slice(0, this.length);
  }
}
