// What a figure does under the pointer, by Vega-Lite's own parameters. Layers named touch_... exist
// only for that, and the static forms leave them out.

import type { Drawing } from "./drawing.ts";
import { rounded } from "./geometry.ts";
import { layer } from "./layers.ts";
import type { Spec } from "./spec.ts";
import { COLORS } from "./theme.ts";

/** Invisible marks that receive pointer events. A canvas ignores a fully transparent one. */
export const UNSEEN = 0.001;

/** The specification without its layers for the pointer. */
export function untouched(spec: Spec): Spec {
  if (!Array.isArray(spec.layer)) return spec;
  return {
    ...spec,
    layer: spec.layer.filter((each: Spec) => !String(each.name).startsWith("touch_")),
  };
}

/** Hovering over a vertex highlights its part, by a layer under the graph. */
export function withGlow(layers: Spec[], { boxes, lines, weight }: Drawing): Spec[] {
  const vertices = boxes.filter(({ part }) => part !== undefined);
  if (vertices.length === 0) return layers;
  const strokeWidth = rounded(vertices[0].height + 12 * weight);
  const rows = [
    ...lines.filter(({ part }) => part !== undefined),
    ...vertices.map((box) => ({ ...box, x2: box.x + 0.1, y2: box.y })),
  ];
  const glow = layer("touch_glow", {
    type: "rule",
    stroke: COLORS.glow,
    strokeWidth,
    strokeCap: "round",
  }, rows.map(({ x, y, x2, y2, part }) => ({ x, y, x2, y2, part })));
  const size = Math.round(Math.max(vertices[0].height, 9) ** 2);
  const targets = layer(
    "touch_vertices",
    { type: "circle", size, opacity: UNSEEN },
    vertices.map(({ x, y, part, tip }) => ({ x, y, part, tip })),
  );
  const select = {
    type: "point",
    fields: ["part"],
    on: "@touch_vertices_marks:mouseover",
    clear: "@touch_vertices_marks:mouseout",
  };
  return [{ ...glow, transform: [{ filter: { param: "pointed", empty: false } }] }, ...layers, {
    ...targets,
    params: [{ name: "pointed", select }],
  }];
}

/** The wheel zooms and a drag pans. Dots and strokes keep their size, and the legend its place. */
export function withZoom(layers: Spec[], { width, height }: Drawing, legendTop: number): Spec[] {
  const scales = {
    x: { domain: [0, width], range: [0, width] },
    // Vega-Lite takes the direction of a drag from `reverse`, and not from the range.
    y: { domain: [0, height], range: [height, 0], reverse: true },
  };
  const moving = layers.filter(({ name }) => !String(name).startsWith("legend")).map(
    (each): Spec => {
      const { x: _x, y: _y, x2, y2, ...rest } = each.encoding as Spec;
      const mark = each.mark as Spec;
      const isDot = mark.type === "rect";
      const channel = (axis: "x" | "y") => ({
        field: isDot ? `mid_${axis}` : axis,
        type: "quantitative",
        axis: null,
        scale: { ...scales[axis], nice: false, zero: false },
      });
      if (!isDot) {
        return {
          ...each,
          mark: { ...mark, clip: true },
          encoding: { x: channel("x"), y: channel("y"), x2, y2, ...rest },
        };
      }
      const [first] = (each.data as { values: { x: number; x2: number }[] }).values;
      const { cornerRadius, ...appearance } = mark;
      return {
        ...each,
        transform: ["x", "y"].map((axis) => ({
          calculate: `(datum.${axis} + datum.${axis}2) / 2`,
          as: `mid_${axis}`,
        })),
        mark: {
          ...appearance,
          type: "point",
          shape: cornerRadius ? "circle" : "square",
          size: rounded((first.x2 - first.x) ** 2),
          opacity: 1,
          clip: true,
        },
        encoding: { x: channel("x"), y: channel("y"), ...rest },
      };
    },
  );
  const ground = layer("touch_ground", { type: "rect", fill: COLORS.ground }, [{
    x: 0,
    y: legendTop,
    x2: width,
    y2: height,
  }]);
  const fixed = [ground, ...layers.filter(({ name }) => String(name).startsWith("legend"))].map(
    (each) => {
      const places = Object.keys(each.encoding as Spec).filter((field) => /^[xy]2?$/.test(field))
        .map((field) => [field, { value: { expr: `datum.${field}` } }]);
      return { ...each, encoding: { ...each.encoding as Spec, ...Object.fromEntries(places) } };
    },
  );
  const lead = moving.findIndex(({ name }) => !String(name).startsWith("touch_"));
  moving[lead].params = [{ name: "view", select: "interval", bind: "scales" }];
  return JSON.parse(JSON.stringify([...moving, ...fixed]));
}
