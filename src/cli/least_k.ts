import { GRAPHS } from "../formats/parse.ts";
import { leastK } from "../solve/least_k/least_k.ts";
import { answerEach, type AnswerFlags, withAnswerOptions } from "./answers.ts";
import {
  type Command,
  type RuleFlags,
  ruleOf,
  seedOption,
  withExamples,
  withRuleOptions,
} from "./arguments.ts";

interface Flags extends AnswerFlags, RuleFlags {
  total?: boolean;
  seed?: number;
}

export function addLeastK(program: Command): void {
  const command = program.command("least-k")
    .description("print each graph's code and the least k for which the weights 1..k serve")
    .argument("[file]", "graphs in any format; by default, standard input")
    .option("--total", "the vertices take a weight from 1..k too");
  withExamples(
    withAnswerOptions(withRuleOptions(command).addOption(seedOption())).action(run),
    "nauty-geng -cq 7 | oddcut least-k --between all",
    "oddcut least-k graph.g6 --total-coloring --json > answer.json",
  );
}

function run(file: string | undefined, flags: Flags): Promise<void> {
  const { total, timeLimit, seed } = flags;
  const options = { ...ruleOf(flags).toJSON(), total, timeLimit, seed };
  return answerEach(file, flags, GRAPHS, (graph) => leastK(graph, options));
}
