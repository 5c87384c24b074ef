import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { SatSolver } from "../../src/solve/sat/cadical.ts";
import { oddcut } from "../support/command.ts";
import { rowsOf } from "../support/figures.ts";
import { assertRefuses, dataText, inTempDir, outputOf, ROOT_URL } from "../support/fixtures.ts";
import { canBeProper, everyGraph, WEIGHT_SETS } from "../support/graphs.ts";
import { hasProperWeighting, range, treesUpTo } from "../support/reference.ts";
import { assertSolvesAll } from "../support/solve_check.ts";

const { complete, cycle, failingPairs, solve, verify } = o;

/** A complete graph whose twins are told apart by a path of fixed edges: no search here ends on it. */
const hard = (options) =>
  solve(complete(24), [1, 2], { fixed: range(23).map((v) => [v, v + 1, 1]), ...options });

for (const weights of WEIGHT_SETS) {
  Deno.test(`solve agrees with brute force on every graph to order 5 for ${weights.given}`, async () => {
    for (const n of range(6)) await assertSolvesAll(n, weights);
  });
}

Deno.test("failingPairs is Theorem 1 on every tree to order 10", async () => {
  for (const edges of treesUpTo(10)) {
    const failing = [[-1, 1], [0, 1]].filter(([a, b]) => !hasProperWeighting(edges, a, b));
    assertEquals(await failingPairs(o.Tree.fromEdges(edges)), edges.length === 1 ? "all" : failing);
  }
});

Deno.test("failingPairs agrees with brute force over all small ratios, on every graph of order 5 and some of 6", async () => {
  const gcd = (x, y) => y === 0 ? Math.abs(x) : gcd(y, x % y);
  const ratios = range(7).flatMap((q) => range(2 * q).map((i) => [i - q, q])).filter(([p, q]) =>
    gcd(p, q) === 1
  ).sort(([p, q], [r, s]) => p / q - r / s);
  let several = 0;
  for (const edges of [...everyGraph(5), ...everyGraph(6).filter(({ length }) => length <= 9)]) {
    const failing = ratios.filter((pair) => !canBeProper(6, edges, edges.map(() => pair)));
    if (failing.length > 1 && failing.length < ratios.length) several++;
    assertEquals(
      await failingPairs(o.Graph.fromEdges(edges)),
      failing.length === ratios.length ? "all" : failing,
    );
  }
  assert(several > 0, "No graph shows the order of the pairs.");
});

Deno.test("a core is called minimal only if it is", async () => {
  // On a cycle of order 2 mod 4, the minimal cores are the two sets of alternate edges.
  for (const n of [6, 30, 1002]) {
    const { core, explanation } = await solve(cycle(n), [1, 2]);
    const isMinimal = core.length === n / 2;
    assert(isMinimal || explanation.endsWith("A smaller core may exist."), `C${n}: ${explanation}`);
    assert(n > 30 || explanation.endsWith("No edge can be left out of this core."));
  }
});

Deno.test("verify reads what was stored, and refuses each kind of tampering", () => {
  const [yes, no] = JSON.parse(dataText("stored/solutions-v1.json"));
  assertEquals([verify(yes).valid, verify(no).valid], [true, true]);
  const cases = [
    [{ ...no, core: no.core.slice(1) }, "makes every edge of the core proper"],
    [{ ...no, core: [] }, "makes every edge"],
    [{ ...no, weights: ["1", "2", "3"] }, "makes every edge"],
    [{ ...no, core: [[0, 3]] }, "not an edge"],
    [{ ...no, graph: { ...no.graph, edges: [...no.graph.edges, [1, 0]] } }, "repeat"],
    [{ ...no, version: 5 }, "version"],
    [{ ...yes, weighting: yes.weighting.map((edge) => ({ ...edge, weight: "3" })) }, "improper"],
    [{ ...yes, weighting: yes.weighting.slice(1) }, "no weight"],
    [{ ...yes, weights: ["1", "3"] }, "not allowed"],
    [{ ...yes, fixed: [{ ...yes.fixed[0], weight: "1" }] }, "fixed weight"],
  ];
  for (const [claim, words] of cases) assertStringIncludes(verify(claim).problems.join(), words);
});

Deno.test("a time limit or a signal is undecided, and never a no", async () => {
  await assertRejects(
    () => hard({ timeLimit: 0.3 }),
    o.UndecidedError,
    "undecided: the time limit",
  );
  await assertRejects(
    () => hard({ signal: AbortSignal.timeout(200) }),
    o.UndecidedError,
    "undecided: the search was stopped",
  );
});

Deno.test("a seed fixes the answer, and bad questions are refused", async () => {
  const found = async (seed) => JSON.stringify(await solve(o.grid(5, 5), [1, 2, 3], { seed }));
  assert(await found(1) === await found(1) && await found(1) !== await found(2));
  const cases = [
    [[1, "1"], {}, "differ"],
    [range(1001), {}, "more than 1,000"],
    [[], {}, "at least one"],
    [1, {}, "[1, 2, 3]"],
    [[1, 2], { fixed: [[0, 1, 3]] }, "not in {1, 2}"],
    [[1, 2], { timeLimit: -1 }, "seconds"],
  ];
  for (const [weights, options, words] of cases) {
    await assertRejects(() => solve(cycle(4), weights, options), o.OddcutError, words);
  }
  assertRefuses(() => o.formatCnf(complete(40), [1, 100, 1e4, 1e6, 1e8]), "4,000,000 clauses");
  assertRefuses(() => o.classify(cycle(4), 1, 2), "solve");
  assertRefuses(() => solve(cycle(4), [1]).weightable, "await");
});

Deno.test("a core is drawn, alone and in a gallery", async () => {
  const answer = await solve(cycle(6).addLeaf(0).removeEdge(0, 6), [1, 2]);
  const marked = (figure) =>
    rowsOf(figure, /^edge_line_core/).map(({ tip }) => tip.match(/\d/g).map(Number));
  for (
    const figure of [o.plotResult(answer), o.plotGallery([answer, await solve(cycle(4), [1, 2])])]
  ) assertEquals(marked(figure), answer.core);
});

Deno.test("CaDiCaL loads with no permission", () =>
  inTempDir(async (cwd) => {
    await Deno.writeTextFile(
      `${cwd}/main.ts`,
      `import { cycle, solve } from "${ROOT_URL}mod.ts"; console.log((await solve(cycle(5), [1, 2])).weightable);`,
    );
    assertEquals(
      await outputOf(Deno.execPath(), ["run", "-q", "--no-prompt", "main.ts"], { cwd }),
      "false\n",
    );
  }));

Deno.test("the commands solve, filter and verify take graphs, and tell of what is left open", async () => {
  const answers = await oddcut("solve -w 1,2 --json", { input: "Bw\nCr\n" });
  assertEquals(answers.stdout.trim().split("\n").map((line) => JSON.parse(line).weightable), [
    false,
    true,
  ]);
  assertEquals((await oddcut("verify", { input: answers.stdout })).code, 0);
  const open = o.formatGraph(complete(40), "graph6"),
    late = await oddcut("filter -w 1,2 --obstructions --time-limit 0.000001", {
      input: `Cr\n${open}`,
    });
  assertEquals([late.code, late.stdout], [3, ""]);
  assertStringIncludes(late.stderr, `line 2, ${open.trim()}: The question is undecided`);
  for (const [weights, input] of [["1,2", "Bw"], ["1,2,3", "Bg"]]) {
    assertStringIncludes(
      (await oddcut(`classify -w ${weights}`, { input })).stderr,
      "oddcut solve",
    );
  }
});

Deno.test("past the largest formula, only the limit ends a search", () =>
  assertRejects(
    () => solve(complete(300), [1, 2], { timeLimit: 0.8 }),
    o.UndecidedError,
    "the time limit",
  ));

Deno.test("solvers share the memory, and one that finds no room is not opened", async () => {
  const open = () => SatSolver.open(3.9e6, () => false);
  const solvers = await Promise.all(range(4).map(open));
  assertEquals(solvers.map(Boolean), [true, true, true, false]);
  for (const solver of solvers.slice(0, 3)) solver.close();
  (await open()).close();
});

Deno.test("a list and a, b are the same question everywhere", async () => {
  const calls = [
    [o.classify, o.path(6)],
    [solve, cycle(4), { seed: 2 }],
    [o.formatCnf, cycle(4), { fixed: [[0, 1, 1]] }],
    [o.census, 10, { progress: false, workers: 1 }],
    [o.exactCensus, 10],
    [o.obstructions, 10],
    [o.countObstructions, 10],
    [o.randomObstruction, 30, { seed: 1 }],
    [o.countWeightings, cycle(8)],
    [o.weightings, cycle(4)],
    [o.extend, cycle(8), [[0, 1, 0]]],
    [o.randomWeighting, o.grid(3, 3), { seed: 1 }],
    [o.minimumWeighting, cycle(8), { fewest: 0 }],
  ];
  const text = (value) =>
    JSON.stringify(
      value instanceof o.LazyList ? [...value] : value,
      (key, x) => typeof x === "bigint" ? `${x}` : key === "seconds" ? 0 : x,
    );
  for (const [call, first, ...rest] of calls) {
    assertEquals(
      text(await call(first, [0, 1], ...rest)),
      text(await call(first, 0, 1, ...rest)),
      call.name,
    );
  }
  assertRefuses(() => o.classify(o.path(4), [1, 2, 3]), "solve");
  assertRefuses(() => o.classify(o.path(4), [1, 2], 3), "would ignore 3");
  for (
    const call of [
      () => o.obstructions(6, [1, 2, 3]),
      () => o.countObstructions(6, 1, 2, 3),
      () => o.skeleton(cycle(4)),
      () => o.countWeightings(complete(30), [1, 2]),
    ]
  ) assert(!assertRefuses(call, "").message.includes("solve"));
});

Deno.test("a small reason in a large graph, one fixed edge among twins, and a dense graph do not stall", async () => {
  const withTriangle = o.Graph.fromEdges([...complete(100).edges(), [0, 100], [0, 101], [
    100,
    101,
  ]]);
  const cases = [
    [withTriangle, [1, 2, 3], [[0, 100, 1], [0, 101, 1]], false],
    [complete(14), [1, 2], [[0, 1, 1]], false],
    [o.randomGraph(600, 0.5, { seed: 1 }), [1, 2], [], true],
  ];
  for (const [graph, weights, fixed, truth] of cases) {
    const answer = await solve(graph, weights, { fixed });
    assertEquals([answer.weightable, verify(answer).valid], [truth, true]);
  }
});

Deno.test("a hard graph of many twins is not refuted, and keeps its released weighting", async () => {
  const released = {
    10: "-----++++--------------+----++--+++++++++++++-",
    12: "------+++++------------------+------++----+++--+++++++++++++++++++-",
  };
  for (const n of [10, 12]) {
    const answer = await solve(complete(n).addEdge(0, n), [-1, 1]);
    assert(answer.weightable && verify(answer).valid);
    const signs = answer.weighting.edges().map(({ weight }) => Number(weight) > 0 ? "+" : "-");
    assertEquals(signs.join(""), released[n]);
  }
});
