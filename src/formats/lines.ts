import type { Graph } from "../tree/builders.ts";
import { Tree } from "../tree/tree.ts";
import { placed } from "./file_error.ts";
import { readGraph6 } from "./graph6.ts";
import type { Format } from "./options.ts";
import { readLevels, readParents } from "./sequences.ts";
import { readIncremental, readSparse6 } from "./sparse6.ts";

/** The header that may stand before the first tree, on the same line. */
export const NAUTY_HEADER = /^>>(?:graph6|sparse6|digraph6)<</;

/** Whether the format has one tree a line, and so can stream. */
export function isLineFormat(format: Format): boolean {
  return ["sparse6", "graph6", "parents", "levels"].includes(format);
}

/** Reads the lines of such a format in turn. nauty's three formats may be mixed, as in nauty. */
export class LineReader {
  /** The last line that held a tree, without its header or padding. */
  last = "";
  #line = 0;
  #tree: Tree | undefined;

  constructor(readonly format: Format, readonly file?: string) {}

  /** The tree on the next line. Blank lines, # comments and nauty's > reports have none. */
  read(text: string): Tree | undefined {
    this.#line++;
    let line = text.trim();
    if (line[0] === ">") line = line.replace(NAUTY_HEADER, "");
    if (line === "" || line[0] === "#" || /^>[A-Z] /.test(line)) return undefined;
    try {
      return this.#tree = new Tree(this.#graph(this.last = line));
    } catch (error) {
      throw placed(error, this.#line, this.file);
    }
  }

  /** The trees on these next lines. */
  *trees(lines: string[]): Generator<Tree> {
    for (const line of lines) {
      const tree = this.read(line);
      if (tree) yield tree;
    }
  }

  #graph(line: string): Graph {
    if (this.format === "parents") return readParents(line);
    if (this.format === "levels") return readLevels(line);
    if (line[0] === ":") return readSparse6(line);
    return line[0] === ";" ? readIncremental(line, this.#tree) : readGraph6(line);
  }
}
