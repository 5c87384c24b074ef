import { checkStop } from "../support/stop.ts";
import { newInts } from "./arrays.ts";

/**
 * The numbers 0..m-1 sorted into groups by a key, in two flat arrays. With the parent array as
 * keys the groups are child lists; with the endpoints as keys they are incidence lists.
 */
export class Groups {
  /** Group g is `members[start[g]]` up to `members[start[g + 1] - 1]`, in increasing order. */
  readonly start: Int32Array;
  readonly members: Int32Array;

  /** Counting sort. An item with a negative key is in no group. */
  constructor(keys: Int32Array, count: number) {
    const start = newInts(count + 1);
    for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i]]++;
    checkStop();
    for (let g = 0; g < count; g++) start[g + 1] += start[g];
    const members = newInts(start[count]);
    this.start = start;
    this.members = members;
    for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) members[--start[keys[i]]] = i;
  }

  size(group: number): number {
    return this.start[group + 1] - this.start[group];
  }

  of(group: number): Int32Array {
    checkStop();
    return this.members.subarray(this.start[group], this.start[group + 1]);
  }
}

/** The children at each position, or at each index if `parent` holds indices. */
export function childLists(parent: Int32Array): Groups {
  return new Groups(parent, parent.length);
}
