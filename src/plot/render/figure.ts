import { awaited } from "../../support/awaited.ts";
import { checkOptional, checkOptions } from "../../support/checks.ts";
import { saveForUser } from "../../support/disk.ts";
import { OddcutError } from "../../support/errors.ts";
import { renderPDF, renderPNG } from "./print.ts";
import type { Spec } from "./spec.ts";
import { renderSVG } from "./svg.ts";
import { tikzDocument } from "./tikz.ts";

/** Options of {@link Figure.toTikz}. */
export interface TikzOptions {
  /** Whether to wrap the picture in a document that pdflatex compiles as it stands. */
  standalone?: boolean;
}

/**
 * A picture. It shows itself at the end of a notebook cell.
 *
 * @example
 * ```ts
 * import { path, plotSkeleton } from "oddcut";
 * import { assert } from "@std/assert";
 *
 * const figure = plotSkeleton(path(6));
 * assert((await figure.toSVG()).startsWith("<svg"));
 * assert(figure.toTikz().startsWith("\\begin{tikzpicture}"));
 * ```
 */
export class Figure {
  /** The Vega-Lite specification, valid in versions 5 and 6. Edits show on screen and in SVG. */
  readonly spec: Spec;
  #tikz: (() => string) | undefined;
  /** What is saved in place of a figure that changes under clicks. */
  #still: Figure | undefined;

  /** @internal */
  constructor(spec: Spec, tikz?: () => string, still?: Figure) {
    this.spec = spec;
    this.#tikz = tikz;
    this.#still = still;
  }

  /** The picture as an SVG document. The first call loads Vega. */
  toSVG(): Promise<string> {
    return awaited(renderSVG((this.#still ?? this).spec), "toSVG", [
      "length",
      "includes",
      "startsWith",
    ]);
  }

  /** A figure of a graph as a `tikzpicture`, which needs only `\usepackage{tikz}`. */
  toTikz(options: TikzOptions = {}): string {
    checkOptions(options, "toTikz", ["standalone"]);
    checkOptional(options.standalone, "The option standalone", "boolean");
    if (!this.#tikz) {
      throw new OddcutError(
        "Only figures of trees and graphs have TikZ. Save this chart as .pdf, .png or .svg.",
      );
    }
    return options.standalone ? tikzDocument(this.#tikz()) : this.#tikz();
  }

  /**
   * Writes the figure as the name says: `.svg`, `.pdf`, `.png` (at 300 dpi), `.json` (Vega-Lite),
   * `.tikz` (the picture, for `\input`) or `.tex` (a whole document). A failed write leaves an existing file whole.
   */
  save(path: string | URL): Promise<void> {
    return saveForUser(path, () => this.#content(figureKind(path)));
  }

  async #content(kind: string): Promise<string | Uint8Array> {
    if (kind === "json") return JSON.stringify(this.spec, null, 2) + "\n";
    if (kind === "tex" || kind === "tikz") return this.toTikz({ standalone: kind === "tex" });
    if (kind === "svg") return await this.toSVG();
    return await (kind === "png" ? renderPNG : renderPDF)(await this.toSVG());
  }

  /** The specification, for `JSON.stringify`. */
  toJSON(): Spec {
    return this.spec;
  }
}

/** The kind of file that a name asks for. */
export function figureKind(path: string | URL): string {
  const kind = /\.(svg|pdf|png|json|tex|tikz)$/i.exec(String(path))?.[1].toLowerCase();
  if (kind) return kind;
  throw new OddcutError(
    `Cannot save ${path}: the name must end in .svg, .json, .pdf, .png, .tikz or .tex.`,
  );
}
