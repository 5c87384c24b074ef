/** A file format. "edgelist" covers columns, literals and typed edges. */
export type Format =
  | "sparse6"
  | "graph6"
  | "edgelist"
  | "csv"
  | "tsv"
  | "typed"
  | "literal"
  | "adjlist"
  | "neighbors"
  | "plantri"
  | "matrix"
  | "showg"
  | "dimacs"
  | "mtx"
  | "json"
  | "graphml"
  | "gml"
  | "dot"
  | "newick"
  | "parents"
  | "levels";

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
  /** Drops loops and repeated edges, with a warning that says how many. Otherwise they are errors. */
  simplify?: boolean;
  /** The file's name, for errors and for detection. */
  name?: string;
  /** Is called with each warning. By default it goes to `console.warn`. */
  onWarning?: (message: string) => void;
}

export function warn({ name, onWarning = console.warn }: ReadOptions, message: string): void {
  onWarning(name ? `${name}: ${message}` : message);
}
