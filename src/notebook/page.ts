import { Buffer } from "node:buffer";
import { parseProse, type TextRun } from "../plot/render/formula.ts";
import { printable } from "../plot/render/text.ts";
import { inner } from "../support/inner.ts";

/** Text made safe for HTML. */
export function escaped(text: string): string {
  return printable(text.replaceAll("\n", " ")).replace(/[<>&"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** The same, but with `math` the formulas between dollar signs are set with their scripts. */
export function asHtml(text: string, math = false): string {
  const atoms = math ? parseProse(text) : undefined;
  const set = ({ text, isItalic }: TextRun) => isItalic ? `<i>${escaped(text)}</i>` : escaped(text);
  const script = (tag: string, runs: TextRun[]) =>
    runs.length > 0 ? `<${tag}>${runs.map(set).join("")}</${tag}>` : "";
  const parts = atoms?.map(({ base, lowered, raised }) =>
    set(base) + script("sub", lowered) + script("sup", raised)
  );
  return parts?.join("") ?? escaped(text);
}

/** SVG as an image within HTML. */
export function imageOf(svg: string, alt: string): string {
  const base64 = Buffer.from(svg).toString("base64");
  return `<img alt="${escaped(alt)}" src="data:image/svg+xml;base64,${base64}">`;
}

/** Something to read. A notebook shows it as HTML, and `console.log` and `String` as plain text. */
export class Page {
  #text: string;
  #html: string;
  #latex: string | undefined;

  /** @internal */
  constructor(text: string, html: string, latex?: string) {
    this.#text = text;
    this.#latex = latex;
    // MathJax would set a user's $...$ as mathematics.
    this.#html = `<div class="tex2jax_ignore mathjax_ignore">${html}</div>`;
  }

  /** The plain text. */
  toString(): string {
    return this.#text;
  }

  /** @internal */
  [Symbol.for("Deno.customInspect")](): string {
    return this.#text;
  }

  /** @internal */
  [Symbol.for("Jupyter.display")](): Record<string, unknown> {
    return this[inner];
  }

  /** @internal */
  get [inner](): Record<string, string> {
    return {
      "text/html": this.#html,
      ...this.#latex && { "text/latex": this.#latex },
      "text/plain": this.#text,
    };
  }
}
