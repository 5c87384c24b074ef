import { noGraph } from "../formats/input/file_error.ts";
import type { ReadOptions } from "../formats/input/options.ts";
import { only, TREES } from "../formats/parse.ts";
import { firstTwo, streamGraphs } from "../formats/stream.ts";
import { formatTree } from "../formats/write.ts";
import { plotResult } from "../plot/figures/plot_result.ts";
import { figureKind } from "../plot/render/figure.ts";
import { classify } from "../solve/classify.ts";
import type { Result } from "../solve/result.ts";
import { OddcutError } from "../support/errors.ts";
import type { Pair } from "../weights/pair.ts";
import {
  type Command,
  readOptionsOf,
  weightsOption,
  withExamples,
  withReadOptions,
} from "./arguments.ts";
import { print, sourceOf } from "./io.ts";

interface Flags extends ReadOptions {
  weights: Pair;
  json?: boolean;
  plot?: string;
}

/** The weighting of a larger tree is printed only as JSON. */
const MAX_PRINTED = 1000;

export function addClassify(program: Command): void {
  const command = program.command("classify")
    .description("decide each tree of a file, and give the evidence")
    .argument("[file]", "a tree in any format; by default, standard input")
    .addOption(weightsOption())
    .option("--json", "print each whole result as one line of JSON")
    .option(
      "--plot <file>",
      "draw the one tree's result as .svg, .pdf, .png, .tex, .tikz or .json",
    );
  withExamples(
    withReadOptions(command).action(run),
    "echo 'a-b, b-c, c-d' | oddcut classify --weights -1,1",
    "oddcut classify tree.graphml --weights 0,1 --json --plot tree.svg > result.json",
  );
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { weights: { a, b }, json, plot } = flags, options = readOptionsOf(file, flags);
  if (plot !== undefined) figureKind(plot);
  const trees = streamGraphs(sourceOf(file), options, TREES);
  const chosen = plot === undefined
    ? trees
    : [only(await firstTwo(trees), TREES, "--plot draws one.", options.name)];
  let count = 0;
  for await (const tree of chosen) {
    const result = classify(tree, a, b);
    print(json ? `${JSON.stringify(result)}\n` : (count > 0 ? "\n" : "") + inWords(result));
    if (plot !== undefined) await plotResult(result).save(plot);
    count++;
  }
  if (count === 0) throw noGraph("tree", options.name);
}

function inWords({ tree, explanation, weighting }: Result): string {
  if (!weighting || tree.order === 1) return `${explanation}\n`;
  try {
    if (tree.order <= MAX_PRINTED) return `${explanation}\n${formatTree(weighting, "edgelist")}`;
  } catch (error) {
    // Some labels, such as one with a line break, do not fit in an edge list.
    if (!(error instanceof OddcutError)) throw error;
  }
  return `${explanation}\nAdd --json for the weighting.\n`;
}
