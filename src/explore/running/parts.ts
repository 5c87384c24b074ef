// The parts of a list that are finished. Neighbours are joined at once, the later into the earlier, so the first
// part always holds what one core would have found by then.

import { type Caller, Findings, type FindingsJSON } from "../survey/findings.ts";
import type { Job, Outcome } from "../survey/worker.ts";

/** The units from one place up to another, and the graphs of that one which come before `next`. */
export interface Stretch {
  from: number;
  to: number;
  next?: string;
  /** Its last whole unit, by which a resumed run knows the list again. */
  last?: string;
}

export interface PartJSON extends Stretch {
  findings: FindingsJSON;
}

export interface Part extends Stretch {
  findings: Findings<string>;
  /** How the function failed on the graph `next`. It is not saved, so that a resumed run tries that graph again. */
  failure?: Outcome["failure"];
}

const same = (code: string) => code;

/** Whether what comes after it no longer matters. */
function isFinal({ findings, failure }: Part): boolean {
  return findings.isFinal || failure !== undefined;
}

export class Parts {
  /** In the order of the list. The first starts at 0, and may be empty. */
  readonly list: Part[];

  constructor(readonly caller: Caller, stored?: PartJSON[]) {
    this.list = stored?.map((part) => ({
      ...part,
      findings: Findings.fromCodes(caller, part.findings, same),
    })) ??
      [{ from: 0, to: 0, findings: new Findings(caller) }];
    // Neighbours were saved apart only if they have too many values together, which must fail again.
    for (let at = this.list.length - 1; at >= 0; at--) this.#join(at);
  }

  /** The place from which on no unit need be dealt. */
  get end(): number {
    return this.list.find(isFinal)?.from ?? Infinity;
  }

  /** Whether the first part has ended the run, with a counterexample or a failure. */
  get isCutShort(): boolean {
    return isFinal(this.list[0]);
  }

  add({ from, units }: Job, { findings, finished, next, failure }: Outcome): void {
    const { list } = this;
    const found = Findings.fromCodes(this.caller, findings, same);
    const part = {
      from,
      to: from + finished,
      next,
      last: units[finished - 1],
      failure,
      findings: found,
    };
    const at = list.findLastIndex((other) => other.from <= from) + 1;
    list.splice(at, 0, part);
    this.#join(at);
    this.#join(at - 1);
  }

  toJSON(): PartJSON[] {
    return this.list.map(({ from, to, next, last, findings }) => ({
      from,
      to,
      next,
      last,
      findings: findings.toCodes(same),
    }));
  }

  /** Joins the part at this index with the next, if nothing lies between. */
  #join(at: number): void {
    const [part, later] = this.list.slice(at, at + 2);
    if (part.to !== later?.from || isFinal(part)) return;
    const { to, next, last = part.last, failure } = later;
    part.findings.append(later.findings);
    Object.assign(part, { to, next, last, failure });
    this.list.splice(at + 1, 1);
  }
}
