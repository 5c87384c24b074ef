import type { Document } from "../input/document.ts";
import { DelimitedText, SEPARATOR_LINE } from "./rows.ts";

/** The rows of a document. `text` may be given in place of its own. */
export class DocumentTable extends DelimitedText {
  constructor(readonly document: Document, text: string = document.text) {
    super(text, delimiterOf(document));
  }
}

/** The delimiter that the options or Excel's hint give, or else the one that the first lines show. */
function delimiterOf({ text, options, head }: Document): string {
  const given = options.delimiter ?? SEPARATOR_LINE.exec(text)?.[1];
  return given ?? (options.format === "tsv" ? "\t" : detectDelimiter(head.map(({ text }) => text)));
}

/** The delimiter that most lines have between two fields, or " " for white space. */
function detectDelimiter(lines: string[]): string {
  const bare = lines.map((line) =>
    line.replace(/"[^"]*"|\{.*\}|\([^()]*\)|\[[^[\]]*\]|\s#.*/g, "x")
  );
  const parted = (line: string, by: string | RegExp) =>
    line.split(by).filter((field) => /[^\s,;]/.test(field)).length > 1;
  const scores = ["\t", ";", ",", "|"].map((delimiter) => {
    const lacking = bare.filter((line) => !parted(line, delimiter));
    const spaced = lacking.filter((line) => !line.includes(delimiter) && parted(line, /\s/)).length;
    const score = bare.length - lacking.length;
    return { delimiter, score: score >= spaced ? score : 0 };
  });
  const best = scores.reduce((a, b) => b.score > a.score ? b : a);
  return best.score === 0 || (best.delimiter === "\t" && mixesSpaces(bare)) ? " " : best.delimiter;
}

/**
 * Whether tabs and spaces are mixed as delimiters: some lines split by spaces into the words that
 * others split by tabs.
 */
function mixesSpaces(lines: string[]): boolean {
  const cells = new Set(
    lines.flatMap((line) => line.includes("\t") ? line.split("\t").map((cell) => cell.trim()) : []),
  );
  return ![...cells].some((text) => text.includes(" ")) &&
    lines.some((line) =>
      !line.includes("\t") && line.split(/ +/, 2).some((word) => cells.has(word))
    );
}
