import { newInts } from "../../graph/arrays.ts";

/** A set of some of the numbers 0..total-1, from which a random one can be drawn at once. */
export class Marked {
  /** The first `count` are in the set. */
  readonly members: Int32Array;
  count = 0;
  /** For each number, its place in that list plus 1, or 0. */
  #place: Int32Array;

  constructor(total: number) {
    this.members = newInts(total);
    this.#place = newInts(total);
  }

  set(member: number, isIn: boolean): void {
    const place = this.#place[member];
    if (isIn === place > 0) return;
    if (isIn) {
      this.members[this.count] = member;
      this.count++;
      this.#place[member] = this.count;
      return;
    }
    this.count--;
    const last = this.members[this.count];
    this.members[place - 1] = last;
    this.#place[last] = place;
    this.#place[member] = 0;
  }
}
