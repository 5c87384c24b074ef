// Graphs as plain data: NetworkX's node-link, adjacency, tree and Cytoscape forms, and oddcut's own.
// The edges of node-link data are "links" in older versions and "edges" in newer.

import { isVertex, NamedLabels, NumberedLabels, type Vertex } from "../../graph/labels.ts";
import { checkVersion, type Fields, isRecord } from "../../support/checks.ts";
import { showValue } from "../../support/words.ts";
import { listOfHierarchy } from "../../tree/builders.ts";
import { GraphBuilder, type LineOf, NodeLinkBuilder } from "../input/builder.ts";
import { attempt } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";
import { Sketch } from "../input/sketch.ts";
import { INEXACT } from "./parse.ts";

/** The keys that tell such data from a dictionary of neighbours. */
export const DATA_KEY = /^(?:edges|links|adjacency|elements|children|nodes|format)$/;

/** The graphs that `findAll` or `findCounterexample` saved. Any other value is one graph. */
export function graphsOfData(value: unknown): unknown[] {
  if (!isRecord(value) || !/^oddcut-(selection|search)$/.test(String(value.format))) return [value];
  checkVersion(value);
  return arrayOf(value.graphs, "graphs");
}

export function sketchOfData(value: unknown, lineOf: LineOf = () => undefined): Sketch {
  const isOurs = isRecord(value) && /^oddcut-/.test(String(value.format));
  const graph = isOurs ? value.tree ?? value.graph : value;
  if (!isRecord(graph)) throw noEdges();
  if (graph.edges ?? graph.links) return nodeLink(graph, lineOf);
  if (Array.isArray(graph.adjacency)) return nodeLink(fromAdjacency(graph), lineOf);
  if (graph.elements) return nodeLink(fromCytoscape(graph), lineOf);
  if (!("children" in graph)) throw noEdges();
  return new Sketch(listOfHierarchy(graph, (name) => labelOf(name, "A name")));
}

function noEdges(): FileError {
  return new FileError('Node-link JSON is an object with an array "edges" or "links".');
}

function arrayOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new FileError(`"${name}" is ${showValue(value)}, not an array.`);
}

function fromAdjacency(graph: Fields): Fields {
  const nodes = arrayOf(graph.nodes, "nodes");
  const idOf = (node: unknown) => isRecord(node) ? node.id : node;
  const rows = arrayOf(graph.adjacency, "adjacency").map((row) => arrayOf(row, "adjacency"));
  const edges = rows.flatMap((row, i) => row.map((w) => [idOf(nodes[i]), idOf(w)]));
  return { nodes, edges, directed: true };
}

/** NetworkX writes each id as a string, but the ends of the edges as they are. */
function fromCytoscape({ elements, directed }: Fields): Fields {
  const lists = isRecord(elements) ? [elements.nodes, elements.edges] : [elements];
  const items = lists.flatMap((list) => arrayOf(list ?? [], "elements"));
  const all = items.map((item) => isRecord(item) && isRecord(item.data) ? item.data : {});
  const isEdge = (data: Fields) => "source" in data && "target" in data;
  return { nodes: all.filter((data) => !isEdge(data)), edges: all.filter(isEdge), directed };
}

function endsOfLink(link: unknown): [unknown, unknown] {
  if (isRecord(link)) return [link.source ?? link.from, link.target ?? link.to];
  return Array.isArray(link) ? [link[0], link[1]] : [undefined, undefined];
}

function nodeLink(graph: Fields, lineOf: LineOf): Sketch {
  const links = graph.edges ?? graph.links;
  const nodes = arrayOf(graph.nodes ?? graph.vertices ?? [], "nodes");
  if (!Array.isArray(links)) throw noEdges();
  const builder = nodes.length === 0
    ? new GraphBuilder(lineOf, true)
    : new NodeLinkBuilder(lineOf, true);
  links.forEach((link, e) => {
    const [source, target] = endsOfLink(link);
    const label = (end: unknown, role: string) =>
      isVertex(end) ? end : labelOf(end, `The ${role} of edge ${e}`, () => lineOf(e));
    builder.addEdge(label(source, "source"), label(target, "target"), e);
  });
  const repeats = graph.directed ? "directed" : "refused";
  if (builder instanceof GraphBuilder) return builder.build(repeats);
  const { ids, byIndex } = idsOf(nodes, builder.ends, graph);
  return builder.build(byIndex ? new NumberedLabels(ids.count) : ids, ids, repeats);
}

/**
 * The nodes' labels: their ids or names, or else the first key that the edges refer to. Old versions
 * of NetworkX and d3 give the ends as indices, and so does any file whose nodes have no id.
 */
function idsOf(
  nodes: unknown[],
  ends: Vertex[],
  graph: Fields,
): { ids: NamedLabels; byIndex: boolean } {
  const labelsBy = (pick: (node: Fields) => unknown): NamedLabels | FileError =>
    attempt(() => {
      const ids = new NamedLabels();
      nodes.forEach((node, i) => {
        const id = labelOf(isRecord(node) ? pick(node) ?? i : node, `The id of node ${i}`);
        if (ids.add(id) < i) throw new FileError(`Two nodes have the id ${showValue(id)}.`);
      });
      return ids;
    });
  const covers = (ids: NamedLabels) => ends.every((end) => ids.indexOf(end) >= 0);
  const usual = labelsBy((node) => node.id ?? node.name);
  const areIndices = ends.every((end) => typeof end === "number" && end in nodes);
  if (usual instanceof NamedLabels && covers(usual)) {
    return { ids: usual, byIndex: areIndices && !graph.edges && Array.isArray(graph.graph) };
  }
  const hasIds = nodes.every((node) => !isRecord(node) || "id" in node);
  const keys = isRecord(nodes[0]) ? Object.keys(nodes[0]) : [];
  for (const key of hasIds ? keys.filter((key) => key === "value") : ["id", ...keys]) {
    const ids = labelsBy((node) => node[key]);
    if (ids instanceof FileError || !covers(ids)) continue;
    // Where the edges go by index, the nodes still keep their names.
    const isIndex = usual instanceof NamedLabels && nodes.every((_, i) => ids.at(i) === i);
    return isIndex ? { ids: usual, byIndex: true } : { ids, byIndex: false };
  }
  if (usual instanceof FileError) throw usual;
  return { ids: usual, byIndex: areIndices && !graph.edges };
}

/** A tuple, as NetworkX's grids have for nodes, becomes its text. */
function labelOf(value: unknown, name: string, line?: () => number | undefined): Vertex {
  if (Array.isArray(value)) return JSON.stringify(value);
  if (isVertex(value)) return value;
  const fault = isRecord(value) && INEXACT in value
    ? "too large to be exact. Write it as a string"
    : `${showValue(value)}, not a label`;
  throw new FileError(`${name} is ${fault}.`, line?.());
}
