import { assert, assertEquals } from "@std/assert";
import { complete, cycle, Graph, path, skeleton, star, Tree } from "oddcut";
import { assertRefuses } from "../support/fixtures.ts";
import { everyGraph } from "../support/graphs.ts";
import { range } from "../support/reference.ts";

Deno.test("a graph is simple, keeps its vertices, and is a Tree when it is one", () => {
  assertEquals(Graph.fromEdges([[0, 2], [2, 3], [3, 0]]).vertices(), [0, 2, 3]);
  assertEquals(Graph.fromEdges([[2, 1]], { vertices: [3] }).vertices(), [1, 2, 3]);
  assertEquals([Graph.fromEdges([]).order, Tree.fromEdges([]).order], [0, 1]);
  assert(
    complete(2) instanceof Tree && cycle(4).removeVertex(0) instanceof Tree && !cycle(4).isTree(),
  );
  assertEquals([[[0, 1]], [[1, 2]]].map(Tree.fromEdges).map(String)[1], "Tree of 2 vertices: 1–2");
  assertRefuses(() => Graph.fromEdges([[0, 1], [1, 0]]), "repeated");
  assertRefuses(() => Graph.fromEdges([["a", "a"]]), "loop");
  assertRefuses(() => complete(100_000), "limit");
  assertRefuses(() => skeleton(cycle(3)), "closes the cycle", "needs a tree");
});

Deno.test("edits keep the labels, and leave the original as it was", () => {
  const tree = Tree.fromEdges([["a", "b"], ["b", "0"]]), before = JSON.stringify(tree);
  assertEquals(tree.addLeaf("a").edges().at(-1), ["a", 1]);
  assertEquals(tree.subdivide("b", "a", 2).edges(), [[1, "b"], ["b", "0"], [1, 2], [2, "a"]]);
  assertEquals(tree.contract("b", "a").edges(), [["b", "0"]]);
  assertEquals(tree.relabel({ a: "x" }).vertices(), ["x", "b", "0"]);
  assertEquals(path(2).join(1, path(2), 0).edges(), [[0, 1], [2, 3], [1, 2]]);
  assertEquals(star(2).removeVertex(0).components().map((part) => part.vertices()), [[1], [2]]);
  assertEquals(JSON.stringify(tree), before);
});

Deno.test("an edit that cannot be meant is refused", () => {
  assertRefuses(() => path(3).addLeaf(0, 2), "already there");
  assertRefuses(() => path(3).addEdge(0, "2"), "Is it 2?");
  assertRefuses(() => path(3).addEdge(1, 0), "already there");
  assertRefuses(() => path(3).contract(0, 2), "not an edge");
  assertRefuses(() => path(3).relabel((v) => v % 2), "Both 0 and 2");
  assertRefuses(() => path(3).relabel(new Map([["0", 5]])), "Unknown vertex");
});

Deno.test("nothing recurses on a long path or cycle", () => {
  const n = 200_000, long = path(n);
  assertEquals([long.diameter(), long.center(), long.bridges().length], [
    n - 1,
    [n / 2 - 1, n / 2],
    n - 1,
  ]);
  assertEquals([cycle(n).bridges(), cycle(n).isBipartite(), cycle(n).distance(0, n - 2)], [
    [],
    true,
    2,
  ]);
});

Deno.test("contract gives the simple quotient, on every edge of every graph to order 5", () => {
  const key = (edge) => edge.toSorted().join();
  for (const edges of everyGraph(5)) {
    for (const [u, v] of edges.flatMap((edge) => [edge, edge.toReversed()])) {
      const images = edges.map((edge) => edge.map((w) => w === v ? u : w)).filter(([x, y]) =>
        x !== y
      );
      const quotient = Graph.fromEdges(edges, { vertices: range(5) }).contract(u, v);
      assertEquals(quotient.edges().map(key).sort(), [...new Set(images.map(key))].sort());
      assertEquals(quotient.vertices().sort(), range(5).filter((w) => w !== v));
    }
  }
});
