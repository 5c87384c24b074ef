import { decide } from "../classify/classify.ts";
import type { LineFormat } from "../formats/format.ts";
import { Document } from "../formats/input/document.ts";
import { FileError, placed } from "../formats/input/file_error.ts";
import type { Chunks } from "../formats/input/gzip.ts";
import type { ReadOptions } from "../formats/input/options.ts";
import { simplifiedAloud } from "../formats/input/simplify.ts";
import { LineReader, NAUTY_HEADER, readNauty } from "../formats/nauty/lines.ts";
import { writeSparse6 } from "../formats/nauty/sparse6.ts";
import { textOf } from "../formats/parse.ts";
import { FORMATS, recognise } from "../formats/registry.ts";
import { openSource } from "../formats/stream.ts";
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
  addCommand,
  type Command,
  readOptionsOf,
  ruleOf,
  type SearchFlags,
  withFormatOptions,
  withSearchOptions,
} from "./arguments.ts";
import { inputOf, print } from "./io.ts";

interface Flags extends ReadOptions, SearchFlags {
  obstructions?: boolean;
  weightable?: boolean;
}

type Judge = (graph: Graph) => boolean | Promise<boolean>;
type Batches = AsyncIterable<string[]> | string[][];

export function addFilter(program: Command): void {
  const command = addCommand(program, "filter", [
    "nauty-gentreeg -q 18 | oddcut filter --weights 0,1 --obstructions",
    "nauty-geng -cq 8 | oddcut filter --weights 1,2,3 --obstructions --time-limit 10",
    "nauty-gentreeg -q -p 10 | oddcut filter --weights -1,1 --weightable --format parents",
  ])
    .description("pass on the lines of the graphs that have, or lack, a proper weighting")
    .argument("[file]", "one graph a line, as nauty writes them; by default, standard input");
  withSearchOptions(command)
    .option("--obstructions", "keep the graphs with no proper weighting")
    .option("--weightable", "keep the graphs with one");
  withFormatOptions(command).action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { obstructions = false, weightable = false } = flags;
  if (obstructions === weightable) {
    throw new OddcutError("filter needs exactly one of --obstructions and --weightable.");
  }
  const options = readOptionsOf(file, flags);
  try {
    const judge = judgeFor(flags);
    await passOn(inputOf(file), options, judge, weightable);
  } catch (error) {
    throw error instanceof FileError ? placed(error, undefined, options.name) : error;
  }
}

/** Decides with no core. It waits only for the few graphs that need a full search. */
function judgeFor(flags: Flags): Judge {
  const rule = ruleOf(flags);
  const { weights, vertexWeights = rule.ownWeightsBeside(weights), timeLimit } = flags;
  const pair = vertexWeights || !rule.isPlain ? undefined : weights.pair;
  return (graph) => {
    if (pair && graph instanceof Tree) return decide(graph, pair).reason !== "obstruction";
    const problem = new Problem(graph, weights, vertexWeights, undefined, rule);
    if (findQuickly(problem)) return true;
    const effort = new Effort({ timeLimit, progress: false });
    return effort.run(async () => !(await decideGraph(problem, effort) instanceof Problem));
  };
}

/** The lines of the input in batches, and how to read each. */
async function linesOf(input: Chunks, options: ReadOptions): Promise<[LineFormat, Batches]> {
  const source = await openSource(input, options);
  if (source.readLine) return [source.readLine, source.lines()];
  const document = new Document(textOf(await source.bytes(), options).text, options, false);
  if (document.head.length === 0) return [readNauty, []];
  const { format } = recognise(document);
  const { readLine } = FORMATS[format];
  if (readLine) return [readLine, [document.text.split("\n")]];
  const fact = `filter needs one graph a line, but this looks like ${format}.`;
  throw new FileError(`${fact} Use classify or solve.`);
}

async function passOn(
  input: Chunks,
  options: ReadOptions,
  judge: Judge,
  wanted: boolean,
): Promise<void> {
  const [readLine, batches] = await linesOf(input, options);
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
        let verdict: unknown = judge(simplifiedAloud(sketch, options).toGraph());
        if (verdict instanceof Promise) {
          // A search may take long, so the buffered lines are printed first.
          print(kept);
          kept = "";
          const place = `line ${sketch.lineOf()}, ${shorten(reader.last, 500)}`;
          verdict = await verdict.catch((error) => reportUndecided(error, place));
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
