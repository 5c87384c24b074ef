// Runs geng on another thread, so that a list can wait for its output without an await. A worker gets this
// function as text, so it may refer to nothing outside itself.

/** The first message to the worker. Each later one is "more" or "stop". */
export interface GengJob {
  /** Names or paths of geng, to be tried in turn. */
  programs: string[];
  /** The arguments of each run. */
  runs: string[][];
  /** A reply is a kind and a length in `head`, and that many bytes in `body`. */
  head: Int32Array;
  body: Uint8Array;
  kinds: Record<"output" | "done" | "failed" | "missing" | "forbidden" | "gone", number>;
}

export interface Port {
  on(event: "message", listener: (message: unknown) => void): void;
}

export function serve(port: Port, { programs, runs, head, body, kinds }: GengJob): void {
  let child: Deno.ChildProcess | undefined;
  let isStopped = false;

  function start(args: string[]): Deno.ChildProcess | number {
    let fault = kinds.missing;
    for (const program of programs) {
      try {
        return new Deno.Command(program, { args, stdin: "null", stdout: "piped", stderr: "piped" })
          .spawn();
      } catch (error) {
        if ((error as Error).name === "NotCapable") fault = kinds.forbidden;
        else if ((error as Error).name !== "NotFound") throw error;
      }
    }
    return fault;
  }

  async function* replies(): AsyncGenerator<[kind: number, content?: Uint8Array | string]> {
    for (const args of runs) {
      if (isStopped) return;
      const started = start(args);
      if (typeof started === "number") return yield [started];
      child = started;
      const errors = new Response(child.stderr).text();
      let lines = 0;
      for await (const chunk of child.stdout) {
        for (let at = 0; at < chunk.length; at++) lines += Number(chunk[at] === 10);
        for (let at = 0; at < chunk.length; at += body.length) {
          yield [kinds.output, chunk.subarray(at, at + body.length)];
        }
      }
      const { success, code, signal } = await child.status;
      // geng reports its arguments after ">A", and at the end its count after ">Z".
      const report = await errors;
      const complaint = report.replace(/^>[AZ].*/gm, "").trim().slice(0, 500);
      const count = /^>Z (\d+) graphs/m.exec(report)?.[1];
      // That is how geng says that no graph meets the bounds.
      const isEmpty = !signal && complaint.includes("impossible mine,maxe,mindeg,maxdeg");
      if (isEmpty || (success && count === String(lines))) continue;
      if (success) {
        return yield [kinds.failed, `wrote ${lines} graphs, but reported ${count ?? "no count"}`];
      }
      const ending = signal ? `was killed by ${signal}` : `failed with exit code ${code}`;
      return yield [kinds.failed, complaint ? `${ending}: ${complaint}` : ending];
    }
    yield [kinds.done];
  }

  function reply(kind: number, content: Uint8Array | string = ""): void {
    if (isStopped && kind !== kinds.gone) return;
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    body.set(bytes);
    head[1] = bytes.length;
    Atomics.store(head, 0, kind);
    Atomics.notify(head, 0);
  }

  async function stop(): Promise<void> {
    isStopped = true;
    try {
      child?.kill("SIGKILL");
    } catch {
      // It has ended already.
    }
    await child?.status;
    reply(kinds.gone);
  }

  const pending = replies();
  port.on("message", (message) => {
    if (message === "stop") return stop();
    const fail = (error: unknown) => reply(kinds.failed, `could not run: ${error}`);
    pending.next().then(({ value }) => value && reply(...value as [number]), fail);
  });
}
