// A refusal admits a guess, and a guess that drops or bends something warns.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { formatGraph, Graph, parseGraph, parseTree, readGraph } from "oddcut";
import { assertRefuses, inTempDir } from "../support/fixtures.ts";

const lines = (text) => text.replaceAll(" / ", "\n");
const refusal = (text, options) => assertRefuses(() => parseGraph(lines(text), options)).reason;
function warnings(text, options) {
  const heard = [];
  parseGraph(lines(text), { ...options, onWarning: (message) => heard.push(message) });
  return heard.join("\n");
}

Deno.test("an error says first that its format was guessed, and only then", async () => {
  const degreesFirst = "6 / 2 1 5 / 2 0 2 / 2 1 3 / 2 2 4 / 2 3 5 / 2 4 0";
  assertMatch(refusal(degreesFirst), /^The format "edgelist" was guessed .* option format\./);
  assertMatch(
    assertRefuses(() => parseTree("a-b, b-c, c-a")).reason,
    /^The format "typed" was guessed/,
  );
  for (
    const reason of [refusal(degreesFirst, { format: "edgelist" }), refusal("graph { a -- a }")]
  ) {
    assert(!reason.includes("guessed"), reason);
  }
  await inTempDir(async (folder) => {
    for (const [name, isGuess] of [["a.txt", true], ["a.g6", false]]) {
      await Deno.writeTextFile(`${folder}/${name}`, "Bww\nBw\nBw\nBw\n");
      assertEquals(
        (await readGraph(`${folder}/${name}`).catch(String)).includes("guessed"),
        isGuess,
      );
    }
  });
});

Deno.test("simplify is advised only for plain pairs, or where the format is certain", () => {
  const advises = (text, options) => refusal(text, options).includes("simplify");
  for (
    const text of [
      "2 3 / 3 4 / 2 3",
      "a-b, a-b",
      "[(2, 3), (2, 3)]",
      "source,target,w / a,b,1 / a,b,2",
      "graph { a -- a }",
    ]
  ) {
    assert(advises(text), text);
  }
  for (const text of ["2 3 5 / 2 3 7 / 3 4 3", "1 1 0 / 1 0 1 / 0 1 0", "[(2, 3, 5), (2, 3, 7)]"]) {
    assert(!advises(text), text);
  }
  assert(advises("2 3 5 / 2 3 7", { format: "edgelist" }));
});

Deno.test("a cell that is no number in a square matrix is named", () => {
  assertMatch(refusal("0 1 1 / 1 0 NaN / 1 1 0"), /"NaN" in row 2, column 3/);
  assertMatch(refusal("0,1,1,0 / 1,0,1,NA / 1,1,0,1 / 0,NA,1,0"), /"NA" in row 2, column 4/);
  assertMatch(refusal(",a,b,c / a,0,1,1 / b,1,0,1 / c,1,?,0"), /"\?" in row 3, column 2/);
  assertMatch(refusal("[[0, 1, 1], [1, 0, nan], [1, 1, 0]]"), /"nan"/);
});

Deno.test("a guess that drops or bends something warns", () => {
  const cases = [
    ["0 3  1 3  2 3 / 0 2  1 3  2 3", /past the third/],
    ["n=4 g / 0: 1 3; / 1: 2; / 2: 3.", /"3\." was read as a vertex/],
    ["0 1 / 1 2 / 2 3 / 4 girth", /line 4: "girth"/],
    ["source,target / 0,1 / 1O,2 / 2,3", /line 3: "1O"/],
    ["0-1, 1-2, 2-3O", /"3O"/],
    ["0 -1 1 / -1 0 -1 / 1 -1 0", /negative entries/],
    ["[[0, -1, 1], [-1, 0, -1], [1, -1, 0]]", /negative entries/],
    ["u,v,weight", /looks like a header/],
    ["node1,node2", /looks like a header/],
  ];
  for (const [text, due] of cases) assertMatch(warnings(text), due);
});

Deno.test("ordinary files stay quiet", () => {
  const quiet = [
    ["0 1 / 1 2"],
    ["0 1 3 / 1 2 5 / 2 3 9"],
    ["source,target,w,year / 0,1,3,1999 / 1,2,5,2001"],
    ["r 1 / r 2 / 1 3"],
    ["1 3 / 1 r / 2 r"],
    ['0 1 / 1 2 / 2 "x"'],
    ["a,b"],
    ["u,v,weight", { header: false }],
    ["0 1 3 4 / 1 2 5 6", { columns: [1, 2] }],
    ["0 -1 1 / -1 0 -1 / 1 -1 0", { format: "matrix" }],
    [formatGraph(Graph.fromEdges([[0, 1], [1, 2], [2, "x"]]), "edgelist")],
  ];
  for (const [text, options] of quiet) assertEquals(warnings(text, options), "", text);
});

Deno.test("a labelled matrix is read, or is named as a matrix with its fault", () => {
  const read = [
    ",a,b,c / a,-,1,0 / b,1,-,1 / c,0,1,-",
    "  a b c / a – 1 0 / b 1 – 1 / c 0 1 –",
    ",a,b,c,notes / a,0,1,0,leaf / b,1,0,1,the middle / c,0,1,0,",
  ];
  for (const text of read) {
    assertEquals(parseGraph(lines(text), { onWarning() {} }).edges(), [["a", "b"], ["b", "c"]]);
  }
  assertMatch(warnings(read[2]), /column "notes"/);
  const refused = [
    [",a,b,c", /matrix has the column "a", but no row/],
    [",a,b,c / a,0,1,0 / b,1,0,1", /matrix has the column "c", but no row/],
    [",a,b,c,degree / a,0,1,0,1 / b,1,0,1,2 / c,0,1,0,1", /column "degree"/],
    [",a,b,c / a,-,1,- / b,1,-,1 / c,-,1,-", /matrix has "-" in row 1, column 3/],
    ["0,1,0,leaf / 1,0,1,mid / 0,1,0,leaf", /adjacency matrix, but has more columns/],
  ];
  for (const [text, words] of refused) assertMatch(refusal(text), words);
  assertMatch(refusal(",a,b,c", { format: "csv" }), /no edge/);
});

Deno.test("an edge of the wrong kind in DOT is read, with one warning", () => {
  const text = "graph { / a -> b / b -> c }";
  assertMatch(warnings(text), /^line 2: Graphviz would refuse -> here[^\n]*$/);
  assertEquals(parseGraph(lines(text), { onWarning() {} }).edges(), [["a", "b"], ["b", "c"]]);
});

Deno.test("an XML entity that names a file or another entity is refused", () => {
  const graph = '<graphml><graph><node id="&e;"/></graph></graphml>';
  const withEntity = (value) => `<!DOCTYPE graphml [<!ENTITY d "x"><!ENTITY e ${value}>]>${graph}`;
  assertEquals(parseGraph(withEntity('"a"')).vertices(), ["a"]);
  for (const value of ['SYSTEM "other.txt"', '"&d;&d;"']) {
    assertMatch(refusal(withEntity(value)), /Entities that hold more than a name/);
  }
});

Deno.test("rows of 0 and 1 that are no square are not taken for edges in silence", () => {
  const text = ",w,x,y,z / a,1,0,1,1 / b,1,1,0,0 / c,0,2,1,1";
  assertMatch(refusal(text), /adjacency matrix that is damaged/);
});
