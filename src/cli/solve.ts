import { GRAPHS } from "../formats/parse.ts";
import { solve } from "../solve/solve.ts";
import { answerEach, type AnswerFlags, withAnswerOptions } from "./answers.ts";
import {
  addCommand,
  type Command,
  type SearchFlags,
  searchOptionsOf,
  withSearchOptions,
  withSeedOption,
} from "./arguments.ts";

interface Flags extends AnswerFlags, SearchFlags {
  seed?: number;
}

export function addSolve(program: Command): void {
  const command = addCommand(program, "solve", [
    'echo a-b-c-a | oddcut solve --weights "1,2,3"',
    "oddcut solve graph.g6 --weights 1,2 --vertex-weights 1,2",
    "oddcut solve graph.g6 --weights 1,2,3 --by colorDegree",
    "oddcut solve graph.g6 --weights 1,2 --time-limit 60 --json > answer.json",
  ])
    .description("decide each graph of a file for any weights, and give the evidence")
    .argument("[file]", "a graph in any format; by default, standard input");
  withAnswerOptions(withSeedOption(withSearchOptions(command))).action(run);
}

function run(file: string | undefined, flags: Flags): Promise<void> {
  const options = { ...searchOptionsOf(flags), seed: flags.seed };
  return answerEach(file, flags, GRAPHS, (graph) => solve(graph, flags.weights.weights, options));
}
