// Graphs made from others: an induced subgraph, the line graph and the Cartesian product.

import { checkList } from "../../support/checks.ts";
import { newBytes, newInts } from "../arrays.ts";
import { type EdgeList, endsFrom, inducedOn } from "../edge_list.ts";
import type { IndexedGraph } from "../indexed_graph.ts";
import { checkEdgeCount, checkOrder, type Edge, MAX_ORDER } from "../labels.ts";
import { pairLabels, type VertexLike } from "../pair_labels.ts";

export function induced(graph: IndexedGraph, vertices: unknown): EdgeList {
  const given = checkList(vertices, "The vertices given to subgraph", MAX_ORDER);
  const isKept = newBytes(graph.order);
  for (let i = 0; i < given.length; i++) isKept[graph.indexOf(given[i] as VertexLike)] = 1;
  return inducedOn(graph, (v) => isKept[v]);
}

export function lineGraphOf(graph: IndexedGraph): EdgeList {
  const { incidence, order } = graph;
  let size = 0;
  for (let v = 0; v < order; v++) size += incidence.size(v) * (incidence.size(v) - 1) / 2;
  checkEdgeCount(size);
  const named = pairLabels(graph.size, (edge) => graph.edgeAt(edge), true);
  const ends = endsFrom(size, (join) => {
    for (let v = 0; v < order; v++) {
      const own = incidence.of(v);
      for (let j = 1; j < own.length; j++) {
        for (let i = 0; i < j; i++) join(own[i] >> 1, own[j] >> 1);
      }
    }
  });
  return { ends, ...named };
}

/** The pair of the indices u and v has the index u · h.order + v. */
export function productOf(g: IndexedGraph, h: IndexedGraph): EdgeList {
  const size = g.order * h.size + g.size * h.order;
  checkEdgeCount(size);
  checkOrder(g.order * h.order);
  const pairAt = (index: number): Edge => [
    g.labels.at(Math.floor(index / h.order)),
    h.labels.at(index % h.order),
  ];
  const named = pairLabels(g.order * h.order, pairAt, false);
  const ends = newInts(2 * size);
  let at = 0;
  for (let u = 0; u < g.order; u++) for (const v of h.ends) ends[at++] = u * h.order + v;
  for (let v = 0; v < h.order; v++) for (const u of g.ends) ends[at++] = u * h.order + v;
  return { ends, ...named };
}
