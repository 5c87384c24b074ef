import { decide } from "../classify/classify.ts";
import { Document } from "../formats/input/document.ts";
import { FileError, placed } from "../formats/input/file_error.ts";
import type { ReadOptions } from "../formats/input/options.ts";
import { simplifiedAloud } from "../formats/input/simplify.ts";
import { LineReader, NAUTY_HEADER } from "../formats/nauty/lines.ts";
import { writeSparse6 } from "../formats/nauty/sparse6.ts";
import { textOf } from "../formats/parse.ts";
import { openSource } from "../formats/stream.ts";
import { FORMATS, recognise } from "../formats/registry.ts";
import type { Graph } from "../graph/graph.ts";
import { decideGraph, findQuickly } from "../solve/decide.ts";
import { Effort } from "../solve/effort.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { shorten } from "../support/words.ts";
import { Tree } from "../tree/tree.ts";
import { Problem } from "../weights/problem.ts";
import { reportUndecided } from "./answers.ts";
import {
  type Command,
  formatOption,
  readOptionsOf,
  ruleOf,
  type SearchFlags,
  simplifyOption,
  withExamples,
  withSearchOptions,
} from "./arguments.ts";
import { inputOf, print } from "./io.ts";

interface Flags extends ReadOptions, SearchFlags {
  obstructions?: boolean;
  weightable?: boolean;
}

export function addFilter(program: Command): void {
  const command = program.command("filter")
    .description("pass on the lines of the graphs that have, or lack, a proper weighting")
    .argument("[file]", "one graph a line, as nauty writes them; by default, standard input");
  withSearchOptions(command)
    .option("--obstructions", "keep the graphs with no proper weighting")
    .option("--weightable", "keep the graphs with one")
    .addOption(formatOption())
    .addOption(simplifyOption())
    .action(run);
  withExamples(
    command,
    "nauty-gentreeg -q 18 | oddcut filter --weights 0,1 --obstructions",
    "nauty-geng -cq 8 | oddcut filter --weights 1,2,3 --obstructions --time-limit 10",
    "nauty-gentreeg -q -p 10 | oddcut filter --weights -1,1 --weightable --format parents",
  );
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { obstructions = false, weightable = false } = flags;
  if (obstructions === weightable) {
    throw new OddcutError("filter needs exactly one of --obstructions and --weightable.");
  }
  const options = readOptionsOf(file, flags);
  try {
    await passOn(options, file, judgeFor(flags), weightable);
  } catch (error) {
    throw error instanceof FileError ? placed(error, undefined, options.name) : error;
  }
}

/** Decides with no core. It waits only for the few graphs that need a full search. */
function judgeFor(flags: Flags): (graph: Graph) => boolean | Promise<boolean> {
  const rule = ruleOf(flags);
  const { weights, vertexWeights = rule.ownWeightsBeside(weights), timeLimit } = flags;
  const pair = vertexWeights || !rule.isPlain ? undefined : weights.pair;
  return (graph) => {
    if (pair && graph instanceof Tree) return decide(graph, pair).reason !== "obstruction";
    const problem = new Problem(graph, weights, vertexWeights, undefined, rule);
    if (findQuickly(problem)) return true;
    const effort = new Effort({ timeLimit, progress: false });
    return effort.run(() => decideGraph(problem, effort)).then((found) =>
      found instanceof Uint16Array
    );
  };
}

async function passOn(
  options: ReadOptions,
  file: string | undefined,
  isWeightable: (graph: Graph) => boolean | Promise<boolean>,
  wanted: boolean,
): Promise<void> {
  const source = await openSource(inputOf(file), options);
  let { readLine } = source;
  let batches: AsyncIterable<string[]> | string[][];
  if (readLine) batches = source.lines();
  else {
    const document = new Document(textOf(await source.bytes(), options).text, options, false);
    if (document.head.length === 0) return;
    const format = options.format ?? recognise(document).format;
    readLine = FORMATS[format].readLine;
    batches = [document.text.split("\n")];
    if (!readLine) {
      throw new FileError(
        `filter needs one graph a line, but this looks like ${format}. Use classify or solve.`,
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
        if (!sketch) continue;
        let verdict: boolean | Promise<boolean | void> | void = isWeightable(
          simplifiedAloud(sketch, options).toGraph(),
        );
        if (verdict instanceof Promise) {
          // A search may take long, so the buffered lines are printed first.
          print(kept);
          kept = "";
          verdict = await verdict.catch((error) =>
            reportUndecided(error, `line ${sketch.lineOf()}, ${shorten(reader.last, 500)}`)
          );
        }
        if (verdict !== wanted) continue;
        // An incremental line means nothing without the line before it.
        kept += reader.last[0] === ";" ? writeSparse6(sketch.toGraph()[inner]) : `${reader.last}\n`;
      }
    } finally {
      print(kept);
    }
  }
}
