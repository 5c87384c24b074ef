import type { Graph } from "../../graph/graph.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { readOptions } from "../../support/options.ts";
import { counted, shorten, showEdge } from "../../support/words.ts";
import { type FixedEdge, readFixed } from "../../weights/fixed.ts";
import { judge } from "../../weights/judge.ts";
import { PLAIN, type Rule } from "../../weights/rule.ts";
import type { Weight, WeightLike } from "../../weights/weight.ts";
import {
  checkWeighting,
  refuseRule,
  refuseTotal,
  type Weighting,
} from "../../weights/weighting.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import { Figure } from "../render/figure.ts";
import type { Titles } from "../render/spec.ts";
import { WEIGHT_LINES } from "../render/theme.ts";
import { clickableSpec, swappedPair } from "./clickable.ts";
import { valueKey, valueText } from "./compared.ts";
import { graphFigure, PLOT_OPTIONS, type PlotOptions } from "./graph_figure.ts";
import { graphDiagram } from "./plot_graph.ts";

/** Options of {@link plotWeighting}. */
export interface WeightingPlotOptions extends PlotOptions {
  /** Edges to mark as fixed, as given to `extend`. */
  fixed?: Iterable<FixedEdge>;
  /**
   * In JupyterLab, a click on an edge swaps its weight between the two, and the sums follow. If only
   * one weight occurs, give the pair in place of `true`. Saved figures show the weighting as given.
   */
  interactive?: boolean | readonly [WeightLike, WeightLike];
}

function valueLegend(rule: Rule, isTotal: boolean): LegendEntry[] {
  const box = "hollowSum";
  const { text, symbol } = valueKey(rule);
  if (!isTotal) return [{ text, box, symbol }];
  return [
    { text: `${rule.value}, with the vertex's own weight in brackets`, box, symbol },
    { text: "the vertices have weights too, which do not fit here", box, details: ["none"] },
  ];
}

function headingOf(
  rule: Rule,
  isTotal: boolean,
  conflicts: number,
): Titles {
  const noun = isTotal ? "total weighting" : "weighting";
  const title = conflicts > 0 ? `An improper ${noun}` : `A proper ${noun}`;
  if (!rule.isPlain) {
    const outcome = conflicts > 0
      ? `This weighting has ${counted(conflicts, "conflict")}.`
      : "This weighting keeps it.";
    return { title, subtitle: `The rule is that ${rule.demand}. ${outcome}` };
  }
  const subtitle = conflicts > 0
    ? `The two ends have the same sum on ${counted(conflicts, "edge")}.`
    : "The two ends of every edge have different sums.";
  return { title, subtitle };
}

/** The weights in increasing order, if there are few enough for each to have a line of its own. */
export function colouredWeights(weights: Iterable<Weight>): Weight[] {
  const distinct = [...new Set(weights)];
  return distinct.length <= WEIGHT_LINES.length ? distinct.sort((x, y) => x.compare(y)) : [];
}

/** What the panels of a gallery share, so that a weight and a multiset look alike in all. */
export interface Notation {
  coloured: Weight[];
  maxDegree: number;
}

/** The style of a line tells its weight, even with no labels. */
export function weightingDiagram(
  weighting: Weighting<Graph>,
  notation: Partial<Notation> = {},
  fixed = new Set<number>(),
): Diagram {
  const { graph } = weighting;
  const { coloured = colouredWeights(weighting[inner].palette), maxDegree = graph.maxDegree() } =
    notation;
  const bare = graphDiagram(graph);
  const judged = weighting[judge];
  const rule = judged?.rule ?? PLAIN;
  const isTotal = weighting[inner].own !== undefined;
  const isImproper = (edge: number) =>
    judged?.isImproper(edge) ?? weighting[inner].isImproper(graph[inner].slotOf(edge));
  const clashing = new Set(judged?.clashingClasses().flat());
  const noun = rule.by === "colorDegree" ? "colour" : "weight";
  const legend: LegendEntry[] = [
    ...coloured.map((weight, i) => ({
      text: `${noun} ${shorten(weight.typeset())}`,
      line: WEIGHT_LINES[i],
    })),
    ...valueLegend(rule, isTotal),
  ];
  if (fixed.size > 0) legend.push({ text: "fixed edge", line: "plain", box: "fixed" });
  if (graph.edges().some((_, edge) => isImproper(edge))) {
    legend.push({ text: "improper edge", line: "band" });
  }
  if (clashing.size > 0) legend.push({ text: "vertex that clashes with another", box: "marked" });
  return {
    graph,
    ...headingOf(rule, isTotal, judged?.conflictCount() ?? weighting.conflicts().length),
    legend,
    vertex(v) {
      const appearance = bare.vertex(v);
      const value = valueText(weighting.value(v), rule, maxDegree);
      const own = isTotal ? weighting.vertexWeight(v).typeset() : undefined;
      const tip = `${appearance.tip}${isTotal ? `, weight ${own}` : ""}, ${rule.value} ${value}`;
      const box = clashing.has(graph[inner].indexOf(v)) ? "marked" : "hollowSum";
      return { ...appearance, box, value, own, tip };
    },
    edge(edge, index) {
      const slot = graph[inner].slotOf(index);
      const weight = weighting[inner].at(slot);
      const banded = isImproper(index);
      const isFixed = fixed.has(slot);
      return {
        line: WEIGHT_LINES[coloured.indexOf(weight)] ?? "plain",
        weight: weight.typeset(),
        band: banded ? "band" : undefined,
        fixed: isFixed,
        tip:
          `${bare.edge(edge, index).tip}, ${noun} ${weight.typeset()}${isFixed ? ", fixed" : ""}` +
          (banded ? ", improper" : ""),
      };
    },
  };
}

/**
 * Draws the weights on the edges and the exact sums in the vertices, or whatever else its rule compares. It marks the conflicts.
 *
 * @example
 * ```ts
 * import { path, plotWeighting, Weighting } from "oddcut";
 *
 * plotWeighting(Weighting.from(path(4), [1, "√2", 1]), { fixed: [[0, 1, 1]] });
 * ```
 */
export function plotWeighting(
  weighting: Weighting<Graph>,
  options: WeightingPlotOptions = {},
): Figure {
  const table = { ...PLOT_OPTIONS, fixed: "free", interactive: "free" } as const;
  options = readOptions("plotWeighting", arguments, 1, table);
  checkWeighting(weighting, "plotWeighting");
  const fixed = new Set<number>();
  for (const { slot, edge, weights } of readFixed(weighting.graph, options.fixed ?? [])) {
    const actual = weighting[inner].at(slot);
    if (!weights.includes(actual)) {
      const demand = `is fixed to ${shorten(weights.join(" or "))}`;
      const fact = `weighs ${shorten(String(actual))} in this weighting`;
      throw new OddcutError(`The edge ${showEdge(edge)} ${demand}, but ${fact}.`);
    }
    fixed.add(slot);
  }
  const diagram = (coloured?: Weight[]) => weightingDiagram(weighting, { coloured }, fixed);
  const still = graphFigure(weighting.graph, diagram, options);
  if (!options.interactive) return still;
  refuseTotal(weighting, "The option interactive");
  refuseRule(weighting, "The option interactive");
  if (options.highlight) throw new OddcutError("An interactive figure cannot have a highlight.");
  const pair = swappedPair(weighting, options.interactive);
  const spec = clickableSpec(weighting, diagram(pair), pair, fixed, options);
  return new Figure(spec, () => still.toTikz(), still);
}
