import { setUpJupyter } from "../../scripts/jupyter.ts";
import { declareKernel, pinnedDeno, plainKernel } from "../../scripts/pinned_deno.ts";
import { pythonWith } from "../../scripts/python.ts";
import { inTempDir, outputOf, ROOT } from "./fixtures.ts";

/** What a scenario of tests/jupyter/client.py saw, on our kernel or on the "plain" one. */
export const scenario = (name, kernel = "deno") =>
  inTempDir(async (cwd) => {
    const { env } = await setUpJupyter(), python = await pythonWith("jupyter_client", "8.10.0");
    await declareKernel(`${cwd}/kernels/plain`, plainKernel(await pinnedDeno()), "plain");
    await Deno.mkdir(`${cwd}/tmp`);
    const more = { JUPYTER_DATA_DIR: cwd, TMPDIR: `${cwd}/tmp`, ODDCUT: `file://${ROOT}mod.ts` };
    return JSON.parse(
      await outputOf(python, [`${ROOT}tests/jupyter/client.py`, name, kernel], {
        cwd,
        env: { ...env, ...more },
      }),
    );
  });
