// A weighting that changes under clicks. Every sum that can occur is worked out here, exactly; the
// viewer only counts the heavier edges at each vertex and looks the sum up.

import type { Graph } from "../../graph/graph.ts";
import type { Vertex } from "../../graph/labels.ts";
import { expected } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { Pair } from "../../weights/pair.ts";
import { Weight } from "../../weights/weight.ts";
import type { Weighting } from "../../weights/weighting.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import { framed } from "../render/drawing.ts";
import { along, rounded } from "../render/geometry.ts";
import { layer } from "../render/layers.ts";
import type { Spec } from "../render/spec.ts";
import { labelText, textWidth } from "../render/text.ts";
import { COLORS, LINES, type LineStyle, TEXTS, type TextStyle } from "../render/theme.ts";
import { UNSEEN } from "../render/touch.ts";
import { drawWith, figureOf, isLabelled, type PlotOptions } from "./graph_figure.ts";

/** The two weights, the lesser first. */
export function swappedPair(weighting: Weighting<Graph>, option: unknown): Weight[] {
  if (option !== true && !Array.isArray(option)) {
    throw expected("The option interactive", "true, or a pair such as [0, 1]", option);
  }
  const given = option === true ? [] : option.map((value) => Weight.from(value));
  const weights = [...new Set([...weighting[inner].palette, ...given])];
  if (weights.length === 2) return weights.sort((x, y) => x.compare(y));
  const advice = weights.length < 2 ? " Name both, as in interactive: [0, 1]." : "";
  const count = weights.length === 1 ? "is 1" : `are ${weights.length}`;
  throw new OddcutError(`A click swaps between two weights, but here there ${count}.${advice}`);
}

const widest = (texts: string[]) =>
  texts.reduce((best, text) => textWidth(text, "value") > textWidth(best, "value") ? text : best);
const pixel = (field: string) => ({ field, type: "quantitative", scale: null });
const IS_HEAVY = "datum.starts != (indexof(swapped.edge || [], datum.edge) >= 0 ? 1 : 0) ? 1 : 0";

/** From the rows for the two ends of each edge to the present weights, sums and improper edges. */
const TRANSFORM = [
  { calculate: IS_HEAVY, as: "heavy" },
  { joinaggregate: [{ op: "sum", field: "heavy", as: "heavies" }], groupby: ["vertex"] },
  { calculate: "datum.sums[datum.heavies]", as: "sum" },
  { calculate: "datum.weights[datum.heavy]", as: "weight" },
  { calculate: "datum.codes[datum.heavies]", as: "code" },
  { joinaggregate: ["min", "max"].map((op) => ({ op, field: "code", as: op })), groupby: ["edge"] },
  { calculate: "datum.min == datum.max ? 1 : 0", as: "improper" },
];

export function clickableSpec(
  weighting: Weighting<Graph>,
  diagram: Diagram,
  [a, b]: Weight[],
  fixed: Set<number>,
  options: PlotOptions,
): Spec {
  const { graph } = weighting;
  const indexed = graph[inner];
  const [p, q] = new Pair(a, b).integers(graph.order);
  isLabelled(graph.order, { labels: true });
  const counts = (v: Vertex) =>
    Array.from({ length: graph.degree(v) + 1 }, (_, t) => [graph.degree(v) - t, t]);
  const sumsAt = (v: Vertex) =>
    counts(v).map(([s, t]) => labelText(a.times(s).plus(b.times(t)).typeset()));
  const weights = [a, b].map((weight) => labelText(weight.typeset()));
  // The layout keeps room for the widest of each.
  const roomy: Diagram = {
    ...diagram,
    vertex: (v) => ({ ...diagram.vertex(v), value: widest(sumsAt(v)), tip: `vertex ${v}` }),
    edge: ([u, v], e) => ({
      line: "plain",
      weight: widest(weights),
      fixed: diagram.edge([u, v], e).fixed,
      tip: `edge ${u} – ${v}`,
    }),
  };
  const body = drawWith(roomy, "full", options);
  const legend: LegendEntry[] = [...diagram.legend.filter(({ line }) => line !== "band"), {
    text: "improper edge",
    line: "band",
  }];
  const words = { title: "Click an edge to swap its weight", subtitle: "" };
  const countAt = body.height + 8;
  body.texts.push({
    x: 3,
    y: countAt,
    text: "000 improper edges",
    style: "note",
    role: "caption",
    startsHere: true,
  });
  return figureOf(framed(body), legend, words, options, (layers, drawing) => {
    const lines = drawing.lines.filter(({ ends }) => ends);
    const texts = Map.groupBy(drawing.texts, ({ owner }) => owner);
    const values = Array.from(indexed.ends, (vertex, end) => {
      const edge = end >> 1;
      const { x, y, x2, y2, ends } = lines[edge];
      const v = indexed.labels.at(vertex);
      const slot = indexed.slotOf(edge);
      const at = texts.get(ends!.join(" "))?.[0] ?? along(lines[edge], 0.5);
      const places = {
        x,
        y,
        x2,
        y2,
        weightX: at.x,
        weightY: at.y,
        sumX: end % 2 ? x2 : x,
        sumY: end % 2 ? y2 : y,
      };
      return {
        ...Object.fromEntries(
          Object.entries(places).map(([field, value]) => [field, rounded(value)]),
        ),
        edge,
        vertex,
        leadsEdge: end % 2 === 0,
        leadsVertex: indexed.incidence.of(vertex)[0] === end,
        starts: Number(weighting[inner].at(slot) === b),
        weights,
        sums: sumsAt(v),
        codes: counts(v).map(([s, t]) => p * s + q * t),
      };
    });
    const live = (
      name: string,
      filter: string,
      mark: Spec,
      encoding: Spec,
      more: Spec[] = [],
    ): Spec => ({
      name,
      data: { values },
      transform: [...TRANSFORM, { filter }, ...more],
      mark,
      encoding,
    });
    const stretch = { x: pixel("x"), y: pixel("y"), x2: { field: "x2" }, y2: { field: "y2" } };
    const line = (name: string, filter: string, style: LineStyle) =>
      live(name, `datum.leadsEdge && ${filter}`, {
        type: "rule",
        stroke: COLORS[LINES[style].color],
        strokeWidth: LINES[style].width * drawing.weight,
        strokeCap: "round",
      }, stretch);
    const type = (style: TextStyle) => ({
      type: "text",
      fill: COLORS[TEXTS[style].color],
      fontSize: TEXTS[style].size * drawing.zoom,
      fontWeight: TEXTS[style].bold ? "bold" : "normal",
      baseline: "middle",
    });
    const written = (field: string) => ({
      x: pixel(`${field}X`),
      y: pixel(`${field}Y`),
      text: { field, type: "nominal" },
    });
    const tally = drawing.texts.find(({ role }) => role === "caption")!;
    const alone = drawing.texts.filter(({ style, owner }) =>
      style === "value" && !lines.some(({ ends }) => ends!.includes(owner!))
    );
    const select = {
      type: "point",
      fields: ["edge"],
      toggle: "true",
      clear: false,
      on: "@touch_edges_marks:click",
    };
    return [
      line("live_band", "datum.improper", "band"),
      line("live_lighter", "!datum.heavy", "lighter"),
      line("live_heavier", "datum.heavy", "heavier"),
      ...layers.filter(({ name }) =>
        !/^(edge_line|edge_text|vertex_text_value|caption)/.test(String(name))
      ),
      ...(alone.length > 0
        ? [
          layer(
            "vertex_text_value",
            type("value"),
            alone.map(({ x, y, text }) => ({ x, y, text })),
          ),
        ]
        : []),
      live("live_weights", "datum.leadsEdge", type("edge"), written("weight")),
      live("live_sums", "datum.leadsVertex", type("value"), written("sum")),
      live(
        "live_count",
        "datum.leadsEdge",
        { ...type("note"), fontSize: 12, align: "left", x: rounded(tally.x), y: rounded(tally.y) },
        { text: { field: "words", type: "nominal" } },
        [
          { aggregate: [{ op: "sum", field: "improper", as: "count" }] },
          {
            calculate: "datum.count + (datum.count == 1 ? ' improper edge' : ' improper edges')",
            as: "words",
          },
        ],
      ),
      {
        ...layer(
          "touch_edges",
          { type: "rule", strokeWidth: 16, opacity: UNSEEN, cursor: "pointer" },
          lines.map(({ x, y, x2, y2 }, edge) => ({
            x,
            y,
            x2,
            y2,
            edge,
            isFixed: Number(fixed.has(indexed.slotOf(edge))),
          })),
        ),
        encoding: stretch,
        transform: [{ filter: "!datum.isFixed" }],
        params: [{ name: "swapped", select }],
      },
    ];
  }).spec;
}
