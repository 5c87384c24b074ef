import type { EdgeList } from "../graph/edge_list.ts";
import type { Document } from "./input/document.ts";
import type { Sketch } from "./input/sketch.ts";
import type { Subject } from "./subject.ts";

/** An entry of the table of formats. */
export interface FormatEntry {
  /** Other names for the option format. */
  aliases?: readonly string[];
  /** The endings of a file's name that suggest it. */
  extensions?: readonly string[];
  /** Whether the text has a mark that only this format has. That outranks the file's name. */
  isMarked?(document: Document): boolean;
  /** Whether the text has its shape. It is asked only if no mark and no name has decided. */
  resembles?(document: Document): boolean;
  /** The graphs. Whatever is not understood is an error. */
  read(document: Document): Iterable<Sketch>;
  /** For a format of one graph a line, which can stream: the graph of a line. */
  readLine?: LineFormat;
  write?(subject: Subject): string;
}

/** Reads a line, given the graph of the line before. */
export type LineFormat = (line: string, before: EdgeList | undefined) => EdgeList;
