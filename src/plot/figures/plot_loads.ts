import { type Census, isCensus, readCensus } from "../../explore/census/record.ts";
import { Answer } from "../../solve/classify.ts";
import type { Result } from "../../solve/result.ts";
import { Skeleton, skeleton } from "../../structure/skeleton.ts";
import { expected, isIterable } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { counted, grouped, vertexCount } from "../../support/words.ts";
import { Tree } from "../../tree/tree.ts";
import { Figure } from "../render/figure.ts";
import { extent } from "../render/geometry.ts";
import { heading, type Spec, specOf } from "../render/spec.ts";
import { textWidth } from "../render/text.ts";
import { COLORS } from "../render/theme.ts";
import { whyNoLoads } from "./plot_skeleton.ts";
import { type ChartOptions, checkChartOptions } from "./tree_figure.ts";

/** The number of vertices of each load. */
type Histogram = Map<number, number>;

interface Loads {
  title: string;
  subtitle: string;
  groups: Map<string, Histogram>;
}

/** Past this load, the axis lists only the loads that occur. */
const CONTIGUOUS_UP_TO = 41;
const MAX_WIDTH = 900;

function treeOf(item: unknown): Tree | undefined {
  const tree = item instanceof Answer || item instanceof Skeleton ? item.tree : item;
  return tree instanceof Tree ? tree : undefined;
}

function add(histogram: Histogram, load: number): void {
  histogram.set(load, (histogram.get(load) ?? 0) + 1);
}

function ofOneTree(tree: Tree): Loads {
  const j = skeleton(tree), title = `Adjusted loads in a tree of ${vertexCount(tree.order)}`;
  if (!j.bothClassesOdd) return { title, subtitle: whyNoLoads(j), groups: new Map() };
  const { of } = j[inner].numbering, common = j[inner].commonLoads();
  const balanced: Histogram = new Map(), unbalanced: Histogram = new Map();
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

function ofMany(histogram: Histogram, trees: number, without: number, title: string): Loads {
  const subtitle = `Both classes are odd in ${counted(trees - without, "tree")}. Left out, with ` +
    `an even class and so no loads: ${counted(without, "tree")}.`;
  return { title, subtitle, groups: new Map([["vertices", histogram]]) };
}

function ofTrees(items: Iterable<unknown>): Loads {
  const histogram: Histogram = new Map();
  let trees = 0, without = 0;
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

function ofCensus({ order, trees, loads, treesWithoutLoads, complete, shard }: Census): Loads {
  const histogram = new Map(Object.entries(loads).map(([load, count]) => [Number(load), count]));
  const scope = !complete ? "an incomplete census of" : shard.count > 1 ? "a share of" : "all";
  const title = `Adjusted loads over ${scope} ${counted(trees, "tree")} of order ${order}`;
  return ofMany(histogram, trees, treesWithoutLoads, title);
}

function loadsOf(subject: unknown): Loads {
  const tree = treeOf(subject);
  if (tree) return ofOneTree(tree);
  if (isCensus(subject)) return ofCensus(readCensus(subject, "The census"));
  if (isIterable(subject)) return ofTrees(subject);
  throw expected("The argument of plotLoads", "a tree, an iterable of trees or a census", subject);
}

/**
 * Draws how many vertices have each adjusted load: in one tree, split by whether the load is
 * constant on their component, or over many trees or a census. The subtitle counts the trees that
 * have no loads. Linear time, at any size.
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
  subject: Tree | Skeleton | Result | Census | Iterable<Tree | Skeleton | Result>,
  options: ChartOptions = {},
): Figure {
  checkChartOptions(options, "plotLoads");
  const loads = loadsOf(subject), body = barChart(loads.groups);
  const width = Math.max(Number(body.width), 420);
  const lines = heading(options.title ?? loads.title, options.subtitle ?? loads.subtitle, width);
  return new Figure(specOf(lines, body, loads));
}

function barChart(groups: Map<string, Histogram>): Spec {
  const values = [...groups].flatMap(([group, histogram]) =>
    [...histogram].map(([load, vertices]) => ({ load, vertices, group, label: grouped(vertices) }))
  ).sort((a, b) => a.load - b.load);
  if (values.length === 0) {
    const mark = { type: "text", text: "No loads to show", fill: COLORS.muted, fontSize: 12 };
    return { width: 360, height: 40, data: { values: [{}] }, mark };
  }
  const [, most] = extent(values.map(({ vertices }) => vertices)), top = values.at(-1)!.load;
  const domain = top <= CONTIGUOUS_UP_TO
    ? Array.from({ length: (top + 1) / 2 }, (_, k) => 2 * k + 1)
    : [...new Set(values.map(({ load }) => load))];
  const wanted = domain.length * groups.size *
    Math.max(30, 1.3 * textWidth(grouped(most), "name") + 6);
  const split = groups.size > 1, names = [...groups.keys()];
  const fill = {
    field: "group",
    type: "nominal",
    scale: { domain: names, range: [COLORS.blue, COLORS.ground] },
    legend: split ? { title: null, symbolStrokeColor: COLORS.ink } : null,
  };
  const bars = {
    name: "bars",
    mark: { type: "bar", stroke: COLORS.ink, strokeWidth: 1 },
    encoding: { fill, tooltip: [{ field: "load" }, { field: "label", title: "vertices" }] },
  };
  const counts = {
    name: "counts",
    mark: { type: "text", dy: -7, fontSize: 11, fill: COLORS.ink },
    encoding: { text: { field: "label", type: "nominal" } },
  };
  return {
    width: Math.ceil(Math.min(Math.max(wanted, 300), MAX_WIDTH)),
    height: 200,
    data: { values },
    encoding: {
      x: {
        field: "load",
        type: "ordinal",
        title: "adjusted load λ",
        scale: { domain },
        axis: { labelAngle: 0, labelOverlap: true },
      },
      y: {
        field: "vertices",
        type: "quantitative",
        scale: { domainMax: most * 1.12, nice: false },
        axis: { tickMinStep: 1, tickCount: Math.min(5, most), format: ",d" },
      },
      ...(split && { xOffset: { field: "group", type: "nominal", scale: { domain: names } } }),
    },
    layer: wanted <= 1.5 * MAX_WIDTH ? [bars, counts] : [bars],
  };
}
