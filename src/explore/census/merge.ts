import { readArguments } from "../../support/arguments.ts";
import { checkList } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { withLook } from "../../support/presenter.ts";
import { grouped } from "../../support/words.ts";
import { storedPair } from "../../weights/pair.ts";
import { countTrees } from "../lists/all_trees.ts";
import { checkAllShards, MAX_SHARDS, type Shard } from "../lists/shard.ts";
import type { Tally } from "./tally.ts";
import {
  addTally,
  type Census,
  describeCensus,
  emptyCensus,
  isSameQuestion,
  readCensus,
} from "./record.ts";

/**
 * Adds up the shards of one census. Shards that are missing, repeated, unfinished or of other
 * parameters are an error, and so is a total other than the known number of trees.
 *
 * @example
 * ```ts
 * import { census, mergeCensuses } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const shards = [await census(14, 0, 1, { shard: "0/2" }), await census(14, 0, 1, { shard: "1/2" })];
 * assertEquals(mergeCensuses(shards).obstructions, 22);
 * ```
 */
export function mergeCensuses(shards: Iterable<Census>): Census {
  readArguments("mergeCensuses", arguments, 1);
  const list = checkList(shards, "The list of shards", MAX_SHARDS);
  return mergeNamed(Array.from(list, (shard, i) => [`The item at index ${i}`, shard]));
}

/** The same, with a name for each shard in the errors. */
export function mergeNamed(named: [name: string, shard: unknown][]): Census {
  if (named.length === 0) throw new OddcutError("There are no shards to merge.");
  const first = readCensus(named[0][1], named[0][0]);
  const { order, shard: { count } } = first;
  const whole = emptyCensus(order, storedPair(first.a, first.b), { index: 0, count: 1 });
  const seen: [string, Shard][] = [];
  for (const [name, value] of named) {
    const tally = readCensus(value, name);
    if (!isSameQuestion(tally, first) || tally.shard.count !== count) {
      throw new OddcutError(
        `The shards do not match. ${named[0][0]} is of ${describeCensus(first)}. ` +
          `${name} is of ${describeCensus(tally)}.`,
      );
    }
    if (!tally.complete) throw new OddcutError(`${name} is incomplete. Run its shard to the end.`);
    seen.push([name, tally.shard]);
    addTally(whole, tally as Tally);
  }
  checkAllShards(seen);
  if (BigInt(whole.trees) !== countTrees(order)) {
    throw new OddcutError(
      `The shards hold ${grouped(whole.trees)} trees, but there are ${grouped(countTrees(order))}.`,
    );
  }
  return withLook("census", { ...whole, complete: true });
}
