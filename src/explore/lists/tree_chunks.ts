// The trees of a shard, whole or chunk by chunk. Trees that agree in their first levels form a chunk.

import { newInts } from "../../graph/arrays.ts";
import { checkStop } from "../../support/stop.ts";
import { path } from "../../tree/families.ts";
import { ListedTree } from "../../tree/rooted_tree.ts";
import { Tree } from "../../tree/tree.ts";
import { LevelWalk } from "./level_walk.ts";
import { chunkPrefix, type Shard } from "./shard.ts";

/** A level is written as the character with its code after this one, so the small ones are digits. */
const ZERO = 48;
const STEPS_A_BATCH = 4096;

export function levelCode(level: Int32Array): string {
  return String.fromCharCode(...Array.from(level, (depth) => ZERO + depth));
}

/** With degrees below 3 there is at most the path, which the first shard has. */
function hasPath(order: number, maxDegree: number, { index }: Shard): boolean {
  return maxDegree >= Math.min(order - 1, 2) && index === 0;
}

/** A walk that knows its shard and its bound on the degrees. */
class ShardWalk extends LevelWalk {
  readonly prefix: number;
  #degree: Int32Array;
  #chunk = -1;

  constructor(readonly order: number, readonly maxDegree: number, levels?: number[]) {
    super(order, levels);
    this.prefix = chunkPrefix(order);
    this.#degree = newInts(order);
  }

  /** The first vertex that takes its parent past the degree, or else the order. All sequences that agree up to it are skipped at once. */
  firstChildTooMany(): number {
    const { parent, order, maxDegree } = this;
    if (maxDegree >= order - 1) return order;
    const degree = this.#degree.fill(1);
    degree[0] = 0;
    for (let v = 1; v < order; v++) {
      degree[parent[v]]++;
      if (degree[parent[v]] > maxDegree) return v;
    }
    return order;
  }

  /** Call it once for each step. A chunk whose first levels already exceed the degree belongs to no shard. */
  isInShard(end: number, { index, count }: Shard): boolean {
    if (end < this.prefix) return false;
    if (this.changed < this.prefix) this.#chunk++;
    return this.#chunk % count === index;
  }

  tree(): Tree {
    const { parent } = this;
    const copy = newInts(parent.length);
    for (let v = 0; v < copy.length; v++) copy[v] = parent[v];
    return new Tree(new ListedTree(copy));
  }
}

/** Taking the chunks in turn would give the same trees, but a quarter slower. */
export function* walkTrees(orders: number[], maxDegree: number, shard: Shard): Generator<Tree> {
  for (const n of orders) {
    if (maxDegree < 3) {
      if (hasPath(n, maxDegree, shard)) yield path(n);
      continue;
    }
    const walk = new ShardWalk(n, maxDegree);
    let last = 0;
    for (let more = true; more; more = walk.advance(last)) {
      checkStop();
      const end = walk.firstChildTooMany();
      const isOwn = walk.isInShard(end, shard);
      last = Math.min(end, (isOwn ? n : walk.prefix) - 1);
      if (isOwn && end === n) yield walk.tree();
    }
  }
}

/** The codes of the first level sequences of the same shard's chunks, in batches. */
export function* walkChunks(
  orders: number[],
  maxDegree: number,
  shard: Shard,
): Generator<string[]> {
  for (const n of orders) {
    const walk = new ShardWalk(n, maxDegree);
    const codes: string[] = [];
    if (maxDegree < 3 && hasPath(n, maxDegree, shard)) codes.push(levelCode(walk.level));
    let more = maxDegree >= 3;
    for (let steps = 1; more; steps++) {
      const end = walk.firstChildTooMany();
      if (walk.isInShard(end, shard)) codes.push(levelCode(walk.level));
      if (steps % STEPS_A_BATCH === 0) yield codes.splice(0);
      more = walk.advance(Math.min(end, walk.prefix - 1));
    }
    yield codes;
  }
}

/** The trees from the one with this code to the end of its chunk. */
export function* treesOfChunk(code: string, maxDegree: number): Generator<Tree> {
  const n = code.length;
  if (maxDegree < 3) return yield path(n);
  const levels = Array.from(code, (character) => character.charCodeAt(0) - ZERO);
  const walk = new ShardWalk(n, maxDegree, levels);
  let end: number;
  do {
    checkStop();
    end = walk.firstChildTooMany();
    if (end === n) yield walk.tree();
  } while (walk.advance(Math.min(end, n - 1)) && walk.changed >= walk.prefix);
}
