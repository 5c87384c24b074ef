import { mergeNamedCensuses } from "../explore/census/merge.ts";
import { isSurvey, mergeNamedSurveys } from "../explore/survey/merge.ts";
import { addCommand, type Command } from "./arguments.ts";
import { emitJSON, readJSON } from "./io.ts";

export function addMerge(program: Command): void {
  addCommand(program, "merge", ["oddcut merge shard-*.json --output census.json"])
    .description("add up the shards of a census or a survey")
    .argument("<files...>", "the outputs of census --shard, or saved surveys, each once")
    .option("-o, --output <file>", "write the sum here")
    .action(run);
}

async function run(files: string[], { output }: { output?: string }): Promise<void> {
  const shards: [string, unknown][] = [];
  for (const file of files) {
    const { name, values } = await readJSON(file);
    for (const value of values) shards.push([name, value]);
  }
  const merge = isSurvey(shards[0]?.[1]) ? mergeNamedSurveys : mergeNamedCensuses;
  await emitJSON(merge(shards), output);
}
