import { assertEquals, assertStringIncludes } from "@std/assert";
import { parseTree, parseTrees } from "oddcut";
import { assertRefuses } from "../support/fixtures.ts";

const written = (tree) => tree.edges().map((edge) => edge.join("~")).join(" ");
const noWarning = (message) => assertEquals(message, undefined);

function assertReads(cases) {
  for (const [text, edges, options] of cases) {
    assertEquals(
      written(parseTree(text, { onWarning: noWarning, ...options })),
      edges,
      String(text),
    );
  }
}

Deno.test("tables", () =>
  assertReads([
    ["# note\n\n1 2 0.5\r\n  2\t 3 # last\n% end", "1~2 2~3"],
    ["a,b\rb,c\r", "a~b b~c"],
    ['"Smith, J";"O""Neil"\n"O""Neil" ; c', 'Smith, J~O"Neil O"Neil~c'],
    ["sep=|\nx|y\ny|z", "x~y y~z"],
    ["New York\tBoston\t1,5\nBoston\tSalem\t2", "New York~Boston Boston~Salem"],
    ["Id,Weight,Source,Target\n0,9,a,b\n1,9,b,c", "a~b b~c"],
    [",a,b\n0,5,6\n1,6,7", "5~6 6~7"],
    [",,\n,x,y\n,y,z", "x~y y~z"],
    ['"from" "to"\n"1" 1 2\n"2" 1 3', "1~2 1~3"],
    ["A tree of order 3\ni j\n0 1\n1 2", "0~1 1~2"],
    ["Roads of the county\n\nTown A,Town B\nx,y\ny,z", "x~y y~z"],
    ["Roads, 2020\nfrom,to\nx,y\ny,z", "x~y y~z"],
    ["child,parent\nr,\na,r\nb,r", "r~a r~b"],
    ["3 2\n1 2\n2 3", "1~2 2~3"],
    ["u v\nv w", "u~v v~w"],
    ["u v", "u~v"],
    ["start end\nend x", "start~end end~x"],
    ["node1 node2\nnode2 node3", "node1~node2 node2~node3"],
    ["v-1,v-2\nv-2,v-3", "v-1~v-2 v-2~v-3"],
    ["-1 -2\n-2 -3", "-1~-2 -2~-3"],
    ["0 1 -1\n1 2 -1", "0~1 1~2"],
    ["a b 1e-3", "a~b"],
    ["from;to;note\na;b;\n;;checked\nb;c;", "a~b b~c"],
    ["2 1\n3 1", "2~1 3~1"],
    ["r 1\ns t\nr s\n1 2", "r~1 s~t r~s 1~2"],
    ["r 1\ns t\n1 2\n2 s", "r~1 s~t 1~2 2~s"],
    ["01 1\n1 2", "01~1 1~2"],
    ["a b\nb a\nc b\nb c", "a~b c~b"],
    ["graph x {}\nx y {'weight': 1, 'k': 2}", "graph~x x~y"],
    ["eka toka\na b", "a~b", { header: true }],
    ["9 a b\n9 b c", "a~b b~c", { columns: [2, 3] }],
    ["0 1 1", "0~1", { format: "edgelist" }],
  ]));

Deno.test("printed and typed edges", () =>
  assertReads([
    ["EdgeView([(0, 1), (1, 2)])", "0~1 1~2"],
    [
      "edges = [('a, b', \"it's\", {'weight': (1, 2)}),\n ('Gy\\u0151r', 'a, b', {})]",
      "a, b~it's Győr~a, b",
    ],
    ["[(np.int64(0), np.int64(1))]", "0~1"],
    ["[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "(0, 0)~(0, 1) (0, 1)~(1, 1)"],
    ["(0, 1)\n(1, 2)", "0~1 1~2"],
    ["{{1, 2}, {2, 3}}", "1~2 2~3"],
    ['[["a","b"],["b","c"]]', "a~b b~c"],
    ["[]", ""],
    ["{0: [1, 2], 1: [0]}", "0~1 0~2"],
    ["{'a': {'b': {'weight': 2}}, 'b': {'a': {}, 'c': {}}}", "a~b b~c"],
    ["a-b", "a~b"],
    ["a-b, b-c", "a~b b~c"],
    ["1-2-3 2-4\n4 - 5", "1~2 2~3 2~4 4~5"],
    ["Saint-Denis -> Le Mans; Le Mans -- Caen", "Saint-Denis~Le Mans Le Mans~Caen"],
    ["My tree\na - b\nb - c", "a~b b~c"],
  ]));

Deno.test("numerals become numbers only if all labels are", () => {
  assertEquals(parseTree("3 1\n1 2.5").vertices(), [3, 1, 2.5]);
  assertEquals(parseTree("3 1\n1 x").vertices(), ["3", "1", "x"]);
  assertEquals(parseTree("9007199254740993 9007199254740992").order, 2);
});

Deno.test("a long list keeps its edges when the names begin after the numbers", () => {
  const name = (v) => v < 700 ? `${v}` : `v${v}`;
  const edges = Array.from({ length: 2000 }, (_, e) => [name(e >> 1), name(e + 1)]);
  assertEquals(parseTree(edges.map((edge) => edge.join(" ")).join("\n")).edges(), edges);
});

Deno.test("two readings are named, with the option that settles them", () => {
  assertRefuses(() => parseTree("3 2\n2 1\n1 0"), "two readings", "option header");
  assertReads([["3 2\n2 1\n1 0", "3~2 2~1 1~0", { header: false }], ["3 2\n2 1\n1 0", "2~1 1~0", {
    header: true,
  }]]);
  assertRefuses(() => parseTree("source target\nsource x"), "two readings");
  const warnings = [], onWarning = (message) => warnings.push(message);
  parseTree("a-b,b-c", { onWarning });
  parseTree("Tree 1\n1 2", { onWarning });
  parseTree("0 1\n1,2\n2,3", { onWarning });
  assertStringIncludes(warnings.pop(), 'line 1: The title "0 1" was skipped');
  const legacy = Uint8Array.from([0x47, 0x79, 0xf5, 0x72, 0x20, 0x78]);
  assertEquals(parseTree(legacy, { onWarning }).vertices(), ["Gyõr", "x"]);
  ["format", "header", "encoding"].forEach((option, i) =>
    assertStringIncludes(warnings[i], `option ${option}`)
  );
  assertReads([[legacy, "Győr~x", { encoding: "windows-1250" }]]);
});

Deno.test("UTF-16 in either order, marked or not", () => {
  for (const text of ["é ő\r\nő x", "\ufeffé ő\r\nő x"]) {
    const little = new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
    assertReads([[little, "é~ő ő~x"], [little.map((_, i) => little[i ^ 1]), "é~ő ő~x"]]);
  }
});

Deno.test("Newick", () => {
  assertReads([
    ["[&R] (A_b:0.1[x [y]],'c_d, (e)''s':1e-3)\n root:0;", "root~A b root~c_d, (e)'s"],
    ["(,(,));", "0~1 0~2 2~3 2~4"],
    ["((a,b)90,(c,90)90);", "0~90#2 90#2~a 90#2~b 0~90#3 90#3~c 90#3~90"],
    ["((a,b)x,c)y", "y~x x~a x~b y~c"],
    ["((a,b),c)", "0~1 1~a 1~b 0~c", { name: "tree.nwk" }],
  ]);
  assertEquals(parseTrees("(a,b);\n(c,d,e);\n").map(({ order }) => order), [3, 4]);
  assertEquals(parseTree(`${"(".repeat(1e6)}x${")".repeat(1e6)};`).order, 1e6 + 1);
});

Deno.test("DOT", () =>
  assertReads([
    [
      '/* " */ digraph G { a:n -> {b; c} [label="x\ny"]; b -> a; subgraph s { c -> "d" + "e" } }',
      "a~b a~c c~de",
    ],
    ["strict graph { 1 -- 2 -- 3; 2 -- 1; rankdir=LR }", "1~2 2~3"],
    [
      '# 1 "t.gv"\nGRAPH { "a\\\\" -- "b\\"\\\nc" -- <<i>d</i>> -- é -- -1.5 }',
      'a\\\\~b"c b"c~<i>d</i> <i>d</i>~é é~-1.5',
    ],
  ]));

Deno.test("GraphML and node-link JSON", () =>
  assertReads([
    [
      '\n<?xml version="1.0"?><g:graphml xmlns:g="x"><g:graph edgedefault="directed">' +
      '<g:edge source="a&amp;" target="b"/><g:edge source="b" target="a&amp;"/><g:node id="a&amp;"/>' +
      '<g:node id="group"><g:graph><g:node id="b"/></g:graph></g:node></g:graph></g:graphml>',
      "a&~b",
    ],
    [
      '{"graph": [], "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}, {"source": 0, "target": 2}]}',
      "2~0 2~1",
    ],
    [
      '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1, "w": NaN}]}',
      "a~b",
    ],
    ['{"name": "r", "children": [{"name": "x"}]}', "r~x"],
  ]));

Deno.test("nauty's lines and sequences", () => {
  assertReads([
    [">A gentreeg n=4\n:Cdf\n>Z 1 trees", "0~1 1~2 0~3"],
    ["&AO", "0~1"],
    ["@", ""],
    ["0 1 2 1", "0~1 1~2 0~3", { format: "levels" }],
    ["0 1 2 1", "1~2 2~3 1~4", { format: "parents" }],
    ["[1, -1, 1]", "1~0 1~2", { format: "parents" }],
  ]);
  assertEquals(parseTrees(" \n"), []);
});

Deno.test("each error gives its line and cause", () => {
  const cases = [
    ["a b\n\nb\nb c", "line 3", "no vertex in column 2"],
    ["5\n1 2\n2 3", "line 1", "order 5", "3 vertices"],
    ["999999999999\n1 2", "line 1", "60,000,000"],
    [":~~~~~~~~", "line 1", "60,000,000"],
    [":~~?B????", "too short for 50,331,648"],
    ["source,target\n", "no edge"],
    ['a,b\nb,"c', "line 2", "quote"],
    ["a-b, b-c,\nc-a", "line 2", "cycle"],
    ["[(0, 1),\n(1, 2", "line 2", "never closed"],
    ["((a,b),\nc;", "line 2", "never closed"],
    ["(a,b)\n(c,d)x;", "line 2", "unexpected"],
    ["graph {\n a -- b\n b -- a }", "line 3", "repeated"],
    ["graph {\n a -- ; }", "line 2", "malformed"],
    [
      "<graphml><graph>\n<node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
      "line 3",
      '"b"',
    ],
    ["<graphml>\n<graph></graphml>", "line 2", "malformed"],
    ['{"edges": [\n{"source": 1, "target": 2},\n{"source": 2, "target": 2}]}', "line 3", "loop"],
    ['{"edges": [\n1,\n,]}', "line 3", "malformed"],
    [Uint8Array.of(0x1f, 0x8b, 8), "gzip"],
    ["[0, 1, 1, 2]", "Expected an edge"],
    ["1 2 2 3", "several readings"],
    ['// note\n{"directed": false, "edges": []}', "line 1", "malformed"],
    ["a b\nb c\n1 2\n2 3", "2 components"],
    ["digraph {\n}", "no vertices"],
    ['{"nodes": [], "edges": []}', "no vertices"],
    ["", "no tree"],
  ];
  for (const [text, ...parts] of cases) assertRefuses(() => parseTree(text), ...parts);
  assertRefuses(() => parseTree("0 1 3", { format: "levels" }), "3 cannot follow 1");
  assertRefuses(() => parseTree("a b", { format: "pajek" }), '"newick"');
  assertRefuses(() => parseTree([[0, 1]]), "string or bytes");
});
