import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as oddcut from "oddcut";
import { distance, middle, rowsOf, textAt, vertexBoxes } from "../support/figures.ts";
import { assertRefuses, inTempDir, oddClassTree } from "../support/fixtures.ts";
import { byDefinition, range, sumsOf } from "../support/reference.ts";

const { classify, path, plotSkeleton, star, Weighting } = oddcut;

/** The edges that a layer draws, as "u,v" by the vertices at their ends. */
function drawnEdges(figure, pattern) {
  const at = (point) => vertexBoxes(figure).findIndex((box) => distance(middle(box), point) < 0.2);
  return rowsOf(figure, pattern).map((line) => `${at(line)},${at({ x: line.x2, y: line.y2 })}`);
}

Deno.test("P6 is Figure 1, on a straight line", () => {
  const figure = plotSkeleton(path(6)), boxes = vertexBoxes(figure);
  assertEquals(new Set(boxes.map(({ y }) => y)).size, 1);
  assertEquals(boxes.toSorted((a, b) => a.x - b.x), boxes);
  assertEquals(boxes.map(({ name }) => name.endsWith("filled")), range(6).map((v) => v % 2 === 0));
  assertEquals(boxes.map((box) => textAt(figure, box)).join(""), "113311");
  assertEquals(rowsOf(figure, /edge_text/).map(({ text }) => text), ["O", "S", "O"]);
  assertEquals(rowsOf(figure, /edge_arrow/).map(({ angle }) => angle), [270, 90]);
});

Deno.test("a skeleton shows the loads, the edges and the arrows of the definition", () => {
  for (const seed of range(12)) {
    const tree = oddClassTree(10 + 4 * seed, seed),
      edges = tree.edges(),
      truth = byDefinition(edges);
    const figure = plotSkeleton(tree, { layout: ["tidy", "radial", "path"][seed % 3] });
    const boxes = vertexBoxes(figure);
    assertEquals(boxes.map((box) => Number(textAt(figure, box))), tree.vertices().map(truth.load));
    const thick = edges.filter(([u, v]) => truth.inSkeleton(u, v));
    assertEquals(drawnEdges(figure, /edge_line_skeleton/), thick.map(String));
    assertEquals(
      rowsOf(figure, /edge_text/).map(({ text }) => text),
      thick.map(([u, v]) => truth.kind(u, v)),
    );
    const directed = edges.filter((edge) => !thick.includes(edge))
      .map(([u, v]) =>
        (truth.kind(u, v) === "outgoing" ? [u, v] : [v, u]).map((w) => middle(boxes[w]))
      );
    const arrows = rowsOf(figure, /edge_arrow/);
    assertEquals(arrows.length, directed.length);
    arrows.forEach((arrow, i) => {
      // Vega turns the upright shape clockwise.
      const [tail, head] = directed[i],
        turn = arrow.angle * Math.PI / 180,
        far = distance(arrow, head);
      assert(far < distance(arrow, tail));
      assert(
        distance({ x: arrow.x + far * Math.sin(turn), y: arrow.y - far * Math.cos(turn) }, head) <
          0.5,
      );
    });
  }
});

Deno.test("a skeleton says which conditions fail, or why it has no loads", () => {
  const notes = (tree) => rowsOf(plotSkeleton(tree), /text_note/).map(({ text }) => text);
  assertEquals([path(6), star(3), star(5)].map(notes), [[], ["fails: matching, load"], [
    "fails: degree, load",
  ]]);
  const even = plotSkeleton(path(4));
  assertStringIncludes(even.spec.title.subtitle.join(" "), "orders 2 and 2");
  assertEquals(drawnEdges(even, /edge_line_skeleton/), ["0,1", "2,3"]);
  assertEquals(rowsOf(even, /text_value|arrow/), []);
});

Deno.test("a weighting shows its weights, sums, improper edges and fixed edges", () => {
  const tree = oddcut.randomTree(25, { seed: 3 }), edges = tree.edges();
  const weights = range(24).map((e) => e % 3 ? 1 : 2), sums = sumsOf(edges, weights);
  const figure = oddcut.plotWeighting(Weighting.from(tree, weights), { fixed: [[...edges[0], 2]] });
  assertEquals(vertexBoxes(figure).map((box) => Number(textAt(figure, box))), sums);
  assertEquals(rowsOf(figure, /edge_text/).map(({ text }) => Number(text)), weights);
  assertEquals(
    drawnEdges(figure, /edge_line_heavier/),
    edges.filter((_, e) => weights[e] === 2).map(String),
  );
  const improper = edges.filter(([u, v]) => sums[u] === sums[v]).map(String);
  assert(improper.length > 0);
  assertEquals(drawnEdges(figure, /edge_line_band/), improper);
  assertEquals(rowsOf(figure, /edge_box_fixed/).map((box) => textAt(figure, box)), ["2"]);
  assertRefuses(
    () => oddcut.plotWeighting(Weighting.from(path(2), [1]), { fixed: [[0, 1, 2]] }),
    "weighs 1",
  );
});

Deno.test("a result shows its evidence under its verdict", () => {
  const figure = oddcut.plotResult(classify(oddcut.doubleStar(2, 2), -1, 1));
  assertEquals(figure.spec.title.text, ["No proper {−1, 1}-edge-weighting"]);
  assertEquals(drawnEdges(figure, /edge_line_matching/), ["0,1"]);
  assertEquals(rowsOf(oddcut.plotResult(classify(path(6), 0, 1)), /edge_line_skeleton/).length, 3);
});

Deno.test("Q shows the charges, the uncharged component and its conflict", () => {
  const figure = oddcut.plotComponents(Weighting.from(path(6), [1, 1, 0, 1, 1]));
  assertEquals(rowsOf(figure, /vertex_text_value/).map(({ text }) => text), ["1", "0", "1"]);
  assertEquals(rowsOf(figure, /vertex_box_marked/).map((box) => textAt(figure, box)), ["0"]);
  assertEquals(rowsOf(figure, /text_note/).map(({ text }) => text), ["conflict: 2 – 3"]);
  assertEquals(rowsOf(figure, /edge_arrow/).map(({ angle }) => angle), [270, 90]);
  assertRefuses(() => oddcut.plotComponents(path(4)), "odd order");
});

Deno.test("load charts count every vertex, and every tree without loads", () => {
  const bars = ({ spec }) =>
    spec.data.values.map(({ load, vertices, group }) => `${load}:${vertices} ${group}`);
  assertEquals(bars(oddcut.plotLoads(path(6))), [
    "1:4 in balanced components",
    "3:2 in balanced components",
  ]);
  assertEquals(bars(oddcut.plotLoads(star(3))), [
    "1:3 in unbalanced components",
    "3:1 in unbalanced components",
  ]);
  const many = oddcut.plotLoads([path(6), star(3), path(4), path(5), path(7)].values());
  assertEquals(bars(many), ["1:7 vertices", "3:3 vertices"]);
  assertStringIncludes(many.spec.title.subtitle.join(" "), "no loads: 3 trees");
});

Deno.test("counts stand on a log scale, and zeros are told of", () => {
  const { spec } = oddcut.plotCounts([{ order: 4, count: 0n }, { order: 6, count: 10n ** 30n }]);
  assertEquals(spec.data.values.map(({ order, count }) => [order, count]), [[6, 1e30]]);
  assertEquals(spec.encoding.y.scale.type, "log");
  assertStringIncludes(spec.description, "1 count of 0");
  assertRefuses(() => oddcut.plotCounts([{ n: 6, count: 1 }]), "order of the row at index 0");
});

Deno.test("a gallery captions its panels, and stops on an endless list", () => {
  const endless = (function* () {
    for (let n = 1;; n++) yield path(n);
  })();
  const figure = oddcut.plotGallery(endless, { limit: 3, captions: ["x", "y", "z"] });
  assertEquals(rowsOf(figure, /^caption/).map(({ text }) => text), ["x", "y", "z"]);
  assertEquals(rowsOf(figure, /vertex_box/).length, 6);
  assertStringIncludes(figure.spec.description, "first 3");
  assertRefuses(() => oddcut.plotGallery([[0, 1]]), "index 0");
});

Deno.test("a large tree sheds labels and keeps tooltips, up to the limit", () => {
  const figure = plotSkeleton(oddClassTree(200));
  assertEquals(rowsOf(figure, /^(vertex|edge)_text/), []);
  assertEquals(vertexBoxes(figure).filter(({ tip }) => /load \d/.test(tip)).length, 200);
  assertRefuses(() => oddcut.plotTree(path(20_001)), "20,000");
  assertRefuses(() => oddcut.plotTree(path(3), { layout: "force" }), '"radial"');
});

const textsOf = async (figure) =>
  [...(await figure.toSVG()).matchAll(/>([^<>]+)<\/text>/g)].map(([, text]) => text);

Deno.test('labels: "numbers" keeps the weights and sums, and false keeps neither', async () => {
  const tree = oddcut.parseTree("ann-bob, bob-cy");
  const weighting = oddcut.Weighting.from(tree, [17, 25]);
  const shown = async (labels) =>
    (await textsOf(oddcut.plotWeighting(weighting, { labels }))).filter((text) =>
      /^(bob|42|17)$/.test(text)
    ).sort();
  assertEquals([await shown(true), await shown("numbers"), await shown(false)], [
    ["17", "17", "42", "bob"],
    ["17", "17", "42"],
    [],
  ]);
});

Deno.test("ratios are rounded on an axis, many of them make a histogram, and plotCounts takes them", () =>
  inTempDir(async (folder) => {
    const chartOf = async (order, value) => {
      await (await oddcut.survey(oddcut.allTrees(order), value)).save(`${folder}/chart.svg`);
      return await Deno.readTextFile(`${folder}/chart.svg`);
    };
    const few = await chartOf(6, (tree) => 1 / (1 + tree.maxDegree()));
    assertEquals([few.includes(">0.1667<"), /<text[^>]*>[^<]*66666/.test(few)], [true, false]);
    let next = 0;
    const many = await chartOf(12, () => next++ / 551);
    assert(Number(/height="(\d+)/.exec(many)[1]) < 500);
    const some = await chartOf(12, (tree) => tree.maxDegree() > 9 ? Infinity : next++);
    assertEquals([many.includes("Not shown"), some.includes("Not shown: 2 graphs")], [false, true]);
    const rows = [4, 5].map((order) => ({ order, count: 1 / order }));
    assert((await textsOf(oddcut.plotCounts(rows))).includes("0.25"));
  }));

Deno.test("a table sets formulas only with math", () =>
  inTempDir(async (folder) => {
    for (const math of [true, false]) {
      await oddcut.table([{ graph: "$K_4$", share: "5%" }], { math }).save(`${folder}/t.tex`);
      const latex = await Deno.readTextFile(`${folder}/t.tex`);
      assertEquals([latex.includes("$K_{4}$"), latex.includes("5\\%")], [
        math,
        true,
      ]);
    }
  }));
