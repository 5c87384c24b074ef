import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import * as o from "oddcut";
import { oddcut } from "../support/command.ts";
import { assertExceptions, MEMBERSHIP, membersOf, QUESTIONS } from "../support/exceptions.ts";
import { dataText, inTempDir, stored } from "../support/fixtures.ts";
import { everyGraph } from "../support/graphs.ts";
import { range } from "../support/reference.ts";

const { findExceptions, verify } = o;
const IRREGULAR = { by: "colorDegree", unless: [1, 2, 3, 4] };
const formsOf = (list) => list.map(o.canonicalForm).toArray().sort();

Deno.test("to order 5, the exceptions are those of brute force", async () => {
  const connected = [1, 2, 3, 4, 5].map((
    n,
  ) => [
    n,
    everyGraph(n).filter((edges) => o.Graph.fromEdges(edges, { vertices: range(n) }).isConnected()),
  ]);
  let seen = 0;
  for (const [i, question] of QUESTIONS.entries()) {
    const family = question[1].totalColoring ? "trees" : Object.keys(MEMBERSHIP)[i % 3];
    seen += await assertExceptions(family, 3, question, membersOf(family, connected));
  }
  assert(seen > 30);
});

Deno.test("Theorem 1 at bounded degree, to order 18", async () => {
  const generic = await findExceptions("trees", 1, "sqrt(2)", { maxDegree: 6 });
  assertEquals([
    generic.count,
    generic.examples[0].order,
    generic.graphs({ to: 200 }).toArray().length,
  ], [1, 2, 1]);
  for (const pair of [[0, 1], [-1, 1]]) {
    const found = await findExceptions("trees", pair, { maxDegree: 4 });
    const expected = o.obstructions({ to: 18 }, ...pair).filter((tree) => tree.maxDegree() <= 4);
    assertEquals([found.count, formsOf(found.graphs({ to: 18 }))], [Infinity, formsOf(expected)]);
    assertEquals(
      found.examples.filter(({ order }) => order <= 18).map(({ order }) => order),
      expected.take(12).map(({ order }) => order).toArray(),
    );
    assertEquals(
      found.graphs(62).take(1).toArray().map((tree) => o.classify(tree, ...pair).weightable),
      [false],
    );
    assert(verify(found).valid);
  }
});

Deno.test("of the cacti of degree at most 5, only the bow-tie needs exactly 4 colours", async () => {
  const bowTie = o.parseGraph("u-v, u-a-b-u, u-c-d-u, v-e-f-v, v-g-h-v");
  const [none, one] = await Promise.all(
    [4, 5].map((maxDegree) => findExceptions("cacti", [1, 2, 3], { ...IRREGULAR, maxDegree })),
  );
  assertEquals([none.count, none.examples, one.count, o.isIsomorphic(one.examples[0], bowTie)], [
    0,
    [],
    1,
    true,
  ]);
  assertMatch(
    none.explanation,
    /^Every cactus with maximum degree at most 4 that has .*\{1, 2, 3, 4\} also has .*\{1, 2, 3\}\.$/,
  );
  assertMatch(
    one.explanation,
    /exactly one cactus .* at most 5 has .*\{1, 2, 3, 4\}, but no .*\{1, 2, 3\}; it has 10 vertices\.$/,
  );
});

Deno.test("with the one weight 0, every cactus is an exception", async () => {
  const found = await findExceptions("cacti", [0], { maxDegree: 8 });
  // The numbers of unlabelled cacti of the orders 2 to 9.
  assertEquals(range(8).map((i) => found.graphs(i + 2).toArray().length), [
    1,
    2,
    4,
    9,
    23,
    63,
    188,
    596,
  ]);
});

Deno.test("a gap in the sizes of the critical types does not end the search", async () => {
  for (
    const question of [["trees", [1, 2], { by: "colorDegree", maxDegree: 3 }], [
      "cacti",
      [1, 2, 3],
      { ...IRREGULAR, maxDegree: 5 },
    ]]
  ) {
    assert(verify(await findExceptions(...question)).valid);
  }
});

Deno.test("verify tells an example from another graph of its order", async () => {
  const claim = stored(await findExceptions("trees", [0, 1], { maxDegree: 3 }));
  const at = claim.examples.findIndex(({ vertices }) => vertices.length === 10);
  for (const other of [stored(o.spider([3, 3, 3])), claim.examples[at + 1]]) {
    assertEquals(verify({ ...claim, examples: claim.examples.with(at, other) }).problems, [
      "The examples are not the smallest exceptions.",
    ]);
  }
});

Deno.test("a stored certificate of version 1 stays valid", () => {
  assertEquals(verify(JSON.parse(dataText("stored/exceptions-v1.json"))).valid, true);
});

Deno.test("a limit is undecided and says what to lower, and a bad question is refused by name", async () => {
  const hard = (more) => () =>
    findExceptions("treewidth2", [1, 2, 3], {
      ...IRREGULAR,
      maxDegree: 6,
      progress: false,
      ...more,
    });
  await assertRejects(hard({ timeLimit: 0.05 }), o.UndecidedError, "Lower maxDegree");
  await assertRejects(hard({ signal: AbortSignal.abort() }), o.UndecidedError, "stopped");
  await assertRejects(
    () => findExceptions("trees", range(30), { by: "multiset", maxDegree: 30 }),
    o.UndecidedError,
    "it needs over",
  );
  const refusals = [
    [["trees", [1, 2], { maxDegree: 3, between: "all" }], 'between: "all"'],
    [["trees", [1, 2]], "{ maxDegree: 4 }"],
    [["outerplanar", [1, 2], { maxDegree: 3 }], '"treewidth2"'],
    [["trees", [1, 2], { maxDegree: 3, modulus: 3, unless: [1, "1/2"] }], "integer"],
  ];
  for (const [args, part] of refusals) {
    await assertRejects(() => findExceptions(...args), o.OddcutError, part);
  }
});

Deno.test("the command saves a certificate that verify takes, and the figure rings terminals", () =>
  inTempDir(async (cwd) => {
    const { stdout } = await oddcut(
      "exceptions trees -w 0,1 --max-degree 3 -o x.json --plot x.svg",
      { cwd },
    );
    assertMatch(stdout, /^Infinitely many trees .* is 2\.\nThe smallest are:\nA_\n/);
    assertEquals((await oddcut("verify x.json", { cwd })).code, 0);
    assertStringIncludes(await Deno.readTextFile(`${cwd}/x.svg`), "piece, 1 terminal");
    const late = await oddcut("exceptions treewidth2 -w 1,2,3 --max-degree 9 --time-limit 0.05");
    assertEquals([late.code, late.stdout, late.stderr.includes("Lower --max-degree")], [
      3,
      "",
      true,
    ]);
  }));
