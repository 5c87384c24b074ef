// The kernel that Jupyter talks to. It implements the messaging protocol, version 5.3: one
// request at a time, between "busy" and "idle", and after a failure the waiting cells are aborted.

import type { Fields } from "../../support/checks.ts";
import { pause } from "../../support/threads.ts";
import type { Channel } from "./connection.ts";
import { type Message, messageOf, type Signer } from "./message.ts";
import { Outbox } from "./outbox.ts";
import { Publisher } from "./publisher.ts";
import { echoHeartbeats, type Request, Router } from "./sockets.ts";

/** The content of a reply, and whether the cells that wait behind the request must not run. */
export interface RequestResult {
  reply: Fields;
  abortsQueue?: boolean;
}

/** What the protocol leaves to a language. */
export interface Language {
  /** Undefined for a type of request that it does not know. */
  answer(request: Request): Promise<RequestResult | undefined>;
  interrupt(): void;
  shutDown(): void;
}

/** Run All sends its cells one by one. A failure's reply waits until none has come for this long. */
const QUIET_MS = 50;
const LONGEST_WAIT_MS = 1000;

const typeOf = ({ header }: Message) => String(header.msg_type);

export class Relay {
  readonly outbox: Outbox;
  #routers: Record<"shell" | "control" | "stdin", Router>;
  #language!: Language;
  #waiting: Request[] = [];
  #aborted = new WeakSet<Request>();
  #isBusy = false;
  #arrivedAt = 0;
  #onInput: ((value: string | undefined) => void) | undefined;

  constructor(signer: Signer) {
    this.outbox = new Outbox(new Publisher(signer));
    this.#routers = {
      shell: new Router(signer, (request) => this.#enqueue(request)),
      control: new Router(signer, (request) => this.#control(request).catch(console.error)),
      stdin: new Router(signer, ({ content }) => this.#onInput?.(String(content.value ?? ""))),
    };
  }

  serve(listeners: Record<Channel, Deno.TcpListener>, language: Language): void {
    this.#language = language;
    for (const [name, router] of Object.entries(this.#routers)) {
      router.serve(listeners[name as Channel]);
    }
    this.outbox.publisher.serve(listeners.iopub);
    echoHeartbeats(listeners.hb);
  }

  /** The stop button, by a message or by a signal. */
  interrupt(): void {
    this.#language.interrupt();
    this.#onInput?.(undefined);
  }

  /** Asks the client of a cell for a line. Undefined if it takes no questions, or on a stop. */
  async input(cell: Request, question: Fields): Promise<string | undefined> {
    const { stdin } = this.#routers;
    if (cell.content.allow_stdin === false || !stdin.clientOf(cell)) return undefined;
    const { promise, resolve } = Promise.withResolvers<string | undefined>();
    this.#onInput = resolve;
    await this.outbox.flush();
    stdin.send(cell, messageOf("input_request", question, cell.header));
    const value = await promise;
    this.#onInput = undefined;
    return value;
  }

  #enqueue(request: Request): void {
    this.#waiting.push(request);
    this.#arrivedAt = performance.now();
    if (!this.#isBusy) this.#work();
  }

  async #work(): Promise<void> {
    this.#isBusy = true;
    while (this.#waiting.length > 0) await this.#handle(this.#waiting.shift()!);
    this.#isBusy = false;
  }

  async #handle(request: Request): Promise<void> {
    this.#status("busy", request);
    const outcome = await this.#outcomeOf(request);
    await this.outbox.flush();
    if (outcome?.abortsQueue) await this.#abortWaiting();
    if (outcome) this.#reply(this.#routers.shell, request, outcome.reply);
    this.#status("idle", request);
  }

  async #outcomeOf(request: Request): Promise<RequestResult | undefined> {
    if (this.#aborted.has(request)) return { reply: { status: "aborted" } };
    try {
      return await this.#language.answer(request);
    } catch (error) {
      console.error(error);
      const reply = { status: "error", ename: "KernelError", evalue: String(error), traceback: [] };
      return { reply, abortsQueue: typeOf(request) === "execute_request" };
    }
  }

  /** It runs before the reply goes out, so a cell that is sent in answer to that is never aborted. */
  async #abortWaiting(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    while (performance.now() < Math.min(deadline, this.#arrivedAt + QUIET_MS)) await pause(10);
    const cells = this.#waiting.filter((request) => typeOf(request) === "execute_request");
    for (const cell of cells) this.#aborted.add(cell);
  }

  async #control(request: Request): Promise<void> {
    const { control } = this.#routers;
    const type = typeOf(request);
    // An "idle" during a cell would tell the user that the cell is over.
    const isAnnounced = !this.#isBusy;
    if (isAnnounced) this.#status("busy", request);
    if (type === "interrupt_request") {
      this.interrupt();
      this.#reply(control, request, { status: "ok" });
    } else if (type === "shutdown_request") {
      this.#reply(control, request, { status: "ok", restart: request.content.restart === true });
      this.#language.shutDown();
    } else if (type === "kernel_info_request") {
      this.#reply(control, request, (await this.#outcomeOf(request))!.reply);
    }
    if (isAnnounced && !this.#isBusy) this.#status("idle", request);
  }

  #reply(router: Router, request: Request, content: Fields): void {
    const type = typeOf(request).replace(/_request$/, "_reply");
    router.send(request, messageOf(type, content, request.header));
  }

  #status(state: "busy" | "idle", { header }: Request): void {
    this.outbox.post(messageOf("status", { execution_state: state }, header));
  }
}
