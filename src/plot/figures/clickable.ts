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
import { type Drawing, framed, type Line } from "../render/drawing.ts";
import { along, rounded } from "../render/geometry.ts";
import type { Spec } from "../render/spec.ts";
import { labelText, textWidth } from "../render/text.ts";
import { detailFor, drawWith, figureOf, type PlotOptions } from "./graph_figure.ts";
import { clickLayer, LiveLayers } from "./live_layers.ts";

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

/** The texts that may come to stand in the figure. */
class Possible {
  /** The two weights. */
  readonly weights: string[];

  constructor(readonly graph: Graph, readonly a: Weight, readonly b: Weight) {
    this.weights = [a, b].map((weight) => labelText(weight.typeset()));
  }

  /** The numbers of light and of heavy edges that a vertex can have, by the latter. */
  countsAt(v: Vertex): [number, number][] {
    const degree = this.graph.degree(v);
    return Array.from({ length: degree + 1 }, (_, heavy) => [degree - heavy, heavy]);
  }

  sumsAt(v: Vertex): string[] {
    const { a, b } = this;
    return this.countsAt(v).map(([s, t]) => labelText(a.times(s).plus(b.times(t)).typeset()));
  }
}

/** A drawing with room for the widest sum and weight everywhere, and for the count of improper edges. */
function roomyDrawing(diagram: Diagram, possible: Possible, options: PlotOptions): Drawing {
  const roomy: Diagram = {
    ...diagram,
    vertex: (v) => ({
      ...diagram.vertex(v),
      value: widest(possible.sumsAt(v)),
      tip: `vertex ${v}`,
    }),
    edge: ([u, v], e) => ({
      line: "plain",
      weight: widest(possible.weights),
      fixed: diagram.edge([u, v], e).fixed,
      tip: `edge ${u} – ${v}`,
    }),
  };
  const body = drawWith(roomy, options.labels === "numbers" ? "numbers" : "full", options);
  const place = { x: 3, y: body.height + 8, startsHere: true };
  body.texts.push({ ...place, text: "000 improper edges", style: "note", role: "caption" });
  return framed(body);
}

/** A row for each end of each edge. `codes` are integers that agree exactly where the sums do. */
function rowsOf(
  weighting: Weighting<Graph>,
  possible: Possible,
  drawing: Drawing,
  lines: Line[],
): object[] {
  const indexed = weighting.graph[inner];
  const [p, q] = new Pair(possible.a, possible.b).integers(indexed.order);
  const texts = Map.groupBy(drawing.texts, ({ owner }) => owner);
  return Array.from(indexed.ends, (vertex, end) => {
    const edge = end >> 1;
    const { x, y, x2, y2, ends } = lines[edge];
    const v = indexed.labels.at(vertex);
    const { x: weightX, y: weightY } = texts.get(ends!.join(" "))?.[0] ?? along(lines[edge], 0.5);
    const [sumX, sumY] = end % 2 ? [x2, y2] : [x, y];
    const places = Object.entries({ x, y, x2, y2, weightX, weightY, sumX, sumY });
    return {
      ...Object.fromEntries(places.map(([field, value]) => [field, rounded(value)])),
      edge,
      vertex,
      leadsEdge: end % 2 === 0,
      leadsVertex: indexed.incidence.of(vertex)[0] === end,
      starts: Number(weighting[inner].at(indexed.slotOf(edge)) === possible.b),
      weights: possible.weights,
      sums: possible.sumsAt(v),
      codes: possible.countsAt(v).map(([s, t]) => p * s + q * t),
    };
  });
}

export function clickableSpec(
  weighting: Weighting<Graph>,
  diagram: Diagram,
  [a, b]: Weight[],
  fixed: Set<number>,
  options: PlotOptions,
): Spec {
  const { graph } = weighting;
  detailFor(graph.order, { labels: true });
  const possible = new Possible(graph, a, b);
  const band: LegendEntry = { text: "improper edge", line: "band" };
  const legend = [...diagram.legend.filter(({ line }) => line !== "band"), band];
  const words = { title: "Click an edge to swap its weight", subtitle: "" };
  const isStill = ({ name }: Spec) =>
    !/^(edge_line|edge_text|vertex_text_value|caption)/.test(String(name));
  const enliven = (layers: Spec[], drawing: Drawing): Spec[] => {
    const lines = drawing.lines.filter(({ ends }) => ends);
    const live = new LiveLayers(rowsOf(weighting, possible, drawing, lines), drawing);
    const clicks = clickLayer(lines, (edge) => fixed.has(graph[inner].slotOf(edge)));
    const isolated = live.isolatedSums(lines);
    return [...live.edges(), ...layers.filter(isStill), ...isolated, ...live.texts(), clicks];
  };
  return figureOf(roomyDrawing(diagram, possible, options), legend, words, options, enliven).spec;
}
