import { type Drawing, type Role, sizeOf, weightOf } from "./drawing.ts";
import { placeRuns } from "./formula.ts";
import { rounded } from "./geometry.ts";
import type { Spec } from "./spec.ts";
import {
  ARROW_LENGTH,
  BOXES,
  type BoxStyle,
  COLORS,
  LINES,
  type LineStyle,
  type Stroke,
  TEXTS,
  type TextStyle,
} from "./theme.ts";

/** An arrowhead pointing up, in the square from -1 to 1 that Vega scales. */
const ARROWHEAD = "M0,-1L0.75,1L0,0.55L-0.75,1Z";

/** The corners of a round box, and of the ring around it. */
const BOX_RADIUS = 13;
const RING_RADIUS = 20;

type Row = Record<string, number | string | undefined>;

/** One layer for each set of marks that have one name, in the order of their styles. */
function layers<T extends { role: Role; style?: string }>(
  marks: T[],
  styles: object,
  kindOf: (mark: T) => string,
  looksOf: (mark: T) => Spec,
  rowOf: (mark: T) => Row,
): Spec[] {
  const order: (string | undefined)[] = Object.keys(styles);
  const nameOf = (mark: T) => [mark.role, kindOf(mark), mark.style ?? []].flat().join("_");
  const named = Map.groupBy(marks, nameOf);
  const sorted = [...named].sort(([, [a]], [, [b]]) =>
    order.indexOf(a.style) - order.indexOf(b.style)
  );
  return sorted.map(([name, own]) => layer(name, looksOf(own[0]), own.map(rowOf)));
}

/** Each field of the rows feeds the channel of its name, with no scale: these are pixels. */
export function layer(name: string, mark: Spec, rows: Row[]): Spec {
  const values = rows.map((row) => {
    const copy: Row = {};
    for (const field in row) {
      const value = row[field];
      if (value !== undefined) copy[field] = typeof value === "number" ? rounded(value) : value;
    }
    return copy;
  });
  const encoding: Spec = {};
  for (const [field, value] of Object.entries(values[0])) {
    if (field === "part") continue;
    if (field === "tip") {
      encoding.description = { field, type: "nominal" };
      encoding.tooltip = encoding.description;
    } else if (typeof value === "string") encoding[field] = { field, type: "nominal" };
    else if (field.endsWith("2")) encoding[field] = { field };
    else encoding[field] = { field, type: "quantitative", scale: null };
  }
  // A screen reader hears each vertex and edge once, from its tooltip.
  const aria = "tooltip" in encoding && mark.type !== "text";
  if (!aria) delete encoding.description;
  return { name, data: { values }, mark: { ...mark, aria }, encoding };
}

/** The Vega-Lite mark for lines of a style, with their strokes scaled by `weight`. */
export function lineMark(style: LineStyle, weight: number): Spec {
  const { color, width, dash }: Stroke = LINES[style];
  const scaled = (length: number) => rounded(length * weight);
  const stroke = { stroke: COLORS[color], strokeWidth: scaled(width), strokeCap: "round" };
  return { type: "rule", ...stroke, ...dash && { strokeDash: dash.map(scaled) } };
}

export function textMark(
  style: TextStyle,
  size: number,
  isBold: boolean = TEXTS[style].bold,
): Spec {
  const font = { fontSize: rounded(size), fontWeight: isBold ? "bold" : "normal" };
  return { type: "text", fill: COLORS[TEXTS[style].color], ...font, baseline: "middle" };
}

function boxMark(style: BoxStyle, weight: number): Spec {
  const { fill, stroke, width, round } = BOXES[style];
  // Vega cuts the radius down to half the height.
  const cornerRadius = style === "ring" ? RING_RADIUS : Number(round) * BOX_RADIUS;
  const outline = { stroke: COLORS[stroke], strokeWidth: rounded(width * weight), cornerRadius };
  return { type: "rect", fill: COLORS[fill], ...outline };
}

/** A text mark has one size and one slant, so each run of a formula is a mark of its own. */
function formulaLayers(drawing: Drawing): Spec[] {
  const runs = drawing.texts.flatMap((text) => {
    const placed = placeRuns(text.formula ?? [], TEXTS[text.style].bold, text.startsHere);
    return placed.map((run) => ({ ...text, ...run, em: sizeOf(drawing, text) }));
  });
  return layers(
    runs,
    TEXTS,
    ({ size, isItalic, isProse, endsHere }) =>
      `math${[size < 1, isItalic, isProse === true, endsHere].map(Number).join("")}`,
    ({ style, size, em, isItalic, isProse = false, endsHere }) => ({
      ...textMark(style, size * em, isProse && TEXTS[style].bold),
      fontStyle: isItalic ? "italic" : "normal",
      align: endsHere ? "right" : "left",
    }),
    ({ x, y, dx, dy, em, text, tip }) => ({ x: x + dx * em, y: y + dy * em, text, tip }),
  );
}

/** The drawing as Vega-Lite layers, named like `edge_line_skeleton` and `vertex_text_value`. */
export function layersOf(drawing: Drawing): Spec[] {
  const lines = layers(
    drawing.lines,
    LINES,
    () => "line",
    (line) => lineMark(line.style, weightOf(drawing, line)),
    ({ x, y, x2, y2, tip }) => ({ x, y, x2, y2, tip }),
  );
  const head = { type: "point", shape: ARROWHEAD, filled: true, color: COLORS.ink, opacity: 1 };
  const arrows = layers(
    drawing.arrows,
    {},
    () => "arrow",
    (arrow) => ({ ...head, size: rounded((ARROW_LENGTH * weightOf(drawing, arrow)) ** 2) }),
    ({ x, y, angle }) => ({ x, y, angle: (angle * 180 / Math.PI + 450) % 360 }),
  );
  const boxes = layers(
    drawing.boxes,
    BOXES,
    () => "box",
    (box) => boxMark(box.style, weightOf(drawing, box)),
    ({ x, y, width: w, height: h, tip }) => ({
      x: x - w / 2,
      y: y - h / 2,
      x2: x + w / 2,
      y2: y + h / 2,
      tip,
    }),
  );
  const texts = layers(
    drawing.texts.filter(({ formula }) => !formula),
    TEXTS,
    ({ startsHere }) => startsHere ? "words" : "text",
    (text) => ({
      ...textMark(text.style, sizeOf(drawing, text)),
      align: text.startsHere ? "left" : "center",
    }),
    ({ x, y, text, tip }) => ({ x, y, text, tip }),
  );
  return [...lines, ...arrows, ...boxes, ...texts, ...formulaLayers(drawing)];
}
