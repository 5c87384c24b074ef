// Files that are easy to misread. Each must be read rightly, or be refused or doubted by name.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { gzipSync } from "node:zlib";
import {
  FileError,
  formatGraph,
  Graph,
  parseGraph,
  parseGraphs,
  parseTree,
  readGraphs,
} from "oddcut";
import { oddcut } from "../support/command.ts";
import { assertRefuses, dataPath, dataText, inTempDir } from "../support/fixtures.ts";
import { edgeSet } from "../support/notations.ts";

async function outcomeOf(read) {
  const warnings = [];
  try {
    return { graphs: await read({ onWarning: (text) => warnings.push(text) }), warnings };
  } catch (error) {
    if (error instanceof FileError) return { refusal: error.reason };
    throw error;
  }
}

/** Numbers may start from 0 or from 1. */
function shapeOf(order, edges) {
  const least = Math.min(...edges.flat().map(Number));
  return [
    order,
    edgeSet(Number.isNaN(least) ? edges : edges.map((edge) => edge.map((v) => v - least))),
  ];
}

for (
  const [name, { must, graphs: truth, refusalNames = "" }] of Object.entries(
    JSON.parse(dataText("graph-files.json")),
  )
) {
  Deno.test(`${name}: ${must}`, async () => {
    const path = dataPath(`graph-files/${name}`);
    for (
      const read of [
        (options) => Array.fromAsync(readGraphs(path, options)),
        (options) => parseGraphs(Deno.readFileSync(path), options),
      ]
    ) {
      const { graphs, warnings, refusal } = await outcomeOf(read);
      if (refusal) {
        assert(must.includes("refuse") && !/loop/.test(refusal), refusal);
        assertMatch(refusal, new RegExp(refusalNames));
      } else if (must.includes("warn")) assertEquals(warnings.length, 1);
      else {
        assertEquals([must.includes("read"), warnings], [true, []]);
        assertEquals(
          graphs.map((graph) => shapeOf(graph.order, graph.edges())),
          truth.map(({ order, edges }) => shapeOf(order, edges)),
        );
      }
    }
  });
}

const QUIET = { onWarning: (message) => assertEquals(message, undefined) };
const edgesOf = (text, options) => edgeSet(parseGraph(text, { ...QUIET, ...options }).edges());
const typed = (edges) => edgeSet(edges.split(" ").map((edge) => edge.split("-")));
const PAW = typed("1-2 1-3 2-3 3-4");

Deno.test("other files of these kinds are read", () => {
  const paws = [
    "2 3\n1 3\n1 2 4\n3\n",
    "4\n2 3 0\n1 3 0\n1 2 4 0\n3 0\n",
    "The paw\n2, 3, -1\n1, 3, -1\n1, 2, 4, -1\n3, -1\n",
    "% METIS with weights\n4 4 011\n7 2 5 3 5\n7 1 5 3 9\n7 1 5 2 9 4 1\n7 3 1\n",
    "gap> adj := [ [ 2, 3 ], [ 1, 3 ], [ 1, 2, 4 ], [ 3 ] ];",
    "{{2, 3}, {1, 3}, {1, 2, 4}, {3}}",
    "1: 2 3 -1\n2: 3 -1\n3: 4 -1\n4: -1\n",
    "cFILE: paw\nc\np min 4 4\nn 1 5\na 1 2 0 4 2\na 1 3 0 4 2\na 2 3 0 1 1\na 3 4 0 1 1\n",
    "p tww 4 4\n1 2\n1 3\n2 3\n3 4\n",
    "% asym unweighted\n1 2\n2 1\n1 3\n2 3\n3 4\n",
    "1->2, 2->1, 1->3, 2->3, 3->4",
    "DiGraph([(1, 2), (2, 1), (1, 3), (2, 3), (3, 4)])",
    "{1 -> 2, 2 -> 1, 1 -> 3, 2 -> 3, 3 -> 4}",
    "from to\n---- --\n1 2\n1 3\n2 3\n3 4\n",
    "sep=;\n;1;2;3;4\n1;0;1;1;0\n2;1;0;1;0\n3;1;1;0;1\n4;0;0;1;0\n",
    "V1 V2\n1 1 2\n2 1 3\n3 2 3\n4 3 4\n",
    `<!DOCTYPE graphml [\n<!ENTITY four "4"> <!-- ] -->\n]>\n<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns"><g:graph>
      <g:node id = "1"/><g:node id= '2'/><g:node id\n="3"/><g:node id="&four;"/><node xmlns="urn:y" id="9"/><y:edge source="1" target="4"/>
      <g:edge source="1" target="2"/><g:edge source="1" target="3"/><g:edge source="2" target="3"/><g:edge source="3" target="4"/></g:graph></g:graphml>`,
  ];
  for (const text of paws) assertEquals(edgesOf(text), PAW, text);
  assertEquals(
    parseGraphs("3 2\n2\n1 3\n2\n4 1\n\n3\n2\n\n").map(({ order, size }) => [order, size]),
    [[3, 2], [4, 1]],
  );
  assertEquals(edgesOf("p q 3\nq r 4\n"), typed("p-q q-r"));
  assertEquals(edgesOf("1: 0\n2: 0\n3: 0\n"), typed("1-0 2-0 3-0"));
  assertEquals(edgesOf("root 1\nroot 2\n1 3\n1 4\n2 5\n5 leaf\n").length, 6);
});

Deno.test("other files of these kinds are refused by name, and not for a loop", () => {
  const cases = [
    ["1 2\n2 3\n1 3\nGirth 3\n", "word among numbers"],
    ["1,2\n2,3\n1,3\nsource,target\n4,5\n5,6\n", "word among numbers"],
    ["1-2, 2-3, 1-3, non-planar", "word among numbers"],
    ["1: 2 3\n2: 1 3\n3: 1 2\nCenter: 1 2 3\n", "word among numbers"],
    ["1 2\n2 3\n--- ---\n4 5\n", "rule of dashes"],
    ["1 2\n2 3\n1 3\n7 8 9 10\n", "differ in length"],
    ["[[1, 2, 3], [2, 3], [3, 4, 5, 6]]", "differ in length"],
    ["4\n6\n0 1\n0 2\n1 2\n1 3\n2 3\n", "gives 6 edges"],
    ["# Nodes: 4 Edges: 5\n1 2\n2 3\n", "gives 5 edges"],
    ["4 5\n2 3\n1 3\n1 2 4\n3\n", "gives 5 edges"],
    ["4 4:\n2 3\n1 3\n1 2 4\n3\n", "is no number"],
    ["N=5\n1: 2 0\n2: 1 3 0\n3: 2 0\n", "order 5"],
    ["p cnf 2 2\n1 -2 0\n2 0\n", "DIMACS"],
    ["p hs 3 1\n1 2 3\n", "DIMACS"],
    ["p ocr 2 2 2\n1 3\n2 4\n", "DIMACS"],
    ["1 0 0 1\n1 1 0 0\n0 1 1 0\n0 0 1 1\n", "incidence"],
    ["[-1  0]\n[ 1 -1]\n[ 0  1]\n[ 0  0]\n", "incidence"],
    ["1 0\n1 1\n0 1\n", "incidence"],
    [",a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,NA\nd,0,0,1,0\n", "matrix"],
    ["  (0, 1)\t1\n  (1, 0)\t1\n", "scipy"],
    ["[[1]]\n[1] 2 3\n\n[[2]]\n[1] 1\n", "of R"],
    ["| v | neighbours |\n|---|---|\n| 1 | 2, 3 |\n", "Markdown"],
    ['{"source": [0, 0, 1], "target": [1, 2, 2]}', "pandas"],
    ["4 bcd,adc,abd,acb\n4 bcd,adc,abd,ac\n", "plantri"],
    ["(A,B);(C,D);", "two readings"],
    ["[[1, 3], [0, 2], [1, 3], [0, 2]]", '"neighbors"'],
  ];
  for (const [text, part] of cases) {
    assert(!/a loop/.test(assertRefuses(() => parseGraphs(text), part).message), text);
  }
});

Deno.test("rows of two fields stay edges, with a warning where lists would give another graph", async () => {
  const hexagon = "[[1, 5], [0, 2], [1, 3], [2, 4], [3, 5], [0, 4]]";
  for (const text of [hexagon, hexagon.replaceAll("], [", "\n").replace(/[[\],]/g, "")]) {
    const { graphs: [graph], warnings } = await outcomeOf((options) => parseGraphs(text, options));
    assertEquals([graph.components().length, warnings.length], [2, 1]);
    assertEquals(edgesOf(text, { format: "neighbors" }), typed("0-1 1-2 2-3 3-4 4-5 0-5"));
  }
  assertEquals(edgesOf("[[1, 2], [0, 2], [0, 1]]"), typed("0-1 0-2 1-2"));
});

Deno.test("rows with the right lengths but the wrong names are no neighbour lists", () => {
  const lists = "[[1, 2, 3], [0, 2], [0, 1], [0]]";
  assertEquals(edgesOf(lists), typed("0-1 0-2 0-3 1-2"));
  assertRefuses(() => parseGraphs(lists.replace("[0]]", "[1]]")), "");
});
Deno.test("simplify drops loops and repeats in any notation, and says how many", async () => {
  const texts = [
    "1 2\n2 2\n2 1\n1 2\n2 3\n",
    "3 5\n1 2\n2 2\n2 1\n1 2\n2 3\n",
    "1-2, 2-2, 2-1, 1-2, 2-3",
    "[(1, 2), (2, 2), (2, 1), (1, 2), (2, 3)]",
    "graph { 1 -- 2; 2 -- 2; 2 -- 1; 1 -- 2; 2 -- 3 }",
  ];
  for (const text of texts) {
    if (text[0] !== "3") assertRefuses(() => parseTree(text), "option simplify");
    const { graphs, warnings } = await outcomeOf((options) =>
      parseGraphs(text, { ...options, simplify: true, ...text[0] === "3" && { header: true } })
    );
    assertEquals([edgeSet(graphs[0].edges()), warnings], [typed("1-2 2-3"), [
      "Dropped 1 loop and 2 repeated edges.",
    ]], text);
  }
  assertRefuses(() => parseGraph("1 1 0\n1 0 0\n0 0 0\n", { format: "matrix" }), "option simplify");
  assertEquals(parseGraph("1 1 0\n1 0 0\n0 0 0\n", { simplify: true, onWarning() {} }).toJSON(), {
    vertices: [0, 1, 2],
    edges: [[0, 1]],
  });
  assertStringIncludes(
    (await oddcut("solve -w 1,2", { input: texts[0] })).stderr,
    "add --simplify",
  );
  const { code, stderr } = await oddcut("filter -w 1,2 --obstructions --simplify", {
    input: ":Ab\n",
  });
  assertEquals([code, /line 1: Dropped 0 loops and 1 repeated edge/.test(stderr)], [0, true]);
});

Deno.test("zeros end a gzip file, but never hide a member", () =>
  inTempDir(async (folder) => {
    const [first, second, zeros] = [gzipSync("1 2\n"), gzipSync("2 3\n"), new Uint8Array(300_000)];
    for (
      const [parts, size] of [[[first, second, zeros], 2], [[first, zeros, second], undefined]]
    ) {
      const bytes = await new Blob(parts).bytes();
      await Deno.writeFile(`${folder}/a.gz`, bytes);
      for (
        const read of [
          () => parseGraphs(bytes),
          () => Array.fromAsync(readGraphs(`${folder}/a.gz`)),
        ]
      ) {
        assertEquals((await outcomeOf(read)).graphs?.[0].size, size);
      }
    }
  }));

Deno.test("a word among numbers is written so that it reads back", () => {
  const graph = Graph.fromEdges([[1, 2], [2, 3], [3, 1], ["Girth", 3]]);
  for (const format of ["edgelist", "csv"]) {
    assertEquals(edgesOf(formatGraph(graph, format)), edgeSet(graph.edges()));
  }
});

Deno.test("a first loop passes for Matrix Market's sizes only in rows of up to three fields", () => {
  const options = { simplify: true, onWarning() {} };
  assertRefuses(() => parseGraph("3 3 2\n1 2 1\n2 3 1\n", options), "no banner");
  const { edges } = parseGraph("3 3 2 7\n1 2 1 7\n2 3 1 7\n", options).toJSON();
  assertEquals(edges, [[1, 2], [2, 3]]);
});
