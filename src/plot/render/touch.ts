// What a figure does under the pointer, by Vega-Lite's own parameters. Layers named touch_... exist
// only for that, and the static forms leave them out.

import type { Drawing } from "./drawing.ts";
import { rounded, type Segment } from "./geometry.ts";
import { layer } from "./layers.ts";
import type { Spec } from "./spec.ts";
import { COLORS } from "./theme.ts";

/** Invisible marks that receive pointer events. A canvas ignores a fully transparent one. */
export const UNSEEN = 0.001;

/** The specification without its layers for the pointer. */
export function untouched(spec: Spec): Spec {
  return Array.isArray(spec.layer)
    ? { ...spec, layer: spec.layer.filter((each) => !isFor("touch_", each)) }
    : spec;
}

function isFor(purpose: "touch_" | "legend", { name }: Spec): boolean {
  return String(name).startsWith(purpose);
}

/** Hovering over a vertex highlights its part, by a layer under the graph. */
export function withGlow(layers: Spec[], { boxes, lines, weight }: Drawing): Spec[] {
  const vertices = boxes.filter(({ part }) => part !== undefined);
  if (vertices.length === 0) return layers;
  const strokeWidth = rounded(vertices[0].height + 12 * weight);
  const centres = vertices.map((box) => ({ ...box, x2: box.x + 0.1, y2: box.y }));
  const rows = [...lines.filter(({ part }) => part !== undefined), ...centres];
  const mark = { type: "rule", stroke: COLORS.glow, strokeWidth, strokeCap: "round" };
  const places = rows.map(({ x, y, x2, y2, part }) => ({ x, y, x2, y2, part }));
  const glow = layer("touch_glow", mark, places);
  const size = Math.round(Math.max(vertices[0].height, 9) ** 2);
  const dots = vertices.map(({ x, y, part, tip }) => ({ x, y, part, tip }));
  const targets = layer("touch_vertices", { type: "circle", size, opacity: UNSEEN }, dots);
  const on = "@touch_vertices_marks:mouseover";
  const select = { type: "point", fields: ["part"], on, clear: "@touch_vertices_marks:mouseout" };
  const transform = [{ filter: { param: "pointed", empty: false } }];
  return [{ ...glow, transform }, ...layers, { ...targets, params: [{ name: "pointed", select }] }];
}

/** A layer on scales that follow the view. A box becomes a point, so that it keeps its size. */
function moving(each: Spec, scales: Record<"x" | "y", Spec>): Spec {
  const { x2, y2, ...rest } = each.encoding as Spec;
  const { cornerRadius, ...mark }: Spec = { ...each.mark as Spec, clip: true };
  const isDot = mark.type === "rect";
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const scale = { ...scales[axis], nice: false, zero: false };
    return { field: isDot ? `mid_${axis}` : axis, type: "quantitative", axis: null, scale };
  });
  if (!isDot) return { ...each, mark, encoding: { ...rest, x, y, x2, y2 } };
  const [first] = (each.data as { values: Segment[] }).values;
  const middle = (axis: string) => ({
    calculate: `(datum.${axis} + datum.${axis}2) / 2`,
    as: `mid_${axis}`,
  });
  const shape = cornerRadius ? "circle" : "square";
  const size = rounded((first.x2 - first.x) ** 2);
  const dot = { ...mark, type: "point", shape, size, opacity: 1 };
  return { ...each, transform: ["x", "y"].map(middle), mark: dot, encoding: { ...rest, x, y } };
}

/** A layer that stays at its pixels. */
function fixed(each: Spec): Spec {
  const fields = Object.keys(each.encoding as Spec).filter((field) => /^[xy]2?$/.test(field));
  const places = fields.map((field) => [field, { value: { expr: `datum.${field}` } }]);
  return { ...each, encoding: { ...each.encoding as Spec, ...Object.fromEntries(places) } };
}

/** The wheel zooms and a drag pans. Dots and strokes keep their size, and the legend its place. */
export function withZoom(layers: Spec[], { width, height }: Drawing, legendTop: number): Spec[] {
  const scales = {
    x: { domain: [0, width], range: [0, width] },
    // Vega-Lite takes the direction of a drag from `reverse`, and not from the range.
    y: { domain: [0, height], range: [height, 0], reverse: true },
  };
  const graph = layers.filter((each) => !isFor("legend", each)).map((each) => moving(each, scales));
  const lead = graph.find((each) => !isFor("touch_", each))!;
  lead.params = [{ name: "view", select: "interval", bind: "scales" }];
  const below = { x: 0, y: legendTop, x2: width, y2: height };
  const ground = layer("touch_ground", { type: "rect", fill: COLORS.ground }, [below]);
  const legend = [ground, ...layers.filter((each) => isFor("legend", each))];
  return JSON.parse(JSON.stringify([...graph, ...legend.map(fixed)]));
}
