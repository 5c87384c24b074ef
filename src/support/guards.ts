// Errors at run time for slips that JavaScript takes in silence: `!result.weightible` would prove any
// conjecture. The kernel's check names the same slips earlier, with `nearMiss` and `verdictField`.

import { OddcutError } from "./errors.ts";
import { remembered } from "./remembered.ts";
import { waitingFor } from "./stop.ts";

/** A shorter name is one slip away from too many other words. */
const LEAST_LENGTH = 5;

/** A name without what varies between languages: `is_weightable` and `weightable` have one stem. */
function stemOf(name: string): string {
  return name.replace(/^(is|has|get)(_|(?=[A-Z]))/, "").replaceAll("_", "").toLowerCase();
}

/** Whether one letter after the first is added, dropped or changed, or two have changed places. */
function isOneSlip(s: string, t: string): boolean {
  let at = 0;
  while (at < s.length && s[at] === t[at]) at++;
  if (at === 0) return false;
  const agreeAfter = (i: number, j: number) => s.slice(at + i) === t.slice(at + j);
  const isSwap = s[at] === t[at + 1] && s[at + 1] === t[at] && agreeAfter(2, 2);
  return isSwap || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1);
}

/** The name that was likely meant. One like `_order` or `order2` is the user's own. */
export function nearMiss(name: string, names: readonly string[]): string | undefined {
  if (!/^[a-z]\w*[a-z]$/i.test(name)) return undefined;
  const stem = stemOf(name);
  // `edge` is no slip for `hasEdge`, though `has_edge` is.
  if (stem === name && stem.length < LEAST_LENGTH) {
    names = names.filter((own) => !own.startsWith("has"));
  }
  const same = names.find((own) =>
    stemOf(own) === stem || own.toLowerCase() === name.toLowerCase()
  );
  if (same || stem.length < LEAST_LENGTH) return same;
  return names.find((own) => isOneSlip(stem, stemOf(own)));
}

function propertiesOf(value: object): string[] {
  const names: string[] = [];
  for (let at = value; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    names.push(...Object.getOwnPropertyNames(at).filter((name) => name !== "constructor"));
  }
  return names;
}

/**
 * A prototype that inherits from `base`, and calls `onMissing` when a property is read that is not
 * there. It is the last in its chain, so reading a property that exists costs nothing.
 */
function guardOver(base: object, onMissing: (key: PropertyKey, value: object) => void): object {
  return new Proxy(Object.create(base), {
    get(rest: object, key: string | symbol, value: object): unknown {
      // Every await asks for `then`.
      if (key !== "then" && !(key in rest)) onMissing(key, value);
      return Reflect.get(rest, key, value);
    },
  });
}

/** Makes a near miss of a property an error on the objects of a class. */
export function guardSpelling({ prototype }: { prototype: object }, noun: string): void {
  const guard = guardOver(Object.getPrototypeOf(prototype), (key, value) => {
    const meant = typeof key === "string" && nearMiss(key, propertiesOf(value));
    if (!meant) return;
    const call = typeof Reflect.get(value, meant) === "function" ? "()" : "";
    throw new OddcutError(`${noun} has no ${key}. Write .${meant}${call}`);
  });
  Object.setPrototypeOf(prototype, guard);
}

/** Copies of what every await reads, which then need not pass the guard. */
const PROMISE_MEMBERS = Object.getOwnPropertyDescriptors(Promise.prototype);
const promiseGuards = new Map<string, object>();

/** The same promise. To read its result without `await` is an error. `call` names its function. */
export function awaited<T>(work: Promise<T>, call: string): Promise<T> {
  const refuse = (key: PropertyKey): void => {
    if (typeof key === "symbol" && key !== Symbol.iterator) return;
    const access = typeof key === "string" ? `.${key}` : "";
    const advice = `Write await before it: (await ${call}(...))${access}`;
    throw new OddcutError(`The result of ${call} is not there yet. ${advice}`);
  };
  const make = () => Object.create(guardOver(Promise.prototype, refuse), PROMISE_MEMBERS);
  return Object.setPrototypeOf(waitingFor(work), remembered(promiseGuards, call, make));
}

/** Makes it an error to use a method of a class as a number: `graph.maxDegree <= 3` would be false in silence. */
export function guardMethods({ prototype }: { prototype: object }): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== "function" || name === "constructor") continue;
    const valueOf = (): never => {
      throw new OddcutError(`${name} is a method, and no number. Call it: .${name}()`);
    };
    Object.defineProperty(value, "valueOf", { value: valueOf, configurable: true });
  }
}

/** The field with the verdict of each kind of answer, and another field by which that kind is known. */
const VERDICTS = [
  ["weightable", "weightable"],
  ["k", "refutation"],
  ["valid", "problems"],
  ["count", "graphs"],
  ["examples.length", "examples"],
  ["example", "tested"],
  ["rows", "tested"],
  ["obstructions", "reasons"],
];

/** The field that holds the verdict, if the fields that a value has are those of a whole answer. */
export function verdictField(has: (name: string) => boolean): string | undefined {
  return VERDICTS.find(([field, mark]) => has(field.split(".")[0]) && has(mark))?.[0];
}

/**
 * Wraps a test so that it refuses a promise, a function or a whole answer. Each counts as true, and
 * would pass every member.
 */
export function strictTest<T>(
  test: (value: T, index: number) => unknown,
  caller: string,
): typeof test {
  if (typeof test !== "function") return test;
  return (value, index) => {
    const verdict = test(value, index);
    if (typeof verdict === "function") {
      throw new OddcutError(
        `The test of ${caller} gave a function, which counts as true. Call it, as in tree.isTree().`,
      );
    }
    if (typeof verdict !== "object" || verdict === null) return verdict;
    if (verdict instanceof Promise) {
      throw new OddcutError(
        `${caller} cannot wait for an async test. Write await findAll(list, test) for all that pass it, ` +
          "or await findCounterexample(list, test) for the first that fails.",
      );
    }
    const field = verdictField((name) => name in verdict);
    if (!field) return verdict;
    throw new OddcutError(
      `The test of ${caller} gave a whole answer, and even a no counts as true. Write .${field} after it.`,
    );
  };
}
