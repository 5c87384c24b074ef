// The Vega-Lite layers of a clickable weighting. Their data has a row for each end of each edge.

import type { Drawing, Line } from "../render/drawing.ts";
import { rounded } from "../render/geometry.ts";
import { layer, lineMark, textMark } from "../render/layers.ts";
import type { Spec } from "../render/spec.ts";
import { type LineStyle, TEXTS, type TextStyle } from "../render/theme.ts";
import { UNSEEN } from "../render/touch.ts";

const pixel = (field: string) => ({ field, type: "quantitative", scale: null });
const STRETCH = { x: pixel("x"), y: pixel("y"), x2: { field: "x2" }, y2: { field: "y2" } };
const IS_HEAVY = "datum.starts != (indexof(swapped.edge || [], datum.edge) >= 0 ? 1 : 0) ? 1 : 0";

/** From the rows to the present weights, sums and improper edges. */
const TRANSFORM = [
  { calculate: IS_HEAVY, as: "heavy" },
  { joinaggregate: [{ op: "sum", field: "heavy", as: "heavies" }], groupby: ["vertex"] },
  { calculate: "datum.sums[datum.heavies]", as: "sum" },
  { calculate: "datum.weights[datum.heavy]", as: "weight" },
  { calculate: "datum.codes[datum.heavies]", as: "code" },
  { joinaggregate: ["min", "max"].map((op) => ({ op, field: "code", as: op })), groupby: ["edge"] },
  { calculate: "datum.min == datum.max ? 1 : 0", as: "improper" },
];

export class LiveLayers {
  constructor(readonly rows: object[], readonly drawing: Drawing) {}

  /** The edges in the style of their present weight, over a band where they are improper. */
  edges(): Spec[] {
    return [
      this.#line("live_band", "datum.improper", "band"),
      this.#line("live_lighter", "!datum.heavy", "lighter"),
      this.#line("live_heavier", "datum.heavy", "heavier"),
    ];
  }

  /** The sums of the isolated vertices, which never change. */
  isolatedSums(edges: Line[]): Spec[] {
    const ends = new Set(edges.flatMap(({ ends }) => ends!));
    const sums = this.drawing.texts.filter(({ style, owner }) =>
      style === "value" && !ends.has(owner!)
    );
    const rows = sums.map(({ x, y, text }) => ({ x, y, text }));
    return rows.length > 0 ? [layer("vertex_text_value", this.#font("value"), rows)] : [];
  }

  /** The present weights and sums, and the count of improper edges. */
  texts(): Spec[] {
    const written = (field: string) => ({
      x: pixel(`${field}X`),
      y: pixel(`${field}Y`),
      text: { field, type: "nominal" },
    });
    const { x, y } = this.drawing.texts.find(({ role }) => role === "caption")!;
    const note = { ...textMark("note", 12), align: "left", x: rounded(x), y: rounded(y) };
    const total = { text: { field: "words", type: "nominal" } };
    const words = "datum.count + (datum.count == 1 ? ' improper edge' : ' improper edges')";
    const summed = { aggregate: [{ op: "sum", field: "improper", as: "count" }] };
    const count = [summed, { calculate: words, as: "words" }];
    return [
      this.#live("live_weights", "datum.leadsEdge", this.#font("edge"), written("weight")),
      this.#live("live_sums", "datum.leadsVertex", this.#font("value"), written("sum")),
      this.#live("live_count", "datum.leadsEdge", note, total, count),
    ];
  }

  #live(name: string, filter: string, mark: Spec, encoding: Spec, more: Spec[] = []): Spec {
    const transform = [...TRANSFORM, { filter }, ...more];
    return { name, data: { values: this.rows }, transform, mark, encoding };
  }

  #line(name: string, filter: string, style: LineStyle): Spec {
    const mark = lineMark(style, this.drawing.weight);
    return this.#live(name, `datum.leadsEdge && ${filter}`, mark, STRETCH);
  }

  #font(style: TextStyle): Spec {
    return textMark(style, TEXTS[style].size * this.drawing.zoom);
  }
}

/** Wide, unseen lines that take the clicks. The parameter `swapped` holds the edges that were clicked. */
export function clickLayer(edges: Line[], isFixed: (edge: number) => boolean): Spec {
  const mark = { type: "rule", strokeWidth: 16, opacity: UNSEEN, cursor: "pointer" };
  const rows = edges.map(({ x, y, x2, y2 }, edge) => {
    return { x, y, x2, y2, edge, isFixed: Number(isFixed(edge)) };
  });
  const on = "@touch_edges_marks:click";
  const select = { type: "point", fields: ["edge"], toggle: "true", clear: false, on };
  const lines = layer("touch_edges", mark, rows);
  const transform = [{ filter: "!datum.isFixed" }];
  return { ...lines, encoding: STRETCH, transform, params: [{ name: "swapped", select }] };
}
