// Bytes to text, in the one place that does it.

import { grouped, showValue } from "../../support/words.ts";
import { FileError, lineAt } from "./file_error.ts";
import { type ReadOptions, warn } from "./options.ts";

/**
 * JavaScript's longest string is little more than this. Formats of one graph a line stream, and
 * have no limit.
 */
export const MAX_BYTES = 500_000_000;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new FileError(`The text is past the limit of ${grouped(MAX_BYTES)} bytes.`);
}

const ofText = (text: string) => [...new TextEncoder().encode(text)];
const NOT_PLANTRI = "which is not read. Give plantri -g or -a";

const PICKLE = "is a pickle of Python, which is not read. Export the graph as GraphML";

const PACKED: [start: number[], advice: string][] = [
  [ofText(">>planar_code"), `is in plantri's planar_code, ${NOT_PLANTRI}`],
  [ofText(">>edge_code"), `is in plantri's edge_code, ${NOT_PLANTRI}`],
  [ofText(">>multi_code"), "is in multi_code, which is not read. Convert it to graph6"],
  ...[2, 3, 4, 5].map((protocol): [number[], string] => [[0x80, protocol], PICKLE]),
  [[0x1f, 0x8b], "is compressed with gzip twice. Unpack it once"],
  [[0xfd, 0x37, 0x7a, 0x58], "is compressed with xz. Unpack it, or use gzip"],
  [[0x28, 0xb5, 0x2f, 0xfd], "is compressed with zstd. Unpack it, or use gzip"],
  [[0x42, 0x5a, 0x68, 0x39, 0x31, 0x41], "is compressed with bzip2. Unpack it, or use gzip"],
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
  const asked = options.encoding && decoderFor(options.encoding, false).encoding;
  if (asked && !asked.startsWith("utf-16")) return asked;
  const unmarked = byteOrderOf(head.subarray(0, 1 << 16));
  // "utf-16" names no byte order, and TextDecoder would take it for little-endian.
  if (asked && asked !== unmarked) {
    const isContradicted = unmarked ? /[lb]e$/i.test(options.encoding!) : isUTF8(head);
    const fact = `The bytes are ${unmarked ?? "utf-8"}, not ${options.encoding}.`;
    if (isContradicted) throw new FileError(`${fact} Leave out the option encoding.`);
  }
  if (unmarked || asked) return unmarked ?? asked;
  const start = String.fromCharCode(...head.subarray(0, 400));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  return declared && !/^(utf|u8)/i.test(declared) ? declared : undefined;
}

function isUTF8(bytes: Uint8Array): boolean {
  return !/[\0\ufffd]/.test(new TextDecoder().decode(bytes.subarray(0, 1000), { stream: true }));
}

const SEPARATORS = new Set([..."\n\r\t ,;|-:"].map((c) => c.charCodeAt(0)));

/** Unmarked UTF-16 shows in the zero byte beside each line break and delimiter, in any script. */
function byteOrderOf(bytes: Uint8Array): string | undefined {
  if (!bytes.includes(0)) return undefined;
  let littleLead = 0;
  let zeros = 0;
  let isPlain = true;
  for (let i = 0; i + 1 < bytes.length; i += 2) {
    const low = bytes[i];
    const high = bytes[i + 1];
    if (low === 0 && high === 0) return undefined;
    isPlain &&= [low, high].every((byte) =>
      byte === 0 || SEPARATORS.has(byte) || (byte > 32 && byte < 127)
    );
    if (low !== 0 && high !== 0) continue;
    zeros++;
    littleLead += (high === 0 ? 1 : -1) * (SEPARATORS.has(low + high) ? bytes.length : 1);
  }
  // A few zero bytes in otherwise ASCII text are damage, and no sign of UTF-16.
  if (littleLead === 0 || (isPlain && zeros < bytes.length / 8)) return undefined;
  return littleLead > 0 ? "utf-16le" : "utf-16be";
}

/** It also knows Python's spellings, such as latin-1, iso8859_2 and utf-8-sig. */
export function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  const dashed = encoding.toLowerCase().replaceAll("_", "-").replace(/-sig$/, "");
  for (const label of [encoding, dashed, dashed.replace(/-(?=[^-]*$)/, "")]) {
    try {
      return new TextDecoder(label, { fatal });
    } catch {
      continue;
    }
  }
  throw new FileError(
    `The encoding ${showValue(encoding)} is unknown. Try "windows-1250" or "utf-8".`,
  );
}

/** Text with no byte-order mark, and with each line ended by a line feed alone. */
export function normalized(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\r?\n|\r/g, "\n") : unmarked;
}

/**
 * Stands for the byte 0xA0 of a guessed code page. That is a space in windows-1252 but a letter in
 * others, so no reader may trim it. Labels get it back at the end.
 */
export const GUESSED_SPACE = "\ue0a0";

/** The text of a file, and whether its code page was guessed. */
export type Decoded = { text: string; isGuessed: boolean };

/** Decodes a whole file. Bytes that are not UTF-8 give the same graph in any one-byte code page. */
export function decode(bytes: Uint8Array, options: ReadOptions): Decoded {
  checkSize(bytes.length);
  const encoding = encodingOf(bytes, options);
  const decoder = decoderFor(encoding ?? "utf-8", true);
  try {
    return { text: normalized(decoder.decode(bytes)), isGuessed: false };
  } catch {
    const damaged = normalized(decoderFor(decoder.encoding, false).decode(bytes));
    const line = lineAt(damaged, damaged.indexOf("\ufffd"));
    if (encoding) throw new FileError(`The bytes are not valid ${encoding}.`, line);
    const warning =
      `line ${line} is not UTF-8, so the file was read as windows-1252. If its labels look wrong, ` +
      `name its code page with the option encoding, such as "windows-1250".`;
    warn(options, warning);
    const text = normalized(new TextDecoder("windows-1252").decode(bytes));
    return { text: text.replaceAll("\u00a0", GUESSED_SPACE), isGuessed: true };
  }
}
