// Opens a copy of the tour in JupyterLab. Arguments go on to `jupyter lab`.

import { copyNotebooks, labArguments, setUpJupyter } from "./jupyter.ts";
import { checkCloneIsWritable, ROOT } from "./python.ts";

const { program, env } = await Promise.try(checkCloneIsWritable).then(setUpJupyter).catch(
  (error: Error) => {
    console.error(error.message);
    Deno.exit(1);
  },
);
await copyNotebooks(`${ROOT}my-notebooks`);
const tour = "--LabApp.default_url=/lab/tree/my-notebooks/01-tour.ipynb";
const args = [...labArguments(), `--ServerApp.root_dir=${ROOT}`, tour, ...Deno.args];
const lab = new Deno.Command(program, { args, env, cwd: ROOT }).spawn();
// Ctrl-C reaches Jupyter too, which asks before it stops.
Deno.addSignalListener("SIGINT", () => {});
Deno.exit((await lab.status).code);
