// Captions that tell the panels of a gallery apart. What all panels share goes to its heading.

import { formatGraph } from "../../formats/write.ts";
import type { Graph } from "../../graph/graph.ts";
import { Skeleton } from "../../structure/skeleton.ts";
import { inner } from "../../support/inner.ts";
import { counted, shorten, vertexCount } from "../../support/words.ts";
import { graphOfItem, weightingOfItem } from "./items.ts";

type Fact = (item: unknown, graph: Graph) => string | undefined;

/** Past these sizes, nauty's code is too long for a caption, and the diameter too slow to compute. */
const CODED = 22;
const MEASURED = 300;

/** The likeliest to be of interest first. */
const FACTS: Fact[] = [
  (_, { order }) => vertexCount(order),
  (_, graph) => graph.isTree() ? undefined : counted(graph.size, "edge"),
  (item, { size }) =>
    size <= 14 && !weightingOfItem(item)?.[inner].own
      ? weightingOfItem(item)?.edges().map(({ weight }) => shorten(weight.typeset(), 8)).join(" ")
      : undefined,
  (item) =>
    weightingOfItem(item) && `total ${shorten(weightingOfItem(item)!.total().typeset(), 20)}`,
  (_, graph) =>
    graph.isTree() || graph.order <= MEASURED
      ? `diameter ${graph.diameter()}`.replace("diameter Infinity", "disconnected")
      : undefined,
  (_, graph) =>
    graph.isTree()
      ? counted(graph.leaves().length, "leaf", "leaves")
      : `max degree ${graph.maxDegree()}`,
];

const varies = (texts: unknown[]) => new Set(texts).size > 1;

/** Each caption as its lines, and the verdict and order that all share, if they do. */
export function captionsOf(
  items: unknown[],
  titles: string[],
): { captions: string[][]; shared: string[]; note: string } {
  const graphs = items.map((item) => graphOfItem(item)!);
  const isVerdict = (i: number) => items[i] !== graphs[i] && !(items[i] instanceof Skeleton);
  const verdicts = titles.map((title, i) => isVerdict(i) ? title : undefined);
  const orders = graphs.map(({ order }) => vertexCount(order));
  const columns: (string | undefined)[][] = varies(verdicts) ? [verdicts] : [];
  const distinct = (more: (string | undefined)[][]) =>
    new Set(items.map((_, i) => more.map((column) => column[i]).join("\n"))).size;
  const isOneGraph = graphs.every((graph) => graph === graphs[0]);
  for (const [k, fact] of FACTS.entries()) {
    // Weights tell apart only the weightings of one graph.
    const isOfWeights = k === 2 || k === 3;
    if (columns.length === 2 || (isOfWeights && !isOneGraph)) continue;
    const column = items.map((item, i) => fact(item, graphs[i]));
    if (distinct([...columns, column]) > distinct(columns)) columns.push(column);
  }
  // Panels whose captions are still equal get nauty's code, which parseGraph reads.
  const needsCodes = distinct(columns) < items.length && !isOneGraph &&
    graphs.every(({ order }) => order <= CODED);
  const captions = graphs.map((graph, i) => {
    const facts = columns.slice(0, needsCodes ? 1 : 2).map((column) => column[i]).filter(Boolean);
    const line = `(${i + 1}) ${facts.join(", ")}`;
    if (!needsCodes) return [line];
    return [line, formatGraph(graph, graph.isTree() ? "sparse6" : "graph6").trim()];
  });
  const shared = [varies(orders) ? "" : orders[0] ?? "", varies(verdicts) ? "" : verdicts[0] ?? ""];
  const note = needsCodes
    ? "Each code is the graph in nauty's sparse6 or graph6, which parseGraph reads."
    : "";
  return { captions, shared, note };
}
