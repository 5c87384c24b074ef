// Bytes to text, in the one place that does it.

import { grouped, show } from "../support/words.ts";
import { FileError, lineAt } from "./file_error.ts";
import { type ReadOptions, warn } from "./options.ts";

/** A string holds little more than this. Formats of one tree a line stream, and have no limit. */
export const MAX_BYTES = 500_000_000;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new FileError(`The text is past the limit of ${grouped(MAX_BYTES)} bytes.`);
}

const PACKED: [start: number[], advice: string][] = [
  [[0x1f, 0x8b], "is compressed with gzip. Unpack it first"],
  [[0x50, 0x4b, 3, 4], "is a zip archive or a workbook. Unpack it, or save the sheet as CSV"],
  [[0xff, 0xfe, 0, 0], "is in UTF-32. Save it as UTF-8"],
  [[0, 0, 0xfe, 0xff], "is in UTF-32. Save it as UTF-8"],
];

/** The encoding that the first bytes mark or declare, or else the one asked for. */
export function encodingOf(head: Uint8Array, options: ReadOptions): string | undefined {
  const startsWith = (start: number[]) => start.every((byte, i) => head[i] === byte);
  const packed = PACKED.find(([start]) => startsWith(start));
  if (packed) throw new FileError(`The file ${packed[1]}.`);
  if (startsWith([0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith([0xff, 0xfe])) return "utf-16le";
  if (startsWith([0xfe, 0xff])) return "utf-16be";
  if (options.encoding) return options.encoding;
  // Unmarked UTF-16 shows in the zero bytes of its ASCII characters.
  const start = head.subarray(0, 200), zeros = [0, 0];
  start.forEach((byte, i) => zeros[i % 2] += Number(byte === 0));
  if (Math.max(...zeros) > start.length / 8) return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...start))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

export function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new FileError(
      `The encoding ${show(encoding)} is unknown. Try "windows-1250" or "utf-8".`,
    );
  }
}

/** Text with no byte-order mark, and with each line ended by a line feed alone. */
export function normalized(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\r?\n|\r/g, "\n") : unmarked;
}

/** Decodes a whole file. Bytes that are not UTF-8 give the same tree in any one-byte code page. */
export function decode(bytes: Uint8Array, options: ReadOptions): string {
  checkSize(bytes.length);
  const encoding = encodingOf(bytes, options), decoder = decoderFor(encoding ?? "utf-8", true);
  try {
    return normalized(decoder.decode(bytes));
  } catch {
    const damaged = normalized(decoderFor(decoder.encoding, false).decode(bytes));
    const line = lineAt(damaged, damaged.indexOf("\ufffd"));
    if (encoding) throw new FileError(`The bytes are not valid ${encoding}.`, line);
    warn(
      options,
      `line ${line} is not UTF-8, so the file was read as windows-1252. If its labels look wrong, ` +
        `name its code page with the option encoding, such as "windows-1250".`,
    );
    return normalized(new TextDecoder("windows-1252").decode(bytes));
  }
}
