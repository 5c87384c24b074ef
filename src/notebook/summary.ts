// What `console.log` and a plain-text viewer show for each value: a few lines, at any size.

import type { Answer } from "../classify/classify.ts";
import { fingerprintOf } from "../graph/fingerprint.ts";
import { firstEdges, type Graph, NAMED_EDGES } from "../graph/graph.ts";
import type { Vertex } from "../graph/labels.ts";
import type { Skeleton } from "../structure/skeleton.ts";
import { inner } from "../support/inner.ts";
import {
  counted,
  grouped,
  listed,
  shorten,
  showEdge,
  showValue,
  vertexCount,
  wrapped,
} from "../support/words.ts";
import { judge } from "../weights/judge.ts";
import type { Weighting } from "../weights/weighting.ts";

/** Where it leaves something out it ends in a fingerprint, so different weightings have different texts. */
export function weightingSummary(weighting: Weighting<Graph>): string {
  const text = weightingInWords(weighting);
  const { graph, palette, choice, own } = weighting[inner];
  const isCut = Math.max(graph.size, own ? graph.order : 0) > NAMED_EDGES || text.includes("…");
  if (!isCut) return text;
  const names = palette.map(String);
  const ofEdges = choice.values().drop(1).map((k) => names[k]);
  const ofVertices = own?.choice.values().map((k) => String(own.palette[k])) ?? [];
  return `${text} (#${fingerprintOf(graph, ofEdges, ofVertices)})`;
}

function weightingInWords(weighting: Weighting<Graph>): string {
  const { tree } = weighting;
  const name = (edge: number) =>
    `${showEdge(tree[inner].edgeAt(edge))} ↦ ` +
    shorten(weighting[inner].at(tree[inner].slotOf(edge)).typeset(), 24);
  const verdict = weighting.isProper() ? "Proper" : "Improper";
  const edges = counted(tree.size, "edge") + firstEdges(tree, name);
  const rule = weighting[judge] ? `. The rule is that ${weighting[judge].rule.demand}.` : "";
  if (!weighting[inner].own) return `${verdict} weighting of ${edges}${rule}`;
  const entry = (v: Vertex) =>
    `${showValue(v)} ↦ ${shorten(weighting.vertexWeight(v).typeset(), 24)}`;
  const own = listed(tree.vertices(), entry);
  return `${verdict} total weighting of ${edges}; and of ${vertexCount(tree.order)}: ${own}${rule}`;
}

export function skeletonSummary(j: Skeleton): string {
  return `Skeleton of a tree of ${vertexCount(j.tree.order)}: ` +
    `${counted(j[inner].numbering.count, "component")}; the classes have orders ` +
    j.classSizes.map(grouped).join(" and ");
}

export function resultSummary({ verdict, regime, reason, explanation }: Answer): string {
  return `${verdict} (${regime} regime, reason "${reason}")\n${wrapped(explanation)}`;
}

/** Any value on one short line. */
export function valueText(value: unknown): string {
  return shorten(inspected(value).replace(/\s+/g, " "), 80);
}

/** Any value as text. A string stays as it is. */
export function inspected(value: unknown): string {
  if (typeof value === "string" || typeof value === "bigint") return String(value);
  return globalThis.Deno?.inspect(value, { colors: false }) ?? String(value);
}
