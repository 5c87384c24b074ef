import { expected } from "../support/checks.ts";
import type { Tree } from "../tree/tree.ts";
import { decode, normalized } from "./decode.ts";
import { detectFormat } from "./detect.ts";
import { readDot } from "./dot.ts";
import { readEdgeList } from "./edge_list/read.ts";
import { FileError, lineAt, noTree, placed } from "./file_error.ts";
import { readGraphML } from "./graphml.ts";
import { isLineFormat, LineReader } from "./lines.ts";
import { readNewick } from "./newick.ts";
import { readNodeLink } from "./node_link.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";

/** The content of a file. */
export type Input = string | Uint8Array | ArrayBuffer;

/** The trees of a whole input, one at a time. The options are already checked. */
export function* treesIn(input: Input, options: ReadOptions): Generator<Tree> {
  try {
    const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
    const text = typeof bytes === "string" ? normalized(bytes) : decode(bytes, options);
    if (!/\S/.test(text)) return;
    if (text.includes("\0")) {
      throw new FileError(
        "It has a zero byte, so it is not text.",
        lineAt(text, text.indexOf("\0")),
      );
    }
    const format = options.format ?? detectFormat(text, options.name);
    if (isLineFormat(format)) yield* new LineReader(format).trees(text.split("\n"));
    else if (format === "json") yield* readNodeLink(text);
    else if (format === "graphml") yield* readGraphML(text);
    else if (format === "newick") yield* readNewick(text);
    else yield format === "dot" ? readDot(text) : readEdgeList(text, format, options);
  } catch (error) {
    throw placed(error, undefined, options.name);
  }
}

function checkedTrees(input: Input, options: ReadOptions, caller: string): Generator<Tree> {
  if (typeof input !== "string" && !(input instanceof Uint8Array || input instanceof ArrayBuffer)) {
    throw expected(`The input of ${caller}`, "a string or bytes", input);
  }
  return treesIn(input, checkReadOptions(options, caller));
}

/** The one tree among the first two that were read. */
export function onlyTree([tree, second]: Tree[], advice: string, file?: string): Tree {
  if (!tree) throw noTree(file);
  if (!second) return tree;
  throw new FileError(`There is more than one tree in it. ${advice}`, undefined, file);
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
export function parseTree(input: Input, options: ReadOptions = {}): Tree {
  const trees = checkedTrees(input, options, "parseTree").take(2).toArray();
  return onlyTree(trees, "Use parseTrees.", options.name);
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
export function parseTrees(input: Input, options: ReadOptions = {}): Tree[] {
  return [...checkedTrees(input, options, "parseTrees")];
}
