// The values that draw themselves, alone or in a gallery.

import { Answer } from "../../classify/classify.ts";
import type { Result } from "../../classify/result.ts";
import { graphOfMember } from "../../explore/survey/members.ts";
import { Graph } from "../../graph/graph.ts";
import { LeastK } from "../../solve/least_k/least_k_answer.ts";
import { Solution } from "../../solve/solution.ts";
import { Skeleton } from "../../structure/skeleton.ts";
import { Weighting } from "../../weights/weighting.ts";
import { textbookLayout } from "../layout/arrangements.ts";
import type { Diagram } from "../layout/diagram.ts";
import { draw } from "../layout/fit.ts";
import type { Figure } from "../render/figure.ts";
import { figureOf, graphFigure, type PlotOptions } from "./graph_figure.ts";
import { graphDiagram } from "./plot_graph.ts";
import { answerDiagram } from "./plot_result.ts";
import { skeletonDiagram } from "./plot_skeleton.ts";
import { type Notation, weightingDiagram } from "./plot_weighting.ts";

/** What a gallery can show. */
export type GalleryItem = Graph | Result | Solution | LeastK | Weighting<Graph> | Skeleton;

/** The graph that an item shows, or undefined if it is no item of a gallery. */
export function graphOfItem(item: unknown): Graph | undefined {
  const isItem = [Graph, Answer, Solution, LeastK, Weighting, Skeleton].some((kind) =>
    item instanceof kind
  );
  return isItem ? graphOfMember(item) : undefined;
}

export function weightingOfItem(item: unknown): Weighting<Graph> | undefined {
  if (item instanceof LeastK) return item.solution?.weighting;
  if (item instanceof Answer || item instanceof Solution) return item.weighting;
  return item instanceof Weighting ? item : undefined;
}

export function diagramOfItem(item: unknown, notation?: Notation): Diagram {
  if (item instanceof Graph) return graphDiagram(item);
  if (item instanceof Skeleton) return skeletonDiagram(item);
  if (item instanceof Weighting) return weightingDiagram(item, notation);
  return answerDiagram(item as Solution, notation);
}

export function plotItem(item: unknown, options: PlotOptions): Figure {
  return graphFigure(graphOfItem(item)!, () => diagramOfItem(item), options);
}

/** A graph alone, small enough for a row of a table. */
export function thumbnail(graph: Graph): Figure {
  const diagram = graphDiagram(graph);
  const frame = { width: 260, height: 76, isStrict: true, points: textbookLayout(graph) };
  const body = draw(diagram, { ...frame, detail: "none" });
  const figure = figureOf(body, [], diagram, { title: "", subtitle: "" });
  figure.spec.padding = 2;
  return figure;
}
