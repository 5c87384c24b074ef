import { checkInteger, checkList, expected, isRecord } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { range } from "../../support/range.ts";
import { listed } from "../../support/words.ts";

/** Shard `index` of `count`, numbered from 0 as in nauty. */
export interface Shard {
  /** From 0 to `count - 1`. */
  index: number;
  /** The number of shards. */
  count: number;
}

const MAX_SHARDS = 1_000_000;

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

/** A saved census or survey, with its name for errors. */
export type NamedShard = [name: string, value: unknown];

export function numberedShards(shards: unknown): NamedShard[] {
  const list = checkList(shards, "The list to merge", MAX_SHARDS);
  return Array.from(list, (value, i) => [`The item at index ${i}`, value]);
}

/** Requires finished runs, and each shard of a list exactly once. A run with no `list` stands alone. */
export function checkShards(
  runs: { name: string; complete: boolean; list?: string; shard?: Shard }[],
): void {
  if (runs.length === 0) throw new OddcutError("There are no shards to merge.");
  const unfinished = runs.find(({ complete }) => !complete);
  if (unfinished) {
    throw new OddcutError(
      `${unfinished.name} is incomplete: its run is unfinished. Run it again, to the end.`,
    );
  }
  const shards = runs.filter(({ shard }) => shard);
  for (const own of Map.groupBy(shards, ({ list, shard }) => `${list} ${shard!.count}`).values()) {
    const { count } = own[0].shard!;
    const preface = own[0].list ? `Of ${own[0].list}: ` : "";
    const byIndex = Map.groupBy(own, ({ shard }) => shard!.index);
    const [first, second] = byIndex.values().find(({ length }) => length > 1) ?? [];
    if (second) {
      const fact = `Shard ${first.shard!.index}/${count} is repeated`;
      throw new OddcutError(`${preface}${fact}: ${first.name}; ${second.name}.`);
    }
    const missing = range(count).filter((i) => !byIndex.has(i));
    const names = listed(missing, (i) => `${i}/${count}`, 20);
    if (missing.length > 0) throw new OddcutError(`${preface}These shards are missing: ${names}.`);
  }
}
