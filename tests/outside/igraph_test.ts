// Installs python-igraph into .venv.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { formatGraph, Graph, parseGraph } from "oddcut";
import { pythonWith } from "../../scripts/python.ts";
import { assertRefuses, outputOf, ROOT } from "../support/fixtures.ts";
import { IGRAPH } from "../support/networkx.ts";
import { edgeSet } from "../support/notations.ts";

const REFUSED = {
  leda: "LEDA",
  lgl: "LGL",
  pajek: "Pajek",
  pickle: "pickle",
  svg: "SVG",
  __str__: "igraph",
};
/** These write no vertex that has no edge. */
const EDGES_ONLY = [
  "edgelist",
  "ncol",
  "get_edgelist",
  "to_dict_dict",
  "to_list_dict",
  "to_tuple_list",
];

Deno.test("what python-igraph writes is read as that graph, or refused by name", async () => {
  const cases = JSON.parse(
    await outputOf(await pythonWith(...IGRAPH), [`${ROOT}tests/outside/igraph_writers.py`]),
  );
  assert(cases.length > 800);
  for (const { writer, bytes, order, edges } of cases) {
    const input = Buffer.from(bytes, "base64"), name = `${writer}: ${input.subarray(0, 300)}`;
    const read = () =>
      parseGraph(input, { onWarning: (message) => assertEquals(message, undefined, name) });
    if (writer in REFUSED) {
      assertRefuses(read, REFUSED[writer]);
      continue;
    }
    if (writer === "get_adjlist" && JSON.parse(input).every(({ length }) => length === 2)) {
      // Rows that all have two fields stay edges, but never in silence.
      assertThrows(read, Error, "neighbors");
      continue;
    }
    const graph = read(),
      numberOf = (v) => Number(String(v).replace("n", "")) - Number(writer === "dimacs");
    assertEquals(edgeSet(graph.edges().map((edge) => edge.map(numberOf))), edgeSet(edges), name);
    assertEquals(
      graph.order,
      EDGES_ONLY.includes(writer) ? new Set(edges.flat()).size : order,
      name,
    );
  }
});

Deno.test("Graphviz draws a written name that starts with % as it is", async () => {
  const svg = await outputOf("dot", ["-Tsvg"], {
    input: formatGraph(Graph.fromEdges([["%a", "%7"]]), "dot"),
  });
  assertEquals([...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text), ["%a", "%7"]);
});
