// What figures must do under a real pointer. browser_test.ts runs these cases in JupyterLab.

import { assert, assertEquals } from "@std/assert";
import * as oddcut from "oddcut";
import { oddClassTree } from "../support/fixtures.ts";
import { generator } from "../support/reference.ts";

/** The drawn items of each mark, by its name, at their places in the window. Runs in the page. */
export function scene() {
  const [cell] = globalThis.jupyterapp.shell.currentWidget.content.widgets;
  const { view } = cell.outputArea.widgets[0].widgets[1]._result, marks = {};
  const frame = view.container().querySelector("canvas").getBoundingClientRect();
  const left = frame.left + view.padding().left + view.origin()[0];
  const top = frame.top + view.padding().top + view.origin()[1];
  for (const { name, items } of view.scenegraph().root.items[0].items) {
    marks[name] = items.map(({ x, y, x2 = x, y2 = y, text, datum }) => ({
      ...{ x: left + (x + x2) / 2, y: top + (y + y2) / 2, text },
      ...{ edge: datum?.edge, vertex: datum?.vertex, tip: datum?.tip },
    }));
  }
  return marks;
}

export const TOUCHES = [];
const withFigure = (name, figure, action) => TOUCHES.push({ name, figure, action });

const CLICKED = [
  ["p6", oddcut.path(6), 0, 1],
  ["roots", oddcut.randomTree(12, { seed: 1 }), "-1/2", "sqrt(2)"],
  ["petersen", oddcut.petersen(), -1, 2],
];

for (const [name, graph, a, b] of CLICKED) {
  const values = graph.edges().map((_, e) => e % 2 ? a : b), random = generator(1);
  const figure = oddcut.plotWeighting(oddcut.Weighting.from(graph, values), {
    interactive: true,
  });
  withFigure(
    `clicks give the sums that Weighting gives, on ${name}`,
    figure,
    async (mouse, look) => {
      const clickable = name === "petersen" ? 5 : graph.size;
      for (let click = 0; click < 12; click++) {
        const e = Math.floor(random() * clickable), { x, y } = (await look()).touch_edges_marks[e];
        await mouse.click(x, y);
        values[e] = values[e] === a ? b : a;
        const truth = oddcut.Weighting.from(graph, values), marks = await look();
        assertEquals(
          marks.live_sums_marks.toSorted((s, t) => s.vertex - t.vertex).map(({ text }) => text),
          graph.vertices().map((v) => truth.sum(v).typeset()),
        );
        assertEquals(
          marks.live_band_marks.map(({ edge }) => graph.edges()[edge]).sort(),
          truth.conflicts().sort(),
        );
        assertEquals(parseInt(marks.live_count_marks[0].text), truth.conflicts().length);
      }
    },
  );
}

const tree = oddClassTree(30);
withFigure(
  "pointing at a vertex of a skeleton lights its component",
  oddcut.plotSkeleton(tree),
  async (mouse, look) => {
    const { touch_vertices_marks: targets, touch_glow_marks: atRest } = await look();
    assertEquals(atRest, []);
    const labelOf = ({ tip }) => Number(/\d+/.exec(tip));
    for (const component of oddcut.skeleton(tree).components()) {
      const { x, y } = targets.find((target) => labelOf(target) === component.at(-1));
      await mouse.move(x, y);
      const glow = (await look()).touch_glow_marks;
      const lit = targets.filter((at) =>
        glow.some(({ x, y }) => Math.hypot(x - at.x, y - at.y) < 1)
      );
      assertEquals(lit.map(labelOf).sort(), component.toSorted());
    }
  },
);

withFigure(
  "a large tree zooms and pans",
  oddcut.plotSkeleton(oddClassTree(300)),
  async (mouse, look) => {
    const places = async () => (await look()).touch_vertices_marks;
    const span = ([s, t]) => Math.hypot(s.x - t.x, s.y - t.y), before = await places();
    await mouse.move(before[0].x, before[0].y);
    await mouse.wheel(0, -800);
    const zoomed = await places();
    assert(span(zoomed) > 1.5 * span(before));
    await mouse.down();
    await mouse.move(before[0].x + 40, before[0].y + 30, { steps: 4 });
    await mouse.up();
    const [moved] = await places();
    assertEquals([moved.x - zoomed[0].x, moved.y - zoomed[0].y].map(Math.round), [40, 30]);
  },
);
