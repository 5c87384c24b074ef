// Reading from a file or a pipe. Formats of one graph a line never sit in memory whole.

import type { Graph } from "../graph/graph.ts";
import type { Arguments } from "../support/arguments.ts";
import { checkPath, readChunks, sizeOfFile } from "../support/disk.ts";
import { awaited } from "../support/guards.ts";
import { restartable } from "../support/passes.ts";
import type { Tree } from "../tree/tree.ts";
import type { LineFormat } from "./format.ts";
import { admittingGuess } from "./guess.ts";
import { checkSize, decoderFor, encodingOf, normalized } from "./input/decode.ts";
import { Document, HEAD_LINES } from "./input/document.ts";
import { FileError, placed } from "./input/file_error.ts";
import { type Chunks, gunzipped, isGzip } from "./input/gzip.ts";
import type { ReadOptions } from "./input/options.ts";
import { simplifiedAloud } from "./input/simplify.ts";
import { isMostlyNauty, LineReader, startsAsNauty } from "./nauty/lines.ts";
import { GRAPHS, type Reader, readerOptions, TREES } from "./parse.ts";
import { FORMATS } from "./registry.ts";

/** An open input. Only one of its two views may be used. */
export interface Source {
  /** How to read each line, if the input has one graph a line. */
  readLine: LineFormat | undefined;
  /** Whether only their shape says that the lines are graph6. */
  isGuess: boolean;
  lines(): AsyncGenerator<string[]>;
  bytes(): Promise<Uint8Array>;
}

export async function collect(chunks: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkSize(size);
    parts.push(chunk);
  }
  return joined(parts);
}

function joined(parts: Uint8Array[]): Uint8Array {
  return globalThis.process.getBuiltinModule("node:buffer").Buffer.concat(parts);
}

/** Reads until the first bytes are enough, and gives them with the whole stream. */
async function peek(
  chunks: Chunks,
  isEnough: (head: Uint8Array, ended: boolean) => boolean,
): Promise<{ head: Uint8Array; all: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  let head: Uint8Array = new Uint8Array();
  let ended = false;
  try {
    let size = 0;
    while (!ended) {
      const { done = false, value = new Uint8Array() } = await iterator.next();
      ended = done;
      size += value.length;
      checkSize(size);
      parts.push(value);
      // Test after each chunk at first, so that a slow pipe gets a prompt answer. Later test only
      // when the size has doubled, to stay linear.
      if (!ended && size > 1 << 16 && size < 4 * head.length) continue;
      head = joined(parts);
      if (isEnough(head, ended)) break;
    }
  } catch (error) {
    await iterator.return?.();
    throw error;
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield* parts.splice(0);
      if (!ended) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, all: all() };
}

/** Reads enough of the input to tell whether it can stream. `size` is that of the file, if known. */
export async function openSource(chunks: Chunks, options: ReadOptions, size = 0): Promise<Source> {
  const raw = await peek(chunks, (head) => head.length >= 2);
  const isZipped = isGzip(raw.head);
  let format = options.format;
  let encoding = "utf-8";
  let isGuess = false;
  const { all } = await peek(isZipped ? gunzipped(raw.all) : raw.all, (head, ended) => {
    if (head.length < 8 && !ended) return false;
    encoding = encodingOf(head, options) ?? "utf-8";
    const text = format ? "" : normalized(decoderFor(encoding, false).decode(head));
    const lines = ended ? text : text.slice(0, text.lastIndexOf("\n") + 1);
    const whole = new Document(lines, options, false);
    const isFull = ended || whole.head.length === HEAD_LINES;
    // Anything but nauty's lines is recognised later, from the whole text.
    const isOther = /[^:-~&]/.test(new Document(text, options, false).first);
    if (!format && startsAsNauty(whole)) format = "graph6";
    if (!format && !isOther) {
      if (!isFull) return false;
      if (!whole.isCalledTable && isMostlyNauty(whole)) format = "graph6";
      isGuess = format !== undefined && !FORMATS.graph6.extensions?.includes(whole.extension);
    }
    if (!isZipped && !(format && FORMATS[format].readLine)) checkSize(size);
    return true;
  });
  const readLine = format && FORMATS[format].readLine;
  const lines = () => linesOf(all, decoderFor(encoding, false));
  return { readLine, isGuess, lines, bytes: () => collect(all) };
}

async function* linesOf(chunks: Chunks, decoder: TextDecoder): AsyncGenerator<string[]> {
  let partial = "";
  let heldReturns = "";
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

/** The graphs of a file, or of a stream of bytes. The options are already checked. */
export async function* streamGraphs<G>(
  input: string | URL | Chunks,
  options: ReadOptions,
  wanted: Reader<G>,
): AsyncGenerator<G> {
  const isPath = typeof input === "string" || input instanceof URL;
  let isGuess = false;
  try {
    const size = isPath ? await sizeOfFile(input) : 0;
    const source = await openSource(isPath ? readChunks(input) : input, options, size);
    if (!source.readLine) return yield* wanted.graphsIn(await source.bytes(), options);
    isGuess = source.isGuess;
    const reader = new LineReader(source.readLine);
    for await (const lines of source.lines()) {
      yield* reader.sketches(lines).map((sketch) => wanted.from(simplifiedAloud(sketch, options)));
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw placed(isGuess ? admittingGuess(error, "graph6") : error, undefined, options.name);
  }
}

/** The first two graphs of a stream, which is read no further. */
export async function firstTwo<G>(graphs: AsyncIterable<G>): Promise<G[]> {
  const first: G[] = [];
  for await (const graph of graphs) if (first.push(graph) === 2) break;
  return first;
}

/** The path of a call, and its options with the name of the file. */
function fileIn(caller: string, args: Arguments): [string | URL, ReadOptions] {
  const options = readerOptions(caller, args);
  const path = args[0];
  checkPath(path, caller);
  return [path, { ...options, name: options.name ?? String(path) }];
}

async function graphAt<G>(caller: string, args: Arguments, wanted: Reader<G>): Promise<G> {
  const [path, options] = fileIn(caller, args);
  const first = await firstTwo(streamGraphs(path, options, wanted));
  return wanted.only(first, `Use ${caller}s.`, options.name);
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
  [path, options] = fileIn("readTrees", arguments);
  return restartable(() => streamGraphs(path, options, TREES), "readTrees");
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
export function readTree(path: string | URL, options?: ReadOptions): Promise<Tree>;
export function readTree(...args: unknown[]): Promise<Tree> {
  return awaited(graphAt("readTree", args, TREES), "readTree");
}

/**
 * The graphs of a file, one at a time. Formats of one graph a line stream in constant memory.
 *
 * @example
 * ```ts
 * import { readGraphs } from "oddcut";
 *
 * for await (const graph of readGraphs("tests/data/files/cycle.txt")) console.log(graph.size);
 * ```
 */
export function readGraphs(path: string | URL, options: ReadOptions = {}): AsyncGenerator<Graph> {
  [path, options] = fileIn("readGraphs", arguments);
  return restartable(() => streamGraphs(path, options, GRAPHS), "readGraphs");
}

/**
 * The one graph in a file. The format is detected from the content and the name.
 *
 * @example
 * ```ts
 * import { readGraph } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await readGraph("tests/data/files/forest.txt")).components().length, 2);
 * ```
 */
export function readGraph(path: string | URL, options?: ReadOptions): Promise<Graph>;
export function readGraph(...args: unknown[]): Promise<Graph> {
  return awaited(graphAt("readGraph", args, GRAPHS), "readGraph");
}
