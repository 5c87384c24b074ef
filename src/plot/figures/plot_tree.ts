import { readOptions } from "../../support/options.ts";
import { checkTree, type Tree } from "../../tree/tree.ts";
import type { Figure } from "../render/figure.ts";
import { graphFigure, PLOT_OPTIONS, type PlotOptions } from "./graph_figure.ts";
import { graphDiagram } from "./plot_graph.ts";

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
  options = readOptions("plotTree", arguments, 1, PLOT_OPTIONS);
  checkTree(tree, "plotTree");
  return graphFigure(tree, () => graphDiagram(tree), options);
}
