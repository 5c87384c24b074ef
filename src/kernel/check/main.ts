// The checker's process. It answers each line of standard input, and ends with it.

import { createInterface } from "node:readline";
import { stdin } from "node:process";
import type { CheckerReply, Task } from "./protocol.ts";

// The stop button signals the whole group of processes.
Deno.addSignalListener("SIGINT", () => {});
const { checkCell } = await import("./check_cell.ts");
const { hintsFor } = await import("./hints.ts");

function replyTo(line: string): CheckerReply<Task> {
  try {
    const { task, ...request } = JSON.parse(line);
    return task === "hints" ? hintsFor(request) : checkCell(request);
  } catch (error) {
    return { error: error instanceof Error ? String(error.stack) : String(error) };
  }
}

// The first check reads all of oddcut's source, so it is done before anybody waits for it.
checkCell({ code: "classify(path(3), 0, 1).weightable", known: [] });
for await (const line of createInterface(stdin)) console.log(JSON.stringify(replyTo(line)));
Deno.exit();
