// Runs the command line for `deno task oddcut`, in the folder where that was typed.
//
// A task starts in the checkout. INIT_CWD should name the user's folder, but Deno leaves it as it is
// when some other program has set it. So the folder is taken from the process that runs the task.

import { main } from "../src/cli/main.ts";

function callersFolder(): string {
  try {
    if (Deno.build.os === "linux") return Deno.readLinkSync(`/proc/${Deno.ppid}/cwd`);
    const args = ["-a", "-d", "cwd", "-Fn", "-p", String(Deno.ppid)];
    const listing = new TextDecoder().decode(
      new Deno.Command("lsof", { args }).outputSync().stdout,
    );
    const folder = /^n(.+)$/m.exec(listing)?.[1];
    if (folder) return folder;
  } catch {
    // The system does not tell, as on Windows.
  }
  return Deno.env.get("INIT_CWD") ?? ".";
}

Deno.chdir(callersFolder());
await main(Deno.args);
Deno.exit();
