// The finished parts of a list. Adjacent parts are joined at once, the later into the earlier, so the
// first part always holds what one core would have found by then.

import type { Job, JobResult, UnitRange } from "./scheduler.ts";

/** What a run finds among consecutive members of its list. */
export interface Mergeable {
  readonly tested: number;
  /** Whether the rest of the list no longer matters, as after a counterexample. */
  readonly isFinal: boolean;
  /** Adds what was found among the members that come next. */
  append(later: this): void;
}

export interface FinishedPart<Found> extends UnitRange {
  found: Found;
  /** It is not saved, so that a resumed run tries that graph again. */
  failure?: JobResult<Found>["failure"];
}

export class Parts<Found extends Mergeable> {
  /** `list` is in order. Its first part starts at 0, and may be empty. */
  constructor(readonly list: FinishedPart<Found>[]) {
    // Adjacent parts were saved apart only if they have too many values together, which must fail again.
    for (let at = list.length - 1; at >= 0; at--) this.#join(at);
  }

  get tested(): number {
    return this.list.reduce((sum, { found }) => sum + found.tested, 0);
  }

  /** The start of the first part with a counterexample or a failure. Nothing after it is scheduled. */
  get end(): number {
    return this.list.find(({ found, failure }) => found.isFinal || failure)?.from ?? Infinity;
  }

  add({ from, units }: Job, { found, finished, next, failure }: JobResult<Found>): void {
    const at = this.list.findLastIndex((other) => other.from <= from) + 1;
    const last = units[finished - 1];
    this.list.splice(at, 0, { from, to: from + finished, next, last, failure, found });
    this.#join(at);
    this.#join(at - 1);
  }

  /** Joins the part at this index with the next, if nothing lies between. */
  #join(at: number): void {
    const [part, later] = this.list.slice(at, at + 2);
    if (part.to !== later?.from || part.found.isFinal || part.failure) return;
    const { to, next, last = part.last, failure } = later;
    part.found.append(later.found);
    Object.assign(part, { to, next, last, failure });
    this.list.splice(at + 1, 1);
  }
}
