// Classifies examples from each regime, prints the explanations and saves the figures.

import { classify, doubleStar, path, plotLoads, plotResult, spider, verify } from "../mod.ts";

const examples = {
  "generic": classify(spider([1, 2, 3]), 1, "sqrt(2)"),
  "opposite-weighting": classify(doubleStar(2, 3), -1, 1),
  "opposite-obstruction": classify(doubleStar(2, 2), "7/2", "-7/2"),
  "zero-weighting": classify(doubleStar(2, 2), 0, 1),
  "zero-obstruction": classify(path(6), 0, 1),
};

/** output/ in the clone, or a temporary folder if the clone is read-only. */
async function outputFolder(): Promise<string> {
  try {
    await Deno.mkdir("output", { recursive: true });
    await Deno.remove(await Deno.makeTempFile({ dir: "output" }));
    return "output";
  } catch {
    return await Deno.makeTempDir({ prefix: "oddcut-demo-" });
  }
}

const folder = await outputFolder();
for (const [name, result] of Object.entries(examples)) {
  const { valid, problems } = verify(result);
  if (!valid) throw new Error(problems.join("\n"));
  await plotResult(result).save(`${folder}/${name}.svg`);
  console.log(result);
  console.log(`Verified, and drawn in ${folder}/${name}.svg\n`);
}
await plotLoads(path(6)).save(`${folder}/loads.svg`);
console.log(`The loads of P6 are drawn in ${folder}/loads.svg`);
