// Installs the pinned kernel under the name "oddcut", where the user's Jupyter and VS Code look.

import { cpSync, existsSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { callersFolder } from "./callers_folder.ts";
import { gengVariables } from "./geng.ts";
import {
  BINARY,
  checkedKernel,
  copyProgram,
  declareKernel,
  fetchLibraries,
  PINNED,
  pinnedDeno,
} from "./pinned_deno.ts";
import { ROOT } from "./python.ts";

function dataFolder(): string {
  const given = Deno.env.get("JUPYTER_DATA_DIR");
  if (given) return resolve(callersFolder(), given);
  if (Deno.build.os === "darwin") return join(homedir(), "Library", "Jupyter");
  const base = Deno.env.get(Deno.build.os === "windows" ? "APPDATA" : "XDG_DATA_HOME");
  return join(base || join(homedir(), ".local", "share"), "jupyter");
}

const MAIN = JSON.stringify(new URL("../src/kernel/main.ts", import.meta.url));
const START =
  `// Starts the kernel from its clone, and so follows that. If the clone is gone, it starts the copy here.
const hasClone = await Deno.stat(new URL(${MAIN})).catch(() => false);
await import(hasClone ? ${MAIN} + "" : import.meta.resolve("./oddcut/src/kernel/main.ts"));
`;

try {
  const folder = join(dataFolder(), "kernels", "oddcut");
  // Windows cannot replace a program that is running, so each version has a name of its own.
  const deno = join(folder, BINARY.replace("deno", `deno-${PINNED}`));
  const pinned = await pinnedDeno();
  await Deno.mkdir(folder, { recursive: true });
  // With copies of its own, the kernel outlives this clone.
  if (!existsSync(deno)) await copyProgram(pinned, deno);
  rmSync(join(folder, "oddcut"), { recursive: true, force: true });
  for (const name of ["mod.ts", "src"]) {
    cpSync(ROOT + name, join(folder, "oddcut", name), { recursive: true });
  }
  await Deno.writeTextFile(join(folder, "start.js"), START);
  await fetchLibraries(deno);
  const env = await gengVariables(join(folder, "nauty"));
  await declareKernel(folder, checkedKernel(deno, join(folder, "start.js")), "oddcut", env);
  // Earlier releases put the program here. If it is running, it stays.
  await Deno.remove(join(folder, BINARY)).catch(() => {});
  console.log(`Installed the kernel "oddcut" (Deno ${PINNED}) in ${folder}`);
} catch (error) {
  console.error(`The kernel was not installed. ${(error as Error).message}`);
  Deno.exit(1);
}
