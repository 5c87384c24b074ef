import { assert, assertEquals } from "@std/assert";
import {
  canonicalForm,
  census,
  classify,
  exactCensus,
  obstructions,
  plotLoads,
  randomObstruction,
} from "oddcut";
import { assertRefuses, dataText } from "../support/fixtures.ts";
import { range } from "../support/reference.ts";

const counts = ({ trees, obstructions, reasons, loads, treesWithoutLoads }) =>
  JSON.stringify(
    { trees, obstructions, reasons, loads, treesWithoutLoads },
    (_, value) => typeof value === "object" ? value : String(value),
  );

Deno.test("exactCensus equals census at every order to 20, in each regime", async () => {
  for (const n of range(21).slice(1)) {
    for (const a of [0, -1, 2]) {
      assertEquals(
        counts(exactCensus(n, a, 1)),
        counts(await census(n, a, 1, { progress: false })),
      );
    }
  }
});

Deno.test("exactCensus gives the recorded counts at orders 26, 42 and 62", () => {
  for (const [order, known] of Object.entries(JSON.parse(dataText("exact-census.json")))) {
    const [zero, opposite] = [0, -1].map((a) =>
      JSON.parse(JSON.stringify(exactCensus(Number(order), a, 1)))
    );
    assertEquals({
      trees: zero.trees,
      reasons: zero.reasons,
      "wrong-degree": opposite.reasons["wrong-degree"],
      loads: zero.loads,
    }, known);
  }
  assertRefuses(() => exactCensus(501, 0, 1), "500");
});

for (const [n, a, classes, limit] of [[18, 0, 167, 228], [26, -1, 30, 58.3]]) {
  Deno.test(`uniform obstructions of order ${n} pass a chi-squared test on their ${classes} classes`, () => {
    const seen = new Map(obstructions(n, a, 1).map((tree) => [canonicalForm(tree), 0])), each = 60;
    for (const seed of range(each * classes)) {
      const form = canonicalForm(randomObstruction(n, a, 1, { seed, uniform: true }));
      seen.set(form, seen.get(form) + 1);
    }
    // The limit is the 0.999 quantile.
    const statistic = [...seen.values()].reduce(
      (sum, count) => sum + (count - each) ** 2 / each,
      0,
    );
    assert(seen.size === classes && statistic < limit, `${statistic}`);
  });
}

Deno.test("a uniform obstruction of order 202 is one", () => {
  for (const [n, a] of [[202, 0], [202, -1], [2, 0], [2, 5], [6, -1]]) {
    const tree = randomObstruction(n, a, 1, { seed: 1, uniform: true });
    assertEquals([tree.order, classify(tree, a, 1).weightable], [n, false]);
  }
});

Deno.test("a stored exact census of version 1 draws as the live one does", () => {
  const stored = JSON.parse(dataText("stored/exact-census-v1.json"));
  assertEquals(stored.loads[1], String(JSON.parse(dataText("exact-census.json"))[42].loads[1]));
  assertEquals(plotLoads(stored).spec, plotLoads(exactCensus(42, 0, 1)).spec);
});
