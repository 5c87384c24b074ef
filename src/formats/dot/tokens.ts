import { showValue } from "../../support/words.ts";
import { closingBracket, type Document } from "../input/document.ts";
import type { FileError } from "../input/file_error.ts";

/** White space and comments, a piece at a time. To Graphviz every other character is a letter. */
const GAP = /[ \t\n\r\f]+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const WORD = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*|-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of DOT, as Graphviz cuts them. */
export class DotTokens {
  /** "id", "end", a keyword in lower case, or the mark itself. */
  kind = "";
  /** The value of an ID. */
  value = "";
  /** Where the token begins. */
  start = 0;
  #at = 0;

  constructor(readonly document: Document) {
    this.advance();
  }

  /** Steps over a token of this kind, if that is next. */
  takes(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Steps over a token that must be of this kind, and gives its value. */
  expect(kind: string): string {
    const { value } = this;
    if (this.takes(kind)) return value;
    const found = this.kind === "end" ? "the text ends" : `found ${showValue(value)}`;
    throw this.malformed(`expected ${kind === "id" ? "a name" : showValue(kind)}, but ${found}`);
  }

  malformed(reason: string): FileError {
    return this.document.fault(`The DOT is malformed: ${reason}.`, this.start);
  }

  advance(): void {
    const { text } = this.document;
    const c = this.#skipGap();
    this.start = this.#at;
    if (c === undefined) return this.#set("end", "");
    if (c === '"' || c === "<") return this.#set("id", this.#strings());
    const end = this.document.past(WORD, this.start);
    this.#at = end > this.start ? end : this.start + (c === "-" ? 2 : 1);
    const word = text.slice(this.start, this.#at);
    if (end === this.start) return this.#set(word, word);
    if (c <= "9" && /[A-Za-z_.\u0080-\uffff]/.test(text[this.#at] ?? "")) {
      throw this.malformed(`the number ${word} runs into a name, which then needs quotes`);
    }
    this.#set(c > "9" && KEYWORD.test(word) ? word.toLowerCase() : "id", word);
  }

  #set(kind: string, value: string): void {
    this.kind = kind;
    this.value = value;
  }

  #skipGap(): string | undefined {
    const { text } = this.document;
    for (GAP.lastIndex = this.#at; GAP.test(text);) this.#at = GAP.lastIndex;
    return text[this.#at];
  }

  /** Strings joined by +. */
  #strings(): string {
    let value = "";
    for (let c = this.document.text[this.#at] as string | undefined;; c = this.#skipGap()) {
      if (c !== '"' && c !== "<") throw this.malformed('a string must follow "+"');
      value += c === '"' ? this.#quoted() : this.#html();
      if (this.#skipGap() !== "+") return value;
      this.#at++;
    }
  }

  #quoted(): string {
    const { text } = this.document;
    this.#at++;
    const start = this.#at;
    for (; text[this.#at] !== '"'; this.#at += text[this.#at] === "\\" ? 2 : 1) {
      if (this.#at >= text.length) throw this.malformed("a quote is never closed");
    }
    this.#at++;
    return text.slice(start, this.#at - 1)
      .replace(/\\[^]/g, (pair) => pair === '\\"' ? '"' : pair === "\\\n" ? "" : pair);
  }

  /** Only angle brackets count in an HTML string: quotes and comment marks are text. */
  #html(): string {
    const { text } = this.document;
    const start = this.#at;
    this.#at = closingBracket(text, start, ">") + 1;
    if (this.#at === 0) throw this.malformed('a "<" is never closed');
    return text.slice(start + 1, this.#at - 1);
  }
}
