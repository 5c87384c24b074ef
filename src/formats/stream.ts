// Reading from a file or a pipe. Formats of one tree a line never sit in memory whole.

import { checkPath, readChunks } from "../support/disk.ts";
import type { Tree } from "../tree/tree.ts";
import { checkSize, decoderFor, encodingOf, normalized } from "./decode.ts";
import { detectFormat, SAMPLE_LENGTH } from "./detect.ts";
import { placed } from "./file_error.ts";
import { isLineFormat, LineReader } from "./lines.ts";
import { checkReadOptions, type Format, type ReadOptions } from "./options.ts";
import { onlyTree, treesIn } from "./parse.ts";

type Chunks = AsyncIterable<Uint8Array>;

/** An input whose format is known. Only one of its two views may be used. */
export interface Source {
  /** Undefined if the input is blank. */
  format: Format | undefined;
  lines(): AsyncGenerator<string[]>;
  bytes(): Promise<Uint8Array>;
}

export async function collect(chunks: Chunks | Uint8Array[]): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkSize(size += chunk.length);
    parts.push(chunk);
  }
  const bytes = new Uint8Array(size);
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

/** Reads enough of the input to tell its format. */
export async function openSource(chunks: Chunks, options: ReadOptions): Promise<Source> {
  const iterator = chunks[Symbol.asyncIterator](), head: Uint8Array[] = [];
  let ended = false;
  for (let size = 0; size < 2 * SAMPLE_LENGTH && !ended;) {
    const { done, value } = await iterator.next();
    if (done) ended = true;
    else size += head[head.push(value) - 1].length;
    // A slow producer of nauty's lines should not have to fill the sample first.
    if (size > 8 && head[0][0] === ":".charCodeAt(0) && value?.includes(10)) break;
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield* head;
      if (!ended) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  try {
    const first = await collect(head), encoding = encodingOf(first, options) ?? "utf-8";
    const sample = normalized(decoderFor(encoding, false).decode(first));
    const isBlank = ended && !/\S/.test(sample);
    return {
      format: isBlank ? undefined : options.format ?? detectFormat(sample, options.name),
      lines: () => linesOf(all(), decoderFor(encoding, false)),
      bytes: () => collect(all()),
    };
  } catch (error) {
    await iterator.return?.();
    throw placed(error, undefined, options.name);
  }
}

async function* linesOf(chunks: Chunks, decoder: TextDecoder): AsyncGenerator<string[]> {
  let partial = "", heldReturns = "";
  for await (const chunk of chunks) {
    const text = heldReturns + decoder.decode(chunk, { stream: true });
    // A chunk can end between the two characters of a line break.
    heldReturns = text.endsWith("\r") ? "\r" : "";
    const lines = normalized(heldReturns ? text.slice(0, -1) : text).split("\n");
    checkSize(partial.length + lines[0].length);
    lines[0] = partial + lines[0];
    partial = lines.pop()!;
    if (lines.length > 0) yield lines;
  }
  yield [partial + decoder.decode()];
}

/** The trees of a stream of bytes. The options are already checked. */
export async function* streamTrees(chunks: Chunks, options: ReadOptions): AsyncGenerator<Tree> {
  const source = await openSource(chunks, options);
  if (!source.format) return;
  if (!isLineFormat(source.format)) return yield* treesIn(await source.bytes(), options);
  const reader = new LineReader(source.format, options.name);
  for await (const lines of source.lines()) yield* reader.trees(lines);
}

/** The first two trees, which is enough to tell whether there is exactly one. */
export async function firstTwo(trees: AsyncIterable<Tree>): Promise<Tree[]> {
  const first: Tree[] = [];
  for await (const tree of trees) if (first.push(tree) === 2) break;
  return first;
}

function treesAt(path: string | URL, options: ReadOptions, caller: string): AsyncGenerator<Tree> {
  checkPath(path, caller);
  const checked = checkReadOptions(options, caller);
  return streamTrees(readChunks(path), { ...checked, name: checked.name ?? String(path) });
}

/**
 * The trees of a file, one at a time. Formats of one tree a line stream in constant memory.
 *
 * @example
 * ```ts
 * import { readTrees } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await Array.fromAsync(readTrees("tests/data/files/order-10.s6"))).length, 106);
 * ```
 */
export function readTrees(path: string | URL, options: ReadOptions = {}): AsyncGenerator<Tree> {
  return treesAt(path, options, "readTrees");
}

/**
 * The one tree in a file. The format is detected from the content and the name.
 *
 * @example
 * ```ts
 * import { readTree } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await readTree("tests/data/files/spreadsheet.csv")).degree("Győr"), 3);
 * ```
 */
export async function readTree(path: string | URL, options: ReadOptions = {}): Promise<Tree> {
  const trees = await firstTwo(treesAt(path, options, "readTree"));
  return onlyTree(trees, "Use readTrees.", options.name ?? String(path));
}
