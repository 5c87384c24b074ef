import { checkStop } from "../support/stop.ts";
import { jupyter } from "../support/screen.ts";
import { asGallery } from "./display.ts";
import { inspected } from "./summary.ts";

/** What has been asked for, in order. A cell waits for it, also where `await` was left out. */
let queue: Promise<unknown> = Promise.resolve();

export function allShown(): Promise<unknown> {
  return queue;
}

/** A value that waits for its turn. It has an id once an empty display holds its place. */
interface Pending {
  value: unknown;
  id?: string;
}

/** Those whose place is not held. */
const unplaced = new Set<Pending>();

/** Where `await` was left out, later output would overtake a figure. So oddcut's kernel calls this before any. */
export function holdPlaces(): void {
  for (const pending of unplaced) {
    pending.id = crypto.randomUUID();
    const transient = { display_id: pending.id };
    jupyter()?.broadcast("display_data", { data: { "text/plain": "" }, metadata: {}, transient });
  }
  unplaced.clear();
}

async function send(values: Pending[], kernel: typeof Deno.jupyter): Promise<void> {
  try {
    for (const pending of values) {
      const value = await pending.value;
      const shown = asGallery(value) ?? value;
      const hasLook = Symbol.for("Jupyter.display") in Object(shown);
      const data = hasLook ? await kernel.format(shown) : { "text/plain": inspected(shown) };
      const { id } = pending;
      unplaced.delete(pending);
      const content = { data, metadata: {}, transient: id ? { display_id: id } : {} };
      await kernel.broadcast(id ? "update_display_data" : "display_data", content);
    }
  } finally {
    for (const pending of values) unplaced.delete(pending);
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
  const copies = values.map((value) => ({ value: Array.isArray(value) ? [...value] : value }));
  for (const copy of copies) unplaced.add(copy);
  const sent = queue.then(() => send(copies, kernel));
  queue = sent.catch(() => {});
  await sent;
}
