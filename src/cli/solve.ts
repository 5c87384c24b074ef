import { GRAPHS } from "../formats/parse.ts";
import { solve } from "../solve/solve.ts";
import { answerEach, type AnswerFlags, withAnswerOptions } from "./answers.ts";
import {
  type Command,
  ruleOf,
  type SearchFlags,
  seedOption,
  withExamples,
  withSearchOptions,
} from "./arguments.ts";

interface Flags extends AnswerFlags, SearchFlags {
  seed?: number;
}

export function addSolve(program: Command): void {
  const command = program.command("solve")
    .description("decide each graph of a file for any weights, and give the evidence")
    .argument("[file]", "a graph in any format; by default, standard input");
  withExamples(
    withAnswerOptions(
      withSearchOptions(command).addOption(seedOption()),
    ).action(run),
    'echo a-b-c-a | oddcut solve --weights "1,2,3"',
    "oddcut solve graph.g6 --weights 1,2 --vertex-weights 1,2",
    "oddcut solve graph.g6 --weights 1,2,3 --by colorDegree",
    "oddcut solve graph.g6 --weights 1,2 --time-limit 60 --json > answer.json",
  );
}

function run(file: string | undefined, flags: Flags): Promise<void> {
  const { weights: { weights }, timeLimit, seed } = flags;
  const options = {
    ...ruleOf(flags).toJSON(),
    timeLimit,
    seed,
    vertexWeights: flags.vertexWeights?.weights,
  };
  return answerEach(file, flags, GRAPHS, (graph) => solve(graph, weights, options));
}
