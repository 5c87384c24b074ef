import { assert } from "@std/assert";
import { distance, middle, rowsOf, vertexBoxes } from "./figures.ts";

export function cross(a, b) {
  const side = (s, x, y) => (s.x2 - s.x) * (y - s.y) - (s.y2 - s.y) * (x - s.x);
  const straddles = (s, t) => side(s, t.x, t.y) * side(s, t.x2, t.y2) < 0;
  return straddles(a, b) && straddles(b, a);
}

export async function sizeOf(figure) {
  const [, width, height] = /width="([\d.]+)" height="([\d.]+)"/.exec(await figure.toSVG()).map(
    Number,
  );
  return { width, height };
}

function distanceToLine(point, { x, y, x2, y2 }) {
  const t = Math.max(
    0,
    Math.min(
      1,
      ((point.x - x) * (x2 - x) + (point.y - y) * (y2 - y)) / ((x2 - x) ** 2 + (y2 - y) ** 2),
    ),
  );
  return distance(point, { x: x + t * (x2 - x), y: y + t * (y2 - y) });
}

/** The figure of a graph on 0..n-1 fits the page in full-size type, and no label or edge misleads. */
export function assertFits(figure, { mayCross = false } = {}) {
  const boxes = vertexBoxes(figure), lines = rowsOf(figure, /^edge_line/);
  const endsAt = (line, point) =>
    [line, { x: line.x2, y: line.y2 }].some((end) => distance(end, point) < 0.3);
  assert(figure.spec.width + 2 * figure.spec.padding <= 800, `${figure.spec.width} wide`);
  assert(rowsOf(figure, /_text_|_words_/).every(({ mark }) => mark.fontSize >= 12), "small type");
  assert(mayCross || !lines.some((a) => lines.some((b) => cross(a, b))), "edges cross");
  boxes.forEach((box, v) =>
    assert(
      lines.every((line) =>
        endsAt(line, middle(box)) || distanceToLine(middle(box), line) > (box.y2 - box.y) / 2
      ),
      `an edge runs through ${v}`,
    )
  );
  for (const label of rowsOf(figure, /^vertex_text_(name|note)/)) {
    const own = boxes[/^vertex (\d+)/.exec(label.tip)[1]],
      at = middle(own),
      sight = { x: label.x, y: label.y, x2: at.x, y2: at.y };
    assert(
      boxes.every((box) => box === own || distance(label, middle(box)) > distance(label, at)),
      `${label.text} is nearer to another`,
    );
    assert(
      lines.every((line) =>
        (endsAt(line, at) || !cross(line, sight)) &&
        (/note/.test(label.name) || distanceToLine(label, line) > 5)
      ),
      `an edge parts ${label.text} from its vertex`,
    );
  }
}
