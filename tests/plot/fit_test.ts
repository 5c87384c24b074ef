import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { relaxed } from "../../src/plot/layout/relax.ts";
import { distance, middle, rowsOf, vertexBoxes } from "../support/figures.ts";
import { oddClassTree } from "../support/fixtures.ts";
import { assertFits, cross, sizeOf } from "../support/fit.ts";
import { range } from "../support/reference.ts";

const { classify, path, plotGallery, plotResult, plotSkeleton, randomTree } = o;

Deno.test("the trees that once overflowed or misled now fit, with each label by its vertex", () => {
  assertFits(plotResult(classify(randomTree(30, { seed: 2 }), "pi", "sqrt(2)")));
  for (
    const tree of [
      randomTree(30, { seed: 1 }),
      o.spider([5, 5, 5, 5, 5]),
      o.star(40),
      ...o.obstructions(18, 0, 1).filter((_, i) => i % 12 === 0),
    ]
  ) {
    assertFits(plotResult(classify(tree, 0, 1)));
  }
});

Deno.test("the option width holds for every kind of figure", async () => {
  const tree = oddClassTree(30),
    rows = [{ order: 2, count: 1, series: "one" }, { order: 9, count: 1e9, series: "another" }];
  for (const width of [300, 1000]) {
    const figures = [
      o.plotTree(tree, { width }),
      plotSkeleton(tree, { width }),
      plotSkeleton(oddClassTree(200), { width }),
      o.plotGraph(o.petersen(), { width }),
    ];
    figures.push(
      plotGallery(o.allTrees(7), { width }),
      o.plotLoads(tree, { width }),
      o.plotCounts(rows, { width }),
    );
    for (const figure of figures) {
      assertEquals(
        Math.abs((await sizeOf(figure)).width - width) <= 1,
        true,
        figure.spec.description,
      );
    }
  }
});

Deno.test("a caterpillar keeps its spine straight", () => {
  for (
    const legs of [
      [2, 3, 1, 4, 2],
      [9, 0, 9, 9],
      range(12).map((i) => i % 3),
      range(20).map((i) => i % 4),
    ]
  ) {
    const spine = vertexBoxes(plotResult(classify(o.caterpillar(legs), 1, 2))).slice(0, legs.length)
      .map(middle);
    assert(
      ["x", "y"].some((axis) =>
        spine.slice(1, -1).every((point) => Math.abs(point[axis] - spine[1][axis]) < 0.2)
      ),
      String(legs),
    );
  }
});

Deno.test("the 22 obstructions of order 14 fit one screen, under captions that differ", async () => {
  for (
    const items of [
      o.obstructions(14, 0, 1),
      o.obstructions(14, 0, 1).map((tree) => classify(tree, 0, 1)),
    ]
  ) {
    const figure = plotGallery(items), { width, height } = await sizeOf(figure);
    assert(width <= 800 && height <= 900, `${width} by ${height}`);
    const captions = rowsOf(figure, /^caption/).map(({ text }) => text).join(" ").split(/\(\d+\)/)
      .slice(1);
    assertEquals(new Set(captions.map((text) => text.trim())).size, 22);
  }
});

Deno.test("one colour means one weight throughout a gallery, and a pair stays on one line", () => {
  const results = [[1, 2], [-1, 1], [0, 1]].map(([a, b]) => classify(o.spider([1, 2, 2]), a, b)),
    figure = plotGallery(results, { width: 420 });
  const meanings = Map.groupBy(rowsOf(figure, /^edge_line/), ({ mark }) => mark.stroke);
  const weights = [...meanings.values()].map((lines) =>
    [...new Set(lines.map(({ tip }) => /weight (\S+)/.exec(tip)[1]))].join()
  );
  assertEquals(
    weights.toSorted(),
    [
      ...new Set(
        results.flatMap(({ weighting }) => weighting.edges().map(({ weight }) => weight.typeset())),
      ),
    ].sort(),
  );
  assertEquals(
    rowsOf(figure, /^legend_words/).map(({ text }) => text).filter((text) => /weight/.test(text)),
    ["weight −1", "weight 0", "weight 1", "weight 2"],
  );
  for (const { text } of rowsOf(figure, /^caption/)) {
    assertEquals(text.includes("{"), text.includes("}"));
  }
});

Deno.test("a large skeleton shows its loads by colour, and a small one explains O and S", () => {
  const tree = oddClassTree(200),
    j = o.skeleton(tree),
    figure = plotSkeleton(tree),
    keys = rowsOf(figure, /^legend_box/);
  const words = rowsOf(figure, /^legend_words/),
    meaning = (key) => words.find((word) => distance(word, middle(key)) < 15).text;
  vertexBoxes(figure).forEach(({ mark }, v) => {
    assertEquals(
      meaning(keys.find((key) => key.mark.fill === mark.fill)),
      j.load(v) < 11 ? `load ${j.load(v)}` : "load 11 or more",
    );
  });
  assertEquals(rowsOf(plotSkeleton(path(6)), /^legend_text_edge/).map(({ text }) => text), [
    "O",
    "S",
  ]);
});

Deno.test("load bars stand on their ticks, and a long tail gets a log scale", async () => {
  const svg = await o.plotLoads(oddClassTree(30)).toSVG();
  const bars = [...svg.matchAll(/aria-roledescription="bar" d="M([\d.]+),[-\d.e]+h([\d.]+)/g)].map((
    [, x, width],
  ) => Number(x) + width / 2);
  const ticks = [...svg.matchAll(/<line transform="translate\(([\d.]+),0\)" x2="0" y2="5"/g)].map((
    [, x],
  ) => Number(x));
  assert(bars.length > 2 && bars.every((x) => ticks.some((tick) => Math.abs(tick - x) < 1.5)));
  assertEquals(
    [10, 62].map((n) => o.plotLoads(o.exactCensus(n, 0, 1)).spec.encoding.y.scale.type),
    [undefined, "log"],
  );
});

Deno.test("the names of Object's members are text like any other", async () => {
  for (const name of ["constructor", "__proto__", "toString", "hasOwnProperty"]) {
    const tree = o.Tree.fromEdges([[name, 1]]),
      rows = [name, "x"].map((series) => ({ order: 1, count: 5, series }));
    for (
      const figure of [
        o.plotTree(path(2), { title: name }),
        o.plotTree(path(2), { subtitle: name }),
        o.plotTree(tree),
        o.plotCounts(rows),
        plotGallery([tree], { captions: [name] }),
      ]
    ) {
      assertStringIncludes(await figure.toSVG(), `>${name}<`);
    }
  }
});

Deno.test("math sets scripts, primes and Greek, and all else stays text", async () => {
  const labels = [
    "v_1",
    "x_{10}'",
    "\\alpha^2",
    "$u_{i,j}^{n+1}$",
    "\\input{x}_1",
    "a_1_2",
    "x^{\\def}",
    "50%",
  ];
  const figure = o.plotTree(
      o.Tree.fromEdges(labels.slice(1).map((label, i) => [labels[i], label])),
      { math: true },
    ),
    tikz = figure.toTikz();
  for (
    const part of [
      "{$v_{1}$}",
      "{$x_{10}^{\\prime}$}",
      "{$\\alpha^{2}$}",
      "{$u_{i,j}^{n+1}$}",
      "{a\\_1\\_2}",
      "{50\\%}",
    ]
  ) assertStringIncludes(tikz, part);
  assert(!/\\(input|def)\b/.test(tikz));
  const [base, script] = ["α", "2"].map((text) =>
    rowsOf(figure, /^vertex_math/).find((row) => row.text === text)
  );
  assert(
    script.y < base.y && script.mark.fontSize < base.mark.fontSize &&
      base.mark.fontStyle === "italic",
  );
  assertStringIncludes(await figure.toSVG(), ">\\input{x}_1<");
});

Deno.test("TikZ names its styles once, and draws each edge between named vertices", () => {
  const tree = o.parseTree("a-b, b-c, b-d, d-e, e-f"), tikz = plotSkeleton(tree).toTikz();
  assertEquals(
    [...tikz.matchAll(/\\draw\[.*?\] \((\w)\) --.* \((\w)\);/g)].map(([, u, v]) => `${u},${v}`)
      .filter((edge, i, all) => all.indexOf(edge) === i).sort(),
    tree.edges().map(String),
  );
  assert(
    !/line width|fill=|font=|\d\.\d{3}/.test(tikz.slice(tikz.indexOf("% Vertices"))) &&
      !/family/.test(tikz),
  );
});

Deno.test("a cycle is a circle, and no edge runs through a vertex of a small graph", () => {
  const points = vertexBoxes(o.plotGraph(o.cycle(9))).map(middle),
    centre = { x: points[0].x, y: points.reduce((sum, { y }) => sum + y, 0) / 9 };
  assert(
    points.every((point) => Math.abs(distance(point, centre) - distance(points[0], centre)) < 0.3),
  );
  for (
    const graph of [
      o.petersen(),
      o.complete(8),
      o.grid(3, 5),
      o.completeBipartite(3, 4),
      o.cycle(5).removeVertex(0).removeEdge(2, 3),
    ]
  ) {
    assertFits(o.plotGraph(graph), { mayCross: true });
    assertEquals(o.plotGraph(graph).spec, o.plotGraph(graph).spec);
  }
});

Deno.test("relaxing a tree into a frame that is far too small makes no edges cross", () => {
  const n = 15, edges = range(n - 1).map((e) => [e >> 1, e + 1]);
  const appearances = {
    ends: Int32Array.from(edges.flat()),
    vertices: range(n).map((v) => ({ value: "1".repeat(1 + v % 5) })),
    edges: edges.map((_, e) => ({ weight: "1".repeat(1 + 7 * e % 20) })),
  };
  // A binary tree, level by level from left to right.
  const start = range(n).map((v) => ({ x: 30 * v, y: 30 * Math.floor(Math.log2(v + 1)) }));
  for (const side of [40, 80, 120]) {
    const at = relaxed(appearances, start, side, side, 1);
    const lines = edges.map(([u, v]) => ({ ...at[u], x2: at[v].x, y2: at[v].y }));
    assertEquals(lines.filter((a) => lines.some((b) => cross(a, b))), [], String(side));
  }
});
