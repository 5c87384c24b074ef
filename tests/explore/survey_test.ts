import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import {
  allTrees,
  classify,
  findCounterexample,
  mergeSurveys,
  obstructions,
  OddcutError,
  path,
  readGraphs,
  readTrees,
  survey,
  Weight,
} from "oddcut";
import { assertRefuses, dataPath, dataText, stored } from "../support/fixtures.ts";
import { adjacency, range, treesUpTo } from "../support/reference.ts";

const leaves = (tree) => tree.leaves().length;
const pairs = ({ rows }) => rows.map(({ value, count }) => [value, count]);

Deno.test("a survey counts as the definition does, over a range, a file or with an async function", async () => {
  const byDefinition = Map.groupBy(
    treesUpTo(9),
    (edges) => adjacency(edges).filter((list) => list.length === 1).length,
  );
  const found = await survey(allTrees({ from: 1, to: 9 }), leaves);
  assertEquals(
    pairs(found),
    [...byDefinition].map(([value, trees]) => [value, trees.length]).sort(),
  );
  assertEquals([found.tested, found.complete, found.rows.map(({ example }) => example.order)], [
    95,
    true,
    [1, 2, 4, 5, 6, 7, 8, 9],
  ]);
  const ofFile = await survey(
    readGraphs(dataPath("files/order-10.s6")),
    (tree) => Promise.resolve(classify(tree, 0, 1).weightable),
  );
  assertEquals(pairs(ofFile), [[false, 4], [true, 102]]);
});

Deno.test("values of every kind are told apart, and survive JSON", async () => {
  const values = [
    1,
    1n,
    "1",
    Weight.from(1),
    [1, 2],
    { a: [undefined] },
    Infinity,
    NaN,
    null,
    undefined,
  ];
  const found = await survey(range(20).map((n) => path(n + 1)), ({ order }) => {
    const value = values[order % 10];
    return Array.isArray(value) ? [...value] : value;
  });
  assertEquals(found.rows.map(({ count }) => count), values.map(() => 2));
  assertEquals(pairs(mergeSurveys([stored(found)])), pairs(found));
});

Deno.test("merged shards equal the whole survey, examples included", async () => {
  const valueOf = (tree) => [tree.diameter(), leaves(tree)];
  for (
    const [orders, maxDegree, count] of [[{ from: 1, to: 12 }, undefined, 5], [14, 3, 4], [
      13,
      4,
      1000,
    ], [6, 2, 3]]
  ) {
    const parts = await Promise.all(
      range(count).reverse().map((i) =>
        survey(allTrees(orders, { maxDegree, shard: [i, count] }), valueOf)
      ),
    );
    assertEquals(
      stored(mergeSurveys(stored(parts))),
      stored(await survey(allTrees(orders, { maxDegree }), valueOf)),
    );
  }
  const later = await survey(allTrees(10, { shard: "1/2" }), (tree) => tree.diameter());
  assertEquals(mergeSurveys([JSON.parse(dataText("stored/survey-v1.json")), later]).tested, 106);
});

Deno.test("a shard that is unfinished, missing, repeated or of another list is refused", async () => {
  const part = (shard, n = 10, options = {}) =>
    survey(allTrees(n, { shard }).filter(() => true), leaves, options);
  const [first, second] = [await part("0/2"), await part("1/2")];
  const stopped = await part("1/2", 10, { signal: AbortSignal.abort() }),
    other = await part("1/2", 11);
  assertRefuses(() => mergeSurveys([first, stored(stopped)]), "index 1", "unfinished");
  assertRefuses(() => mergeSurveys([first, other]), "missing: 1/2");
  assertRefuses(() => mergeSurveys([first, second, first]), "repeated");
  assertRefuses(() => mergeSurveys([{ ...stored(first), version: 2 }]), "version");
});

Deno.test("a search gives a smallest counterexample, and a stopped one never says there is none", async () => {
  const failed = await findCounterexample(
    obstructions({ from: 2, to: 14 }, 0, 1),
    (tree) => tree.maxDegree() <= 2,
  );
  assertEquals([failed.example.order, failed.complete], [10, true]);
  const held = await findCounterexample(
    obstructions({ to: 10 }, 0, 1),
    (tree) => tree.order % 4 === 2,
  );
  assertEquals([held.example, String(held)], [undefined, "No counterexample among all 6 graphs"]);
  const stop = new AbortController();
  const partial = await findCounterexample(
    allTrees(30),
    (tree) => (leaves(tree) > 2 && stop.abort(), true),
    { signal: stop.signal },
  );
  assertEquals([partial.complete, partial.tested], [false, 2]);
  assert(
    /^Undecided/.test(Deno.inspect(partial)) && !/no counterexample/i.test(Deno.inspect(partial)),
  );
});

Deno.test("an error in the function names the graph, and a verdict must be true or false", async () => {
  const error = await assertRejects(
    () => survey(allTrees({ to: 5 }), (tree) => tree.degree(tree.order < 3 ? 0 : 7)),
    OddcutError,
    "Tree of 3 vertices: 0–1",
  );
  assertStringIncludes(error.message, "Unknown vertex 7");
  await assertRejects(
    () => findCounterexample(allTrees(6), (tree) => classify(tree, 0, 1)),
    OddcutError,
    "true or false",
  );
});

Deno.test("a survey shows its table, its examples and its chart, and a counterexample itself", async () => {
  const display = (value) => value[Symbol.for("Jupyter.display")]();
  const html =
    (await display(await survey(allTrees(5), (tree) => `<b>${leaves(tree)}`)))["text/html"];
  assertEquals([html.match(/<img/g).length, html.includes("<b>")], [4, false]);
  assertStringIncludes(
    (await display(await findCounterexample(allTrees(5), () => false)))["image/svg+xml"],
    "A counterexample",
  );
});

Deno.test("a list that next() has begun gives no whole survey, and proves no claim", async () => {
  const surveys = (lists) =>
    Promise.all(lists.map((list) => survey(list, (tree) => tree.diameter())));
  for (const derive of [(list) => list, (list) => list.filter(() => true).map((tree) => tree)]) {
    const shards = ["0/2", "1/2"].map((shard) => allTrees(12, { shard }));
    const lists = shards.map(derive);
    shards[0].next();
    const parts = await surveys(lists);
    assertEquals(parts.map(({ complete }) => complete), [false, true]);
    assertRefuses(() => mergeSurveys(parts.map(stored)), "unfinished");
    assertEquals(mergeSurveys(await surveys(lists)).tested, 551);
  }
  for (const list of [allTrees(10), readTrees(dataPath("files/order-10.s6"))]) {
    await list.next();
    const search = await findCounterexample(list, (tree) => tree.maxDegree() > 2);
    assertEquals([search.complete, search.tested], [false, 105]);
    assertStringIncludes(String(search), "next() had taken the first");
    assertEquals(
      (await findCounterexample(list, (tree) => tree.maxDegree() > 2)).example.diameter(),
      9,
    );
  }
});
