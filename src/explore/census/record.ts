// A census as users and files hold it.

import type { Reason } from "../../classify/result.ts";
import {
  checkInteger,
  checkVersion,
  expected,
  type Fields,
  isRecord,
  prefaced,
} from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { presented } from "../../support/presenter.ts";
import { type Pair, type Regime, storedPair } from "../../weights/pair.ts";
import { readShard, type Shard } from "../lists/shard.ts";
import type { Tally } from "./tally.ts";

/** The tally of a census. It is plain data, so its JSON is the census file. */
export interface Census<Count = number> {
  /** Names the kind of file. */
  format: "oddcut-census";
  /** The version of that format, which also fixes how trees are dealt to shards. */
  version: 1;
  /** The order of the trees. */
  order: number;
  /** The first weight, exactly. */
  a: string;
  /** The second weight, exactly. */
  b: string;
  /** The case of Theorem 1. */
  regime: Regime;
  /** The shard that was counted; 0 of 1 for the whole. */
  shard: Shard;
  /** False if the run was stopped before the end of its shard. */
  complete: boolean;
  /** The number of trees tested. */
  trees: Count;
  /** How many of them have no proper weighting. */
  obstructions: Count;
  /** The number of trees with each reason that occurs. */
  reasons: Partial<Record<Reason, Count>>;
  /** The number of vertices of each load, over the trees whose classes are both odd. */
  loads: Record<number, Count>;
  /** The number of other trees. */
  treesWithoutLoads: Count;
  /** Writes it as `.json`, its table as `.csv` or `.tex`, or its chart as `.svg`, `.pdf` or `.png`. */
  save(path: string | URL): Promise<void>;
}

/** A census as a file holds it. */
export type CensusData = Omit<Census, "save">;

export function asCensus(data: CensusData): Census {
  return presented("census", data) as Census;
}

/** Up to here every count is an exact double. */
export const MAX_CENSUS_ORDER = 40;

const REASONS: Reason[] = [
  ...["not-k2", "wrong-degree", "no-matching"] as const,
  ...["even-class", "profile-mismatch", "high-degree", "obstruction"] as const,
];

export function emptyCensus(order: number, { a, b, regime }: Pair, shard: Shard): CensusData {
  const what = { order, a: String(a), b: String(b), regime, shard, complete: false };
  const counts = { trees: 0, obstructions: 0, reasons: {}, loads: {}, treesWithoutLoads: 0 };
  return { format: "oddcut-census", version: 1, ...what, ...counts };
}

export function addTally(census: CensusData, tally: Tally): void {
  census.trees += tally.trees;
  census.treesWithoutLoads += tally.treesWithoutLoads;
  // The keys keep one order, whichever worker reports first.
  const sumOf = (name: Reason) => (census.reasons[name] ?? 0) + (tally.reasons[name] ?? 0);
  const counts = REASONS.map((name) => [name, sumOf(name)]);
  census.reasons = Object.fromEntries(counts.filter(([, count]) => count));
  census.obstructions = census.reasons.obstruction ?? 0;
  for (const [load, count] of Object.entries(tally.loads)) {
    census.loads[Number(load)] = (census.loads[Number(load)] ?? 0) + count;
  }
}

/** Whether two censuses are of one order and one pair of weights, in either order. */
export function isSameQuestion(x: CensusData, y: CensusData): boolean {
  return x.order === y.order && String([x.a, x.b].sort()) === String([y.a, y.b].sort());
}

export function describeCensus(
  { order, a, b, shard: { index, count } }: Pick<CensusData, "order" | "a" | "b" | "shard">,
): string {
  const part = count > 1 ? `, shard ${index}/${count}` : "";
  return `order ${order} with weights ${storedPair(a, b)}${part}`;
}

export function isCensus(value: unknown): value is Fields {
  return isRecord(value) && value.format === "oddcut-census";
}

/** Requires a census whose counts agree with each other. Errors begin with `name`. */
export function readCensus(value: unknown, name: string): CensusData {
  if (!isCensus(value)) throw new OddcutError(`${name} is not a census of oddcut.`);
  return prefaced(`${name} cannot be used. `, () => {
    checkVersion(value);
    checkInteger(value.order, "The order", 1, MAX_CENSUS_ORDER);
    const pair = storedPair(value.a, value.b);
    const census = emptyCensus(value.order, pair, readShard(value.shard));
    const total = (counts: unknown, field: string): number => {
      if (!isRecord(counts)) throw expected(field, "an object", counts);
      return Object.values(counts).reduce<number>((sum, count) => {
        checkInteger(count, `A count of ${field}`, 0);
        return sum + count;
      }, 0);
    };
    checkInteger(value.treesWithoutLoads, "treesWithoutLoads", 0);
    const trees = total(value.reasons, "reasons");
    const vertices = total(value.loads, "loads");
    addTally(census, value as unknown as Tally);
    const treesAgree = value.trees === trees && trees === total(census.reasons, "reasons");
    const verdictsAgree = value.obstructions === census.obstructions &&
      value.regime === census.regime;
    const loadsAgree = vertices === census.order * (trees - census.treesWithoutLoads);
    if (!treesAgree || !verdictsAgree || !loadsAgree) {
      throw new OddcutError("Its counts do not agree with each other.");
    }
    return { ...census, complete: value.complete === true };
  });
}
