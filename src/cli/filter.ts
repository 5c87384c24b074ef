import { Document } from "../formats/input/document.ts";
import { FileError, placed } from "../formats/input/file_error.ts";
import type { ReadOptions } from "../formats/input/options.ts";
import type { Sketch } from "../formats/input/sketch.ts";
import { LineReader, NAUTY_HEADER } from "../formats/nauty/lines.ts";
import { writeSparse6 } from "../formats/nauty/sparse6.ts";
import { textOf } from "../formats/parse.ts";
import { openSource } from "../formats/stream.ts";
import { FORMATS, recognise } from "../formats/table.ts";
import { decide } from "../solve/classify.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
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
  const options = readOptionsOf(file, flags);
  try {
    await passOn(
      options,
      file,
      (sketch) => (decide(sketch.toTree(), weights).reason === "obstruction") === obstructions,
    );
  } catch (error) {
    throw error instanceof FileError ? placed(error, undefined, options.name) : error;
  }
}

async function passOn(
  options: ReadOptions,
  file: string | undefined,
  keeps: (sketch: Sketch) => boolean,
): Promise<void> {
  const source = await openSource(inputOf(file), options);
  let { readLine } = source, batches: AsyncIterable<string[]> | string[][];
  if (readLine) batches = source.lines();
  else {
    const document = new Document(textOf(await source.bytes(), options).text, options, false);
    if (document.head.length === 0) return;
    const format = options.format ?? recognise(document);
    [readLine, batches] = [FORMATS[format].readLine, [document.text.split("\n")]];
    if (!readLine) {
      throw new FileError(
        `filter needs one tree a line, but this looks like ${format}. Use classify.`,
      );
    }
  }
  const reader = new LineReader(readLine);
  let isFirst = true;
  for await (const lines of batches) {
    // As in nauty, the output has a header if the input has.
    let kept = isFirst ? NAUTY_HEADER.exec(lines[0])?.[0] ?? "" : "";
    isFirst = false;
    try {
      for (const line of lines) {
        const sketch = reader.read(line);
        if (!sketch || !keeps(sketch)) continue;
        // An incremental line means nothing without the line before it.
        kept += reader.last[0] === ";" ? writeSparse6(sketch.toGraph()[inner]) : `${reader.last}\n`;
      }
    } finally {
      print(kept);
    }
  }
}
