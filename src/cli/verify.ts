import { FileError } from "../formats/input/file_error.ts";
import { isRecord } from "../support/checks.ts";
import { verify } from "../verify/verify.ts";
import { addCommand, type Command, EXIT } from "./arguments.ts";
import { print, readJSON } from "./io.ts";

export function addVerify(program: Command): void {
  addCommand(program, "verify", ["oddcut verify result.json"])
    .description("check stored results, independently of the solvers")
    .argument("[file]", "the output of classify --json or solve --json; by default, standard input")
    .action(run);
}

async function run(file: string | undefined): Promise<void> {
  const { name, values } = await readJSON(file);
  if (values.length === 0 || !values.every(isRecord)) {
    const reason = "This is not the output of classify --json or solve --json.";
    throw new FileError(reason, undefined, name);
  }
  // All are checked before any is printed, since a closed pipe ends the command.
  const checks = values.map((result) => verify(result));
  const faulty = checks.filter(({ valid }) => !valid);
  if (faulty.length > 0) {
    Deno.exitCode = faulty.every(({ unchecked }) => unchecked) ? EXIT.undecided : EXIT.invalid;
  }
  checks.forEach(({ valid, problems, unchecked }, index) => {
    const name = values.length > 1 ? `result ${index + 1}: ` : "";
    const failure = unchecked ? "unchecked" : "invalid";
    const verdict = name + (valid ? "valid" : failure);
    print([verdict, ...problems].join("\n  ") + "\n");
  });
}
