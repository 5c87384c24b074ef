import { Buffer } from "node:buffer";

/** The folder that lsof gives for a process. Under the C locale it writes each byte outside ASCII as \xNN. */
export function folderByLsof(pid: number): string | undefined {
  const args = ["-a", "-d", "cwd", "-Fn", "-p", String(pid)];
  const { stdout } = new Deno.Command("lsof", { args }).outputSync();
  const [, name] = /^n(.+)$/m.exec(Buffer.from(stdout).toString("latin1")) ?? [];
  const bytes = name?.replace(
    /\\(x\w\w|\\)/g,
    (_, code) => code === "\\" ? code : String.fromCharCode(Number(`0${code}`)),
  );
  return bytes && Buffer.from(bytes, "latin1").toString();
}

/**
 * The folder in which the task was typed. A task starts in the checkout. INIT_CWD should name the
 * user's folder, but Deno leaves it as it is when some other program has set it. So the folder is
 * taken from the process that runs the task.
 */
export function callersFolder(): string {
  try {
    if (Deno.build.os === "linux") return Deno.readLinkSync(`/proc/${Deno.ppid}/cwd`);
    const folder = folderByLsof(Deno.ppid);
    if (folder) return folder;
  } catch {
    // The system does not tell, as on Windows.
  }
  return Deno.env.get("INIT_CWD") ?? ".";
}
