// Needs sh, bash, POSIX signals, git and lsof. What Windows and macOS would do is imitated.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { until } from "../../scripts/lab.ts";
import { cloneInto } from "../support/clone.ts";
import { IN_SHELL, ODDCUT, oddcut, start } from "../support/command.ts";
import { COUNTS, dataText, inTempDir, outputOf, ROOT, ROOT_URL, run } from "../support/fixtures.ts";

Deno.test("a failed write leaves an existing file whole", () =>
  inTempDir(async (cwd) => {
    const words = "classify -w 0,1 --plot out.svg";
    await oddcut(words, { cwd, input: "a-b" });
    const before = await Deno.readTextFile(`${cwd}/out.svg`);
    // The shell limits the size of a file to less than the new figure's.
    const limited = [
      "-c",
      `trap '' XFSZ; ulimit -f 8; exec "$@"`,
      "sh",
      Deno.execPath(),
      ...ODDCUT,
      ...words.split(" "),
    ];
    const { code, stderr } = await run("sh", limited, { cwd, input: dataText("files/plain.csv") });
    assertEquals([code, await Deno.readTextFile(`${cwd}/out.svg`)], [2, before]);
    assertStringIncludes(stderr, "Cannot write out.svg");
    assertEquals([...Deno.readDirSync(cwd)].length, 1);
  }));

Deno.test("a census survives Ctrl-C and kills, and counts each tree once", () =>
  inTempDir(async (cwd) => {
    const words = "census 24 --workers 2 --checkpoint state.json";
    const saved = () =>
      Deno.readTextFile(`${cwd}/state.json`).then(
        (text) => JSON.parse(text).content.census.trees,
        () => 0,
      );
    for (const signal of ["SIGKILL", "SIGINT", "SIGKILL"]) {
      const before = await saved(), child = start(words, { cwd });
      await until("a checkpoint", async () => await saved() > before);
      child.kill(signal);
      const { code, stdout } = await child.output();
      if (signal === "SIGKILL") continue;
      const { complete, trees } = JSON.parse(new TextDecoder().decode(stdout));
      assertEquals([code, complete, trees], [130, false, await saved()]);
    }
    const { trees, obstructions, complete } = JSON.parse((await oddcut(words, { cwd })).stdout);
    assertEquals([trees, obstructions, complete], [COUNTS.trees[24], 0, true]);
  }));

Deno.test("verify fails on a late bad result, also when nobody reads to the end", async () => {
  const good = (await oddcut("classify -w 1,2 --json", { input: ":Cdf" })).stdout;
  const input = good.repeat(9000) + good.replace("generic", "zero");
  const line = `${IN_SHELL} verify | head -1; exit \${PIPESTATUS[0]}`;
  assertEquals(await run("bash", ["-c", line], { input }), {
    code: 1,
    stdout: "result 1: valid\n",
    stderr: "",
  });
});

Deno.test("Git's default on Windows changes no byte of a clone", () =>
  inTempDir(async (cwd) => {
    await cloneInto(cwd);
    await outputOf("git", ["-c", "core.autocrlf=true", "clone", "-q", "origin.git", "windows"], {
      cwd,
    });
    assertEquals(await outputOf("diff", ["-rq", "-x", ".git", "oddcut", "windows"], { cwd }), "");
  }));

Deno.test("lsof names the caller's folder under the C locale, as on macOS", () =>
  inTempDir(async (folder) => {
    const cwd = `${await Deno.realPath(folder)}/José y ñ`;
    await Deno.mkdir(cwd);
    const code =
      `import { folderByLsof } from "${ROOT_URL}scripts/callers_folder.ts"; console.log(folderByLsof(Deno.pid));`;
    for (const LC_ALL of ["C", "C.UTF-8"]) {
      assertEquals(
        await outputOf(Deno.execPath(), ["eval", code], { cwd, env: { LC_ALL } }),
        `${cwd}\n`,
      );
    }
  }));

Deno.test("in a read-only clone the demo runs, and task notebook names the cause", () =>
  inTempDir(async (folder) => {
    const cwd = await cloneInto(folder);
    // Root may write anywhere, unless it gives that right up.
    const asUser = Deno.uid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];
    const task = (name) =>
      run("env", [...asUser, Deno.execPath(), "task", "-q", name], {
        cwd,
        env: { TMPDIR: folder },
      });
    await outputOf("chmod", ["-R", "a-w", cwd]);
    try {
      const [demo, notebook] = [await task("demo"), await task("notebook")];
      assertEquals([demo.code, notebook.code], [0, 1], demo.stderr);
      assert((await Deno.stat(/drawn in (.*loads.svg)/.exec(demo.stdout)[1])).size > 0);
      assertMatch(notebook.stderr, /^[^\n]*is read-only[^\n]*\n$/);
    } finally {
      await outputOf("chmod", ["-R", "u+w", cwd]);
    }
  }));

Deno.test("the README's commands need nothing that PowerShell or cmd.exe lacks", async () => {
  const blocks = (await Deno.readTextFile(`${ROOT}README.md`)).matchAll(/```sh\n([^`]*)```/g);
  const lines = [...blocks].flatMap(([, block]) => block.trim().split("\n"));
  assert(lines.length > 3);
  assertEquals(
    lines.filter((line) => /['#\\$]|&&/.test(line) || /,/.test(line.replace(/"[^"]*"/g, ""))),
    [],
  );
  for (const line of lines.filter((line) => line.startsWith("echo"))) {
    const command = line.replace(/npx.* task (-q )?oddcut/, IN_SHELL);
    assertMatch(await inTempDir((cwd) => outputOf("sh", ["-c", command], { cwd })), /proper/);
  }
});
