// What the relay and the code inside Deno's kernel say to each other. It goes over one connection of
// their own, as a line of JSON each, since Deno's iopub drops what it cannot send at once.

import type { Fields } from "../../support/checks.ts";

/** A message for iopub, as `Deno.jupyter.broadcast` takes it. The buffers are in base 64. */
export interface Broadcast {
  type: string;
  content: Fields;
  metadata?: Fields;
  buffers?: string[];
}

/** What the kernel sends. A "failure" is an error that Deno does not see, and "flushed" answers the commands that flush. */
export type Report = Broadcast | { failure: Fields } | { flushed: true };

/**
 * What the relay sends:
 * - a number: it has dealt with so many more bytes;
 * - "stop": the stop button was pressed;
 * - "flush": send all that has been written;
 * - "end": flush, and forget the stop button, since the cell is over.
 */
export type Command = number | "stop" | "flush" | "end";

/** Where the relay listens for that connection, and the secret that opens it. */
export interface Address {
  port: number;
  token: string;
}

/** The names that a cell declares, by whether they may be assigned again and read before they are set. */
export type Declared = Record<"const" | "let" | "var", string[]>;

/** The code that gives the object which ready.ts keeps for the relay. */
export const INSIDE = 'globalThis[Symbol.for("oddcut.kernel")]';

/** The code that calls one of its functions. */
export function callInside(name: string, ...args: unknown[]): string {
  return `${INSIDE}.${name}(${args.map((arg) => JSON.stringify(arg))})`;
}
