import { Buffer } from "node:buffer";
import { printable } from "../plot/render/text.ts";
import { inner } from "../support/inner.ts";

/** Text made safe for HTML. */
export function escaped(text: string): string {
  return printable(text.replaceAll("\n", " ")).replace(/[<>&"']/g, (c) => `&#${c.charCodeAt(0)};`);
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

  /** @internal */
  constructor(text: string, html: string) {
    this.#text = text;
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
  get [inner](): { "text/html": string; "text/plain": string } {
    return { "text/html": this.#html, "text/plain": this.#text };
  }
}
