// Needs git and npm.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { cloneInto, FIRST_OUTPUT, firstProgram } from "../support/clone.ts";
import { installed } from "../support/command.ts";
import { inTempDir, outputOf } from "../support/fixtures.ts";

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
}

Deno.test("a clone, imported by path with no deno.json", () =>
  inTempDir(async (folder) => {
    await cloneInto(folder);
    await assertWorks(folder, "./oddcut/mod.ts");
  }));

Deno.test("the tarball of deno pack, installed", () =>
  inTempDir(async (folder) => {
    const clone = await cloneInto(folder), cwd = `${folder}/project`;
    await deno(clone, "pack", "--output", "oddcut.tgz");
    const packed = (await outputOf("tar", ["-tzf", "oddcut.tgz"], { cwd: clone })).trim().split(
      "\n",
    );
    assert(
      packed.every((name) => /^package\/(src\/|mod\.|README|LICENSE|package\.json)/.test(name)),
      String(packed),
    );
    await Deno.mkdir(cwd);
    await outputOf("npm", ["install", "--prefix", ".", `oddcut@file:${clone}/oddcut.tgz`], { cwd });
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

Deno.test("mod.ts over HTTP", () =>
  inTempDir(async (folder) => {
    const clone = await cloneInto(folder), headers = { "content-type": "application/typescript" };
    const server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      async ({ url }) =>
        new Response(await Deno.readFile(clone + new URL(url).pathname), { headers }),
    );
    const host = `127.0.0.1:${server.addr.port}`;
    try {
      await assertWorks(
        folder,
        `http://${host}/mod.ts`,
        `--allow-import=${host}`,
        `--reload=http://${host}`,
      );
    } finally {
      await server.shutdown();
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

Deno.test("deno publish --dry-run passes", () =>
  inTempDir(async (folder) =>
    assertEquals(await deno(await cloneInto(folder), "publish", "-q", "--dry-run"), "")
  ));
