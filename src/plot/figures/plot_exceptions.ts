import type { Exceptions } from "../../exceptions/exceptions.ts";
import { inner } from "../../support/inner.ts";
import { counted, vertexCount } from "../../support/words.ts";
import { Figure } from "../render/figure.ts";
import { galleryFigure } from "./plot_gallery.ts";

const PIECES = 8;

/** The smallest exceptions. Where they have no end, the smallest critical pieces follow, with their terminals ringed. */
export function plotExceptions(found: Exceptions): Figure {
  const { count, examples, explanation } = found;
  const pieces = count === Infinity ? found[inner](PIECES) : [];
  const ofPieces = pieces.map(({ terminals }) => `piece, ${counted(terminals.length, "terminal")}`);
  const captions = [
    ...examples.map(({ order }) => `exception, ${vertexCount(order)}`),
    ...ofPieces,
  ];
  const ringed = pieces.map(({ terminals }) => ({ vertices: terminals }));
  const highlights = [...examples.map(() => ({})), ...ringed];
  const all = count === 1 ? "The only exception" : `All ${count} exceptions`;
  const some = `The ${examples.length} smallest exceptions`;
  const more = pieces.length > 0 ? ", and the smallest critical pieces" : "";
  const note = pieces.length > 0
    ? " Each piece occurs in an exception, attached at its ringed terminals."
    : "";
  const title = (count > examples.length ? some : all) + more;
  const options = { title, subtitle: explanation + note, captions };
  const panels = [...examples, ...pieces.map(({ graph }) => graph)];
  return Figure.remakable(() => galleryFigure(panels, false, options, highlights));
}
