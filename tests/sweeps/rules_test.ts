import { assertEquals, assertRejects } from "@std/assert";
import * as o from "oddcut";
import { oddcut } from "../support/command.ts";
import { rowsOf } from "../support/figures.ts";
import { assertRefuses } from "../support/fixtures.ts";
import { everyGraph } from "../support/graphs.ts";
import { generator, range } from "../support/reference.ts";
import { assertLeastUnder, assertSolvesUnder } from "../support/rule_check.ts";
import { canMeet, meets, pairsUnder, RULES, TOTAL_RULES, valuesUnder } from "../support/rules.ts";

for (const rule of [...RULES, ...TOTAL_RULES]) {
  Deno.test(`solve, leastK and verify agree with brute force to order 4 under ${JSON.stringify(rule)}`, async () => {
    for (const n of range(5)) {
      await assertSolvesUnder(rule, n, 3000);
      await assertLeastUnder(rule, n, 3000);
    }
  });
}

Deno.test("a weighting judges itself by its rule, and gives what that compares", () => {
  const random = generator(2), edges = [[0, 1], [1, 2], [2, 0], [2, 3], [3, 4]];
  const graph = o.Graph.fromEdges(edges, { vertices: range(6) });
  for (const rule of RULES) {
    for (let trial = 0; trial < 60; trial++) {
      const picked = edges.map(() => 1 + Math.floor(random() * 4)),
        weighting = o.Weighting.from(graph, picked, rule);
      assertEquals(weighting.isProper(), meets(rule, 6, edges, picked));
      assertEquals(
        graph.vertices().map((v) => Number(weighting.sum(v))).sort(),
        valuesUnder({}, 6, edges, picked).sort(),
      );
      if (rule.by !== "colorDegree") {
        assertEquals(
          range(6).map((v) => String(weighting.value(v))),
          valuesUnder(rule, 6, edges, picked).map(String),
        );
      }
      if (rule.edgeColoring) continue;
      const names = (pairs) => pairs.map((pair) => String(pair.toSorted())).sort();
      assertEquals(
        names(weighting.conflicts()),
        names(pairsUnder(rule, 6, edges).filter((pair) => !meets(rule, 6, edges, picked, [pair]))),
      );
    }
  }
  assertEquals(o.Weighting.from(graph, [3, 1, 1, 3, 1], { by: "colorDegree" }).value(2), [2, 1]);
});

Deno.test("only an answer with a rule is of version 3", async () => {
  const versionUnder = async (options) =>
    (await o.solve(o.path(3), [1, 2], options)).toJSON().version;
  const options = [{}, { by: "sum", between: "neighbors", edgeColoring: false }, {
    vertexWeights: [1],
  }, { by: "product" }];
  assertEquals(await Promise.all(options.map(versionUnder)), [1, 1, 2, 3]);
});

Deno.test("weights that a rule gives no meaning are refused", async () => {
  const cases = [
    [[0, 1], { by: "product" }, "positive rational"],
    [[1, "sqrt(2)"], { by: "product" }, "positive rational"],
    [[1, 2], { by: "product", vertexWeights: [-1] }, "positive rational"],
    [[1, 0.5], { modulus: 3 }, "integer"],
    [[1, 2], { modulus: 1 }, "modulus"],
    [[1, 2], { by: "colorDegree", between: "all" }, "does not go with"],
    [[1, 2], { between: "neighbours" }, '"neighbors"'],
  ];
  for (const [weights, options, words] of cases) {
    await assertRejects(() => o.solve(o.path(4), weights, options), o.OddcutError, words);
  }
});

Deno.test("a figure has the user's weights on the edges, and in each vertex what is compared", async () => {
  const textsOf = (figure, pattern) => rowsOf(figure, pattern).map(({ text }) => text).sort();
  const figureUnder = (rule) => o.plotWeighting(o.Weighting.from(o.path(4), [2, 3, 3], rule));
  const cases = [[{ by: "product" }, "2 3 6 9"], [{ modulus: 5 }, "0 1 2 3"], [
    { by: "multiset" },
    "2 2,3 3 3,3",
  ], [{ by: "colorDegree" }, "0|1 0|2 1|0 1|1"]];
  for (const [rule, values] of cases) {
    assertEquals([
      textsOf(figureUnder(rule), /^vertex_text_value/).join(" "),
      textsOf(figureUnder(rule), /^edge_text/),
    ], [values, ["2", "3", "3"]]);
  }
  const markedIn = (figure) => rowsOf(figure, /^vertex_box_marked/).length;
  assertEquals(
    markedIn(o.plotWeighting(o.Weighting.from(o.path(4), [1, 2, 1], { between: "all" }))),
    4,
  );
  assertEquals(markedIn(o.plotResult(await o.solve(o.star(5), [1, 2], { between: "all" }))), 3);
  const colouring = o.plotWeighting(o.Weighting.from(o.star(8), range(8), { by: "colorDegree" }));
  const strokes = JSON.stringify(colouring.spec).matchAll(
    /"name":"edge_line_(?!band)\w+".*?("strokeWidth".*?)"aria"/g,
  );
  assertEquals(new Set(strokes.map(([, stroke]) => stroke)).size, 8);
  assertRefuses(
    () =>
      o.plotWeighting(o.Weighting.from(o.path(3), [1, 2], { by: "product" }), {
        interactive: true,
      }),
    "products",
  );
});

Deno.test("the commands take the rules", async () => {
  const graphs = everyGraph(4).map((edges) => ({
    edges,
    line: o.formatGraph(o.Graph.fromEdges(edges, { vertices: range(4) }), "graph6"),
  }));
  const input = graphs.map(({ line }) => line).join("");
  const cases = [["--by colorDegree", { by: "colorDegree" }], ["--between all --modulus 4", {
    between: "all",
    modulus: 4,
  }], ["--edge-coloring --by product", { edgeColoring: true, by: "product" }]];
  await Promise.all(cases.map(async ([flags, rule]) => {
    const truths = graphs.map(({ edges }) => canMeet(rule, 4, edges, edges.map(() => [1, 2])));
    const kept = await oddcut(`filter -w 1,2 --weightable ${flags}`, { input });
    assertEquals(kept.stdout, graphs.filter((_, i) => truths[i]).map(({ line }) => line).join(""));
    const answers = await oddcut(`solve -w 1,2 --json ${flags}`, { input });
    assertEquals(
      answers.stdout.trim().split("\n").map((line) => JSON.parse(line).weightable),
      truths,
    );
  }));
  const refusal = await oddcut("filter -w 1,2 --weightable --by product --modulus 3", { input });
  assertEquals([refusal.code, refusal.stderr], [
    2,
    "oddcut: --modulus is for sums, and does not go with --by product.\n",
  ]);
});
