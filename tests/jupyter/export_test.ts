// A notebook that is copied out of the clone, run by papermill and exported by nbconvert. Needs pandoc and pdflatex.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { setUpJupyter } from "../../scripts/jupyter.ts";
import { inVenv } from "../../scripts/python.ts";
import { inTempDir, outputOf, ROOT } from "../support/fixtures.ts";

const AWKWARD = "50% & $x_1$ #{y} \\input{z} <b>";
const CELLS = [
  "await census(10, 0, 1)",
  `await survey(allTrees(6), (tree) => tree.maxDegree() > 2 ? ${JSON.stringify(AWKWARD)} : "path")`,
  'await show(petersen()); table([{ graph: "$K_4$", k: 3 }], { math: true })',
];

Deno.test("papermill runs a copy anywhere, and LaTeX and HTML get every figure and table", () =>
  inTempDir(async (cwd) => {
    const { env } = await setUpJupyter(), python = inVenv("python");
    const module = (...args) => outputOf(python, ["-m", ...args], { cwd, env });
    const notebook = JSON.parse(await Deno.readTextFile(`${ROOT}notebooks/00-start-here.ipynb`));
    notebook.cells.push(
      ...CELLS.map((source, i) => ({ ...notebook.cells.at(-1), id: `cell${i}`, source })),
    );
    await Deno.writeTextFile(`${cwd}/copy.ipynb`, JSON.stringify(notebook));
    await module("papermill", "copy.ipynb", "run.ipynb");
    await Promise.all(["latex", "html"].map((to) => module("nbconvert", "--to", to, "run.ipynb")));
    const [latex, html] = ["tex", "html"].map((end) => Deno.readTextFileSync(`${cwd}/run.${end}`));
    const tables = latex.match(/\\begin\{longtable\}.*?\\end\{longtable\}/gs);
    assertEquals([tables.length, latex.match(/\{run_files\/.*?\.png\}/g).length], [3, 4]);
    assertEquals([html.match(/<table/g).length, html.match(/data:image\/png/g).length >= 4], [
      3,
      true,
    ]);
    assertStringIncludes(html, "&lt;b&gt;");
    assertStringIncludes(html, "<i>K</i><sub>4</sub>");

    const document = `\\documentclass{article}\\usepackage{longtable}\\begin{document}${
      tables.join("\n")
    }\\end{document}`;
    await Deno.writeTextFile(`${cwd}/tables.tex`, document);
    await outputOf("pdflatex", ["-halt-on-error", "tables.tex"], { cwd });
    const text = await outputOf("pdftotext", ["-layout", "tables.pdf", "-"], { cwd });
    for (const part of ["obstruction", "50% & $x", "#{y} \\input{z} <b>", "K4"]) {
      assertStringIncludes(text, part);
    }
    assert(!text.includes("$K"));
  }));
