// The oddcut kernel: `deno run -A main.ts CONNECTION_FILE`. It stands in front of Deno's kernel, and has
// each cell checked before that runs it.

import { pause } from "../support/pause.ts";
import { Cells } from "./cells.ts";
import { Checker } from "./checker.ts";
import { DenoKernel } from "./deno_kernel.ts";
import { signal } from "./processes.ts";
import { addressOf, CHANNELS, onLoopback, readConnection } from "./relay/connection.ts";
import { Relay } from "./relay/relay.ts";

/** Jupyter gives a kernel a minute to answer. Cells then wait their turn behind the preparation. */
const PREPARATION_MS = 30_000;
/** The time for the kernel's last replies to go out. */
const FAREWELL_MS = 50;

const connection = readConnection(Deno.args[0]);
// Clients wait in the queues of these ports until the kernel is prepared.
const listeners = CHANNELS.map((channel) => Deno.listen(addressOf(connection, channel)));
const kernel = new DenoKernel(onLoopback(connection));
const checker = new Checker();
const cells = new Cells(checker);

globalThis.addEventListener("unload", cleanUp);
globalThis.addEventListener("unhandledrejection", cleanUp);
kernel.process.status.then(async ({ code }) => {
  await Promise.all([pause(FAREWELL_MS), checker.close()]);
  Deno.exit(code);
});
if (Deno.build.os !== "windows") {
  for (const name of ["SIGTERM", "SIGHUP"] as const) Deno.addSignalListener(name, cleanUp);
}
// Jupyter signals the whole group of processes, but other clients signal only this one.
Deno.addSignalListener("SIGINT", () => {
  cells.interrupt();
  signal(kernel.process, "SIGINT");
});

const preparing = kernel.prepare().then((fault) => {
  if (fault) cells.sayOnce(`oddcut's names could not be made ready. ${fault}`);
});
await Promise.race([preparing, pause(PREPARATION_MS)]);
const relay = new Relay(kernel.connection, (code, isIdle) => cells.review(code, isIdle));
await Promise.all(CHANNELS.map((channel, i) => relay.serve(channel, listeners[i])));

function cleanUp(): void {
  kernel.removeFile();
  signal(kernel.process, "SIGKILL");
  checker.close();
}
