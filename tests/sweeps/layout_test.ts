import { assert } from "@std/assert";
import * as oddcut from "oddcut";
import { rowsOf } from "../support/figures.ts";
import { cross } from "../support/fit.ts";
import { oddClassTree } from "../support/fixtures.ts";
import { generator, range } from "../support/reference.ts";

const { caterpillar, completeTree, path, randomTree, spider, star, Tree } = oddcut;
const random = generator(10);
const TREES = [
  ...[path(1), path(2), path(60), star(59), completeTree(3, 3), oddcut.doubleStar(30, 28)],
  spider([20, ...range(39).map(() => 1)]),
  caterpillar(range(24).map((i) => i % 4)),
  ...range(10).map((seed) => oddClassTree(60 - 4 * seed, seed)),
  ...range(6).map(() =>
    Tree.fromEdges(range(59).map((v) => [Math.floor(random() ** 2 * v), v + 1]))
  ),
  Tree.fromEdges(
    randomTree(40, { seed: 1 }).edges().map((edge) => edge.map((v) => `Station no. ${v}`)),
  ),
];
const pairs = (items) => items.flatMap((a, i) => items.slice(0, i).map((b) => [a, b]));

/** Digits in Helvetica are 0.556 em wide. The browser test measures real glyphs. */
function textBox({ x, y, text, mark }) {
  const width = text.length * mark.fontSize * (/^\d+$/.test(text) ? 0.556 : 0.4);
  const left = mark.align === "left" ? x : x - width / 2;
  return { text, x: left, x2: left + width, y: y - mark.fontSize / 2, y2: y + mark.fontSize / 2 };
}

for (const layout of [undefined, "tidy", "radial", "path"]) {
  Deno.test(`the ${layout ?? "default"} layout has no crossings, overlaps or clipping`, () => {
    for (const [index, tree] of TREES.entries()) {
      const weighted = oddcut.plotResult(oddcut.classify(tree, 1, "-sqrt(2)"), { layout });
      for (const figure of [oddcut.plotSkeleton(tree, { layout }), weighted]) {
        const { width, height } = figure.spec,
          texts = rowsOf(figure, /_text_|_words_/).map(textBox);
        const boxes = rowsOf(figure, /vertex_box_(hollow|filled)/);
        const beside = rowsOf(figure, /^(edge_text|vertex_text_n)/).map(textBox);
        assert(!pairs(rowsOf(figure, /edge_line/)).some(([a, b]) => cross(a, b)), `tree ${index}`);
        for (const [a, b] of [...pairs(texts), ...pairs([...boxes, ...beside])]) {
          assert(
            a.x2 <= b.x || b.x2 <= a.x || a.y2 <= b.y || b.y2 <= a.y,
            `tree ${index}: ${a.text}, ${b.text}`,
          );
        }
        assert(
          [...texts, ...boxes].every((r) =>
            r.x >= 0 && r.y >= 0 && r.x2 <= width && r.y2 <= height
          ),
        );
      }
    }
    const large = rowsOf(oddcut.plotTree(randomTree(500, { seed: 2 }), { layout }), /edge_line/);
    assert(large.length === 499 && !pairs(large).some(([a, b]) => cross(a, b)));
  });
}
