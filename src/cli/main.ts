/**
 * The `oddcut` command. Run it with `--help`.
 *
 * @module
 */

import { OddcutError } from "../support/errors.ts";
import { VERSION } from "../support/version.ts";
import { asFlags, Command, CommanderError, EXIT, withListsJoined } from "./arguments.ts";
import { addCensus } from "./census.ts";
import { addClassify } from "./classify.ts";
import { addExceptions } from "./exceptions.ts";
import { addFilter } from "./filter.ts";
import { print } from "./io.ts";
import { addLeastK } from "./least_k.ts";
import { addMerge } from "./merge.ts";
import { addObstructions } from "./obstructions.ts";
import { addSolve } from "./solve.ts";
import { addVerify } from "./verify.ts";

const MORE_HELP = `
Examples:
  echo a-b-c-d | oddcut classify --weights "-1,1"
  nauty-gentreeg -q 18 | oddcut filter --weights 0,1 --obstructions
  nauty-geng -cq 7 | oddcut filter --weights 1,2 --obstructions
  oddcut classify --help

Exit codes:
  0    done, whatever the verdict
  1    verify found a problem
  2    the arguments or the input were refused
  3    a graph is undecided, or verify could not check a claim
  70   a bug in oddcut
  130  census was stopped early`;

const COMMANDS = [
  addClassify,
  addSolve,
  addLeastK,
  addFilter,
  addVerify,
  addObstructions,
  addExceptions,
  addCensus,
  addMerge,
];

/** Runs the command with these arguments, and sets `Deno.exitCode`. */
export async function main(args: string[]): Promise<void> {
  const never = () => false;
  const program = new Command("oddcut")
    .description("Proper {a,b}-edge-weightings of trees, after the paper of Péter Madarasi.")
    .version(VERSION)
    .addHelpText("after", MORE_HELP)
    .showHelpAfterError("Add --help for the usage.")
    // Asking whether to use colour would read the environment, which needs a permission.
    .configureOutput({ writeOut: print, getOutHasColors: never, getErrHasColors: never })
    .exitOverride();
  for (const add of COMMANDS) add(program);
  try {
    await program.parseAsync(withListsJoined(args), { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      Deno.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.refused;
    } else if (error instanceof OddcutError) {
      console.error(`oddcut: ${asFlags(error.message)}`);
      Deno.exitCode = EXIT.refused;
    } else {
      console.error("oddcut: this is a bug in oddcut.", error);
      Deno.exitCode = EXIT.bug;
    }
  }
}

if (import.meta.main) {
  await main(Deno.args);
  // Standard input may still be open, with a read pending.
  Deno.exit();
}
