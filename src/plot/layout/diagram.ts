import type { Graph } from "../../graph/graph.ts";
import type { Edge, Vertex } from "../../graph/labels.ts";
import type { Titles } from "../render/spec.ts";
import type { BoxStyle, LineStyle } from "../render/theme.ts";

/** How much is written: everything, all but the names, only the numbers in the vertices, or nothing. */
export type Detail = "full" | "numbers" | "values" | "none";

export interface VertexStyle {
  box: BoxStyle;
  /** Its style where no labels are written, if that differs. */
  dot?: BoxStyle;
  /** Hovering over it highlights all marks with the same part. */
  part?: number;
  /** The number written in the vertex; "" makes it a dot. */
  value?: string;
  /** Its own weight in a total weighting. */
  own?: string;
  /** The label written beside it, or in it if there is no value. */
  name?: string;
  /** Whether the user has highlighted it. */
  isMarked?: boolean;
  /** A remark that stands out. */
  note?: string;
  tip: string;
}

export interface EdgeStyle {
  line: LineStyle;
  /** Written on the edge. */
  weight?: string;
  /** Written beside the edge. */
  kind?: string;
  /** The end that the arrowhead points at: 0 for the first, 1 for the second. */
  head?: 0 | 1;
  band?: LineStyle;
  part?: number;
  fixed?: boolean;
  isMarked?: boolean;
  tip: string;
}

export interface LegendEntry {
  text: string;
  line?: LineStyle;
  arrow?: boolean;
  box?: BoxStyle;
  /** The symbol in the box, or alone. */
  symbol?: string;
  /** The figures that need it; by default all, or with a symbol those that write numbers. */
  details?: Detail[];
}

/** What a figure of a graph says, before it is laid out. */
export interface Diagram extends Titles {
  graph: Graph;
  legend: LegendEntry[];
  vertex(v: Vertex): VertexStyle;
  edge(edge: Edge, index: number): EdgeStyle;
}
