// Turns the styled vertices and edges of a graph, and their positions, into marks.

import { inner } from "../../support/inner.ts";
import { checkStop } from "../../support/stop.ts";
import { type Box, type Line, type Marks, noMarks } from "../render/drawing.ts";
import { type Atom, parseFormula, standIn } from "../render/formula.ts";
import {
  along,
  angleOf,
  type Point,
  reachOfBox,
  segment,
  type Size,
  toward,
} from "../render/geometry.ts";
import { labelText, printable, textWidth } from "../render/text.ts";
import { ARROW_LENGTH } from "../render/theme.ts";
import type { Detail, Diagram, EdgeStyle, VertexStyle } from "./diagram.ts";
import { LabelPlacer, OVERLAP } from "./place_labels.ts";

const VERTEX_HEIGHT = 21;
const RING = 9;

/** A vertex with only what is written at this detail. */
export interface WrittenVertex extends VertexStyle {
  id: string;
  /** The label as mathematics, wherever it stands. */
  formula?: Atom[];
}

export interface Appearances {
  ends: Int32Array;
  vertices: WrittenVertex[];
  edges: EdgeStyle[];
}

/** `prefix` keeps the names of the vertices apart from those of other panels. */
export function appearancesOf(
  diagram: Diagram,
  detail: Detail,
  isMath = false,
  prefix = "",
): Appearances {
  const { graph } = diagram;
  const labels = graph.vertices();
  const names = labels.map((v) => typeof v === "number" ? `v${v}` : v);
  const areIds = labels.every((v) => /^[A-Za-z\d]{1,12}$/.test(String(v))) &&
    new Set(names).size === labels.length;
  const vertices = labels.map((v, index) => {
    const id = prefix + (areIds ? names[index] : `v${index}`);
    return { ...trimVertex(diagram.vertex(v), detail, isMath), id };
  });
  const edges = graph.edges().map((edge, index) => trimEdge(diagram.edge(edge, index), detail));
  return { ends: graph[inner].ends, vertices, edges };
}

function trimVertex(
  { box, dot, part, value, own, name, note, isMarked, tip }: VertexStyle,
  detail: Detail,
  isMath: boolean,
): Omit<WrittenVertex, "id"> {
  const appearance = { box, part, isMarked, tip: printable(tip) };
  if (detail === "none") return { ...appearance, box: dot ?? box };
  const suffix = own === undefined ? "" : ` (${labelText(own)})`;
  const shown = value === undefined ? undefined : labelText(value) + suffix;
  if (detail === "values") return { ...appearance, value: shown };
  if (detail === "numbers") return { ...appearance, value: shown, note };
  const formula = isMath && name ? parseFormula(name) : undefined;
  const label = formula ? standIn(formula) : name;
  const texts = shown === undefined ? { value: label } : { value: shown, name: label };
  return { ...appearance, ...texts, formula, note };
}

function trimEdge(appearance: EdgeStyle, detail: Detail): EdgeStyle {
  const tip = printable(appearance.tip);
  if (detail === "values" || detail === "none") {
    return { ...appearance, tip, weight: undefined, kind: undefined };
  }
  return { ...appearance, tip, weight: appearance.weight && labelText(appearance.weight) };
}

export function sizeOfVertex(
  { value, formula, name }: WrittenVertex,
  weight = 1,
): Size {
  if (!value) return { width: Math.max(10 * weight, 4.5), height: Math.max(10 * weight, 4.5) };
  // Scripts reach above and below the line.
  const text = textWidth(value, "value");
  const height = VERTEX_HEIGHT + (formula && !name ? 4 : 0);
  return { width: Math.max(height, text + (text > 14.5 ? 11 : 0)), height };
}

/** The vertices, edges and arrowheads, with the text inside the vertices. */
export function markUp(
  { ends, vertices, edges }: Appearances,
  points: Point[],
  weight: number,
): { marks: Marks; boxes: Box[]; lines: Line[] } {
  checkStop();
  const marks = noMarks(weight);
  const boxes = vertices.map((appearance, v): Box => {
    const { box: style, value, tip, id, part } = appearance;
    const formula = appearance.name ? undefined : appearance.formula;
    const common = { ...points[v], role: "vertex", tip } as const;
    const ink = style.startsWith("filled") ? "valueOnFilled" : "value";
    if (value) marks.texts.push({ ...common, text: value, formula, style: ink, owner: id });
    return { ...common, ...sizeOfVertex(appearance, weight), style, id, part };
  });
  const rings = boxes.filter((_, v) => vertices[v].isMarked).map(({ x, y, width, height }): Box => {
    const more = RING * Math.max(weight, 0.7);
    return { x, y, width: width + more, height: height + more, style: "ring", role: "vertex" };
  });
  marks.boxes = [...boxes, ...rings];
  const lines = edges.map(({ line: style, head, band, part, fixed, weight: text, tip }, e) => {
    const [from, to] = [boxes[ends[2 * e]], boxes[ends[2 * e + 1]]];
    const line: Line = { ...segment(from, to), style, role: "edge", tip, ends: [from.id!, to.id!] };
    if (edges[e].isMarked) marks.lines.push({ ...line, style: "bandMarked" });
    if (band) marks.lines.push({ ...line, style: band });
    line.head = head;
    line.part = part;
    marks.lines.push(line);
    if (fixed && !text) {
      const size = { width: 9 * weight, height: 9 * weight };
      marks.boxes.push({ ...along(line, 0.5), ...size, style: "fixed", role: "edge", tip });
    }
    if (head !== undefined) {
      const [source, target] = head ? [from, to] : [to, from];
      const angle = angleOf(source, target);
      const back = reachOfBox(target, angle) + (ARROW_LENGTH / 2 + 1) * weight;
      marks.arrows.push({ ...toward(target, angle, -back), angle, role: "edge" });
    }
    return line;
  });
  return { marks, boxes, lines };
}

/** The marks with all labels, and what went wrong in placing them. */
export function label(appearances: Appearances, points: Point[], weight: number): LabelPlacer {
  const { marks, boxes, lines } = markUp(appearances, points, weight);
  const placer = new LabelPlacer(marks, boxes, lines);
  if (placer.flaws >= OVERLAP) return placer;
  // A vertex's name has fewer possible positions than an edge's text.
  appearances.vertices.forEach(({ name, formula }, v) => {
    if (!name) return;
    const direction = nameDirection(appearances.ends, points, v);
    placer.besideVertex(boxes[v], { text: name, formula, style: "name" }, direction);
  });
  appearances.edges.forEach(({ weight: text, kind, fixed = false }, e) => {
    if (text) placer.onEdge(lines[e], text, fixed);
    if (kind) placer.besideEdge(lines[e], kind);
  });
  appearances.vertices.forEach(({ note }, v) => {
    if (note) placer.besideVertex(boxes[v], { text: note, style: "note" }, Math.PI / 2);
  });
  return placer;
}

/** A name goes above its vertex, as in the paper, or past the tip of a leaf that is not level. */
function nameDirection(ends: Int32Array, points: Point[], v: number): number {
  const end = ends.indexOf(v);
  const up = -Math.PI / 2;
  if (end < 0 || end !== ends.lastIndexOf(v)) return up;
  const from = points[ends[end ^ 1]];
  return from.y === points[v].y ? up : angleOf(from, points[v]);
}
