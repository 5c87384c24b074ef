// The inner loop of the census. Workers get this code as text, so each export refers only to the
// others and to LevelWalk. That way a worker needs no permission, and no URL for a package to break.

import { LevelWalk } from "../lists/level_walk.ts";
import type { JobResult } from "../running/scheduler.ts";

/** What a run counts. Trees that share their first `prefix` levels form a chunk. */
export interface Plan {
  order: number;
  regime: string;
  prefix: number;
  /** The run takes one chunk in this many. */
  stride: number;
}

/** From the tree with these levels, to the end of this many of the run's chunks. */
export interface CensusChunks {
  levels: number[];
  chunks: number;
}

/** Counts so far. */
export interface Tally {
  trees: number;
  treesWithoutLoads: number;
  reasons: Record<string, number>;
  loads: Record<number, number>;
}

/** A profile (α, β) as one number, so that profiles add and compare in one step. Each part is below 256. */
export class Profile {
  static of(alpha: number, beta: number): number {
    return alpha | (beta << 8);
  }

  static alpha(profile: number): number {
    return profile & 255;
  }

  static beta(profile: number): number {
    return profile >> 8;
  }
}

/**
 * Applies the tests of Theorem 1 to the walk's trees, in place and without allocating. A test gives
 * the index of the first reason that applies, in the order of `tally`, or else `#OBSTRUCTION`.
 */
export class TreeTester {
  static readonly #OBSTRUCTION = 3;
  #walk: LevelWalk;
  #regime: string;
  /** The parity of the number of odd levels before each index. */
  #oddBefore: Int32Array;
  /** What the children of each vertex have added to its profile so far. */
  #pending: Int32Array;
  #profile: Int32Array;
  #inSkeleton: Uint8Array;
  #loads: Int32Array;
  #withLoads = 0;
  #trees = 0;
  /** By reason, with obstructions last. */
  #verdicts = new Int32Array(4);

  constructor(walk: LevelWalk, regime: string) {
    const order = walk.level.length;
    this.#walk = walk;
    this.#regime = regime;
    this.#oddBefore = new Int32Array(order + 1);
    this.#pending = new Int32Array(order);
    this.#profile = new Int32Array(order);
    this.#inSkeleton = new Uint8Array(order);
    this.#loads = new Int32Array(2 * order);
  }

  /** Tests the present tree, which differs from the last one tested only from `changed` on. */
  test(changed: number): void {
    const { level } = this.#walk;
    const order = level.length;
    const oddBefore = this.#oddBefore;
    for (let i = changed; i < order; i++) oddBefore[i + 1] = oddBefore[i] ^ (level[i] & 1);
    const bothOdd = order % 2 === 0 && oddBefore[order] === 1;
    this.#trees++;
    if (bothOdd) this.#findProfiles();
    if (this.#regime === "zero") this.#verdicts[bothOdd ? this.#zeroCase() : 0]++;
    else if (this.#regime === "opposite") this.#verdicts[this.#oppositeCase()]++;
    else this.#verdicts[order === 2 ? TreeTester.#OBSTRUCTION : 0]++;
  }

  tally(): Tally {
    const names = {
      zero: ["even-class", "profile-mismatch", "high-degree", "obstruction"],
      opposite: ["wrong-degree", "no-matching", "", "obstruction"],
    }[this.#regime] ?? ["not-k2", "", "", "obstruction"];
    const nonzero = (counts: Int32Array, key: (i: number) => string | number) =>
      Object.fromEntries([...counts].flatMap((count, i) => count > 0 ? [[key(i), count]] : []));
    const reasons = nonzero(this.#verdicts, (i) => names[i]);
    const loads = nonzero(this.#loads, (load) => load);
    return { trees: this.#trees, treesWithoutLoads: this.#trees - this.#withLoads, reasons, loads };
  }

  /** One pass up. By Lemma 9 α is odd and β is even, so the children settle the edge above. */
  #findProfiles(): void {
    const { parent } = this.#walk;
    const pending = this.#pending;
    const profile = this.#profile;
    const inSkeleton = this.#inSkeleton;
    const loads = this.#loads;
    for (let i = parent.length - 1; i > 0; i--) {
      const below = pending[i];
      const alphaParity = Profile.alpha(below) & 1;
      const betaParity = Profile.beta(below) & 1;
      // The edge above makes α odd and β even, and is in the skeleton if it adds to just one.
      const own = below + Profile.of(1 - alphaParity, betaParity);
      profile[i] = own;
      inSkeleton[i] = alphaParity ^ betaParity ^ 1;
      // Seen from the parent the two classes change places, and this vertex joins one.
      pending[parent[i]] += Profile.of(1 - betaParity, alphaParity);
      pending[i] = 0;
      loads[Profile.alpha(own) + Profile.beta(own)]++;
    }
    profile[0] = pending[0];
    pending[0] = 0;
    loads[Profile.alpha(profile[0]) + Profile.beta(profile[0])]++;
    this.#withLoads++;
  }

  /** Corollary 14, once both classes are odd. */
  #zeroCase(): number {
    if (this.#hasProfileMismatch()) return 1;
    return this.#hasHighSkeletonDegree() ? 2 : TreeTester.#OBSTRUCTION;
  }

  #hasProfileMismatch(): boolean {
    const { parent } = this.#walk;
    const profile = this.#profile;
    const inSkeleton = this.#inSkeleton;
    for (let i = parent.length - 1; i > 0; i--) {
      if ((profile[i] - profile[parent[i]]) * inSkeleton[i] !== 0) return true;
    }
    return false;
  }

  /** The profiles are done with, so their array holds the degrees. */
  #hasHighSkeletonDegree(): boolean {
    const { parent } = this.#walk;
    const degree = this.#profile.fill(0);
    for (let i = 1; i < parent.length; i++) {
      degree[i] = this.#inSkeleton[i];
      degree[parent[i]] += degree[i];
    }
    return degree.some((d) => d > 3);
  }

  /** Theorem 6. */
  #oppositeCase(): number {
    const degree = this.#profile;
    if (!this.#hasDegreesOneAndThree(degree)) return 0;
    return this.#matchesCubicVertices(degree) ? TreeTester.#OBSTRUCTION : 1;
  }

  #hasDegreesOneAndThree(degree: Int32Array): boolean {
    const { parent } = this.#walk;
    degree[0] = 0;
    for (let i = 1; i < parent.length; i++) {
      degree[i] = 1;
      degree[parent[i]]++;
      if (degree[parent[i]] > 3) return false;
    }
    for (let i = 0; i < parent.length; i++) if (degree[i] % 2 === 0) return false;
    return true;
  }

  /** Bottom-up, an unmatched vertex of degree 3 must take its parent, which is then struck out. */
  #matchesCubicVertices(degree: Int32Array): boolean {
    const { parent } = this.#walk;
    for (let i = parent.length - 1; i >= 0; i--) {
      if (degree[i] !== 3) continue;
      if (i === 0 || degree[parent[i]] !== 3) return false;
      degree[parent[i]] = 0;
    }
    return true;
  }
}

/** Tests the trees of some chunks, but at most two million. Gives the number of chunks that are left. */
export function testChunks(
  plan: Plan,
  walk: LevelWalk,
  tester: TreeTester,
  chunks: number,
): number {
  const { order, prefix, stride } = plan;
  let changed = 0;
  for (let trees = 0; trees < 2_000_000; trees++) {
    tester.test(changed);
    let hasMore = walk.advance(order - 1);
    changed = walk.changed;
    if (changed < prefix) {
      chunks--;
      hasMore &&= chunks > 0;
      for (let skip = 1; hasMore && skip < stride; skip++) hasMore = walk.advance(prefix - 1);
      changed = 0;
    }
    if (!hasMore) return 0;
  }
  return chunks;
}

/** Tests the trees of some units, each the JSON of its chunks. It returns early, so that a stop never waits long. */
export function tallyUnits(plan: Plan, units: string[]): JobResult<Tally[]> {
  const found: Tally[] = [];
  const deadline = performance.now() + 150;
  for (const [finished, unit] of units.entries()) {
    if (finished > 0 && performance.now() > deadline) return { found, finished, next: unit };
    const given: CensusChunks = JSON.parse(unit);
    const walk = new LevelWalk(plan.order, given.levels);
    const tester = new TreeTester(walk, plan.regime);
    const chunks = testChunks(plan, walk, tester, given.chunks);
    found.push(tester.tally());
    if (chunks > 0) {
      return { found, finished, next: JSON.stringify({ levels: [...walk.level], chunks }) };
    }
  }
  return { found, finished: units.length };
}
