// Promises that a cell did not await.

import { allSaved } from "../../support/disk.ts";
import { pause } from "../../support/pause.ts";
import { isStopping, waitingFor } from "../../support/stop.ts";
import { host } from "./jupyter.ts";
import { inspected } from "../summary.ts";

const POLL_MS = 50;
const UNSETTLED = Symbol("unsettled");

function report(error: unknown, preface: string): void {
  console.error(`${preface}${error instanceof Error ? error.message : inspected(error)}`);
}

/** Deno's kernel says nothing of a failure that nobody awaits. */
export function reportUnawaited(): void {
  globalThis.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(event.reason, "oddcut: a call with no await failed. ");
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
  try {
    return last instanceof Promise ? await waitingFor(valueOf(last)) : { value: last };
  } catch (error) {
    // Only oddcut's kernel can fail a cell this late.
    if (host()) throw error;
    report(error, error instanceof Error ? `${error.name}: ` : "");
    return { value: undefined };
  } finally {
    if (await allSaved()) await pause(POLL_MS);
  }
}
