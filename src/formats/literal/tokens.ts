// The one tokeniser for what is pasted from Python, Sage, Mathematica, Maple, Magma, GAP and LaTeX.

import { showValue } from "../../support/words.ts";
import type { Document } from "../input/document.ts";
import type { FileError } from "../input/file_error.ts";

export type TokenKind =
  | "line"
  | "comment"
  | "open"
  | "close"
  | "comma"
  | "row"
  | "operator"
  | "string"
  | "word"
  | "end";

/** What a program prints before the input, and before the output. */
const INPUT_PROMPT = /sage:|>>>|In ?\[\d*\]:=?|gap>|julia>|>(?= )/;
const OTHER_PROMPT = /\.{3,4}:|\.\.\.(?= )|Out ?\[\d*\](?:\/\/\w+)?[:=]/;
export const PROMPT = new RegExp(`[ \\t]*(?:(${INPUT_PROMPT.source})|${OTHER_PROMPT.source})`, "y");

/** White space, and LaTeX commands that only affect the typesetting. */
const GAP =
  /(?:[^\S\n]|\$|\\(?:left|right|[bB]igg?[lr]?|quad)(?![a-z])|\\[,;! ()\]\n]|\\\[(?![A-Z]))*/y;
const PATTERNS: [TokenKind, RegExp][] = [
  ["comment", /(?:#|%|\/\/(?= |$)).*|\(\*[^]*?\*\)/my],
  ["open", /\\\{|\\begin\{(?:[pbBv]?matrix\}|array\}\{\w*\})|\\lbrace/y],
  ["close", /\\\}|\\end\{\w+\}|\\rbrace|>/y],
  ["row", /;+|\\\\/y],
  [
    "operator",
    /\\\[(?:Und|D)irectedEdge\]|<->|-->?|->|=>|[↔→–—\uf3d4\uf3d5\uf522]|\\(?:to|sim|(?:left)?rightarrow)\b|-(?= )|:=|<-|[=:]|\.\.(?!\.)/y,
  ],
  ["comma", /[|&]/y],
  ["string", /[bur]?(?:'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*")/y],
  [
    "word",
    /\.{3,}|(?:[_^]\{[^{}]*\}|\\\[(?!(?:Und|D)irectedEdge)[A-Z]\w*\]|\\(?=[A-Za-z])|-(?![->])|\.(?!\.)|[^.\s,:;=|&[\](){}<>'"$\\↔→–—\uf3d4\uf3d5\uf522-])+'*/y,
  ],
];
const PLAIN_WORD = /\w+(?=[,:\])} ])/y;
const MARKS: Record<string, TokenKind | undefined> = { ",": "comma" };
for (const bracket of "([{") MARKS[bracket] = "open";
for (const bracket of ")]}") MARKS[bracket] = "close";
const ESCAPE = /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|U(00(?:0\p{AHex}|10)\p{AHex}{4})|(.))/gu;

/** The text of a string as Python or JSON escapes it. */
export function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, x, u, long, c) => {
    const code = x ?? u ?? long;
    return code ? String.fromCodePoint(parseInt(code, 16)) : "\n\t\r"["ntr".indexOf(c)] ?? c;
  });
}

/** What is wrong with a character that starts no token. */
export function strayMark(mark: string): string {
  return /['"]/.test(mark) ? "A quote is never closed." : `${showValue(mark)} is unexpected.`;
}

export class Tokens {
  kind: TokenKind = "line";
  text = "";
  /** Where the token begins. */
  start = 0;
  /** Whether it follows the last one with no space between. */
  isJoined = false;
  /** Whether the present line has a prompt for input. */
  isPrompted = false;
  #at: number;

  constructor(readonly document: Document, offset: number) {
    this.#at = offset;
    this.#skipPrompt();
  }

  advance(): TokenKind {
    const { document, document: { text } } = this;
    const before = this.#at;
    const mayBeGap = text[before] <= "$" || text[before] >= "\\";
    const start = mayBeGap ? document.past(GAP, before) : before;
    this.start = start;
    this.#at = start;
    this.isJoined = start === before;
    if (start >= text.length) return this.#take("end", start);
    if (text[start] === "\n") {
      this.#take("line", start + 1);
      this.#skipPrompt();
      return "line";
    }
    // The commonest tokens need no search.
    const mark = text.startsWith("(*", start) ? undefined : MARKS[text[start]];
    if (mark) return this.#take(mark, start + 1);
    const wordEnd = document.past(PLAIN_WORD, start);
    if (wordEnd > start) return this.#take("word", wordEnd);
    // Magma writes Graph< ... >.
    const followsGraph = this.isJoined && this.kind === "word" && /Graph$/i.test(this.text);
    if (text[start] === "<" && followsGraph) return this.#take("open", start + 1);
    for (const [kind, pattern] of PATTERNS) {
      const end = document.past(pattern, start);
      if (end > start) return this.#take(kind, end);
    }
    throw this.fail(strayMark(text[start]));
  }

  fail(reason: string, at: number = this.start): FileError {
    return this.document.fault(reason, at);
  }

  #take(kind: TokenKind, end: number): TokenKind {
    this.#at = end;
    this.text = this.document.text.slice(this.start, end);
    this.kind = kind;
    return kind;
  }

  #skipPrompt(): void {
    PROMPT.lastIndex = this.#at;
    const prompt = PROMPT.exec(this.document.text);
    this.isPrompted = prompt?.[1] !== undefined;
    this.#at += prompt?.[0].length ?? 0;
  }
}
