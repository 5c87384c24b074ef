// Advice is judged by running it. The expected values are what Python gives for the cell as typed.

import { assert, assertEquals } from "@std/assert";
import * as oddcut from "oddcut";
import { checkCell } from "../../src/kernel/check/check_cell.ts";
import { parse, syntaxErrorsIn } from "../../src/kernel/check/syntax.ts";
import { HINTS, hintsOn } from "../../src/kernel/python_hints.ts";
import { dataText } from "../support/fixtures.ts";

const findingsIn = (code) => checkCell({ code, known: [] }).findings;

/** The value of a cell's last line. */
function run(code) {
  const lines = code.split("\n"), last = lines.pop().replace(/^;/, "");
  const body = `"use strict"; return (async () => { ${lines.join("\n")}\n; return ${last} })()`;
  return new Function(...Object.keys(oddcut), body)(...Object.values(oddcut));
}

/** The cell with the advised code in place of the quoted. */
function advised(code, { quote, advice, line }) {
  const lines = code.split("\n"), rest = lines.splice(line - 1).join("\n");
  const pattern = new RegExp(RegExp.escape(quote).replaceAll("\\x20", "\\s+"), "g");
  const mended = Array.from(
    rest.matchAll(pattern),
    ({ 0: found, index }) =>
      [
        ...lines,
        rest.slice(0, index) + advice.slice("Write ".length) + rest.slice(index + found.length),
      ].join("\n"),
  );
  // The quoted word may also stand earlier in its line, as a parameter.
  return mended.find((cell) => syntaxErrorsIn(parse(cell)).length === 0) ?? mended[0];
}

const SETS = "const A = new Set([1, 2]), B = new Set([2, 3]);\n";
const PRISM = "const p = cycle(3).cartesianProduct(path(2));\n";

Deno.test("the advised line does what the user meant", async () => {
  const cases = [
    ["const q = [1, 2, 3];\nq.pop(0)", 1],
    ["const q = []; q.push(4, 5, 6);\nconst x = q.pop(1);\n[x, q]", [5, [4, 6]]],
    ["function first(q) { return q.pop(0) }\nfirst([7, 8])", 7],
    ["const m = new Map([[1, 2]]);\nm.get(5, 0) + 1", 1],
    [SETS + "Array.from(A & B)", [2]],
    [SETS + "Array.from(A | B)", [1, 2, 3]],
    [SETS + "Array.from(A - B)", [1]],
    [SETS + "Array.from(A ^ B)", [1, 3]],
    [SETS + "A <= B", false],
    [SETS + "A == new Set([2, 1])", true],
    ["let S = new Set([1]);\nS |= new Set([2]);\nS.size", 2],
    ["const counts = new Map();\ncounts[3] = 1;\ncounts.get(3)", 1],
    ["const c = new Map([[3, 1]]);\nc[3] = c[3] + 1;\nc.get(3)", 2],
    ["const c = new Map();\nc[3]++;\nc.get(3)", 1],
    ["const c = new Map([[3, 5]]);\nc[3] -= 1 + 1;\nc.get(3)", 3],
    ["const c = new Map([['a', 5]]);\nc['a']", 5],
    ["const rows = Array(3).fill([]);\nrows[0].push(1);\nrows", [[1], [], []]],
    ["const m = Array(2).fill(Array(2).fill(0));\nm[0][0] = 1;\nm", [[1, 0], [0, 0]]],
    ["range(5).every((i) => cycle(5).hasEdge(i, (i - 1) % 5))", true],
    ["Graph.fromEdges(range(5).map((i) => [i, (i - 7) % 5])).order", 5],
    ["const g = path(3)\n(await solve(g, [1, 2])).weightable", true],
    ["const a = await solve(path(2), [1, 2])\n(await solve(path(3), [1, 2])).weightable", true],
    ["const xs = [1]\n[4, 5].length", 2],
    ['(await solve(cycle(4), [2, 3], by="product", seed=2)).toJSON().rule.by', "product"],
    ["cycle(n=5).order", 5],
    ["[1, 2] + [3]", [1, 2, 3]],
    ["let xs = [1];\nxs += [2];\nxs", [1, 2]],
    ["[0] * 3", [0, 0, 0]],
    ["let a = 1, b = 2\na, b = b, a\n;[a, b]", [2, 1]],
    ["a, b = 1, 2;\na - b", -1],
    [PRISM + "p.vertices().filter((v) => v[0] === 2).length", 2],
    ["const L = path(3).lineGraph(); let s = 0;\nfor (const v of L.vertices()) s += v[1];\ns", 3],
    ["2^3 - 1", 7],
    ["Math.max(9, [1, 2])", 9],
    ["path(4).edges().indexOf([1, 2])", 1],
    ["let s = 0;\nfor (const k in new Map([[4, 5]])) s += k;\ns", 4],
    ["const box = { g: path(3) };\nbox.g.addLeaf(0);\nbox.g.order", 4],
    ["path(4).leaves.length", 2],
    ["path(4).max_degree()", 2],
    ["countTrees(4) / countTrees(6)", 1 / 3],
  ];
  for (const [code, meant] of cases) {
    const findings = findingsIn(code);
    assertEquals(findings.map(({ advice }) => advice.slice(0, 6)), ["Write "], code);
    const mended = advised(code, findings[0]);
    assertEquals([findingsIn(mended), await run(mended)], [[], meant], mended);
  }
});

Deno.test("all other advised code parses, and is no longer a slip", () => {
  const [cells, helpers] = ["cells.json", "helper-cells.json"].map((name) =>
    JSON.parse(dataText(name))
  );
  let count = 0;
  for (const code of [...cells.slips.map((slip) => `${cells.setUp}\n${slip}`), ...helpers.slips]) {
    const [finding] = findingsIn(code);
    if (!finding.advice.startsWith("Write ")) continue;
    const mended = advised(code, finding);
    assertEquals([syntaxErrorsIn(parse(mended)).length, findingsIn(mended)], [0, []], mended);
    count++;
  }
  assert(count > 50);
});

Deno.test("where the meaning is unsure, only the cause is given", () => {
  const cases = [
    "[1, 2] & [2]",
    "[1, 2] < [3]",
    "[1, 2] - 1",
    "path(2) + path(3)",
    SETS + "A[0]",
    SETS + "A |= B",
    "[0, 1] in path(3).edges()",
    "function f(x, k) { return k } f(1, power=2)",
    'solve(path(3), [1, 2], colour="red")',
    PRISM + "p.vertices().map(([i, j]) => i + j)",
    PRISM + "for (const [i, j] of p.vertices()) console.log(i, j)",
    "Math.round(1.234, 2)",
    "const wanted = false; allGraphs(4, { bipartite: wanted })",
    "const connected = false; allGraphs(4, { connected })",
    "if (true) { best = 3 }",
    "const g = path(3); g.addLeaf(0); g.order",
  ];
  for (const code of cases) {
    assertEquals(findingsIn(code).map(({ advice }) => advice.startsWith("Write ")), [false], code);
  }
});

Deno.test("cells that look like these slips raise no alarm", () => {
  const cases = [
    "countTrees(6) / 2n",
    "const half = 2n; countTrees(6) / half",
    "[1, 2].pop(); [1, 2].pop(-1); Array(3).fill(0); Array(3).fill([]).map(() => [])",
    "range(5).map((i) => [i, (i - 1 + 5) % 5]); range(1, 5).map((i) => [i, (i - 1) % 5])",
    "for (let i = 1; i < 5; i++) cycle(5).hasEdge(i, (i - 1) % 5)",
    "range(9).filter((n) => (n - 2) % 4 === 0); const r = (path(4).order - 1) % 2",
    "const n = 9; const r = (n - 1) % 2",
    "'degrees: ' + [1, 2]; const o = {}; o[3] = 1",
    "const total = [1, 2]\n  .map((x) => x)\n  [0]",
    "let k = 0; console.log(k = 2); allGraphs(4, { bipartite: k > 1 })",
    PRISM +
    "p.vertices().map((v) => p.pairOf(v)[0]); p.edges().map(([u, v]) => u); p.edges()[0][1]",
    "parseGraph('ab-cd').vertices().map((v) => v[0])",
    "const w = Weighting.from(path(3), [1, 2], { by: 'multiset' }); w.value(0) === w.value(2)",
  ];
  for (const code of cases) assertEquals(findingsIn(code), [], code);
});

async function hintsAfter(code) {
  const error = await Promise.try(run, code).then(() => undefined, (thrown) => thrown);
  assert(error, `${code} does not fail`);
  return hintsOn(code, { ename: error.name, evalue: error.message, traceback: [] });
}

const NAMES =
  "let x = 3, xs = [3, 1, 2], ys = [7, 8, 9], S = new Set([3, 4]), g = path(3), d = new Map([[1, 2]]), o = { a: 1 };\n";

Deno.test("each habit of Python gets its hint after the error, and the hint runs", async () => {
  for (const [, python, javascript] of HINTS) {
    const hints = await hintsAfter(NAMES + python.replace(/, on .*/, ""));
    assert(
      hints.includes(`Where Python has ${python}, write ${javascript}`),
      `${python}: ${hints}`,
    );
    const isStatement = /^(for|if|while|function) /.test(javascript);
    await run(NAMES + javascript + (isStatement ? "\nx" : "\n0"));
    assertEquals(findingsIn(NAMES + javascript), [], javascript);
  }
});

Deno.test("a weighting's edges, taken for triples, get a hint that runs", async () => {
  const cell = (pattern) =>
    `let s = 0; const w = Weighting.from(path(3), [4, 5]);\nfor (const ${pattern} of w.edges()) s += x;\ns`;
  const [hint] = await hintsAfter(cell("[u, v, x]"));
  assertEquals(await run(cell(hint.split(" write ")[1])), 9);
});

Deno.test("an error with another cause gets no hint", async () => {
  for (const code of ["missing + 1", "null.x", "const s = 'a and b' +;", "(1 +; // not now"]) {
    assertEquals(await hintsAfter(code), [], code);
  }
});
