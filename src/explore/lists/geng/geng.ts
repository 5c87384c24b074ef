// The lines of nauty's geng, read without an await.

import type { Worker } from "node:worker_threads";
import { OddcutError } from "../../../support/errors.ts";
import { checkStop } from "../../../support/stop.ts";
import { sharedInts } from "../../../support/threads.ts";
import { type GengJob, serve } from "./worker.ts";

const KINDS = { output: 1, done: 2, failed: 3, missing: 4, forbidden: 5, gone: 6 };
const NO_REPLY = 0;
const BODY_BYTES = 1 << 16;
const POLL_MS = 20;
/** How long a process may take to die, and a press of the stop button to arrive. */
const GRACE_MS = 2000;
const PRESS_MS = 200;

const PERMISSION = "A script needs the permission --allow-run=geng,nauty-geng.";
const HOW_TO_RUN =
  "allGraphs runs geng, from nauty, which must be installed and on PATH (apt install nauty).";
const NOT_FOUND =
  "allGraphs needs geng, from nauty, and found neither geng nor nauty-geng on PATH.";
const ON_UNIX =
  "Install it with apt install nauty, brew install nauty or conda install -c conda-forge nauty, " +
  "or set ODDCUT_GENG to its path. For a notebook, deno task kernel fetches it.";
const ON_WINDOWS =
  "No package has it for Windows. Run oddcut inside WSL (wsl --install, then sudo apt install nauty). " +
  "Or build nauty under Cygwin, and set ODDCUT_GENG to the path of geng.exe. " +
  'Or take a .g6 file that geng wrote elsewhere, and write readGraphs("list.g6") in place of allGraphs.';

function howToGetGeng(named: string | undefined): string {
  if (named) {
    return `ODDCUT_GENG is ${named}, and there is no such program. Correct it, or unset it.`;
  }
  return `${NOT_FOUND} ${Deno.build.os === "windows" ? ON_WINDOWS : ON_UNIX} ${PERMISSION}`;
}

/** The program that ODDCUT_GENG names, if it is set and may be read. */
function namedProgram(): string | undefined {
  const mayRead =
    Deno.permissions.querySync({ name: "env", variable: "ODDCUT_GENG" }).state === "granted";
  return mayRead && Deno.env.get("ODDCUT_GENG") || undefined;
}

/** Those that are not yet stopped. A pass that is dropped halfway is stopped when it is collected, or at the exit. */
const running = new Set<GengProcess>();
const dropped = new FinalizationRegistry<GengProcess>((runner) => runner.stop());
const stopAll = () => running.forEach((runner) => runner.stop());

class GengProcess {
  #head = sharedInts(2);
  #body = new Uint8Array(new SharedArrayBuffer(BODY_BYTES));
  #worker: Worker;
  #named: string | undefined;

  constructor(runs: string[][]) {
    if (!("Deno" in globalThis)) throw new OddcutError("allGraphs runs only in Deno.");
    this.#named = namedProgram();
    const programs = this.#named ? [this.#named] : ["geng", "nauty-geng"];
    const workerData = { programs, runs, head: this.#head, body: this.#body, kinds: KINDS };
    const code =
      `import { parentPort, workerData } from "node:worker_threads"; (${serve})(parentPort, workerData);`;
    // An import would slow the start of every script.
    const threads = globalThis.process.getBuiltinModule("node:worker_threads");
    const url = new URL(`data:text/javascript,${encodeURIComponent(code)}`);
    this.#worker = new threads.Worker(url, { workerData: workerData satisfies GengJob });
    this.#worker.unref();
    this.#worker.postMessage("more");
    running.add(this);
    addEventListener("unload", stopAll);
  }

  /** The next block of output: empty if none came within a short wait, and undefined at the end. `poll` may throw to end the wait. */
  read(poll: () => void): string | undefined {
    const head = this.#head;
    if (Atomics.wait(head, 0, NO_REPLY, POLL_MS) === "timed-out") {
      checkStop();
      poll();
    }
    const kind = Atomics.load(head, 0);
    // No reply yet, or a late wake-up for one that was already read.
    if (kind === NO_REPLY) return "";
    const text = new TextDecoder().decode(this.#body.slice(0, head[1]));
    Atomics.store(head, 0, NO_REPLY);
    if (kind === KINDS.done) return undefined;
    if (kind === KINDS.missing) throw new OddcutError(howToGetGeng(this.#named));
    if (kind === KINDS.forbidden) throw new OddcutError(`${HOW_TO_RUN} ${PERMISSION}`);
    if (kind === KINDS.failed) {
      // The stop button may reach geng first.
      if (text.includes("SIGINT")) Atomics.wait(head, 0, NO_REPLY, PRESS_MS);
      checkStop();
      throw new OddcutError(`The list of allGraphs is not whole: geng ${text}.`);
    }
    this.#worker.postMessage("more");
    return text;
  }

  /** When it returns, the process is gone. */
  stop(): void {
    if (!running.delete(this)) return;
    const deadline = performance.now() + GRACE_MS;
    this.#worker.postMessage("stop");
    while (performance.now() < deadline) {
      const kind = Atomics.load(this.#head, 0);
      if (kind === KINDS.gone) break;
      Atomics.wait(this.#head, 0, kind, POLL_MS);
    }
    this.#worker.terminate();
  }
}

/** The lines of some runs of geng, one after another, in batches. */
export function* gengLines(runs: string[][], poll: () => void): Generator<string[]> {
  const runner = new GengProcess(runs);
  const state = { unfinished: "" };
  dropped.register(state, runner);
  try {
    for (let text = runner.read(poll); text !== undefined; text = runner.read(poll)) {
      const lines = (state.unfinished + text).split(/\r?\n/);
      state.unfinished = lines.pop()!;
      yield lines;
    }
    if (state.unfinished) {
      throw new OddcutError("The list of allGraphs is not whole: geng ended within a line.");
    }
  } finally {
    runner.stop();
  }
}
