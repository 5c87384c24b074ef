/**
 * The folder in which the task was typed. A task starts in the checkout. INIT_CWD should name the
 * user's folder, but Deno leaves it as it is when some other program has set it. So the folder is
 * taken from the process that runs the task.
 */
export function callersFolder(): string {
  try {
    if (Deno.build.os === "linux") return Deno.readLinkSync(`/proc/${Deno.ppid}/cwd`);
    const args = ["-a", "-d", "cwd", "-Fn", "-p", String(Deno.ppid)];
    const listing = new TextDecoder().decode(
      new Deno.Command("lsof", { args }).outputSync().stdout,
    );
    const folder = /^n(.+)$/m.exec(listing)?.[1];
    if (folder) return folder;
  } catch {
    // The system does not tell, as on Windows.
  }
  return Deno.env.get("INIT_CWD") ?? ".";
}
