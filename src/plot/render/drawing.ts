// A drawing is the marks of a figure of a graph at their final places. Vega-Lite and TikZ both render it,
// so they agree.

import type { Atom } from "./formula.ts";
import { extent, type Point, type Rect, type Segment, type Size } from "./geometry.ts";
import { textWidth } from "./text.ts";
import { type BoxStyle, LINES, type LineStyle, TEXTS, type TextStyle } from "./theme.ts";

/** What a mark belongs to. */
export type Role = "vertex" | "edge" | "legend" | "caption";

export interface Line extends Segment {
  /** The vertices that an edge joins, by their names in the drawing, and the one it points at. */
  ends?: [string, string];
  head?: 0 | 1;
  /** The part of the graph that is highlighted on hovering over it. */
  part?: number;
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
  /** The name of a vertex in the drawing: letters, digits and hyphens. */
  id?: string;
  /** Whether it only lies behind a text. */
  isGround?: boolean;
  part?: number;
  style: BoxStyle;
  role: Role;
  tip?: string;
}

/** Text is centred on its point, except that a legend's starts there. */
export interface Text extends Point {
  text: string;
  /** What is set in place of the text, which then only keeps the room. */
  formula?: Atom[];
  /** The vertex that it belongs to, or the two of its edge with a space between. */
  owner?: string;
  /** The style of the box behind it. */
  ground?: BoxStyle;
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
  /** The factor on text, if the drawing had to shrink. */
  zoom: number;
}

/** Marks within the rectangle from the origin to (width, height). */
export type Drawing = Marks & Size;

export function noMarks(weight = 1): Marks {
  return { lines: [], arrows: [], boxes: [], texts: [], weight, zoom: 1 };
}

export function textRect({ x, y, text, style, startsHere }: Omit<Text, "role">, zoom = 1): Rect {
  const width = zoom * textWidth(text, style);
  return { x: startsHere ? x + width / 2 : x, y, width, height: zoom * TEXTS[style].size + 1 };
}

/** The factor on a mark's stroke. A legend keeps its size. */
export function weightOf(marks: Marks, { role }: { role: Role }): number {
  return role === "legend" ? 1 : marks.weight;
}

/** The size of a text. Legends and captions keep theirs. */
export function sizeOf(marks: Marks, { role, style }: Text): number {
  return TEXTS[style].size * (role === "legend" || role === "caption" ? 1 : marks.zoom);
}

/** The marks with each point scaled by k, and then moved by (dx, dy). Strokes and texts scale too. */
function transformed(marks: Marks, k: number, dx: number, dy: number): Marks {
  const move = <T extends Point>(mark: T): T => ({
    ...mark,
    x: k * mark.x + dx,
    y: k * mark.y + dy,
  });
  return {
    lines: marks.lines.map((line) => ({
      ...move(line),
      x2: k * line.x2 + dx,
      y2: k * line.y2 + dy,
    })),
    arrows: marks.arrows.map(move),
    boxes: marks.boxes.map((box) => ({
      ...move(box),
      width: k * box.width,
      height: k * box.height,
    })),
    texts: marks.texts.map(move),
    weight: k * marks.weight,
    zoom: k * marks.zoom,
  };
}

/** The whole drawing made smaller, text and all. */
export function shrunk(drawing: Drawing, k: number): Drawing {
  const size = { width: Math.floor(drawing.width * k), height: Math.ceil(drawing.height * k) };
  return { ...transformed(drawing, k, 0, 0), ...size };
}

/** Adds marks to others, moved by (dx, dy). */
export function paste(onto: Marks, marks: Marks, dx: number, dy: number): void {
  const moved = transformed(marks, 1, dx, dy);
  for (const kind of ["lines", "arrows", "boxes", "texts"] as const) {
    for (const mark of moved[kind]) onto[kind].push(mark as never);
  }
  onto.weight = Math.min(onto.weight, marks.weight);
  onto.zoom = Math.min(onto.zoom, marks.zoom);
}

/** The marks in the least frame that holds them all. */
export function framed(marks: Marks): Drawing {
  const rectOf = (text: Text) => textRect(text, sizeOf(marks, text) / TEXTS[text.style].size);
  const rects = [...marks.boxes, ...marks.texts.map(rectOf)];
  if (rects.length === 0) rects.push({ x: 0, y: 0, width: 0, height: 0 });
  for (const { x, y, x2, y2, style, role } of marks.lines) {
    const stroke = LINES[style].width * weightOf(marks, { role });
    const size = { width: stroke, height: stroke };
    rects.push({ x, y, ...size }, { x: x2, y: y2, ...size });
  }
  const [left, right] = extent(rects.flatMap(({ x, width }) => [x - width / 2, x + width / 2]));
  const [top, low] = extent(rects.flatMap(({ y, height }) => [y - height / 2, y + height / 2]));
  const margin = 3;
  const drawing = transformed(marks, 1, margin - left, margin - top);
  const size = (length: number) => Math.ceil(length + 2 * margin);
  return { ...drawing, width: size(right - left), height: size(low - top) };
}
