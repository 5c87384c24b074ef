import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Kernel } from "../../scripts/kernel.ts";
import { until, withLab } from "../../scripts/lab.ts";
import { declareKernel } from "../../scripts/pinned_deno.ts";
import { cloneInto, FIRST_OUTPUT, firstProgram } from "../support/clone.ts";
import { inTempDir, outputOf, ROOT } from "../support/fixtures.ts";

const textOf = (outputs) =>
  outputs.map(({ text, data, evalue }) => text ?? data?.["text/plain"] ?? evalue).join("");

/** A kernel in a folder with a clone and no deno.json: the pinned one, or that of the present Deno. */
const withKernel = (action, name = "deno") =>
  inTempDir(async (folder) => {
    await cloneInto(folder);
    await withLab(folder, async (lab) => {
      await declareKernel(`${lab.home}/kernels/present`, Deno.execPath(), "present");
      if (name === "oddcut") {
        await outputOf(Deno.execPath(), ["task", "kernel"], {
          cwd: ROOT,
          env: { JUPYTER_DATA_DIR: lab.home },
        });
      }
      const kernel = await Kernel.start(lab, name);
      try {
        await action(kernel, folder);
      } finally {
        kernel.socket.close();
      }
    });
  });

const IMPORT = 'import * as o from "./oddcut/mod.ts"; const kept = 42;';

Deno.test("a notebook outside the checkout imports a clone by path", () =>
  withKernel(async (kernel, folder) => {
    assertEquals(textOf(await kernel.run(firstProgram("./oddcut/mod.ts"))), FIRST_OUTPUT);
    assertStringIncludes(await Deno.readTextFile(`${folder}/result.svg`), "No proper");
    assert((await kernel.run("result"))[0].data["image/svg+xml"]);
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
    const [{ data }] = await kernel.run("await o.census(14, 0, 1, { progress: false })");
    assertMatch(data["text/html"], /obstruction<\/td><td[^>]*>22<.*<img alt="Adjusted loads/);
  }));

Deno.test("the present kernel is named once if it has the faults, and survives a new setTimeout", () =>
  withKernel(async (kernel) => {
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
        await new Promise((resolve) => setTimeout(resolve, 400));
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
        await assertSound();
      }
      for (const name of ["survey", "findCounterexample"]) {
        await stopped(`var partial = await o.${name}(o.allTrees(30), (t) => t.order > 0);`);
        assertEquals(textOf(await kernel.run("[kept, partial.complete]")), "[ 42, false ]");
      }
      assertStringIncludes(await stopped("await o.solve(o.complete(60), [1, 2])"), "undecided");
      await assertSound();
      for (const workers of [1, 2]) {
        const hasEstimate = () =>
          /% of 109,972,410,221 trees, \d+ \w+ left/.test(textOf(kernel.outputs));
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
}
