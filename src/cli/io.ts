import { placed } from "../formats/input/file_error.ts";
import type { Chunks } from "../formats/input/gzip.ts";
import { parseJSON } from "../formats/json/parse.ts";
import { textOf } from "../formats/parse.ts";
import { collect } from "../formats/stream.ts";
import { readChunks, saveFile } from "../support/disk.ts";
import { OddcutError } from "../support/errors.ts";
import { readOptionsOf } from "./arguments.ts";

/** The bytes of the file, or of standard input for none or "-". */
export function inputOf(file: string | undefined): Chunks {
  const source = sourceOf(file);
  return typeof source === "string" ? readChunks(source) : source;
}

/** The file's name, or else standard input. */
export function sourceOf(file: string | undefined): string | Chunks {
  if (file !== undefined && file !== "-") return file;
  if (file === undefined && Deno.stdin.isTerminal()) {
    throw new OddcutError('Name a file, or pipe the input in. To type it, name the file "-".');
  }
  return Deno.stdin.readable;
}

/** The JSON values in a file: one, or one a line. */
export async function readJSON(
  file: string | undefined,
): Promise<{ name: string; values: unknown[] }> {
  const options = readOptionsOf(file, {});
  const name = options.name!;
  const bytes = await collect(inputOf(file));
  try {
    return { name, values: parseJSON(textOf(bytes, options).text) };
  } catch (error) {
    throw placed(error, undefined, name);
  }
}

/** Writes to standard output. If the reader has gone, the command ends quietly, with the exit code so far. */
export function print(text: string): void {
  const bytes = new TextEncoder().encode(text);
  try {
    for (let at = 0; at < bytes.length;) at += Deno.stdout.writeSync(bytes.subarray(at));
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit();
    throw new OddcutError(`Cannot write to standard output: ${(error as Error).message}.`);
  }
}

/** Writes JSON to the file, or else to standard output. */
export async function emitJSON(value: unknown, file: string | undefined): Promise<void> {
  const text = JSON.stringify(value, null, 2) + "\n";
  if (file === undefined) print(text);
  else await saveFile(file, text);
}
