import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { classify, doubleStar, path, randomTree, skeleton, star, Tree, verify } from "oddcut";
import { COUNTS, dataTrees, modelWeights, PAIRS } from "../support/fixtures.ts";
import {
  assignments,
  everyTree,
  generator,
  hasProperWeighting,
  isProper,
  range,
  relabelled,
  treesUpTo,
} from "../support/reference.ts";

const pairOf = (a, b) => PAIRS.find(({ given }) => given[0] === a && given[1] === b);

function judge(edges, pair) {
  const result = classify(Tree.fromEdges(edges), ...pair.given), note = JSON.stringify(edges);
  assertEquals(result.regime, pair.regime);
  if (result.weightable) assert(isProper(edges, modelWeights(result.weighting, pair)), note);
  return result;
}

Deno.test("the reference solver and tree list agree with brute force and with nauty's counts", () => {
  for (const n of range(14)) assertEquals(everyTree(n + 1).length, COUNTS.trees[n + 1]);
  for (const edges of treesUpTo(10)) {
    for (const [a, b] of [[0, 1], [-1, 1], [-1, 2]]) {
      const exists = assignments(edges.length, a, b).some((weights) => isProper(edges, weights));
      assertEquals(hasProperWeighting(edges, a, b), exists);
    }
  }
});

for (const pair of PAIRS) {
  Deno.test(`Theorem 1: every tree up to order 14 with {${pair.given}}`, () => {
    const random = generator(5);
    for (const edges of treesUpTo(14).map((edges) => relabelled(edges, random))) {
      const result = judge(edges, pair);
      assertEquals(result.weightable, hasProperWeighting(edges, ...pair.model), String(edges));
      assertEquals(!!result.obstruction, !result.weightable);
    }
  });
}

Deno.test("the listed obstructions have no weighting", () => {
  const random = generator(6);
  for (const [regime, a, b] of [["zero", 0, 1], ["opposite", -1, 1]]) {
    const trees = dataTrees(`obstructions-${regime}.s6`);
    assertEquals(trees.length, [2, 6, 10, 14, 18].reduce((sum, n) => sum + COUNTS[regime][n], 0));
    for (const edges of trees) {
      const result = judge(relabelled(edges, random), pairOf(a, b));
      assertEquals([result.weightable, result.weighting], [false, undefined]);
    }
  }
});

Deno.test("Corollary 14: the three-edge construction, under any relabelling", () => {
  const random = generator(7), trees = dataTrees("high-degree.s6");
  assertEquals(trees.map((edges) => edges.length + 1), [42, 62]);
  for (const edges of trees) {
    for (const _ of range(200)) {
      const result = judge(relabelled(edges, random), pairOf(0, 1));
      assertEquals(result.reason, "high-degree");
      assertMatch(result.explanation, /has degree [57] in the skeleton/);
      assert(verify(result).valid);
    }
  }
});

Deno.test("Corollary 7: cubic trees, where the other records are needed far below the root", () => {
  const random = generator(8),
    pick = (list) => list.splice(Math.floor(random() * list.length), 1)[0];
  for (const trial of range(1500)) {
    // Growing a matched pair at a leaf stays in C. One last change at a leaf leaves it.
    const edges = [[0, 1]], leaves = [0, 1], below = (v) => edges.push([v, edges.length + 1]);
    for (const _ of range(trial % 25)) {
      const v = pick(leaves), w = below(v);
      leaves.push(below(v), below(w), below(w));
    }
    assert(!judge(edges, pairOf(-1, 1)).weightable);
    const v = pick(leaves);
    for (const _ of range(1 + trial % 4)) below(v);
    assert(judge(relabelled(edges, random), pairOf(-1, 1)).weightable);
  }
});

Deno.test("trees with many vertices of high degree", () => {
  const random = generator(9);
  for (const trial of range(600)) {
    const hubs = 2 + trial % 40,
      edges = range(20 + trial % 150).map((v) => {
        return [Math.floor(random() * Math.min(v + 1, hubs)), v + 1];
      });
    for (const pair of PAIRS) {
      const { weightable } = judge(relabelled(edges, random), pair);
      assert(weightable || !hasProperWeighting(edges, ...pair.model));
    }
  }
});

Deno.test("Lemma 4: a vertex whose children rule out its first sums, one after another", () => {
  const random = generator(13);
  for (const [k, ruledOut] of [[3, 2], [10, 4], [15, 5], [40, 7], [62, 3], [63, 3], [300, 9]]) {
    // A child with d - 1 leaves has the value d, and m + 1 of value k + 1 - 2m rule that sum out.
    const degrees = range(ruledOut).flatMap((m) => range(m + 1).map(() => k + 1 - 2 * m));
    const edges = [[0, 1], [1, 2]], below = (v) => edges.push([v, edges.length + 1]);
    for (const i of range(k)) {
      const child = below(2);
      for (const _ of range((degrees[i] ?? 1) - 1)) below(child);
    }
    const { weighting } = judge(edges, pairOf(-1, 1));
    assertEquals(Math.abs(Number(weighting.sum(2))), k + 1 - 2 * ruledOut);
    judge(relabelled(edges, random), pairOf(-1, 1));
  }
});

Deno.test("zero-regime cases and loads equal the recorded counts", () => {
  for (const n of [6, 10, 14]) {
    const reasons = {}, loads = {};
    for (const tree of everyTree(n).map((edges) => Tree.fromEdges(edges))) {
      const { reason } = classify(tree, 0, 1), j = skeleton(tree);
      reasons[reason] = (reasons[reason] ?? 0) + 1;
      if (j.bothClassesOdd) {
        for (const v of range(n)) loads[j.load(v)] = (loads[j.load(v)] ?? 0) + 1;
      }
    }
    assertEquals({ reasons, loads }, COUNTS["zero-regime cases"][n]);
  }
});

Deno.test("a million vertices need no recursion, and the explanation stays short", () => {
  const n = 1_000_002;
  for (const tree of [path(n), star(n - 1), randomTree(n, { seed: 1 })]) {
    for (const [a, b] of [[1, 2], [-1, 1], [0, 1]]) {
      const result = classify(tree, a, b);
      assert(result.weightable ? result.weighting.isProper() : a === 0 && tree.degree(0) === 1);
      assert(result.explanation.length < 600);
    }
  }
});

Deno.test("explanations name the theorem and the tree's own vertices", () => {
  const named = (tree) => Tree.fromEdges(tree.edges().map((edge) => edge.map((v) => `v${v}`)));
  const cases = [
    [path(2), 1, 2, "obstruction", "Theorem 2", '"v0"–"v1"'],
    [star(3), 1, 2, "not-k2", "Corollary 3", 'star at "v0"'],
    [path(3), -1, 1, "wrong-degree", "Theorem 6", '"v1" has degree 2'],
    [star(3), -1, 1, "no-matching", "Theorem 6", '"v0" without a partner'],
    [doubleStar(2, 2), -1, 1, "obstruction", "Theorem 6", 'matching "v0"–"v1"'],
    [star(4), 0, 1, "even-class", "Lemma 8", 'of "v1" has even order 4'],
    [star(3), 0, 1, "profile-mismatch", "Corollary 14", "(1, 0) and (3, 0)"],
    [path(6), 0, 1, "obstruction", "Theorem 11", 'load 3 on that of "v2"'],
  ];
  for (const [tree, a, b, reason, ...parts] of cases) {
    const result = classify(named(tree), a, b);
    assertEquals(result.reason, reason);
    for (const part of parts) assertStringIncludes(result.explanation, part);
  }
});
