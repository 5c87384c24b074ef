import { checkStop } from "../support/stop.ts";
import { asGallery } from "./display.ts";
import { jupyter } from "./kernel.ts";
import { inspected } from "./summary.ts";

/** What has been asked for, in order. A cell waits for it, also where `await` was left out. */
let queue: Promise<unknown> = Promise.resolve();

export function allShown(): Promise<unknown> {
  return queue;
}

async function send(values: unknown[], kernel: typeof Deno.jupyter): Promise<void> {
  for (const pending of values) {
    const value = await pending;
    const shown = asGallery(value) ?? value;
    if (Symbol.for("Jupyter.display") in Object(shown)) await kernel.display(shown);
    else await kernel.display({ "text/plain": inspected(shown) }, { raw: true });
  }
}

/**
 * Displays values now, so that one cell or a loop can show several. An array of trees or results
 * becomes a gallery. A script prints their summaries.
 *
 * @example
 * ```ts
 * import { classify, path, show } from "oddcut";
 *
 * for (const n of [5, 6]) await show(`P${n}`, classify(path(n), 0, 1));
 * ```
 */
export async function show(...values: unknown[]): Promise<void> {
  checkStop();
  const kernel = jupyter();
  if (!kernel) {
    for (const value of values) console.log(value instanceof Promise ? await value : value);
    return;
  }
  // An array may change before its turn comes.
  const copies = values.map((value) => Array.isArray(value) ? [...value] : value);
  const sent = queue.then(() => send(copies, kernel));
  queue = sent.catch(() => {});
  await sent;
}
