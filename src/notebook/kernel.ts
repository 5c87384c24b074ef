// What oddcut knows of Deno's Jupyter kernel. Outside it, none of this does anything.

type Send = (count: number, value: unknown) => Promise<unknown>;

interface Internals {
  jupyter?: { broadcastResult?: Send };
}

/** A value as the kernel sends it, by media type. */
export type Bundle = Record<string, unknown>;

export function jupyter(): typeof Deno.jupyter | undefined {
  try {
    return Deno.jupyter;
  } catch {
    // Outside the kernel, reading it throws.
    return undefined;
  }
}

/** Deno rewrote its kernel in 2.8.2. Since then it drops some values, and misplaces others. */
export function isRewritten(): boolean {
  return Deno.version.deno.localeCompare("2.8.2", "en", { numeric: true }) >= 0;
}

/**
 * Wraps the step that sends a cell's value, which ends every cell that does not throw. It is an
 * internal of the kernel, and if that changes, this does nothing.
 */
export function aroundResult(
  wrap: (value: unknown, send: (value: unknown) => Promise<unknown>) => Promise<unknown>,
): void {
  const deno = Deno as unknown as Record<PropertyKey, unknown>;
  const internals = (deno[deno.internal as symbol] as Internals | undefined)?.jupyter;
  const send = internals?.broadcastResult;
  if (!internals || typeof send !== "function") return;
  Reflect.set(
    internals,
    "broadcastResult",
    (count: number, value: unknown) => wrap(value, (shown) => send.call(internals, count, shown)),
  );
}
