export interface Point {
  x: number;
  y: number;
}

export type Size = { width: number; height: number };

/** An upright rectangle, by its centre. */
export type Rect = Point & Size;

export interface Segment extends Point {
  x2: number;
  y2: number;
}

export function overlaps(a: Rect, b: Rect, margin: number): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + margin &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + margin;
}

/** Whether the segment comes within `margin` of the rectangle, by separating axes. */
export function touches({ x, y, x2, y2 }: Segment, rect: Rect, margin: number): boolean {
  const dx = x2 - x;
  const dy = y2 - y;
  const hull = { x: x + dx / 2, y: y + dy / 2, width: Math.abs(dx), height: Math.abs(dy) };
  const reach = Math.abs(dy) * (rect.width / 2 + margin) +
    Math.abs(dx) * (rect.height / 2 + margin);
  return overlaps(hull, rect, margin) && Math.abs((rect.x - x) * dy - (rect.y - y) * dx) < reach;
}

/** The distance from the centre of a box with fully rounded ends to its outline, at this angle. */
export function reachOfBox({ width, height }: Rect, angle: number): number {
  const radius = height / 2;
  const flat = (width - height) / 2;
  const cos = Math.abs(Math.cos(angle));
  const sin = Math.abs(Math.sin(angle));
  if (radius * cos <= flat * sin) return radius / sin;
  return flat * cos + Math.sqrt(radius ** 2 - (flat * sin) ** 2);
}

/** The least and the greatest of some numbers, of which there may be too many to spread. */
export function extent(values: Iterable<number>): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (const value of values) {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return [least, greatest];
}

/** The greatest of some numbers and `least`. */
export function greatest(values: Iterable<number>, least = 0): number {
  return Math.max(extent(values)[1], least);
}

/** Tenths of a pixel are enough, and keep files short and the same on every machine. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}

/** Whether two segments cross at a point inside both. */
export function cross(a: Segment, b: Segment): boolean {
  const straddles = ({ x, y, x2, y2 }: Segment, t: Segment) =>
    ((x2 - x) * (t.y - y) - (y2 - y) * (t.x - x)) *
        ((x2 - x) * (t.y2 - y) - (y2 - y) * (t.x2 - x)) < -1e-6;
  return straddles(a, b) && straddles(b, a);
}

export function segment({ x, y }: Point, to: Point): Segment {
  return { x, y, x2: to.x, y2: to.y };
}

export function distance(p: Point, q: Point): number {
  return Math.sqrt((p.x - q.x) ** 2 + (p.y - q.y) ** 2);
}

export function angleOf(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The distance between two rectangles, or minus the depth of their overlap. */
export function gapBetween(a: Rect, b: Rect): number {
  const dx = Math.abs(a.x - b.x) - (a.width + b.width) / 2;
  const dy = Math.abs(a.y - b.y) - (a.height + b.height) / 2;
  return dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy);
}

/** The corner at which some points begin, and the width and the height that they span. */
export function spanOf(
  points: Point[],
): Size & { left: number; top: number } {
  const [left, right] = extent(points.map(({ x }) => x));
  const [top, bottom] = extent(points.map(({ y }) => y));
  return { left, top, width: right - left, height: bottom - top };
}

export function scaled(points: Point[], sx: number, sy: number = sx): Point[] {
  return points.map(({ x, y }) => ({ x: x * sx, y: y * sy }));
}

export function along({ x, y, x2, y2 }: Segment, t: number): Point {
  return { x: x + t * (x2 - x), y: y + t * (y2 - y) };
}

export function toward({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}
