// A notebook's variables. Each is a property of globalThis, so that any keyword may declare it again.
// These functions give such a property the behaviour of `let` and `const`.

import type { Fields } from "../../support/checks.ts";
import { wordsIn } from "../../support/words.ts";
import type { Declared } from "./protocol.ts";

/** False for a name that a function has had: that stays a plain variable. */
function define(name: string, descriptor: PropertyDescriptor): boolean {
  return Reflect.defineProperty(globalThis, name, { ...descriptor, configurable: true });
}

export class Variables {
  /** Counts the cells that have begun. */
  #cell = 0;

  /** `ready` holds oddcut's names. */
  constructor(readonly ready: Fields) {}

  /** Runs before the cell, whose `var` would make a new property one that cannot be changed. */
  reserve(names: string[]): void {
    this.#cell++;
    const fresh = names.filter((name) => !Object.hasOwn(globalThis, name));
    for (const name of fresh) define(name, { value: undefined, writable: true });
  }

  /** Runs as the cell's first statement, and so not at all after a syntax error. */
  declare(declared: Declared): object {
    for (const name of declared.var) {
      const { value } = Object.getOwnPropertyDescriptor(globalThis, name) ?? {};
      define(name, { value, writable: true });
    }
    for (const name of declared.let) this.#unset(name, true);
    for (const name of declared.const) this.#unset(name, false);
    return {};
  }

  /** The old value must not outlive a declaration that failed. But `const path = path(5)` works. */
  #unset(name: string, writable: boolean): void {
    const cell = this.#cell;
    const get = (): unknown => {
      if (this.#cell === cell && Object.hasOwn(this.ready, name)) return this.ready[name];
      throw new ReferenceError(`${name} has no value, since its declaration has not run.`);
    };
    const set = (value: unknown) => define(name, { value, writable });
    if (!define(name, { get, set })) Reflect.set(globalThis, name, undefined);
  }
}

/** The value at a path such as ["tree", "order"], or undefined. */
export function valueAt(path: string[]): unknown {
  try {
    return path.reduce((owner: unknown, name) => Object(owner)[name], globalThis);
  } catch {
    return undefined;
  }
}

/** What may follow a dot after the value at this path. With no path, the variables. */
export function membersAt(path: string[]): string[] {
  const value = valueAt(path);
  const isIndexed = Array.isArray(value) || ArrayBuffer.isView(value) || typeof value === "string";
  const names = isIndexed ? ["length"] : [];
  let owner = isIndexed ? Object.getPrototypeOf(value) : Object(value);
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) names.push(name);
  }
  return names.filter((name) => wordsIn(name).has(name) && name !== "constructor");
}
