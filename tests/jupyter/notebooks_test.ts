import { assert, assertEquals } from "@std/assert";
import { notebookPaths } from "../../scripts/jupyter.ts";
import { executeNotebook } from "../../scripts/kernel.ts";
import { withLab } from "../../scripts/lab.ts";
import { declareKernel, pinnedDeno, plainKernel } from "../../scripts/pinned_deno.ts";
import { ROOT } from "../support/fixtures.ts";

const outputs = (text) => JSON.parse(text).cells.map((cell) => cell.outputs ?? []);

for (const path of notebookPaths()) {
  Deno.test(`${path.split("/").pop()} gives its committed outputs on our kernel and on Deno's own`, () =>
    withLab(`${ROOT}notebooks`, async (lab) => {
      await declareKernel(`${lab.home}/kernels/plain`, plainKernel(await pinnedDeno()), "plain");
      for (const kernel of ["deno", "plain"]) {
        const fresh = outputs(await executeNotebook(lab, path, kernel));
        assert(fresh.flat().some(({ data }) => data?.["image/svg+xml"]));
        assert(fresh.flat().every(({ name }) => name !== "stderr"));
        const advice = "If this change is meant, run `deno task refresh`.";
        assertEquals(fresh, outputs(await Deno.readTextFile(path)), advice);
      }
    }));
}
