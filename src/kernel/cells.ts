// Runs one cell: it is checked, rewritten and executed, and the stop button may end it at any step.

import { Buffer } from "node:buffer";
import type { Fields } from "../support/checks.ts";
import { PATIENCE_MS, STOPPED_CELL } from "../support/stop.ts";
import { pause } from "../support/threads.ts";
import { wrapped } from "../support/words.ts";
import type { Review } from "./check/protocol.ts";
import type { Checker } from "./checker.ts";
import { type Broadcast, callInside } from "./inside/protocol.ts";
import { hintsOn } from "./python_hints.ts";
import { redeclarable } from "./redeclare.ts";
import { messageOf } from "./relay/message.ts";
import type { Relay, RequestResult } from "./relay/relay.ts";
import type { Request } from "./relay/sockets.ts";
import { type Failure, failureOf, type Runtime } from "./runtime.ts";

/** `classify?` or `?tree.degree`, as in IPython and Sage. */
const QUESTION = /^\s*(?:\?{1,2}\s*([\p{L}\p{N}_$.]*)|([\p{L}_$][\p{L}\p{N}_$.]*)\s*\?{1,2})\s*$/u;
/** More would not be read. */
const MOST_FINDINGS = 8;

const DEAF = "oddcut: the cell has not stopped yet. " +
  "Press the stop button again to restart the kernel, which loses your variables.\n";

function inWords({ findings, notices }: Review): string {
  const shown = findings.slice(0, MOST_FINDINGS).map(({ line, quote, effect, advice }) => {
    const lines = [wrapped(effect), advice].filter(Boolean).join("\n").replace(/^/gm, "  ");
    return `oddcut: line ${line}: ${quote}\n${lines}\n`;
  });
  const rest = findings.length - shown.length;
  const more = rest > 0 ? [`and ${rest} more in this cell.`] : [];
  return shown.join("") + [...more, ...notices].map((line) => `oddcut: ${line}\n`).join("");
}

/** A cell from its request until its reply. */
class CellRun {
  isStopped = false;
  /** Whether it has had the time to stop. */
  isDeaf = false;
  /** Resolves at the stop button. */
  readonly stop = Promise.withResolvers<undefined>();
  /** A silent request is a tool's. It broadcasts nothing, and is not counted. */
  readonly isSilent: boolean;

  constructor(readonly request: Request, readonly count: number, readonly relay: Relay) {
    this.isSilent = request.content.silent === true;
  }

  hear({ type, content, metadata = {}, buffers = [] }: Broadcast): void {
    if (this.isSilent) return;
    const { outbox } = this.relay;
    const parent = this.request.header;
    if (type === "stream") return outbox.print(String(content.name), String(content.text), parent);
    const counted = ["execute_input", "execute_result"].includes(type);
    const required = /display_data$/.test(type) ? { metadata: {}, transient: {} } : {};
    const full = { ...required, ...content, ...counted && { execution_count: this.count } };
    const bytes = buffers.map((text) => Buffer.from(text, "base64"));
    outbox.post({ ...messageOf(type, full, parent), metadata, buffers: bytes });
  }

  warn(text: string): void {
    if (text) this.hear({ type: "stream", content: { name: "stderr", text } });
  }
}

export class Cells {
  #count = 0;
  #running: CellRun | undefined;

  constructor(readonly relay: Relay, readonly runtime: Runtime, readonly checker: Checker) {}

  interrupt(): void {
    const run = this.#running;
    if (!run) return;
    if (run.isDeaf) return void this.runtime.kill();
    this.runtime.stop();
    if (run.isStopped) return;
    run.isStopped = true;
    run.stop.resolve(undefined);
    pause(PATIENCE_MS).then(() => {
      run.isDeaf = true;
      if (this.#running === run) run.warn(DEAF);
    });
  }

  async execute(request: Request): Promise<RequestResult> {
    const { code: given, silent, store_history, stop_on_error, user_expressions } = request.content;
    const code = typeof given === "string" ? given : "";
    if (silent !== true && store_history !== false) this.#count++;
    const run = new CellRun(request, this.#count, this.relay);
    this.#running = run;
    run.hear({ type: "execute_input", content: { code } });
    const { audience } = this.runtime;
    const failure = await this.#run(run, code).finally(() => {
      this.#running = undefined;
      // What an earlier cell's timer prints must still arrive.
      if (run.isSilent) this.runtime.audience = audience;
    });
    if (failure) run.hear({ type: "error", content: failure });
    const result = failure
      ? { status: "error", ...failure }
      : { status: "ok", payload: [], user_expressions: await this.#evaluateAll(user_expressions) };
    const hasFailed = failure !== undefined && !run.isSilent;
    const abortsQueue = (hasFailed || run.isStopped) && stop_on_error !== false;
    return { reply: { ...result, execution_count: run.count }, abortsQueue };
  }

  async #run(run: CellRun, cell: string): Promise<Failure | undefined> {
    const { runtime } = this;
    const fault = await runtime.ready;
    if (fault) run.warn(`oddcut: oddcut's names could not be made ready. ${fault.evalue}\n`);
    const mayAsk = run.request.content.allow_stdin !== false;
    const ask = (question: Fields) => this.relay.input(run.request, question);
    runtime.audience = { hear: (broadcast) => run.hear(broadcast), ask: mayAsk ? ask : undefined };
    const question = QUESTION.exec(cell);
    if (question) {
      return runtime.run(callInside("explain", question[1] ?? question[2]));
    }
    const review = await Promise.race([this.checker.check(cell), run.stop.promise]);
    if (typeof review === "object") run.warn(inWords(review));
    else if (review) run.warn(`oddcut: this cell was not checked, since the checker ${review}.\n`);
    const { before, code } = redeclarable(cell);
    const early = await runtime.run(before);
    if (early || run.isStopped) {
      this.checker.forget(cell);
      return early ?? failureOf("Stopped", STOPPED_CELL);
    }
    const failure = await runtime.run(code);
    if (!failure || run.isStopped) return failure;
    await runtime.run(callInside("endFailedCell"));
    for (const hint of hintsOn(cell, failure)) run.warn(`oddcut: ${hint}\n`);
    return failure;
  }

  /** The answers to the `user_expressions` of a request. */
  async #evaluateAll(expressions: unknown): Promise<Fields> {
    const answers: Fields = {};
    for (const [name, code] of Object.entries(Object(expressions))) {
      const { data, failure } = await this.runtime.evaluate(String(code));
      answers[name] = failure
        ? { status: "error", ...failure }
        : { status: "ok", data, metadata: {} };
    }
    return answers;
  }
}
