import { MAX_ORDER } from "../../graph/labels.ts";
import type { VertexLike } from "../../graph/pair_labels.ts";
import { checkList, expected } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { checkOptions } from "../../support/options.ts";
import type { Diagram } from "../layout/diagram.ts";

/** What a figure singles out. */
export interface Highlight {
  /** Each gets a ring. */
  vertices?: Iterable<VertexLike>;
  /** Each, as `[u, v]`, gets a broad band. */
  edges?: Iterable<readonly VertexLike[]>;
}

/** The option with its lists as arrays of its own, which can be read again. */
export function listedHighlight(highlight: Highlight = {}): Highlight {
  checkOptions(highlight, "The option highlight", { vertices: "free", edges: "free" });
  const listOf = (name: keyof Highlight) =>
    Array.from(checkList(highlight[name] ?? [], `The list of ${name} to highlight`, MAX_ORDER));
  return { vertices: listOf("vertices"), edges: listOf("edges") } as Highlight;
}

export function highlighted(diagram: Diagram, highlight: Highlight): Diagram {
  const graph = diagram.graph[inner];
  const vertices = new Set(Array.from(highlight.vertices ?? [], (v) => graph.indexOf(v)));
  const edges = new Set(Array.from(highlight.edges ?? [], (edge) => {
    if (!Array.isArray(edge) || edge.length !== 2) {
      throw expected("An edge to highlight", "a pair [u, v]", edge);
    }
    return graph.edgeBetween(edge[0], edge[1]);
  }));
  return {
    ...diagram,
    vertex: (v) => marked(diagram.vertex(v), vertices.has(graph.indexOf(v))),
    edge: (edge, index) => marked(diagram.edge(edge, index), edges.has(index)),
  };
}

function marked<Style extends { tip: string }>(style: Style, isMarked: boolean): Style {
  return isMarked ? { ...style, isMarked, tip: `${style.tip}, highlighted` } : style;
}
