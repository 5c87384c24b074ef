/** Signals a process, which may have ended already. */
export function signal(process: Deno.ChildProcess | undefined, name: Deno.Signal): void {
  try {
    process?.kill(name);
  } catch {
    // It has.
  }
}
