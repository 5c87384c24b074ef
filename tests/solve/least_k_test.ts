import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import * as o from "oddcut";
import { oddcut } from "../support/command.ts";
import { assertRefuses, dataText, inTempDir, stored } from "../support/fixtures.ts";
import { everyGraph } from "../support/graphs.ts";
import { range } from "../support/reference.ts";

const { leastK, verify } = o;
const IRREGULAR = { by: "colorDegree" }, STRENGTH = { between: "all" };

async function checkedK(graph, options) {
  const answer = await leastK(graph, options);
  assertEquals(verify(stored(answer)), { valid: true, problems: [] }, `${graph}`);
  return answer.k;
}

Deno.test("the published values come out, and are confirmed", async () => {
  const bowTies = o.parseGraph("a-b, b-c, c-a, a-d, d-e, e-a, A-B, B-C, C-A, A-D, D-E, E-A, a-A");
  assertEquals(await checkedK(bowTies, IRREGULAR), 4);
  assertEquals(await checkedK(o.petersen(), STRENGTH), 5);
  assertEquals(await checkedK(o.cycle(5), { edgeColoring: true }), 5);
  const strengths = [];
  for (const edges of everyGraph(6)) {
    const graph = o.Graph.fromEdges(edges, { vertices: range(6) });
    if (graph.isConnected()) strengths.push(await checkedK(graph, STRENGTH));
  }
  assertEquals([2, 3, 4, 5].map((k) => strengths.filter((own) => own === k).length), [
    49,
    57,
    5,
    1,
  ]);
});

const triangles = (count) =>
  range(count - 1).reduce((graph) => graph.disjointUnion(o.cycle(3)), o.cycle(3));

Deno.test("the strengths of the papers' graphs come out, with both sides confirmed", async () => {
  const prism = (n) => o.cycle(n).cartesianProduct(o.path(2));
  const cases = [
    [o.hypercube(6), 12],
    [o.hypercube(7), 20],
    [o.grid(10, 10), 26],
    [o.star(31), 31],
    [o.star(300), 300],
    [o.completeTree(2, 5), 32],
    [o.wheel(50), 18],
    [prism(31), 22],
    [o.path(102), 52],
    ...[64, 65, 66, 67].map((n) => [o.cycle(n), Math.ceil(n / 2) + Number(n % 4 !== 1)]),
  ];
  for (const [graph, k] of cases) assertEquals(await checkedK(graph, STRENGTH), k, `${graph}`);
  assertEquals(await checkedK(o.petersen(), { ...STRENGTH, modulus: 11 }), 5);
  assertEquals(await checkedK(o.cycle(50), { ...STRENGTH, total: true }), 18);
  for (const n of [7, 8]) {
    assertEquals(await checkedK(o.complete(n), { edgeColoring: true }), n % 2 ? n : n + 1);
  }
});

Deno.test("a total colouring is not an edge colouring with weights on the vertices", async () => {
  assertEquals(await checkedK(o.complete(4), { total: true, edgeColoring: true }), 4);
  assertEquals(await checkedK(o.wheel(40), { totalColoring: true }), 41);
  // Pilśniak and Woźniak: n + 1 for even n, and n + 2 for odd n.
  for (const n of [2, 3, 4, 5, 6, 7]) {
    assertEquals(await checkedK(o.complete(n), { totalColoring: true }), n + 1 + n % 2);
  }
  await assertRejects(
    () => leastK(o.path(3), { totalColoring: true, total: false }),
    o.OddcutError,
    "total: false",
  );
});

Deno.test("only an answer that needs it has the latest version of its format", async () => {
  const answers = [
    await leastK(o.star(30), STRENGTH),
    await leastK(o.star(31), STRENGTH),
    await leastK(o.path(3), { totalColoring: true }),
  ];
  assertEquals(
    answers.map(stored).map((
      { version, solution, refutation },
    ) => [version, solution.version, refutation.version]),
    [[1, 3, 3], [2, 4, 3], [2, 4, 4]],
  );
  assertEquals(JSON.parse(dataText("stored/least-k-v2.json")).map((claim) => verify(claim).valid), [
    true,
    true,
  ]);
});

Deno.test("a thousand weights go through lists, vertex weights, verify and a figure", async () => {
  const weights = range(1000).map((i) => 3 * i - 7);
  const options = {
    fixed: [[0, 1, 2990], [1, 2, [-7, 893, 2987]]],
    vertexWeights: weights,
    ...STRENGTH,
  };
  const answer = await o.solve(o.wheel(12), weights, options);
  const sums = answer.graph.vertices().map((v) => Number(answer.weighting.sum(v)));
  assertEquals([
    new Set(sums).size,
    Number(answer.weighting.weight(0, 1)),
    verify(stored(answer)).valid,
  ], [13, 2990, true]);
  assertStringIncludes(await o.plotResult(answer).toSVG(), ">2990<");
});

Deno.test("least-k prints a line for each graph of a stream", async () => {
  assertEquals(
    (await oddcut("least-k --between all", { input: "A_\nBw\nCF\n" })).stdout,
    "A_\tInfinity\nBw\t3\nCF\t3\n",
  );
  assertEquals(
    JSON.parse((await oddcut("solve -w 1..5 --total-coloring --json", { input: "C~" })).stdout)
      .weightable,
    true,
  );
});

Deno.test("the error of a survey shows how to count undecided graphs, and that works", async () => {
  const graphs = [o.path(3), triangles(10)];
  const { message } = await assertRejects(() =>
    o.survey(graphs, (graph) => leastK(graph, { ...STRENGTH, timeLimit: 0.2 }).then(({ k }) => k))
  );
  const code = message.slice(message.indexOf("async (graph)")).replace(
    "timeLimit: 10",
    'timeLimit: 0.2, between: "all"',
  );
  const ask = new Function("leastK", "UndecidedError", `return ${code}`)(leastK, o.UndecidedError);
  assertEquals((await o.survey(graphs, ask)).rows.map(({ value }) => value), [2, "undecided"]);
});

Deno.test("wheels, cubes and disjoint unions are what their definitions say", () => {
  assert(o.isIsomorphic(o.hypercube(4), o.cycle(4).cartesianProduct(o.cycle(4))));
  assertEquals([o.hypercube(0).order, o.wheel(5).degree(5), o.wheel(5).size], [1, 5, 10]);
  assertEquals(o.Graph.fromEdges([["a", 1]]).disjointUnion(o.path(2)).edges(), [["a", 1], [0, 2]]);
});

Deno.test("long thin graphs are confirmed under the rules of colours", async () => {
  assertEquals(await checkedK(o.cycle(202), IRREGULAR), 3);
  assertEquals(await checkedK(o.cycle(100), { edgeColoring: true }), 4);
  assertEquals(await checkedK(o.cycle(41), STRENGTH), 21);
});

Deno.test("where no k serves, it says why", async () => {
  const cases = [
    ["a-b, c-d, d-e", {}, '"a"–"b" is a component'],
    ["a-b, b-c, c-a, c-d, d-e", IRREGULAR, "grows from the triangle"],
    ["a-b, b-c, x-y, y-z, z-w", IRREGULAR, 'vertex "x" is a path of odd length'],
    ["a-b, b-c, c-a", IRREGULAR, "cycle of odd length"],
    ["a-b, b-c, c-a", { modulus: 2 }, "every weight up to the modulus 2"],
    ["a-b, b-c, c-a", { modulus: 2, between: "all" }, "more vertices than there are residues"],
  ];
  for (const [text, options, words] of cases) {
    const { k, solution, explanation } = await leastK(o.parseGraph(text), options);
    assertEquals([k, solution], [Infinity, undefined]);
    assertStringIncludes(explanation, words);
  }
});

Deno.test("a limit is undecided, with the bounds reached", async () => {
  await assertRejects(
    () => leastK(o.star(1001), STRENGTH),
    o.UndecidedError,
    "1,000 weights. The least k is at least 1001.",
  );
  const { message } = await assertRejects(
    () => leastK(triangles(10), { ...STRENGTH, timeLimit: 0.2 }),
    o.UndecidedError,
  );
  const [, least, most = Infinity] = /time limit.* at least (\d+)(?: and at most (\d+))?/.exec(
    message,
  );
  // Faudree, Jacobson, Kinch and Lehel (1991) have 17.
  assert(Number(least) <= 17 && 17 <= Number(most), message);
  await assertRejects(
    () => leastK(o.path(3), { signal: AbortSignal.abort() }),
    o.UndecidedError,
    "at least 1.",
  );
});

Deno.test("verify refuses each way to misstate the least k", async () => {
  const answerOf = async (graph, options) => stored(await leastK(graph, options));
  const claim = await answerOf(o.cycle(6)), other = await answerOf(o.cycle(10));
  const solved = async (weights, options) => stored(await o.solve(o.cycle(6), weights, options));
  const cases = [
    [{ k: 2 }, "not for the weights 1 to 2"],
    [{ k: 4, solution: await solved([1, 2, 3, 4]) }, "not for the weights 1 to 3"],
    [
      { k: 4, solution: await solved([1, 2, 3, 4]), refutation: await solved([1, 2, 3]) },
      "wrong verdict",
    ],
    [{
      k: 4,
      solution: await solved([1, 2, 3, 4]),
      refutation: await solved([1, 2, 3], { modulus: 2 }),
    }, "another rule"],
    [{
      k: 4,
      solution: await solved([1, 2, 3, 4]),
      refutation: await solved([1, 2, 3], { fixed: [[0, 1, 1], [2, 3, 1]] }),
    }, "fixed edges"],
    [{ refutation: other.refutation }, "another graph"],
    [{ refutation: undefined }, "refutation"],
    [{ refutation: { ...claim.refutation, core: [] } }, "In the refutation: Some weighting"],
    [{ total: true }, "other weights for the vertices"],
    [{ k: "Infinity", solution: undefined, refutation: undefined }, "none of those"],
    [{ k: "Infinity", solution: undefined }, "not for the weights"],
    [{ k: 0 }, "cannot be 0"],
    [{ version: 3 }, "version"],
  ];
  for (const [change, words] of cases) {
    assertStringIncludes(verify({ ...claim, ...change }).problems.join(), words);
  }
});

Deno.test("an answer is saved, and stored ones still pass", () =>
  inTempDir(async (folder) => {
    await (await leastK(o.path(2))).save(`${folder}/k.json`);
    const saved = JSON.parse(await Deno.readTextFile(`${folder}/k.json`));
    const samples = ["least-k-v1", "solutions-v3"].flatMap((name) =>
      JSON.parse(dataText(`stored/${name}.json`))
    );
    assertEquals([saved.k, [saved, ...samples].map((claim) => verify(claim).valid)], [
      "Infinity",
      Array(7).fill(true),
    ]);
  }));

Deno.test("bad calls are refused", async () => {
  const cases = [
    [[1, 2, 3], /must be an object/],
    [{ by: "colourDegree" }, /colorDegree/],
    [{ by: "colorDegree", total: true }, /weights on vertices/],
    [{ by: "product", modulus: 3 }, /modulus is for sums/],
    [{ vertexWeights: [1] }, /vertexWeights/],
    [{ total: 1 }, /total/],
  ];
  for (const [options, due] of cases) {
    assertMatch(
      (await assertRejects(() => leastK(o.path(4), options), o.OddcutError)).message,
      due,
    );
  }
  assertRefuses(() => leastK(o.path(4)).k, "await");
});
