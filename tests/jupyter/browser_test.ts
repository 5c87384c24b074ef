// Needs Chromium on PATH, or its path in CHROMIUM.

import { assert, assertEquals } from "@std/assert";
import { classify, plotResult, plotSkeleton, Tree } from "oddcut";
import { copyNotebooks, notebookPaths } from "../../scripts/jupyter.ts";
import { until, withLab } from "../../scripts/lab.ts";
import { command, open, screenshot, withPage } from "../support/browser.ts";
import { inTempDir, keptForAllTests, oddClassTree, ROOT } from "../support/fixtures.ts";
import { CHARTS, TREE_FIGURES } from "../support/gallery.ts";
import { scene, TOUCHES } from "./touch.ts";

const shared = keptForAllTests((action) =>
  inTempDir(async (folder) => {
    await copyNotebooks(folder);
    await withLab(folder, (lab) => withPage((page) => action({ folder, lab, page })));
  })
);

Deno.test("JupyterLab runs the tour and draws every figure, light and dark", async () => {
  const { folder, lab, page } = shared;
  const source = await Deno.readTextFile(`${ROOT}notebooks/01-tour.ipynb`);
  const tour = JSON.parse(source);
  const figures = source.split("application/vnd.vegalite.v5+json").length - 1;
  assert(figures >= 5);
  for (const cell of tour.cells) {
    if (cell.outputs) Object.assign(cell, { outputs: [], execution_count: null });
  }
  await Deno.writeTextFile(`${folder}/tour.ipynb`, JSON.stringify(tour));
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && errors.push(message.text()),
  );
  await open(page, lab, "tour.ipynb");
  for (const theme of ["Dark", "Light"]) {
    await command(page, "apputils:change-theme", { theme: `JupyterLab ${theme}` });
    await page.waitForSelector(`body[data-jp-theme-name="JupyterLab ${theme}"]`, {
      state: "attached",
    });
    await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
    await command(page, "notebook:clear-all-cell-outputs");
    await command(page, "notebook:run-all-cells");
    // A drawn figure has dark ink on its own white ground.
    const drawn = () =>
      page.$$eval(".vega-embed canvas", (canvases) =>
        canvases.filter((canvas) => {
          const { data } = canvas.getContext("2d").getImageData(
            0,
            0,
            canvas.width,
            canvas.height,
          );
          return data[0] === 255 && data.filter((value) => value < 60).length > 500;
        }).length);
    await until(`${figures} figures`, async () => await drawn() === figures);
    assertEquals(
      await page.locator('[data-mime-type="application/vnd.jupyter.stderr"]').count(),
      0,
    );
    const misplaced = await page.$$eval(".jp-CodeCell", (cells) =>
      cells.filter((cell) =>
        new Set(
          [...cell.querySelectorAll(".jp-InputPrompt, .jp-OutputPrompt")].map((prompt) =>
            prompt.textContent
          ).filter(Boolean),
        ).size > 1
      ).length);
    assertEquals(misplaced, 0, "Each output stands under its own cell.");
    await screenshot(page, `tour-${theme.toLowerCase()}`);
  }
  assertEquals(errors, []);
});

Deno.test("a notebook that is not trusted shows every figure and table, whole in 1,280 pixels", async () => {
  const { lab, page } = shared;
  await page.setViewportSize({ width: 1280, height: 9000 });
  for (const path of notebookPaths()) {
    const name = path.split("/").pop();
    const text = await Deno.readTextFile(path);
    const [figures, tables] = ["vnd.vegalite.v5+json", "<table"].map((mark) =>
      text.split(mark).length - 1
    );
    await open(page, lab, name, false);
    const pictures = () =>
      page.$$eval(
        ".jp-RenderedImage img, .vega-embed canvas",
        (all) => all.filter(({ width }) => width > 0).length,
      );
    await until(name, async () => await pictures() === figures);
    assertEquals(await page.locator(".jp-OutputArea-output table").count(), tables, name);
    const broken = await page.$$eval(
      ".jp-OutputArea-output img",
      (images) => images.filter((image) => image.naturalWidth === 0).length,
    );
    assertEquals(broken, 0, name);
    const cut = await page.$$eval(
      ".jp-OutputArea-output",
      (outputs) =>
        outputs.filter((output) =>
          [output, ...output.querySelectorAll("div")].some((box) =>
            box.scrollWidth > output.clientWidth + 1
          )
        ).map((output) => output.closest(".jp-Cell").querySelector(".cm-content").textContent),
    );
    assertEquals(cut, [], name);
    await screenshot(page, name);
  }
});

for (const { name, figure, action } of TOUCHES) {
  Deno.test(name, async () => {
    const { folder, lab, page } = shared;
    const tour = JSON.parse(await Deno.readTextFile(`${ROOT}notebooks/01-tour.ipynb`));
    const data = { "application/vnd.vegalite.v5+json": figure.spec };
    const outputs = [{ output_type: "display_data", data, metadata: {} }];
    const cells = [{ ...tour.cells[1], source: [], outputs }];
    await Deno.writeTextFile(`${folder}/${name}.ipynb`, JSON.stringify({ ...tour, cells }));
    await page.setViewportSize({ width: 1280, height: 1100 });
    await open(page, lab, `${name}.ipynb`, false);
    await until("the figure", () => page.evaluate(scene).catch(() => false));
    await action(page.mouse, async () => {
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
      return page.evaluate(scene);
    });
    await screenshot(page, name);
  });
}

Deno.test("with real glyphs, no text overlaps another or leaves the picture", async () => {
  const { page } = shared;
  await page.goto("about:blank");
  const named = Tree.fromEdges(
    oddClassTree(40).edges().map((edge) => edge.map((v) => `Wim & Mo ${v}`)),
  );
  const crowded = [oddClassTree(60), named].flatMap((tree) =>
    ["tidy", "radial", "path"].flatMap((layout) => [
      plotSkeleton(tree, { layout }),
      plotResult(classify(tree, "1/3", "-pi"), { layout }),
    ])
  );
  // In mathematics a script and its base overlap by design.
  const { math: _, ...plain } = TREE_FIGURES;
  for (const figure of [...Object.values({ ...plain, ...CHARTS }), ...crowded]) {
    await page.setContent(await figure.toSVG());
    const faults = await page.$eval("svg", (svg) => {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll("text")].filter((text) =>
        text.getAttribute("opacity") !== "0"
      );
      const boxes = texts.map((text) => text.getBoundingClientRect());
      const meet = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      return texts.filter((_, i) =>
        boxes[i].left < frame.left || boxes[i].right > frame.right ||
        boxes[i].top < frame.top ||
        boxes[i].bottom > frame.bottom || boxes.slice(0, i).some((other) => meet(other, boxes[i]))
      ).map((text) => text.textContent);
    });
    assertEquals(faults, [], figure.spec.description);
  }
});
