// The graphs that no weights 1..k serve, for a reason that needs no search.

import { newBytes, newInts } from "../../graph/arrays.ts";
import type { Graph } from "../../graph/graph.ts";
import { Groups } from "../../graph/groups.ts";
import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { componentNumbers, degreesByIndex } from "../../graph/invariants.ts";
import { inner } from "../../support/inner.ts";
import { grouped, showEdge, showValue } from "../../support/words.ts";
import type { Rule } from "../../weights/rule.ts";

/** By edge, whether it lies in a triangle, where both its ends have degree at most 3. */
function edgesInTriangles(graph: IndexedGraph): Uint8Array {
  const { ends, incidence } = graph;
  return newBytes(graph.size).map((_, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    if (incidence.size(u) > 3 || incidence.size(v) > 3) return 0;
    return Number(graph.around(u).some((w) => graph.around(v).includes(w)));
  });
}

/**
 * A component with no locally irregular colouring. By Baudon, Bensmail, Przybyło and Woźniak (2015), it is an odd
 * path, an odd cycle, or has these marks: its cycles are disjoint triangles, and without their edges it falls into
 * paths that meet the triangles only at their ends. Each has an odd number of edges and such ends together.
 */
function exceptionIn(
  graph: IndexedGraph,
): { first: number; order: number; kind: string } | undefined {
  const { ends, labels, order } = graph;
  const degrees = degreesByIndex(graph);
  const components = componentNumbers(graph);
  if (components.count === 1 && degrees.some((degree) => degree > 3)) return undefined;
  const inTriangle = edgesInTriangles(graph);
  const paths = componentNumbers({ ends: ends.filter((_, end) => !inTriangle[end >> 1]), labels });
  const own = newInts(order);
  const parity = newInts(paths.count);
  for (let end = 0; end < ends.length; end++) {
    if (inTriangle[end >> 1]) own[ends[end]]++;
    else if (end % 2 === 0) parity[paths.of[ends[end]]]++;
  }
  for (let v = 0; v < order; v++) parity[paths.of[v]] += own[v] / 2;
  const isInPlace = (v: number) => own[v] === 0 ? degrees[v] <= 2 : own[v] === 2 && degrees[v] <= 3;
  const members = new Groups(components.of, components.count);
  for (let c = 0; c < components.count; c++) {
    const vertices = members.of(c);
    if (!vertices.every((v) => isInPlace(v) && parity[paths.of[v]] % 2 === 1)) continue;
    const total = (counts: Int32Array) => vertices.reduce((sum, v) => sum + counts[v], 0);
    const cycles = total(degrees) / 2 - vertices.length + 1;
    const hasBranch = vertices.some((v) => degrees[v] > 2);
    if (hasBranch && cycles !== total(own) / 6) continue;
    const thin = cycles === 0 ? "a path of odd length" : "a cycle of odd length";
    const kind = hasBranch ? "in the family that grows from the triangle" : thin;
    return { first: vertices[0], order: vertices.length, kind };
  }
}

function whyNoColoring(graph: IndexedGraph, { edgeColoring }: Rule): string | undefined {
  if (edgeColoring) {
    return graph.size > 0
      ? "In an edge colouring, both ends of an edge have degree 1 in its colour."
      : undefined;
  }
  const shape = exceptionIn(graph);
  if (!shape) return undefined;
  const subject = shape.order === graph.order
    ? "It"
    : `The component of the vertex ${showValue(graph.labels.at(shape.first))}`;
  return `${subject} is ${shape.kind}, which has no locally irregular colouring (Baudon, Bensmail, Przybyło and Woźniak, 2015).`;
}

/** Why no k serves, in a sentence. Undefined if some k does, or if only a search up to the modulus can tell. */
export function whyNoK(graph: Graph, rule: Rule, isTotal: boolean): string | undefined {
  const indexed = graph[inner];
  const { ends, labels } = indexed;
  if (rule.by === "colorDegree") return whyNoColoring(indexed, rule);
  const { modulus = Infinity } = rule;
  if (rule.between === "all" && graph.order > modulus) {
    return `It has more vertices than there are residues modulo ${grouped(modulus)}.`;
  }
  if (rule.edgeColoring && graph.maxDegree() > modulus) {
    return `A vertex has more edges than there are weights up to the modulus ${grouped(modulus)}.`;
  }
  if (isTotal) return undefined;
  const degrees = degreesByIndex(indexed);
  const end = ends.findIndex((v, at) => degrees[v] === 1 && degrees[ends[at ^ 1]] === 1);
  if (end >= 0) {
    const name = showEdge(indexed.edgeAt(end >> 1));
    return `The edge ${name} is a component, so its ends always have the same ${rule.value}.`;
  }
  const isolated = [degrees.indexOf(0), degrees.lastIndexOf(0)];
  if (rule.between !== "all" || isolated[0] === isolated[1]) return undefined;
  const names = isolated.map((v) => showValue(labels.at(v))).join(" and ");
  return `The vertices ${names} are isolated, so they always have the same ${rule.value}.`;
}
