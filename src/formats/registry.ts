// The one table of formats. None is the default: a text that no entry recognises is refused.

import { checkChoice } from "../support/checks.ts";
import { showValue } from "../support/words.ts";
import { columnsFormat, readEdges, resemblesTable } from "./columns/read.ts";
import { dimacs } from "./dimacs.ts";
import { dot } from "./dot/read.ts";
import type { FormatEntry } from "./format.ts";
import { gml } from "./gml.ts";
import { graphml } from "./graphml.ts";
import type { Document } from "./input/document.ts";
import { FileError } from "./input/file_error.ts";
import type { Format } from "./input/options.ts";
import { json } from "./json/json.ts";
import { adjlist } from "./keyed_lists.ts";
import { literal } from "./literal/literal.ts";
import { mtx } from "./matrix/market.ts";
import { matrix } from "./matrix/read.ts";
import { graph6, sparse6 } from "./nauty/lines.ts";
import { levels, parents } from "./nauty/sequences.ts";
import { showg } from "./nauty/showg.ts";
import { newick } from "./newick.ts";
import { doubtPairs, neighbors, plantri } from "./positional_lists.ts";
import { typed } from "./typed.ts";
import { refuseUnread } from "./unread.ts";

/** "edgelist", as the option format, also stands for literals and typed edges. */
const edgelist: FormatEntry = {
  ...columnsFormat("edgelist"),
  aliases: ["edges", "edge-list"],
  resembles: resemblesTable,
  read(document) {
    const isNamed = document.options.format && !document.isCalledTable;
    const style = isNamed
      ? [literal, typed].find((entry) => entry.resembles!(document))
      : undefined;
    return style?.read(document) ?? readEdges(document, doubtPairs(document));
  },
};

/** In the order in which they are asked. */
export const FORMATS: Readonly<Record<Format, FormatEntry>> = {
  sparse6,
  mtx,
  graphml,
  dot,
  gml,
  json,
  dimacs,
  newick,
  plantri,
  graph6,
  neighbors,
  showg,
  literal,
  matrix,
  adjlist,
  typed,
  edgelist,
  csv: columnsFormat("csv"),
  tsv: columnsFormat("tsv"),
  parents,
  levels,
};

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

/** The format with this name or usual abbreviation. */
export function formatNamed(name: unknown): Format {
  const format = FORMAT_NAMES.find((own) => FORMATS[own].aliases?.includes(String(name))) ?? name;
  checkChoice(format, "The format", FORMAT_NAMES);
  return format;
}

/** A header or columns make it a table of edges. A delimiter may also be that of a matrix. */
function mayBe(entry: FormatEntry, { isCalledTable, options }: Document): boolean {
  if (!isCalledTable || entry === edgelist) return true;
  return entry === matrix && options.header === undefined && options.columns === undefined;
}

/** The format by the option, a mark in the text, the file's name, or else the shape of the text. */
export function recognise(document: Document): { format: Format; isGuess: boolean } {
  const find = (test: (entry: FormatEntry) => unknown) =>
    FORMAT_NAMES.find((name) => test(FORMATS[name]));
  if (document.options.format) return { format: document.options.format, isGuess: false };
  refuseUnread(document, "isMarked");
  const known = find((entry) => entry.isMarked?.(document)) ??
    find((entry) => entry.extensions?.includes(document.extension));
  if (known) return { format: known, isGuess: false };
  if (!document.isCalledTable) refuseUnread(document, "resembles");
  const likely = find((entry) => mayBe(entry, document) && entry.resembles?.(document));
  const isTold = likely === "edgelist" &&
    (document.options.header ?? document.options.columns) !== undefined;
  if (likely) return { format: likely, isGuess: !isTold };
  const [{ text, number }] = document.head;
  const fact = "No row has two vertices, and no other format fits";
  const advice = "Set the option format or delimiter.";
  throw new FileError(`${fact}; the first line is ${showValue(text)}. ${advice}`, number);
}
