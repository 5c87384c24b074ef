import { assert, assertEquals } from "@std/assert";
import * as oddcut from "oddcut";
import { assertRefuses, PAIRS } from "../support/fixtures.ts";
import { assignments, generator, isProper, range } from "../support/reference.ts";
import { assertTreeSpace, assertTreeSpaces, total } from "../support/space_check.ts";

const { countWeightings, extend, minimumWeighting, path, randomWeighting, star, Tree, weightings } =
  oddcut;

for (const pair of PAIRS) {
  Deno.test(`every tree up to order 8 equals brute force with {${pair.given}}`, () =>
    assertTreeSpaces(8, pair));
}

Deno.test("larger trees with hubs equal brute force", () => {
  const random = generator(12);
  for (const trial of range(60)) {
    const edges = range(13).map((v) => [v < 5 ? 0 : Math.floor(random() * 6), v + 1]);
    assertTreeSpace(
      edges,
      PAIRS[trial % PAIRS.length],
      edges.map(() => random() < 0.2 ? trial >> 1 & 1 : undefined),
    );
  }
});

Deno.test("the sampler is uniform, by a chi-squared test", () => {
  const edges = [[0, 1], [1, 2], [1, 3], [1, 4], [2, 5], [3, 6], [3, 7], [6, 8]],
    tree = Tree.fromEdges(edges);
  for (const [a, b] of [[1, 2], [-1, 1], [0, 1]]) {
    const proper = assignments(8, a, b).filter((weights) => isProper(edges, weights)).map(String);
    const draw = (seed) =>
      String(randomWeighting(tree, a, b, { seed }).edges().map(({ weight }) => weight));
    const draws = Map.groupBy(range(40 * proper.length), draw), freedom = proper.length - 1;
    assertEquals([...draws.keys()].sort(), proper.sort());
    const chiSquared = total([...draws.values()].map(({ length }) => (length - 40) ** 2 / 40));
    // The 0.1% point, by the approximation of Wilson and Hilferty.
    const critical = freedom * (1 - 2 / (9 * freedom) + 3.09 * Math.sqrt(2 / (9 * freedom))) ** 3;
    assert(
      freedom > 10 && chiSquared < critical,
      `${chiSquared} with ${freedom} degrees of freedom`,
    );
    assertEquals(draw(5), draw(5));
  }
});

Deno.test("Theorem 1 by a second road: extend agrees with classify on large trees", () => {
  const verdicts = new Set();
  for (const seed of range(12)) {
    const n = 2002 + 400 * seed;
    const [zero, opposite] = [0, -1].map((a) => oddcut.randomObstruction(n, a, 1, { seed }));
    const nearly = Tree.fromEdges([
      ...zero.edges(),
      ...range(4).map((i) => [i ? n + i - 1 : seed, n + i]),
    ]);
    for (const tree of [oddcut.randomTree(n, { seed }), zero, opposite, nearly]) {
      for (const [a, b] of [[0, 1], [-1, 1], [-1, 2]]) {
        const found = extend(tree, a, b, []), { weightable } = oddcut.classify(tree, a, b);
        assertEquals(found !== undefined, weightable);
        if (found) {
          assert(isProper(tree.edges(), found.edges().map(({ weight }) => Number(weight))));
        }
        verdicts.add(`${a} ${weightable}`);
      }
    }
  }
  assertEquals(verdicts.size, 4);
});

Deno.test("large stars and paths", () => {
  // The centre ties with a leaf only if exactly one edge weighs 1, or none does.
  assertEquals(countWeightings(star(1000), 0, 1), 2n ** 1000n - 1001n);
  assertEquals(String(minimumWeighting(star(50_000), 0, 1).total()), "2");
  assert(extend(star(200_000), -1, 1, [[0, 1, -1]]).isProper());
  assertEquals(weightings(path(200_000), 1, 2).take(9).toArray().length, 4);
});

Deno.test("bad fixed edges and hopeless sizes are refused at once", () => {
  for (const ask of [countWeightings, weightings, randomWeighting, minimumWeighting]) {
    assertRefuses(() => ask(path(3), 1, 2, { fixed: [[0, 2, 1]] }), "0–2 is not an edge");
    assertRefuses(() => ask(path(3), 1, 2, [[0, 1, 1]]), "{ fixed }");
  }
  assertRefuses(() => extend(path(3), 1, 2, [[0, 1, 3]]), "0–1 is fixed to 3", "{1, 2}");
  assertRefuses(() => extend(path(3), 1, 2, [[0, 1, 1], [1, 0, "4/2"]]), "different weights");
  assertRefuses(() => extend(path(3), 1, 2, [0, 1, 1]), "triple");
  assertRefuses(() => countWeightings(star(1e6), 1, 2), "would need about");
  assertRefuses(() => randomWeighting(oddcut.spider(range(30_000).map(() => 2)), 1, 2), "minutes");
});
