import { GRAPHS } from "../formats/parse.ts";
import { leastK } from "../solve/least_k/least_k.ts";
import { answerEach, type AnswerFlags, withAnswerOptions } from "./answers.ts";
import {
  addCommand,
  type Command,
  type RuleFlags,
  ruleOf,
  withRuleOptions,
  withSeedOption,
} from "./arguments.ts";

interface Flags extends AnswerFlags, RuleFlags {
  total?: boolean;
  seed?: number;
}

export function addLeastK(program: Command): void {
  const command = addCommand(program, "least-k", [
    "nauty-geng -cq 7 | oddcut least-k --between all",
    "oddcut least-k graph.g6 --total-coloring --json > answer.json",
  ])
    .description("print each graph's code and the least k for which the weights 1..k serve")
    .argument("[file]", "graphs in any format; by default, standard input")
    .option("--total", "the vertices take a weight from 1..k too");
  withAnswerOptions(withSeedOption(withRuleOptions(command))).action(run);
}

function run(file: string | undefined, flags: Flags): Promise<void> {
  const { total, timeLimit, seed } = flags;
  const options = { ...ruleOf(flags).toJSON(), total, timeLimit, seed };
  return answerEach(file, flags, GRAPHS, (graph) => leastK(graph, options));
}
