import { checkInteger, expected, isRecord } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { listed } from "../../support/words.ts";

/** Shard `index` of `count`, numbered from 0 as in nauty. */
export interface Shard {
  /** From 0 to `count - 1`. */
  index: number;
  /** The number of shards. */
  count: number;
}

export const MAX_SHARDS = 1_000_000;

function partsOf(value: unknown): unknown {
  if (typeof value === "string") return /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number);
  return isRecord(value) ? [value.index, value.count] : value;
}

/** Reads a shard as `{ index, count }`, `[index, count]` or "index/count". */
export function readShard(value: unknown): Shard {
  const parts = partsOf(value);
  if (!Array.isArray(parts) || parts.length !== 2) {
    throw expected("The shard", 'a shard such as "3/16"', value);
  }
  const [index, count]: unknown[] = parts;
  checkInteger(count, "The number of shards", 1, MAX_SHARDS);
  checkInteger(index, "The index of the shard", 0, count - 1);
  return { index, count };
}

/** A shard as a user may give it: "3/16", `[3, 16]` or `{ index: 3, count: 16 }`, numbered from 0. */
export type ShardLike = Shard | string | readonly [index: number, count: number];

/**
 * Trees that agree in this many first levels form a chunk, and the chunks are dealt to the shards in
 * turn. It is part of the stored formats, since shards of different releases must fit together.
 */
export function chunkPrefix(order: number): number {
  return Math.ceil(3 * order / 5);
}

/** Requires each of the shards exactly once. */
export function checkAllShards(named: [name: string, shard: Shard][]): void {
  const { count } = named[0][1];
  const seen = new Map<number, string>();
  for (const [name, { index }] of named) {
    if (seen.has(index)) {
      throw new OddcutError(`Shard ${index}/${count} is repeated: ${seen.get(index)}; ${name}.`);
    }
    seen.set(index, name);
  }
  const missing = Array.from({ length: count }, (_, index) => index).filter((i) => !seen.has(i));
  if (missing.length > 0) {
    throw new OddcutError(
      `These shards are missing: ${listed(missing, (i) => `${i}/${count}`, 20)}.`,
    );
  }
}
