import { countRootedTrees, countTrees } from "../lists/all_trees.ts";
import { LevelWalk } from "../lists/level_walk.ts";
import { chunkPrefix } from "../lists/shard.ts";
import type { Job, Outcome, Plan } from "./tally.ts";
import { addTally, type Census } from "./record.ts";

/** A job is sized for about this many trees. */
const JOB_TREES = 400_000;

/** The work that is left. With the tally it accounts for every tree of the shard exactly once. */
export interface Remaining {
  /** Jobs that are handed out or half done. */
  open: Job[];
  /** The first tree of the first chunk that no job has, or null if there is none. */
  next: number[] | null;
}

/**
 * Deals out a shard's work. The chunks are dealt to the shards in turn, and passing over another's
 * chunk takes one step of the walk, so none of its trees is generated.
 */
export class Agenda {
  readonly plan: Plan;
  #chunksPerJob: number;
  #open: Set<Job>;
  #waiting: Job[];
  #walk: LevelWalk | undefined;

  constructor(readonly census: Census, remaining?: Remaining) {
    const { order, regime, shard } = census;
    const prefix = chunkPrefix(order);
    this.plan = { order, regime, prefix, stride: shard.count };
    const chunkSize = Number(countTrees(order)) / Number(countRootedTrees(prefix)[prefix]);
    this.#chunksPerJob = Math.ceil(JOB_TREES / chunkSize / 2);
    this.#waiting = [...remaining?.open ?? []];
    this.#open = new Set(this.#waiting);
    if (remaining?.next !== null) this.#walk = new LevelWalk(order, remaining?.next);
    if (!remaining) this.#pass(shard.index);
  }

  get remaining(): Remaining {
    return { open: [...this.#open], next: this.#walk ? [...this.#walk.level] : null };
  }

  get isDone(): boolean {
    return this.#open.size === 0 && !this.#walk;
  }

  /** A job that no runner has. */
  take(): Job | undefined {
    if (this.#waiting.length > 0 || !this.#walk) return this.#waiting.pop();
    const job = { levels: [...this.#walk.level], chunks: this.#chunksPerJob };
    this.#pass(job.chunks * this.plan.stride);
    this.#open.add(job);
    return job;
  }

  /** Counts a job's trees and strikes them off, in one step. */
  settle(job: Job, { tally, rest }: Outcome): void {
    addTally(this.census, tally);
    this.#open.delete(job);
    if (!rest) return;
    this.#open.add(rest);
    this.#waiting.push(rest);
  }

  #pass(chunks: number): void {
    for (let i = 0; i < chunks && this.#walk; i++) {
      if (!this.#walk.advance(this.plan.prefix - 1)) this.#walk = undefined;
    }
  }
}
