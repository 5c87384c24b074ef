/**
 * Yields to the event loop for so long, or until the signal. A cell may have replaced `setTimeout`, so this does not use
 * it.
 */
export async function pause(milliseconds = 0, signal?: AbortSignal): Promise<void> {
  const { setTimeout } = globalThis.process.getBuiltinModule("node:timers/promises");
  await setTimeout(milliseconds, undefined, { signal }).catch(() => {});
}

/** Starts a worker from the text of a module. That needs no permission, and no file that a package could lack. */
export function startWorker(source: string): Worker {
  return new Worker(`data:text/javascript,${encodeURIComponent(source)}`, { type: "module" });
}

/** Integers that a worker shares with this thread. */
export function sharedInts(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}
