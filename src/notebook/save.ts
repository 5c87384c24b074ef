// The `save` of every answer. The ending of the file's name says what is written.

import { formatGraph } from "../formats/write.ts";
import { endingOf } from "../support/disk.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { sheetAs } from "./sheets.ts";
import type { View } from "./view.ts";

const PICTURES = ["svg", "pdf", "png", "tikz"];

const CODES = ["g6", "s6"];

export function contentOf<T>(
  value: T,
  view: View<T>,
  path: string | URL,
): string | Promise<string | Uint8Array> {
  const kind = endingOf(path, ["json", ...PICTURES, "csv", "tex", ...view.graphs ? CODES : []]);
  const refusal = (reason: string) => new OddcutError(`Cannot save ${path}: ${reason}`);
  if (kind === "json") return `${JSON.stringify(view.json?.(value) ?? value)}\n`;
  if (PICTURES.includes(kind)) {
    const figure = view.figure?.(value);
    if (figure) return figure[inner](kind);
    throw refusal(
      `there is no graph to draw, or there are too many vertices. ${view.summary(value)}`,
    );
  }
  const incomplete = view.incomplete?.(value);
  if (incomplete) {
    throw refusal(`it would pass for the whole. ${incomplete}. Save it as .json, which says so.`);
  }
  if (kind === "csv" || kind === "tex") return sheetAs(path, view.sheet!(value));
  const format = kind === "g6" ? "graph6" : "sparse6";
  return view.graphs!(value).map((graph) => formatGraph(graph, format)).join("");
}
