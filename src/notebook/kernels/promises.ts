// Promises that a cell did not await.

import { allSaved } from "../../support/disk.ts";
import { pause } from "../../support/threads.ts";
import { isStopping, waitingFor } from "../../support/stop.ts";
import { host } from "./jupyter.ts";
import { inspected } from "../summary.ts";

const POLL_MS = 50;
const UNSETTLED = Symbol("unsettled");

function report(error: unknown, preface: string): void {
  console.error(`${preface}${error instanceof Error ? error.message : inspected(error)}`);
}

/**
 * A cell's last promise can fail before the kernel hands it to `settled`, and is then the cell's error.
 * So on oddcut's kernel a failure is held this long, or until the cell ends.
 */
const HOLD_MS = 250;
const held = new Map<Promise<unknown>, unknown>();

function reportHeld(promises: Iterable<Promise<unknown>>): void {
  for (const promise of promises) {
    const error = held.get(promise);
    if (held.delete(promise)) report(error, "oddcut: a call with no await failed. ");
  }
}

/** Deno's kernel says nothing of a failure that nobody awaits. */
export function reportUnawaited(): void {
  globalThis.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    const { promise, reason } = event;
    held.set(promise, reason);
    if (host()) pause(HOLD_MS).then(() => reportHeld([promise]));
    else reportHeld([promise]);
  });
}

/**
 * Awaits a promise. If it is still pending a second after the stop button, the promise itself is
 * the value.
 */
async function valueOf(promise: Promise<unknown>): Promise<{ value: unknown }> {
  for (let polls = 0; polls < 1000 / POLL_MS; polls += Number(isStopping())) {
    const value = await Promise.race([promise, pause(POLL_MS).then(() => UNSETTLED)]);
    if (value !== UNSETTLED) return { value };
  }
  return { value: promise };
}

/**
 * What a cell shows for its last value. It waits for that, and for the files that the cell saves: a
 * client drops what is said after the end of a cell.
 */
export async function settled(last: unknown): Promise<{ value: unknown }> {
  if (last instanceof Promise) held.delete(last);
  try {
    return last instanceof Promise ? await waitingFor(valueOf(last)) : { value: last };
  } catch (error) {
    // Only oddcut's kernel can fail a cell this late.
    if (host()) throw error;
    report(error, error instanceof Error ? `${error.name}: ` : "");
    return { value: undefined };
  } finally {
    if (await allSaved()) await pause(POLL_MS);
    reportHeld(held.keys());
  }
}
