import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { gengVariables } from "../../scripts/geng.ts";
import { venvPython } from "../../scripts/python.ts";
import { inTempDir, outputOf, ROOT_URL } from "../support/fixtures.ts";
import { shuffledGraph } from "../support/graphs.ts";
import { assertSurvivesKills } from "../support/kills.ts";
import { generator, range } from "../support/reference.ts";

const { allGraphs, canonicalForm } = o;
const codes = (list) => Array.from(list, (graph) => o.formatGraph(graph, "graph6")).join("");
const geng = (args) => outputOf("nauty-geng", ["-q", ...args.split(" ")]);

/** The processes that this one has started and not yet reaped. */
const children = () =>
  [...Deno.readDirSync("/proc/self/task")].flatMap(({ name }) => {
    try {
      return Deno.readTextFileSync(`/proc/self/task/${name}/children`).split(" ").filter(Boolean);
    } catch {
      // The thread has ended.
      return [];
    }
  });

/** What a script prints, or else the message of its error. */
async function inScript(cwd, code, flags, env) {
  await Deno.writeTextFile(
    `${cwd}/main.ts`,
    `import * as o from "${ROOT_URL}mod.ts"; try { ${code} } catch (error) { console.log(error.message); }`,
  );
  return await outputOf(Deno.execPath(), ["run", "-q", "--no-prompt", ...flags, "main.ts"], {
    cwd,
    env,
  });
}

Deno.test("each option gives geng's list", async () => {
  const cases = [
    [{}, "7"],
    [{ connected: true }, "-c 7"],
    [{ biconnected: true }, "-C 7"],
    [{ bipartite: true }, "-b 7"],
    [{ minDegree: 2 }, "-d2 7"],
    [{ maxDegree: 3 }, "-D3 7"],
    [{ size: 7 }, "7 7:7"],
    [{ size: 0 }, "7 0:0"],
    [{ size: { from: 18 } }, "7 18:21"],
    [{ size: { to: 4 } }, "7 0:4"],
    [{ shard: "1/3" }, "7 1/3"],
    [{ connected: false, maxDegree: 99, size: { to: 99 } }, "7"],
  ];
  for (const [options, args] of cases) {
    assertEquals(codes(allGraphs(7, options)), await geng(args), args);
  }
});

Deno.test("bounds at their extremes give what a filter gives, and a list can be used again", () => {
  const all = allGraphs({ to: 5 }),
    graphs = all.toArray(),
    forms = (list) => Array.from(list, canonicalForm).sort();
  assertEquals([graphs.length, all.toArray().length], [52, 52]);
  for (const connected of [false, true]) {
    for (const k of [0, 1, 2, 4, 11]) {
      const tests = {
        minDegree: (g) => g.minDegree() >= k,
        maxDegree: (g) => g.maxDegree() <= k,
        size: (g) => g.size === k,
      };
      for (const [name, test] of Object.entries(tests)) {
        assertEquals(
          forms(allGraphs({ to: 5 }, { connected, [name]: k })),
          forms(graphs.filter((g) => test(g) && (!connected || g.isConnected()))),
          `${name} ${k} ${connected}`,
        );
      }
    }
  }
});

Deno.test("a huge list starts at once and leaves no process, and a killed geng is an error", () => {
  assertEquals([allGraphs(20).take(3).toArray().length, children()], [3, []]);
  const list = allGraphs(11);
  list.next();
  Deno.kill(Number(children()[0]), "SIGKILL");
  let message = "";
  try {
    list.forEach(() => {});
  } catch (error) {
    message = error.message;
  }
  assertStringIncludes(message, "killed by SIGKILL");
});

Deno.test("a script is told of a missing geng, a missing permission and a failure, and ends though a pass is open", () =>
  inTempDir(async (cwd) => {
    const count = "console.log(o.allGraphs(4).toArray().length)";
    assertEquals(await inScript(cwd, count, ["--allow-run=geng,nauty-geng"]), "11\n");
    assertStringIncludes(await inScript(cwd, count, []), "--allow-run");
    assertStringIncludes(await inScript(cwd, count, ["-A"], { PATH: cwd }), "apt install nauty");
    await Deno.writeTextFile(`${cwd}/geng`, "#!/bin/sh\necho 'C?'\necho broken >&2\nexit 3\n", {
      mode: 0o755,
    });
    assertStringIncludes(await inScript(cwd, count, ["-A"], { PATH: cwd }), "exit code 3: broken");
    for (
      const [report, due] of [["", "no count"], [
        "echo '>Z 11 graphs generated' >&2",
        "reported 11",
      ]]
    ) {
      await Deno.writeTextFile(`${cwd}/geng`, `#!/bin/sh\necho 'C?'\n${report}\n`);
      assertStringIncludes(await inScript(cwd, count, ["-A"], { PATH: cwd }), due);
    }
    assertStringIncludes(
      await inScript(cwd, count, ["-A"], { ODDCUT_GENG: `${cwd}/gneg` }),
      "no such program",
    );
    assertEquals(
      await inScript(cwd, "console.log(o.allGraphs(12).next().value.order)", ["-A"]),
      "12\n",
    );
  }));

Deno.test("where there is no geng, one is fetched that gives the same list", () =>
  inTempDir(async (cwd) => {
    assertEquals(await gengVariables(cwd), {});
    await venvPython();
    const fetch = `const { gengVariables } = await import("${ROOT_URL}scripts/geng.ts");
      Deno.env.set("ODDCUT_GENG", (await gengVariables(Deno.cwd())).ODDCUT_GENG);
      console.log(o.allGraphs(7).toArray().length)`;
    assertEquals(await inScript(cwd, fetch, ["-A"], { PATH: cwd }), "1044\n");
  }));

Deno.test("shards merge to the whole, and a missing one is an error", async () => {
  const part = (shard) =>
    o.survey(allGraphs(7, { connected: true, shard }), (graph) => graph.girth());
  const parts = await Promise.all(range(3).map((index) => part([index, 3]))),
    counts = ({ rows }) => rows.map(({ value, count }) => [value, count]);
  assertEquals(
    counts(o.mergeSurveys(JSON.parse(JSON.stringify(parts)))),
    counts(await part("0/1")),
  );
  assertStringIncludes(
    await Promise.try(() => o.mergeSurveys(parts.slice(1))).catch(String),
    "missing: 0/3",
  );
});

Deno.test("workers give the answer of one core, and leave no geng", async () => {
  const { solve } = o, weights = [0, 1], options = { workers: 3, uses: { solve, weights } };
  const fails = async (graph) => !(await solve(graph, weights)).weightable;
  const facts = (graph) => [graph.girth(), graph.size], isPlain = (graph) => graph.girth() !== 5;
  for (
    const list of [
      allGraphs({ to: 6 }),
      allGraphs(7, { connected: true, shard: "1/3" }),
      allGraphs(4, { minDegree: 4 }),
    ]
  ) {
    for (
      const [call, ask] of [[o.findAll, fails], [o.survey, facts], [o.findCounterexample, isPlain]]
    ) {
      assertEquals(
        JSON.stringify(await call(list, ask, options)),
        JSON.stringify(await call(list, ask)),
      );
    }
  }
  const huge = allGraphs(14),
    stop = { workers: 2, signal: AbortSignal.timeout(800), progress: false };
  assertEquals([(await o.survey(huge, facts, stop)).complete, children()], [false, []]);
  assertEquals([
    (await o.findCounterexample(huge, (graph) => graph.size < 2, { workers: 2 })).example.size,
    children(),
  ], [2, []]);
  await assertRejects(
    () => o.survey(huge, (graph) => graph.none(), { workers: 2 }),
    o.OddcutError,
    "index 0",
  );
  assertEquals(children(), []);
});

Deno.test("a geng that is killed under workers is an error", async () => {
  const run = o.survey(allGraphs(12), (graph) => graph.size, { workers: 2, progress: false });
  while (children().length === 0) await new Promise((resolve) => setTimeout(resolve, 10));
  Deno.kill(Number(children()[0]), "SIGKILL");
  await assertRejects(() => run, o.OddcutError, "killed by SIGKILL");
});

Deno.test("a search of graphs that is killed at random moments and resumed equals an unbroken one", () =>
  assertSurvivesKills("findAll", "allGraphs({ from: 5, to: 7 })", "graph.girth() === 4", 4));

Deno.test("a checkpoint is refused where geng lists in another order, or fewer graphs", () =>
  inTempDir(async (cwd) => {
    const search = `const ask = (graph) => graph.size < 3 || Deno.statSync("mended").isFile;
      console.log((await o.findAll(o.allGraphs(5), ask, { checkpoint: "run" })).tested)`;
    assertStringIncludes(await inScript(cwd, search, ["-A"]), "failed on the graph");
    await Deno.writeTextFile(`${cwd}/mended`, "");
    for (const command of ["nauty-geng $@ | tac", "nauty-geng 5 0:0"]) {
      await Deno.writeTextFile(`${cwd}/other`, `#!/bin/sh\n${command}\n`, { mode: 0o755 });
      assertStringIncludes(
        await inScript(cwd, search, ["-A"], { ODDCUT_GENG: `${cwd}/other` }),
        "in another order",
      );
    }
    assertEquals(await inScript(cwd, search, ["-A"]), "34\n");
  }));

Deno.test("a geng that fails leaves no checkpoint that passes for complete", () =>
  inTempDir(async (cwd) => {
    const search =
      'console.log((await o.findAll(o.allGraphs(5), () => true, { workers: 4, checkpoint: "run" })).tested)';
    assertStringIncludes(
      await inScript(cwd, search, ["--allow-read", "--allow-write"]),
      "--allow-run",
    );
    assertStringIncludes(await inScript(cwd, search, ["-A"], { PATH: cwd }), "apt install nauty");
    assertEquals(await inScript(cwd, search, ["-A"]), "34\n");
  }));

Deno.test("a script is told what workers need, and ends though they are in an endless loop over our functions", () =>
  inTempDir(async (cwd) => {
    const search =
      `const options = { workers: 2, uses: { o }, signal: AbortSignal.timeout(1500), progress: false };
      console.log((await o.survey(o.allGraphs(5), () => { for (;;) o.classify(o.path(6), 0, 1); }, options)).complete)`;
    assertStringIncludes(await inScript(cwd, search, ["--allow-run"]), "--allow-read");
    assertEquals(await inScript(cwd, search, ["--allow-run", "--allow-read"]), "false\n");
  }));

Deno.test("canonical forms part shuffled graphs as nauty does, regular ones too", () => {
  const random = generator(1);
  for (const [n, degree] of [[7], [12, 3], [14, 3], [11, 4], [10, 5]]) {
    const graphs = allGraphs(n, { minDegree: degree, maxDegree: degree }).toArray(),
      forms = graphs.map(canonicalForm);
    assertEquals(new Set(forms).size, graphs.length);
    for (const _ of range(3)) {
      assertEquals(graphs.map((graph) => canonicalForm(shuffledGraph(graph, random))), forms);
    }
  }
});

Deno.test("the connected bipartite graphs to order 10 that fail {1, 2} are K2 and the odd multi-cacti", async () => {
  const twoHexagons = o.parseGraph("0-1-2-3-4-5-0, 0-6-7-8-9-1");
  const list = allGraphs({ to: 10 }, { connected: true, bipartite: true });
  const expected = [o.path(2), o.cycle(6), o.cycle(10), twoHexagons].map(canonicalForm).sort();
  for (
    const fails of [
      async (graph) => !(await o.solve(graph, 1, 2)).weightable,
      (graph) => !o.extend(graph, 1, 2),
    ]
  ) {
    assertEquals((await o.findAll(list, fails)).examples.map(canonicalForm).sort(), expected);
  }
});

Deno.test("multisets of two labels fail on 1, 1, 2, 5, 4 connected graphs of orders 3 to 7, and products are sums", () => {
  const failing = (n) =>
    allGraphs(n, { connected: true }).filter((graph) => !o.extend(graph, [1, "sqrt(2)"])).toArray()
      .length;
  assertEquals([3, 4, 5, 6, 7].map(failing), [1, 1, 2, 5, 4]);
  for (const graph of allGraphs(4)) {
    const edges = graph.edges();
    const proper = range(3 ** edges.length).filter((code) => {
      const product = (v) =>
        edges.reduce(
          (p, edge, e) => edge.includes(v) ? p * (1 + Math.floor(code / 3 ** e) % 3) : p,
          1,
        );
      return edges.every(([u, v]) => product(u) !== product(v));
    });
    assert(o.countWeightings(graph, [0, 1, "sqrt(2)"]) === BigInt(proper.length));
  }
});

Deno.test("minGirth keeps the graphs that nauty's pickg keeps, also on workers", async () => {
  const input = await outputOf("nauty-geng", ["-cq", "8"]);
  for (const minGirth of [3, 4, 5, 6, 7, Infinity]) {
    const short = minGirth === 3
      ? ""
      : await outputOf("nauty-pickg", ["-q", `-g3:${Math.min(minGirth - 1, 8)}`], { input });
    const list = o.allGraphs(8, { connected: true, minGirth });
    const count = input.split("\n").length - short.split("\n").length;
    assertEquals([list.toArray().length, (await o.survey(list, () => 0, { workers: 1 })).tested], [
      count,
      count,
    ]);
  }
});
