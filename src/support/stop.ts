// The flag that a notebook's stop button sets, from another thread. A script has none.

import { OddcutError } from "./errors.ts";

/** Ends a computation because the stop button was pressed. */
export class Stopped extends OddcutError {
  override name = "Stopped";
}

let flag: Int32Array | undefined;

/** From now on, a nonzero first cell means "stop". */
export function watchStopFlag(cells: Int32Array): void {
  flag = cells;
}

/** Whether the stop button has been pressed during this cell. */
export function isStopping(): boolean {
  return flag !== undefined && Atomics.load(flag, 0) !== 0;
}

/** Every loop that can run long calls this, and so does every public function. */
export function checkStop(): void {
  if (isStopping()) throw new Stopped("The cell was stopped. Your variables are kept.");
}
