// What oddcut knows of Deno's Jupyter kernel. Outside it, none of this does anything.

type Send = (count: number, value: unknown) => Promise<unknown>;

export type SendValue = (value: unknown) => Promise<unknown>;

interface Internals {
  jupyter?: { broadcastResult?: Send };
  Console?: unknown;
}

/** What oddcut's kernel offers to the module, which may be of another release. It stands on globalThis. */
export interface Host {
  /** Entry 0 is the flag of the stop button. */
  stopFlag: Int32Array;
  /** The module sets this if it polls that flag. Otherwise it is sent SIGINT. */
  isFlagUsed: boolean;
  forgetStop(): void;
  /** The module may set this, to be called before a cell prints or displays. */
  beforeOutput?: () => void;
  /** The module may set this, for work that a cell must wait for even if it fails. */
  unfinished?: () => Promise<unknown>;
}

export const HOST = Symbol.for("oddcut.kernel");

/** Undefined on Deno's own kernel, and in a script. */
export function host(): Host | undefined {
  return Reflect.get(globalThis, HOST);
}

export function denoInternals(): Internals {
  return Reflect.get(Deno, Reflect.get(Deno, "internal")) ?? {};
}

/** A value as the kernel sends it, by media type. */
export type Bundle = Record<string, unknown>;

/** Deno rewrote its kernel in 2.8.2. Since then it drops some values, and misplaces others. */
export function isRewritten(): boolean {
  return Deno.version.deno.localeCompare("2.8.2", "en", { numeric: true }) >= 0;
}

/**
 * Wraps the step that sends a cell's value, which ends every cell that does not throw. It is an
 * internal of the kernel, and if that changes, this does nothing.
 */
export function aroundResult(wrap: (value: unknown, send: SendValue) => Promise<unknown>): void {
  const internals = denoInternals().jupyter;
  const send = internals?.broadcastResult;
  if (!internals || typeof send !== "function") return;
  const wrapped: Send = (count, value) => wrap(value, (own) => send.call(internals, count, own));
  Reflect.set(internals, "broadcastResult", wrapped);
}
