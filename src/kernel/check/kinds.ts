// Types, reduced to the few kinds of value that the rules speak of.

import { verdictField } from "../../support/guards.ts";
import { isOurs } from "./program.ts";
import ts from "./typescript.js";

/** Each kind in a user's words. */
export const KINDS = {
  unknown: "a value",
  nothing: "nothing",
  boolean: "true or false",
  number: "an ordinary number",
  bigint: "a count (a bigint)",
  text: "a text",
  array: "an array",
  set: "a set",
  map: "a Map",
  function: "a function",
  promise: "a promise of a later answer",
  weight: "an exact weight",
  graph: "a graph",
  list: "a lazy list",
  answer: "a whole answer",
  /** Any other of oddcut's types. */
  object: "an object",
} as const;

export type ValueKind = keyof typeof KINDS;

export const NUMBERS: ValueKind[] = ["number", "bigint", "weight"];

const byName = (kinds: Record<string, ValueKind>) => new Map(Object.entries(kinds));
const OUR_KINDS = byName({ Weight: "weight", Graph: "graph", Tree: "graph", LazyList: "list" });
const STANDARD_KINDS = byName({ Promise: "promise", Set: "set", Map: "map" });

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isOurType({ symbol, aliasSymbol }: ts.Type): boolean {
  return isOurs(symbol?.declarations?.[0]) || isOurs(aliasSymbol?.declarations?.[0]);
}

/** The field that holds the verdict, if the type is that of a whole answer. */
export function verdictOf(type: ts.Type): string | undefined {
  const [first] = partsOf(type.getNonNullableType());
  return verdictField((name) => first.getProperty(name) !== undefined);
}

export function kindOf(type: ts.Type, checker: ts.TypeChecker): ValueKind {
  const { flags, symbol } = type;
  if (flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Null)) return "nothing";
  if (flags & ts.TypeFlags.BooleanLike) return "boolean";
  if (flags & ts.TypeFlags.NumberLike) return "number";
  if (flags & ts.TypeFlags.BigIntLike) return "bigint";
  if (flags & ts.TypeFlags.StringLike) return "text";
  if (!(flags & ts.TypeFlags.Object)) return "unknown";
  if (checker.isArrayType(type) || checker.isTupleType(type)) return "array";
  if (type.getCallSignatures().length > 0) return "function";
  if (!isOurType(type)) return STANDARD_KINDS.get(symbol?.name) ?? "unknown";
  // A class has the name of its objects.
  if (type.getConstructSignatures().length > 0) return "object";
  return verdictOf(type) ? "answer" : OUR_KINDS.get(symbol?.name) ?? "object";
}
