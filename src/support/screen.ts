// What a long run shows while it works: a progress bar, and lines that stay.

import { pause } from "./threads.ts";

/** Shows a line of progress, and replaces it in place. With no fraction, the end is not known. */
export type ProgressBar = (
  fraction: number | undefined,
  text: string,
  isLast: boolean,
) => Promise<void>;

const BAR_LENGTH = 20;

/** Deno's interface to Jupyter. Undefined in a script. */
export function jupyter(): typeof Deno.jupyter | undefined {
  try {
    return Deno.jupyter;
  } catch {
    // Outside a kernel, reading it throws.
    return undefined;
  }
}

function isOnTerminal(): boolean {
  return !("WorkerGlobalScope" in globalThis) && globalThis.Deno?.stderr.isTerminal();
}

function asText(fraction: number | undefined, text: string): string {
  if (fraction === undefined) return text;
  return `[${"#".repeat(Math.floor(BAR_LENGTH * fraction)).padEnd(BAR_LENGTH, ".")}] ${text}`;
}

/** A bar in the notebook or on a terminal's standard error. Elsewhere there is none. */
export function openBar(): ProgressBar | undefined {
  const kernel = jupyter();
  if (kernel) {
    const transient = { display_id: crypto.randomUUID() };
    let type = "display_data";
    return (fraction, text) => {
      const value = fraction === undefined ? "" : ` value="${fraction.toFixed(3)}"`;
      const html = text && `<progress${value}></progress> ${text}`;
      const data = { "text/html": html, "text/plain": asText(fraction, text) };
      const sent = kernel.broadcast(type, { data, metadata: {}, transient });
      type = "update_display_data";
      return sent;
    };
  }
  if (!isOnTerminal()) return undefined;
  return (fraction, text, isLast) => {
    const line = `\r${asText(fraction, text)}\x1b[K${isLast && text ? "\n" : ""}`;
    Deno.stderr.writeSync(new TextEncoder().encode(line));
    return Promise.resolve();
  };
}

/** Shows a line that stays, where a bar would be shown. */
export async function showLine(text: string): Promise<void> {
  const kernel = jupyter();
  if (kernel) await kernel.broadcast("stream", { name: "stderr", text: `${text}\n` });
  else if (isOnTerminal()) console.error(text);
}

const recentWarnings = new Set<string>();

/** Prints a line on standard error. A loop that gives the same one again prints it once. */
export function warnOnce(message: string): void {
  if (recentWarnings.has(message)) return;
  recentWarnings.add(message);
  pause().then(() => recentWarnings.delete(message));
  console.warn(`oddcut: ${message}`);
}
