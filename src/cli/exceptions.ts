import type { Family } from "../exceptions/families.ts";
import { findExceptions } from "../exceptions/find_exceptions.ts";
import { formatGraph } from "../formats/write.ts";
import { plotExceptions } from "../plot/figures/plot_exceptions.ts";
import { figureKind } from "../plot/render/figure.ts";
import type { WeightSet } from "../weights/weight_set.ts";
import { reportUndecided } from "./answers.ts";
import {
  addCommand,
  type Command,
  listOption,
  type SearchFlags,
  searchOptionsOf,
  wholeNumber,
  withSearchOptions,
} from "./arguments.ts";
import { emitJSON, print } from "./io.ts";

interface Flags extends SearchFlags {
  maxDegree: number;
  unless?: WeightSet;
  order?: number;
  json?: boolean;
  output?: string;
  plot?: string;
}

export function addExceptions(program: Command): void {
  const command = addCommand(program, "exceptions", [
    "oddcut exceptions cacti -w 1,2,3 --by colorDegree --max-degree 8 --unless 1,2,3,4",
    "oddcut exceptions trees -w 0,1 --max-degree 5 --output theorem.json",
  ])
    .description("find the graphs of a family that have no proper weighting, over all orders")
    .argument("<family>", "trees, cacti or treewidth2")
    .requiredOption("--max-degree <number>", "the bound on the degrees", wholeNumber);
  withSearchOptions(command)
    .addOption(listOption("--unless", "count only graphs that these weights do serve"))
    .option("--order <number>", "print only all exceptions of this order, as graph6", wholeNumber)
    .option("--json", "print the answer with its certificate")
    .option("-o, --output <file>", "save the answer with its certificate, for verify")
    .option("--plot <file>", "draw the smallest exceptions")
    .action(run);
}

async function run(family: Family, flags: Flags): Promise<void> {
  const { weights, maxDegree, unless, order, output, plot } = flags;
  if (plot !== undefined) figureKind(plot);
  try {
    const options = { ...searchOptionsOf(flags), maxDegree, unless: unless?.weights };
    const found = await findExceptions(family, weights.weights, options);
    if (output !== undefined) await emitJSON(found, output);
    if (plot !== undefined) await plotExceptions(found).save(plot);
    if (flags.json) return print(`${JSON.stringify(found)}\n`);
    if (order === undefined) print(`${found.explanation}\n`);
    if (order === undefined && found.count > found.examples.length) print("The smallest are:\n");
    for (const graph of order === undefined ? found.examples : found.graphs(order)) {
      print(formatGraph(graph, "graph6"));
    }
  } catch (error) {
    reportUndecided(error, family);
  }
}
