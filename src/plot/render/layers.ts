import { type Drawing, type Role, sizeOf, weightOf } from "./drawing.ts";
import { placeRuns } from "./formula.ts";
import { rounded } from "./geometry.ts";
import type { Spec } from "./spec.ts";
import { ARROW_LENGTH, BOXES, COLORS, LINES, type Stroke, TEXTS } from "./theme.ts";

/** An arrowhead pointing up, in the square from -1 to 1 that Vega scales. */
const ARROWHEAD = "M0,-1L0.75,1L0,0.55L-0.75,1Z";

/** The corners of a round box, and of the ring around it. */
const BOX_RADIUS = 13;
const RING_RADIUS = 20;

type Row = Record<string, number | string | undefined>;

/** Splits marks into runs that share a role and a style, in the order of the styles. */
function runs<T extends { role: Role; style?: string }>(marks: T[], styles: object = {}): T[][] {
  const order: (string | undefined)[] = Object.keys(styles);
  return [...Map.groupBy(marks, (mark) => `${mark.role} ${mark.style}`).values()]
    .sort((a, b) => order.indexOf(a[0].style) - order.indexOf(b[0].style));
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

/** The drawing as Vega-Lite layers, named like `edge_line_skeleton` and `vertex_text_value`. */
export function layersOf(drawing: Drawing): Spec[] {
  const lines = runs(drawing.lines, LINES).map((run) => {
    const { role, style } = run[0];
    const { color, width, dash }: Stroke = LINES[style];
    const scaled = (length: number) => rounded(length * weightOf(drawing, run[0]));
    const mark = {
      type: "rule",
      stroke: COLORS[color],
      strokeWidth: scaled(width),
      strokeCap: "round",
      ...(dash && { strokeDash: dash.map(scaled) }),
    };
    const rows = run.map(({ x, y, x2, y2, tip }) => ({ x, y, x2, y2, tip }));
    return layer(`${role}_line_${style}`, mark, rows);
  });
  const arrows = runs(drawing.arrows).map((run) => {
    const size = rounded((ARROW_LENGTH * weightOf(drawing, run[0])) ** 2);
    const appearance = { shape: ARROWHEAD, size, filled: true, color: COLORS.ink, opacity: 1 };
    const rows = run.map(({ x, y, angle }) => ({
      x,
      y,
      angle: (angle * 180 / Math.PI + 450) % 360,
    }));
    return layer(`${run[0].role}_arrow`, { type: "point", ...appearance }, rows);
  });
  const boxes = runs(drawing.boxes, BOXES).map((run) => {
    const { role, style } = run[0];
    const { fill, stroke, width, round } = BOXES[style];
    const mark = {
      type: "rect",
      fill: COLORS[fill],
      stroke: COLORS[stroke],
      strokeWidth: rounded(width * weightOf(drawing, run[0])),
      // Vega cuts the radius down to half the height.
      cornerRadius: style === "ring" ? RING_RADIUS : round ? BOX_RADIUS : 0,
    };
    const rows = run.map(({ x, y, width: w, height: h, tip }) => {
      return { x: x - w / 2, y: y - h / 2, x2: x + w / 2, y2: y + h / 2, tip };
    });
    return layer(`${role}_box_${style}`, mark, rows);
  });
  const texts = [false, true].flatMap((starts) =>
    runs(drawing.texts.filter((text) => !text.formula && !!text.startsHere === starts), TEXTS).map(
      (run) => {
        const { role, style } = run[0];
        const { color, bold } = TEXTS[style];
        const mark = {
          type: "text",
          fill: COLORS[color],
          fontSize: rounded(sizeOf(drawing, run[0])),
          fontWeight: bold ? "bold" : "normal",
          align: starts ? "left" : "center",
          baseline: "middle",
        };
        const rows = run.map(({ x, y, text, tip }) => ({ x, y, text, tip }));
        return layer(`${role}_${starts ? "words" : "text"}_${style}`, mark, rows);
      },
    )
  );
  return [...lines, ...arrows, ...boxes, ...texts, ...formulaLayers(drawing)];
}

/** A text mark has one size and one slant, so each run of a formula is a mark of its own. */
function formulaLayers(drawing: Drawing): Spec[] {
  const pieces = drawing.texts.flatMap((text) =>
    placeRuns(text.formula ?? [], TEXTS[text.style].bold, text.startsHere).map((run) => ({
      ...run,
      of: text,
    }))
  );
  const groups = Map.groupBy(
    pieces,
    ({ of, size, isItalic, isProse, endsHere }) =>
      [
        of.style,
        size < 1 && "Script",
        isItalic && "Italic",
        isProse && "Prose",
        !endsHere && "After",
      ].filter(Boolean).join(""),
  );
  return [...groups].map(([name, group]) => {
    const [{ of, size, isItalic, isProse, endsHere }] = group;
    const em = sizeOf(drawing, of);
    const mark = {
      type: "text",
      fill: COLORS[TEXTS[of.style].color],
      fontSize: rounded(size * em),
      baseline: "middle",
      fontWeight: isProse && TEXTS[of.style].bold ? "bold" : "normal",
      fontStyle: isItalic ? "italic" : "normal",
      align: endsHere ? "right" : "left",
    };
    return layer(
      `${of.role}_math_${name}`,
      mark,
      group.map(({ of: { x, y, tip }, dx, dy, text }) => ({
        x: x + dx * em,
        y: y + dy * em,
        text,
        tip,
      })),
    );
  });
}
