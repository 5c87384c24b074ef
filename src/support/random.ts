import { uniformBigInt } from "npm:pure-rand@8.4.2/distribution/uniformBigInt";
import { uniformInt } from "npm:pure-rand@8.4.2/distribution/uniformInt";
import { xoroshiro128plusFromState } from "npm:pure-rand@8.4.2/generator/xoroshiro128plus";
import { expected } from "./checks.ts";
import type { OptionTable } from "./options.ts";
import { checkStop } from "./stop.ts";

/** Options of anything drawn at random. */
export interface SeedOptions {
  /** A whole number. The same seed gives the same draw; with none, each call differs. */
  seed?: number;
}

export const SEED_OPTIONS: OptionTable = { seed: "free" };

/** A seeded source of exactly uniform integers. */
export class Random {
  #generator: ReturnType<typeof xoroshiro128plusFromState>;

  constructor(seed: number = Math.floor(Math.random() * 2 ** 53)) {
    if (!Number.isSafeInteger(seed)) throw expected("The seed", "a whole number", seed);
    // The generator is linear, so seeds 1, 2, 3, ... would start alike unless scrambled first.
    let mixed = BigInt(seed);
    const state = [0, 1, 2, 3].map(() => {
      mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 29n)) * 0xbf58476d1ce4e5b9n + 0x9e3779b9n);
      mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 32n)) * 0x94d049bb133111ebn);
      return Number(BigInt.asIntN(32, mixed >> 32n));
    });
    this.#generator = xoroshiro128plusFromState(state);
  }

  /** One of 0..bound-1. */
  below(bound: number): number {
    checkStop();
    return bound === 1 ? 0 : uniformInt(this.#generator, 0, bound - 1);
  }

  /** A number between 0 and 1, and neither of them. */
  fraction(): number {
    return (this.below(2 ** 26) * 2 ** 26 + this.below(2 ** 26) + 0.5) / 2 ** 52;
  }

  /** One of 0..bound-1, for a bound of any size. */
  bigBelow(bound: bigint): bigint {
    return uniformBigInt(this.#generator, 0n, bound - 1n);
  }

  /** An index, with a chance proportional to the number there. */
  weighted(chances: readonly bigint[]): number {
    let rest = this.bigBelow(chances.reduce((sum, chance) => sum + chance));
    let index = 0;
    for (; rest >= chances[index]; index++) rest -= chances[index];
    return index;
  }

  /** The number of heads before the first tail. */
  geometric(): number {
    let heads = 0;
    while (this.below(2) === 1) heads++;
    return heads;
  }
}
