// The one reader of options. Each function has a table of those that it takes, so a typo is not ignored.

import { type Arguments, readArguments, type Rest } from "./arguments.ts";
import { checkChoice, checkInteger, expected, isIterable, isRecord } from "./checks.ts";
import { OddcutError } from "./errors.ts";
import { checkStop } from "./stop.ts";
import { showValue } from "./words.ts";

/**
 * What an option must be if it is given: of a type, one of some strings, or passed by a function.
 * A "free" option is checked where it is used. So is a "hidden" one, which no error offers.
 */
type Check = "boolean" | "string" | "function" | "free" | "hidden" | readonly string[] | Checker;
type Checker = (value: unknown, name: string) => void;

export type OptionTable = Readonly<Record<string, Check>>;

export function integer(least: number, most?: number): Checker {
  return (value, name) => checkInteger(value, name, least, most);
}

/** `wanted` says in words what passes the test. */
export function passing(test: (value: unknown) => boolean, wanted: string): Checker {
  return (value, name) => {
    if (!test(value)) throw expected(name, wanted, value);
  };
}

function checkOption(value: unknown, name: string, check: Check): void {
  if (typeof check === "function") return check(value, name);
  if (typeof check === "object") return checkChoice(value, name, check);
  const type: string = typeof value;
  if (type !== check) throw expected(name, `a ${check}`, value);
}

export function checkOptions(options: unknown, caller: string, table: OptionTable): void {
  checkStop();
  const offered = () => Object.keys(table).filter((key) => table[key] !== "hidden");
  if (!isRecord(options) || isIterable(options)) {
    const [first] = offered();
    const name = `The last argument of ${caller}`;
    const error = expected(name, `an object like { ${first} }`, options);
    const mayBeWeight = first === "fixed" && !isIterable(options);
    if (mayBeWeight) error.message += " More than two weights go in a list, as in [1, 2, 3].";
    throw error;
  }
  for (const key of Object.keys(options)) {
    if (Object.hasOwn(table, key)) continue;
    const takes = offered().join(", ");
    throw new OddcutError(`${caller} has no option ${showValue(key)}. It takes ${takes}.`);
  }
  for (const key in table) {
    const check = table[key];
    if (check === "free" || check === "hidden" || options[key] === undefined) continue;
    checkOption(options[key], `The option ${key}`, check);
  }
}

/** The options that follow the first `count` arguments of a call, checked. */
export function readOptions<Options>(
  caller: string,
  args: Arguments,
  count: number,
  table: OptionTable,
  rest: Rest = "options",
): Options {
  const options = readArguments(caller, args, count, rest);
  if (options !== undefined) checkOptions(options, caller, table);
  return (options ?? {}) as Options;
}
