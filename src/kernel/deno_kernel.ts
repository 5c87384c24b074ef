// Deno's own kernel, which runs the code. It listens on the loopback address, and the relay is its only client.

import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Fields } from "../support/checks.ts";
import { pause } from "../support/threads.ts";
import { installedCopy } from "./copies.ts";
import { kernelSettings } from "./import_map.ts";
import { addressOf, type Channel, onLoopback } from "./relay/connection.ts";
import { type Message, messageOf, Signer } from "./relay/message.ts";
import { Peer } from "./relay/wire.ts";

const ERROR_WAIT_MS = 1000;
const UNREADABLE = { status: "error", evalue: "SyntaxError: Deno could not read this cell." };

/** What Deno's kernel sends unasked. */
export interface Listener {
  /** Text that did not go through `console`, such as the report of `Deno.test`. */
  print(content: Fields): void;
  /** The answer to `prompt`, if there is one. */
  input(question: Fields): Promise<string | undefined>;
}

export class DenoKernel {
  readonly process: Deno.ChildProcess;
  #connection = onLoopback();
  #signer = new Signer(this.#connection.key);
  /** Only the user can read it. It holds the key, and is removed as soon as the kernel has started. */
  #folder = Deno.makeTempDirSync({ prefix: "oddcut-kernel-" });
  #shell: Peer | undefined;
  #replies = new Map<unknown, (content: Fields | undefined) => void>();
  #hasEnded = false;

  constructor(readonly listener: Listener) {
    const file = join(this.#folder, "connection.json");
    Deno.writeTextFileSync(file, JSON.stringify(this.#connection), { mode: 0o600 });
    // The tarball's libraries are in node_modules, so there the folder's own settings hold.
    const isInstalled = installedCopy() !== undefined;
    if (!isInstalled) Deno.writeTextFileSync(join(this.#folder, "deno.json"), kernelSettings());
    this.process = new Deno.Command(Deno.execPath(), {
      args: ["jupyter", "-q", "--kernel", "--conn", file],
      cwd: isInstalled ? undefined : this.#folder,
      env: isInstalled ? {} : { DENO_NO_PACKAGE_JSON: "1" },
      stdin: "null",
    }).spawn();
    this.process.status.then(() => {
      this.#hasEnded = true;
      for (const resolve of this.#replies.values()) resolve(undefined);
    });
  }

  async connect(): Promise<void> {
    this.#shell = await this.#open("shell", ({ parent, content }) => {
      // The reply to a syntax error does not say what it is. That comes on iopub.
      const isBare = content.status === "error" && !content.ename;
      if (isBare) pause(ERROR_WAIT_MS).then(() => this.#settle(parent, UNREADABLE));
      else this.#settle(parent, content);
    });
    const stdin = await this.#open("stdin", async ({ header, content }) => {
      const value = await this.listener.input(content);
      const reply = messageOf("input_reply", { status: "ok", value: value ?? "" }, header);
      stdin?.send(this.#signer.encode(reply));
    });
    const iopub = await this.#open("iopub", ({ header, parent, content }) => {
      if (header.msg_type === "stream") this.listener.print(content);
      if (header.msg_type === "error") this.#settle(parent, { status: "error", ...content });
    });
    iopub?.subscribe();
  }

  /** The content of the reply. Undefined if the process has ended. */
  execute(code: string, mayAsk = false): Promise<Fields | undefined> {
    if (this.#hasEnded) return Promise.resolve(undefined);
    // Deno's kernel hangs on a request that lacks a field.
    const flags = { silent: false, store_history: true, stop_on_error: false, allow_stdin: mayAsk };
    const message = messageOf("execute_request", { code, user_expressions: {}, ...flags });
    this.#shell?.send(this.#signer.encode(message));
    return new Promise((resolve) => this.#replies.set(message.header.msg_id, resolve));
  }

  removeFolder(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #settle({ msg_id: id }: Fields, content: Fields): void {
    this.#replies.get(id)?.(content);
    this.#replies.delete(id);
  }

  /** Undefined if the process has ended. */
  async #open(channel: Channel, receive: (message: Message) => void): Promise<Peer | undefined> {
    for (; !this.#hasEnded; await pause(10)) {
      const connection = await Deno.connect(addressOf(this.#connection, channel)).catch(() => {});
      const peer = connection && new Peer(connection, Infinity);
      if (!peer || !await peer.greet(channel === "iopub" ? "SUB" : "DEALER", "relay")) continue;
      this.#read(peer, receive).catch(console.error);
      return peer;
    }
    return undefined;
  }

  async #read(peer: Peer, receive: (message: Message) => void): Promise<void> {
    for await (const frames of peer.messages()) {
      const message = this.#signer.decode(frames);
      if (message) receive(message);
    }
  }
}
