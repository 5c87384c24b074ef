// The checker's process. It answers each line of standard input, and ends with it.

import { createInterface } from "node:readline";
import { stdin } from "node:process";
import type { CheckerReply, Task } from "./protocol.ts";

/** The engine's flag --expose-gc defines it. */
declare function gc(): void;
const MOST_GARBAGE_BYTES = 40e6;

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
let liveBytes = Deno.memoryUsage().heapUsed;
for await (const line of createInterface(stdin)) {
  console.log(JSON.stringify(replyTo(line)));
  // Each check leaves a whole type checker as garbage. The engine collects in the background, and
  // falls far behind on a busy machine, so it is done here, when nobody waits.
  if (Deno.memoryUsage().heapUsed < liveBytes + MOST_GARBAGE_BYTES) continue;
  gc();
  liveBytes = Deno.memoryUsage().heapUsed;
}
Deno.exit();
