import { Graph, type GraphJSON } from "../../graph/graph.ts";
import { readArguments } from "../../support/arguments.ts";
import { checkInteger, checkList, checkVersion, expected, isRecord } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { Stopped } from "../../support/stop.ts";
import {
  checkShards,
  type NamedShard,
  numberedShards,
  readShard,
  type Shard,
} from "../lists/shard.ts";
import { Counter, Survey, type SurveyJSON, type SurveyRow } from "./record.ts";
import { decodeValue } from "./values.ts";

export function isSurvey(value: unknown): boolean {
  return value instanceof Survey || (isRecord(value) && value.format === "oddcut-survey");
}

/** The JSON of a survey that is live, or parsed, or still text. */
function plainSurvey(given: unknown): unknown {
  if (given instanceof Survey) return given.toJSON();
  const isText = typeof given === "string" && given.trimStart()[0] === "{";
  return isText ? JSON.parse(given) : given;
}

interface StoredSurvey {
  name: string;
  complete: boolean;
  list?: string;
  shard?: Shard;
  rows: SurveyRow<Graph, unknown>[];
}

/** Requires a survey whose counts agree. */
function readSurvey([name, given]: NamedShard): StoredSurvey {
  try {
    const value = plainSurvey(given);
    if (!isRecord(value) || !isSurvey(value)) throw expected("It", "a survey or its JSON", value);
    checkVersion(value);
    const rows = Array.from(checkList(value.rows, "rows", 1e6), (row) => {
      if (!isRecord(row) || !isRecord(row.example)) {
        throw expected("A row", "a value with its count and a graph as example", row);
      }
      checkInteger(row.count, "A count", 1);
      const { edges, vertices } = row.example as unknown as GraphJSON;
      const example = Graph.fromEdges(edges, { vertices });
      return { value: decodeValue(row.value), count: row.count, example };
    });
    if (rows.reduce((sum, { count }) => sum + count, 0) !== value.tested) {
      throw new OddcutError("Its counts do not add up.");
    }
    const of = isRecord(value.of) &&
      { list: String(value.of.list), shard: readShard(value.of.shard) };
    return { name, complete: value.complete === true, rows, ...of };
  } catch (error) {
    const isRefusal = error instanceof OddcutError || error instanceof SyntaxError;
    if (error instanceof Stopped || !isRefusal) throw error;
    throw new OddcutError(`${name} cannot be merged. ${error.message}`);
  }
}

/** Whether `allTrees` lists one tree before another: by order, then by decreasing parents. Other graphs go by order too. */
function isListedBefore(first: Graph, second: Graph): boolean {
  const { ends } = first[inner];
  const others = second[inner].ends;
  const at = ends.findIndex((v, i) => v !== others[i]);
  return first.order === second.order ? ends[at] > others[at] : first.order < second.order;
}

/**
 * Adds up surveys, live or parsed from their JSON. One that is unfinished is an error, and so is a
 * shard of `allTrees` or `allGraphs` that is missing or repeated.
 *
 * @example
 * ```ts
 * import { allTrees, mergeSurveys, survey } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const part = (shard: string) => survey(allTrees(10, { shard }), (tree) => tree.diameter());
 * assertEquals(mergeSurveys([await part("0/2"), await part("1/2")]).tested, 106);
 * ```
 */
export function mergeSurveys(surveys: Iterable<Survey<unknown> | SurveyJSON>): Survey {
  readArguments("mergeSurveys", arguments, 1);
  return mergeNamedSurveys(numberedShards(surveys));
}

export function mergeNamedSurveys(named: NamedShard[]): Survey {
  const surveys = named.map(readSurvey);
  checkShards(surveys);
  const counter = new Counter<Graph, unknown>();
  for (const { shard, rows } of surveys) {
    for (const { value, count, example } of rows) {
      const row = counter.add(value, count, example);
      if (shard && isListedBefore(example, row.example)) row.example = example;
    }
  }
  return new Survey(counter, "complete", null);
}
