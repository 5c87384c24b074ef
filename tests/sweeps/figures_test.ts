// The widths and the label rule, over seeded trees of many shapes and all small graphs.

import { assertEquals } from "@std/assert";
import * as o from "oddcut";
import { assertFits } from "../support/fit.ts";
import { oddClassTree } from "../support/fixtures.ts";
import { generator, randomEdges, range } from "../support/reference.ts";

const random = generator(13), below = (bound) => Math.floor(random() * bound);
const grown = (n, parentOf) => o.Tree.fromEdges(range(n - 1).map((v) => [parentOf(v), v + 1]));
const SHAPES = {
  "random": range(12).map((seed) => o.randomTree(5 * seed + 5, { seed })),
  "with two odd classes": range(8).map((seed) => oddClassTree(60 - 4 * seed, 10 * seed)),
  "obstruction": range(8).map((seed) =>
    o.randomObstruction(58 - 4 * seed, -(seed % 2), 1, { seed })
  ),
  "with hubs": range(8).map((k) => grown(60 - 3 * k, (v) => Math.floor(random() ** (1 + k) * v))),
  "deep": range(5).map((k) => grown(60, (v) => Math.max(0, v - below(2 + k)))),
  "caterpillar": [3, 6, 12, 20, 30].map((spine) =>
    grown(60, (v) => v < spine - 1 ? v : below(spine))
  ),
  "named": [
    o.path(60),
    o.star(59),
    o.star(20),
    o.doubleStar(29, 29),
    o.completeTree(2, 4),
    o.completeTree(3, 3),
    o.completeTree(7, 2),
    o.spider([19, 20, 20]),
    o.spider(range(29).map(() => 2)),
    o.spider([20, ...range(39).map(() => 1)]),
  ],
};

function faultsOf(figures, options) {
  return figures.flatMap(([name, figure]) => {
    try {
      assertFits(figure(), options);
      return [];
    } catch (error) {
      return [`${name}: ${error.message}`];
    }
  });
}

for (const [shape, trees] of Object.entries(SHAPES)) {
  Deno.test(`trees of up to 60 vertices fit the page: ${shape}`, () =>
    assertEquals(
      faultsOf(trees.flatMap((tree, i) => [
        [`tree ${i}`, () => o.plotTree(tree)],
        [`skeleton ${i}`, () => o.plotSkeleton(tree)],
        ...[[0, 1], [-1, 1], ["pi", "sqrt(2)"]].map((pair) => [`result ${i} for ${pair}`, () =>
          o.plotResult(o.classify(tree, ...pair))]
        ),
      ])),
      [],
    ));
}

Deno.test("no edge runs through a vertex of a graph of up to 14 vertices", () =>
  assertEquals(
    faultsOf(
      range(120).map((seed) => {
        const graph = o.Graph.fromEdges(
          randomEdges(4 + seed % 11, 1 + below(25), 0, generator(seed)),
        );
        return [`graph ${seed}`, () => o.plotGraph(graph)];
      }),
      { mayCross: true },
    ),
    [],
  ));
