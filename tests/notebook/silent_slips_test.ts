// Slips that are errors at run time, in a script too, and what a day's work needs.

import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import * as o from "oddcut";
import { assertRefuses, inTempDir, warningsOf } from "../support/fixtures.ts";

Deno.test("a method that is used as a number says to call it", () => {
  const tree = o.path(3), weighting = o.Weighting.from(tree, [1, 2]);
  for (const method of [tree.maxDegree, tree.diameter, o.cycle(3).diameter, weighting.total]) {
    for (const use of [(f) => f <= 3, (f) => f + 1, (f) => f % 2, (f) => f == 2, Math.abs]) {
      assertRefuses(() => use(method), `.${method.name}()`);
    }
  }
});

Deno.test("different graphs have different summaries, and equal ones the same", () => {
  const long = "x".repeat(80);
  const graphs = [
    ...o.allTrees(12),
    o.path(12).relabel((v) => v + 1),
    ...["a", "b", 11, "11"].map((last) => o.path(12).relabel((v) => v === 11 ? last : `v${v}`)),
    ...["a", "b", 2, 3].map((alone) => o.Graph.fromEdges([[0, 1]], { vertices: [0, 1, alone] })),
    ...["a", "b"].map((end) => o.Graph.fromEdges([[0, long + end]])),
  ];
  assertEquals(new Set(graphs.map(String)).size, graphs.length);
  assertEquals(String(o.path(12)), String(o.Graph.fromEdges(o.path(12).edges())));
  assertEquals(String(o.path(3)), "Tree of 3 vertices: 0–1, 1–2");
});

Deno.test("rounded weights among three or more are refused where a sum would be missed", () => {
  const k4 = o.complete(4), golden = (1 + Math.sqrt(5)) / 2;
  for (
    const weights of [[1, 2, 3, 4, 5, 6].map(Math.log), [2, 5, 10].map(Math.log), [
      1,
      golden,
      Math.sqrt(5) / 3,
    ], [1, "sqrt(2)", 1 + Math.SQRT2]]
  ) {
    assertRefuses(() => o.countWeightings(k4, weights), "rounded");
  }
  const logs = [2, 5, 10].map(Math.log);
  assertRefuses(
    () => o.countWeightings(k4, logs.slice(0, 2), { vertexWeights: logs.slice(2) }),
    "rounded",
  );
  assertRefuses(() => o.Weighting.from(o.path(4), logs), "rounded");
  const independent = o.countWeightings(k4, [1, "sqrt(2)", "pi"]);
  for (const weights of [[1, Math.SQRT2, Math.PI], [2, 3, 5].map(Math.log), [1, "1e-30", Math.E]]) {
    assertEquals(o.countWeightings(k4, weights), independent);
  }
});

Deno.test("range is Python's", () => {
  const cases = [[[0], []], [[-2], []], [[2, 5], [2, 3, 4]], [[5, 2], []], [[1, 8, 3], [1, 4, 7]], [
    [3, -3, -3],
    [3, 0],
  ]];
  for (const [args, due] of cases) assertEquals(o.range(...args), due);
  for (const args of [[], [2.5], [0, 3, 0], ["3"], [1, undefined], [1e9]]) {
    assertThrows(() => o.range(...args), o.OddcutError);
  }
});

Deno.test("a random graph has each edge with its probability, and its seed repeats it", () => {
  const counts = new Map(o.complete(5).edges().map((edge) => [String(edge), 0]));
  for (const seed of o.range(2000)) {
    for (const edge of o.randomGraph(5, 0.3, { seed }).edges()) {
      counts.set(String(edge), counts.get(String(edge)) + 1);
    }
  }
  // Four standard deviations.
  assert([...counts.values()].every((count) => Math.abs(count - 600) < 82), String([...counts]));
  assertEquals([0, 1].map((p) => o.randomGraph(7, p).size), [0, 21]);
  assertEquals(
    o.randomGraph(9, 0.5, { seed: 3 }).edges(),
    o.randomGraph(9, 0.5, { seed: 3 }).edges(),
  );
  assertEquals(o.randomGraph(1e6, 1e-9, { seed: 1 }).order, 1e6);
  for (const args of [[5, 2], [5, NaN], [1e5, 0.5]]) {
    assertThrows(() => o.randomGraph(...args), o.OddcutError);
  }
});

Deno.test("labels that would be confused are errors", () => {
  assertRefuses(() => o.path(3).hasEdge("0", 1), "Is it 0?");
  assertRefuses(() => o.path(3).subgraph([0, 7]), "Unknown vertex 7");
  assertRefuses(
    () => o.Graph.fromEdges([[1, "1"]]).cartesianProduct(o.path(2)),
    "Two vertices would",
  );
});

Deno.test("answers and finds are saved, and read back", () =>
  inTempDir(async (folder) => {
    for (const answer of [o.classify(o.path(6), 0, 1), await o.solve(o.cycle(5), [1, 2])]) {
      await answer.save(`${folder}/a.json`);
      assert(o.verify(JSON.parse(await Deno.readTextFile(`${folder}/a.json`))).valid);
      await assertRejects(() => answer.save(`${folder}/a.g6`), o.OddcutError, ".json");
    }
    const graphs = [o.cycle(4), o.path(3), o.star(3).removeEdge(0, 3)];
    const read = async (name) =>
      (await Array.fromAsync(o.readGraphs(`${folder}/${name}`))).map(o.canonicalForm);
    for (const name of ["f.g6", "f.s6", "f.json"]) {
      await (await o.findAll(graphs, (g) => g.order === 4)).save(`${folder}/${name}`);
      assertEquals(await read(name), [graphs[0], graphs[2]].map(o.canonicalForm));
      await (await o.findAll(graphs, () => false)).save(`${folder}/${name}`);
      assertEquals(await read(name), []);
    }
    const part = await o.findAll(graphs, () => true, {
      signal: AbortSignal.abort(),
      progress: false,
    });
    await assertRejects(() => part.save(`${folder}/p.g6`), o.OddcutError, "pass for the whole");
    await part.save(`${folder}/p.json`);
    assertEquals(JSON.parse(await Deno.readTextFile(`${folder}/p.json`)).complete, false);
  }));

Deno.test("a caption may end in a line break, and vertices on one pixel are named", async () => {
  const captions = [o.formatGraph(o.path(3), "graph6")];
  assert(!(await o.plotGallery([o.path(3)], { captions, title: "T\n" }).toSVG()).includes("\\n"));
  const at = (x) =>
    warningsOf(() => o.plotGraph(o.path(3), { positions: [[0, 0], [1, 0], [x, 0]] }));
  assertStringIncludes((await at(1 + 1e-9)).join(), "1 and 2 fall on one pixel");
  assertEquals(await at(2), []);
});

Deno.test("no piece of a CSV starts a formula, wherever a spreadsheet cuts it, and the labels come back", () =>
  inTempDir(async (folder) => {
    const labels = ["a;=4+4", "a;'=1", 'a;"@x', "=1;-2; +3", "it's;ok", "'", "a;b"];
    const startsFormula = (text) => /(^|[;\t\n]|,(?="))[ "]*[=+\-@]/.test(text);
    for (const format of ["csv", "tsv"]) {
      const text = o.formatGraph(o.path(7).relabel((v) => labels[v]), format);
      assert(!startsFormula(text), text);
      assertEquals(o.parseGraph(text).vertices(), labels);
    }
    await o.table([[1, "a\t=4+4"], [2, "a;=4+4"], [3, "a\n=4"]]).save(`${folder}/t.csv`);
    assert(!startsFormula(await Deno.readTextFile(`${folder}/t.csv`)));
  }));

Deno.test("an option that is offered for a misspelt one is taken", () => {
  const rules = { by: "product", between: "all", edgeColoring: true, modulus: 3 };
  for (
    const name of [
      "countWeightings",
      "weightings",
      "randomWeighting",
      "minimumWeighting",
      "extend",
      "formatCnf",
    ]
  ) {
    const call = (options) => o[name](o.path(3), [1, 2], options);
    const offered = assertRefuses(() => call({ modulos: 3 })).message.split("It takes ")[1];
    for (const [key, value] of Object.entries(rules)) {
      if (offered.includes(key)) call({ [key]: value });
      else assertRefuses(() => call({ [key]: value }), "use solve");
    }
  }
  assertEquals(
    assertRefuses(() => o.countWeightings(o.path(3), [1, 2], { by: "sums" })).message.includes(
      "colorDegree",
    ),
    false,
  );
});

Deno.test("a condition of allGraphs that is false gives one warning", async () => {
  const warnings = await warningsOf(() => {
    for (const bipartite of [true, false, false, undefined]) o.allGraphs(4, { bipartite });
  });
  assertEquals(warnings.map((line) => line.includes("bipartite: false sets no condition")), [true]);
});
