// What a survey or a search has found among some consecutive members of its list.

import { expected } from "../../support/checks.ts";
import { Counter } from "./record.ts";
import type { Caller } from "./reports.ts";
import { decodeValue, encodeWithKeysInOrder } from "./values.ts";

/** Findings with a short text for each graph. */
export interface FindingsJSON {
  tested: number;
  rows: [value: unknown, count: number, example: string][];
  examples: string[];
}

/** The values or the members that a run keeps. */
export class Findings<T> {
  /** The members that were looked at. */
  tested = 0;
  /** The values, in a survey. */
  readonly counter: Counter<T, unknown> = new Counter();
  /** In a search, the members that are kept: findAll keeps each that passes, and findCounterexample the first that fails. */
  readonly examples: T[] = [];

  constructor(readonly caller: Caller) {}

  static fromCodes<T>(
    caller: Caller,
    { tested, rows, examples }: FindingsJSON,
    read: (code: string) => T,
  ): Findings<T> {
    const findings = new Findings<T>(caller);
    findings.tested = tested;
    for (const [value, count, example] of rows) {
      findings.counter.add(decodeValue(value), count, read(example));
    }
    for (const example of examples) findings.examples.push(read(example));
    return findings;
  }

  /** Whether the rest of the list no longer matters. */
  get isFinal(): boolean {
    return this.caller === "findCounterexample" && this.examples.length > 0;
  }

  /** Takes the next member with its value, and gives `isFinal`. */
  take(member: T, value: unknown): boolean {
    if (this.caller === "survey") this.counter.add(value, 1, member);
    // Any result or array would count as true, and so would pass every graph.
    else if (typeof value !== "boolean") throw expected("Its value", "true or false", value);
    else if (value === (this.caller === "findAll")) this.examples.push(member);
    this.tested++;
    return this.isFinal;
  }

  /** Takes the findings among the members that come next. */
  append(later: Findings<T>): void {
    this.counter.append(later.counter);
    this.tested += later.tested;
    for (const example of later.examples) this.examples.push(example);
  }

  toCodes(write: (member: T) => string): FindingsJSON {
    const keys = [...this.counter.keys];
    const rows = this.counter.rows.map(({ value, count, example }): FindingsJSON["rows"][0] => {
      return [encodeWithKeysInOrder(value, keys), count, write(example)];
    });
    return { tested: this.tested, rows, examples: this.examples.map(write) };
  }
}
