// Reads a live or stored result into plain data, trusting none of it.

import { checkVersion, type Fields, isRecord, prefaced } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { checkStop } from "../support/stop.ts";
import { grouped, showValue } from "../support/words.ts";
import { storedWeight, type Weight } from "../weights/weight.ts";

/** A fault after which nothing further can be checked. */
export class Unsound extends OddcutError {}

/** A claim that is neither confirmed nor refuted. */
export class Unchecked extends Unsound {}

/** Ends the check with this fault, unless the condition holds. */
export function insist(holds: unknown, fault: string): asserts holds {
  if (!holds) throw new Unsound(fault);
}

/** The most vertices, and the most edges, in an answer of `solve`. More would not fit in the heap. */
const MAX_SIZE = 4_000_000;

export function refuseLarge(order: number, size: number): void {
  if (Math.max(order, size) <= MAX_SIZE) return;
  const most = grouped(MAX_SIZE);
  throw new Unchecked(
    `The claim is unchecked: verify takes an answer of solve with at most ${most} vertices, and as many edges.`,
  );
}

/** The fields of a result, with the parts that have a JSON form in that form. */
export function readClaim(result: Fields): Fields {
  const plain = (value: unknown): unknown =>
    isRecord(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
  const tree = plain(result.tree);
  const isStored = tree === result.tree;
  const fault = `The format is ${showValue(result.format)}, not "oddcut-result".`;
  insist(!isStored || result.format === "oddcut-result", fault);
  if (isStored) readVersion(result);
  return { ...result, tree, weighting: plain(result.weighting) };
}

export function readVersion(claim: Fields, latest = 1): void {
  prefaced("", () => checkVersion(claim, latest), Unsound);
}

/** The JSON of a live answer of `solve`, `leastK` or `findExceptions`. Anything else stays as it is. */
export function asStored(result: Fields): Fields {
  const isLive = "core" in result || "refutation" in result || "graphs" in result;
  if (!isLive || typeof result.toJSON !== "function") return result;
  const graph = "graph" in result && result.graph;
  if (isRecord(graph)) refuseLarge(Number(graph.order), Number(graph.size));
  return result.toJSON();
}

export function readArray(value: unknown, name: string): unknown[] {
  checkStop();
  if (!Array.isArray(value)) throw new Unsound(`${name} is ${showValue(value)}, not an array.`);
  return value;
}

export function readRecord(value: unknown, name: string): Fields {
  if (!isRecord(value)) throw new Unsound(`${name} is ${showValue(value)}, not an object.`);
  return value;
}

export function readBoolean(value: unknown, name: string): boolean {
  insist(typeof value === "boolean", `${name} is ${showValue(value)}, not true or false.`);
  return value;
}

export function readWeight(value: unknown, name: string): Weight {
  return prefaced(`${name} is unreadable. `, () => storedWeight(value), Unsound);
}
