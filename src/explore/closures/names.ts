// The names in a function's source, and those that mean the same in a worker as in the caller.

import { remembered } from "../../support/remembered.ts";
import { wordsIn } from "../../support/words.ts";

/** The exports of oddcut. */
export type Library = Record<string, unknown>;

/** The language's globals, and those of the platform that nobody would give to a variable. */
export const GLOBALS: readonly string[] = `
  Infinity NaN isFinite isNaN parseFloat parseInt
  decodeURI decodeURIComponent encodeURI encodeURIComponent
  Array ArrayBuffer Atomics BigInt Boolean DataView Date FinalizationRegistry Function Intl Iterator
  JSON Map Math Number Object Promise Proxy Reflect RegExp Set SharedArrayBuffer String Symbol
  WeakMap WeakRef WeakSet
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array
  Float16Array Float32Array Float64Array BigInt64Array BigUint64Array
  AbortController AbortSignal Deno TextDecoder TextEncoder URL WebAssembly
  atob btoa console crypto fetch performance structuredClone
  queueMicrotask setTimeout clearTimeout setInterval clearInterval
`.trim().split(/\s+/);

/** These cannot be declared, and so are left to the worker's own scope. */
export const UNDECLARABLE: readonly string[] = ["undefined", "eval"];

/** Whether a global is the platform's. A notebook's variables are globals too, and may hide one. */
export function isPlatformGlobal(name: string): boolean {
  if (name === "globalThis" || UNDECLARABLE.includes(name)) return true;
  if (!GLOBALS.includes(name)) return false;
  const value = Reflect.get(globalThis, name);
  return Object(value) === value && !Array.isArray(value);
}

export function compiles(expression: string): boolean {
  try {
    new Function(`"use strict"; return ${expression}`);
    return true;
  } catch {
    return false;
  }
}

export function isVariableName(name: string): boolean {
  return wordsIn(name).has(name) && compiles(`(${name}) => 0`);
}

export function isClassText(text: string): boolean {
  return /^\(?class\b/.test(text);
}

/** The functions that a worker has too: ours, JavaScript's own, and their static methods. */
export class KnownFunctions {
  static #byLibrary = new WeakMap<Library, KnownFunctions>();
  readonly byName = new Map<string, unknown>();
  /** A function with two names has the first. */
  readonly nameOf = new Map<unknown, string>();

  static of(library: Library): KnownFunctions {
    return remembered(this.#byLibrary, library, () => new KnownFunctions(library));
  }

  private constructor(library: Library) {
    const standard = { Math, JSON, Number, String, Boolean, BigInt, Array, Object };
    const owners = Object.entries({ ...library, ...standard });
    for (const [name, owner] of owners) this.#add(name, owner);
    for (const [name, owner] of owners) {
      const members = Object.entries(Object.getOwnPropertyDescriptors(Object(owner)));
      for (const [key, { value }] of members) this.#add(`${name}.${key}`, value);
    }
  }

  #add(name: string, value: unknown): void {
    if (typeof value !== "function") return;
    this.byName.set(name, value);
    if (!this.nameOf.has(value)) this.nameOf.set(value, name);
  }
}
