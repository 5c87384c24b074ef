import { OddcutError } from "./errors.ts";
import { grouped } from "./words.ts";

/** About how much of the heap an edge `[u, v]` takes in a list, and a small graph. */
export const EDGE_BYTES = 100;
export const GRAPH_BYTES = 1000;

/** A result below this many bytes is made without asking how much memory there is. */
const SMALL = 2 ** 27;

/** Refuses a result of many objects that would not fit. Deno cannot recover from a full heap. */
export function checkRoom(count: number, bytesEach: number, plural: string): void {
  if (count * bytesEach < SMALL) return;
  const { heap_size_limit: limit } = globalThis.process.getBuiltinModule("node:v8")
    .getHeapStatistics();
  const most = Math.floor(limit / bytesEach);
  if (count <= most) return;
  const room = `the memory that Deno may use holds about ${grouped(most)}`;
  throw new OddcutError(`There are ${grouped(count)} ${plural}, and ${room}.`);
}
