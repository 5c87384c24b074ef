import type { Vertex } from "../../graph/labels.ts";
import { checkWritable, mapEdges, type Subject } from "../subject.ts";

export function writeDot(subject: Subject): string {
  // DOT has no way to write an odd run of backslashes before a quote, a line break or the end.
  checkWritable(subject.graph, "dot", /(?<!\\)\\(\\\\)*(["\n]|$)|[\r\0]/);
  const id = (label: Vertex) => `"${String(label).replaceAll('"', '\\"')}"`;
  // In a drawing Graphviz would obey \N and &amp; in a name, and would renumber one that starts
  // with %. So such a vertex gets a literal label.
  const node = (v: Vertex) =>
    /^%|[\\&]/.test(String(v))
      ? `${id(v)} [label=${id(String(v).replaceAll("\\", "\\\\").replaceAll("&", "&amp;"))}]`
      : id(v);
  const own = (v: Vertex) => subject.ownOf ? ` [xlabel="${subject.ownOf(v).exact}"]` : "";
  const statements = [
    ...subject.graph.vertices().map((v) => node(v) + own(v)),
    ...mapEdges(subject, (u, v, w) => `${id(u)} -- ${id(v)}${w ? ` [label="${w.exact}"]` : ""}`),
  ];
  return `graph {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
