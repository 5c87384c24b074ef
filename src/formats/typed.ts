// Edges as people type them: `a-b, b-c`, also with --, -> or a dash and in chains `a-b-c`; or as
// pairs, `1 2, 2 3`.

import { showValue } from "../support/words.ts";
import { DocumentTable } from "./columns/delimiter.ts";
import { doubtTitle } from "./columns/doubts.ts";
import { readTable } from "./columns/read.ts";
import { namedColumns } from "./columns/readings.ts";
import type { FormatEntry } from "./format.ts";
import { GraphBuilder } from "./input/builder.ts";
import { attempt, type Document, orNothing, type TextLine, unexpected } from "./input/document.ts";
import { accept, type Doubted, doubting, doubtLabel } from "./input/doubted.ts";
import { type Doubt, FileError } from "./input/file_error.ts";
import { simplified } from "./input/simplify.ts";
import { CONNECTED, FAULTY, SIMPLE, SKIPPED_EDGES } from "./input/sketch.ts";

const LINK = /<->|-{1,2}>?|[–—−→↔]/;
/** Where these occur, a single hyphen belongs to a name. */
const STRONG_LINK = /<->|-->?|->|[–—→↔]/;
const LEAD = /^(?:edges?|E)(?:\(\w\))?\s*[:=]\s*/i;

/** Cuts a line into pieces, and each piece into names. A piece of two or more is a chain of edges. */
type Style = (line: string) => string[][];

const piecesOf = (line: string, by: RegExp) =>
  line.split(by).map((piece) => piece.trim()).filter(Boolean);

const linked: Style = (line) => {
  const link = STRONG_LINK.test(line) ? STRONG_LINK : line.includes(" - ") ? / - / : LINK;
  return piecesOf(line, /[,;](?:\s*and\s(?![-–—→<]))?/).flatMap((piece) => {
    const names = piece.split(link).map((name) => name.trim());
    if (!/\s/.test(piece)) return [names];
    // Spaces may separate the edges, as in `a-b c-d` and `a -> b  a -> c`.
    const words = piece.split(new RegExp(`\\s*(?:${link.source})\\s*`)).join("\0").split(/\s+/)
      .filter((word) => word !== "and");
    if (words.every((word) => word.includes("\0")) && !(link === LINK && /\s-[^\s-]/.test(piece))) {
      return words.map((word) => word.split("\0"));
    }
    // In `a b -1` the hyphen is a sign, so a name has spaces only beside an unmistakable link.
    return [link === LINK || /\t/.test(names.join("")) ? [piece] : names];
  });
};

function paired(between: RegExp, within: RegExp): Style {
  return (line) =>
    piecesOf(line, between).map((piece) => {
      const names = piece.split(within);
      return names.length === 2 && !/[\s,;"{}()]/.test(names.join("")) ? names : [piece];
    });
}

const STYLES = [
  linked,
  paired(/[,;|]/, /\s+/),
  paired(/[;|]/, /\s*,\s*/),
  paired(/\s+/, /,/),
  paired(/\s{2,}|\t/, / /),
];

const isChain = (names: string[]) => names.length > 1 && !names.includes("");
const withoutComment = (text: string) => text.replace(/\s#.*/, "").replace(LEAD, "");

/** The style in which most of the first pieces are edges, at least half. Pairs stand several on a line. */
function styleOf({ head }: Document): Style | undefined {
  // Only the start of each line is used to choose the style. All of it is read afterwards.
  const lines = head.map(({ text }) =>
    withoutComment(text.length > 5000 ? text.slice(0, 5000).replace(/[^\s,;]*$/, "") : text)
  );
  const shares = STYLES.map((style) => {
    const rows = lines.map(style);
    const pieces = (rows.length > 1 && !rows[0].some(isChain) ? rows.slice(1) : rows).flat();
    const isName = (name: string) => /^"[^"]*"$|^[^{}|"]*$/.test(name);
    const chains = pieces.filter((names) => isChain(names) && names.every(isName)).length;
    const isApt = style === linked || rows.some((row) => row.length > 1 && row.some(isChain));
    return isApt && chains > 0 ? chains / pieces.length : 0;
  });
  const best = Math.max(...shares);
  return best >= 0.5 ? STYLES[shares.indexOf(best)] : undefined;
}

/** The doubt about a name in a chain. One with a space may be the ends of two edges. */
function doubtName(name: string, isInner: boolean, line: number): Doubt {
  if (!isInner || !/\s/.test(name)) return doubtLabel(name, line);
  const advice = "If it is, put it in double quotes; if not, part the edges by commas.";
  return new FileError(`${showValue(name)} was read as one name. ${advice}`, line);
}

/** The doubt about the first comment that is little else than two or more edges. */
function doubtComments(document: Document, style: Style): Doubt {
  for (const match of document.text.matchAll(/(?:^[ \t]*(?:%|\/\/)|(?:^|\s)#)(.*)/gm)) {
    const pieces = style(match[1]);
    const chains = pieces.filter((names) =>
      isChain(names) && names.join("").length < 40 * names.length
    );
    const edges = chains.reduce((sum, names) => sum + names.length - 1, 0);
    const isDate = style === linked && /^\s*\d{4}-\d\d-\d\d\s*$/.test(match[1]);
    if (edges < 2 || pieces.length > chains.length + 1 || isDate) continue;
    return document.fault(SKIPPED_EDGES, match.index + 1);
  }
}

function readChains(document: Document, style: Style): Doubted {
  const builder = new GraphBuilder((line) => line);
  const example = style === linked ? "a-b" : "1 2";
  const isWords = (text: string) => style === linked ? !LINK.test(text) : /\p{L}{3}/u.test(text);
  let title: TextLine | undefined;
  let doubt: Doubt;
  for (const line of document.lines()) {
    const { text, number } = line;
    const chains = style(withoutComment(text));
    const mayBeTitle = builder.isEmpty && !title && document.head.length > 1;
    if (mayBeTitle && !chains.some(isChain) && isWords(text)) {
      title = line;
      continue;
    }
    for (const names of chains) {
      if (!isChain(names)) throw unexpected(`an edge such as ${example}`, names.join("-"), number);
      const bare = names.map((name, i) => {
        if (/^"[^"]+"$/.test(name)) return name.slice(1, -1);
        doubt ??= doubtName(name, i > 0 && i < names.length - 1, number);
        return name;
      });
      for (let i = 1; i < bare.length; i++) builder.addEdge(bare[i - 1], bare[i], number);
    }
  }
  if (builder.isEmpty) throw new FileError(`There is no edge such as ${example}.`);
  const hasArrows = /->|→/.test(document.text) && !/<->|--(?!>)/.test(document.text);
  const sketch = simplified(builder.build(hasArrows ? "directed" : "symmetric"), document.options);
  doubt ??= title && doubtTitle({ fields: [title.text], line: title.number }, sketch);
  doubt ??= doubtComments(document, style);
  return { sketch, doubts: doubt ? [doubt] : [] };
}

/**
 * Reads typed edges when no format was named. If a name with a hyphen or a space occurs in two
 * rows, the text is a table after all.
 */
function readUnnamed(document: Document, style: Style): Doubted {
  const chains = attempt(() => readChains(document, style));
  const isUnreadable = chains instanceof FileError;
  const rank = isUnreadable ? FAULTY : chains.sketch.rank;
  const { head, first } = document;
  const isCSV = /^[ct]sv$/.test(document.extension);
  const isOneRow = head.length === 1 && first.length < 5000 && style(first).length === 2;
  const isTerse = head.every(({ text }) => !/\p{L}{3}/u.test(text));
  const isSpaced = /[,;] /.test(first);
  const isHandTyped = style === linked ? isSpaced || (isTerse && !isCSV) : isTerse;
  const doubted = (reading: Doubted, taken: string): Doubted => {
    const piece = showValue(style(first).find(isChain)?.join(style === linked ? "-" : " "));
    const reason = `The text has two readings, and was taken for ${taken}. Set the option format ` +
      `to "typed" if ${piece} is an edge, or to "csv" if it is a name.`;
    return doubting(reading, new FileError(reason, head[0].number));
  };
  const areChainsSound = rank >= CONNECTED || (rank === SIMPLE && isHandTyped);
  const hasBareDelimiter = isCSV || (style !== linked && !isSpaced);
  const isRowOfTable = isOneRow && !isHandTyped && hasBareDelimiter;
  if (!isUnreadable && areChainsSound && !isRowOfTable) {
    const isSurelyTyped = isHandTyped && (isSpaced || style !== linked);
    return isOneRow && !isSurelyTyped ? doubted(chains, "typed edges") : chains;
  }
  const table = orNothing(() => readTable(document));
  if (table?.doubts.length === 0) {
    const { order, size, rank: own } = table.sketch;
    const repeatsAName = order < 2 * size;
    const isBetter = repeatsAName ? own >= SIMPLE || isUnreadable : !isHandTyped && !isUnreadable;
    if (size > 1 && isBetter) return table;
    if (size === 1 && !(isTerse && isSpaced)) {
      const mayBeTyped = rank >= CONNECTED || !isOneRow || isTerse || isSpaced;
      return mayBeTyped ? doubted(table, "a table") : table;
    }
  }
  if (isUnreadable) throw chains;
  return chains;
}

export const typed: FormatEntry = {
  resembles(document) {
    if (!styleOf(document)) return false;
    const [first, second] = orNothing(() => new DocumentTable(document).head) ?? [];
    return !second || !namedColumns(first, second) || LINK.test(document.first);
  },
  read(document) {
    const style = styleOf(document) ?? linked;
    const read = document.options.format === "typed" ? readChains : readUnnamed;
    return [accept(read(document, style), document)];
  },
};
