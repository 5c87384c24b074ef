import { type Drawing, framed, noMarks, paste } from "../render/drawing.ts";
import { printable, textWidth } from "../render/text.ts";
import type { LegendEntry } from "./diagram.ts";

const ROW_HEIGHT = 22;
const SAMPLE_WIDTH = 24;
const role = "legend";

/** The drawing above its legend, which flows in rows of the given width. */
export function withLegend(drawing: Drawing, entries: LegendEntry[], width: number): Drawing {
  const marks = noMarks();
  paste(marks, drawing, 0, 0);
  const left = 8;
  let x = left, y = drawing.height + ROW_HEIGHT;
  for (const { line, arrow, box, symbol, ...entry } of entries) {
    const text = printable(entry.text);
    const size = symbol ? 17 : 11, sample = line ? SAMPLE_WIDTH : size;
    const length = sample + 7 + textWidth(text, "caption");
    if (x > left && x + length > width) [x, y] = [left, y + ROW_HEIGHT];
    const middle = { x: x + sample / 2, y };
    if (line) {
      const inset = line === "band" ? 6 : 0;
      marks.lines.push({
        x: x + inset,
        y,
        x2: x + sample - (arrow ? 5 : inset),
        y2: y,
        style: line,
        role,
      });
    }
    if (arrow) marks.arrows.push({ x: x + sample - 5, y, angle: 0, role });
    if (box) marks.boxes.push({ ...middle, width: size, height: size, style: box, role });
    if (symbol) marks.texts.push({ ...middle, text: symbol, style: "caption", role });
    marks.texts.push({ x: x + sample + 7, y, text, style: "caption", role, startsHere: true });
    x += length + 14;
  }
  return framed(marks);
}
