import { type Graph, graphOf } from "../../graph/graph.ts";
import { checkInteger, isRecord } from "../../support/checks.ts";
import { type LazyList, lazyList } from "../../support/lazy_list.ts";
import { checkOptions, integer, type OptionTable, readOptions } from "../../support/options.ts";
import { warnOnce } from "../../support/screen.ts";
import { checkBound, type Orders, RANGE, readOrders } from "./all_trees.ts";
import { gengLines } from "./geng/geng.ts";
import { edgesOfLine } from "./geng/graph6.ts";
import { readShard, type ShardLike } from "./shard.ts";

/** Options of {@link allGraphs}. */
export interface AllGraphsOptions {
  /** If true, only connected graphs. */
  connected?: boolean;
  /** If true, only 2-connected graphs. */
  biconnected?: boolean;
  /** If true, only bipartite graphs. */
  bipartite?: boolean;
  /** A lower bound on every degree. */
  minDegree?: number;
  /** An upper bound on every degree. */
  maxDegree?: number;
  /** A lower bound on the length of every cycle. Up to 5, or 6 if bipartite, geng makes no other graphs; beyond that they are filtered out. */
  minGirth?: number;
  /** The number of edges, or a range of them. */
  size?: number | { from?: number; to?: number };
  /** One of several disjoint parts, as geng deals them. */
  shard?: ShardLike;
}

const MAX_ORDER = 32;
const SWITCHES = { connected: "-c", biconnected: "-C", bipartite: "-b" } as const;

const OPTIONS: OptionTable = {
  connected: "boolean",
  biconnected: "boolean",
  bipartite: "boolean",
  minDegree: integer(0),
  maxDegree: checkBound,
  minGirth: checkBound,
  size: "free",
  shard: "free",
};

function readSizes(size: AllGraphsOptions["size"] = {}): [from: number, to: number] {
  if (!isRecord(size)) {
    checkInteger(size, "The option size", 0);
    return [size, size];
  }
  checkOptions(size, "size", RANGE);
  const { from = 0, to = Infinity } = size;
  checkInteger(from, "The least size", 0);
  if (to !== Infinity) checkInteger(to, "The greatest size", from);
  return [from, to as number];
}

/** The switches that are on. False is no condition, as in geng. */
function switchesOf(options: AllGraphsOptions): (keyof typeof SWITCHES)[] {
  const names = Object.keys(SWITCHES) as (keyof typeof SWITCHES)[];
  for (const name of names.filter((name) => options[name] === false)) {
    warnOnce(
      `${name}: false sets no condition, so allGraphs lists the ${name} graphs too. For the others only, use filter.`,
    );
  }
  return names.filter((name) => options[name]);
}

/**
 * Every graph of an order, or of a range of orders, once up to isomorphism, up to order 32. It runs geng
 * from nauty, by McKay and Piperno, whom to cite. A script needs `--allow-run`. An option that is false
 * sets no condition, and a line of warning says so.
 *
 * @example
 * ```ts ignore
 * import { allGraphs } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(allGraphs(6, { connected: true, size: 6 }).toArray().length, 13);
 * ```
 */
export function allGraphs(n: Orders, options: AllGraphsOptions = {}): LazyList<Graph> {
  options = readOptions("allGraphs", arguments, 1, OPTIONS);
  const orders = readOrders(n, "allGraphs", MAX_ORDER);
  const { minDegree = 0, maxDegree = Infinity, minGirth = 3 } = options;
  const switches = switchesOf(options);
  const [from, to] = readSizes(options.size);
  const shard = readShard(options.shard ?? [0, 1]);
  const girth = ["-t", "-f"].slice(0, Math.max(minGirth - 3, 0));
  const flags = [...switches.map((name) => SWITCHES[name]), ...girth, `-d${minDegree}`];
  const runs = orders.flatMap((order) => {
    const degree = Math.min(maxDegree, order - 1);
    const most = Math.min(to, Math.floor(order * degree / 2));
    if (minDegree > degree || from > most) return [];
    const part = `${shard.index}/${shard.count}`;
    return [[...flags, `-D${degree}`, `${order}`, `${from}:${most}`, part]];
  });
  const kind = ["all", ...switches, "graphs"].join(" ");
  const limits = `degrees ${minDegree} to ${maxDegree} and sizes ${from} to ${to}` +
    (minGirth > 3 ? `, girth at least ${minGirth}` : "");
  const name = `${kind} of orders ${orders[0]} to ${orders.at(-1)}, ${limits}`;
  const isLongEnough = (line: string) => graphOf(edgesOfLine(line)).girth() >= minGirth;
  const batches = (poll = (): void => {}) =>
    gengLines(runs, poll).map((lines) => minGirth > 5 ? lines.filter(isLongEnough) : lines);
  return lazyList(function* (poll) {
    for (const lines of batches(poll)) {
      poll();
      for (const line of lines) yield graphOf(edgesOfLine(line));
    }
  }, { name, shard, units: { kind: { of: "graphs" }, batches } });
}
