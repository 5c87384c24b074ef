// Each kind of input that was once misread, with its neighbours.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  classify,
  FileError,
  formatTree,
  parseGraph,
  parseGraphs,
  parseTree,
  parseTrees,
  Tree,
  verify,
  Weight,
} from "oddcut";
import { assertRefuses } from "../support/fixtures.ts";
import { range } from "../support/reference.ts";

const written = (graph) => graph.edges().map((edge) => edge.join("~")).join(" ");

/** Each text gives these graphs, parted by "|", and no warning. */
function assertReads(cases) {
  const wrong = cases.flatMap(([text, edges, options]) => {
    try {
      const found = parseTrees(text, { onWarning: (message) => assert(false, message), ...options })
        .map(written).join("|");
      return found === edges ? [] : [`${text} gave ${found}`];
    } catch (error) {
      return [`${text} gave ${error.message}`];
    }
  });
  assertEquals(wrong, []);
}

/** Each text gives an error or a warning with these words. */
function assertDoubts(cases) {
  const wrong = cases.flatMap(([text, words, options]) => {
    const said = [];
    try {
      parseTrees(text, { onWarning: (message) => said.push(message), ...options });
    } catch (error) {
      assert(error instanceof FileError, error);
      said.push(error.message);
    }
    return said.join().includes(words) ? [] : [[text, said]];
  });
  assertEquals(wrong, []);
}

Deno.test("literals with their surroundings", () =>
  assertReads([
    ["import networkx as nx\nedges = [(0, 1), (1, 2)]\nG = nx.Graph(edges)\nnx.draw(G)", "0~1 1~2"],
    [
      "G = nx.Graph()\nG.add_nodes_from(range(3))\nG.add_weighted_edges_from([(0, 1, 5), (1, 2, 7)])",
      "0~1 1~2",
    ],
    [
      "sage: T = graphs.RandomTree(3)\nsage: T.edges(sort=True)\n[(0, 1, None), (1, 2, None)]",
      "0~1 1~2",
    ],
    ["In [1]: list(G.edges)\nOut[1]:\n[(0, 1),\n (1, 2)]", "0~1 1~2"],
    [">>> G = nx.Graph([(0, 1),\n... (1, 2)])\n>>> G", "0~1 1~2"],
    ["Graph([[0, 1, 2], [(0, 1), (1, 2)]], format='vertices_and_edges')", "0~1 1~2"],
    ["V = {1, 2, 3}\nE = {{1, 2}, {2, 3}}\nG = (V, E)", "1~2 2~3"],
    ["n = 3\ng = Graph(n=n, edges=[(0, 1), (1, 2)])", "0~1 1~2"],
    ["Out[2]= {UndirectedEdge[a, b], DirectedEdge[b, c]} (* a path *)", "a~b b~c"],
    ["TreeGraph[{1 -> 2, 1 -> 3}, VertexLabels -> Automatic]", "1~2 1~3"],
    ["> G := Graph([a, b, c], {[{a, b}, 2], [{b, c}, 3]});", "a~b b~c"],
    ["Graph(Trail(1, 2, 3))", "1~2 2~3"],
    ["g1 := Graph<3|[\n{2,3},\n{},\n{}]>;", "1~2 1~3"],
    ["Graph<{1..3} | {{1,2},{2,3}}>;", "1~2 2~3"],
    ["gap> Digraph([[2, 3], [], []]);", "1~2 1~3"],
    ["[[1, 2], [0], [0]]", "0~1 0~2"],
    ["\\[ E = \\left\\{ \\{a,b\\},\\; \\{b,c\\} \\right\\} \\]", "a~b b~c"],
    ["{frozenset({0, 1}), frozenset({1, 2})}", "0~1 1~2"],
    ["[a-b, b-c]", "a~b b~c"],
    ["My tree\n[(0, 1), (1, 2)]", "0~1 1~2"],
    ["(0, 1)", "0~1"],
    ["((0, 1), (1, 2))", "0~1 1~2"],
    ["[(0, 1, {})]", "0~1"],
    ["[]\n[(0, 1)]\n[(0, 1), (0, 2)]", "|0~1|0~1 0~2"],
    ["[[(0, 1), (1, 2)], [(0, 1), (0, 2)]]", "0~1 1~2|0~1 0~2"],
    [
      "{'directed': False, 'graph': {}, 'nodes': [{'id': 0}, {'id': 1}], 'links': [{'source': 0, 'target': 1}]}",
      "0~1",
    ],
    ["b'>>graph6<<Bg\\n'", "0~1 1~2"],
    ['"Bg"\n"Bo"', "0~1 1~2|0~1 0~2"],
    ["['Bg', 'Bo']", "0~1 1~2|0~1 0~2"],
    ['ImportString["Bg", "Graph6"]', "0~1 1~2"],
    ["s = ':Bd'", "0~1 1~2"],
    ["(a) (b)\n(b) (c)", "(a)~(b) (b)~(c)"],
    ["f(x),g(x)\ng(x),h(x)", "f(x)~g(x) g(x)~h(x)"],
    ["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)~(0, 1) (0, 1)~(1, 1)"],
  ]));

Deno.test("matrices and lists of neighbours", () =>
  assertReads([
    ["011\n100\n100\n\n010\n101\n010", "0~1 0~2|0~1 1~2"],
    ["0 2.5 0\n2.5 0 7\n0 7 0", "0~1 1~2"],
    ["3\n0 1 0\n1 0 1\n0 1 0", "0~1 1~2"],
    ["   a  b  c\na  0  1  0\nb  1  0  1\nc  0  1  0", "a~b b~c"],
    ["0,1,2\n0,1,0\n1,0,1\n0,1,0", "0~1 1~2"],
    [",a,b\na,0,1\nb,1,0", "a~b"],
    ['"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0', "1~2 2~3"],
    [
      "     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0",
      "1~2 2~3",
    ],
    ["A = [0 1 0; 1 0 1; 0 1 0];", "0~1 1~2"],
    ["array([[False, True], [True, False]], dtype=bool)", "0~1"],
    ["\\begin{pmatrix} 0 & 1 & 0 \\\\ 1 & 0 & 1 \\\\ 0 & 1 & 0 \\end{pmatrix}", "0~1 1~2"],
    ["f1 := Matrix(2,2,[\n[0,1],\n[1,0]]);", "1~2"],
    ["%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0", "2~1 3~2"],
    ["1: 2\n2: 1\n\n1: 2 3\n2: 1\n3: 1", "1~2|1~2 1~3"],
    [
      "New York: Boston, Los Angeles\nBoston: [Salem]",
      "New York~Boston New York~Los Angeles Boston~Salem",
    ],
    ["0 1\n1 0 2\n2 1", "0~1 1~2"],
    ["0 2\n1 {}\n2 {'weight': 1}\n1 0\n2 0", "0~1 0~2"],
    ["ns:a ns:b\nns:b ns:c", "ns:a~ns:b ns:b~ns:c"],
    ["4 3\n0 1  0 2  0 3\n2 1\n0 1", "0~1 0~2 0~3|0~1"],
  ]));

Deno.test("parents, index columns and cells", () =>
  assertReads([
    ...["NULL", "None", "nan", "\\N", "1"].map((
      mark,
    ) => [`id,parent\n1,${mark}\n2,1\n3,1`, "1~2 1~3"]),
    ['```csv\n"id","parent"\n"1","NA"\n"2","1"\n```', "1~2"],
    ["1,NA\n2,1\n3,1", "2~1 3~1"],
    ["parent,child\n,NA\nNA,b\nNA,c", "NA~b NA~c"],
    ['parent,child\n"NA",b\n"NA",c', "NA~b NA~c"],
    ["parent,child\n0,1\n1,2", "0~1 1~2"],
    [",id,parent\n0,1,\n1,2,1.0\n2,3,2.0", "1~2 2~3"],
    ["1.0 2.0\n2.0 3.0", "1.0~2.0 2.0~3.0"],
    [",0,1\n0,5,6\n1,6,7", "5~6 6~7"],
    ["   source  target\n0       1       2\n1       2       3", "1~2 2~3"],
    ["     a    b\n0  oak  ash\n1  oak  elm", "oak~ash oak~elm"],
    ["     [,1] [,2]\n[1,]    1    2\n[2,]    1    3", "1~2 1~3"],
    ['"","V1","V2"\n"1",1,2\n"2",2,3', "1~2 2~3"],
    ['"a ",b\n"a",b', "a ~b a~b"],
    ["1,2 # first\n2,3 # last", "1~2 2~3"],
    ["a,b # first\nb,c", "a~b b~c"],
    ["1 2 1\n2 3 1\n3 4 1", "1~2 2~3 3~4"],
    ["a b red\nb c blue", "a~b b~c"],
    ["Ann Lee,Bob Ray\nBob Ray,Cy Fox", "Ann Lee~Bob Ray Bob Ray~Cy Fox"],
    ["New York,Los Angeles", "New York~Los Angeles"],
    ["source,target\nv-1,v-2", "v-1~v-2"],
    ["Saint-Denis,Paris", "Saint-Denis~Paris"],
    ["1,2; 2,3", "1~2 2~3"],
    ["1,2 2,3 3,4", "1~2 2~3 3~4"],
    ["a -> b a -> c a -> d", "a~b a~c a~d"],
    ["Edges: a-b, b-c and c-d", "a~b b~c c~d"],
  ]));

Deno.test("what is not understood is named", () =>
  assertDoubts([
    ["GraphComplement[Graph[{1 <-> 2, 2 <-> 3}]]", "a call that builds a graph"],
    ["Graph([(0, 1), (1, 2)]).complement()", "complement"],
    ["G = nx.Graph([(0, 1), (1, 2)])\nG.remove_edge(1, 2)", "remove_edge"],
    ["[(0, 1), (1, 2), ...]", "leaves something out"],
    ["[(None, 0), (0, 1)]", 'found "None"'],
    ["E = \\{ab, bc\\}", "edges such as"],
    ["[[0, 1, 2, 3], [1, 2, 3, 4]]", "two ends of 4 edges"],
    ["[[1, 2, 3], [2, 4]]", "first two entries"],
    ["Graph<5 | {1, 2}, {2, 3}>;", "isolated"],
    ["'EhC'", "line 1"],
    ["a_b, b-c, c-d", 'found "a_b"'],
    ["ann-bob, bob_cy", "two readings"],
    ["1 2, 2 3, 34, 4 5", 'found "34"'],
    ["a-b, #-c, c-d, d-e", "comment"],
    ["#1,a\na,b\nb,c", "comment"],
    ["a,b,b,c,c,d", "One row"],
    ["a b c", "adjlist"],
    ["a b c\nb d e", "adjlist"],
    ["v 1 v 2\nv 2 v 3\nv 3 v 4", "may hold vertices"],
    ["e 1 2\ne 2 3\ne 3 4", "option columns"],
    ["0,1,4\n1,2,3\n2,3,4\n3,4,5", "option columns"],
    ["parent,child1,child2\na,b,c\nb,d,e", '"child2"'],
    ["0 -1\n1 0\n2 1", "parent of the root"],
    ["id,parent\n1,NA\n2,NA\n3,1", "second root"],
    ["a ~ b\nb ~ c", "columns to [1, 3]"],
    ["foo(a, b\nb, c", "never closed"],
    ["x b\nb c)", "piece of code"],
    ["tree.txt", "readTree"],
    ["Graph on 8 vertices", "summary"],
    ["0 1 0 0\n1 0 1 0\n0 1 0 1", "square"],
    ["1 -1 0\n-1 2 -1\n0 -1 1", "Laplacian"],
    ["p edge 4 3\ne 1 2\ne 2 3", "3 edges"],
    ["((1,2),(2,3));", "Newick"],
    ["1 a\n2 b\n#\n1 2", "TGF"],
    ["LEDA.GRAPH\nstring\nint\n-2", "LEDA"],
    ['<?xml version="1.0"?>\n<gexf/>', "GEXF"],
    ["<graphml><graph><node id='a'/><egde/></graph></graphml>", "egde"],
    ['{"edges": [[9007199254740993, 1]]}', "too large"],
  ]));

Deno.test("a graph keeps its isolated vertices, and is still simple", () => {
  assertEquals(parseGraph("5\n0 1\n1 2").vertices(), range(5));
  assertEquals(parseGraph("0 5\n0 1\n1 5").vertices(), [0, 5, 1]);
  assertEquals(parseGraphs("?\n@\nA?").map(({ order }) => order), [0, 1, 2]);
  assert(parseGraph("a-b") instanceof Tree);
  assertRefuses(() => parseGraph("a b\nb c\na b"), "line 3", "repeated");
  assertRefuses(() => parseGraph("a b\nb b"), "line 2", "loop");
  const warnings = [];
  parseGraph("4 3\n1 2\n1 3\n1 4", { onWarning: (message) => warnings.push(message) });
  assertStringIncludes(warnings.join(), "option header");
});

Deno.test("encodings", () => {
  const little = (text) => new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
  const big = (text) => little(text).map((_, i, bytes) => bytes[i ^ 1]);
  const latin = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));
  const names = ["Ясень".repeat(60), "一本の木".repeat(40)];
  assertReads([
    ...[little, big].flatMap((bytes) =>
      [{}, { encoding: "utf-16" }].map((
        options,
      ) => [bytes(names.join(",")), names.join("~"), options])
    ),
    [
      latin(
        '<?xml version = "1.0" encoding = "ISO-8859-2"?><graphml><graph><node id="õ"/><node id="b"/><edge source="õ" target="b"/></graph></graphml>',
      ),
      "ő~b",
    ],
  ]);
  assertRefuses(() => parseTree(big("a b"), { encoding: "utf-16le" }), "utf-16be");
  assertRefuses(() => parseTree(latin("a b\n"), { encoding: "utf-16" }), "utf-8");
  assertRefuses(() => parseTree(latin("alpha beta\0\nbeta gamma\n")), "zero byte");
  assertEquals(parseTree(latin("x\xa0,y\nx,y"), { onWarning() {} }).vertices(), [
    "x\xa0",
    "y",
    "x",
  ]);
});

Deno.test("direction belongs to each edge of GraphML, and JSON needs no ids", () => {
  const graphml = (body) =>
    `<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/>${body}</graph></graphml>`;
  const both = (more) =>
    `<edge source="a" target="b" ${more}/><edge source="b" target="a" ${more}/>`;
  assertReads([
    [graphml(both('directed="1"')), "a~b"],
    [graphml(`<node id="g"><graph edgedefault="directed">${both("")}</graph></node>`), "a~b"],
    [
      graphml(
        '<edge source="a" target="b"><graph><node id="c"/><edge source="b" target="c"/></graph></edge>',
      ),
      "a~b b~c",
    ],
    ['{"id": [0, 0], "children": [{"id": [0, 1]}]}', "[0,0]~[0,1]"],
    ['{"nodes": [{"name": "a"}, {"name": "b"}], "edges": [{"source": 0, "target": 1}]}', "a~b"],
    ['{"nodes": [{"name": "a"}, {"name": "a"}], "edges": [{"source": 0, "target": 1}]}', "0~1"],
    ['{"nodes": [{"key": "a"}, {"key": "b"}], "edges": [{"source": "a", "target": "b"}]}', "a~b"],
  ]);
  assertRefuses(
    () => parseTree(graphml(both('directed="false"')).replace("undirected", "directed")),
    "repeated",
  );
});

Deno.test("what oddcut writes it reads back", () => {
  const tree = Tree.fromEdges([[1e21, 2 ** 60], [1e21, -1e300]]);
  assertEquals(parseTree(formatTree(tree, "json")).edges(), tree.edges());
  const roots = [2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17, 19, 21, 22, 23, 26, 29, 30, 31, 33, 34];
  const long = roots.reduce((sum, root) => sum.plus(`-sqrt(${root})/3`), Weight.from("pi"));
  for (const weight of [Weight.from("1e999").times(10n ** 60_000n), long]) {
    const stored = JSON.stringify(classify(tree, weight, 1));
    assertEquals(verify(JSON.parse(stored)), { valid: true, problems: [] });
    assertEquals(parseTree(stored).edges(), tree.edges());
  }
  const lone = JSON.parse(JSON.stringify(classify(Tree.fromEdges([]), 0, 1)));
  assertEquals(verify({ ...lone, tree: { vertices: [[]], edges: [] } }).valid, false);
});

Deno.test("an error in GraphML has its own line, after tags in comments and CDATA", () => {
  const text =
    `<graphml><graph>\n<!-- <edge/>\n<edge/> -->\n<node id="a"><data><![CDATA[<edge\n]]></data></node>\n<edge source="a" target="b"/>\n</graph></graphml>`;
  assertRefuses(() => parseGraph(text), 'ine 6: An edge ends at "b"');
});
