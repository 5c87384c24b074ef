import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as oddcut from "oddcut";
import { LevelWalk } from "../../src/explore/lists/level_walk.ts";
import { tallyUnits, TreeTester } from "../../src/explore/census/tally.ts";
import {
  assertRefuses,
  COUNTS,
  dataPath,
  dataText,
  dataTrees,
  inTempDir,
} from "../support/fixtures.ts";
import { adjacency, range } from "../support/reference.ts";

const { mergeCensuses, OddcutError } = oddcut;
const census = (n, a, b, options = {}) => oddcut.census(n, a, b, { progress: false, ...options });

Deno.test("the census equals the recorded counts up to order 18", async () => {
  for (const n of range(19).slice(1)) {
    for (const [regime, a, b] of [["zero", 0, 1], ["opposite", -1, 1], ["generic", 1, 2]]) {
      const { trees, obstructions, complete, reasons, loads } = await census(n, a, b);
      const expected = regime === "generic" ? Number(n === 2) : COUNTS[regime][n] ?? 0;
      assertEquals([trees, obstructions, complete], [COUNTS.trees[n], expected, true]);
      const cases = COUNTS["zero-regime cases"][n];
      if (cases && regime === "zero") assertEquals({ reasons, loads }, cases);
    }
  }
});

Deno.test("its reasons are those of classify, and plotLoads draws it", async () => {
  for (const [a, b] of [[0, 1], [-1, 1], [1, 2]]) {
    for (const n of [1, 9, 12, 14]) {
      const groups = Map.groupBy(oddcut.allTrees(n), (tree) => oddcut.classify(tree, a, b).reason);
      const tally = await census(n, a, b);
      assertEquals(
        tally.reasons,
        Object.fromEntries([...groups].map(([reason, { length }]) => [reason, length])),
      );
      const [direct, counted] = [oddcut.allTrees(n), tally].map((subject) =>
        oddcut.plotLoads(subject).spec
      );
      assertEquals([counted.data, counted.title.subtitle], [direct.data, direct.title.subtitle]);
    }
  }
});

Deno.test("its tester knows the high-degree case, which no census reaches", () => {
  const lists = adjacency(dataTrees("high-degree.s6")[0]);
  const levels = (
    v,
    from,
    depth,
  ) => [depth, ...lists[v].flatMap((w) => w === from ? [] : levels(w, v, depth + 1))];
  const tester = new TreeTester(new LevelWalk(42, levels(0, -1, 0)), "zero");
  tester.test(0);
  assertEquals(tester.tally().reasons, { "high-degree": 1 });
});

Deno.test("workers and shards give the same tally", async () => {
  assertEquals(await census(20, 0, 1, { workers: 3 }), await census(20, 0, 1, { workers: 1 }));
  for (const [n, count] of [[1, 2], [2, 3], [7, 50], [13, 7], [18, 16]]) {
    const shards = await Promise.all(
      range(count).map((index) => census(n, 0, 1, { shard: `${index}/${count}` })),
    );
    assertEquals(
      mergeCensuses(JSON.parse(JSON.stringify(shards.reverse()))),
      await census(n, 0, 1),
    );
  }
});

Deno.test("merging refuses missing, repeated, mismatched, unfinished and altered shards", async () => {
  const [x, y] = [
    await census(12, 0, 1, { shard: [0, 2] }),
    await census(12, 1, 0, { shard: { index: 1, count: 2 } }),
  ];
  assertEquals(mergeCensuses([x, y]).trees, 551);
  const cases = [
    [[x], "missing: 1/2"],
    [[x, y, x], "0/2 is repeated"],
    [[x, await census(12, -1, 1, { shard: "1/2" })], "do not match"],
    [[x, await census(12, 0, 1, { shard: "1/3" })], "do not match"],
    [[x, { ...y, complete: false }], "incomplete"],
    [[x, { ...y, trees: 5 }], "do not agree"],
    [[x, { ...x, shard: y.shard }], "there are 551"],
    [[x, { ...y, version: 2 }], "version is 2"],
    [[x, {}], "not a census"],
  ];
  for (const [shards, part] of cases) assertRefuses(() => mergeCensuses(shards), part);
});

Deno.test("a stopped run is marked, and resumes with no tree twice or never", () =>
  inTempDir(async (folder) => {
    const checkpoint = `${folder}/state.json`, counts = [];
    let tally;
    do {
      const stop = new AbortController(), before = tally?.trees ?? 0;
      const onProgress = ({ trees }) => trees > before && stop.abort();
      tally = await census(22, 0, 1, {
        checkpoint,
        signal: stop.signal,
        onProgress,
        workers: 1 + counts.length % 2,
      });
      counts.push(tally.trees);
    } while (!tally.complete);
    assert(counts.length > 3 && counts.every((count, i) => count > (counts[i - 1] ?? 0)));
    assertEquals(tally, await census(22, 0, 1));
    assertEquals([tally.trees, tally.obstructions], [COUNTS.trees[22], COUNTS.zero[22]]);
    assertEquals(await census(22, 0, 1, { checkpoint }), tally);
    const none = await census(22, 0, 1, { signal: AbortSignal.abort() });
    assertEquals([none.trees, none.complete], [0, false]);
    assertStringIncludes(oddcut.plotLoads(none).spec.description, "incomplete");
  }));

Deno.test("a checkpoint of other parameters, or any other file, is refused and kept", () =>
  inTempDir(async (folder) => {
    const checkpoint = `${folder}/state.json`;
    await census(10, 0, 1, { checkpoint });
    const sound = await Deno.readTextFile(checkpoint);
    const cases = [
      [sound, [12, 0, 1], "checkpoint of order 10"],
      [sound, [10, -1, 1], "not of order 10 with weights {−1, 1}"],
      [sound, [10, 0, 1, "0/2"], "shard 0/2"],
      [sound.replace('"next":null', '"next":[0,1]'), [10, 0, 1], "damaged"],
      ["my notes", [10, 0, 1], "not a whole census checkpoint"],
    ];
    for (const [text, [n, a, b, shard], part] of cases) {
      await Deno.writeTextFile(checkpoint, text);
      await assertRejects(() => census(n, a, b, { checkpoint, shard }), OddcutError, part);
      assertEquals(await Deno.readTextFile(checkpoint), text);
    }
  }));

Deno.test("files in format version 1 still merge and resume", () =>
  inTempDir(async (folder) => {
    const stored = JSON.parse(dataText("stored/share-v1.json"));
    const others = await Promise.all(["0/3", "2/3"].map((shard) => census(18, 0, 1, { shard })));
    assertEquals(mergeCensuses([stored, ...others]), await census(18, 0, 1));
    await Deno.copyFile(dataPath("stored/checkpoint-v1.json"), `${folder}/state.json`);
    const starts = [], onProgress = ({ trees }) => starts.push(trees);
    assertEquals(
      await census(21, 0, 1, { checkpoint: `${folder}/state.json`, onProgress }),
      await census(21, 0, 1),
    );
    assert(starts[0] > 0 && starts[0] < COUNTS.trees[21]);
  }));

Deno.test("an order that could never finish is refused with its number of trees", async () => {
  await assertRejects(() => census(37, 0, 1), OddcutError, "17,169,677,490,714 trees");
  await assertRejects(
    () => census(100, 0, 1, { shard: "0/1000" }),
    OddcutError,
    "6.30·10^41 trees",
  );
  await assertRejects(() => census(10, 0, 1, { shard: "4/4" }), OddcutError, "from 0 to 3");
});

Deno.test("a job that is handed back, within a unit or between two, loses no tree", () => {
  const plan = { order: 21, regime: "generic", prefix: 13, stride: 1 };
  const whole = JSON.stringify({ levels: [...new LevelWalk(21).level], chunks: 1e9 });
  const finishedUnits = [];
  let units = [whole, whole], trees = 0, clock = 0;
  performance.now = () => clock += 1000;
  try {
    while (units.length > 0) {
      const { found, finished, next } = tallyUnits(plan, units);
      for (const tally of found) trees += tally.trees;
      finishedUnits.push(finished);
      units = next === undefined ? [] : [next, ...units.slice(finished + 1)];
    }
  } finally {
    delete performance.now;
  }
  // OEIS A000055 has 2,144,505 trees of order 21.
  assertEquals([trees, finishedUnits], [2 * 2_144_505, [0, 1, 0, 1]]);
});
