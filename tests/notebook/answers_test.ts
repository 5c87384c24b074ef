// Every answer saves in the same kinds, and every long run takes the same options.

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { inTempDir } from "../support/fixtures.ts";

const { allTrees, complete, OddcutError, path } = o;
const isPath = (tree) => tree.maxDegree() === 2;

Deno.test("each answer saves as JSON, as a picture and as a table", () =>
  inTempDir(async (folder) => {
    const cases = [
      [o.classify(path(3), 1, "sqrt(2)"), "result", /^u,v,weight\n0,1,/],
      [o.classify(path(2), -1, 1), "result", /^matched u,matched v\n/],
      [o.solve(complete(3), [1, 2]), "solution", /^core u,core v\n(\d,\d\n){3}$/],
      [o.leastK(path(3)), "least-k", /^u,v,weight\n0,1,1\n1,2,1\n$/],
      [o.census(6, 0, 1), "census", /\nobstruction,1\nall,6\n$/],
      [o.exactCensus(6, 0, 1), "exact-census", /\nobstruction,1\nall,6\n$/],
      [o.survey(allTrees(4), isPath), "survey", /^value,graphs,first example\nfalse,1,/],
      [o.findAll(allTrees(5), isPath), "selection", /^order,size,graph\n5,4,:\S+\n$/],
      [o.findCounterexample(allTrees(4), isPath), "search", /^order,size,graph\n4,3,:\S+\n$/],
    ];
    for (const [pending, format, table] of cases) {
      const answer = await pending;
      const saved = async (kind) => {
        await answer.save(`${folder}/a.${kind}`);
        return await Deno.readTextFile(`${folder}/a.${kind}`);
      };
      assertEquals(JSON.parse(await saved("json")).format, `oddcut-${format}`);
      assert(table.test(await saved("csv")), await saved("csv"));
      assertStringIncludes(await saved("tex"), "\\begin{tabular}");
      assertStringIncludes(await saved("svg"), "<svg");
      await assertRejects(() => saved("txt"), OddcutError, ".json, .svg");
    }
    assert(o.isIsomorphic(await o.readGraph(`${folder}/a.json`), o.star(3)));
  }));

Deno.test("a run that did not finish is saved only in a kind that says so", () =>
  inTempDir(async (folder) => {
    const options = { signal: AbortSignal.abort(), progress: false };
    const runs = [o.survey, o.findAll, o.findCounterexample].map((run) =>
      run(allTrees(5), isPath, options)
    );
    for (const stopped of await Promise.all([...runs, o.census(8, 0, 1, options)])) {
      await assertRejects(() => stopped.save(`${folder}/a.csv`), OddcutError, "pass for the whole");
      await stopped.save(`${folder}/a.json`);
      assertEquals(JSON.parse(await Deno.readTextFile(`${folder}/a.json`)).complete, false);
    }
  }));

Deno.test("every long run takes timeLimit and onProgress", async () => {
  const hard = complete(300);
  const runs = [
    (options) => o.census(30, 0, 1, { workers: 1, ...options }),
    (options) => o.survey(allTrees(30), isPath, options),
    (options) => o.findAll(allTrees(30), isPath, { workers: 1, ...options }),
    (options) => o.solve(hard, [1, 2], options),
    (options) => o.failingPairs(hard, options),
  ];
  for (const run of runs) {
    const heard = [];
    const ending = await run({
      timeLimit: 0.2,
      progress: false,
      onProgress: ({ text }) => heard.push(text),
    })
      .then(({ complete }) => complete, (error) => error.name);
    assert(
      [false, "UndecidedError"].includes(ending) && heard.length > 0,
      `${run}: ${ending} ${heard}`,
    );
  }
});

Deno.test("fixed takes the edges of a weighting", async () => {
  const { weighting } = await o.solve(o.petersen(), [1, 2, 3]);
  assertEquals(o.countWeightings(o.petersen(), [1, 2, 3], { fixed: weighting.edges() }), 1n);
  assertEquals(o.extend(o.petersen(), [1, 2, 3], weighting.edges()).edges(), weighting.edges());
});

Deno.test("the ending of a name may be in capitals", () =>
  inTempDir(async (folder) => {
    const saved = [
      [o.classify(path(3), 1, 2), "a.JSON", '"oddcut-result"'],
      [o.plotTree(path(3)), "a.TikZ", "tikzpicture"],
      [o.table([{ k: 3 }]), "a.CSV", "k\n3"],
    ];
    for (const [value, name, part] of saved) {
      await value.save(`${folder}/${name}`);
      assertStringIncludes(await Deno.readTextFile(`${folder}/${name}`), part);
    }
  }));

Deno.test("the exceptions save as a certificate, a figure, a table and codes", () =>
  inTempDir(async (folder) => {
    const found = await o.findExceptions("trees", [1, 2], { maxDegree: 3 });
    const saved = async (kind) => {
      await found.save(`${folder}/a.${kind}`);
      return await Deno.readTextFile(`${folder}/a.${kind}`);
    };
    assertEquals(o.verify(JSON.parse(await saved("json"))), { valid: true, problems: [] });
    assertStringIncludes(await saved("svg"), "<svg");
    // Among trees only K2 fails, and nauty writes it so.
    assertEquals([await saved("g6"), await saved("csv")], ["A_\n", "order,size,graph\n2,1,:An\n"]);
  }));

Deno.test("a saved table holds lists, objects and weightings whole", () =>
  inTempDir(async (folder) => {
    const weighting = o.Weighting.from(path(3), [1, "sqrt(2)"]);
    const row = { long: o.range(300), nested: { a: new Set(["x", 2n ** 70n]) }, weighting };
    await o.table([row]).save(`${folder}/a.csv`);
    const cells = (await Deno.readTextFile(`${folder}/a.csv`)).split("\n")[1].slice(1, -1);
    assertEquals(cells.replaceAll('""', '"').split('","'), [
      JSON.stringify(row.long).replaceAll(",", ", "),
      '{a: ["x", 1180591620717411303424]}',
      "[[0, 1, 1], [1, 2, sqrt(2)]]",
    ]);
  }));
