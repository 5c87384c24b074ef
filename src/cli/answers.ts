// What classify, solve and least-k share: an answer for each graph of a file, in words, as JSON or drawn.

import type { Result } from "../classify/result.ts";
import { noGraph } from "../formats/input/file_error.ts";
import type { ReadOptions } from "../formats/input/options.ts";
import type { Reader } from "../formats/parse.ts";
import { firstTwo, streamGraphs } from "../formats/stream.ts";
import { formatGraph } from "../formats/write.ts";
import type { Graph } from "../graph/graph.ts";
import { plotResult } from "../plot/figures/plot_result.ts";
import { figureKind } from "../plot/render/figure.ts";
import { UndecidedError } from "../solve/effort.ts";
import { LeastK } from "../solve/least_k/least_k_answer.ts";
import type { Solution } from "../solve/solution.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { showEdge, showValue } from "../support/words.ts";
import type { WeightedEdge, Weighting } from "../weights/weighting.ts";
import { asFlags, type Command, EXIT, readOptionsOf, withReadOptions } from "./arguments.ts";
import { print, sourceOf } from "./io.ts";

export interface AnswerFlags extends ReadOptions {
  json?: boolean;
  plot?: string;
}

/** A larger weighting is printed only as JSON. */
const MAX_PRINTED = 1000;

export function withAnswerOptions(command: Command): Command {
  command.option("--json", "print each whole result as one line of JSON")
    .option("--plot <file>", "draw the one result as .svg, .pdf, .png, .tex, .tikz or .json");
  return withReadOptions(command);
}

/** Reports a graph that a search left open. The others are still answered. */
export function reportUndecided(error: unknown, graph: string): void {
  if (!(error instanceof UndecidedError)) throw error;
  console.error(`oddcut: ${graph}: ${asFlags(error.message)}`);
  Deno.exitCode = EXIT.undecided;
}

export async function answerEach<G extends Graph>(
  file: string | undefined,
  flags: AnswerFlags,
  wanted: Reader<G>,
  answer: (graph: G) => Result | Promise<Solution | LeastK>,
): Promise<void> {
  const { json, plot } = flags;
  const options = readOptionsOf(file, flags);
  if (plot !== undefined) figureKind(plot);
  const graphs = streamGraphs(sourceOf(file), options, wanted);
  const onlyGraph = async () =>
    wanted.only(await firstTwo(graphs), "--plot draws one.", options.name);
  const chosen = plot === undefined ? graphs : [await onlyGraph()];
  let count = 0;
  for await (const graph of chosen) {
    const gap = count > 0 ? "\n" : "";
    count++;
    try {
      const result = await answer(graph);
      if (json) print(`${JSON.stringify(result)}\n`);
      else print(result instanceof LeastK ? leastKLine(result) : gap + inWords(result));
      if (plot !== undefined) await plotResult(result).save(plot);
    } catch (error) {
      reportUndecided(error, `graph ${count}`);
    }
  }
  if (count === 0) throw noGraph(wanted.noun, options.name);
}

/** The graph as nauty writes it, a tab, and k. */
function leastKLine({ graph, k }: LeastK): string {
  return `${formatGraph(graph, graph.order > 62 ? "sparse6" : "graph6").trimEnd()}\t${k}\n`;
}

/** One line an edge, and then one a vertex. */
function totalInWords(weighting: Weighting<Graph>): string {
  const lineOf = ({ u, v, weight }: WeightedEdge) =>
    u === v ? `vertex ${showValue(v)}: ${weight}\n` : `edge ${showEdge([u, v])}: ${weight}\n`;
  return weighting.toJSON().map(lineOf).join("");
}

function inWords({ explanation, weighting }: Result | Solution): string {
  const isTotal = weighting?.[inner].own !== undefined;
  if (!weighting || (weighting.graph.size === 0 && !isTotal)) return `${explanation}\n`;
  try {
    if (weighting.graph.size < MAX_PRINTED) {
      const weights = isTotal ? totalInWords(weighting) : formatGraph(weighting, "edgelist");
      return `${explanation}\n${weights}`;
    }
  } catch (error) {
    // An edge list cannot hold an isolated vertex, or a label with a line break.
    if (!(error instanceof OddcutError)) throw error;
  }
  return `${explanation}\nAdd --json for the weighting.\n`;
}
