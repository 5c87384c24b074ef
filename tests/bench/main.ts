// Prints the rows of docs/performance.md. Arguments choose groups of rows: `deno task bench census`.

import { hard, lists } from "./hard.ts";
import { cpus } from "node:os";
import { inTempDir } from "../support/fixtures.ts";
import * as features from "./features.ts";
import { kernel } from "./cells.ts";
import { graphs, loops, workers } from "./questions.ts";
import { readers } from "./readers.ts";
import { dense, rules } from "./rules.ts";
import { exceptions, strengths } from "./theorems.ts";
import { memory, native, pairs } from "./solvers.ts";

const GROUPS = {
  native,
  pairs,
  memory,
  loops,
  workers,
  graphs,
  hard,
  lists,
  dense,
  rules,
  strengths,
  exceptions,
  readers,
  kernel,
  ...features,
};
const unknown = Deno.args.find((name) => !(name in GROUPS));
if (unknown) {
  throw new Error(`There is no group ${unknown}. The groups are ${Object.keys(GROUPS)}.`);
}

console.log(
  `Deno ${Deno.version.deno} on ${Deno.build.target}, ${cpus().length} cores of ${
    cpus()[0].model
  }\n`,
);
console.log("| work | measured | baseline | ratio |\n|-|-|-|-|");
for (const name of Deno.args.length > 0 ? Deno.args : Object.keys(GROUPS)) {
  await inTempDir(GROUPS[name]);
}
