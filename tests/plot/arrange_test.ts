import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { rowsOf } from "../support/figures.ts";
import { assertRefuses, inTempDir, warningsOf } from "../support/fixtures.ts";
import { range } from "../support/reference.ts";

const { cycle, plotGraph } = o;

/** The centres of the vertices with y upward, as Vega-Lite and as TikZ get them. */
function placesOf(figure) {
  const onScreen = rowsOf(figure, /^vertex_box_(hollow|filled)/).map((
    { x, x2, y, y2, tip },
  ) => [Number(/\d+/.exec(tip)), (x + x2) / 2, -(y + y2) / 2]);
  const inTikz = Array.from(
    figure.toTikz().matchAll(/\(v(\d+)\) at \((.*?),(.*?)\)/g),
    (match) => match.slice(1).map(Number),
  );
  return [onScreen, inTikz].map((rows) =>
    rows.sort(([u], [v]) => u - v).map((row) => row.slice(1))
  );
}

/** The figure is the given points, moved and enlarged. */
function assertPlaces(figure, points) {
  for (const places of placesOf(figure)) {
    const offsets = (all) => all.flatMap(([x, y]) => [x - all[0][0], y - all[0][1]]);
    const [found, wanted] = [places, points].map(offsets).map((all) =>
      all.map((x) => x / Math.hypot(...all))
    );
    assertEquals(found.length, wanted.length);
    assert(found.every((x, i) => Math.abs(x - wanted[i]) < 0.01), JSON.stringify(places));
  }
}

Deno.test("positions reach every figure with y upward and their proportions kept", async () => {
  const points = [[0, 0], [30, 0], [30, 10], [50, 25], [10, 30], [-10, 12]], tree = o.path(6);
  const forms = [
    points,
    { ...points },
    new Map(points.entries()),
    (v) => points[v].map((x) => x * 1e-9),
  ];
  const answer = await o.solve(cycle(6), [1, 2, 3]);
  for (const positions of forms) assertPlaces(plotGraph(cycle(6), { positions }), points);
  for (
    const [plot, subject] of [[o.plotTree, tree], [o.plotSkeleton, tree], [o.plotResult, answer], [
      o.plotWeighting,
      answer.weighting,
    ]]
  ) {
    for (const labels of [true, false]) {
      assertPlaces(plot(subject, { positions: points, labels, width: 300 }), points);
    }
  }
});

Deno.test("the named families and the new layouts look as in textbooks", async () => {
  const ring = (n, radius) =>
    range(n).map((
      k,
    ) => [radius * Math.sin(2 * Math.PI * k / n), radius * Math.cos(2 * Math.PI * k / n)]);
  const cases = [
    [o.petersen(), [...ring(5, 2), ...ring(5, 1.1)]],
    [o.grid(3, 4), range(12).map((v) => [v % 4, -(v >> 2)])],
    [o.grid(2, 2), [[0, 1], [1, 1], [0, 0], [1, 0]]],
    [o.complete(6), ring(6, 1)],
  ];
  for (const [graph, points] of cases) {
    assertPlaces(plotGraph(graph), points);
    assertPlaces(o.plotResult(await o.solve(graph, [1, 2, 3])), points);
  }
  assertPlaces(o.plotTree(o.star(4), { layout: "circle" }), ring(5, 1));
  const levels = (figure) =>
    placesOf(figure)[1].map(([, y], _, [[, top]]) => Number(y !== top)).join("");
  assertEquals([
    levels(plotGraph(o.completeBipartite(3, 5))),
    levels(plotGraph(cycle(6), { layout: "bipartite" })),
  ], ["00011111", "010101"]);
});

Deno.test("a highlight is a ring or a band, on just what was named", () => {
  const figure = plotGraph(cycle(5), {
    highlight: { vertices: new Set([1, 3]).values(), edges: [[2, 1]] },
  });
  assertEquals([
    rowsOf(figure, /box_ring/).length,
    rowsOf(figure, /bandMarked/).map(({ tip }) => tip),
  ], [2, ["edge 1 – 2, highlighted"]]);
  assertEquals(figure.toTikz().match(/\\node\[.*ring|\\draw\[band marked/g).length, 3);
});

Deno.test("bad positions, layouts and highlights are refused by name", () => {
  const positions = { 0: [0, 0], 1: [1, 0], 2: [0, 1] };
  const cases = [
    [{ positions: { 0: [0, 0], 1: [1, 0] } }, "lacks the vertex 2"],
    [{ positions: { ...positions, x: [5, 5] } }, '"x", which is not a vertex'],
    [{ positions: { ...positions, 2: [0, NaN] } }, "position of 2"],
    [{ positions: { ...positions, 2: [1, 0] } }, "1 and 2 have the same"],
    [{ positions, layout: "circle" }, "not both"],
    [{ layout: "bipartite" }, "odd cycle"],
    [{ layout: "tidy" }, "for trees"],
    [{ highlight: { vertices: [7] } }, "Unknown vertex 7"],
    [{ highlight: { edges: [0, 1] } }, "a pair"],
    [{ highlight: [0] }, "{ vertices, edges }"],
  ];
  for (const [options, words] of cases) assertRefuses(() => plotGraph(cycle(3), options), words);
});

Deno.test("titles and captions set mathematics only when asked, and run no command", async () => {
  const title = "The graph $K_{3,4}$ & $\\input{x}$",
    figure = plotGraph(cycle(3), { title, math: true });
  assertStringIncludes(
    figure.toTikz(),
    "The graph $K_{3,4}$ \\& {\\char36}$\\backslash$input\\{x\\}",
  );
  assert(
    !(await figure.toSVG()).includes("K_") &&
      (await plotGraph(cycle(3), { title }).toSVG()).includes("K_{3,4}"),
  );
  assertStringIncludes(
    o.plotGallery([cycle(3)], { captions: ["$C_3$ alone"], math: true }).toTikz(),
    "{$C_{3}$ alone}",
  );
  assertStringIncludes(
    o.plotWeighting(o.Weighting.from(o.path(2), ["2*sqrt(13)"])).toTikz(),
    "2$\\sqrt{13}$",
  );
  assert(/·10[⁰¹²³⁴⁵⁶⁷⁸⁹]{2} /.test(JSON.stringify(o.plotLoads(o.exactCensus(70, 0, 1)))));
});

Deno.test("a character that a font lacks gets room and a warning", () =>
  inTempDir(async (folder) => {
    const figureOf = (name) => plotGraph(o.Graph.fromEdges([[name, "b"], ["b", "c"], ["c", name]]));
    const spelled = figureOf("[U+5317][U+4EAC]");
    const warnings = await warningsOf(async () => {
      const shapes = (figure) => figure.toTikz().match(/at \([-\d.,]+\)/g);
      assertEquals(shapes(figureOf("北京")), shapes(spelled));
      await figureOf("北京").save(`${folder}/a.png`);
      await spelled.save(`${folder}/b.png`);
    });
    assertEquals(Deno.readFileSync(`${folder}/a.png`), Deno.readFileSync(`${folder}/b.png`));
    assertEquals(warnings.filter((warning) => warning.includes('"北", "京"')).length, 2);
  }));

Deno.test("a table saves all its rows exactly, and text stays text", () =>
  inTempDir(async (folder) => {
    const saved = async (subject, name) =>
      await subject.save(`${folder}/${name}`) ?? Deno.readTextFileSync(`${folder}/${name}`);
    const table = o.table([{ "a,b": '=1+"x"', n: 10n ** 30n + 1n, w: o.Weight.from("-1/3") }, {
      "a,b": "[x] 50%",
      n: -2,
    }]);
    assertEquals(
      await saved(table, "t.csv"),
      `"a,b",n,w\n"'=1+""x""",1${"0".repeat(29)}1,-1/3\n[x] 50%,-2,\n`,
    );
    assertStringIncludes(await saved(table, "t.tex"), "{}[x] 50\\% & $-$2 &");
    for (
      const rows of [
        range(2500),
        range(2500).values(),
        o.allTrees(15).map((_, i) => i).take(2500),
      ]
    ) {
      const long = o.table(rows);
      for (const _ of range(2)) {
        assertEquals(await saved(long, "long.csv"), range(2500).join("\n") + "\n");
      }
    }
    await assertRejects(() => table.save(`${folder}/t.txt`), o.OddcutError, ".csv or .tex");
  }));

Deno.test("a survey's columns stand as they were written, and order its rows, also after a merge", () =>
  inTempDir(async (folder) => {
    const part = (shard) =>
      o.survey(o.allTrees({ from: 4, to: 5 }, { shard }), (tree) => ({
        order: tree.order,
        diameter: tree.diameter(),
      }));
    const whole = await part("0/1");
    const stored = [await part("0/2"), await part("1/2")].map((own) => JSON.stringify(own));
    for (const found of [whole, o.mergeSurveys(stored)]) {
      await found.save(`${folder}/s.csv`);
      const lines = Deno.readTextFileSync(`${folder}/s.csv`).trim().split("\n");
      const rows = lines.map((line) => line.split(","));
      assertEquals(
        rows.map((row) => row.slice(0, 2).join()),
        ["order,diameter", "4,2", "4,3", "5,2", "5,3", "5,4"],
      );
      for (const [order, diameter, , code] of rows.slice(1)) {
        const example = o.parseTree(code);
        assertEquals([example.order, example.diameter()], [Number(order), Number(diameter)]);
      }
    }
    // The released order of `rows` and of their keys is alphabetical.
    assertEquals(Object.values(whole.rows[1].value), [2, 5]);
    for (const { value } of whole.rows) {
      value.size = value.order - 1;
      delete value.diameter;
    }
    await whole.save(`${folder}/s.csv`);
    assertStringIncludes(Deno.readTextFileSync(`${folder}/s.csv`), "order,size,graphs,");
    assertEquals(whole.toJSON().rows[0].value, { object: { order: 4, size: 3 } });
    const pending = part("0/1");
    assertRefuses(() => pending.save(`${folder}/s.csv`), "Write await");
    await pending;
  }));

Deno.test("a survey of objects has a column for each key and a grid, and is saved only when whole", () =>
  inTempDir(async (folder) => {
    const found = await o.survey(
      [o.path(10), o.path(2), o.star(9), o.path(2)],
      (tree) => ({ n: tree.order, top: tree.maxDegree() }),
    );
    await found.save(`${folder}/s.csv`);
    const rows = Deno.readTextFileSync(`${folder}/s.csv`).trim().split("\n").map((line) =>
      line.split(",")
    );
    assertEquals(rows.map((row) => row.slice(0, 3).join()), [
      "n,top,graphs",
      "2,1,2",
      "10,2,1",
      "10,9,1",
    ]);
    assert(o.isIsomorphic(o.parseGraph(rows[3][3]), o.star(9)));
    assertStringIncludes(
      (await found[Symbol.for("Jupyter.display")]())["image/svg+xml"],
      "cells_marks",
    );
    const cut = await o.survey(o.allTrees(8), () => 1, { signal: AbortSignal.abort() });
    await assertRejects(() => cut.save(`${folder}/s.csv`), o.OddcutError, "was stopped");
  }));
