// Installs the pinned kernel under the name "oddcut", where the user's Jupyter and VS Code look.

import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { callersFolder } from "./callers_folder.ts";
import { BINARY, copyProgram, declareKernel, PINNED, pinnedDeno } from "./pinned_deno.ts";

function dataFolder(): string {
  const given = Deno.env.get("JUPYTER_DATA_DIR");
  if (given) return resolve(callersFolder(), given);
  if (Deno.build.os === "darwin") return join(homedir(), "Library", "Jupyter");
  const base = Deno.env.get(Deno.build.os === "windows" ? "APPDATA" : "XDG_DATA_HOME");
  return join(base || join(homedir(), ".local", "share"), "jupyter");
}

try {
  const folder = join(dataFolder(), "kernels", "oddcut");
  const deno = join(folder, BINARY);
  const pinned = await pinnedDeno();
  await Deno.mkdir(folder, { recursive: true });
  // With a copy of its own, the kernel outlives this clone.
  await copyProgram(pinned, deno);
  await declareKernel(folder, deno, "oddcut");
  console.log(`Installed the kernel "oddcut" (Deno ${PINNED}) in ${folder}`);
} catch (error) {
  console.error(`The kernel was not installed. ${(error as Error).message}`);
  Deno.exit(1);
}
