// What `console.log` and a plain-text viewer show for each value: a few lines, at any size.

import type { Figure } from "../plot/render/figure.ts";
import type { Answer } from "../solve/classify.ts";
import type { Skeleton } from "../structure/skeleton.ts";
import type { Tree } from "../tree/tree.ts";
import type { Weighting } from "../weights/weighting.ts";
import { counted, grouped, listed, shorten, showEdge, vertexCount } from "../support/words.ts";

const SHOWN = 8;

function firstEdges(tree: Tree, name: (edge: number) => string): string {
  const count = tree.order - 1;
  const edges = Array.from({ length: Math.min(count, SHOWN) }, (_, edge) => edge);
  return count === 0 ? "" : `: ${listed(edges, name, SHOWN, count)}`;
}

export function treeSummary(tree: Tree): string {
  return `Tree of ${vertexCount(tree.order)}${firstEdges(tree, (e) => showEdge(tree.edgeAt(e)))}`;
}

export function weightingSummary(weighting: Weighting): string {
  const { tree } = weighting;
  const name = (edge: number) =>
    `${showEdge(tree.edgeAt(edge))} ↦ ` +
    shorten(weighting.weightAbove(tree.lowerEnd(edge)).typeset(), 24);
  return `${weighting.isProper() ? "Proper" : "Improper"} weighting of ` +
    `${counted(tree.order - 1, "edge")}${firstEdges(tree, name)}`;
}

export function skeletonSummary(j: Skeleton): string {
  return `Skeleton of a tree of ${vertexCount(j.tree.order)}: ` +
    `${counted(j.numbering.count, "component")}; the classes have orders ` +
    j.classSizes.map(grouped).join(" and ");
}

export function resultSummary({ verdict, regime, reason, explanation }: Answer): string {
  const text = explanation.replace(/(.{1,96})(?: |$)/g, "$1\n").trimEnd();
  return `${verdict} (${regime} regime, reason "${reason}")\n${text}`;
}

export function figureSummary(figure: Figure): string {
  return `Figure: ${figure.spec.description}`;
}
