import { basename, delimiter } from "node:path";
import { gengVariables } from "./geng.ts";
import { checkedKernel, declareKernel, fetchLibraries, pinnedDeno } from "./pinned_deno.ts";
import { inVenv, pythonWith, ROOT, succeeds } from "./python.ts";

const JUPYTERLAB = "4.6.4";

/** How to start Jupyter so that it finds the Deno kernel. */
export interface Jupyter {
  program: string;
  env: Record<string, string>;
}

let ready: Promise<Jupyter> | undefined;

/**
 * Uses the Jupyter on PATH if it has JupyterLab, and otherwise installs one. The pinned kernel is
 * declared in the checkout's ignored .jupyter, which only this process sees: the user's kernels are untouched.
 */
export function setUpJupyter(): Promise<Jupyter> {
  ready ??= prepare();
  return ready;
}

async function prepare(): Promise<Jupyter> {
  let program = "jupyter";
  if (!await succeeds(program, ["lab", "--version"])) {
    await pythonWith("jupyterlab", JUPYTERLAB);
    program = inVenv("jupyter");
  }
  const data = `${ROOT}.jupyter`;
  const deno = await pinnedDeno();
  await fetchLibraries(deno);
  const argv = checkedKernel(deno, `${ROOT}src/kernel/main.ts`);
  const variables = await gengVariables(`${data}/nauty`);
  await declareKernel(`${data}/kernels/oddcut`, argv, "oddcut", variables);
  // Notebooks that were saved under an earlier release ask for the kernel "deno".
  await declareKernel(`${data}/kernels/deno`, argv, "oddcut (for older notebooks)", variables);
  const path = [data, Deno.env.get("JUPYTER_PATH")].filter(Boolean).join(delimiter);
  return { program, env: { JUPYTER_PATH: path } };
}

/** The arguments that start JupyterLab, which refuses root unless told. */
export function labArguments(): string[] {
  return Deno.uid() === 0 ? ["lab", "--allow-root"] : ["lab"];
}

/** The paths of the project's notebooks. */
export function notebookPaths(): string[] {
  return [...Deno.readDirSync(`${ROOT}notebooks`)].filter(({ name }) => name.endsWith(".ipynb"))
    .map(({ name }) => `${ROOT}notebooks/${name}`).sort();
}

/** Copies the notebooks that the folder lacks, so that running them leaves the clone clean. */
export async function copyNotebooks(folder: string): Promise<void> {
  await Deno.mkdir(folder, { recursive: true });
  for (const path of notebookPaths()) {
    await Deno.writeFile(`${folder}/${basename(path)}`, await Deno.readFile(path), {
      createNew: true,
    }).catch((error) => {
      if (!(error instanceof Deno.errors.AlreadyExists)) throw error;
    });
  }
}
