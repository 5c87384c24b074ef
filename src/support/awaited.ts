// A forgotten `await` must not give undefined or an empty list in silence.

import { watchBeginning } from "./begun.ts";
import { OddcutError } from "./errors.ts";
import { waitingFor } from "./stop.ts";

/** The same promise. Reading one of these fields of it says to write `await`. */
export function awaited<T>(
  work: Promise<T>,
  call: string,
  fields: Iterable<PropertyKey>,
): Promise<T> {
  const promise = waitingFor(work);
  for (const field of fields) {
    if (field in promise) continue;
    Object.defineProperty(promise, field, {
      get(): never {
        const access = typeof field === "string" ? `.${field}` : "";
        const advice = `Write await before it: (await ${call}(...))${access}`;
        throw new OddcutError(`The result of ${call} is not there yet. ${advice}`);
      },
    });
  }
  return promise;
}

/** An async generator that starts again, as a lazy list does. */
export function restartable<T>(make: () => AsyncGenerator<T>, call: string): AsyncGenerator<T> {
  let pass = make();
  let mayGoOn = true;
  let isStepped = false;
  const list = {
    async next(): Promise<IteratorResult<T>> {
      mayGoOn = false;
      const step = await pass.next();
      mayGoOn = !step.done;
      isStepped = mayGoOn;
      return step;
    },
    return(value: unknown): Promise<IteratorResult<T>> {
      mayGoOn = false;
      isStepped = false;
      return pass.return(value);
    },
    throw(error: unknown): Promise<IteratorResult<T>> {
      mayGoOn = false;
      isStepped = false;
      return pass.throw(error);
    },
    [Symbol.asyncIterator](): AsyncGenerator<T> {
      if (!mayGoOn) pass = make();
      isStepped = false;
      mayGoOn = false;
      return pass;
    },
    [Symbol.iterator](): never {
      throw new OddcutError(
        `${call} reads as it goes. Write for await (const graph of ${call}(...)), or await Array.fromAsync(${call}(...)).`,
      );
    },
  };
  // It inherits whatever else the engine gives to async iterators.
  const asyncIterator = Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(pass)));
  watchBeginning(list, () => isStepped);
  return Object.setPrototypeOf(list, asyncIterator);
}
