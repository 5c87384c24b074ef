// The kernel's end of the connection to the relay. A busy cell lets no timer or socket run, so it writes
// into a ring buffer in shared memory, and a worker sends that on. A full ring blocks the cell.

import { sharedInts, startWorker } from "../../support/threads.ts";
import { PRESSED, RUNNING } from "../../support/stop.ts";
import type { Address, Command, Report } from "./protocol.ts";

/** A power of two. It bounds the output that is under way, and so the delay of the stop button. */
const RING_BYTES = 1 << 16;
/** Indices into the shared state. The counts of bytes wrap around at 2^32. */
const INDEX = { stop: 0, written: 1, freed: 2, overdue: 3, connected: 4 };
/** After a stop, a cell may still print for this long, to report a partial result. */
const GRACE_MS = 300;
const SETTINGS = { INDEX, GRACE_MS, PRESSED, RUNNING };

interface Shared {
  state: Int32Array;
  ring: Uint8Array;
  address: Address;
  settings: typeof SETTINGS;
}

/** The worker. It is sent as text, so it may use nothing but its argument. */
async function forward({ state, ring, address, settings }: Shared): Promise<void> {
  const { INDEX, GRACE_MS, PRESSED, RUNNING } = settings;
  // Jupyter may signal the whole group of processes. The relay then sends "stop".
  Deno.addSignalListener("SIGINT", () => {});
  const connection = await Deno.connect({ hostname: "127.0.0.1", port: address.port });
  connection.setNoDelay(true);
  const writer = connection.writable.getWriter();
  const send = (bytes: Uint8Array) => writer.write(bytes).catch(() => {});
  const sendLine = (text: string) => send(new TextEncoder().encode(`${text}\n`));
  let sent = 0;
  let isAtLineEnd = true;
  let flushes = 0;
  /** The bytes of this worker's own lines, which the relay acknowledges too but the ring never held. */
  let ownBytes = 0;
  let grace: ReturnType<typeof setTimeout> | undefined;

  function drain(): void {
    const written = Atomics.load(state, INDEX.written);
    while (sent !== written) {
      const start = sent & (ring.length - 1);
      const bytes = ring.slice(start, start + (written - sent | 0));
      send(bytes);
      sent = sent + bytes.length | 0;
      isAtLineEnd = bytes.at(-1) === 10;
    }
    for (; isAtLineEnd && flushes > 0; flushes--) {
      const line = '{"flushed":true}';
      ownBytes += line.length + 1;
      sendLine(line);
    }
  }

  function obey(command: Command): void {
    if (typeof command === "number") {
      const own = Math.min(ownBytes, command);
      ownBytes -= own;
      Atomics.add(state, INDEX.freed, command - own);
      Atomics.notify(state, INDEX.freed);
    } else if (command === "stop") {
      Atomics.store(state, INDEX.stop, PRESSED);
      grace ??= setTimeout(() => Atomics.store(state, INDEX.overdue, 1), GRACE_MS);
    } else {
      if (command === "end") forgetStop();
      flushes++;
      drain();
    }
  }

  function forgetStop(): void {
    clearTimeout(grace);
    grace = undefined;
    Atomics.store(state, INDEX.stop, RUNNING);
    Atomics.store(state, INDEX.overdue, 0);
  }

  async function readCommands(): Promise<void> {
    let rest = "";
    for await (const text of connection.readable.pipeThrough(new TextDecoderStream())) {
      const lines = (rest + text).split("\n");
      rest = lines.pop()!;
      for (const line of lines) obey(JSON.parse(line));
    }
  }

  sendLine(address.token);
  // A relay that was killed cannot end this process, and a busy cell would not notice.
  readCommands().catch(() => {}).then(() => Deno.kill(Deno.pid, "SIGKILL"));
  Atomics.store(state, INDEX.connected, 1);
  Atomics.notify(state, INDEX.connected);
  for (;; drain()) await Atomics.waitAsync(state, INDEX.written, sent).value;
}

export class Pipe {
  /** Its first entry is the flag that `checkStop` polls. */
  readonly state: Int32Array = sharedInts(Object.keys(INDEX).length);
  #ring = new Uint8Array(new SharedArrayBuffer(RING_BYTES));
  #encoder = new TextEncoder();

  constructor(address: Address) {
    const { state } = this;
    state[INDEX.stop] = RUNNING;
    const worker = startWorker(`onmessage = ({ data }) => (${forward})(data);`);
    worker.postMessage({ state, ring: this.#ring, address, settings: SETTINGS });
    Atomics.wait(state, INDEX.connected, 0, 30_000);
  }

  get isStopping(): boolean {
    return Atomics.load(this.state, INDEX.stop) === PRESSED;
  }

  /** Whether the stop button was pressed, and the grace period is over. */
  get isOverdue(): boolean {
    return this.isStopping && Atomics.load(this.state, INDEX.overdue) === 1;
  }

  forgetStop(): void {
    Atomics.store(this.state, INDEX.stop, RUNNING);
  }

  write(report: Report): void {
    const { state } = this;
    const bytes = this.#encoder.encode(`${JSON.stringify(report)}\n`);
    for (let at = 0; at < bytes.length;) {
      const room = RING_BYTES - this.#waitUntilAtMost(RING_BYTES - 1);
      const start = state[INDEX.written] & (RING_BYTES - 1);
      const piece = bytes.subarray(at, at + Math.min(room, RING_BYTES - start));
      this.#ring.set(piece, start);
      at += piece.length;
      Atomics.add(state, INDEX.written, piece.length);
      Atomics.notify(state, INDEX.written);
    }
  }

  /** Blocks until the relay has all that was written. */
  flush(): void {
    this.#waitUntilAtMost(0);
  }

  /** Blocks until no more than so many bytes are under way, and gives their number. */
  #waitUntilAtMost(most: number): number {
    for (;;) {
      const freed = Atomics.load(this.state, INDEX.freed);
      const underWay = this.state[INDEX.written] - freed | 0;
      if (underWay <= most) return underWay;
      Atomics.wait(this.state, INDEX.freed, freed);
    }
  }
}
