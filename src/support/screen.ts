import type { Bar } from "./monitor.ts";
import { jupyter } from "../notebook/kernels/jupyter.ts";

const BAR_LENGTH = 20;

function asText(fraction: number | undefined, words: string): string {
  if (fraction === undefined) return words;
  return `[${"#".repeat(Math.floor(BAR_LENGTH * fraction)).padEnd(BAR_LENGTH, ".")}] ${words}`;
}

/** A bar in the notebook or on a terminal's standard error. Elsewhere there is none. */
export function openBar(): Bar | undefined {
  const kernel = jupyter();
  if (kernel) {
    const transient = { display_id: crypto.randomUUID() };
    let type = "display_data";
    return (fraction, words) => {
      const value = fraction === undefined ? "" : ` value="${fraction.toFixed(3)}"`;
      const html = words && `<progress${value}></progress> ${words}`;
      const data = { "text/html": html, "text/plain": asText(fraction, words) };
      const sent = kernel.broadcast(type, { data, metadata: {}, transient });
      type = "update_display_data";
      return sent;
    };
  }
  if (!globalThis.Deno?.stderr.isTerminal()) return undefined;
  return (fraction, words, isLast) => {
    const line = `\r${asText(fraction, words)}\x1b[K${isLast && words ? "\n" : ""}`;
    Deno.stderr.writeSync(new TextEncoder().encode(line));
    return Promise.resolve();
  };
}

/** A line that stays, where a bar would be shown. */
export async function leaveLine(words: string): Promise<void> {
  const kernel = jupyter();
  if (kernel) await kernel.broadcast("stream", { name: "stderr", text: `${words}\n` });
  else if (globalThis.Deno?.stderr.isTerminal()) console.error(words);
}
