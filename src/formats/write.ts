import { checkGraph, type Graph } from "../graph/graph.ts";
import { readArguments } from "../support/arguments.ts";
import { OddcutError } from "../support/errors.ts";
import { checkTree, type Tree } from "../tree/tree.ts";
import { refuseTotal, Weighting } from "../weights/weighting.ts";
import { orNothing } from "./input/document.ts";
import { GRAPHS } from "./parse.ts";
import { FORMAT_NAMES, formatNamed, FORMATS } from "./registry.ts";
import { writtenWeights } from "./subject.ts";

/** A format that can be written. */
export type OutputFormat =
  | "sparse6"
  | "graph6"
  | "edgelist"
  | "csv"
  | "tsv"
  | "json"
  | "graphml"
  | "dot"
  | "newick";

const HOLD_VERTEX_WEIGHTS = ["json", "graphml", "dot"];

function isReadAs(text: string, graph: Graph): boolean {
  const warnings: string[] = [];
  const onWarning = (message: string) => warnings.push(message);
  const found = orNothing(() => [...GRAPHS.graphsIn(text, { onWarning })]);
  if (warnings.length > 0 || found?.length !== 1) return false;
  const [own, back] = [graph, found[0]].map((g) => g.size > 0 ? g.edges().flat() : g.vertices());
  return found[0].order === graph.order && own.length === back.length &&
    own.every((v, i) => `${v}` === `${back[i]}`);
}

function written(graph: Graph, format: OutputFormat, weighting?: Weighting<Graph>): string {
  const name = formatNamed(format);
  const { write } = FORMATS[name];
  if (!write) {
    const others = FORMAT_NAMES.filter((other) => FORMATS[other].write).join(", ");
    throw new OddcutError(`The format "${name}" is only read. These are written: ${others}.`);
  }
  if (weighting && !HOLD_VERTEX_WEIGHTS.includes(name)) {
    const advice = ` These keep them: ${HOLD_VERTEX_WEIGHTS.join(", ")}.`;
    refuseTotal(weighting, `The format ${name}`, advice);
  }
  const weights = weighting && writtenWeights(weighting);
  return write({ graph, ...weights, readsBack: (text) => isReadAs(text, graph) });
}

/**
 * The text of a tree or a weighting, ending in a line break. sparse6 and graph6 number the vertices
 * in `vertices()` order and hold no weights; the other formats keep labels and exact weights.
 *
 * @example
 * ```ts
 * import { formatTree, path, Weighting } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatTree(path(2), "sparse6"), ":An\n");
 * assertEquals(formatTree(Weighting.from(path(3), [0.5, "1/3"]), "edgelist"), "0 1 0.5\n1 2 1/3\n");
 * ```
 */
export function formatTree(value: Tree | Weighting, format: OutputFormat): string {
  readArguments("formatTree", arguments, 2);
  if (!(value instanceof Weighting)) checkTree(value, "formatTree");
  return formatGraph(value, format);
}

/**
 * The text of a graph or a weighting, as `formatTree` gives it. An edge list cannot hold an isolated
 * vertex, and Newick holds only trees. A total weighting needs "json", "graphml" or "dot".
 *
 * @example
 * ```ts
 * import { complete, formatGraph } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatGraph(complete(4), "graph6"), "C~\n");
 * ```
 */
export function formatGraph(value: Graph | Weighting<Graph>, format: OutputFormat): string {
  readArguments("formatGraph", arguments, 2);
  if (value instanceof Weighting) return written(value.graph, format, value);
  checkGraph(value, "formatGraph");
  return written(value, format);
}
