import { checkGraph, type Graph } from "../../graph/graph.ts";
import { componentNumbers } from "../../graph/invariants.ts";
import { inner } from "../../support/inner.ts";
import { readOptions } from "../../support/options.ts";
import { counted, vertexCount } from "../../support/words.ts";
import { checkTree, type Tree } from "../../tree/tree.ts";
import type { Diagram } from "../layout/diagram.ts";
import type { Figure } from "../render/figure.ts";
import { labelText } from "../render/text.ts";
import { graphFigure, PLOT_OPTIONS, type PlotOptions } from "./graph_figure.ts";

/** The plain graph, on which the other diagrams build. */
export function graphDiagram(graph: Graph): Diagram {
  const more = graph.isTree()
    ? counted(graph.leaves().length, "leaf", "leaves")
    : counted(componentNumbers(graph[inner]).count, "component");
  return {
    graph,
    title: `A ${graph.isTree() ? "tree" : "graph"} of ${vertexCount(graph.order)}`,
    subtitle: `${counted(graph.size, "edge")}, ${more}.`,
    legend: [],
    vertex: (v) => ({
      box: "hollow",
      name: labelText(v),
      tip: `vertex ${v}, degree ${graph.degree(v)}`,
    }),
    edge: ([u, v]) => ({ line: "plain", tip: `edge ${u} – ${v}` }),
  };
}

/**
 * Draws any graph with its labels. The named families look as in textbooks, a tree is as in `plotTree`,
 * and any other is laid out by forces, the same each time.
 *
 * @example
 * ```ts
 * import { grid, plotGraph } from "oddcut";
 *
 * plotGraph(grid(3, 4), { width: 400 });
 * ```
 */
export function plotGraph(graph: Graph, options: PlotOptions = {}): Figure {
  options = readOptions("plotGraph", arguments, 1, PLOT_OPTIONS);
  checkGraph(graph, "plotGraph");
  return graphFigure(graph, () => graphDiagram(graph), options);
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
  options = readOptions("plotTree", arguments, 1, PLOT_OPTIONS);
  checkTree(tree, "plotTree");
  return graphFigure(tree, () => graphDiagram(tree), options);
}
