// Runs code in Deno's kernel, and gathers all that it puts out before it reports the end.

import type { Fields } from "../support/checks.ts";
import { DenoKernel } from "./deno_kernel.ts";
import { type Broadcast, INSIDE } from "./inside/protocol.ts";
import { PipeEnd } from "./pipe_end.ts";
import { signal } from "./processes.ts";

/** An error as Jupyter's messages hold it. */
export type Failure = { ename: string; evalue: string; traceback: string[] };

/** Where the output of some code goes, and who answers its questions. */
export interface Audience {
  hear(broadcast: Broadcast): void;
  ask?(question: Fields): Promise<string | undefined>;
}

export function failureOf(ename: string, evalue: string): Failure {
  return { ename, evalue, traceback: `${ename}: ${evalue}`.split("\n") };
}

/** Deno gives a syntax error with its whole text as the name, and no traceback. */
function failureIn(reply: Fields | undefined): Failure | undefined {
  if (!reply) return failureOf("KernelDied", "The kernel has ended, and its variables are lost.");
  if (reply.status === "ok") return undefined;
  const { ename, evalue, traceback } = reply as Failure;
  if (traceback?.length > 0) return { ename, evalue, traceback };
  const [, name = "Error", text] = /^(?:(\w+Error): )?([^]*)$/.exec(evalue)!;
  return failureOf(name, text);
}

export class Runtime {
  /** What went wrong in preparing the kernel, if anything. */
  readonly ready: Promise<Failure | undefined>;
  /** The exit code of the process. */
  readonly ended: Promise<number>;
  /** Output that comes between cells, as from a timer, goes to the audience of the last. */
  audience: Audience = { hear: () => {} };
  #kernel!: DenoKernel;
  #pipe: PipeEnd;
  #lateFailure: Failure | undefined;
  #needsSignal = false;

  /** A cell's output is blocked while `settled` is pending. */
  constructor(settled: () => Promise<void>) {
    this.#pipe = new PipeEnd({
      settled,
      take: (report) => {
        if ("failure" in report) this.#lateFailure = report.failure as Failure;
        else this.audience.hear(report);
      },
    });
    this.ready = this.#start();
    this.ended = this.ready.then(() => this.#kernel.process.status).then(({ code }) => code);
  }

  /** Gives the error that ended the code, if one did. */
  async run(code: string): Promise<Failure | undefined> {
    this.#lateFailure = undefined;
    const reply = await this.#kernel.execute(code, this.audience.ask !== undefined);
    await this.#pipe.flush("end");
    return failureIn(reply) ?? this.#lateFailure;
  }

  /** The value of some code by media type, or its error. It is not broadcast. */
  async evaluate(code: string): Promise<{ data: Fields; failure?: Failure }> {
    const { audience } = this;
    let data: Fields = {};
    this.audience = {
      hear(broadcast: Broadcast): void {
        if (broadcast.type === "execute_result") data = broadcast.content.data as Fields;
        else audience.hear(broadcast);
      },
    };
    const failure = await this.run(code);
    this.audience = audience;
    return { data, failure };
  }

  stop(): void {
    this.#pipe.stop();
    if (this.#needsSignal) signal(this.#kernel.process, "SIGINT");
  }

  /** Windows cannot remove a folder in which a process runs, so the process ends first. */
  async kill(): Promise<void> {
    const kernel = this.#kernel;
    signal(kernel.process, "SIGKILL");
    await kernel.process.status;
    kernel.removeFolder();
  }

  async #start(): Promise<Failure | undefined> {
    const kernel = new DenoKernel({
      print: (content) => this.audience.hear({ type: "stream", content }),
      input: async (question) => {
        await this.#pipe.flush("flush");
        const answer = await this.audience.ask?.(question);
        // If the stop button ended the question, its flag is set before the cell goes on.
        await this.#pipe.flush("flush");
        return answer;
      },
    });
    this.#kernel = kernel;
    await kernel.connect();
    const [file, address, folder] = [
      import.meta.resolve("./inside/ready.ts"),
      this.#pipe.address,
      Deno.cwd(),
    ].map((value) => JSON.stringify(value));
    const reply = await kernel.execute(
      `await (await import(${file})).prepare(${address}, ${folder})`,
    );
    kernel.removeFolder();
    // Until it is prepared, a signal to the group of processes kills it.
    if (!reply && (await kernel.process.status).signal === "SIGINT") return this.#start();
    const failure = failureIn(reply);
    if (failure) return failure;
    await this.#pipe.connected;
    // An older tarball does not read our flag, and listens for the signal.
    const { data } = await this.evaluate(`${INSIDE}.isFlagUsed`);
    this.#needsSignal = !String(data["text/plain"]).includes("true");
    return undefined;
  }
}
