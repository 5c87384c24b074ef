// What the items outside a node can still add to a sum. Lists are ignored, which can only keep more rows.

import { remembered } from "../../support/remembered.ts";
import { ascending } from "../../weights/coding.ts";
import type { Problem } from "../../weights/problem.ts";
import { PER_EDGE } from "./decomposition.ts";

/** The sums are listed for at most so many edges, and while they are at most so many. */
const LISTED_EDGES = 8;
const LISTED_SUMS = 500;

export interface Range {
  least: bigint;
  most: bigint;
}

export interface Reach extends Range {
  sums?: Set<bigint>;
}

/** False only if the sum is out of reach. */
export function mayReach({ least, most, sums }: Reach, sum: bigint): boolean {
  return sums ? sums.has(sum) : least <= sum && sum <= most;
}

export class Reaches {
  #edgeValues: bigint[];
  #ownValues: bigint[];
  #known = new Map<number, Reach>();

  constructor({ values, weights }: Problem) {
    this.#edgeValues = values.slice(0, weights.weights.length).sort(ascending);
    this.#ownValues = values.slice(weights.weights.length).sort(ascending);
  }

  /** The reach of some items at one vertex, counted as a decomposition counts them. */
  of(items: number): Reach {
    return remembered(this.#known, items, () => {
      const edges = Math.floor(items / PER_EDGE);
      const own = items % PER_EDGE ? this.#ownValues : [0n];
      const most = BigInt(edges) * this.#edgeValues.at(-1)! + own.at(-1)!;
      const sums = edges === 0 ? new Set(own) : this.#withOneMore(items - PER_EDGE);
      return { least: BigInt(edges) * this.#edgeValues[0] + own[0], most, sums };
    });
  }

  #withOneMore(items: number): Set<bigint> | undefined {
    const fewer = items < LISTED_EDGES * PER_EDGE ? this.of(items).sums : undefined;
    if (!fewer || fewer.size > LISTED_SUMS) return undefined;
    return new Set([...fewer].flatMap((sum) => this.#edgeValues.map((value) => sum + value)));
  }
}
