// Needs git and npm.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { dirname } from "node:path";
import { freePort, until } from "../../scripts/lab.ts";
import { cloneInto, FIRST_OUTPUT, firstProgram, tarball } from "../support/clone.ts";
import { installed } from "../support/command.ts";
import { inTempDir, outputOf, ROOT } from "../support/fixtures.ts";

const deno = (cwd, ...args) => outputOf(Deno.execPath(), args, { cwd });

async function assertWorks(cwd, specifier, ...flags) {
  await Deno.writeTextFile(`${cwd}/first.ts`, firstProgram(specifier));
  assertEquals(
    await deno(cwd, "run", "-q", "--no-prompt", "--allow-write=.", ...flags, "first.ts"),
    FIRST_OUTPUT,
  );
  assertStringIncludes(
    await Deno.readTextFile(`${cwd}/result.svg`),
    "No proper {0, 1}-edge-weighting",
  );
  const printing = `import { path, plotTree } from "${specifier}";
    for (const name of ["a.png", "a.pdf"]) await plotTree(path(2)).save(name);`;
  await Deno.writeTextFile(`${cwd}/print.ts`, printing);
  await deno(
    cwd,
    "run",
    "-q",
    "--no-prompt",
    "--allow-read",
    "--allow-write=a.png,a.pdf",
    ...flags,
    "print.ts",
  );
  for (const name of ["a.png", "a.pdf"]) assert((await Deno.stat(`${cwd}/${name}`)).size > 1000);
  const searching = `import { allTrees, findAll, solve, type Tree } from "${specifier}";
    const fails = async (tree: Tree): Promise<boolean> => !(await solve(tree, 0, 1)).weightable;
    const options = { workers: 2, uses: { solve }, checkpoint: "run.checkpoint" };
    console.log(String(await findAll(allTrees(10), fails, options)));`;
  await Deno.writeTextFile(`${cwd}/search.ts`, searching);
  assertEquals(
    await deno(
      cwd,
      "run",
      "-q",
      "--no-prompt",
      "--allow-read",
      "--allow-write=.",
      ...flags,
      "search.ts",
    ),
    "4 found among all 106 graphs\n",
  );
}

Deno.test("a clone, imported by path with no deno.json", () =>
  inTempDir(async (folder) => {
    await cloneInto(folder);
    await assertWorks(folder, "./oddcut/mod.ts");
  }));

Deno.test("the tarball of deno pack, installed", () =>
  inTempDir(async (folder) => {
    const archive = await tarball(), cwd = `${folder}/project`;
    const packed = (await outputOf("tar", ["-tzf", archive])).trim().split("\n");
    assert(
      packed.every((name) => /^package\/(src\/|mod\.|README|LICENSE|package\.json)/.test(name)),
      String(packed),
    );
    await Deno.mkdir(cwd);
    await outputOf("npm", ["install", "--prefix", ".", `oddcut@file:${archive}`], { cwd });
    await assertWorks(cwd, "oddcut");
    await Deno.writeTextFile(
      `${cwd}/cli.ts`,
      'import { main } from "oddcut/cli"; await main(Deno.args);',
    );
    assertEquals(
      await deno(cwd, "run", "-q", "cli.ts", "obstructions", "14", "-w", "0,1", "--count"),
      "22\n",
    );
  }));

/** The commands under a heading of the manual's page. */
const recipe = (heading) =>
  /```sh\n([^`]*)```/.exec(
    Deno.readTextFileSync(`${ROOT}docs/installing.md`).split(`## ${heading}`)[1],
  )[1];

const PATH = `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`;
const PRINTING = `${firstProgram("./oddcut/mod.ts")}
  for (const name of ["a.pdf", "a.png"]) await plotResult(result).save(name);`;

Deno.test("a clone under a package.json, with the manual's flag", () =>
  inTempDir(async (folder) => {
    const cwd = `${folder}/below`;
    await Deno.mkdir(cwd);
    await cloneInto(cwd);
    await Deno.writeTextFile(`${folder}/package.json`, "{}");
    await Deno.writeTextFile(`${cwd}/script.ts`, PRINTING);
    assertEquals(
      await outputOf("sh", ["-ec", recipe("Under")], { cwd, env: { PATH } }),
      FIRST_OUTPUT,
    );
    assertStringIncludes(await deno(`${cwd}/oddcut`, "task", "oddcut", "--help"), "classify");
  }));

for (const isLocked of [false, true]) {
  Deno.test(`the offline recipe, from an empty cache, ${isLocked ? "with" : "without"} a lock file`, () =>
    inTempDir(async (cwd) => {
      await cloneInto(cwd);
      await Deno.writeTextFile(`${cwd}/script.ts`, PRINTING);
      const env = { PATH, DENO_DIR: `${cwd}/cache` };
      const shell = (commands) => outputOf("sh", ["-ec", commands], { cwd, env });
      if (isLocked) {
        // The script alone must put every library into the lock file.
        await shell(
          "echo {} > deno.json; deno cache script.ts; rm -r cache; deno run -A --frozen script.ts; rm -r cache",
        );
      }
      const commands = recipe("Offline").replace("--cached-only", isLocked ? "$& --frozen" : "$&");
      assertEquals(await shell(commands), FIRST_OUTPUT);
    }));
}

Deno.test("mod.ts over HTTP, from the manual's server", () =>
  inTempDir(async (folder) => {
    const port = freePort(), host = `127.0.0.1:${port}`;
    const server = new Deno.Command("sh", {
      args: ["-c", `exec ${recipe("Over HTTP")}`],
      cwd: await cloneInto(folder),
      env: { PORT: String(port) },
      stdout: "null",
      stderr: "null",
    }).spawn();
    try {
      await until("the server", () =>
        fetch(`http://${host}/LICENSE`).then((reply) => reply.text(), () => false));
      await assertWorks(
        folder,
        `http://${host}/mod.ts`,
        `--allow-import=${host}`,
        `--reload=http://${host}`,
      );
    } finally {
      server.kill();
      await server.status;
    }
  }));

Deno.test("deno install -g gives the command", () =>
  inTempDir(async (cwd) => {
    const env = { PATH: await installed(cwd) };
    const output = await outputOf("sh", [
      "-c",
      "echo a-b | oddcut classify --weights -1,1 --plot k2.svg",
    ], { cwd, env });
    assertStringIncludes(output, "no proper {−1, 1}");
    assert((await Deno.stat(`${cwd}/k2.svg`)).size > 0);
  }));

// In the checkout the types are checked already, which in a clone would take ten seconds more.
Deno.test("deno publish --dry-run passes", async () =>
  assertEquals(await deno(ROOT, "publish", "-q", "--dry-run", "--allow-dirty"), ""));
