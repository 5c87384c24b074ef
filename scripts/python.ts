// Python tools, installed on first use into the ignored .venv.

import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../", import.meta.url));

const WINDOWS = Deno.build.os === "windows";
const VENV = `${ROOT}.venv`;

/** Requires that the tasks can keep their files in the clone. */
export function checkCloneIsWritable(): void {
  try {
    Deno.removeSync(Deno.makeTempFileSync({ dir: ROOT }));
  } catch {
    throw new Error(
      `This task keeps files in the clone, but ${ROOT} is read-only. Copy it to a folder of your own, and run the task there.`,
    );
  }
}

/** The path of a program in the .venv. */
export function inVenv(program: string): string {
  return WINDOWS ? `${VENV}\\Scripts\\${program}.exe` : `${VENV}/bin/${program}`;
}

/** Whether the program exists and exits with 0. */
export async function succeeds(program: string, args: string[], quiet = true): Promise<boolean> {
  const stream = quiet ? "null" : "inherit";
  try {
    return (await new Deno.Command(program, { args, stdout: stream, stderr: stream }).output())
      .success;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}

async function createVenv(): Promise<void> {
  checkCloneIsWritable();
  for (const python of ["python3", "python", "py"]) {
    if (!await succeeds(python, ["-c", "import sys; sys.exit(sys.version_info < (3, 10))"])) {
      continue;
    }
    if (await succeeds(python, ["-m", "venv", VENV], false)) return;
    throw new Error("Python could not make .venv. On Debian or Ubuntu, install python3-venv.");
  }
  throw new Error("This task needs Python 3.10 or later on PATH.");
}

/** The Python of the .venv, which is made on first use. */
export async function venvPython(): Promise<string> {
  const python = inVenv("python");
  if (!await succeeds(python, ["-m", "pip", "--version"])) await createVenv();
  return python;
}

/** The Python of the .venv, with this version of a package installed. */
export async function pythonWith(name: string, version: string): Promise<string> {
  const python = inVenv("python");
  const probe = `from importlib.metadata import version; assert version("${name}") == "${version}"`;
  if (await succeeds(python, ["-c", probe])) return python;
  console.error(`Installing ${name} ${version} into .venv. This happens once.`);
  await venvPython();
  if (
    await succeeds(
      python,
      ["-m", "pip", "install", "-q", "--no-compile", `${name}==${version}`],
      false,
    )
  ) {
    return python;
  }
  throw new Error(`pip could not install ${name} ${version}.`);
}
