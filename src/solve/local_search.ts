// Min-conflicts search with edge penalties. It finds most weightings at once, and never proves that
// there is none.

import { newBytes, newInts } from "../graph/arrays.ts";
import type { Groups } from "../graph/groups.ts";
import { remembered } from "../support/remembered.ts";
import type { Problem } from "../weights/problem.ts";

/** A step compares the changes of at most this many edges at each end of an improper edge. */
const SAMPLED = 6;

export class LocalSearch {
  /** The present weight of each edge. */
  readonly choice: Uint8Array;
  #ends: Int32Array;
  #incidence: Groups;
  #fixed: Int8Array | undefined;
  /** Weights and sums mod 2^32. Sums that differ so do differ, so a weighting found is proper. */
  #values: Int32Array;
  #sum: Int32Array;
  /** How often each edge has been improper at a local minimum, less one. */
  #penalty: Int32Array;
  /** The improper edges, and for each edge its place among them plus 1. */
  #improper: Int32Array;
  #place: Int32Array;
  #count = 0;
  #state: number;
  #work = 0;

  constructor({ graph, values, fixed }: Problem, seed: number) {
    const { ends, order, size } = graph;
    this.#ends = ends;
    this.#incidence = graph.incidence;
    this.#fixed = fixed;
    this.#state = Math.imul(seed, 0x9e3779b1) | 1;
    this.#values = truncated(values);
    this.choice = newBytes(size);
    this.#sum = newInts(order);
    this.#penalty = newInts(size);
    this.#improper = newInts(size);
    this.#place = newInts(size);
    for (let e = 0; e < size; e++) {
      const index = fixed && fixed[e] >= 0 ? fixed[e] : this.#below(values.length);
      this.choice[e] = index;
      this.#sum[ends[2 * e]] += this.#values[index];
      this.#sum[ends[2 * e + 1]] += this.#values[index];
    }
    for (let e = 0; e < size; e++) this.#review(e);
  }

  /** Goes on for about this many looks at an edge. True once the weighting is proper. */
  run(work: number): boolean {
    for (this.#work = work; this.#count > 0 && this.#work > 0; this.#work -= 4) this.#step();
    return this.#count === 0;
  }

  /** Makes the best change beside a random improper edge. If none helps, that edge costs more. */
  #step(): void {
    const ends = this.#ends;
    const { start, members } = this.#incidence;
    const values = this.#values;
    const edge = this.#improper[this.#below(this.#count)];
    let best = -1;
    let bestIndex = 0;
    let least = Infinity;
    for (let side = 0; side < 2; side++) {
      const v = ends[2 * edge + side];
      const degree = start[v + 1] - start[v];
      const offset = this.#below(degree);
      for (let i = 0; i < Math.min(degree, SAMPLED) && least >= 0; i++) {
        const end = members[start[v] + (offset + i) % degree];
        const e = end >> 1;
        if (e === edge || (this.#fixed && this.#fixed[e] >= 0)) continue;
        for (let index = 0; index < values.length; index++) {
          if (index === this.choice[e]) continue;
          const shift = values[index] - values[this.choice[e]];
          const cost = this.#costAt(v, e, shift) + this.#costAt(ends[end ^ 1], e, shift);
          if (cost >= least) continue;
          best = e;
          bestIndex = index;
          least = cost;
        }
      }
    }
    if (least >= 0) this.#penalty[edge]++;
    if (least <= 0) this.#change(best, bestIndex);
  }

  /** The change in penalties at v if its sum moves. The changed edge moves both its ends alike. */
  #costAt(v: number, changed: number, shift: number): number {
    const ends = this.#ends;
    const { start, members } = this.#incidence;
    const sum = this.#sum;
    const before = sum[v];
    const after = (before + shift) | 0;
    let cost = 0;
    for (let at = start[v]; at < start[v + 1]; at++) {
      const end = members[at];
      const other = sum[ends[end ^ 1]];
      if (end >> 1 === changed) continue;
      if (other === after) cost += this.#penalty[end >> 1] + 1;
      if (other === before) cost -= this.#penalty[end >> 1] + 1;
    }
    this.#work -= start[v + 1] - start[v];
    return cost;
  }

  #change(e: number, index: number): void {
    const { start, members } = this.#incidence;
    const shift = this.#values[index] - this.#values[this.choice[e]];
    this.choice[e] = index;
    for (let end = 2 * e; end < 2 * e + 2; end++) this.#sum[this.#ends[end]] += shift;
    for (let end = 2 * e; end < 2 * e + 2; end++) {
      const v = this.#ends[end];
      for (let at = start[v]; at < start[v + 1]; at++) {
        this.#review(members[at] >> 1);
      }
    }
  }

  /** Keeps the list of improper edges right about this one. */
  #review(e: number): void {
    const isImproper = this.#sum[this.#ends[2 * e]] === this.#sum[this.#ends[2 * e + 1]];
    const place = this.#place[e];
    if (isImproper === place > 0) return;
    if (isImproper) {
      this.#improper[this.#count] = e;
      this.#count++;
      this.#place[e] = this.#count;
      return;
    }
    this.#count--;
    const last = this.#improper[this.#count];
    this.#improper[place - 1] = last;
    this.#place[last] = place;
    this.#place[e] = 0;
  }

  /** Xorshift. It need not be uniform, and `Random` takes longer to seed than a small graph to solve. */
  #below(bound: number): number {
    let x = this.#state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.#state = x;
    return (x >>> 2) % bound;
  }
}

const truncations = new WeakMap<readonly bigint[], Int32Array>();

function truncated(values: readonly bigint[]): Int32Array {
  return remembered(
    truncations,
    values,
    () => Int32Array.from(values, (value) => Number(BigInt.asIntN(32, value))),
  );
}
