import { type Drawing, framed, noMarks, paste } from "../render/drawing.ts";
import { textWidth, wrap } from "../render/text.ts";
import type { LegendEntry } from "./diagram.ts";

const ROW_HEIGHT = 22;
const SAMPLE_WIDTH = 24;
const role = "legend";

/** The drawing above its legend, which flows in rows of the given width. */
export function withLegend(drawing: Drawing, entries: LegendEntry[], width: number): Drawing {
  const marks = noMarks();
  if (entries.length === 0) return drawing;
  paste(marks, drawing, 0, 0);
  const left = 8;
  let x = left;
  let y = drawing.height + ROW_HEIGHT;
  for (const { line, arrow, box, symbol, ...entry } of entries) {
    const size = symbol ? 17 : 11;
    const sample = line ? SAMPLE_WIDTH : size;
    const texts = wrap(entry.text, "caption", width - left - sample - 14);
    const length = sample + 7 + Math.max(...texts.map((text) => textWidth(text, "caption")));
    if (x > left && x + length > width - 8) {
      x = left;
      y += ROW_HEIGHT;
    }
    const middle = { x: x + sample / 2, y };
    if (line) {
      const inset = line.startsWith("band") ? 6 : 0;
      const x2 = x + sample - (arrow ? 5 : inset);
      marks.lines.push({ x: x + inset, y, x2, y2: y, style: line, role });
    }
    if (arrow) marks.arrows.push({ x: x + sample - 5, y, angle: 0, role });
    if (box) marks.boxes.push({ ...middle, width: size, height: size, style: box, role });
    if (symbol) {
      marks.texts.push({ ...middle, text: symbol, style: box ? "caption" : "edge", role });
    }
    texts.forEach((text, i) => {
      if (i > 0) y += 15;
      marks.texts.push({ x: x + sample + 7, y, text, style: "caption", role, startsHere: true });
    });
    x += texts.length > 1 ? width : length + 14;
  }
  return framed(marks);
}
