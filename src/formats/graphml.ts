// GraphML. Each top-level graph is one tree, and a vertex is known by its id.

import { parseXml, XmlElement, XmlError } from "npm:@rgrove/parse-xml@5.0.0";
import type { Vertex } from "../graph/labels.ts";
import type { Tree } from "../tree/tree.ts";
import { show } from "../support/words.ts";
import { TreeBuilder } from "./builder.ts";
import { FileError, lineAt } from "./file_error.ts";
import { checkWritable, mapEdges, type Subject } from "./subject.ts";

function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child): child is XmlElement =>
    child instanceof XmlElement && (child.name === name || child.name.endsWith(`:${name}`))
  );
}

export function* readGraphML(text: string): Generator<Tree> {
  // XML allows nothing before its declaration, but a pasted file often has a blank line there.
  const body = text.trimStart(),
    lineOf = (at: number) => lineAt(text, at + text.length - body.length);
  let root: XmlElement;
  try {
    root = parseXml(body, { includeOffsets: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) throw new FileError("The XML is nested too deeply.");
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line [^]*/, "");
    throw new FileError(`The XML is malformed: ${reason}.`, error.line + lineOf(0) - 1);
  }
  if (!/(^|:)graphml$/.test(root.name)) {
    throw new FileError(`The XML holds ${show(root.name)}, not "graphml".`, lineOf(root.start));
  }
  for (const graph of childrenNamed(root, "graph")) yield treeOf(graph, lineOf);
}

function treeOf(top: XmlElement, lineOf: (offset: number) => number): Tree {
  const attribute = (element: XmlElement, name: string): string => {
    if (name in element.attributes) return element.attributes[name];
    throw new FileError(`This ${element.name} has no ${name}.`, lineOf(element.start));
  };
  const builder = new TreeBuilder(lineOf), ids = new Set<string>(), graphs = [top];
  for (const graph of graphs) {
    const [hyperedge] = childrenNamed(graph, "hyperedge");
    if (hyperedge) throw new FileError("A tree has no hyperedges.", lineOf(hyperedge.start));
    for (const node of childrenNamed(graph, "node")) {
      const id = attribute(node, "id"), nested = childrenNamed(node, "graph");
      if (ids.has(id)) {
        throw new FileError(`Two nodes have the id ${show(id)}.`, lineOf(node.start));
      }
      ids.add(id);
      // A node that holds a graph is a group, and a vertex only if an edge ends at it.
      if (nested.length === 0) builder.addVertex(id);
      graphs.push(...nested);
    }
  }
  let directed = top.attributes.edgedefault === "directed";
  for (const edge of graphs.flatMap((graph) => childrenNamed(graph, "edge"))) {
    const ends = [attribute(edge, "source"), attribute(edge, "target")];
    const stray = ends.find((end) => !ids.has(end));
    if (stray !== undefined) {
      throw new FileError(`An edge ends at ${show(stray)}, which is no node.`, lineOf(edge.start));
    }
    directed ||= edge.attributes.directed === "true";
    builder.addEdge(ends[0], ends[1], edge.start);
  }
  if (builder.isEmpty) throw new FileError("Not a tree: there are no vertices.", lineOf(top.start));
  return builder.build(directed ? "directed" : "refused");
}

export function writeGraphML(subject: Subject): string {
  checkWritable(subject.tree, "graphml", /[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/u);
  const escaped = (label: Vertex) =>
    String(label).replace(/[<>&"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
  const keys = [["weight", "double"], ["exact", "string"]].map(([name, type]) =>
    `  <key id="${name}" for="edge" attr.name="${name}" attr.type="${type}"/>`
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...(subject.weightAbove ? keys : []),
    '  <graph edgedefault="undirected">',
    ...subject.tree.vertices().map((v) => `    <node id="${escaped(v)}"/>`),
    ...mapEdges(subject, (u, v, weight) => {
      const open = `    <edge source="${escaped(u)}" target="${escaped(v)}"`;
      if (!weight) return `${open}/>`;
      const double = weight.double === undefined
        ? ""
        : `<data key="weight">${weight.double}</data>`;
      return `${open}>${double}<data key="exact">${weight.exact}</data></edge>`;
    }),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
