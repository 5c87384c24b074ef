// From a diagram to a drawing: lay the tree out, and spread it until its labels fit.

import { inner } from "../../support/inner.ts";
import {
  type Box,
  type Drawing,
  framed,
  type Line,
  type Marks,
  noMarks,
} from "../render/drawing.ts";
import { along, extent, type Point, reachOfBox, toward } from "../render/geometry.ts";
import { labelText, printable, textWidth } from "../render/text.ts";
import { ARROW_LENGTH } from "../render/theme.ts";
import type { Diagram, EdgeLook, VertexLook } from "./diagram.ts";
import { defaultLayout, type Layout, layOut } from "./layout.ts";
import { LabelPlacer } from "./place_labels.ts";

/** How much is written: everything, only the numbers in the vertices, or nothing. */
export type Detail = "full" | "values" | "none";

const VERTEX_HEIGHT = 21;
const SPREAD = 1.12;
const MAX_SPREADS = 40;
/** An edge under a label is worth this many spreads, and no more. */
const SPREADS_FOR_CROWDING = 3;

interface Looks {
  ends: Int32Array;
  vertices: VertexLook[];
  edges: EdgeLook[];
}

/** Draws the diagram. Without labels it is shrunk to at most `size` pixels each way. */
export function draw(diagram: Diagram, detail: Detail, size: number, chosen?: Layout): Drawing {
  const { tree } = diagram, layout = chosen ?? defaultLayout(tree);
  const looks: Looks = {
    ends: tree[inner].ends,
    vertices: tree.vertices().map((v) => trimVertex(diagram.vertex(v), detail)),
    edges: tree.edges().map((edge, index) => trimEdge(diagram.edge(edge, index), detail)),
  };
  if (detail === "none") {
    const points = layOut(tree, layout, { gap: 18, step: 26, labelWidth: 0 });
    const [sx, sy] = (["x", "y"] as const).map((axis) => {
      const [least, greatest] = extent(points.map((point) => point[axis]));
      return Math.min(1, size / (greatest - least));
    });
    const both = Math.min(sx, sy);
    const fitted = points.map(({ x, y }) =>
      layout === "tidy" ? { x: x * sx, y: y * sy } : { x: x * both, y: y * both }
    );
    const weight = Math.max(0.35, Math.min(0.7, 1.5 * both));
    return framed(markUp(looks, fitted, weight).marks);
  }
  const widest = (width: (look: VertexLook) => number) => extent(looks.vertices.map(width))[1];
  const boxWidth = widest(widthOfVertex);
  const labelWidth = Math.max(boxWidth, widest(({ name }) => textWidth(name ?? "", "name"))) + 12;
  const [, edgeText] = extent(looks.edges.map(({ weight }) => textWidth(weight ?? "", "edge")));
  const hasArrows = looks.edges.some(({ head }) => head !== undefined);
  const spacing = detail === "full"
    ? {
      gap: 38,
      step: Math.max(58, edgeText && edgeText + Math.min(boxWidth, 60) + (hasArrows ? 46 : 22)),
      labelWidth,
    }
    : { gap: 28, step: boxWidth > 10 ? 40 : 28, labelWidth };
  const points = layOut(tree, layout, spacing);
  for (let spreads = 0;; spreads++) {
    const scale = SPREAD ** spreads;
    const spread = points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
    const { marks, overlapping, crowded } = label(looks, spread, detail === "full" ? 1 : 0.8);
    const fits = !overlapping && (!crowded || spreads >= SPREADS_FOR_CROWDING);
    if (fits || spreads === MAX_SPREADS) return framed(marks);
  }
}

function trimVertex({ box, value, name, note, tip }: VertexLook, detail: Detail): VertexLook {
  const look = { box, tip: printable(tip) };
  if (detail === "none") return look;
  const shown = value === undefined ? undefined : labelText(value);
  if (detail === "values") return { ...look, value: shown };
  return { ...look, value: shown ?? name, name: shown === undefined ? undefined : name, note };
}

function trimEdge(look: EdgeLook, detail: Detail): EdgeLook {
  const tip = printable(look.tip);
  if (detail !== "full") return { ...look, tip, weight: undefined, kind: undefined };
  return { ...look, tip, weight: look.weight && labelText(look.weight) };
}

function widthOfVertex({ value }: VertexLook): number {
  if (!value) return 10;
  const text = textWidth(value, "value");
  return Math.max(VERTEX_HEIGHT, text + (text > 14.5 ? 11 : 0));
}

/** The vertices, edges and arrowheads, with the text inside the vertices. */
function markUp(
  { ends, vertices, edges }: Looks,
  points: Point[],
  weight: number,
): { marks: Marks; boxes: Box[]; lines: Line[] } {
  const marks = noMarks(weight);
  const boxes = vertices.map((look, v): Box => {
    const { box: style, value, tip } = look;
    const size = !value
      ? { width: 10 * weight, height: 10 * weight }
      : { width: widthOfVertex(look), height: VERTEX_HEIGHT };
    if (value) {
      const ink = style === "filled" ? "valueOnFilled" : "value";
      marks.texts.push({ ...points[v], text: value, style: ink, role: "vertex", tip });
    }
    return { ...points[v], ...size, style, role: "vertex", tip };
  });
  marks.boxes = [...boxes];
  const lines = edges.map(({ line: style, head, banded, fixed, weight: text, tip }, e) => {
    const [from, to] = [points[ends[2 * e]], points[ends[2 * e + 1]]];
    const line: Line = { ...from, x2: to.x, y2: to.y, style, role: "edge", tip };
    marks.lines.push(line);
    if (banded) marks.lines.push({ ...line, style: "band" });
    if (fixed && !text) {
      const size = { width: 9 * weight, height: 9 * weight };
      marks.boxes.push({ ...along(line, 0.5), ...size, style: "fixed", role: "edge", tip });
    }
    if (head !== undefined) {
      const target = boxes[ends[2 * e + head]], source = head ? from : to;
      const angle = Math.atan2(target.y - source.y, target.x - source.x);
      const back = reachOfBox(target, angle) + (ARROW_LENGTH / 2 + 1) * weight;
      marks.arrows.push({ ...toward(target, angle, -back), angle, role: "edge" });
    }
    return line;
  });
  return { marks, boxes, lines };
}

function label(looks: Looks, points: Point[], weight: number): LabelPlacer {
  const { marks, boxes, lines } = markUp(looks, points, weight);
  const placer = new LabelPlacer(marks, boxes);
  if (placer.overlapping) return placer;
  looks.edges.forEach(({ weight: text, kind, fixed = false }, e) => {
    if (text) placer.onEdge(lines[e], text, fixed);
    if (kind) placer.besideEdge(lines[e], kind);
  });
  looks.vertices.forEach(({ name }, v) => {
    if (name) placer.besideVertex(boxes[v], name, "name", nameDirection(looks.ends, points, v));
  });
  looks.vertices.forEach(({ note }, v) => {
    if (note) placer.besideVertex(boxes[v], note, "note", Math.PI / 2);
  });
  return placer;
}

/** A name goes above its vertex, as in the paper, or past the tip of a leaf that is not level. */
function nameDirection(ends: Int32Array, points: Point[], v: number): number {
  const end = ends.indexOf(v), up = -Math.PI / 2;
  if (end < 0 || end !== ends.lastIndexOf(v)) return up;
  const from = points[ends[end ^ 1]], { x, y } = points[v];
  return from.y === y ? up : Math.atan2(y - from.y, x - from.x);
}
