import { checkList } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { withLook } from "../../support/looks.ts";
import { grouped } from "../../support/words.ts";
import { storedPair } from "../../weights/pair.ts";
import { countTrees } from "../all_trees.ts";
import { checkAllShards, MAX_SHARES, type Shard } from "../shard.ts";
import type { Tally } from "./kernel.ts";
import {
  addTally,
  type Census,
  describeCensus,
  emptyCensus,
  isSameQuestion,
  readCensus,
} from "./record.ts";

/**
 * Adds up the shares of one census. Shares that are missing, repeated, unfinished or of other
 * parameters are an error, and so is a total other than the known number of trees.
 *
 * @example
 * ```ts
 * import { census, mergeCensuses } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const shares = [await census(14, 0, 1, { shard: "0/2" }), await census(14, 0, 1, { shard: "1/2" })];
 * assertEquals(mergeCensuses(shares).obstructions, 22);
 * ```
 */
export function mergeCensuses(shares: Iterable<Census>): Census {
  const list = checkList(shares, "The list of shares", MAX_SHARES);
  return mergeNamed(Array.from(list, (share, i) => [`The item at index ${i}`, share]));
}

/** The same, with a name for each share in the errors. */
export function mergeNamed(named: [name: string, share: unknown][]): Census {
  if (named.length === 0) throw new OddcutError("There are no shares to merge.");
  const first = readCensus(named[0][1], named[0][0]), { order, shard: { count } } = first;
  const whole = emptyCensus(order, storedPair(first.a, first.b), { index: 0, count: 1 });
  const seen: [string, Shard][] = [];
  for (const [name, value] of named) {
    const share = readCensus(value, name);
    if (!isSameQuestion(share, first) || share.shard.count !== count) {
      throw new OddcutError(
        `The shares do not match. ${named[0][0]} is of ${describeCensus(first)}. ` +
          `${name} is of ${describeCensus(share)}.`,
      );
    }
    if (!share.complete) throw new OddcutError(`${name} is incomplete. Run its share to the end.`);
    seen.push([name, share.shard]);
    addTally(whole, share as Tally);
  }
  checkAllShards(seen);
  if (BigInt(whole.trees) !== countTrees(order)) {
    throw new OddcutError(
      `The shares hold ${grouped(whole.trees)} trees, but there are ${grouped(countTrees(order))}.`,
    );
  }
  return withLook("census", { ...whole, complete: true });
}
