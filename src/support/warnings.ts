import { pause } from "./pause.ts";

const recent = new Set<string>();

/** Prints a line on standard error. A loop that gives the same one again prints it once. */
export function warnOnce(message: string): void {
  if (recent.has(message)) return;
  recent.add(message);
  pause().then(() => recent.delete(message));
  console.warn(`oddcut: ${message}`);
}
