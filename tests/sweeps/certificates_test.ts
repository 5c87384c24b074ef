import { assert, assertEquals } from "@std/assert";
import * as o from "oddcut";
import { range } from "../support/reference.ts";
import { stored } from "../support/fixtures.ts";

const { findExceptions, verify } = o;

Deno.test("verify rejects a type dropped, a set enlarged, and a question or an answer changed", async () => {
  const questions = [
    ["trees", [0, 1], { maxDegree: 3 }],
    ["cacti", [1, 2, 3], { maxDegree: 2 }],
    ["treewidth2", [1, 2], { by: "colorDegree", unless: [1, 2, 3], maxDegree: 2 }],
  ];
  for (const question of questions) {
    const claim = stored(await findExceptions(...question));
    const assertFalse = (change) =>
      assertEquals(
        verify({ ...claim, ...change }).valid,
        false,
        JSON.stringify([question, change]).slice(0, 400),
      );
    assert(verify(claim).valid);
    for (const list of ["minimal", "contexts", "critical", "examples"]) {
      const stride = Math.ceil(claim[list].length / 5);
      for (const i of range(claim[list].length).filter((i) => i % stride === 0)) {
        assertFalse({ [list]: claim[list].toSpliced(i, 1) });
        const { set, degrees } = claim[list][i];
        const full = set?.replace(
          /\w+/g,
          (2n ** BigInt(claim.ports[degrees[1]].length) - 1n).toString(16),
        );
        if (full !== set) {
          assertFalse({ [list]: claim[list].with(i, { ...claim[list][i], set: full }) });
        }
      }
    }
    const { maxDegree, weights, rule, count, family } = claim;
    const changes = [
      { maxDegree: maxDegree + 1 },
      { maxDegree: maxDegree - 1 },
      { weights: weights.with(0, "7") },
      { weights: [...weights, "7"] },
      { family: family === "trees" ? "cacti" : "trees" },
      { rule: { ...rule, edgeColoring: true } },
      { rule: { ...rule, between: "all" } },
      { vertexWeights: ["1"] },
      { unless: claim.unless ? undefined : ["1", "2"] },
      { count: 0 },
      { count: count === "Infinity" ? 12 : "Infinity" },
      { examples: claim.examples.with(0, stored(o.star(9))) },
      { criticalUpTo: 1 },
      { version: 2 },
      { ports: null },
      { critical: [null] },
    ];
    changes.forEach(assertFalse);
  }
});
