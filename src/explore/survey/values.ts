// The values that a survey can count, and their exact form in JSON.

import { expected, type Fields, isPlainObject, isRecord } from "../../support/checks.ts";
import { storedWeight, Weight } from "../../weights/weight.ts";

const MAX_DEPTH = 50;

/** Plain JSON where that loses nothing, and otherwise an object whose one key names the kind. */
export function encodeValue(value: unknown, depth = 0): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return isFinite(value) ? value + 0 : { number: String(value) };
  if (typeof value === "bigint") return { bigint: String(value) };
  if (value === undefined) return { undefined: true };
  if (value instanceof Weight) return { weight: String(value) };
  const encode = (item: unknown) => encodeValue(item, depth + 1);
  if (Array.isArray(value) && depth < MAX_DEPTH) return Array.from(value, encode);
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain && depth < MAX_DEPTH) {
    return { object: mapped(value, Object.keys(value).sort(), encode) };
  }
  const wanted = "a number, a string, a boolean, a weight, or an array or object of these";
  throw expected("Its value", wanted, value);
}

/** An object with these keys, and their values changed. */
function mapped(
  owner: Fields,
  keys: string[],
  change: (item: unknown) => unknown,
): object {
  return Object.fromEntries(keys.map((key) => [key, change(owner[key])]));
}

/** The same JSON, but an object has its keys in this order, and so a merged survey keeps its columns. */
export function encodeWithKeysInOrder(value: unknown, keys: readonly string[]): unknown {
  if (!isPlainObject(value)) return encodeValue(value);
  const own = keys.filter((key) => Object.hasOwn(value, key));
  return { object: mapped(value, own, encodeValue) };
}

export function decodeValue(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(decodeValue);
  if (!isRecord(json)) return json;
  if (typeof json.number === "string") return Number(json.number);
  if (typeof json.bigint === "string" && /^-?\d+$/.test(json.bigint)) return BigInt(json.bigint);
  if ("weight" in json) return storedWeight(json.weight);
  if (isRecord(json.object)) return mapped(json.object, Object.keys(json.object), decodeValue);
  if (json.undefined === true) return undefined;
  throw expected("A value", "one that a survey wrote", json);
}

/** Equal values, and no others, have the same text. */
export function textOfValue(value: unknown): string {
  return JSON.stringify(encodeValue(value));
}

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));

/** Values of different kinds stand in this order. */
function kindOf(value: unknown): number {
  if (isNumeric(value)) return 0;
  if (value instanceof Weight) return 1;
  if (Array.isArray(value)) return 2;
  return isRecord(value) ? 4 : 3;
}

/** Numbers and weights by size, arrays and objects entry by entry, and all else by its text. */
export function compareValues(x: unknown, y: unknown): number {
  if (kindOf(x) !== kindOf(y)) return kindOf(x) - kindOf(y);
  if (x instanceof Weight) return x.compare(y as Weight);
  if (isRecord(x) && isRecord(y)) return compareValues(Object.entries(x), Object.entries(y));
  if (Array.isArray(x) && Array.isArray(y)) {
    const differences = x.slice(0, y.length).map((item, i) => compareValues(item, y[i]));
    return differences.find((difference) => difference !== 0) ?? x.length - y.length;
  }
  const areNumbers = isNumeric(x) && isNumeric(y) && x != y;
  const [s, t] = areNumbers ? [x, y] : [textOfValue(x), textOfValue(y)];
  return s < t ? -1 : Number(s > t);
}
