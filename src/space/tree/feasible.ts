import { checkStop } from "../../support/stop.ts";
import { bEdges, type Programme } from "./programme.ts";

/** In place of the one t of its parent that a child rules out: none, or every one. */
const NEVER = -1;
const ALWAYS = -2;

/** A further demand: whether v may have this t. */
export type Admits = (v: number, t: number) => boolean;

/** The t under which a child can take neither weight, given what blocks each. */
function blockedUnderBoth(a: number, b: number): number {
  if (a === ALWAYS) return b;
  return b === ALWAYS || a === b ? a : NEVER;
}

/**
 * Which states have a proper weighting below them, in linear time. A child that can attain two sums
 * under a weight of its edge never blocks its parent, so each weight blocks at most one t.
 */
export class Feasibility {
  readonly feasible: Uint8Array;
  /** At 2v + e, the t of the parent under which the edge above v cannot have weight e. */
  #blocked: Int32Array;
  /** For the vertex at hand, at 3t: how many children cannot take a, cannot take b, or neither. */
  #unable: Int32Array;

  constructor(readonly programme: Programme, readonly admits?: Admits) {
    const order = programme.parent.length;
    this.feasible = new Uint8Array(programme.stateCount);
    this.#blocked = new Int32Array(2 * order);
    this.#unable = new Int32Array(3 * (order + 1));
    for (let v = order - 1; v >= 0; v--) this.#settle(v);
  }

  /** Whether the edge above v can have weight e when its parent has this t. */
  allows(v: number, e: number, t: number): boolean {
    const blocked = this.#blocked[2 * v + e];
    return blocked !== ALWAYS && blocked !== t;
  }

  #settle(v: number): void {
    checkStop();
    const { children: { start, members }, barred, shift } = this.programme;
    const blocked = this.#blocked;
    const unable = this.#unable;
    const k = start[v + 1] - start[v];
    for (let i = 0; i < 3 * (k + 2); i++) unable[i] = 0;
    let neverA = 0;
    let neverB = 0;
    let isInfeasible = false;
    for (let i = start[v]; i < start[v + 1]; i++) {
      const a = blocked[2 * members[i]];
      const b = blocked[2 * members[i] + 1];
      if (a === ALWAYS) neverA++;
      else if (a >= 0 && a <= k + 1) unable[3 * a]++;
      if (b === ALWAYS) neverB++;
      else if (b >= 0 && b <= k + 1) unable[3 * b + 1]++;
      const both = blockedUnderBoth(a, b);
      if (both === ALWAYS) isInfeasible = true;
      else if (both >= 0 && both <= k + 1) unable[3 * both + 2]++;
    }
    const first = this.programme.firstState(v);
    blocked[2 * v] = ALWAYS;
    blocked[2 * v + 1] = ALWAYS;
    for (let offset = 0; offset < 2 * (k + 1) && !isInfeasible; offset++) {
      const e = offset & 1;
      const j = offset >> 1;
      const t = bEdges(offset);
      if (barred[2 * v + e] || unable[3 * t + 2] > 0) continue;
      if (neverA + unable[3 * t] > j || neverB + unable[3 * t + 1] > k - j) continue;
      if (this.admits && !this.admits(v, t)) continue;
      this.feasible[first + offset] = 1;
      blocked[2 * v + e] = blocked[2 * v + e] === ALWAYS ? Math.max(t - shift[v], NEVER) : NEVER;
    }
  }
}
