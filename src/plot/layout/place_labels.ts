import { type Box, type Line, type Marks, type Text, textRect } from "../render/drawing.ts";
import {
  along,
  cross,
  distance,
  gapBetween,
  overlaps,
  type Rect,
  segment,
  touches,
  toward,
} from "../render/geometry.ts";
import { ARROW_LENGTH, LINES } from "../render/theme.ts";

const DIRECTIONS = 24;
const BERTH = 5;
const MARGINS = [3, 8, 14, 22];
const ALONG_EDGE = [0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.8, 0.2, 0.86, 0.14];

/** What each fault costs: an edge under a text, a label that misleads, and marks on top of each other. */
const CROWDED = 1;
export const MISLEADING = 100;
export const OVERLAP = 10_000;

type Words = Pick<Text, "text" | "style" | "formula">;

/** Puts each label at the first of its candidate places that is free. */
export class LabelPlacer {
  flaws = 0;
  #taken: Rect[];

  constructor(readonly marks: Marks, readonly vertices: Box[], readonly edges: Line[]) {
    const size = { width: ARROW_LENGTH - 2, height: ARROW_LENGTH - 2 };
    const rings = marks.boxes.filter(({ style }) => style === "ring");
    this.#taken = [...vertices, ...rings, ...marks.arrows.map(({ x, y }) => ({ x, y, ...size }))];
    vertices.forEach((box, i) => {
      if (vertices.some((other, j) => j < i && overlaps(box, other, 3))) this.flaws += OVERLAP;
      if (edges.some((line) => !line.ends!.includes(box.id!) && passesThrough(line, box))) {
        this.flaws += MISLEADING;
      }
    });
  }

  /** Writes on the edge, over a backing or in a frame. */
  onEdge(line: Line, text: string, framed: boolean): void {
    const size = textRect({ x: 0, y: 0, text, style: "edge" });
    size.width = Math.max(size.width + (framed ? 7 : 4), 13);
    size.height += framed ? 4 : 1;
    const places = ALONG_EDGE.map((t) => ({ ...size, ...along(line, t) })).filter((rect) =>
      this.#isFree(rect)
    );
    const clear = places.find((rect) => this.#isClear(rect, 0, line));
    // Where edges may cross, a weight must keep its distance from the others.
    const mayCross = this.edges.length >= this.vertices.length;
    const apart = mayCross ? places.find((rect) => this.#isClear(rect, BERTH, line)) : clear;
    if (!apart) this.flaws += places.length === 0 ? OVERLAP : clear ? CROWDED / 4 : CROWDED;
    const rect = apart ?? clear ?? places[0] ?? { ...size, ...along(line, 0.5) };
    this.#write(rect, { text, style: "edge" }, line, framed ? "fixed" : "backing");
  }

  /** Writes beside the edge, above it if it can, or else on it. */
  besideEdge(line: Line, text: string): void {
    const size = textRect({ x: 0, y: 0, text, style: "edge" });
    const normal = Math.atan2(line.y2 - line.y, line.x2 - line.x) + Math.PI / 2;
    const sides = [normal, normal + Math.PI].sort((s, t) => Math.sin(s) - Math.sin(t));
    const away = Math.hypot(size.width, size.height) / 2 + 4;
    const rect = sides.map((angle) => ({ ...size, ...toward(along(line, 0.5), angle, away) }))
      .find((place) => this.#isFree(place, 4) && this.#isClear(place, 7, line));
    if (rect) this.#write(rect, { text, style: "edge" }, line);
    else this.onEdge(line, text, false);
  }

  /** Writes beside the vertex: nearer to it than to any other, and with no edge between. */
  besideVertex(box: Box, words: Words, preferred: number): void {
    const size = textRect({ x: 0, y: 0, ...words });
    let best = { rect: { ...box, ...size }, flaw: OVERLAP };
    for (let i = 0; i < MARGINS.length * DIRECTIONS && best.flaw > 0; i++) {
      const turn = i % DIRECTIONS;
      const margin = MARGINS[Math.floor(i / DIRECTIONS)];
      const angle = preferred + Math.ceil(turn / 2) * (turn % 2 ? 2 : -2) * Math.PI / DIRECTIONS;
      const away = Math.min(
        ((box.width + size.width) / 2 + margin) / Math.abs(Math.cos(angle)),
        ((box.height + size.height) / 2 + margin) / Math.abs(Math.sin(angle)),
      );
      const rect = { ...box, ...size, ...toward(box, angle, away) };
      if (!this.#isFree(rect)) continue;
      const flaw = this.#flawBeside(rect, box, words);
      if (flaw < best.flaw) best = { rect, flaw };
    }
    this.flaws += best.flaw;
    this.#write(best.rect, words, box, best.flaw > 0 ? "backing" : undefined);
  }

  #flawBeside(rect: Rect, box: Box, { style }: Words): number {
    if (!this.#belongs(rect, box)) return 2 * MISLEADING;
    if (this.#isClear(rect, 2)) return 0;
    return style === "note" ? CROWDED : MISLEADING;
  }

  #belongs(rect: Rect, box: Box): boolean {
    const far = distance(rect, box) + 3;
    const gap = gapBetween(rect, box) + 3;
    const sight = segment(rect, box);
    return this.vertices.every((other) =>
      other === box || (distance(rect, other) > far && gapBetween(rect, other) > gap)
    ) &&
      !this.edges.some((line) => cross(line, sight));
  }

  #isFree(rect: Rect, margin = 1.5): boolean {
    return !this.#taken.some((other) => overlaps(other, rect, margin));
  }

  #isClear(rect: Rect, margin: number, own?: Line): boolean {
    return this.edges.every((line) =>
      line === own || !touches(line, rect, LINES[line.style].width / 2 + margin)
    );
  }

  #write(
    { x, y, width, height }: Rect,
    words: Words,
    on: Line | Box,
    ground?: "backing" | "fixed",
  ): void {
    const { role, tip } = on;
    const owner = "x2" in on ? on.ends!.join(" ") : on.id;
    this.#taken.push({ x, y, width, height });
    if (ground) {
      this.marks.boxes.push({ x, y, width, height, style: ground, role, tip, isGround: true });
    }
    this.marks.texts.push({ x, y, ...words, role, tip, owner, ground });
  }
}

/** A box has round ends, so its corners do not count. */
function passesThrough(line: Line, box: Box): boolean {
  if (!touches(line, box, 3)) return false;
  const normal = Math.atan2(line.x - line.x2, line.y2 - line.y);
  const offset = Math.abs(
    (box.x - line.x) * Math.cos(normal) + (box.y - line.y) * Math.sin(normal),
  );
  return offset < (box.width - box.height) / 2 * Math.abs(Math.cos(normal)) + box.height / 2 + 3;
}
