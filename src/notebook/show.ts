import { jupyter } from "../support/screen.ts";
import { checkStop } from "../support/stop.ts";
import { asGallery, fullDisplay, liveBundle, type Outputs, outputsOf } from "./display.ts";
import type { Bundle, SendValue } from "./kernels/jupyter.ts";
import { inspected } from "./summary.ts";
import { viewOf } from "./views.ts";

const DISPLAY = Symbol.for("Jupyter.display");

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

/** Without `await`, later output would appear above a figure. So the kernel calls this before any output, to reserve the figure's place. */
export function holdPlaces(): void {
  for (const pending of unplaced) {
    pending.id = crypto.randomUUID();
    post({ "text/plain": "" }, pending.id, false);
  }
  unplaced.clear();
}

/** Sends an output, or with `isUpdate` replaces the one that has this id. */
function post(data: Bundle, id = "", isUpdate = id !== "", metadata: Bundle = {}): Promise<void> {
  const content = { data, metadata, transient: id ? { display_id: id } : {} };
  return jupyter()!.broadcast(isUpdate ? "update_display_data" : "display_data", content);
}

/** A figure goes out before its PNG is made, which takes longer than all else. `heldId` is a place for the first output. */
async function postAll({ text, table, figure }: Outputs, heldId?: string): Promise<void> {
  if (table || !figure) await post(table ?? { "text/plain": text }, heldId);
  if (!figure) return;
  const isHeld = heldId !== undefined && !table;
  const id = isHeld ? heldId : crypto.randomUUID();
  await post(liveBundle(figure, text), id, isHeld);
  const { data, metadata } = await fullDisplay(figure, await figure.toSVG(), text);
  await post(data, id, true, metadata);
}

/** The outputs of a value that draws itself. */
async function drawnOutputs(value: unknown): Promise<Outputs | undefined> {
  const shown = asGallery(value) ?? value;
  const view = viewOf(shown);
  return view && DISPLAY in Object(shown) ? await outputsOf(shown, view) : undefined;
}

async function send(values: Pending[]): Promise<void> {
  try {
    for (const pending of values) {
      const value = await pending.value;
      const outputs = await drawnOutputs(value);
      const table = !outputs && DISPLAY in Object(value)
        ? await jupyter()!.format(value)
        : undefined;
      unplaced.delete(pending);
      await postAll(outputs ?? { text: inspected(value), table }, pending.id);
    }
  } finally {
    for (const pending of values) unplaced.delete(pending);
  }
}

/** Shows the last value of a cell. Jupyter cannot update a cell's result, so a figure goes as a display. */
export async function showResult(value: unknown, sendResult: SendValue): Promise<unknown> {
  await allShown();
  const outputs = await drawnOutputs(value);
  if (!outputs) return await sendResult(value);
  if (outputs.figure) await postAll(outputs);
  const asText = { [DISPLAY]: () => ({ "text/plain": outputs.text }) };
  return await sendResult(outputs.figure ? undefined : asText);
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
  if (!jupyter()) {
    for (const value of values) console.log(value instanceof Promise ? await value : value);
    return;
  }
  // An array may change before its turn comes.
  const copies = values.map((value) => ({ value: Array.isArray(value) ? [...value] : value }));
  for (const copy of copies) unplaced.add(copy);
  const sent = queue.then(() => send(copies));
  queue = sent.catch(() => {});
  await sent;
}
