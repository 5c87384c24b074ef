import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { path, petersen, randomTree, Weighting, weightings } from "oddcut";
import { assertRefuses, SEEDED } from "../support/fixtures.ts";
import { sumsOf } from "../support/reference.ts";

Deno.test("sums and conflicts follow the definition, for any number of distinct weights", async () => {
  const values = fc.uniqueArray(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 4 })
    .chain((palette) => fc.array(fc.constantFrom(...palette), { maxLength: 12 }));
  await fc.assert(
    fc.property(values, fc.nat(), (tenths, seed) => {
      const tree = randomTree(tenths.length + 1, { seed }), edges = tree.edges();
      const weighting = Weighting.from(tree, tenths.map((t) => t / 10));
      const sums = sumsOf(edges, tenths), conflicts = edges.filter(([u, v]) => sums[u] === sums[v]);
      assertEquals(tree.vertices().map((v) => Number(weighting.sum(v))), sums.map((s) => s / 10));
      assertEquals(
        edges.map(([u, v]) => Number(weighting.weight(v, u))),
        tenths.map((t) => t / 10),
      );
      assertEquals(Number(weighting.total()), tenths.reduce((s, t) => s + t, 0) / 10);
      assertEquals(weighting.conflicts(), conflicts);
      assertEquals(weighting.isProper(), conflicts.length === 0);
    }),
    SEEDED,
  );
});

Deno.test("one weight in two spellings is one weight", () => {
  assertEquals(Weighting.from(path(4), ["sqrt(8)", 1, "2√2"]).conflicts(), [[1, 2]]);
});

Deno.test("bad weightings name the edge", () => {
  assertRefuses(() => Weighting.from(path(3), [1]), "2 edges", "1 weight");
  assertRefuses(() => Weighting.from(path(3), [1, "x"]), "1–2", '"x"');
  assertRefuses(() => Weighting.from(path(4), [0.1 + 0.2, 1, 0.3]), "looks rounded");
  assertRefuses(() => Weighting.from(path(3), [1, 2]).weight(0, 2), "0–2 is not an edge");
});

Deno.test("values are one object exactly where they are equal", () => {
  for (const by of ["multiset", "colorDegree"]) {
    const graph = petersen(),
      weights = graph.edges().map((_, e) => [1, 2, "sqrt(2)"][e * e % 7 % 3]);
    const [w, other] = [0, 1].map(() => Weighting.from(graph, weights, { by }));
    const around = (v) => String(graph.neighbors(v).map((u) => String(w.weight(u, v))).sort());
    for (const u of graph.vertices()) {
      for (const v of graph.vertices()) {
        assertEquals(w.value(u) === other.value(v), around(u) === around(v));
      }
    }
    assertEquals(
      new Set(graph.vertices().map((v) => w.value(v))).size,
      new Set(graph.vertices().map(around)).size,
    );
  }
});

Deno.test("a value that a program changes stays its own, and spoils no later one", () => {
  const w = Weighting.from(path(5), [1, 2, 1, 2], { by: "multiset" });
  const reversed = [1, 2, 3].map((v) => w.value(v).reverse());
  w.value(1).push(5);
  assertEquals([reversed.map(String), String(w.value(2))], [["2,1", "2,1", "2,1"], "1,2"]);
  assertEquals(w.value(1) === w.value(3), true);
});

Deno.test("different weightings have different texts", () => {
  const all = weightings(path(14), [1, 2, 3]).take(300).toArray();
  assertEquals(new Set(all.map(String)).size, 300);
});
