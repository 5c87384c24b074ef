import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Kernel, onNewKernel } from "../../scripts/kernel.ts";
import { until, withLab } from "../../scripts/lab.ts";
import { declareKernel, plainKernel } from "../../scripts/pinned_deno.ts";
import { cloneInto, FIRST_OUTPUT, firstProgram, tarball } from "../support/clone.ts";
import { dataText, inTempDir, keptForAllTests, outputOf, ROOT } from "../support/fixtures.ts";

const textOf = (outputs) =>
  outputs.map(({ text, data, evalue }) => text ?? data?.["text/plain"] ?? evalue).join("");

/** A lab in a folder with a clone and no deno.json. It has our kernel as "deno", and the present Deno's own. */
const shared = keptForAllTests((action) =>
  inTempDir(async (folder) => {
    await cloneInto(folder);
    await withLab(folder, async (lab) => {
      await declareKernel(`${lab.home}/kernels/present`, plainKernel(Deno.execPath()), "present");
      await outputOf(Deno.execPath(), ["task", "kernel"], {
        cwd: ROOT,
        env: { JUPYTER_DATA_DIR: lab.home },
      });
      await action({ lab, folder });
    });
  })
);

const kernels = {};

/** Runs the action on the kernel of this name that the tests share. It ends with the lab. */
async function withKernel(action, name = "deno") {
  kernels[name] ??= await Kernel.start(shared.lab, name);
  await action(kernels[name], shared.folder);
}

/** The same on a new kernel. With `prepare`, that starts in a folder of its own. */
async function withNewKernel(action, name, prepare) {
  const path = prepare ? crypto.randomUUID() : "", folder = `${shared.folder}/${path}`;
  await Deno.mkdir(folder, { recursive: true });
  await prepare?.(folder);
  await onNewKernel(shared.lab, (kernel) => action(kernel, folder), name, path);
}

const IMPORT = 'import * as o from "./oddcut/mod.ts"; const kept = 42;';

Deno.test("a notebook outside the checkout imports a clone by path", () =>
  withKernel(async (kernel, folder) => {
    assertEquals(textOf(await kernel.run(firstProgram("./oddcut/mod.ts"))), FIRST_OUTPUT);
    assertStringIncludes(await Deno.readTextFile(`${folder}/result.svg`), "No proper");
    assert((await kernel.run("result"))[0].data["image/png"]);
  }));

Deno.test("the installed kernel shows a count and a syntax error, and only public members", () =>
  withKernel(async (kernel) => {
    assertEquals(await kernel.run(IMPORT), []);
    assertEquals(textOf(await kernel.run("o.countObstructions(30, 0, 1)")), "177502n");
    assertMatch(textOf(await kernel.run("o.path(6;")), /Expected/);
    await kernel.run(
      "const tree = o.path(6), j = o.skeleton(tree), w = o.classify(tree, 1, 2).weighting;",
    );
    const builtIn = await kernel.complete("Object.prototype.");
    for (const [name, kind] of [["tree", "Tree"], ["j", "Skeleton"], ["w", "Weighting"]]) {
      const offered = (await kernel.complete(`${name}.`)).filter((member) =>
        !builtIn.includes(member)
      );
      const manual = textOf(await kernel.run(`o.help("${kind}")`));
      assert(offered.includes("edges"));
      assertEquals(offered.filter((member) => !manual.includes(`\n  ${member} `)), []);
    }
  }, "oddcut"));

Deno.test("lists, tallies, conflicts and what is shown in a loop all appear", () =>
  withKernel(async (kernel) => {
    await kernel.run(IMPORT + "const list = o.obstructions(14, 0, 1);");
    const kinds = async (code) =>
      (await kernel.run(code)).map(({ data, evalue }) =>
        evalue ?? Object.keys(data).sort()[0].replace(/.*vegalite.*/, "figure")
      );
    for (
      const code of [
        "list",
        "o.skeleton(o.path(6)).componentTree()",
        "o.findConflict(o.Weighting.from(o.path(6), [1, 1, 0, 1, 1]))",
        "list.toArray()",
      ]
    ) {
      assertEquals(await kinds(code), ["figure"], code);
    }
    assertEquals(await kinds('for (const n of [5, 6]) { o.show("P" + n, [o.path(n)]); }; 1'), [
      "text/plain",
      "figure",
      "text/plain",
      "figure",
      "text/plain",
    ]);
    const [table, chart] = await kernel.run("await o.census(14, 0, 1, { progress: false })");
    assertMatch(table.data["text/html"], /obstruction<\/td><td[^>]*>22</);
    assertMatch(chart.data["text/plain"], /Adjusted loads/);
  }));

Deno.test("the present kernel is named once if it has the faults, and survives a new setTimeout", () =>
  withNewKernel(async (kernel) => {
    await kernel.run("globalThis.setTimeout = () => {};");
    const notice = textOf(await kernel.run(IMPORT)),
      hasFaults = textOf(await kernel.run("5n")) === "";
    assert(!hasFaults || /^oddcut: .*task kernel.*\n$/.test(notice), notice);
    assertEquals(
      textOf(await kernel.run('import "./oddcut/mod.ts"; const setTimeout = 1; kept')),
      "42",
    );
  }, "present"));

const LONG_CELLS = [
  "o.countWeightings(o.cycle(150_000), [1, 2, 3])",
  "o.allGraphs(26, { minDegree: 3, maxDegree: 3, biconnected: true }).forEach(() => {})",
  "o.Graph.fromEdges(o.complete(200).edges().filter(([u, v]) => Math.sin(u * v * v) > 0)).chromaticNumber()",
  "for (const t of o.allTrees(30)) o.classify(t, 0, 1);",
  "for (;;) o.classify(small, 0, 1);",
  "for (;;) { await new Promise((resolve) => setTimeout(resolve, 100)); o.path(3); }",
  "o.countWeightings(o.randomTree(1e6, { seed: 1 }), -1, 2)",
  "for (;;) o.countObstructions(1002, 0, 1);",
  "for (;;) o.classify(o.randomTree(2e7), -1, 1);",
  "for (;;) await o.census(32, 0, 1, { progress: false });",
];

for (const name of ["deno", "present"]) {
  Deno.test(`each kind of stop ends its cell and no other, and keeps the variables: ${name}`, () =>
    withKernel(async (kernel) => {
      const stopped = async (code, isUnderWay = () => textOf(kernel.outputs).includes("begun")) => {
        const running = kernel.run(`await o.show("begun"); ${code}`);
        await until("the cell to begin", isUnderWay);
        await new Promise((resolve) => setTimeout(resolve, 250));
        await kernel.interrupt();
        return textOf(await running);
      };
      const assertSound = async () =>
        assertEquals(
          textOf(await kernel.run("[kept, o.allTrees(9).toArray().length]")),
          "[ 42, 47 ]",
        );
      await kernel.run(IMPORT + "const small = o.path(6);");
      for (const code of LONG_CELLS) {
        assertStringIncludes(await stopped(code), "The cell was stopped");
        await assertSound();
      }
      for (const before of ["o.path(3).order", "o.path(-1)"]) {
        await kernel.run(before);
        await kernel.interrupt();
        // On Deno's own kernel a press is a signal, and one that arrives in the next cell stops it.
        if (name === "present") await new Promise((resolve) => setTimeout(resolve, 200));
        await assertSound();
      }
      for (const name of ["survey", "findCounterexample", "findAll"]) {
        for (const options of ["{}", "{ workers: 2 }"]) {
          const code =
            `var partial = await o.${name}(o.allTrees(30), (t) => t.order > 0, ${options});`;
          assertStringIncludes(await stopped(code), "this proves nothing about the rest");
          assertEquals(textOf(await kernel.run("[kept, partial.complete]")), "[ 42, false ]");
        }
      }
      for (const list of ["o.allTrees({ to: 30 })", "o.allGraphs({ to: 12 })"]) {
        const hasTested = () => /\d\d,\d{3} graphs tested/.test(textOf(kernel.outputs));
        const code =
          `var partial = await o.findAll(${list}, (g) => g.order < 4, { workers: 2 }); partial`;
        assertMatch(await stopped(code, hasTested), /Stopped after.*Incomplete: [37] found/s);
      }
      const bodies = {
        ours: "for (;;) o.path(9);",
        own: "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6000);",
      };
      for (const [whose, body] of Object.entries(bodies)) {
        const ask = `() => { console.log("inside"); ${body} }`;
        const said = await stopped(
          `await o.survey(o.allTrees(3), ${ask}, { workers: 1, uses: { o } })`,
          () => textOf(kernel.outputs).includes("inside"),
        );
        assertEquals(said.includes("still in your function"), whose === "own", said);
      }
      assertStringIncludes(await stopped("await o.solve(o.complete(60), [1, 2])"), "undecided");
      await assertSound();
      for (const workers of [1, 2]) {
        const hasEstimate = () => /trees tested, \d+%, \d+ \w+ left/.test(textOf(kernel.outputs));
        assertMatch(
          await stopped(
            `var tally = await o.census(32, 0, 1, { workers: ${workers} }); tally`,
            hasEstimate,
          ),
          /Stopped after [\d,]+ trees\.Incomplete census/,
        );
        assertEquals(
          textOf(await kernel.run("[kept, tally.complete, tally.trees > 0]")),
          "[ 42, false, true ]",
        );
      }
    }, name));

  Deno.test(`workers take a cell's functions with their own variables: ${name}`, () =>
    withKernel(async (kernel) => {
      const run = async (code) => textOf(await kernel.run(code));
      await run(`${IMPORT} const { solve } = o, weights = [0, 1];
        async function fails(tree: o.Tree): Promise<boolean> { return !(await solve(tree, weights)).weightable; }`);
      const search = (list, test) =>
        run(`console.log(String(await o.findAll(o.allTrees(${list}), ${test}, { workers: 2 })))`);
      assertEquals(await search(10, "fails"), "4 found among all 106 graphs\n");
      await run("const above = (d) => (t) => t.maxDegree() > d, big = above(4), d = 2;");
      assertEquals(
        await search(8, "(t) => big(t) && t.diameter() >= d"),
        "5 found among all 23 graphs\n",
      );
      assertEquals(
        await run(
          'var found = await o.survey(o.allTrees(4), () => console.log("seen"), { workers: 2 })',
        ),
        "seen\nseen\n",
      );
    }, name));
}

const checksIn = (outputs) => textOf(outputs.filter(({ name }) => name === "stderr"));

Deno.test("every slip is named above its output, and no sound cell is", () =>
  withNewKernel(async (kernel) => {
    const { setUp, slips, sound } = JSON.parse(dataText("cells.json"));
    const more = JSON.parse(dataText("helper-cells.json"));
    assertEquals(await kernel.run(setUp), []);
    for (const code of [...slips, ...more.slips]) {
      const [first] = await kernel.run(code);
      assertMatch(checksIn([first]), /^oddcut: line \d: .+\n {2}\S/s);
    }
    assertStringIncludes(checksIn(await kernel.run("len([1])")), "len(xs), write xs.length");
    assertEquals(textOf((await kernel.run("countTrees(4) !== 2")).slice(1)), "true");
    for (const code of [...sound, ...more.sound]) {
      assertEquals(
        (await kernel.run(code)).filter(({ name, evalue }) => name === "stderr" || evalue),
        [],
        code,
      );
    }
  }, "deno"));

Deno.test("under a package.json, the ready names and any import are one copy", () =>
  withNewKernel(
    async (kernel, folder) => {
      const run = async (code) => textOf(await kernel.run(code));
      await Deno.writeTextFile(
        `${folder}/helper.ts`,
        'import { star } from "./oddcut/mod.ts"; export const claw = star(3);',
      );

      assertEquals(await run("const early = path(6); classify(early, 0, 1).weightable"), "false");
      assertEquals(
        await run(
          `${IMPORT} o.classify(early, 1, 2).weightable && classify(o.path(3), 0, 1).tree instanceof o.Tree`,
        ),
        "true",
      );
      assertEquals(
        await run(
          'import { claw } from "./helper.ts"; import { Tree as Bare } from "oddcut"; claw instanceof Tree && Bare === Tree',
        ),
        "true",
      );
      assertEquals(await run('import { sum } from "d3-array"; sum([1, 2])'), "3");
      assertEquals(await run("(await solve(complete(6), [1, 2])).weightable"), "false");
      assertEquals(await run('await plotTree(early).save("early.pdf")'), "");

      await Deno.rename(`${folder}/oddcut`, `${folder}/older`);
      await Deno.writeTextFile(`${folder}/older/src/support/words.ts`, "// changed", {
        append: true,
      });
      assertMatch(
        await run('(await import("./older/mod.ts")).Tree === Tree'),
        /another version.*true$/s,
      );
    },
    "oddcut",
    async (folder) => {
      await cloneInto(folder);
      await Deno.writeTextFile(
        `${folder}/package.json`,
        '{ "dependencies": { "d3-array": "^3.2.4" } }',
      );
    },
  ));

Deno.test("where the tarball is installed, the ready names are its names", () =>
  withNewKernel(
    async (kernel) => {
      const code =
        'import { claw } from "./helper.ts"; import * as o from "oddcut"; [claw instanceof Tree, o.Tree === Tree]';
      assertEquals(textOf(await kernel.run(code)), "[ true, true ]");
      assertStringIncludes(checksIn(await kernel.run("o.countTrees(4) === 2")), "2n");
      assert((await kernel.run("claw"))[0].data["image/png"]);
      const search =
        "(await findAll(allTrees(4), (t) => isIsomorphic(t, claw), { workers: 2, uses: { isIsomorphic, claw } })).examples.length";
      assertEquals(textOf(await kernel.run(search)), "1");
    },
    "deno",
    async (cwd) => {
      await outputOf("npm", ["install", "--prefix", ".", `oddcut@file:${await tarball()}`], {
        cwd,
      });
      await Deno.writeTextFile(
        `${cwd}/helper.ts`,
        'import { star } from "oddcut"; export const claw = star(3);',
      );
    },
  ));

Deno.test("a question gives help, and a promise that ends a cell its value or its failure", () =>
  withKernel(async (kernel) => {
    const run = async (code) => textOf(await kernel.run(code));
    await run("const tree = path(3), help = 0;");
    assertStringIncludes(await run("classify?"), "classify(tree: Tree");
    assertStringIncludes(await run(" ?tree.subdivide\n"), "times = 1");
    assertStringIncludes(await run("tree?"), "class Tree");
    assertStringIncludes(await run("solve(cycle(5), [1, 2])"), "has no proper");
    assertStringIncludes(await run("solve(cycle(5), [1, 1])"), "must differ");
    assertStringIncludes(
      (await kernel.run('plotTree(tree).save("no/such.svg")'))[0].evalue,
      "no such file or folder",
    );
    assertStringIncludes(
      checksIn(await kernel.run('plotTree(tree).save("no/such.png"); 1')),
      "no such file or folder",
    );
    assertEquals(await run('plotTree(tree).save("no/such.svg").catch(() => {}); 1'), "1");
    const waiting = kernel.run("await show('begun'); new Promise(() => {})");
    await until("the cell to begin", () => textOf(kernel.outputs).includes("begun"));
    await kernel.interrupt();
    assertStringIncludes(textOf(await waiting), "pending");
    assertEquals(await run("tree.order"), "3");
  }));

Deno.test("Jupyter's server drops nothing, though it limits the rates of text and of messages", () =>
  withKernel(async (kernel) => {
    const line = "x".repeat(99) + "\n";
    assert(
      textOf(await kernel.run('for (let i = 0; i < 40_000; i++) console.log("x".repeat(99))')) ===
        line.repeat(40_000),
    );
    const mixed = await kernel.run(
      "for (let i = 0; i < 1700; i++) { console.log(1); console.error(2); }",
    );
    assertEquals(textOf(mixed), "1\n2\n".repeat(1700));
  }));
