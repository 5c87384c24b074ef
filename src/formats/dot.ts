// Graphviz's DOT. A vertex is known by its ID; attributes and ports play no part.

import {
  type EdgeSourceOrTarget,
  type Identifier,
  Parser,
  type Statement,
  syntaxKind,
} from "npm:dot-language-support@4.3.1";
import type { Vertex } from "../graph/labels.ts";
import type { Tree } from "../tree/tree.ts";
import { TreeBuilder } from "./builder.ts";
import { FileError, lineAt } from "./file_error.ts";
import { checkWritable, mapEdges, type Subject } from "./subject.ts";

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|^[ \t]*#.*|"[^"\\]*(?:\\[^][^"\\]*)*"/gm;

/**
 * The parser rejects line breaks and a final \\ in a string, which DOT allows. So it gets a copy of
 * the same length with those and the comments blanked, and strings are read from the original.
 */
function masked(text: string): string {
  return text.replace(
    COMMENT_OR_STRING,
    (token) =>
      token[0] === '"'
        ? token.replace(/\\[^]|[\n\u2028\u2029]/g, (c) => "_".repeat(c.length))
        : " ".repeat(token.length),
  );
}

export function readDot(text: string): Tree {
  const plain = masked(text), builder = new TreeBuilder((offset) => lineAt(text, offset));
  /** A node of the syntax tree begins before any white space that leads up to it. */
  const startOf = (offset: number): number => {
    while (/\s/.test(plain[offset] ?? "")) offset++;
    return offset;
  };
  const nameOf = (id: Identifier): string => {
    if (id.kind === syntaxKind.HtmlIdentifier) return text.slice(startOf(id.pos) + 1, id.end - 1);
    if (id.kind !== syntaxKind.QuotedTextIdentifier) return id.text;
    return id.values.map(({ pos, end }) => text.slice(plain.indexOf('"', pos) + 1, end - 1)).join(
      "",
    )
      .replace(/\\[^]/g, (pair) => pair === '\\"' ? '"' : pair === "\\\n" ? "" : pair);
  };
  /** Adds what an end of an edge declares, and gives the vertices that it stands for. */
  const members = (end: EdgeSourceOrTarget): string[] => {
    if (end.kind === syntaxKind.SubGraph) return [...new Set(end.statements.flatMap(declare))];
    const name = nameOf(end.id);
    builder.addVertex(name);
    return [name];
  };
  const declare = (statement: Statement): string[] => {
    if (statement.kind === syntaxKind.NodeStatement) return members(statement.id);
    if (statement.kind === syntaxKind.SubGraphStatement) return members(statement.subgraph);
    if (statement.kind !== syntaxKind.EdgeStatement) return [];
    const chain = [members(statement.source)];
    for (const { target, pos } of statement.rhs) {
      const tails = chain.at(-1)!, heads = members(target);
      // Two of each already close a cycle, so the rest of the product is not needed.
      for (const u of heads.length > 1 ? tails.slice(0, 2) : tails) {
        for (const v of heads) builder.addEdge(u, v, startOf(pos));
      }
      chain.push(heads);
    }
    return chain.flat();
  };
  try {
    const { graph, diagnostics: [fault] } = new Parser().parse(plain);
    if (fault || !graph) {
      const reason = fault?.message.replace(/\.?$/, ".") ?? "There is no graph.";
      throw new FileError(`The DOT is malformed: ${reason}`, lineAt(text, fault?.start ?? 0));
    }
    graph.statements.forEach(declare);
    const directed = graph.kind === syntaxKind.DirectedGraph;
    return builder.build(graph.strict ? "merged" : directed ? "directed" : "refused");
  } catch (error) {
    if (error instanceof RangeError) throw new FileError("The DOT is nested too deeply.");
    throw error;
  }
}

export function writeDot(subject: Subject): string {
  // DOT has no way to write an odd run of backslashes before a quote, a line break or the end.
  checkWritable(subject.tree, "dot", /(?<!\\)\\(\\\\)*(["\n]|$)|[\r\0]/);
  const id = (label: Vertex) => `"${String(label).replaceAll('"', '\\"')}"`;
  // In a drawing Graphviz would obey \N and &amp; in a name, so such a vertex gets a literal label.
  const node = (v: Vertex) =>
    /[\\&]/.test(String(v))
      ? `${id(v)} [label=${id(String(v).replaceAll("\\", "\\\\").replaceAll("&", "&amp;"))}]`
      : id(v);
  const statements = [
    ...subject.tree.vertices().map(node),
    ...mapEdges(subject, (u, v, w) => `${id(u)} -- ${id(v)}${w ? ` [label="${w.exact}"]` : ""}`),
  ];
  return `graph {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
