// Needs pdflatex with TikZ, and pdftotext: texlive-latex-base, texlive-pictures, poppler-utils.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { parseXml } from "npm:@rgrove/parse-xml@5.0.0";
import { classify, plotResult, randomObstruction, randomTree, star } from "oddcut";
import { rowsOf } from "../support/figures.ts";
import { inTempDir, outputOf } from "../support/fixtures.ts";
import { TREE_FIGURES } from "../support/gallery.ts";

const compiled = (figure, ...flags) =>
  inTempDir(async (cwd) => {
    await figure.save(`${cwd}/figure.tex`);
    await outputOf("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "figure.tex"], {
      cwd,
    });
    assert(!(await Deno.readTextFile(`${cwd}/figure.log`)).includes("Missing character"));
    return outputOf("pdftotext", [...flags, "figure.pdf", "-"], { cwd });
  });

for (const [name, figure] of Object.entries(TREE_FIGURES)) {
  Deno.test(`pdflatex sets the figure "${name}" on one page`, async () => {
    assertEquals((await compiled(figure)).split("\f").length, 2);
  });
}

Deno.test("labels are printed, not obeyed", async () => {
  const text = (await compiled(TREE_FIGURES.nasty)).replace(/[ _]/g, "");
  for (const part of ["a1&50%", "</svg><b>", "+datum.x+", "\\input{x}$#"]) {
    assertStringIncludes(text, part);
  }
});

Deno.test("each number stands where it does on screen", async () => {
  const figure = TREE_FIGURES.tree, all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  const words = all(parseXml(await compiled(figure, "-bbox"))).filter(({ name }) =>
    name === "word"
  );
  const shifts = rowsOf(figure, /vertex_text/).map(({ x, y, text }) => {
    const { xMin, xMax, yMax } = words.findLast((word) => word.text === text).attributes;
    return [(Number(xMin) + Number(xMax)) / 2 - 0.747 * x, Number(yMax) - 0.747 * y];
  });
  assertEquals(shifts.length, 15);
  for (const [dx, dy] of shifts) assert(Math.hypot(dx - shifts[0][0], dy - shifts[0][1]) < 1);
});

Deno.test("a tree of up to 60 vertices is at most 16 cm wide, in type of at least 7 pt", async () => {
  const results = [
    classify(randomTree(30, { seed: 2 }), "pi", "sqrt(2)"),
    classify(randomTree(60, { seed: 1 }), 0, 1),
    classify(randomObstruction(18, 0, 1, { seed: 1 }), 0, 1),
    classify(star(40), 0, 1),
  ];
  for (const figure of results.map((result) => plotResult(result))) {
    const [, points] = /<page width="([\d.]+)"/.exec(await compiled(figure, "-bbox"));
    // The page adds a margin of 9 pt on each side.
    assert((points - 18) / 72 * 2.54 <= 16, `${points} pt`);
    const sizes = [...figure.toTikz().matchAll(/\\fontsize\{([\d.]+)/g)].map(([, size]) =>
      Number(size)
    );
    assert(sizes.length > 0 && Math.min(...sizes) >= 7, String(sizes));
  }
});

Deno.test("a PDF is vector text in its own fonts, and a PNG has print resolution", () =>
  inTempDir(async (cwd) => {
    await TREE_FIGURES.weighting.save(`${cwd}/w.pdf`);
    await TREE_FIGURES.nasty.save(`${cwd}/n.pdf`);
    await TREE_FIGURES.math.save(`${cwd}/m.pdf`);
    const textOf = async (name) =>
      (await outputOf("pdftotext", [name, "-"], { cwd })).replace(/\s/g, "");
    assertStringIncludes(await textOf("w.pdf"), "π/2");
    assertStringIncludes(await textOf("n.pdf"), "</svg><b>");
    assertStringIncludes(await textOf("m.pdf"), "α");
    assertEquals(
      (await outputOf("pdfimages", ["-list", "w.pdf"], { cwd })).trim().split("\n").length,
      2,
    );
    assertMatch(
      await outputOf("pdffonts", ["w.pdf"], { cwd }),
      /^.*\n.*\n(\w+\+DejaVu.* yes +yes +yes .*\n)+$/,
    );
    await TREE_FIGURES.weighting.save(`${cwd}/w.png`);
    const png = await Deno.readFile(`${cwd}/w.png`),
      [, width] = / width="(\d+)"/.exec(await TREE_FIGURES.weighting.toSVG());
    assertEquals(new TextDecoder().decode(png.subarray(1, 4)), "PNG");
    assert(new DataView(png.buffer).getUint32(16) >= Math.floor(width * 300 / 96));
  }));
