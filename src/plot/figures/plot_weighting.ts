import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { counted, shorten, showEdge } from "../../support/words.ts";
import { type FixedEdge, readFixed } from "../../weights/fixed.ts";
import { checkWeighting, type Weighting, weightOn } from "../../weights/weighting.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import type { Figure } from "../render/figure.ts";
import { treeDiagram } from "./plot_tree.ts";
import { checkPlotOptions, type PlotOptions, treeFigure } from "./tree_figure.ts";

/** Options of {@link plotWeighting}. */
export interface WeightingPlotOptions extends PlotOptions {
  /** Edges to mark as fixed, as given to `extend`. */
  fixed?: Iterable<FixedEdge>;
}

export function weightingDiagram(weighting: Weighting, fixed = new Set<number>()): Diagram {
  const { tree } = weighting, { palette } = weighting[inner], bare = treeDiagram(tree);
  const conflicts = weighting.conflicts().length;
  // With two weights the line tells which, even in a tree too large for labels.
  const two = palette.length === 2 ? palette.toSorted((x, y) => x.compare(y)) : [];
  const lines = ["lighter", "heavier"] as const;
  const legend: LegendEntry[] = [
    ...two.map((weight, i) => ({ text: `weight ${shorten(weight.typeset())}`, line: lines[i] })),
    { text: "sum at the vertex", box: "hollow", symbol: "s" },
  ];
  if (fixed.size > 0) legend.push({ text: "fixed edge", line: "plain", box: "fixed" });
  if (conflicts > 0) legend.push({ text: "improper edge", line: "band" });
  return {
    tree,
    title: conflicts > 0 ? "An improper weighting" : "A proper weighting",
    subtitle: conflicts > 0
      ? `The two ends have the same sum on ${counted(conflicts, "edge")}.`
      : "The two ends of every edge have different sums.",
    legend,
    vertex(v) {
      const look = bare.vertex(v), value = weighting.sum(v).typeset();
      return { ...look, value, tip: `${look.tip}, sum ${value}` };
    },
    edge(edge, index) {
      const lower = tree[inner].slotOf(index), weight = weighting[inner].at(lower);
      const banded = weighting[inner].isImproper(lower), isFixed = fixed.has(lower);
      return {
        line: lines[two.indexOf(weight)] ?? "plain",
        weight: weight.typeset(),
        banded,
        fixed: isFixed,
        tip:
          `${bare.edge(edge, index).tip}, weight ${weight.typeset()}${isFixed ? ", fixed" : ""}` +
          (banded ? ", improper" : ""),
      };
    },
  };
}

/**
 * Draws the weights on the edges and the exact sums in the vertices, and marks improper edges.
 *
 * @example
 * ```ts
 * import { path, plotWeighting, Weighting } from "oddcut";
 *
 * plotWeighting(Weighting.from(path(4), [1, "√2", 1]), { fixed: [[0, 1, 1]] });
 * ```
 */
export function plotWeighting(weighting: Weighting, options: WeightingPlotOptions = {}): Figure {
  checkWeighting(weighting, "plotWeighting");
  checkPlotOptions(options, "plotWeighting", ["fixed"]);
  const fixed = new Set<number>();
  for (const [lower, [u, v, value]] of readFixed(weighting.tree, options.fixed ?? [])) {
    const actual = weighting[inner].at(lower);
    if (!weightOn([u, v], value).equals(actual)) {
      throw new OddcutError(
        `The edge ${showEdge([u, v])} is fixed to ${shorten(String(value))}, but weighs ` +
          `${shorten(String(actual))} in this weighting.`,
      );
    }
    fixed.add(lower);
  }
  return treeFigure(weighting.tree, () => weightingDiagram(weighting, fixed), options);
}
