import { endingOf, saveForUser } from "../../support/disk.ts";
import { OddcutError } from "../../support/errors.ts";
import { awaited } from "../../support/guards.ts";
import { inner } from "../../support/inner.ts";
import { checkOptions } from "../../support/options.ts";
import { lacksInLatex } from "./latex.ts";
import { lackingInPrint, renderPDF, renderPNG } from "./print.ts";
import type { Spec } from "./spec.ts";
import { renderSVG } from "./svg.ts";
import { warnOfLacking, withoutCharacters } from "./text.ts";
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
  #remake: (() => Figure) | undefined;

  /** @internal */
  constructor(spec: Spec, tikz?: () => string, still?: Figure) {
    this.spec = spec;
    this.#tikz = tikz;
    this.#still = still;
  }

  /**
   * The figure that a function makes. It is made again for an output whose fonts lack some of its characters.
   * @internal
   */
  static remakable(make: () => Figure): Figure {
    const figure = make();
    figure.#remake = make;
    return figure;
  }

  /** The picture as an SVG document. The first call loads Vega. */
  toSVG(): Promise<string> {
    return awaited(renderSVG((this.#still ?? this).spec), "toSVG");
  }

  /** A figure of a graph as a `tikzpicture`, which needs only `\usepackage{tikz}`. */
  toTikz(options: TikzOptions = {}): string {
    checkOptions(options, "toTikz", { standalone: "boolean" });
    if (!this.#tikz) {
      throw new OddcutError(
        "Only figures of trees and graphs have TikZ. Save this chart as .pdf, .png or .svg.",
      );
    }
    let picture = this.#tikz();
    if (picture.includes("[U+") && this.#remake) {
      const lacking = new Set<string>();
      const note = (character: string): boolean => {
        if (character > "\x9f" && lacksInLatex(character)) lacking.add(character);
        return lacking.has(character);
      };
      picture = withoutCharacters(note, this.#remake).#tikz!();
      warnOfLacking(lacking, "LaTeX's default fonts lack");
    }
    return options.standalone ? tikzDocument(picture) : picture;
  }

  /**
   * Writes the figure as the name says: `.svg`, `.pdf`, `.png` (at 300 dpi), `.json` (Vega-Lite),
   * `.tikz` (the picture, for `\input`) or `.tex` (a whole document). A failed write leaves an existing file whole.
   */
  save(path: string | URL): Promise<void> {
    return saveForUser(path, () => this[inner](figureKind(path)));
  }

  /**
   * The content of a file of this kind, such as "svg".
   * @internal
   */
  async [inner](kind: string): Promise<string | Uint8Array> {
    if (kind === "json") return JSON.stringify(this.spec, null, 2) + "\n";
    if (kind === "tex" || kind === "tikz") return this.toTikz({ standalone: kind === "tex" });
    if (kind === "svg") return await this.toSVG();
    return await (kind === "png" ? renderPNG : renderPDF)(await (this.#still ?? this).#forPrint());
  }

  async #forPrint(): Promise<string> {
    const svg = await this.toSVG();
    const lacking = await lackingInPrint(svg);
    warnOfLacking(lacking, "The font of PNG and PDF lacks");
    if (lacking.size === 0 || !this.#remake) return svg;
    // A new layout would lose the user's edits.
    const isEdited = JSON.stringify(this.#remake()) !== JSON.stringify(this);
    return isEdited ? svg : await withoutCharacters((c) => lacking.has(c), this.#remake).toSVG();
  }

  /** The specification, for `JSON.stringify`. */
  toJSON(): Spec {
    return this.spec;
  }
}

/** The kind of file that a name asks for. */
export function figureKind(path: string | URL): string {
  return endingOf(path, ["svg", "json", "pdf", "png", "tikz", "tex"]);
}
