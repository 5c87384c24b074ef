// GraphML. Each top-level graph is one graph, and a vertex is known by its id.

import { Parser } from "npm:saxen@11.2.0";
import { NamedLabels, type Vertex } from "../graph/labels.ts";
import { checkStop } from "../support/stop.ts";
import { showValue } from "../support/words.ts";
import type { FormatEntry } from "./format.ts";
import { NodeLinkBuilder } from "./input/builder.ts";
import { Document, unexpected } from "./input/document.ts";
import { withoutEntities } from "./input/entities.ts";
import { atLine, FileError } from "./input/file_error.ts";
import type { Sketch } from "./input/sketch.ts";
import { plainXML } from "./input/xml.ts";
import { checkWritable, mapEdges, type Subject, type Written } from "./subject.ts";

/** The elements that may stand in each, beside data, desc and those of other vocabularies. */
const CHILDREN = new Map([
  ["graphml", ["key", "graph"]],
  ["graph", ["node", "edge"]],
  ["node", ["port", "graph"]],
  ["edge", ["graph"]],
]);

/** A top-level graph with all that is nested in it. */
class Collected extends NodeLinkBuilder {
  ids = new NamedLabels();
  /** A node that holds a graph is a group, and a vertex only if an edge ends at it. */
  groups = new Set<number>();
  directed: boolean[] = [];

  toSketch(): Sketch {
    return this.build(this.ids, this.ids, (edge) => this.directed[edge], this.groups);
  }
}

const NAMESPACE = /graphml\.graphdrawing\.org/;

const YES = /^\s*(directed|true|1)\s*$/i;

/** Whether an element belongs to another vocabulary, as y:node does. `root` has the root's attributes. */
function isForeign(qualified: string, own: Record<string, string>, root: Root): boolean {
  const prefix = prefixOf(qualified);
  const key = prefix ? `xmlns:${prefix}` : "xmlns";
  const declared = own[key] ?? root.attributes[key];
  const isRoots = prefix === root.prefix && declared === root.attributes[key];
  return !isRoots && (declared ? !NAMESPACE.test(declared) : prefix !== "");
}

interface Root {
  prefix: string;
  attributes: Record<string, string>;
}

const prefixOf = (qualified: string) => qualified.slice(0, Math.max(qualified.indexOf(":"), 0));

function read(document: Document): Sketch[] {
  const { text, entities } = plainXML(document.text);
  const { lineOf } = new Document(text, document.options, false);
  let root: Root;
  const parser = new Parser();
  const sketches: Sketch[] = [];
  // We follow the parser through the text, since its own line count starts again for each tag.
  let offset = 0;
  const pass = (...marks: string[]): void => {
    for (const mark of marks) offset = text.indexOf(mark, offset) + mark.length;
  };
  const fail = (reason: string) => new FileError(reason, lineOf(offset));
  /** The open elements. A name is "" where the content is passed over. */
  const open: { name: string; directed: boolean; node?: number }[] = [];
  let graph = new Collected((line) => line);
  const enter = (qualified: string, attributes: Record<string, string>): (typeof open)[number] => {
    const name = qualified.slice(qualified.indexOf(":") + 1);
    const outer = open.at(-1);
    const required = (key: string): string => {
      if (!(key in attributes)) throw fail(`This ${name} has no ${key}.`);
      // In a value, XML counts a line break or a tab as a space.
      return withoutEntities(attributes[key].replace(/[\t\n]/g, " "), entities);
    };
    if (!outer) {
      root = { prefix: prefixOf(qualified), attributes };
      if (name === "graphml") return { name, directed: false };
      throw fail(`The XML holds ${showValue(qualified)}, not "graphml".`);
    }
    const allowed = isForeign(qualified, attributes, root) ? undefined : CHILDREN.get(outer.name);
    if (allowed && name === "hyperedge") throw fail("A simple graph has no hyperedges.");
    if (!allowed?.includes(name)) {
      if (!allowed || name === "data" || name === "desc") return { name: "", directed: false };
      throw unexpected(`${allowed.join(" or ")} in this ${outer.name}`, name, lineOf(offset));
    }
    const stated = attributes[name === "graph" ? "edgedefault" : "directed"];
    const directed = stated === undefined ? outer.directed : YES.test(stated);
    if (name === "graph" && outer.node !== undefined) graph.groups.add(outer.node);
    if (name === "edge") {
      graph.addEdge(required("source"), required("target"), lineOf(offset));
      graph.directed.push(directed);
    }
    if (name !== "node") return { name, directed };
    const id = required("id");
    if (graph.ids.indexOf(id) >= 0) throw fail(`Two nodes have the id ${showValue(id)}.`);
    return { name, directed, node: graph.ids.add(id) };
  };
  for (const event of ["error", "warn"]) {
    parser.on(event, ({ message }: Error, at: () => { line: number }) => {
      throw new FileError(`The XML is malformed: ${message}.`, at().line + 1);
    });
  }
  parser.on("comment", () => pass("<!--", "-->"));
  parser.on("cdata", () => pass("<![CDATA[", "]]>"));
  parser.on("openTag", (name: string, attributesOf: () => Record<string, string>) => {
    checkStop();
    pass(`<${name}`);
    open.push(enter(name, attributesOf()));
  });
  parser.on("closeTag", () => {
    if (open.pop()!.name !== "graph" || open.length > 1) return;
    sketches.push(atLine(lineOf(offset), () => graph.toSketch()));
    graph = new Collected((line) => line);
  });
  parser.parse(text);
  if (open.length > 0) throw fail("The XML is malformed: it ends inside an element.");
  return sketches;
}

function write(subject: Subject): string {
  checkWritable(subject.graph, "graphml", /[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/u);
  const escaped = (label: Vertex) =>
    String(label).replace(/[<>&"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
  const keys = (owner: string, prefix: string) =>
    [["weight", "double"], ["exact", "string"]].map(([name, type]) =>
      `  <key id="${prefix}${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`
    );
  const element = (tag: string, attributes: string, prefix: string, weight?: Written): string => {
    if (!weight) return `    <${tag} ${attributes}/>`;
    const data = (key: string, value: unknown) =>
      value === undefined ? "" : `<data key="${prefix}${key}">${value}</data>`;
    const content = data("weight", weight.double) + data("exact", weight.exact);
    return `    <${tag} ${attributes}>${content}</${tag}>`;
  };
  const node = (v: Vertex) => element("node", `id="${escaped(v)}"`, "own-", subject.ownOf?.(v));
  const edge = (u: Vertex, v: Vertex, weight?: Written) =>
    element("edge", `source="${escaped(u)}" target="${escaped(v)}"`, "", weight);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...(subject.weightOf ? keys("edge", "") : []),
    ...(subject.ownOf ? keys("node", "own-") : []),
    '  <graph edgedefault="undirected">',
    ...subject.graph.vertices().map(node),
    ...mapEdges(subject, edge),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}

export const graphml: FormatEntry = {
  extensions: ["graphml"],
  isMarked: ({ first }) => /^<(\?xml|!|(\w+:)?graphml)/.test(first),
  read,
  write,
};
