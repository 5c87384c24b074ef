import { assert, assertEquals } from "@std/assert";
import { findConflict, path, skeleton, star, Tree, Weighting } from "oddcut";
import { assertRefuses, dataTrees } from "../support/fixtures.ts";
import { assignments, byDefinition, generator, sumsOf } from "../support/reference.ts";

Deno.test("Theorem 11: the uncharged component of an obstruction holds an improper edge", () => {
  const random = generator(4);
  for (const edges of dataTrees("obstructions-zero.s6")) {
    const tree = Tree.fromEdges(edges), truth = byDefinition(edges);
    const trials = edges.length < 10
      ? assignments(edges.length, 0, 5)
      : [1, 2, 3, 4].map(() => edges.map(() => random() < 0.5 ? 0 : 5));
    for (const weights of trials) {
      const found = findConflict(Weighting.from(tree, weights)), sums = sumsOf(edges, weights);
      const charged = edges.flatMap(([u, v], e) =>
        truth.inSkeleton(u, v)
          ? []
          : (truth.kind(u, v) === "outgoing") === (weights[e] === 0)
          ? u
          : v
      );
      const charges = skeleton(tree).components().map((c) =>
        charged.filter((v) => c.includes(v)).length
      );
      assertEquals(found.charges, charges);
      assertEquals(found.component, charges.indexOf(0));
      assert(tree.neighbors(found.edge[0]).includes(found.edge[1]));
      for (const v of found.edge) {
        assert(found.vertices.includes(v));
        assertEquals([Number(found.sum), found.load], [sums[v], truth.load(v)]);
      }
    }
  }
});

Deno.test("findConflict needs an obstruction and a zero weight", () => {
  assertRefuses(() => findConflict(Weighting.from(path(3), [0, 1])), "no obstruction");
  assertRefuses(() => findConflict(Weighting.from(star(5), [0, 1, 1, 1, 1])), "degree condition");
  assertRefuses(() => findConflict(Weighting.from(path(6), [1, 2, 1, 2, 1])), "0 and one other");
  assertRefuses(() => findConflict(path(6)), "must be a Weighting");
});

Deno.test("of several uncharged components, findConflict takes the first", () => {
  // P6 has the components 01, 23 and 45. Both edges of Q charge the middle one, or neither does.
  const found = [0, 1].map((w) => findConflict(Weighting.from(path(6), [1, w, 1, w, 1])));
  const { component, vertices, edge } = found.find(({ charges }) => String(charges) === "0,2,0");
  assertEquals([component, vertices.toSorted(), edge], [0, [0, 1], [0, 1]]);
});
