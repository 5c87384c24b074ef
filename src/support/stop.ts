// The stop button. It sets a flag from another thread, so that synchronous code can poll it.
// `checkStop` throws, and is the usual form. `isStopping` is for a run that returns a partial result.
// A script has no flag. Signals and time limits are in monitor.ts: only an async function can take a
// signal, since that fires only while the event loop runs.

import { OddcutError } from "./errors.ts";

/** Ends a computation because the stop button was pressed. */
export class Stopped extends OddcutError {
  override name = "Stopped";
}

export const STOPPED_CELL = "The cell was stopped. Your variables are kept.";

/** The flag's value while a cell runs undisturbed. For any other, the watcher is asked. */
export const RUNNING = 1;
/** Its value after a press of the stop button. */
export const PRESSED = 2;

/** If a cell goes on this long after a press, a second press ends the kernel. */
export const PATIENCE_MS = 3000;

/** Tells a press during a cell from one between cells. Only Deno's own kernel needs that. */
export interface Watcher {
  /** Asked whenever the flag is not `RUNNING`. */
  isPressed(): boolean;
  endCell(): void;
}

let flag: Int32Array | undefined;
let watcher: Watcher | undefined;

/** The flag is the first of these shared integers. */
export function watchStopFlag(cells: Int32Array, by?: Watcher): void {
  flag = cells;
  watcher = by;
}

/** Whether the stop button has been pressed during this cell. */
export function isStopping(): boolean {
  return flag !== undefined && Atomics.load(flag, 0) !== RUNNING && (watcher?.isPressed() ?? true);
}

/** Every loop that can run long calls this, unless a throw would leave a cache half made. */
export function checkStop(): void {
  if (isStopping()) throw stopped(STOPPED_CELL);
}

/** Runs synchronous code with the stop button ignored, to build the partial result of a stopped run. */
export function despiteStop<T>(action: () => T): T {
  const watched = flag;
  flag = undefined;
  try {
    return action();
  } finally {
    flag = watched;
  }
}

/** Runs a generator to its end, and polls at each of its yields. */
export function finished<T>(run: Generator<unknown, T>): T {
  for (;;) {
    checkStop();
    const step = run.next();
    if (step.done) return step.value;
  }
}

/** The interrupt error. On Deno's own kernel, reading `.stack` clears the stop flag: Deno reads it when the cell ends. */
export function stopped(message: string): Stopped {
  const error = new Stopped(message);
  const get = (): string => {
    watcher?.endCell();
    return String(error);
  };
  return Object.defineProperty(error, "stack", { get });
}

let waiting = 0;

/** Whether a promise of `waitingFor` is pending. A cell is then surely running. */
export function isWaiting(): boolean {
  return waiting > 0;
}

/**
 * Marks a promise as work in progress, so that the stop button is not taken for a press between
 * cells.
 */
export function waitingFor<T>(promise: Promise<T>): Promise<T> {
  if (!flag) return promise;
  waiting++;
  return promise.finally(() => {
    waiting--;
  });
}

/** Listens for Ctrl-C in a script, where there is no stop button. Gives the function that ends that. */
export function listenToCtrlC(onPress: () => void): () => void {
  const script = flag ? undefined : globalThis.Deno;
  script?.addSignalListener("SIGINT", onPress);
  return () => script?.removeSignalListener("SIGINT", onPress);
}
