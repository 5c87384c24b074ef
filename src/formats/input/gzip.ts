// gzip, also of several members, as `cat` and bgzip make it.

import { OddcutError } from "../../support/errors.ts";
import { checkSize, MAX_BYTES } from "./decode.ts";
import { FileError } from "./file_error.ts";

export type Chunks = AsyncIterable<Uint8Array>;

/** Loaded when first needed, since it would slow every start. */
function zlib(): typeof import("node:zlib") {
  // deno-lint-ignore no-process-global
  return process.getBuiltinModule("node:zlib");
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function damaged(error: unknown): unknown {
  if (error instanceof OddcutError || !(error instanceof Error)) return error;
  if ("code" in error && error.code === "ERR_BUFFER_TOO_LARGE") checkSize(Infinity);
  return new FileError(`The gzip data is damaged or cut short: ${error.message}.`);
}

/** Unzips no further than the limit on a text. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: 1 << 20 });
  } catch (error) {
    throw damaged(error);
  }
}

export async function* gunzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const { pipeline } = await import("node:stream");
  try {
    // An error of either stream also ends the loop, which reports it.
    yield* pipeline(chunks, zlib().createGunzip({ chunkSize: 1 << 18 }), () => {});
  } catch (error) {
    throw damaged(error);
  }
}
