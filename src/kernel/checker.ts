// The relay's client of the checker process. That keeps no state, so if it fails, hangs or is
// killed another is started, and a cell never waits long.

import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { pause } from "../support/threads.ts";
import { Memory } from "./check/memory.ts";
import type { CheckerReply, CheckerRequest, Hints, Review, Task } from "./check/protocol.ts";
import { signal } from "./processes.ts";

/** How long a cell waits for a process that has answered before, and for one that is starting. */
const WAIT_MS = { warm: 2000, cold: 8000 };
/** How long a process may take over one cell before it is replaced. */
const LIMIT_MS = { warm: 5000, cold: 60_000 };
/** After so many failures in a row, none is started for a while. */
const MOST_FAILURES = 4;
const REST_MS = 60_000;
/** The first two keep the heap small. The optimiser's last tier does not pay on such short work. */
const ENGINE = "--v8-flags=--max-semi-space-size=8,--expose-gc,--no-opt";
/** Code cached under other engine flags is rejected, so the relay and this process would keep replacing each other's. */
const NO_CACHE = "--no-code-cache";
const FLAGS = ["-q", "--allow-read", "--allow-env", "--no-config", "--node-modules-dir=none"];

class CheckerProcess {
  stage: "cold" | "warm" | "ended" = "cold";
  #process: Deno.ChildProcess;
  #input: WritableStreamDefaultWriter<Uint8Array>;
  #lines: AsyncIterator<string>;

  constructor() {
    const main = fileURLToPath(import.meta.resolve("./check/main.ts"));
    const args = ["run", ...FLAGS, ENGINE, NO_CACHE, main];
    this.#process = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" })
      .spawn();
    this.#input = this.#process.stdin.getWriter();
    this.#lines = createInterface(Readable.from(this.#process.stdout))[Symbol.asyncIterator]();
    this.#process.status.then(() => this.end());
  }

  /** Undefined if it fails, or takes too long. */
  async ask<T extends Task>(
    task: T,
    request: CheckerRequest,
  ): Promise<CheckerReply<T> | undefined> {
    const timer = setTimeout(() => this.end(), LIMIT_MS[this.stage === "warm" ? "warm" : "cold"]);
    try {
      const line = JSON.stringify({ task, ...request });
      await this.#input.write(new TextEncoder().encode(`${line}\n`));
      const reply: CheckerReply<T> = JSON.parse((await this.#lines.next()).value);
      if (this.stage === "cold") this.stage = "warm";
      return reply;
    } catch {
      this.end();
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  end(): Promise<unknown> {
    this.stage = "ended";
    signal(this.#process, "SIGKILL");
    return this.#process.status;
  }
}

export class Checker {
  #memory = new Memory();
  #process: CheckerProcess | undefined = this.#started();
  /** Declarations are recorded in the order of the cells, even for cells that ran before their check ended. */
  #queue: Promise<unknown> = Promise.resolve();
  #overdue = 0;
  #failures = 0;
  #failedAt = 0;

  /** The findings, or why there are none to give. */
  check(code: string): Promise<Review | "failed" | "is slow"> {
    return this.#inTurn(() => this.#learn(code));
  }

  /** Undefined if the checker fails or is slow. */
  async hints(code: string): Promise<Hints | undefined> {
    const reply = await this.#inTurn(() => this.#ask("hints", code));
    return typeof reply === "object" && !("error" in reply) ? reply : undefined;
  }

  /** Discards the declarations of a cell that did not run. */
  forget(code: string): void {
    this.#queue = this.#queue.then(() => this.#memory.forget(code));
  }

  async #inTurn<T>(work: () => Promise<T>): Promise<T | "is slow"> {
    const job = this.#queue.then(work);
    this.#queue = job;
    const outcome = await Promise.race([job, this.#patience()]);
    if (outcome === "is slow") {
      this.#overdue++;
      job.finally(() => this.#overdue--);
    }
    return outcome;
  }

  /** Resolves when a cell has waited long enough: at once, while an earlier one is overdue. */
  async #patience(): Promise<"is slow"> {
    if (this.#overdue > 0) return "is slow";
    await pause(WAIT_MS.warm);
    if (this.#process?.stage === "cold") await pause(WAIT_MS.cold - WAIT_MS.warm);
    return "is slow";
  }

  /** It asks twice, since the first process may have been killed for another reason. */
  async #learn(code: string): Promise<Review | "failed"> {
    const reply = await this.#ask("check", code) ?? await this.#ask("check", code);
    if (!reply || "error" in reply) {
      if (reply) console.error(`oddcut: the checker failed. ${reply.error}`);
      this.#memory.forget(code);
      return "failed";
    }
    this.#memory.learn(reply.learnt);
    return reply;
  }

  async #ask<T extends Task>(task: T, code: string): Promise<CheckerReply<T> | undefined> {
    const isResting = this.#failures >= MOST_FAILURES &&
      performance.now() < this.#failedAt + REST_MS;
    if (isResting) return undefined;
    if (!this.#process || this.#process.stage === "ended") this.#process = this.#started();
    const reply = await this.#process?.ask(task, this.#memory.requestFor(code));
    this.#failures = reply ? 0 : this.#failures + 1;
    if (!reply) this.#failedAt = performance.now();
    return reply;
  }

  #started(): CheckerProcess | undefined {
    try {
      return new CheckerProcess();
    } catch (error) {
      console.error("oddcut: the checker did not start.", error);
      return undefined;
    }
  }

  async close(): Promise<void> {
    await this.#process?.end();
  }
}
