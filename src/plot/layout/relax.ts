// Moves the vertices of a layout until each has room for its labels, within a frame. No move adds a
// crossing, so a tree stays without one.

import { checkStop } from "../../support/stop.ts";
import {
  angleOf,
  cross,
  distance,
  gapBetween,
  type Point,
  type Rect,
  scaled,
  segment,
  spanOf,
  toward,
} from "../render/geometry.ts";
import { textWidth } from "../render/text.ts";
import { ARROW_LENGTH } from "../render/theme.ts";
import { type Appearances, sizeOfVertex } from "./mark_up.ts";

const ROUNDS = 260;

/** A vertex, or a label that needs a place kept for it and hangs from its vertex by an unseen edge. */
type Body = Rect;

interface Link {
  u: number;
  v: number;
  /** The room that its text and arrowhead need. */
  width: number;
  height: number;
  isSeen: boolean;
}

function bodiesOf(
  { ends, vertices, edges }: Appearances,
  points: Point[],
): { bodies: Body[]; links: Link[] } {
  const bodies = vertices.map((appearance, v) => ({ ...points[v], ...sizeOfVertex(appearance) }));
  const links = edges.map(({ weight, kind, head }, e) => {
    const extra = 20 + (head === undefined ? 0 : ARROW_LENGTH);
    const width = textWidth(weight ?? kind ?? "", "edge") + extra;
    return { u: ends[2 * e], v: ends[2 * e + 1], width, height: 14 + extra, isSeen: true };
  });
  vertices.forEach(({ name, note }, v) => {
    const own = links.filter((link) => link.isSeen && (link.u === v || link.v === v));
    const angles = own.map((link) => angleOf(points[v], bodies[link.u + link.v - v]));
    angles.sort((s, t) => s - t);
    const text = note ?? (angles.length > 4 || (name?.length ?? 0) > 4 ? name : undefined);
    if (!text) return;
    const openings = angles.map((angle, i) => (angles[i + 1] ?? angles[0] + 2 * Math.PI) - angle);
    const widest = openings.indexOf(Math.max(...openings));
    const at = toward(points[v], widest < 0 ? 0 : angles[widest] + openings[widest] / 2, 3);
    bodies.push({ ...at, width: textWidth(text, "note"), height: 13 });
    links.push({ u: v, v: bodies.length - 1, width: 3, height: 3, isSeen: false });
  });
  return { bodies, links };
}

/** A coordinate after a move. It stays within ±bound, or if it lies beyond comes back by up to `limit`. */
function confined(at: number, move: number, bound: number, limit: number): number {
  return Math.max(Math.min(at + move, Math.max(bound, at - limit)), Math.min(-bound, at + limit));
}

class Relaxation {
  #force: Point[];

  constructor(
    readonly bodies: Body[],
    readonly links: Link[],
    readonly order: number,
    readonly room: number,
  ) {
    this.#force = bodies.map(() => ({ x: 0, y: 0 }));
  }

  /** One round, in which no body moves farther than `limit`. */
  step(limit: number, spread: number, halfWidth: number, halfHeight: number): void {
    const { bodies, links } = this;
    for (const link of links) this.#stretch(link);
    for (let v = 0; v < bodies.length; v++) {
      for (let u = 0; u < v; u++) this.#part(u, v, spread);
      for (const link of links) {
        if (link.isSeen && link.u !== v && link.v !== v) this.#clear(v, link);
      }
    }
    bodies.forEach((body, v) => {
      const force = this.#force[v];
      const scale = Math.min(0.4, limit / (Math.hypot(force.x, force.y) + 1e-9));
      const { x, y } = body;
      const bound = Math.max(0, halfWidth - body.width / 2);
      body.x = confined(x, scale * force.x, bound, limit);
      body.y = confined(y, scale * force.y, halfHeight, limit);
      if (this.#addsCrossing(v, { x, y })) Object.assign(body, { x, y });
      force.x = 0;
      force.y = 0;
    });
  }

  #push(v: number, dx: number, dy: number, amount: number): void {
    this.#force[v].x += dx * amount;
    this.#force[v].y += dy * amount;
  }

  /** An edge is a spring: stiff when shorter than its text, and soft when stretched. */
  #stretch({ u, v, width, height, isSeen }: Link): void {
    const p = this.bodies[u];
    const q = this.bodies[v];
    const length = distance(p, q) + 1e-9;
    const dx = (q.x - p.x) / length;
    const dy = (q.y - p.y) / length;
    const upright = ((p.height + q.height) / 2 + height) / Math.abs(dy);
    const wanted = Math.min(((p.width + q.width) / 2 + width) / Math.abs(dx), upright);
    const lack = wanted * (isSeen ? this.room : 1) - length;
    const amount = lack > 0 || !isSeen ? lack : Math.max(0.15 * lack, -5);
    this.#push(v, dx, dy, amount);
    this.#push(u, dx, dy, isSeen ? -amount : -0.1 * amount);
  }

  /** Bodies repel strongly when too close, and weakly at a distance, which unfolds the graph. */
  #part(u: number, v: number, spread: number): void {
    const p = this.bodies[u];
    const q = this.bodies[v];
    const length = distance(p, q) + 1e-9;
    const lack = (v < this.order ? 20 * this.room : 0) - gapBetween(p, q);
    const amount = Math.max(lack, 0) + (v < this.order && length < 250 ? spread / length : 0);
    this.#push(v, q.x - p.x, q.y - p.y, amount / length);
    this.#push(u, q.x - p.x, q.y - p.y, -amount / length);
  }

  /** A body keeps clear of the edges of others. */
  #clear(v: number, link: Link): void {
    const body = this.bodies[v];
    const p = this.bodies[link.u];
    const q = this.bodies[link.v];
    const ex = q.x - p.x;
    const ey = q.y - p.y;
    const t = ((body.x - p.x) * ex + (body.y - p.y) * ey) / (ex * ex + ey * ey);
    if (!(t > 0 && t < 1)) return;
    const dx = body.x - p.x - t * ex;
    const dy = body.y - p.y - t * ey;
    const away = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    const lack = (Math.abs(dx) * body.width + Math.abs(dy) * body.height) / 2 / away +
      (v < this.order ? 15 * this.room : 6) - away;
    if (lack <= 0) return;
    this.#push(v, dx, dy, lack / away);
    this.#push(link.u, dx, dy, -(1 - t) * lack / away);
    this.#push(link.v, dx, dy, -t * lack / away);
  }

  /** Whether v has more crossings now than it had at an earlier place. */
  #addsCrossing(v: number, earlier: Point): boolean {
    const now = this.#crossings(v, this.bodies[v]);
    return now > 0 && now > this.#crossings(v, earlier);
  }

  /** The crossings of the edges at v, if v stands at this place. */
  #crossings(v: number, place: Point): number {
    const { bodies, links } = this;
    let count = 0;
    for (const own of links) {
      if (!own.isSeen || (own.u !== v && own.v !== v)) continue;
      const line = own.u === v ? segment(place, bodies[own.v]) : segment(bodies[own.u], place);
      for (const { u, v: w, isSeen } of links) {
        count += Number(isSeen && u !== v && w !== v && cross(line, segment(bodies[u], bodies[w])));
      }
    }
    return count;
  }
}

/** The points after relaxing. `room` is a factor on every gap. */
export function relaxed(
  appearances: Appearances,
  start: Point[],
  width: number,
  height: number,
  room: number,
): Point[] {
  const span = spanOf(start);
  const centred = start.map(({ x, y }) => ({
    x: x - span.left - span.width / 2,
    y: y - span.top - span.height / 2,
  }));
  const sy = Math.min(1, height / span.height);
  const squeezed = scaled(centred, Math.min(1, width / span.width), sy);
  const { bodies, links } = bodiesOf(appearances, squeezed);
  const relaxation = new Relaxation(bodies, links, start.length, room);
  for (let round = 0; round < ROUNDS; round++) {
    checkStop();
    const heat = 1 - round / ROUNDS;
    relaxation.step(0.5 + 9 * heat, 60 * heat + 20, width / 2, height / 2);
  }
  return bodies.slice(0, start.length).map(({ x, y }) => ({ x, y }));
}
