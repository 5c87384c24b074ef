// Run-time checks of arguments. Notebook cells are not type-checked.

import { OddcutError } from "./errors.ts";
import { Stopped } from "./stop.ts";
import { grouped, showValue } from "./words.ts";

/** The error for a value that is not what `name` must be. */
export function expected(name: string, wanted: string, found: unknown): OddcutError {
  return new OddcutError(`${name} must be ${wanted}, but is ${showValue(found)}.`);
}

/** Runs an action, and puts a preface before the message of whatever it refuses. */
export function prefaced<T>(preface: string, action: () => T, Kind = OddcutError): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof OddcutError) || error instanceof Stopped) throw error;
    throw new Kind(preface + error.message);
  }
}

export function isWithin(value: unknown, least: number, most: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
}

/** Requires a whole number in `least..most`. */
export function checkInteger(
  value: unknown,
  name: string,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): asserts value is number {
  if (isWithin(value, least, most)) return;
  const range = most === Number.MAX_SAFE_INTEGER
    ? `of at least ${grouped(least)}`
    : `from ${grouped(least)} to ${grouped(most)}`;
  throw expected(name, `a whole number ${range}`, value);
}

/** Whether `for...of` can walk the value. A string does not count. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** An object as JSON or a user gives it, whose fields are not checked yet. */
export type Fields = Record<string, unknown>;

/** Whether the value is an object with named fields, and no array. */
export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether the value was written as `{ ... }`, and belongs to no class. */
export function isPlainObject(value: unknown): value is Fields {
  return isRecord(value) && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** Requires an iterable of at most `most` items, and returns them without copying an array. */
export function checkList(value: unknown, name: string, most: number): ArrayLike<unknown> {
  if (!isIterable(value)) throw expected(name, "an array or another iterable", value);
  const tooLong = () => new OddcutError(`${name} has more than ${grouped(most)} items, the limit.`);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value as unknown as ArrayLike<unknown>;
    if (list.length > most) throw tooLong();
    return list;
  }
  const items: unknown[] = [];
  for (const item of value) if (items.push(item) > most) throw tooLong();
  return items;
}

/** Requires one of the given strings. */
export function checkChoice<T extends string>(
  value: unknown,
  name: string,
  choices: readonly T[],
): asserts value is T {
  if (!choices.includes(value as T)) {
    throw expected(name, `one of ${choices.map(showValue).join(", ")}`, value);
  }
}

/** Requires a stored file to have a format version from 1 to `latest`. */
export function checkVersion({ version }: { version?: unknown }, latest = 1, preface = ""): void {
  if (isWithin(version, 1, latest)) return;
  const known = latest === 1 ? "1" : `1 to ${latest}`;
  const fault = `Its format version is ${showValue(version)}; this release reads ${known}.`;
  throw new OddcutError(preface + fault);
}
