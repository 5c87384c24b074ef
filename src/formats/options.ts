import {
  checkChoice,
  checkInteger,
  checkOptional,
  checkOptions,
  expected,
} from "../support/checks.ts";

/** A file format. "edgelist" covers text, CSV, TSV, Python's lists and typed `a-b, b-c`. */
export type Format =
  | "sparse6"
  | "graph6"
  | "edgelist"
  | "csv"
  | "tsv"
  | "typed"
  | "json"
  | "graphml"
  | "dot"
  | "newick"
  | "parents"
  | "levels";

export const FORMATS: readonly Format[] = [
  ...["sparse6", "graph6", "edgelist", "csv", "tsv", "typed"] as const,
  ...["json", "graphml", "dot", "newick", "parents", "levels"] as const,
];

const ALIASES = new Map<unknown, Format>([
  ["s6", "sparse6"],
  ["g6", "graph6"],
  ["digraph6", "graph6"],
  ["edges", "edgelist"],
  ["edge-list", "edgelist"],
  ["node-link", "json"],
]);

/** The format with this name or usual abbreviation. */
export function formatNamed(name: unknown): Format {
  const format = ALIASES.get(name) ?? name;
  checkChoice(format, "The format", FORMATS);
  return format;
}

/** Options of the readers. None is needed unless an error or a warning names it. */
export interface ReadOptions {
  /** By default it is detected from the content and the name. */
  format?: Format;
  /** The code page of bytes that are not Unicode, such as "windows-1250". */
  encoding?: string;
  /** Whether the first row of a table is a header, and not an edge. */
  header?: boolean;
  /** The two columns of a table that hold the ends, counted from 1. */
  columns?: readonly [number, number];
  /** The character between the columns of a table; " " stands for any white space. */
  delimiter?: string;
  /** The file's name, for errors and for detection. */
  name?: string;
  /** Hears of a doubt that does not stop the reading. By default it goes to `console.warn`. */
  onWarning?: (message: string) => void;
}

/** Checks the options, and returns them with the format under its own name. */
export function checkReadOptions(options: ReadOptions, caller: string): ReadOptions {
  const known = ["format", "encoding", "header", "columns", "delimiter", "name", "onWarning"];
  checkOptions(options, caller, known);
  const { format, columns, delimiter } = options;
  checkOptional(options.encoding, "The option encoding", "string");
  checkOptional(options.header, "The option header", "boolean");
  checkOptional(options.name, "The option name", "string");
  checkOptional(options.onWarning, "The option onWarning", "function");
  if (delimiter !== undefined && (typeof delimiter !== "string" || !/^[^"\r\n]$/.test(delimiter))) {
    throw expected("The option delimiter", "one character", delimiter);
  }
  if (columns !== undefined) {
    if (!Array.isArray(columns) || columns.length !== 2) {
      throw expected("The option columns", "two numbers such as [2, 3]", columns);
    }
    for (const column of columns) checkInteger(column, "A column", 1);
  }
  return { ...options, format: format === undefined ? undefined : formatNamed(format) };
}

export function warn({ name, onWarning = console.warn }: ReadOptions, message: string): void {
  onWarning(name ? `${name}: ${message}` : message);
}
