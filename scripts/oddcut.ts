// Runs the command line for `deno task oddcut`, in the folder where that was typed.

import { main } from "../src/cli/main.ts";
import { callersFolder } from "./callers_folder.ts";

Deno.chdir(callersFolder());
await main(Deno.args);
Deno.exit();
