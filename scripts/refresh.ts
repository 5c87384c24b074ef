// Executes every notebook in place, and redraws the figures of the docs.

import * as oddcut from "../mod.ts";
import { notebookPaths } from "./jupyter.ts";
import { executeNotebook, onNewKernel } from "./kernel.ts";
import { withLab } from "./lab.ts";
import { ROOT } from "./python.ts";

await withLab(`${ROOT}notebooks`, async (lab) => {
  for (const path of notebookPaths()) {
    const text = await onNewKernel(lab, (kernel) => executeNotebook(kernel, path));
    await Deno.writeTextFile(path, text);
    console.log(`Executed ${path.slice(ROOT.length)}`);
  }
});

// In the gallery, each picture stands above the call that draws it.
const gallery = await Deno.readTextFile(`${ROOT}docs/figures.md`);
const setUp = /^const tree = .*/m.exec(gallery)![0];
for (const [, file, call] of gallery.matchAll(/\]\((figures\/.*)\)\n\n```js ignore\n([^`]*)```/g)) {
  const draw = new Function(
    ...Object.keys(oddcut),
    `${setUp} return (async () => { return ${call} })();`,
  );
  await (await draw(...Object.values(oddcut))).save(`${ROOT}docs/${file}`);
}
