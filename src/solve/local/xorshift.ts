/** Marsaglia's xorshift. A search needs no exact uniformity, and `Random` takes longer to seed than a small graph to solve. */
export class Xorshift {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  /** One of 0..bound-1. */
  below(bound: number): number {
    let x = this.#state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.#state = x;
    return (x >>> 2) % bound;
  }
}
