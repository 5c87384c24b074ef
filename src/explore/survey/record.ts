// A survey as users and files hold it.

import type { Graph, GraphJSON } from "../../graph/graph.ts";
import { isPlainObject } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { presenter } from "../../support/presenter.ts";
import { grouped } from "../../support/words.ts";
import { Weight } from "../../weights/weight.ts";
import type { Shard } from "../lists/shard.ts";
import { graphOfMember } from "./members.ts";
import type { Ending } from "./reports.ts";
import {
  compareValues,
  decodeValue,
  encodeValue,
  encodeWithKeysInOrder,
  textOfValue,
} from "./values.ts";

/** One value of a survey. */
export interface SurveyRow<T, V> {
  /** What the function gave. */
  value: V;
  /** For how many graphs. */
  count: number;
  /** The first of them. */
  example: T;
}

/** A survey as JSON. */
export interface SurveyJSON {
  /** Names the kind of file. */
  format: "oddcut-survey";
  /** The version of that format. */
  version: 1;
  /** The list and its part, if this is a shard of `allTrees` or `allGraphs`. */
  of: { list: string; shard: Shard } | null;
  /** The number of graphs. */
  tested: number;
  /** False if the run was stopped. */
  complete: boolean;
  /** The rows. A value that JSON lacks is an object such as `{ "bigint": "5" }`. */
  rows: SurveyRow<GraphJSON | null, unknown>[];
}

/** More than this would be the list itself, and memory would grow with it. */
const MAX_VALUES = 100_000;
const TOO_MANY = `over ${grouped(MAX_VALUES)} different values, the limit.`;

/** How often each value of a function occurs over a list of graphs. `JSON.stringify` saves it. */
export class Survey<T = Graph, V = unknown> {
  /** The number of graphs that were looked at. */
  readonly tested: number;
  /** False if the run was stopped, or if `next()` had taken the first members of the list. */
  readonly complete: boolean;
  /** One row for each value, in increasing order. */
  readonly rows: SurveyRow<T, V>[];
  #of: SurveyJSON["of"];
  #ending: Ending;
  #keys: ReadonlySet<string>;

  /** @internal */
  constructor({ rows, keys }: Counter<T, V>, ending: Ending, of: SurveyJSON["of"]) {
    this.tested = rows.reduce((sum, { count }) => sum + count, 0);
    this.complete = ending === "complete";
    this.#ending = ending;
    this.rows = rows.sort((x, y) => compareValues(x.value, y.value));
    this.#of = of;
    this.#keys = keys;
  }

  /** Writes it as `.json`, its table as `.csv` or `.tex`, or its chart as `.svg`, `.pdf` or `.png`. A table of an unfinished one is refused. */
  save(path: string | URL): Promise<void> {
    return presenter.save(this, path);
  }

  /** The survey in a versioned form that `mergeSurveys` takes. */
  toJSON(): SurveyJSON {
    const keys = this.#presentKeys();
    const rows = this.rows.map(({ value, count, example }) => ({
      value: encodeWithKeysInOrder(value, keys),
      count,
      example: graphOfMember(example)?.toJSON() ?? null,
    }));
    const { tested, complete } = this;
    const of = structuredClone(this.#of);
    return { format: "oddcut-survey", version: 1, of, tested, complete, rows };
  }

  /** @internal */
  get [inner](): { ending: Ending; keys(): string[] } {
    return { ending: this.#ending, keys: () => this.#presentKeys() };
  }

  /** In the order written. A user may have added or deleted some since the run. */
  #presentKeys(): string[] {
    const objects = this.rows.map(({ value }): unknown => value).filter(isPlainObject);
    const present = new Set(objects.flatMap(Object.keys));
    const written = [...this.#keys].filter((key) => present.has(key));
    return [...new Set([...written, ...present])];
  }
}

function isSimple(value: unknown): boolean {
  return value instanceof Weight || (Object(value) !== value && typeof value !== "symbol");
}

/** Rows by value. Equal arrays and objects are one value. */
export class Counter<T, V> {
  /** The keys of the values that are objects, in the order in which they were written. */
  readonly keys: Set<string> = new Set();
  #simple = new Map<unknown, SurveyRow<T, V>>();
  #compound = new Map<unknown, SurveyRow<T, V>>();

  get rows(): SurveyRow<T, V>[] {
    return [...this.#simple.values(), ...this.#compound.values()];
  }

  /** Counts the value, and gives its row. */
  add(value: V, count: number, example: T): SurveyRow<T, V> {
    const rows = this.#rowsFor(value);
    const key = this.#keyOf(value);
    let row = rows.get(key);
    if (!row) {
      if (rows.size === MAX_VALUES) throw new OddcutError(`It has given ${TOO_MANY}`);
      // A copy, since the function may fill the same array again.
      row = { value: decodeValue(encodeValue(value)) as V, count: 0, example };
      rows.set(key, row);
      if (isPlainObject(value)) Object.keys(value).forEach((name) => this.keys.add(name));
    }
    row.count += count;
    return row;
  }

  /** Adds all rows of another, or if they are too many none. */
  append(later: Counter<T, V>): void {
    const fresh = later.rows.filter(({ value }) => !this.#rowsFor(value).has(this.#keyOf(value)));
    for (const [rows, own] of Map.groupBy(fresh, ({ value }) => this.#rowsFor(value))) {
      if (rows.size + own.length > MAX_VALUES) {
        throw new OddcutError(`The function given to survey has given ${TOO_MANY}`);
      }
    }
    for (const key of later.keys) this.keys.add(key);
    for (const { value, count, example } of later.rows) this.add(value, count, example);
  }

  #rowsFor(value: V): Map<unknown, SurveyRow<T, V>> {
    return isSimple(value) ? this.#simple : this.#compound;
  }

  #keyOf(value: V): unknown {
    return isSimple(value) ? value : textOfValue(value);
  }
}
