import { Answer } from "../../classify/classify.ts";
import type { Result } from "../../classify/result.ts";
import { type ExactCensus, isExactCensus } from "../../explore/census/exact_census.ts";
import { type CensusData, isCensus, readCensus } from "../../explore/census/record.ts";
import { Skeleton, skeleton } from "../../structure/skeleton.ts";
import { expected, isIterable } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { readOptions } from "../../support/options.ts";
import { counted, grouped, roughly, vertexCount } from "../../support/words.ts";
import { Tree } from "../../tree/tree.ts";
import type { Figure } from "../render/figure.ts";
import { extent } from "../render/geometry.ts";
import type { Spec } from "../render/spec.ts";
import { textWidth } from "../render/text.ts";
import { COLORS } from "../render/theme.ts";
import {
  BAR,
  BAR_LABEL,
  barHeights,
  chartFigure,
  nothing,
  plotRoom,
  withRaisedPowers,
} from "./chart.ts";
import { CHART_OPTIONS, type ChartOptions } from "./graph_figure.ts";
import { whyNoLoads } from "./plot_skeleton.ts";

/** The number of vertices of each load. */
type Histogram = Map<number, number | bigint>;

interface Loads {
  title: string;
  subtitle: string;
  groups: Map<string, Histogram>;
}

/** Past this load, the axis lists only the loads that occur. */
const CONTIGUOUS_UP_TO = 41;

function treeOf(item: unknown): Tree | undefined {
  const tree = item instanceof Answer || item instanceof Skeleton ? item.tree : item;
  return tree instanceof Tree ? tree : undefined;
}

function add(histogram: Histogram, load: number): void {
  histogram.set(load, Number(histogram.get(load) ?? 0) + 1);
}

function ofOneTree(tree: Tree): Loads {
  const j = skeleton(tree);
  const title = `Adjusted loads in a tree of ${vertexCount(tree.order)}`;
  if (!j.bothClassesOdd) return { title, subtitle: whyNoLoads(j), groups: new Map() };
  const { of } = j[inner].numbering;
  const common = j[inner].commonLoads();
  const balanced: Histogram = new Map();
  const unbalanced: Histogram = new Map();
  for (let i = 0; i < tree.order; i++) {
    add(common[of[i]] < 0 ? unbalanced : balanced, j[inner].loadAt(i));
  }
  const constant = common.filter((load) => load > 0).length;
  return {
    title,
    subtitle: `The load is constant on ${grouped(constant)} of the ` +
      `${counted(common.length, "component")} of the skeleton.`,
    groups: new Map([["in balanced components", balanced], [
      "in unbalanced components",
      unbalanced,
    ]]),
  };
}

const treeCount = (count: bigint) =>
  `${withRaisedPowers(roughly(count))} ${count === 1n ? "tree" : "trees"}`;

function ofMany(
  histogram: Histogram,
  trees: number | bigint,
  without: number | bigint,
  title: string,
): Loads {
  const subtitle =
    `Both classes are odd in ${treeCount(BigInt(trees) - BigInt(without))}. Left out, with ` +
    `an even class and so no loads: ${treeCount(BigInt(without))}.`;
  return { title, subtitle, groups: new Map([["vertices", histogram]]) };
}

function ofTrees(items: Iterable<unknown>): Loads {
  const histogram: Histogram = new Map();
  let trees = 0;
  let without = 0;
  for (const item of items) {
    const tree = treeOf(item);
    if (!tree) throw expected(`The item at index ${trees} of plotLoads`, "a Tree", item);
    const j = skeleton(tree);
    trees++;
    if (!j.bothClassesOdd) without++;
    else for (let i = 0; i < tree.order; i++) add(histogram, j[inner].loadAt(i));
  }
  return ofMany(histogram, trees, without, `Adjusted loads over ${counted(trees, "tree")}`);
}

function ofCensus({ order, trees, loads, treesWithoutLoads, complete, shard }: CensusData): Loads {
  const histogram = new Map(Object.entries(loads).map(([load, count]) => [Number(load), count]));
  const scope = !complete ? "an incomplete census of" : shard.count > 1 ? "a shard of" : "all";
  const title = `Adjusted loads over ${scope} ${counted(trees, "tree")} of order ${order}`;
  return ofMany(histogram, trees, treesWithoutLoads, title);
}

function ofExactCensus(
  { order, trees, loads, treesWithoutLoads }: ExactCensus<bigint | string>,
): Loads {
  const histogram = new Map(
    Object.entries(loads).map(([load, count]) => [Number(load), BigInt(count)]),
  );
  return ofMany(
    histogram,
    BigInt(trees),
    BigInt(treesWithoutLoads),
    `Adjusted loads over all ${treeCount(BigInt(trees))} of order ${order}`,
  );
}

function loadsOf(subject: unknown): Loads {
  const tree = treeOf(subject);
  if (tree) return ofOneTree(tree);
  if (isCensus(subject)) return ofCensus(readCensus(subject, "The census"));
  if (isExactCensus(subject)) return ofExactCensus(subject);
  if (isIterable(subject)) return ofTrees(subject);
  throw expected("The argument of plotLoads", "a tree, an iterable of trees or a census", subject);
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
  return chartFigure(barChart(loads.groups, plotRoom(options)), loads, options);
}

/** The groups are stacked, so that each bar stands on its tick. */
function barChart(groups: Map<string, Histogram>, room: number): Spec {
  const values = [...groups].flatMap(([group, histogram]) =>
    [...histogram].map(([load, count]) => ({
      load,
      vertices: Number(count),
      group,
      label: roughly(BigInt(count)),
    }))
  ).sort((a, b) => a.load - b.load);
  if (values.length === 0) return nothing("No loads to show");
  const totals = [...Map.groupBy(values, ({ load }) => load)].map(([load, rows]) => {
    const vertices = rows.reduce((sum, row) => sum + row.vertices, 0);
    return { load, vertices, label: rows.length > 1 ? grouped(vertices) : rows[0].label };
  });
  const top = values.at(-1)!.load;
  const names = [...groups.keys()];
  const domain = top <= CONTIGUOUS_UP_TO
    ? Array.from({ length: (top + 1) / 2 }, (_, k) => 2 * k + 1)
    : totals.map(({ load }) => load);
  const wanted = domain.length *
    extent([30, ...totals.map(({ label }) => textWidth(label, "name") + 4)])[1];
  const { y, base } = barHeights(
    "vertices",
    totals.map(({ vertices }) => vertices),
    groups.size === 1,
  );
  const fill = {
    field: "group",
    type: "nominal",
    scale: { domain: names, range: [COLORS.blue, COLORS.ground] },
    legend: groups.size > 1
      ? { title: null, symbolStrokeColor: COLORS.ink, columns: room < 340 ? 1 : 2 }
      : null,
  };
  const bars = {
    name: "bars",
    mark: BAR,
    encoding: {
      fill,
      ...base,
      tooltip: [{ field: "load" }, { field: "label", title: "vertices" }],
    },
  };
  const counts = {
    name: "counts",
    data: { values: totals },
    mark: BAR_LABEL,
    encoding: { text: { field: "label", type: "nominal" } },
  };
  const width = Math.ceil(Math.min(Math.max(wanted, 300), room));
  const stride = Math.ceil(28 * domain.length / width);
  const axis = { labelAngle: 0, values: domain.filter((_, i) => i % stride === 0) };
  return {
    width,
    height: 200,
    data: { values },
    encoding: {
      x: { field: "load", type: "ordinal", title: "adjusted load λ", scale: { domain }, axis },
      y,
    },
    layer: wanted <= room ? [bars, counts] : [bars],
  };
}
