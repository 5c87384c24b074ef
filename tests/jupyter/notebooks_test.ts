import { assert, assertEquals } from "@std/assert";
import { notebookPaths } from "../../scripts/jupyter.ts";
import { executeNotebook, Kernel, onNewKernel } from "../../scripts/kernel.ts";
import { withLab } from "../../scripts/lab.ts";
import { declareKernel, pinnedDeno, plainKernel } from "../../scripts/pinned_deno.ts";
import { ROOT } from "../support/fixtures.ts";

const outputs = (text) => JSON.parse(text).cells.map((cell) => cell.outputs ?? []);

/** Deno's own kernel rarely loses the outcome of a sound cell; docs/architecture.md says why. Only that is tried again. */
function onDenosOwn(lab, path) {
  const execute = () => onNewKernel(lab, (kernel) => executeNotebook(kernel, path), "plain");
  return execute().catch((error) => {
    if (!error.message.includes("expected struct EvaluateResponse")) throw error;
    console.warn(`Running it once more, after ${error.message}`);
    return execute();
  });
}

Deno.test("the notebooks give their committed outputs on our kernel and on Deno's own", (t) =>
  withLab(`${ROOT}notebooks`, async (lab) => {
    await declareKernel(`${lab.home}/kernels/plain`, plainKernel(await pinnedDeno()), "plain");
    // Deno's own starts anew for each notebook, which shows that none relies on another. So ours need not.
    const ours = await Kernel.start(lab);
    for (const path of notebookPaths()) {
      await t.step(path.split("/").pop(), async () => {
        const texts = [executeNotebook(ours, path), onDenosOwn(lab, path)];
        for (const fresh of (await Promise.all(texts)).map(outputs)) {
          assert(fresh.flat().some(({ data }) => data?.["image/png"]));
          assert(fresh.flat().every(({ name }) => name !== "stderr"));
          const advice = "If this change is meant, run `deno task refresh`.";
          assertEquals(fresh, outputs(await Deno.readTextFile(path)), advice);
        }
      });
    }
  }));

Deno.test("the notebooks name our kernel, import by name, and stay under 5 MB together", () => {
  const texts = notebookPaths().map((path) => Deno.readTextFileSync(path));
  assert(texts.reduce((bytes, text) => bytes + new Blob([text]).size, 0) < 5e6);
  for (const text of texts) {
    const { metadata, cells } = JSON.parse(text);
    assertEquals([metadata.kernelspec.name, text.includes("../mod.ts")], ["oddcut", false]);
    const needsGeng = cells.some(({ cell_type, source }) =>
      cell_type === "code" && /allGraphs\(/.test(source)
    );
    assert(!needsGeng || /geng/.test(cells[0].source), String(cells[0].source));
  }
});
