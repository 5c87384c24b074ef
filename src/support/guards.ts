// A misspelt property is undefined in silence, and `!result.weightible` then proves any conjecture.

import { OddcutError } from "./errors.ts";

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
 * Makes a near miss of a property an error on the objects of a class. The guard is a Proxy at the
 * end of their prototype chain, so reading a property that exists never reaches it.
 */
export function guardSpelling({ prototype }: { prototype: object }, noun: string): void {
  const guard = new Proxy(Object.create(Object.getPrototypeOf(prototype)), {
    get(rest: object, key: string | symbol, value: object): unknown {
      // Every await asks for `then`.
      if (typeof key === "symbol" || key === "then" || key in rest) {
        return Reflect.get(rest, key, value);
      }
      const meant = nearMiss(key, propertiesOf(value));
      if (!meant) return undefined;
      const call = typeof Reflect.get(value, meant) === "function" ? "()" : "";
      throw new OddcutError(`${noun} has no ${key}. Write .${meant}${call}`);
    },
  });
  Object.setPrototypeOf(prototype, guard);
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
