import { setUpJupyter } from "../../scripts/jupyter.ts";
import { declareKernel, pinnedDeno, plainKernel } from "../../scripts/pinned_deno.ts";
import { inVenv } from "../../scripts/python.ts";
import { inTempDir, outputOf, ROOT, ROOT_URL } from "./fixtures.ts";

/**
 * Runs scenarios of a Python file in tests/jupyter in turn on one kernel, when the first is asked for. Gives the
 * function for what one of them saw. One that ends the kernel, or counts its cells, must be the last or the first.
 */
export function onOneKernel(file, names, { emptyCache = false } = {}) {
  let all;
  return async (name) => {
    all ??= run(file, names, "deno", emptyCache);
    return outcomeOf(await all, name);
  };
}

/** What a scenario such as "client.prompt" saw on a kernel of its own: ours, or the "plain" one. */
export async function scenario(name, kernel = "deno") {
  const [file, own] = name.split(".");
  return outcomeOf(await run(file, [own], kernel), own);
}

function outcomeOf(outcomes, name) {
  const { seen, error } = outcomes[name];
  if (error) throw new Error(error);
  return seen;
}

/** A cache for Deno that holds only the downloads. */
async function cacheIn(folder) {
  const { npmCache } = JSON.parse(await outputOf(Deno.execPath(), ["info", "--json"]));
  await Deno.mkdir(npmCache, { recursive: true });
  await Deno.symlink(npmCache, `${folder}/npm`);
  return folder;
}

const run = (file, names, kernel, emptyCache = false) =>
  inTempDir(async (cwd) => {
    const { env } = await setUpJupyter(), python = inVenv("python");
    await declareKernel(`${cwd}/kernels/plain`, plainKernel(await pinnedDeno()), "plain");
    await Deno.mkdir(`${cwd}/tmp`);
    const more = {
      NO_COLOR: "1",
      JUPYTER_DATA_DIR: cwd,
      TMPDIR: `${cwd}/tmp`,
      ODDCUT: `${ROOT_URL}mod.ts`,
      ...emptyCache && { DENO_DIR: await cacheIn(cwd) },
    };
    return JSON.parse(
      await outputOf(python, ["-B", `${ROOT}tests/jupyter/${file}.py`, names.join(), kernel], {
        cwd,
        env: { ...env, ...more },
      }),
    );
  });
