import { remembered } from "../support/remembered.ts";
import { Weight } from "../weights/weight.ts";

/** Numbers exact sums as they arise. The sum 0 has the number 0. */
export class ExactSums {
  readonly values = [Weight.from(0)];
  /** The nearest double to each. */
  readonly rough = [0];
  #numbers = new Map([[this.values[0], 0]]);
  #added = new Map<number, Map<number, number>>();

  numberOf(value: Weight): number {
    return remembered(this.#numbers, value, () => {
      this.rough.push(Number(value));
      return this.values.push(value) - 1;
    });
  }

  plus(x: number, y: number): number {
    if (x === 0 || y === 0) return x + y;
    const known = remembered(this.#added, Math.min(x, y), () => new Map<number, number>());
    return remembered(
      known,
      Math.max(x, y),
      () => this.numberOf(this.values[x].plus(this.values[y])),
    );
  }
}
