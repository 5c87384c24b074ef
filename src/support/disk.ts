// The file system, behind errors that name the file. It loads on first use, and through node:fs so
// that the npm tarball works wherever it is installed.

import { expected } from "./checks.ts";
import { OddcutError } from "./errors.ts";

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of its path is no folder"],
  ["EACCES", "permission is denied"],
  ["ENOSPC", "the disk is full"],
]);

export function checkPath(path: unknown, caller: string): asserts path is string | URL {
  if (path instanceof URL || (typeof path === "string" && path !== "")) return;
  throw expected(`The path given to ${caller}`, "a file name or a file URL", path);
}

/** The ending of a file's name, which must be one of these. It says what is saved. */
export function endingOf(path: string | URL, endings: readonly string[]): string {
  const ending = endings.find((own) => String(path).toLowerCase().endsWith(`.${own}`));
  if (ending) return ending;
  const choices = `.${endings.slice(0, -1).join(", .")} or .${endings.at(-1)}`;
  throw new OddcutError(`Cannot save ${path}: the name must end in ${choices}.`);
}

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

function diskError(action: string, path: string | URL, cause: unknown): OddcutError {
  const reason = CAUSES.get(codeOf(cause)) ?? (cause instanceof Error ? cause.message : cause);
  return new OddcutError(`Cannot ${action} ${path}: ${reason}.`, { cause });
}

/** Whether an error of this module arose because the file does not exist. */
export function isMissingFile(error: unknown): boolean {
  return error instanceof OddcutError && codeOf(error.cause) === "ENOENT";
}

/** The size of a file, or 0 where it has none or cannot be seen. Reading it then says why. */
export async function sizeOfFile(path: string | URL): Promise<number> {
  const { stat } = await import("node:fs/promises");
  return await stat(path).then(({ size }) => size, () => 0);
}

/** The bytes of a file, a piece at a time. */
export async function* readChunks(path: string | URL): AsyncGenerator<Uint8Array> {
  const { open } = await import("node:fs/promises");
  let file: Awaited<ReturnType<typeof open>> | undefined;
  try {
    file = await open(path);
    for (;;) {
      const buffer = new Uint8Array(1 << 18);
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    throw diskError("read", path, error);
  } finally {
    await file?.close();
  }
}

/** Whether Deno lets this script read and write the path. It never prompts. */
function mayUse(path: string): boolean {
  return (["read", "write"] as const).every((name) =>
    (globalThis.Deno?.permissions.querySync({ name, path }).state ?? "granted") === "granted"
  );
}

const saving = new Set<Promise<unknown>>();

/** Resolves once the present saves have ended, and says whether there were any. */
export async function allSaved(): Promise<boolean> {
  return (await Promise.allSettled(saving)).length > 0;
}

/**
 * The `save` of a public class. A cell waits for it even with no `await`, and an unhandled failure
 * is reported.
 */
export async function saveForUser(
  path: string | URL,
  make: () => Promise<string | Uint8Array> | string,
): Promise<void> {
  checkPath(path, "save");
  const work = Promise.resolve(make()).then((content) => saveFile(path, content));
  saving.add(work);
  try {
    await work;
  } finally {
    saving.delete(work);
  }
}

/** Writes beside the file and renames, so that a failure or a kill leaves the old one whole. */
export async function saveFile(path: string | URL, text: string | Uint8Array): Promise<void> {
  const fs = await import("node:fs/promises");
  let draft: string | undefined;
  try {
    const name = path instanceof URL ? (await import("node:url")).fileURLToPath(path) : path;
    const mayRead = mayUse(name);
    const old = mayRead ? await fs.stat(name).catch(() => undefined) : undefined;
    // A device cannot be replaced, and Deno lets a script rename only what it may read and write.
    if (!mayRead || (old && !old.isFile())) return await fs.writeFile(name, text);
    const target = old ? await fs.realpath(name) : name;
    const beside = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
    if (!mayUse(beside)) return await fs.writeFile(name, text);
    draft = beside;
    const file = await fs.open(draft, "wx", old ? old.mode & 0o777 : 0o666);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await fs.rename(draft, target);
  } catch (error) {
    if (draft) await fs.unlink(draft).catch(() => {});
    throw diskError("write", path, error);
  }
}

/** Removes the drafts that `saveFile` left beside a file when it was killed. Failing to is no error. */
export async function removeDrafts(path: string | URL): Promise<void> {
  const fs = await import("node:fs/promises");
  const { basename, dirname, join } = await import("node:path");
  try {
    const target = await fs.realpath(path);
    const [folder, prefix] = [dirname(target), `${basename(target)}.`];
    if (!mayUse(folder)) return;
    for (const name of await fs.readdir(folder)) {
      const isDraft = name.startsWith(prefix) && /^[\da-z]+\.tmp$/.test(name.slice(prefix.length));
      if (isDraft && await beginsLike(join(folder, name), target)) {
        await fs.unlink(join(folder, name));
      }
    }
  } catch {
    // A draft that stays does no harm.
  }
}

/** Whether a draft starts as the finished file does, as far as it goes. A user's own `.tmp` does not. */
async function beginsLike(draft: string, finished: string): Promise<boolean> {
  const fs = await import("node:fs/promises");
  const [start, whole] = await Promise.all(
    [draft, finished].map((name) => fs.readFile(name, "utf8")),
  );
  return whole.startsWith(start.slice(0, '{"format":"oddcut-'.length));
}
