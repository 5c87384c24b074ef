import { assert, assertEquals } from "@std/assert";
import * as o from "oddcut";
import { assertRefuses } from "../support/fixtures.ts";
import { everyGraph } from "../support/graphs.ts";
import { generator, range, shuffled } from "../support/reference.ts";
import { allPairs, meets, pickedIn, valuesUnder } from "../support/rules.ts";
import { assertSpace, total } from "../support/space_check.ts";

const pairsIn = (text) => text.split(" ").map((pair) => [...pair].map(Number));
const noLists = () => undefined;

Deno.test("minima equal brute force where tables are large enough for sums to be guessed", () => {
  const random = generator(8), weights = { given: [-2, 1, 2], model: [-2, 1, 2] };
  const drawn = range(25).map(() => shuffled(allPairs(6), random).slice(0, 10));
  for (const edges of [pairsIn("01 16 02 12 03 23 04 34 05 45"), ...drawn]) {
    assertSpace(7, edges, weights, noLists);
  }
});

Deno.test("least totals equal brute force with irrational weights on many more items than vertices", () => {
  const given = ["1 - sqrt(2)", "sqrt(2) - 1", 0], model = [-414214, 414214, 0];
  const own = { given: given.slice(0, 2), model: model.slice(0, 2) };
  for (
    const edges of [
      pairsIn("02 12 23 24"),
      ...everyGraph(5).filter(({ length }) => length <= 6),
    ]
  ) {
    assertSpace(5, edges, { given, model }, noLists, own);
  }
});

Deno.test("the least largest sum of a large star is that of the lighter weight", () => {
  const best = o.minimumWeighting(o.star(5000), 2, 1, { minimize: "maxSum" });
  assertEquals([best.isProper(), Number(best.sum(0))], [true, 5000]);
});

Deno.test("the functions over all weightings take products and multisets", () => {
  for (
    const [by, weights] of [["product", [1, 2, 4]], ["product", [0.5, 2, 3]], ["multiset", [
      1,
      2,
      3,
    ]], ["multiset", [-1, 1]]]
  ) {
    for (const edges of everyGraph(5).filter(({ length }) => length <= 7)) {
      const graph = o.Graph.fromEdges(edges, { vertices: range(5) }),
        name = JSON.stringify([by, weights, edges]);
      const all = edges.reduce(
        (lists) => lists.flatMap((list) => weights.map((weight) => [...list, weight])),
        [[]],
      );
      const proper = all.filter((picked) => meets({ by }, 5, edges, picked)),
        texts = proper.map(String);
      assertEquals(o.countWeightings(graph, weights, { by }), BigInt(proper.length), name);
      assertEquals(
        o.weightings(graph, weights, { by }).map((each) => String(pickedIn(each))).toArray().sort(),
        texts.toSorted(),
        name,
      );
      for (
        const one of [
          o.extend(graph, weights, { by }),
          o.randomWeighting(graph, weights, { by, seed: 1 }),
        ]
      ) {
        assert(
          one ? texts.includes(String(pickedIn(one))) && one.isProper() : proper.length === 0,
          name,
        );
      }
      const largest = (picked) => Math.max(...valuesUnder({}, 5, edges, picked));
      for (
        const [minimize, cost] of [
          ["total", total],
          ...by === "multiset" ? [["maxSum", largest]] : [],
        ]
      ) {
        const best = o.minimumWeighting(graph, weights, { by, minimize });
        assertEquals(
          best ? cost(pickedIn(best)) : Infinity,
          Math.min(...proper.map(cost)),
          name + minimize,
        );
      }
    }
  }
});

Deno.test("they refuse the other rules by name", () => {
  const others = [[{ by: "colorDegree" }, "colorDegree"], [{ between: "all" }, "between"], [{
    edgeColoring: true,
  }, "edgeColoring"], [{ modulus: 3 }, "modulus"]];
  for (
    const name of ["countWeightings", "weightings", "extend", "randomWeighting", "minimumWeighting"]
  ) {
    for (const [rule, word] of others) {
      assertRefuses(() => o[name](o.path(4), [1, 2], rule), name, word, "solve");
    }
  }
  assertRefuses(() => o.countWeightings(o.path(4), range(9)), "more than 8");
  assertRefuses(
    () => o.minimumWeighting(o.path(4), [1, 2], { by: "product", minimize: "maxSum" }),
    "maxSum",
    "product",
  );
});
