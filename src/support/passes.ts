// A generator is empty after one pass. Our lists, lazy or async, start again for each loop. But a loop
// finishes a pass that `next()` has begun, and so misses the first members. Whatever claims to have seen
// a whole list asks `isBegun` first.

import { OddcutError } from "./errors.ts";
import { wrapped } from "./words.ts";

export class Passes<Pass> {
  /** Whether `next()` has taken a member of the present pass, and more may follow. */
  isStepped = false;
  #pass: Pass | undefined;

  constructor(readonly start: () => Pass) {}

  /** The present pass, for `next`, `return` or `throw`. */
  present(): Pass {
    this.isStepped = false;
    this.#pass ??= this.start();
    return this.#pass;
  }

  /** The pass for a loop: a new one, unless `next()` has begun one. */
  forLoop(): Pass {
    if (!this.isStepped) this.#pass = undefined;
    return this.present();
  }
}

const tests = new WeakMap<object, () => boolean>();

export function watchBeginning(list: object, isBegun: () => boolean): void {
  tests.set(list, isBegun);
}

/** Whether the next loop over the list would start past its first member. */
export function isBegun(list: object): boolean {
  return tests.get(list)?.() ?? false;
}

/** An async generator that starts again, as a lazy list does. */
export function restartable<T>(make: () => AsyncGenerator<T>, call: string): AsyncGenerator<T> {
  const description = `${call} gives the graphs of a file one at a time, and reads as it goes. ` +
    `Write await findAll(${call}(...), test) for those that pass a test, ` +
    `await Array.fromAsync(${call}(...)) for all, or for await (const graph of ${call}(...)).`;
  const passes = new Passes(make);
  const list = {
    async next(): Promise<IteratorResult<T>> {
      const step = await passes.present().next();
      passes.isStepped = !step.done;
      return step;
    },
    return: (value: unknown) => passes.present().return(value),
    throw: (error: unknown) => passes.present().throw(error),
    [Symbol.asyncIterator]: () => passes.forLoop(),
    [Symbol.iterator](): never {
      throw new OddcutError(description);
    },
    filter(): never {
      throw new OddcutError(description);
    },
    [Symbol.for("Deno.customInspect")]: () => wrapped(description),
  };
  // It inherits whatever else the engine gives to async iterators.
  const asyncIterator = Object.getPrototypeOf(
    Object.getPrototypeOf((async function* () {}).prototype),
  );
  watchBeginning(list, () => passes.isStepped);
  return Object.setPrototypeOf(list, asyncIterator);
}
