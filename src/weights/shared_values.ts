// The values that a rule compares are arrays under "multiset" and "colorDegree". JavaScript compares
// arrays by identity, so equal ones are one object, as equal weights are.

import { Interned } from "../support/remembered.ts";
import { Weight } from "./weight.ts";

type Value = Weight[] | number[];

const values = new Interned<Value>();

function keyOf(value: Value): string {
  return `${typeof value[0]} ${value.join()}`;
}

/** The one array with these members. One that a user has changed is replaced, and stays theirs. */
export function sharedValue(value: Value): Value {
  const key = keyOf(value);
  const known = values.get(key);
  const isIntact = known?.length === value.length && known.every((own, i) => own === value[i]);
  return isIntact ? known : values.add(key, value);
}

/** Whether `sharedValue` gave this very array. */
export function isSharedValue(array: unknown[]): boolean {
  const isFlat = array.every((member) => typeof member === "number" || member instanceof Weight);
  return isFlat && values.get(keyOf(array as Value)) === array;
}
