import { OddcutError } from "../support/errors.ts";
import { FileError } from "../formats/file_error.ts";
import { isLineFormat, LineReader, NAUTY_HEADER } from "../formats/lines.ts";
import type { ReadOptions } from "../formats/options.ts";
import { writeSparse6 } from "../formats/sparse6.ts";
import { openSource } from "../formats/stream.ts";
import { decide } from "../solve/classify.ts";
import type { Pair } from "../weights/pair.ts";
import {
  type Command,
  formatOption,
  readOptionsOf,
  weightsOption,
  withExamples,
} from "./arguments.ts";
import { inputOf, print } from "./io.ts";

interface Flags extends ReadOptions {
  weights: Pair;
  obstructions?: boolean;
  weightable?: boolean;
}

export function addFilter(program: Command): void {
  const command = program.command("filter")
    .description("pass on the lines of the trees that have, or lack, a proper weighting")
    .argument("[file]", "one tree a line, as nauty writes them; by default, standard input")
    .addOption(weightsOption())
    .option("--obstructions", "keep the trees with no proper weighting")
    .option("--weightable", "keep the trees with one")
    .addOption(formatOption())
    .action(run);
  withExamples(
    command,
    "nauty-gentreeg -q 18 | oddcut filter --weights 0,1 --obstructions",
    "nauty-gentreeg -q -p 10 | oddcut filter --weights -1,1 --weightable --format parents",
  );
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { weights, obstructions = false, weightable = false } = flags;
  if (obstructions === weightable) {
    throw new OddcutError("filter needs exactly one of --obstructions and --weightable.");
  }
  const options = readOptionsOf(file, flags), source = await openSource(inputOf(file), options);
  if (!source.format) return;
  if (!isLineFormat(source.format)) {
    const reason =
      `filter needs one tree a line, but this looks like ${source.format}. Use classify.`;
    throw new FileError(reason, undefined, options.name);
  }
  const reader = new LineReader(source.format, options.name);
  let isFirst = true;
  for await (const lines of source.lines()) {
    // As in nauty, the output has a header if the input has.
    let kept = isFirst ? NAUTY_HEADER.exec(lines[0])?.[0] ?? "" : "";
    isFirst = false;
    try {
      for (const line of lines) {
        const tree = reader.read(line);
        if (!tree || (decide(tree, weights).reason === "obstruction") !== obstructions) continue;
        // An incremental line means nothing without the line before it.
        kept += reader.last[0] === ";" ? writeSparse6(tree) : `${reader.last}\n`;
      }
    } finally {
      print(kept);
    }
  }
}
