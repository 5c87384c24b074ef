// A graph on 0..n-1 in each notation, written here without oddcut. An entry gives its text, and says
// how it renumbers, whether it keeps isolated vertices, and the greatest order that suits it.

import { range } from "./reference.ts";

export function listsOf(n, edges) {
  const lists = range(n).map(() => []);
  for (const [u, v] of edges) {
    lists[u].push(v);
    lists[v].push(u);
  }
  return lists;
}

const matrixOf = (n, edges) =>
  listsOf(n, edges).map((list) => new Set(list)).map((set) =>
    range(n).map((w) => Number(set.has(w)))
  );
const each = (edges, write, between = ", ") => edges.map(([u, v]) => write(u, v)).join(between);
const rows = (items, write) => items.map(write).join("\n") + "\n";
const tuples = (edges) => each(edges, (u, v) => `(${u}, ${v})`);
const sets = (edges) => each(edges, (u, v) => `{${u + 1}, ${v + 1}}`);
const SHIFTED = { name: (v) => v + 1 }, WORDS = { name: (v) => `town${v}` };
const WHOLE = { keepsIsolated: true }, DENSE = { ...WHOLE, least: 3, most: 120 };
/** Rows that all have two fields stay edges. */
const LISTS = {
  ...WHOLE,
  isAmbiguous: (lists) => lists.every(({ length }) => length === 2 || length === 0),
};

export const NOTATIONS = {
  "columns": [(_, e) => rows(e, ([u, v]) => `${u + 10_000} ${v + 10_000}`), {
    name: (v) => v + 10_000,
  }],
  "CSV": [(_, e) => "from,to,note\n" + rows(e, ([u, v]) => `"town${u}",town${v},"a, b"`), WORDS],
  "pandas": [(_, e) => ",a,b\n" + rows(e, ([u, v], i) => `${i},town${u},town${v}`), WORDS],
  "R": [(_, e) => '"from" "to"\n' + rows(e, ([u, v], i) => `"${i + 1}" ${u} ${v}`)],
  "typed with commas": [(_, e) => each(e, (u, v) => `${u}-${v}`)],
  "typed with semicolons": [(_, e) => each(e, (u, v) => `town${u}-town${v}`, "; "), WORDS],
  "typed with arrows": [(_, e) => each(e, (u, v) => `town${u} -> town${v}`, "\n"), WORDS],
  "pairs": [(_, e) => each(e, (u, v) => `${u} ${v}`)],
  "Python": [(_, e) => `>>> G.edges\nEdgeView([${tuples(e)}])`],
  "Python, line by line": [
    (_, e) => `G = nx.Graph()\n` + rows(e, ([u, v]) => `G.add_edge('town${u}', 'town${v}')`),
    WORDS,
  ],
  "Sage": [(_, e) => `sage: T = Graph([${each(e, (u, v) => `(${u}, ${v}, None)`)}])`],
  "dictionary": [
    (n, e) => `Graph({${listsOf(n, e).map((list, v) => `${v}: [${list}]`).join(",\n ")}})`,
    WHOLE,
  ],
  "JSON dictionary": [(n, e) => JSON.stringify({ ...listsOf(n, e) }), WHOLE],
  "Mathematica": [
    (n, e) =>
      `g = Graph[{${range(n)}}, {${
        each(e, (u, v) => `${u} \\[UndirectedEdge] ${v}`)
      }}, VertexLabels -> "Name"]`,
    WHOLE,
  ],
  "Maple": [(n, e) => `with(GraphTheory):\nG := Graph(${n}, {${sets(e)}}):`, {
    ...SHIFTED,
    ...WHOLE,
  }],
  "Magma": [(n, e) => `G := Graph< ${n} | ${sets(e)} >;`, { ...SHIFTED, ...WHOLE }],
  "GAP": [(_, e) => `gap> edges := [ ${each(e, (u, v) => `[ ${u}, ${v} ]`)} ];;`],
  "LaTeX": [(_, e) => `$E(T) = \\{${each(e, (u, v) => `\\{v_{${u}}, v_{${v}}\\}`)}\\}$`, {
    name: (v) => `v_{${v}}`,
  }],
  "House of Graphs": [
    (n, e) => rows(listsOf(n, e), (list, v) => `${v + 1}: ${list.map((w) => w + 1).join(" ")}`),
    { ...SHIFTED, ...WHOLE },
  ],
  "NetworkX's lists": [
    (n, e) =>
      "# by NetworkX\n" + rows(listsOf(n, e), (list, v) =>
        [
          `town${v}`,
          ...list.filter((w) => w > v).map((w) => `town${w}`),
        ].join(" ")),
    { ...WORDS, ...WHOLE },
  ],
  "igraph's lists": [(n, e) => JSON.stringify(listsOf(n, e)), LISTS],
  "GAP's lists": [
    (n, e) =>
      `[ ${
        listsOf(n, e).map((list) => `[ ${list.map(SHIFTED.name).join(", ")} ]`).join(",\n  ")
      } ]`,
    { ...SHIFTED, ...LISTS },
  ],
  "METIS": [
    (n, e) =>
      `${n} ${e.length}\n` + rows(listsOf(n, e), (list) => list.map(SHIFTED.name).join(" ")),
    { ...SHIFTED, ...LISTS },
  ],
  "lists with an end mark": [
    (n, e) => `${n}\n` + rows(listsOf(n, e), (list) => [...list, -1].join(" ")),
    {
      ...WHOLE,
      isAmbiguous: (lists) => lists.every(({ length }) => length === 1),
    },
  ],
  "showg -e": [
    (n, e) => `\nGraph 1, order ${n}.\n${n} ${e.length}\n${each(e, (u, v) => `${u} ${v}`, "  ")}\n`,
    WHOLE,
  ],
  "matrix": [(n, e) => rows(matrixOf(n, e), (row) => row.join(" ")), DENSE],
  "labelled matrix": [
    (n, e) =>
      `,${range(n).map(WORDS.name)}\n` + rows(matrixOf(n, e), (row, v) => `town${v},${row}`),
    { ...DENSE, ...WORDS },
  ],
  "numpy": [
    (n, e) => `[${matrixOf(n, e).map((row) => `[${row.join(". ")}.]`).join("\n ")}]`,
    DENSE,
  ],
  "Sage's matrix": [(n, e) => rows(matrixOf(n, e), (row) => `[${row.join(" ")}]`), DENSE],
  "DIMACS": [
    (n, e) => `c a graph\np edge ${n} ${e.length}\n` + rows(e, ([u, v]) => `e ${u + 1} ${v + 1}`),
    { ...SHIFTED, ...WHOLE },
  ],
  "Matrix Market": [
    (n, e) =>
      `%%MatrixMarket matrix coordinate pattern symmetric\n${n} ${n} ${e.length}\n` +
      rows(e, ([u, v]) => `${u + 1} ${v + 1}`),
    { ...SHIFTED, ...WHOLE },
  ],
  "GML": [
    (n, e) =>
      `graph [\n${rows(range(n), (v) => ` node [ id ${v} label "town${v}" ]`)}${
        rows(e, ([u, v]) => ` edge [ source ${u} target ${v} ]`)
      }]`,
    { ...WORDS, ...WHOLE },
  ],
  "DOT": [
    (n, e) =>
      `/* ${"long ".repeat(Math.min(n, 2000) * 20)} */ graph {\n${range(n).join(";")}\n${
        rows(e, ([u, v]) => `${u} -- ${v} [weight=1];`)
      }}`,
    WHOLE,
  ],
  "GraphML": [
    (n, e) =>
      `<graphml><graph edgedefault="undirected">\n${rows(range(n), (v) => `<node id="${v}"/>`)}${
        rows(e, ([u, v]) => `<edge source="${u}" target="${v}"><data key="w">1</data></edge>`)
      }</graph></graphml>`,
    WHOLE,
  ],
  "node-link JSON": [
    (n, e) =>
      JSON.stringify({
        nodes: range(n).map((id) => ({ id })),
        edges: e.map(([source, target]) => ({ source, target })),
      }),
    WHOLE,
  ],
};

/** The edges as sorted text, whatever their order and direction. */
export const edgeSet = (edges) =>
  edges.map((edge) => JSON.stringify(edge.map(String).sort())).sort();
