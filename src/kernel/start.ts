// Starts the relay and its two processes, Deno's kernel and the checker, and ends them together.

import process from "node:process";
import type { Fields } from "../support/checks.ts";
import { pause } from "../support/threads.ts";
import { VERSION } from "../support/version.ts";
import { Cells } from "./cells.ts";
import { Checker } from "./checker.ts";
import { addressOf, type Channel, CHANNELS, readConnection } from "./relay/connection.ts";
import { messageOf, PROTOCOL_VERSION, Signer } from "./relay/message.ts";
import { Relay, type RequestResult } from "./relay/relay.ts";
import type { Request } from "./relay/sockets.ts";
import { Runtime } from "./runtime.ts";
import { complete, inspect, isComplete } from "./typing.ts";

/** The time for the last replies to go out. */
const FAREWELL_MS = 100;
const PARENT_POLL_MS = 500;

const INFO = {
  status: "ok",
  protocol_version: PROTOCOL_VERSION,
  implementation: "oddcut",
  implementation_version: VERSION,
  language_info: {
    name: "typescript",
    version: Deno.version.typescript,
    mimetype: "text/x.typescript",
    file_extension: ".ts",
    pygments_lexer: "typescript",
    codemirror_mode: "typescript",
    nbconvert_exporter: "script",
  },
  banner: `oddcut ${VERSION} on Deno ${Deno.version.deno}. Call help() for its functions.`,
  help_links: [],
  debugger: false,
};

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return Object(error).code === "EPERM";
  }
}

/** Resolves when the Jupyter that started this kernel is gone. One that set no JPY_PARENT_PID is not watched. */
async function parentGone(): Promise<void> {
  const given = Number(Deno.env.get("JPY_PARENT_PID"));
  if (!(given > 1)) return new Promise(() => {});
  // On Windows the variable holds a handle. A dead parent that nobody has waited for still has its number.
  const parent = Deno.build.os === "windows" ? Deno.ppid : given;
  const isChild = Deno.ppid === parent;
  while (isAlive(parent) && (!isChild || Deno.ppid === parent)) await pause(PARENT_POLL_MS);
}

/** Gives the function for the stop button. */
export function start(connectionFile: string): () => void {
  const connection = readConnection(connectionFile);
  const listeners = CHANNELS.map((name) => [name, Deno.listen(addressOf(connection, name))]);
  const relay = new Relay(new Signer(connection.key));
  const runtime = new Runtime(() => relay.outbox.sent);
  const checker = new Checker();
  const cells = new Cells(relay, runtime, checker);

  async function exit(code: number): Promise<void> {
    await Promise.all([runtime.kill(), pause(FAREWELL_MS), checker.close()]);
    Deno.exit(code);
  }

  async function replyTo({ header, content }: Request): Promise<Fields | undefined> {
    await runtime.ready;
    switch (header.msg_type) {
      case "kernel_info_request":
        return INFO;
      case "complete_request":
        return await complete(content, runtime, checker);
      case "inspect_request":
        return await inspect(content, runtime, checker);
      case "is_complete_request":
        return isComplete(content);
      case "history_request":
        return { status: "ok", history: [] };
      case "comm_info_request":
        return { status: "ok", comms: {} };
      case "comm_open":
        relay.outbox.post(messageOf("comm_close", { comm_id: content.comm_id, data: {} }, header));
        return undefined;
      case "shutdown_request":
        exit(0);
        return { status: "ok", restart: content.restart === true };
    }
  }

  async function answer(request: Request): Promise<RequestResult | undefined> {
    if (request.header.msg_type === "execute_request") return await cells.execute(request);
    const reply = await replyTo(request);
    return reply && { reply };
  }

  const byChannel = Object.fromEntries(listeners) as Record<Channel, Deno.TcpListener>;
  relay.serve(byChannel, { answer, interrupt: () => cells.interrupt(), shutDown: () => exit(0) });
  runtime.ended.then(exit);
  parentGone().then(() => exit(0));
  globalThis.addEventListener("unhandledrejection", () => runtime.kill());
  if (Deno.build.os !== "windows") {
    for (const name of ["SIGTERM", "SIGHUP"] as const) Deno.addSignalListener(name, () => exit(0));
  }
  return () => relay.interrupt();
}
