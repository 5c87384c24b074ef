// The Deno that runs the notebooks. From 2.8.2 on, Deno's kernel shows nothing for a bigint or a
// syntax error, so an older one is fetched from npm into the ignored .jupyter.

import { existsSync } from "node:fs";
import { checkCloneIsWritable, ROOT, succeeds } from "./python.ts";

export const PINNED = "2.8.1";
export const BINARY: string = Deno.build.os === "windows" ? "deno.exe" : "deno";

/** The path of the pinned Deno, which is fetched on first use. */
export async function pinnedDeno(): Promise<string> {
  const folder = `${ROOT}.jupyter/deno-${PINNED}`;
  const binary = `${folder}/${BINARY}`;
  if (existsSync(binary)) return binary;
  checkCloneIsWritable();
  const { os, arch } = Deno.build;
  const chip = arch === "aarch64" ? "arm64" : "x64";
  // The package "deno" would make Deno fetch the binaries of every platform.
  const name = `@deno/${os === "windows" ? "win32" : os}-${chip}${os === "linux" ? "-glibc" : ""}`;
  console.error(`Fetching Deno ${PINNED} for the notebooks. This happens once.`);
  const cwd = await Deno.makeTempDir();
  try {
    await Deno.writeTextFile(
      `${cwd}/package.json`,
      JSON.stringify({ dependencies: { [name]: PINNED } }),
    );
    const { success } = await new Deno.Command(Deno.execPath(), {
      args: ["install", "-q"],
      cwd,
      stderr: "inherit",
    }).output();
    if (!success) throw new Error(`Could not fetch ${name} ${PINNED} from npm.`);
    await Deno.mkdir(folder, { recursive: true });
    await copyProgram(`${cwd}/node_modules/${name}/${BINARY}`, binary);
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
  return binary;
}

/** Copies in one step, so that neither a kill nor a running kernel meets half a program. */
export async function copyProgram(from: string, to: string): Promise<void> {
  const draft = `${to}.${Deno.pid}.tmp`;
  await Deno.copyFile(from, draft);
  if (Deno.build.os !== "windows") await Deno.chmod(draft, 0o755);
  await Deno.rename(draft, to);
}

/** Deno's own kernel, with no check. */
export function plainKernel(deno: string): string[] {
  return [deno, "jupyter", "--kernel", "--conn", "{connection_file}"];
}

const RUN_ALONE = ["-q", "--no-config", "--node-modules-dir=none"];

/** The kernel that checks each cell, started by a script. */
export function checkedKernel(deno: string, script: string): string[] {
  return [deno, "run", "-A", ...RUN_ALONE, script, "{connection_file}"];
}

/** Fetches the libraries of the kernel and its checker, so that the first cell need not wait. */
export async function fetchLibraries(deno: string): Promise<void> {
  const entries = [`${ROOT}mod.ts`, `${ROOT}src/kernel/main.ts`];
  if (await succeeds(deno, ["cache", ...RUN_ALONE, ...entries])) return;
  console.error("The kernel's libraries could not be fetched now. It will try when it starts.");
}

/** Declares a kernel in a folder of Jupyter's `kernels`. */
export async function declareKernel(
  folder: string,
  argv: string[],
  title: string,
  env: Record<string, string> = {},
): Promise<void> {
  await Deno.mkdir(folder, { recursive: true });
  // Windows has no signal for the stop button. oddcut's kernel takes a message, and Deno's own does not.
  const interrupt_mode = argv.includes("--kernel") ? "signal" : "message";
  const spec = { argv, display_name: title, language: "typescript", interrupt_mode, env };
  const [path, text] = [`${folder}/kernel.json`, JSON.stringify(spec)];
  // A Jupyter that is running may read the file at any moment.
  if (await Deno.readTextFile(path).catch(() => "") !== text) await Deno.writeTextFile(path, text);
}
