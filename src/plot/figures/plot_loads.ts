import type { Result } from "../../classify/result.ts";
import { type ExactCensus, isExactCensus } from "../../explore/census/exact_census.ts";
import { type Census, type CensusData, isCensus, readCensus } from "../../explore/census/record.ts";
import { type Skeleton, skeleton } from "../../structure/skeleton.ts";
import { expected, isIterable } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { readOptions } from "../../support/options.ts";
import { range } from "../../support/range.ts";
import { counted, grouped, roughly, vertexCount } from "../../support/words.ts";
import { Tree } from "../../tree/tree.ts";
import type { Figure } from "../render/figure.ts";
import { greatest } from "../render/geometry.ts";
import type { Spec, Titles } from "../render/spec.ts";
import { COLORS } from "../render/theme.ts";
import { type Bar, barChart } from "./bars.ts";
import { chartFigure, plotRoom, widest, withRaisedPowers } from "./chart.ts";
import { CHART_OPTIONS, type ChartOptions } from "./graph_figure.ts";
import { graphOfItem } from "./items.ts";
import { whyNoLoads } from "./plot_skeleton.ts";

/** The number of vertices of each load. */
type Histogram = Record<number, number | bigint | string>;

interface Loads extends Titles {
  groups: Map<string, Histogram>;
}

/** Past this load, the axis lists only the loads that occur. */
const CONTIGUOUS_UP_TO = 41;

function add(histogram: Histogram, load: number): void {
  histogram[load] = Number(histogram[load] ?? 0) + 1;
}

function ofOneTree(tree: Tree): Loads {
  const j = skeleton(tree);
  const title = `Adjusted loads in a tree of ${vertexCount(tree.order)}`;
  if (!j.bothClassesOdd) return { title, subtitle: whyNoLoads(j), groups: new Map() };
  const { of } = j[inner].numbering;
  const common = j[inner].commonLoads();
  const balanced: Histogram = {};
  const unbalanced: Histogram = {};
  for (let i = 0; i < tree.order; i++) {
    add(common[of[i]] < 0 ? unbalanced : balanced, j[inner].loadAt(i));
  }
  const constant = common.filter((load) => load > 0).length;
  return {
    title,
    subtitle: `The load is constant on ${grouped(constant)} of the ` +
      `${counted(common.length, "component")} of the skeleton.`,
    groups: new Map([
      ["in balanced components", balanced],
      ["in unbalanced components", unbalanced],
    ]),
  };
}

const treeCount = (count: bigint) =>
  `${withRaisedPowers(roughly(count))} ${count === 1n ? "tree" : "trees"}`;

/** `scope` says in words which trees these are, as "all". */
function ofMany(
  counts: Pick<Census<number | bigint | string>, "trees" | "loads" | "treesWithoutLoads">,
  scope: string,
  order?: number,
): Loads {
  const [trees, without] = [counts.trees, counts.treesWithoutLoads].map(BigInt);
  const ofOrder = order ? ` of order ${order}` : "";
  const title = `Adjusted loads over ${scope}${treeCount(trees)}${ofOrder}`;
  const subtitle = `Both classes are odd in ${treeCount(trees - without)}. Left out, with ` +
    `an even class and so no loads: ${treeCount(without)}.`;
  return { title, subtitle, groups: new Map([["vertices", counts.loads]]) };
}

function ofTrees(items: Iterable<unknown>): Loads {
  const counts = { trees: 0, loads: {}, treesWithoutLoads: 0 };
  for (const item of items) {
    const tree = graphOfItem(item);
    if (!(tree instanceof Tree)) {
      throw expected(`The item at index ${counts.trees} of plotLoads`, "a Tree", item);
    }
    const j = skeleton(tree);
    counts.trees++;
    if (!j.bothClassesOdd) counts.treesWithoutLoads++;
    else for (let i = 0; i < tree.order; i++) add(counts.loads, j[inner].loadAt(i));
  }
  return ofMany(counts, "");
}

function loadsOf(subject: unknown): Loads {
  const tree = graphOfItem(subject);
  if (tree instanceof Tree) return ofOneTree(tree);
  if (isExactCensus(subject)) return ofMany(subject, "all ", subject.order);
  if (isIterable(subject)) return ofTrees(subject);
  if (!isCensus(subject)) {
    const wanted = "a tree, an iterable of trees or a census";
    throw expected("The argument of plotLoads", wanted, subject);
  }
  const census = readCensus(subject, "The census");
  const whole = census.shard.count > 1 ? "a shard of " : "all ";
  return ofMany(census, census.complete ? whole : "an incomplete census of ", census.order);
}

/**
 * Draws how many vertices have each adjusted load: in one tree, split by whether the load is
 * constant on their component, or over many trees or a census. The subtitle counts the trees that
 * have no loads. The scale is logarithmic where the tail would vanish. Linear time, at any size.
 *
 * @example
 * ```ts
 * import { path, plotLoads } from "oddcut";
 *
 * plotLoads(path(6));
 * plotLoads([path(6), path(8), path(10)]);
 * ```
 */
export function plotLoads(
  subject: Tree | Skeleton | Result | CensusData | ExactCensus | Iterable<Tree | Skeleton | Result>,
  options: ChartOptions = {},
): Figure {
  options = readOptions("plotLoads", arguments, 1, CHART_OPTIONS);
  const loads = loadsOf(subject);
  return chartFigure(loadChart(loads.groups, plotRoom(options)), loads, options);
}

function barOf(load: number, count: bigint, group?: string): Bar & { load: number } {
  return { load, count: Number(count), label: roughly(count), ...group && { group } };
}

/** The groups are stacked, so that each bar stands on its tick. */
function loadChart(groups: Map<string, Histogram>, room: number): Spec {
  const barsOf = ([group, histogram]: [string, Histogram]) =>
    Object.entries(histogram).map(([load, count]) => barOf(Number(load), BigInt(count), group));
  const bars = [...groups].flatMap(barsOf).sort((a, b) => a.load - b.load);
  const stacks = Map.groupBy(bars, ({ load }) => load);
  const stacked = ([load, parts]: [number, typeof bars]) =>
    barOf(load, parts.reduce((sum, { count }) => sum + BigInt(count), 0n));
  const totals = groups.size > 1 ? Array.from(stacks, stacked) : undefined;
  const top = greatest(stacks.keys());
  const domain = top <= CONTIGUOUS_UP_TO ? range(1, top + 1, 2) : [...stacks.keys()];
  const wanted = domain.length *
    Math.max(30, widest((totals ?? bars).map(({ label }) => label)) - 4);
  const width = Math.min(Math.max(wanted, 300), room);
  const stride = Math.ceil(28 * domain.length / width);
  const axis = { labelAngle: 0, values: domain.filter((_, i) => i % stride === 0) };
  const x = { field: "load", type: "ordinal", title: "adjusted load λ", scale: { domain }, axis };
  const legend = { title: null, symbolStrokeColor: COLORS.ink, columns: room < 340 ? 1 : 2 };
  const scale = { domain: [...groups.keys()], range: [COLORS.blue, COLORS.ground] };
  const fill = totals && { field: "group", type: "nominal", scale, legend };
  const shape = { across: { x }, width, hasRoomForCounts: wanted <= room };
  return barChart({ noun: "vertices", bars, totals, fill, tips: ["load"], ...shape });
}
