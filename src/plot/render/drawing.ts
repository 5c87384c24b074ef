// A drawing is the marks of a tree figure at their final places. Vega-Lite and TikZ both render it,
// so they agree.

import { extent, type Point, type Rect, type Segment } from "./geometry.ts";
import { textWidth } from "./text.ts";
import { type BoxStyle, LINES, type LineStyle, TEXTS, type TextStyle } from "./theme.ts";

/** What a mark belongs to. */
export type Role = "vertex" | "edge" | "legend" | "caption";

export interface Line extends Segment {
  style: LineStyle;
  role: Role;
  tip?: string;
}

/** An arrowhead, by its centre and its direction in radians. */
export interface Arrow extends Point {
  angle: number;
  role: Role;
}

export interface Box extends Rect {
  style: BoxStyle;
  role: Role;
  tip?: string;
}

/** Text is centred on its point, except that a legend's starts there. */
export interface Text extends Point {
  text: string;
  style: TextStyle;
  role: Role;
  tip?: string;
  startsHere?: boolean;
}

export interface Marks {
  lines: Line[];
  arrows: Arrow[];
  boxes: Box[];
  texts: Text[];
  /** The factor on strokes and arrowheads, which thin out in a large tree. */
  weight: number;
}

/** Marks within the rectangle from the origin to (width, height). */
export interface Drawing extends Marks {
  width: number;
  height: number;
}

export function noMarks(weight = 1): Marks {
  return { lines: [], arrows: [], boxes: [], texts: [], weight };
}

export function textRect({ x, y, text, style, startsHere }: Omit<Text, "role">): Rect {
  const width = textWidth(text, style);
  return { x: startsHere ? x + width / 2 : x, y, width, height: TEXTS[style].size + 1 };
}

/** The factor on a mark's stroke. A legend keeps its size. */
export function weightOf(marks: Marks, { role }: { role: Role }): number {
  return role === "legend" ? 1 : marks.weight;
}

/** Adds marks to others, moved by (dx, dy). */
export function paste(onto: Marks, marks: Marks, dx: number, dy: number): void {
  const move = <T extends Point>(mark: T): T => ({ ...mark, x: mark.x + dx, y: mark.y + dy });
  for (const line of marks.lines) {
    onto.lines.push({ ...move(line), x2: line.x2 + dx, y2: line.y2 + dy });
  }
  for (const arrow of marks.arrows) onto.arrows.push(move(arrow));
  for (const box of marks.boxes) onto.boxes.push(move(box));
  for (const text of marks.texts) onto.texts.push(move(text));
  onto.weight = Math.min(onto.weight, marks.weight);
}

/** The marks in the least frame that holds them all. */
export function framed(marks: Marks): Drawing {
  const rects = [...marks.boxes, ...marks.texts.map(textRect)];
  for (const { x, y, x2, y2, style } of marks.lines) {
    const size = { width: LINES[style].width, height: LINES[style].width };
    rects.push({ x, y, ...size }, { x: x2, y: y2, ...size });
  }
  const [left, right] = extent(rects.flatMap(({ x, width }) => [x - width / 2, x + width / 2]));
  const [top, low] = extent(rects.flatMap(({ y, height }) => [y - height / 2, y + height / 2]));
  const margin = 3, drawing = noMarks();
  paste(drawing, marks, margin - left, margin - top);
  const size = (length: number) => Math.ceil(length + 2 * margin);
  return { ...drawing, width: size(right - left), height: size(low - top) };
}
