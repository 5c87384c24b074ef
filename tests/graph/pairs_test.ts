import { assert, assertEquals, assertThrows } from "@std/assert";
import * as o from "oddcut";

const { cycle, Graph, OddcutError, path } = o;
const grid = path(3).cartesianProduct(path(2));

Deno.test("pairOf gives the factors' own vertices, by which the product is defined", () => {
  const odd = Graph.fromEdges([["1", "a, b"], ["a, b", "c)"], ["c)", -2.5], [-2.5, " x"]]);
  for (const [g, h] of [[cycle(4), path(3)], [odd, path(2)], [grid, odd]]) {
    const whole = g.cartesianProduct(h);
    const pairs = g.vertices().flatMap((u) => h.vertices().map((v) => [u, v]));
    assertEquals(whole.vertices().map((v) => whole.pairOf(v)), pairs);
    const edited = whole.removeVertex(pairs[0]).complement().subgraph(pairs.slice(1));
    assertEquals(edited.vertices().map((v) => edited.pairOf(v)), pairs.slice(1));
    for (const [a, b] of pairs) {
      for (const [c, d] of pairs) {
        const isEdge = (a === c && h.hasEdge(b, d)) || (b === d && g.hasEdge(a, c));
        assertEquals(whole.hasEdge([a, b], [c, d]), isEdge);
      }
    }
  }
  assertEquals(o.parseGraph("[((0, 1), (0, 2))]").pairOf([0, 2]), [0, 2]);
  assertThrows(() => path(3).pairOf(0), OddcutError, "no pair");
});

Deno.test("a vertex of a line graph is its edge, in either direction", () => {
  const line = cycle(4).lineGraph();
  assertEquals(line.vertices().map((v) => line.pairOf(v)), cycle(4).edges());
  assert(line.hasEdge([1, 0], [0, 3]) && line.removeVertex([1, 2]).hasEdge([1, 0], [0, 3]));
  assertThrows(() => line.hasEdge("(1, 0)", "(1, 2)"), OddcutError, '"(0, 1)"');
});

Deno.test("every method takes a pair as it takes the label", async () => {
  const tree = grid.removeEdge([0, 0], [1, 0]).removeEdge([1, 1], [2, 1]);
  const { weighting } = await o.solve(grid, [1, 2, 3], { vertexWeights: [1, 2] });
  const calls = (u, v) => [
    grid.neighbors(u),
    grid.degree(u),
    grid.distance(u, v),
    grid.subgraph([u, v]),
    grid.addLeaf(u),
    grid.removeEdge(u, v).addEdge(u, v),
    grid.removeVertex(u),
    grid.subdivide(u, v),
    grid.contract(u, v),
    grid.join(u, grid, v),
    grid.relabel(new Map([[u, "x"]])),
    [weighting.weight(u, v), weighting.sum(u), weighting.value(u), weighting.vertexWeight(u)],
    [o.skeleton(tree).load(u), o.skeleton(tree).edgeKind(u, v), o.attainableSums(tree, u)],
    o.extend(grid, [1, 2, 3], [[u, v, 3]]),
    o.plotGraph(grid, { highlight: { vertices: [u], edges: [[u, v]] } }).spec,
  ];
  assertEquals(JSON.stringify(calls([0, 0], [0, 1])), JSON.stringify(calls("(0, 0)", "(0, 1)")));
  assertEquals(grid.addEdge([2, 1], [3, 1]).vertices().at(-1), "(3, 1)");
  assertEquals(grid.cartesianProduct(path(2)).degree([[0, 0], 1]), 3);
});

Deno.test("a near miss of a pair is an error, and another pair is no vertex", () => {
  for (const miss of ["(0,0)", "0,0", "0, 0", "[0, 0]", "( 0 , 0 )", "('0', '0')", "(0, 0) "]) {
    assertThrows(() => grid.hasEdge(miss, "(0, 1)"), OddcutError, 'Is it "(0, 0)"?');
    assertThrows(() => grid.addEdge("(2, 1)", miss), OddcutError, 'Is it "(0, 0)"?');
  }
  assertThrows(
    () => Graph.fromEdges([["(0,0)", "a"]]).hasEdge("(0, 0)", "a"),
    OddcutError,
    "Is it",
  );
  assertThrows(() => path(3).hasEdge([0, 1], [1, 2]), OddcutError, "form");
  assertThrows(
    () => grid.cartesianProduct(path(2)).hasEdge([0, 0, 0], [0, 0, 1]),
    OddcutError,
    "form",
  );
  assertEquals([grid.hasEdge([2, 1], [3, 1]), grid.hasEdge("(2, 1)", "(3, 1)")], [false, false]);
});

Deno.test("a product past the limit is refused before any label is made", () => {
  assertThrows(() => path(5000).cartesianProduct(path(5000)), OddcutError, "16,000,000");
});
