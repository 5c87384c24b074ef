// The stop button. oddcut's kernel sets the flag itself. All but the last function is for Deno's own.
//
// There the button sends SIGINT, which kills a kernel that does not listen. A listener on the main
// thread would not run while a cell is busy, so a worker listens, and sets the flag that
// `checkStop` polls.
//
// A press must end its own cell and no later one, but that kernel does not say when a cell starts
// or fails. So if the main thread is idle at a press, the press is kept only if polls have been
// arriving regularly, as they do from a loop that awaits.

import { pause, sharedInts, startWorker } from "../../support/threads.ts";
import { isWaiting, PATIENCE_MS, PRESSED, RUNNING, watchStopFlag } from "../../support/stop.ts";
import { aroundResult, type Host } from "./jupyter.ts";

const IDLE = 0;

const POLL_MS = 20;
const GRACE_MS = 300;
const LONGEST_GAP_MS = 5000;

/** The worker, as text. Cell 0 is the flag, and cell 1 says that the worker listens. */
const LISTENER = `onmessage = ({ data: cells }) => {
  let pressedAt = 0;
  try {
    Deno.addSignalListener("SIGINT", () => {
      if (Atomics.exchange(cells, 0, ${PRESSED}) !== ${PRESSED}) pressedAt = Date.now();
      else if (Date.now() - pressedAt > ${PATIENCE_MS}) Deno.kill(Deno.pid, "SIGKILL");
      postMessage(0);
    });
  } catch {}
  Atomics.store(cells, 1, 1);
  Atomics.notify(cells, 1);
};`;

class StopButton {
  readonly cells = sharedInts(2);
  /** The time of the last poll, and the pause before the present burst of polls. */
  #polledAt = -Infinity;
  #gap = 0;
  /** The number of bursts so far, none more than LONGEST_GAP_MS after the last. */
  #runs = 0;
  #isHeard = false;

  /** Called by a poll that finds the flag idle or pressed. */
  isPressed(): boolean {
    const now = performance.now();
    if (Atomics.compareExchange(this.cells, 0, IDLE, RUNNING) === PRESSED) this.#isHeard = true;
    else {
      this.#gap = now - this.#polledAt;
      this.#runs = this.#gap < LONGEST_GAP_MS ? this.#runs + 1 : 1;
      // A burst is over once a timer gets to run.
      pause(POLL_MS).then(() => {
        if (Atomics.compareExchange(this.cells, 0, RUNNING, IDLE) === RUNNING) {
          this.#polledAt = performance.now();
        }
      });
    }
    this.#polledAt = now;
    return this.#isHeard;
  }

  endCell(): void {
    this.#polledAt = -Infinity;
    this.#runs = 0;
    this.#isHeard = false;
    Atomics.store(this.cells, 0, IDLE);
  }

  /** Called when the main thread is free after a press. It drops the press if no cell awaits. */
  async settle(): Promise<void> {
    const isPending = () => Atomics.load(this.cells, 0) === PRESSED;
    let awaits = this.#isHeard || this.#runs > (this.#gap < 500 ? 1 : 2);
    let since = performance.now();
    for (; isPending(); await pause(POLL_MS)) {
      if (isWaiting()) {
        awaits = true;
        since = performance.now();
      }
      const due = this.#isHeard
        ? Math.max(since, this.#polledAt)
        : since + 2 * this.#gap * Number(this.#runs > 1);
      if (!awaits || performance.now() > due + GRACE_MS) this.endCell();
    }
  }
}

function listenForSignal(): StopButton {
  const button = new StopButton();
  const worker = startWorker(LISTENER);
  worker.onmessage = () => button.settle();
  worker.postMessage(button.cells);
  // The cell that imports oddcut may go straight into a long loop.
  Atomics.wait(button.cells, 1, 0, 2000);
  return button;
}

/** `host` is oddcut's kernel, if this runs on it. */
export function listenToStopButton(host: Host | undefined): void {
  const button = host ? undefined : listenForSignal();
  if (host) host.isFlagUsed = true;
  watchStopFlag(host?.stopFlag ?? button!.cells, button);
  aroundResult(async (value, send) => {
    // What a stopped run returns must still be drawn.
    host?.forgetStop();
    button?.endCell();
    await send(value);
    button?.endCell();
  });
}
