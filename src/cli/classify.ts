import { classify } from "../classify/classify.ts";
import { TREES } from "../formats/parse.ts";
import type { Pair } from "../weights/pair.ts";
import { answerEach, type AnswerFlags, withAnswerOptions } from "./answers.ts";
import { addCommand, type Command, weightsOption } from "./arguments.ts";

interface Flags extends AnswerFlags {
  weights: Pair;
}

export function addClassify(program: Command): void {
  const command = addCommand(program, "classify", [
    'echo a-b-c-d | oddcut classify --weights "-1,1"',
    "oddcut classify tree.graphml --weights 0,1 --json --plot tree.svg > result.json",
  ])
    .description("decide each tree of a file, and give the evidence")
    .argument("[file]", "a tree in any format; by default, standard input")
    .addOption(weightsOption(undefined, " For more weights, use oddcut solve."));
  withAnswerOptions(command).action(run);
}

function run(file: string | undefined, flags: Flags): Promise<void> {
  return answerEach(file, flags, TREES, (tree) => classify(tree, flags.weights.a, flags.weights.b));
}
