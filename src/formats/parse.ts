import { inStandardOrder } from "../graph/edge_list.ts";
import type { Graph } from "../graph/graph.ts";
import type { Arguments, Rest } from "../support/arguments.ts";
import { checkInteger, expected } from "../support/checks.ts";
import { type OptionTable, passing, readOptions } from "../support/options.ts";
import type { Tree } from "../tree/tree.ts";
import { admittingGuess } from "./guess.ts";
import { decode, type Decoded, encodingOf, GUESSED_SPACE, normalized } from "./input/decode.ts";
import { Document } from "./input/document.ts";
import { FileError, lineAt, noGraph, placed } from "./input/file_error.ts";
import { gunzip, isGzip } from "./input/gzip.ts";
import type { ReadOptions } from "./input/options.ts";
import { simplifiedAloud } from "./input/simplify.ts";
import { Sketch } from "./input/sketch.ts";
import { formatNamed, FORMATS, recognise } from "./registry.ts";

/** The content of a file. */
export type Input = string | Uint8Array | ArrayBuffer;

const OPTIONS: OptionTable = {
  format: "free",
  encoding: "string",
  header: "boolean",
  columns(columns, name): void {
    const isPair = Array.isArray(columns) && columns.length === 2;
    if (!isPair) throw expected(name, "two numbers such as [2, 3]", columns);
    for (const column of columns) checkInteger(column, "A column", 1);
  },
  delimiter: passing(
    (mark) => typeof mark === "string" && /^[^"\r\n]$/.test(mark),
    "one character",
  ),
  simplify: "boolean",
  name: "string",
  onWarning: "function",
};

/** The options of a reader's call, with the format under its own name. */
export function readerOptions(caller: string, args: Arguments, rest?: Rest): ReadOptions {
  const { format, ...others } = readOptions<ReadOptions>(caller, args, 1, OPTIONS, rest);
  return { ...others, format: format === undefined ? undefined : formatNamed(format) };
}

/** The text of an input, unzipped and decoded. */
export function textOf(input: Input, options: ReadOptions): Decoded {
  if (typeof input === "string") return { text: normalized(input), isGuessed: false };
  const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  return decode(isGzip(bytes) ? gunzip(bytes) : bytes, options);
}

/** Text copied from a chat or a wiki may stand between Markdown's fences. Lines keep their numbers. */
function unfenced(text: string): string {
  return /^\s*```\w{0,20}\n/.test(text) ? text.replace(/^```\w{0,20}$/gm, "") : text;
}

/** `echo` in cmd.exe keeps the quotes around its line. In double quotes, a short one is a name. */
function unquoted(text: string, { format }: ReadOptions): string {
  const [, single, double] = /^\s*(?:'([^'\n]+)'|"([^"\n]+)")\s*$/.exec(text) ?? [];
  const mayBeName = format === "edgelist" || format === "csv" ||
    !/[-–→,;]\W*\w+.*[-–→,; ]/.test(double);
  return single ?? (double === undefined || mayBeName ? text : double);
}

function withSpacesBack({ list: { ends, labels }, lineOf }: Sketch): Sketch {
  const at = (index: number) => {
    const label = labels.at(index);
    return typeof label === "string" ? label.replaceAll(GUESSED_SPACE, "\u00a0") : label;
  };
  return new Sketch(inStandardOrder({ ends, labels: { count: labels.count, at } }), lineOf);
}

/** Decodes an input, finds its format, and runs the reader of that. */
function* graphsOfText<G>(input: Input, options: ReadOptions, reader: Reader<G>): Generator<G> {
  const { text, isGuessed } = textOf(input, options);
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    // Bytes that were decoded elsewhere may still be known by their start.
    encodingOf(new TextEncoder().encode(text.slice(0, 20)), {});
    throw new FileError("It has a zero byte, so it is not text.", lineAt(text, zero));
  }
  const document = new Document(unquoted(unfenced(text), options), options, reader.noun === "tree");
  if (document.head.length === 0) return;
  const { format, isGuess } = recognise(document);
  try {
    for (const read of FORMATS[format].read(document)) {
      const sketch = simplifiedAloud(read, options);
      yield reader.from(isGuessed ? withSpacesBack(sketch) : sketch);
    }
  } catch (error) {
    const refusal = placed(error);
    if (!isGuess || !(refusal instanceof FileError)) throw error;
    throw admittingGuess(refusal, format, document);
  }
}

/** Reads trees, or any graphs. `from` makes one of a sketch, or refuses it. */
export class Reader<G> {
  constructor(readonly noun: "tree" | "graph", readonly from: (sketch: Sketch) => G) {}

  /** The graphs of a whole input, one at a time. The options are already checked. */
  *graphsIn(input: Input, options: ReadOptions): Generator<G> {
    try {
      yield* graphsOfText(input, options, this);
    } catch (error) {
      throw placed(error, undefined, options.name);
    }
  }

  /** The one graph among the first two that were read. */
  only([graph, second]: G[], advice: string, file?: string): G {
    if (!graph) throw noGraph(this.noun, file);
    if (!second) return graph;
    throw new FileError(`There is more than one ${this.noun} in it. ${advice}`, undefined, file);
  }

  parseOne(caller: string, args: Arguments): G {
    const [input, options] = readCall(caller, args);
    const firstTwo = this.graphsIn(input, options).take(2).toArray();
    return this.only(firstTwo, `Use ${caller}s.`, options.name);
  }
}

export const TREES = new Reader("tree", (sketch) => sketch.toTree());
export const GRAPHS = new Reader("graph", (sketch) => sketch.toGraph());

/** The input of a call and its options, both checked. */
function readCall(caller: string, args: Arguments): [Input, ReadOptions] {
  const options = readerOptions(caller, args, "options or an index");
  const input = args[0];
  if (typeof input !== "string" && !(input instanceof Uint8Array || input instanceof ArrayBuffer)) {
    throw expected(`The input of ${caller}`, "a string or bytes", input);
  }
  return [input, options];
}

/**
 * The one tree in a text or in bytes. The format is detected, and directed input is read as
 * undirected.
 *
 * @example
 * ```ts
 * import { parseTree } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseTree("a-b, b-c").edges(), [["a", "b"], ["b", "c"]]);
 * assertEquals(parseTree("0 1 1 3", { format: "parents" }).order, 4);
 * ```
 */
export function parseTree(input: Input, options?: ReadOptions): Tree;
export function parseTree(...args: unknown[]): Tree {
  return TREES.parseOne("parseTree", args);
}

/**
 * All trees in a text or in bytes.
 *
 * @example
 * ```ts
 * import { parseTrees } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseTrees(":Cdf\n:Ccf\n").length, 2);
 * ```
 */
export function parseTrees(input: Input, options?: ReadOptions): Tree[];
export function parseTrees(...args: unknown[]): Tree[] {
  return [...TREES.graphsIn(...readCall("parseTrees", args))];
}

/**
 * The one graph in a text or in bytes. It keeps isolated vertices; a loop or a repeated edge is an
 * error, unless the option `simplify` drops it.
 *
 * @example
 * ```ts
 * import { parseGraph } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseGraph("Graph({0: [1, 2], 1: [2], 3: []})").components().length, 2);
 * ```
 */
export function parseGraph(input: Input, options?: ReadOptions): Graph;
export function parseGraph(...args: unknown[]): Graph {
  return GRAPHS.parseOne("parseGraph", args);
}

/**
 * All graphs in a text or in bytes.
 *
 * @example
 * ```ts
 * import { parseGraphs } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseGraphs("BW\nBw\n").map((graph) => graph.size), [2, 3]);
 * ```
 */
export function parseGraphs(input: Input, options?: ReadOptions): Graph[];
export function parseGraphs(...args: unknown[]): Graph[] {
  return [...GRAPHS.graphsIn(...readCall("parseGraphs", args))];
}
