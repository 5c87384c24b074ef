import { assert, assertEquals, assertRejects } from "@std/assert";
import { allTrees, census, findAll, findCounterexample, OddcutError, survey } from "oddcut";
import { walkChunks } from "../../src/explore/lists/tree_chunks.ts";
import { createHash } from "node:crypto";
import { dataText, inTempDir, stored, warningsOf } from "../support/fixtures.ts";
import { assertSurvivesKills } from "../support/kills.ts";

const isWide = (tree) => tree.maxDegree() > bound, bound = 4;

Deno.test("a survey that is killed at random moments and resumed equals an unbroken one", () =>
  assertSurvivesKills(
    "survey",
    "allTrees({ to: 14 })",
    "[graph.diameter(), graph.maxDegree()]",
    1,
  ));

Deno.test("a finished checkpoint gives its answer again with no graph tested", () =>
  inTempDir(async (folder) => {
    const noisy = (tree) => tree.order === 9 && Math.random() < 0.3;
    for (const [i, call] of [survey, findAll, findCounterexample].entries()) {
      const run = async (workers) =>
        stored(await call(allTrees(9), noisy, { workers, checkpoint: `${folder}/${i}` }));
      assertEquals(await run(2), await run(undefined));
    }
  }));

Deno.test("after an error, a run resumes at the graph that failed", () =>
  inTempDir(async (folder) => {
    const marker = `${folder}/mended`,
      options = { workers: 2, uses: { marker }, checkpoint: `${folder}/run` };
    const needy = (tree) => tree.maxDegree() === 5 && Deno.statSync(marker).isFile;
    await assertRejects(
      () => survey(allTrees(12), needy, options),
      OddcutError,
      "failed on the graph",
    );
    await Deno.writeTextFile(marker, "");
    assertEquals(
      stored(await survey(allTrees(12), needy, options)),
      stored(await survey(allTrees(12), needy)),
    );
  }));

Deno.test("a checkpoint of anything else is refused, and left as it is", () =>
  inTempDir(async (folder) => {
    const checkpoint = `${folder}/run`, options = { checkpoint, uses: { bound } };
    const same = () => findAll(allTrees(8), isWide, options);
    await same();
    const whole = await Deno.readTextFile(checkpoint);
    await census(8, 0, 1, { checkpoint: `${folder}/census`, progress: false });
    const cases = [
      [whole, () => findAll(allTrees(9), isWide, options), "not of all trees of orders 9"],
      [whole, () => findAll(allTrees(8, { shard: "0/2" }), isWide, options), "not of shard 0/2"],
      [whole, () => findAll(allTrees(8, { maxDegree: 5 }), isWide, options), "degrees up to 5"],
      [
        whole,
        () => findAll(allTrees(8), (tree) => tree.maxDegree() >= bound, options),
        "another function",
      ],
      [whole, () => findAll(allTrees(8), isWide, { checkpoint, uses: { bound: 5 } }), "other uses"],
      [whole, () => findCounterexample(allTrees(8), isWide, options), "of findAll"],
      [whole, () => census(8, 0, 1, { checkpoint }), "not a whole census checkpoint"],
      [whole.replace('"tested":23', '"tested":24'), same, "damaged"],
      [whole.replace('"version":2', '"version":3'), same, "version"],
      [whole.slice(0, -20), same, "not a whole survey checkpoint"],
      [await Deno.readTextFile(`${folder}/census`), same, "not a whole survey checkpoint"],
      ["my notes", same, "not a whole survey checkpoint"],
    ];
    for (const [text, call, words] of cases) {
      await Deno.writeTextFile(checkpoint, text);
      await assertRejects(call, OddcutError, words);
      assertEquals(await Deno.readTextFile(checkpoint), text);
    }
  }));

Deno.test("a stored checkpoint of version 1, with a gap in it, resumes", () =>
  inTempDir(async (folder) => {
    const checkpoint = `${folder}/run`, text = dataText("stored/survey-checkpoint-v1.json");
    await Deno.writeTextFile(checkpoint, text);
    assert(JSON.parse(text).content.parts.length > 1);
    const ask = new Function(
      "tree",
      "return tree.maxDegree() === 4 && tree.diameter() === 8 ? wait() : tree.diameter()",
    );
    const wait = new Function(
      "return Deno.env.get('ODDCUT_TEST_HANGS') ? new Promise(() => {}) : 8",
    );
    const found = await survey(allTrees(11), ask, { checkpoint, uses: { wait } });
    assertEquals(stored(found), stored(await survey(allTrees(11), (tree) => tree.diameter())));
  }));

Deno.test("a stored checkpoint of version 2 resumes", () =>
  inTempDir(async (folder) => {
    const checkpoint = `${folder}/run`, text = dataText("stored/survey-checkpoint-v2.json");
    await Deno.writeTextFile(checkpoint, text);
    assert(JSON.parse(text).content.parts[0].findings.tested > 0);
    const ask = new Function(
      "tree",
      "if (tree.diameter() === 5 && Deno.env.get('ODDCUT_TEST_FAILS')) throw 1; return tree.diameter()",
    );
    const found = await survey(allTrees(9), ask, { checkpoint });
    assertEquals(stored(found), stored(await survey(allTrees(9), (tree) => tree.diameter())));
  }));

Deno.test("a stored checkpoint still matches a function with variables, which are not in the alphabet's order", () =>
  inTempDir(async (folder) => {
    const checkpoint = `${folder}/run`;
    await Deno.writeTextFile(checkpoint, dataText("stored/survey-checkpoint-v2-variables.json"));
    const ask = new Function(
      "const [most, least] = [5, 3]; return (t) => t.diameter() <= most && t.diameter() >= least",
    )();
    const { rows } = await survey(allTrees(6), ask, { checkpoint });
    // Of the six trees, only the star has a diameter below 3.
    assertEquals(rows.map(({ value, count }) => [value, count]), [[false, 1], [true, 5]]);
  }));

Deno.test("a run that resumes in the middle of a chunk tests no tree twice", () =>
  inTempDir(async (folder) => {
    const marker = `${folder}/mended`, options = { checkpoint: `${folder}/run` };
    const codes = allTrees(12).map((tree) => String(tree.edges())).toArray();
    const needy = (tree) => {
      const code = String(tree.edges());
      return code === codes[100] ? Deno.statSync(marker).size + code : code;
    };
    await assertRejects(() => survey(allTrees(12), needy, options), OddcutError, "index 100");
    const [{ next }] = JSON.parse(await Deno.readTextFile(options.checkpoint)).content.parts;
    const chunks = [...walkChunks([12], Infinity, { index: 0, count: 1 })].flat();
    assert(next && !chunks.includes(next), "That tree is inside a chunk.");
    await Deno.writeTextFile(marker, "");
    assertEquals(
      stored(await survey(allTrees(12), needy, options)),
      stored(await survey(allTrees(12), needy)),
    );
  }));

Deno.test("a checkpoint of version 1 whose workers had a wrong variable is refused", () =>
  inTempDir(async (folder) => {
    const options = { checkpoint: `${folder}/run`, uses: { bound: 2 } };
    await findAll(allTrees(6), isWide, options);
    const file = JSON.parse(await Deno.readTextFile(options.checkpoint));
    delete file.content.question.variables;
    const sha256 = createHash("sha256").update(JSON.stringify(file.content)).digest("hex");
    await Deno.writeTextFile(options.checkpoint, JSON.stringify({ ...file, version: 1, sha256 }));
    await assertRejects(
      () => findAll(allTrees(6), isWide, options),
      OddcutError,
      "wrong value for bound",
    );
  }));

Deno.test("a save that fails later is a warning, and a resumed run removes the drafts of a kill", () =>
  inTempDir(async (folder) => {
    const disk = `${folder}/disk`, checkpoint = `${disk}/run`;
    await Deno.mkdir(disk);
    await Deno.writeTextFile(`${checkpoint}.k3x9a1b2c3.tmp`, '{"format":"oddc');
    await Deno.writeTextFile(`${checkpoint}.mine.tmp`, "my notes");
    let left;
    const onProgress = ({ trees }) => {
      if (trees === 0 || left) return;
      left = [...Deno.readDirSync(disk)].map(({ name }) => name).sort();
      Deno.removeSync(disk, { recursive: true });
    };
    let result;
    const warnings = await warningsOf(async () =>
      result = await census(12, 0, 1, { checkpoint, onProgress })
    );
    assertEquals([left, result.complete, result.trees, warnings.length], [
      ["run", "run.mine.tmp"],
      true,
      551,
      1,
    ]);
    await assertRejects(() => census(12, 0, 1, { checkpoint }), OddcutError, "Cannot write");
  }));

Deno.test("a checkpoint of a filtered list resumes, and knows a list with other members", () =>
  inTempDir(async (folder) => {
    const options = { checkpoint: `${folder}/run` }, isNarrow = (tree) => tree.maxDegree() < 6;
    const without = (index) => allTrees(8).filter((_, i) => i !== index);
    const expected = stored(await findCounterexample(without(3), isNarrow));
    for (const _ of [1, 2]) {
      assertEquals(stored(await findCounterexample(without(3), isNarrow, options)), expected);
    }
    const text = await Deno.readTextFile(options.checkpoint);
    for (const other of [without(4), without(3).take(5), without(3).filter((_, i) => i < 5)]) {
      await assertRejects(
        () => findCounterexample(other, isNarrow, options),
        OddcutError,
        "left as it is",
      );
      assertEquals(await Deno.readTextFile(options.checkpoint), text);
    }
  }));
