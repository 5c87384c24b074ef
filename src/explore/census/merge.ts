import { readArguments } from "../../support/arguments.ts";
import { OddcutError } from "../../support/errors.ts";
import { grouped } from "../../support/words.ts";
import { storedPair } from "../../weights/pair.ts";
import { countTrees } from "../lists/all_trees.ts";
import { checkShards, type NamedShard, numberedShards } from "../lists/shard.ts";
import {
  addTally,
  asCensus,
  type Census,
  type CensusData,
  describeCensus,
  emptyCensus,
  isSameQuestion,
  readCensus,
} from "./record.ts";
import type { Tally } from "./tally.ts";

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
export function mergeCensuses(shards: Iterable<CensusData>): Census {
  readArguments("mergeCensuses", arguments, 1);
  return mergeNamedCensuses(numberedShards(shards));
}

export function mergeNamedCensuses(named: NamedShard[]): Census {
  const shards = named.map(([name, value]) => ({ ...readCensus(value, name), name, list: "" }));
  const [first] = shards;
  const other = shards.find((own) =>
    !isSameQuestion(own, first) || own.shard.count !== first.shard.count
  );
  if (other) {
    const facts = [first, other].map((own) => `${own.name} is of ${describeCensus(own)}.`);
    throw new OddcutError(`The shards do not match. ${facts.join(" ")}`);
  }
  checkShards(shards);
  const whole = emptyCensus(first.order, storedPair(first.a, first.b), { index: 0, count: 1 });
  for (const shard of shards) addTally(whole, shard as Tally);
  const known = countTrees(first.order);
  if (BigInt(whole.trees) === known) return asCensus({ ...whole, complete: true });
  throw new OddcutError(
    `The shards hold ${grouped(whole.trees)} trees, but there are ${grouped(known)}.`,
  );
}
