import { setUpJupyter } from "../../scripts/jupyter.ts";
import { declareKernel, pinnedDeno, plainKernel } from "../../scripts/pinned_deno.ts";
import { inVenv } from "../../scripts/python.ts";
import { inTempDir, outputOf, ROOT, ROOT_URL } from "./fixtures.ts";

/** What a scenario such as "client.prompt", of a Python file in tests/jupyter, saw, on our kernel or on the "plain" one. */
export const scenario = (name, kernel = "deno") =>
  inTempDir(async (cwd) => {
    const { env } = await setUpJupyter(), python = inVenv("python");
    const [file, own = ""] = name.split(".");
    await declareKernel(`${cwd}/kernels/plain`, plainKernel(await pinnedDeno()), "plain");
    await Deno.mkdir(`${cwd}/tmp`);
    const more = {
      NO_COLOR: "1",
      JUPYTER_DATA_DIR: cwd,
      TMPDIR: `${cwd}/tmp`,
      ODDCUT: `${ROOT_URL}mod.ts`,
    };
    return JSON.parse(
      await outputOf(python, ["-B", `${ROOT}tests/jupyter/${file}.py`, own, kernel], {
        cwd,
        env: { ...env, ...more },
      }),
    );
  });
