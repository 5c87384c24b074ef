import { counted, vertexCount } from "../../support/words.ts";
import { checkTree, type Tree } from "../../tree/tree.ts";
import type { Diagram } from "../layout/diagram.ts";
import type { Figure } from "../render/figure.ts";
import { labelText } from "../render/text.ts";
import { checkPlotOptions, type PlotOptions, treeFigure } from "./tree_figure.ts";

/** The bare tree, which the other diagrams dress. */
export function treeDiagram(tree: Tree): Diagram {
  const leaves = tree.vertices().filter((v) => tree.degree(v) === 1).length;
  return {
    tree,
    title: `A tree of ${vertexCount(tree.order)}`,
    subtitle: `${counted(tree.order - 1, "edge")}, ${counted(leaves, "leaf", "leaves")}.`,
    legend: [],
    vertex: (v) => ({
      box: "hollow",
      name: labelText(v),
      tip: `vertex ${v}, degree ${tree.degree(v)}`,
    }),
    edge: ([u, v]) => ({ line: "plain", tip: `edge ${u} – ${v}` }),
  };
}

/**
 * Draws the tree with its labels.
 *
 * @example
 * ```ts
 * import { plotTree, spider } from "oddcut";
 *
 * plotTree(spider([1, 2, 3]), { layout: "radial", title: "A spider" });
 * ```
 */
export function plotTree(tree: Tree, options: PlotOptions = {}): Figure {
  checkTree(tree, "plotTree");
  checkPlotOptions(options, "plotTree");
  return treeFigure(tree, () => treeDiagram(tree), options);
}
