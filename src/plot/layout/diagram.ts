import type { Edge, Vertex } from "../../graph/labels.ts";
import type { Tree } from "../../tree/tree.ts";
import type { BoxStyle, LineStyle } from "../render/theme.ts";

export interface VertexLook {
  box: BoxStyle;
  /** The number written in the vertex; "" makes it a dot. */
  value?: string;
  /** The label written beside it, or in it if there is no value. */
  name?: string;
  /** A remark that stands out. */
  note?: string;
  tip: string;
}

export interface EdgeLook {
  line: LineStyle;
  /** Written on the edge. */
  weight?: string;
  /** Written beside the edge. */
  kind?: string;
  /** The end that the arrowhead points at: 0 for the first, 1 for the second. */
  head?: 0 | 1;
  banded?: boolean;
  fixed?: boolean;
  tip: string;
}

export interface LegendEntry {
  text: string;
  line?: LineStyle;
  arrow?: boolean;
  box?: BoxStyle;
  /** The symbol in the box. An entry that explains one is dropped with the labels. */
  symbol?: string;
}

/** What a tree figure says, before it is laid out. */
export interface Diagram {
  tree: Tree;
  title: string;
  subtitle: string;
  legend: LegendEntry[];
  vertex(v: Vertex): VertexLook;
  edge(edge: Edge, index: number): EdgeLook;
}
