import { type Box, type Line, type Marks, type Role, textRect } from "../render/drawing.ts";
import { along, overlaps, type Point, type Rect, touches, toward } from "../render/geometry.ts";
import { ARROW_LENGTH, LINES, type TextStyle } from "../render/theme.ts";

const DIRECTIONS = 24;
const ALONG_EDGE = [0.5, 0.6, 0.4, 0.68, 0.32, 0.76, 0.24, 0.84];

/** Puts each label at the first of its candidate places that is free. */
export class LabelPlacer {
  /** Whether a label or a vertex had to overlap another. */
  overlapping = false;
  /** Whether an edge runs under a vertex, or under the label of another edge. */
  crowded = false;
  #taken: Rect[];

  constructor(readonly marks: Marks, readonly vertices: Box[]) {
    const size = { width: ARROW_LENGTH - 2, height: ARROW_LENGTH - 2 };
    this.#taken = [...vertices, ...marks.arrows.map(({ x, y }) => ({ x, y, ...size }))];
    this.overlapping = vertices.some((a, i) => vertices.some((b, j) => j < i && overlaps(a, b, 3)));
    const endsAt = (line: Line, { x, y }: Point) =>
      (line.x === x && line.y === y) || (line.x2 === x && line.y2 === y);
    this.crowded = vertices.some((box) =>
      marks.lines.some((line) => !endsAt(line, box) && touches(line, box, -1))
    );
  }

  /** Writes on the edge, over a backing or in a frame. */
  onEdge(line: Line, text: string, framed: boolean): void {
    const size = textRect({ x: 0, y: 0, text, style: "edge" });
    size.width = Math.max(size.width + (framed ? 7 : 4), 13);
    size.height += framed ? 4 : 1;
    const places = ALONG_EDGE.map((t) => ({ ...size, ...along(line, t) }));
    const { rect, clear } = this.#choose(places, line);
    this.crowded ||= !clear;
    this.#write(rect, text, "edge", "edge", framed ? "fixed" : "backing", line.tip);
  }

  /** Writes beside the edge, above it if it can, or else on it. */
  besideEdge(line: Line, text: string): void {
    const size = textRect({ x: 0, y: 0, text, style: "edge" });
    const normal = Math.atan2(line.y2 - line.y, line.x2 - line.x) + Math.PI / 2;
    const sides = [normal, normal + Math.PI].sort((s, t) => Math.sin(s) - Math.sin(t));
    const away = Math.hypot(size.width, size.height) / 2 + 4;
    const nearest = (rect: Rect) =>
      this.marks.lines.every((other) => isSame(line, other) || !touches(other, rect, 8));
    const rect = sides.map((angle) => ({ ...size, ...toward(along(line, 0.5), angle, away) }))
      .find((place) => this.#isFree(place) && nearest(place));
    if (rect) this.#write(rect, text, "edge", "edge", undefined, line.tip);
    else this.onEdge(line, text, false);
  }

  /** Writes beside the vertex, as near as it can to the preferred direction. */
  besideVertex(box: Box, text: string, style: TextStyle, preferred: number): void {
    const size = textRect({ x: 0, y: 0, text, style });
    const places = [3, 9, 16].flatMap((margin) =>
      Array.from({ length: DIRECTIONS }, (_, i) => {
        const angle = preferred + Math.ceil(i / 2) * (i % 2 ? 2 : -2) * Math.PI / DIRECTIONS;
        const away = Math.min(
          ((box.width + size.width) / 2 + margin) / Math.abs(Math.cos(angle)),
          ((box.height + size.height) / 2 + margin) / Math.abs(Math.sin(angle)),
        );
        return { ...size, ...toward(box, angle, away) };
      })
    ).filter((rect) => this.vertices.every((other) => other === box || !overlaps(other, rect, 7)));
    // Around a vertex of high degree no place is clear of edges, however large the picture.
    const { rect, clear } = this.#choose(places.length > 0 ? places : [{ ...box, ...size }]);
    this.#write(rect, text, style, "vertex", clear ? undefined : "backing", box.tip);
  }

  #isFree(rect: Rect): boolean {
    return !this.#taken.some((other) => overlaps(other, rect, 1.5));
  }

  #choose(places: Rect[], own?: Line): { rect: Rect; clear: boolean } {
    const isClear = (rect: Rect) =>
      this.marks.lines.every((line) =>
        (own && isSame(own, line)) ||
        !touches(line, rect, Math.min(LINES[line.style].width / 2, 4) + (own ? 0 : 4))
      );
    const clear = places.find((rect) => this.#isFree(rect) && isClear(rect));
    const rect = clear ?? places.find((place) => this.#isFree(place));
    this.overlapping ||= !rect;
    return { rect: rect ?? places[0], clear: clear !== undefined };
  }

  #write(
    rect: Rect,
    text: string,
    style: TextStyle,
    role: Role,
    ground?: "backing" | "fixed",
    tip?: string,
  ): void {
    this.#taken.push(rect);
    if (ground) this.marks.boxes.push({ ...rect, style: ground, role, tip });
    this.marks.texts.push({ x: rect.x, y: rect.y, text, style, role, tip });
  }
}

function isSame(a: Line, b: Line): boolean {
  return a.x === b.x && a.y === b.y && a.x2 === b.x2 && a.y2 === b.y2;
}
