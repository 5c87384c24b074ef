// NetworkX's node-link JSON. Its edges are "links" in older versions and "edges" in newer, and
// version 1 gave their ends as indices into "nodes". oddcut's own trees and results read too.

import { isRecord } from "../support/checks.ts";
import { isVertex, type Vertex } from "../graph/labels.ts";
import { Tree } from "../tree/tree.ts";
import { show } from "../support/words.ts";
import { TreeBuilder } from "./builder.ts";
import { FileError, lineAt } from "./file_error.ts";
import { parseJSON } from "./json.ts";
import { mapEdges, type Subject } from "./subject.ts";

export function* readNodeLink(text: string): Generator<Tree> {
  let edgesBefore = 0;
  for (const document of parseJSON(text)) {
    const lineOf = (edge: number) => {
      const match = text.matchAll(/"source"\s*:/g).drop(edgesBefore + edge).next().value;
      return match && lineAt(text, match.index);
    };
    const tree = treeOf(document, lineOf);
    edgesBefore += tree.order - 1;
    yield tree;
  }
}

function treeOf(document: unknown, lineOf: (edge: number) => number | undefined): Tree {
  const graph = isRecord(document) && document.format === "oddcut-result"
    ? document.tree
    : document;
  const links = isRecord(graph) && (graph.edges ?? graph.links);
  if (isRecord(graph) && !links && "children" in graph) return Tree.fromHierarchy(graph);
  if (!isRecord(graph) || !Array.isArray(links)) {
    throw new FileError('Node-link JSON is an object with an array "edges" or "links".');
  }
  const nodes = graph.nodes ?? graph.vertices ?? [];
  if (!Array.isArray(nodes)) throw new FileError(`"nodes" is ${show(nodes)}, not an array.`);
  const ids = nodes.map((node, i) =>
    labelOf(isRecord(node) ? node.id ?? node.name ?? i : node, `The id of node ${i}`)
  );
  const known = new Set(ids);
  if (known.size < ids.length) {
    throw new FileError(`Two nodes have the id ${show(ids.find((id) => !known.delete(id)))}.`);
  }
  const pairs = links.map((link, e) => {
    const [u, v] = isRecord(link) ? [link.source, link.target] : Array.isArray(link) ? link : [];
    return [
      labelOf(u, `The source of edge ${e}`, () => lineOf(e)),
      labelOf(v, `The target of edge ${e}`, () => lineOf(e)),
    ];
  });
  const all = (test: (end: Vertex) => boolean) => pairs.every((pair) => pair.every(test));
  const byIndex = !graph.edges && all((end) => typeof end === "number" && end in ids) &&
    (Array.isArray(graph.graph) || !all((end) => known.has(end)));
  const builder = new TreeBuilder(lineOf, true);
  for (const id of ids) builder.addVertex(id);
  pairs.forEach((pair, e) => {
    const [u, v] = byIndex ? pair.map((index) => ids[Number(index)]) : pair;
    const stray = ids.length > 0 ? [u, v].find((end) => !known.has(end)) : undefined;
    if (stray !== undefined) {
      throw new FileError(
        `Edge ${e} ends at ${show(stray)}, which is not among the nodes.`,
        lineOf(e),
      );
    }
    builder.addEdge(u, v, e);
  });
  return builder.build(graph.directed ? "directed" : "refused");
}

/** A tuple, as NetworkX's grids have for nodes, becomes its text. */
function labelOf(value: unknown, name: string, line?: () => number | undefined): Vertex {
  if (Array.isArray(value)) return JSON.stringify(value);
  if (!isVertex(value)) throw new FileError(`${name} is ${show(value)}, not a label.`, line?.());
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new FileError(`${name} is too large to be exact. Write it as a string.`, line?.());
  }
  return value;
}

/** "weight" is a number for other programs, and "exact" loses nothing. */
export function writeNodeLink(subject: Subject): string {
  const list = (items: object[]) => items.map((item) => `\n    ${JSON.stringify(item)}`).join(",");
  const nodes = subject.tree.vertices().map((id) => ({ id }));
  const edges = mapEdges(subject, (source, target, weight) => {
    return { source, target, weight: weight?.double, exact: weight?.exact };
  });
  return `{\n  "directed": false,\n  "multigraph": false,\n  "graph": {},\n` +
    `  "nodes": [${list(nodes)}\n  ],\n  "edges": [${list(edges)}\n  ]\n}\n`;
}
