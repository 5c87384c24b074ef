// What a mathematician types first must be right, or an error that says what to write.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { helpEntries } from "../../scripts/help_entries.ts";
import { copyNotebooks, notebookPaths } from "../../scripts/jupyter.ts";
import { ENTRIES } from "../../src/notebook/help/help_entries.ts";
import { assertRefuses, dataPath, inTempDir } from "../support/fixtures.ts";

const { classify, path, Weight, Weighting } = o;

Deno.test("equal weights are one object, and whole numbers add", () => {
  const k2 = Weighting.from(path(2), ["sqrt(8)"]), w = Weighting.from(path(3), [10, 9]);
  assert(k2.sum(0) === k2.sum(1) && k2.sum(0) === Weight.from("2√2") && w.sum(0) == 10);
  assertEquals(new Set([0.5, "1/2", "2^-1"].map(Weight.from)).size, 1);
  assertEquals([w.sum(0) + w.sum(2), "is " + k2.sum(0), "is " + Weight.from("1/3")], [
    19,
    "is 2*sqrt(2)",
    "is 1/3",
  ]);
  const huge = Weight.from(10n ** 30n + 1n);
  assertEquals([huge + huge, "" + huge], [2n * 10n ** 30n + 2n, `1${"0".repeat(29)}1`]);
});

Deno.test("a lazy list starts again, and so does one made from it", () => {
  const all = o.obstructions(14, 0, 1),
    paths = all.filter((tree) => tree.maxDegree() <= 3).map((tree) => tree.order);
  const count = all.toArray().filter((tree) => tree.maxDegree() <= 3).length;
  for (let round = 0; round < 2; round++) {
    assertEquals([[...all].length, all.every(() => false), all.take(3).toArray().length], [
      22,
      false,
      3,
    ]);
    assertEquals([
      paths.reduce((x, y) => x + y, 0),
      all.drop(20).flatMap((t) => [t, t]).toArray().length,
    ], [14 * count, 4]);
    for (const _ of paths) break;
  }
  let pairs = 0;
  for (const _ of all) for (const _ of all) pairs++;
  assertEquals(pairs, 22 * 22);
  const weightings = o.weightings(path(4), 1, 2);
  assertEquals([[...weightings].length, [...weightings].length], [4, 4]);
  assertRefuses(() => all.every(() => Promise.resolve(false)), "findCounterexample");
});

Deno.test("next() steps through one pass, as a generator's does", () => {
  const list = o.allTrees(6), first = list.next().value;
  assertEquals([first.maxDegree(), [...list].length, list.next().done, list.next().done], [
    2,
    5,
    true,
    true,
  ]);
  assertEquals([...list].length, 6);
});

Deno.test("a list shows its first members without using them up", async () => {
  const list = o.allTrees(9).filter(() => true);
  list.next();
  assertStringIncludes(
    (await list[Symbol.for("Jupyter.display")]())["image/svg+xml"],
    "The first 12 members",
  );
  assertEquals([...list].length, 46);
});

Deno.test("a file's list starts again too, and needs for await", async () => {
  const trees = o.readTrees(dataPath("files/order-10.s6"));
  await trees.next();
  assertEquals([(await Array.fromAsync(trees)).length, (await Array.fromAsync(trees)).length], [
    105,
    106,
  ]);
  assertRefuses(() => Array.from(trees), "for await");
});

Deno.test("a surplus weight is refused, and map's index is not", () => {
  assertRefuses(() => classify(path(2), 1, 2, 3), "would ignore 3", "solve");
  assertRefuses(() => classify(path(2), 1, 2, { fixed: [] }), "would ignore");
  for (const call of [o.obstructions, o.countObstructions]) {
    assertRefuses(() => call(6, 0, 1, "sqrt(2)"), "would ignore");
  }
  for (const call of [o.extend, o.weightings, o.countWeightings]) {
    assertRefuses(() => call(path(3), 1, 2, 3), "in a list");
  }
  for (const call of [o.skeleton, o.inFamilyC]) {
    assertRefuses(() => call(path(2), -1, 1), "would ignore -1");
  }
  assertEquals([
    [path(2), path(4)].map(o.skeleton).length,
    o.allTrees(4).map(o.skeleton).toArray().length,
  ], [2, 2]);
});

Deno.test("a result that was not awaited says so", async () => {
  const tally = o.census(6, 0, 1, { progress: false }),
    tree = o.readTree(dataPath("files/plain.csv"));
  assertRefuses(() => tally.obstructions, "await census");
  assertRefuses(() => tree.edges(), "await readTree");
  assertEquals([(await tally).trees, (await tree).order], [6, 10]);
});

Deno.test("changing what a result gave out leaves the result whole", () => {
  const j = o.skeleton(path(6)), result = classify(path(6), 0, 1), stored = JSON.stringify(result);
  j.classes[0].length = 0;
  result.obstruction.components[0].vertices.pop();
  assertEquals([j.classes, JSON.stringify(result), o.verify(result).valid], [
    [[0, 2, 4], [1, 3, 5]],
    stored,
    true,
  ]);
});

Deno.test("a table keeps users' text as text", () => {
  const page = o.table([{ "<b>": "</td><script>", n: 10n }, {
    n: Weight.from("√2"),
    tree: path(2),
  }]);
  const html = page[Symbol.for("Jupyter.display")]()["text/html"];
  assertEquals([html.match(/<td/g).length, /<b>|<script/.test(html)], [6, false]);
  assertStringIncludes(String(page), "sqrt(2)  Tree of 2 vertices");
  assertStringIncludes(String(o.table(o.allTrees(40))), "the first 1,000 rows");
});

Deno.test("help has every export, as its JSDoc now reads", () => {
  assertEquals(ENTRIES, helpEntries(), "Run `deno task refresh`.");
  assertEquals(Object.keys(o).filter((name) => !String(o.help()).includes(`\n  ${name} `)), []);
  for (
    const part of [
      "classify(tree: Tree, a: WeightLike",
      "Theorem 1",
      'classify(path(6), 0, 1).reason; // "obstruction"',
    ]
  ) {
    assertStringIncludes(String(o.help(classify)), part);
  }
  assertStringIncludes(String(o.help()), "leaves at vertex i.");
  assertStringIncludes(String(o.help(path(2).subdivide)), "times = 1");
  assertRefuses(() => o.help("clasify"), "help()");
});

Deno.test("the copies of the notebooks are never overwritten", () =>
  inTempDir(async (folder) => {
    await Deno.writeTextFile(`${folder}/01-tour.ipynb`, "mine");
    await copyNotebooks(folder);
    assertEquals(await Deno.readTextFile(`${folder}/01-tour.ipynb`), "mine");
    const starter = JSON.parse(await Deno.readTextFile(`${folder}/00-start-here.ipynb`)).cells[0]
      .source.join("");
    assertEquals(
      Object.keys(o).filter((name) =>
        /^[a-z]/.test(name) && !new RegExp(`\\b${name}\\b`).test(starter)
      ),
      [],
    );
  }));

Deno.test("a near miss of a name is an error that gives it, and other names are undefined", async () => {
  const tree = path(3), result = classify(tree, 1, 2), answer = await o.solve(tree, [1, 2]);
  const misses = [
    [tree, "max_degree", ".maxDegree()"],
    [tree, "neighbours", ".neighbors()"],
    [tree, "centre", ".center()"],
    [tree, "is_tree", ".isTree()"],
    [result, "weightible", ".weightable"],
    [result, "isWeightable", ".weightable"],
    [answer, "is_weightable", ".weightable"],
    [result.weighting, "proper", ".isProper()"],
    [o.skeleton(tree), "both_classes_odd", ".bothClassesOdd"],
    [o.allTrees(3), "to_array", ".toArray()"],
  ];
  for (const [value, name, right] of misses) assertRefuses(() => value[name], `no ${name}`, right);
  for (
    const name of ["colour", "then", "length", "name", "label", "_order", "order2", "side", "edge"]
  ) {
    assertEquals([tree[name], result[name], name in tree], [undefined, undefined, false]);
  }
  tree.orders = 1;
  assertEquals([tree.orders, o.cycle(3).center, o.allTrees(3) instanceof Iterator], [
    1,
    undefined,
    true,
  ]);
});

Deno.test("a lazy list refuses a test that gives a whole answer or a function", () => {
  const list = o.allTrees(6);
  assertRefuses(() => list.every((t) => classify(t, 0, 1)), "whole answer", ".weightable");
  assertRefuses(() => list.some((t) => o.verify(classify(t, 0, 1))), ".valid");
  assertRefuses(() => list.filter((t) => t.hasPerfectMatching).toArray(), "Call it");
  assertEquals(list.filter((t) => classify(t, 0, 1).obstruction).toArray().length, 1);
});

Deno.test("the notebooks' code fits a window of 1,366 pixels, beside the file browser", () => {
  const cells = notebookPaths().flatMap((path) => JSON.parse(Deno.readTextFileSync(path)).cells);
  const lines = cells.filter((cell) => cell.cell_type === "code").flatMap(({ source }) => source);
  assertEquals(lines.filter((line) => line.trimEnd().length > 96), []);
});
