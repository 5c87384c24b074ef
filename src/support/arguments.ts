// The one reader of a call's arguments. JavaScript drops those past the last parameter, so a third weight
// or a misplaced option would be ignored in silence. What `map` and `forEach` add is let through.

import { isIterable, isRecord } from "./checks.ts";
import { OddcutError } from "./errors.ts";
import { counted, showValue } from "./words.ts";

export type Arguments = ArrayLike<unknown>;

/** What a function takes after its first `count` arguments. */
export type Rest = "nothing" | "options" | "options or an index";

const ADVICE = new Map([
  [
    "classify",
    "For more weights or for fixed edges, write await solve(graph, [1, 2, 3], { fixed }).",
  ],
  ["failingPairs", "It tries all weights itself. For one pair, write await solve(graph, a, b)."],
]);

/** Whether the call ends in a member, its key and its collection, as the `map` of an array passes them. */
function isFromCollection(args: Arguments, count: number): boolean {
  const at = args.length - 3;
  if (at < 0 || at >= Math.max(count, 1)) return false;
  const [member, key, collection] = [args[at], args[at + 1], args[at + 2]];
  if (collection instanceof Map || collection instanceof Set) return collection.has(key);
  return isIterable(collection) && Object.is(Reflect.get(collection, Number(key)), member);
}

/** An iterator's `map` passes only an index. After a weight or a second number, it would be one of those. */
function isFromIterator(args: Arguments, count: number): boolean {
  const [member, index] = [args[args.length - 2], args[args.length - 1]];
  if (!Number.isInteger(index) || Number(index) < 0) return false;
  if (count === 0) return args.length === 2 && typeof member !== "number";
  const isObject = isRecord(member) && !isIterable(member) && !(Symbol.toPrimitive in member);
  return args.length === count + 1 && (count === 1 || isObject);
}

/** Refuses a surplus argument. Gives what stands in the place of the options. */
export function readArguments(
  caller: string,
  args: Arguments,
  count: number,
  rest: Rest = "nothing",
): unknown {
  if (args.length <= count || isFromCollection(args, count)) return undefined;
  if (rest !== "options" && isFromIterator(args, count)) return undefined;
  const most = rest === "nothing" ? count : count + 1;
  const surplus = Array.from(args).slice(most).find((value) => value !== undefined);
  if (surplus === undefined) return args[count];
  const taken = counted(count, "argument") + (most > count ? " and an object of options" : "");
  const ignored = most > count && !isRecord(args[count]) ? args[count] ?? surplus : surplus;
  const fact = `${caller} takes ${taken}, and would ignore ${showValue(ignored)}.`;
  throw new OddcutError([fact, ADVICE.get(caller)].join(" ").trim());
}
