// Needs nauty.

import { assert, assertEquals } from "@std/assert";
import { canonicalForm, findExceptions, obstructions, parseGraphs, verify } from "oddcut";
import { assertExceptions, MEMBERSHIP, membersOf, QUESTIONS } from "../support/exceptions.ts";
import { outputOf } from "../support/fixtures.ts";

const connected = await Promise.all([2, 3, 4, 5, 6, 7, 8].map(async (n) => {
  const codes = await outputOf("nauty-geng", ["-cq", "-D4", String(n), `0:${2 * n - 3}`]);
  return [n, [...parseGraphs(codes)].map((graph) => graph.edges())];
}));

for (const family of Object.keys(MEMBERSHIP)) {
  Deno.test(`${family}: the exceptions to order 8, or 6 for colourings, are those of geng and brute force`, async () => {
    const members = membersOf(family, connected);
    let seen = 0;
    for (const question of QUESTIONS) {
      const orders = question[1].edgeColoring ? members.slice(0, -2) : members;
      seen += await assertExceptions(family, family === "treewidth2" ? 3 : 4, question, orders);
    }
    assert(seen > 30);
  });
}

Deno.test("treewidth 2 at degree 4, to order 7", async () => {
  for (const question of [QUESTIONS[0], QUESTIONS[7]]) {
    await assertExceptions(
      "treewidth2",
      4,
      question,
      membersOf("treewidth2", connected.slice(0, -1)),
    );
  }
});

Deno.test("Theorem 1 at degree 5, to order 22", async () => {
  const formsOf = (list) => list.map(canonicalForm).toArray().sort();
  for (const pair of [[0, 1], [-1, 1]]) {
    const found = await findExceptions("trees", pair, { maxDegree: 5 });
    const expected = obstructions({ to: 22 }, ...pair).filter((tree) => tree.maxDegree() <= 5);
    assertEquals(formsOf(found.graphs({ to: 22 })), formsOf(expected));
  }
});

Deno.test("the counts of the trials come out, and verify confirms them", async () => {
  const irregular = { by: "colorDegree", unless: [1, 2, 3, 4] };
  const rows = [
    ["trees", [1, 2], { maxDegree: 10 }, 1],
    ["trees", [0, 1], { maxDegree: 10 }, Infinity],
    ["cacti", [1, 2, 3], { maxDegree: 8 }, 1],
    ["cacti", [1, 2, 3], { ...irregular, maxDegree: 8 }, 1],
    ["treewidth2", [1, 2, 3], { maxDegree: 5 }, 1],
    ["treewidth2", [1, 2, 3], { ...irregular, maxDegree: 3 }, 0],
    ["treewidth2", [1, 2, 3], { ...irregular, maxDegree: 4 }, 0],
  ];
  for (const [family, weights, options, count] of rows) {
    const found = await findExceptions(family, weights, options);
    assertEquals([found.count, verify(found).valid], [count, true], found.explanation);
  }
});
