import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { parseXml } from "npm:@rgrove/parse-xml@5.0.0";
import manifest from "npm:vega-lite@5.23.0/package.json" with { type: "json" };
import * as vega from "npm:vega@6.4.0";
import * as lite6 from "npm:vega-lite@6.5.0";
import { OddcutError, plotTree, Tree } from "oddcut";
import { NASTY } from "../support/figures.ts";
import { assertRefuses, inTempDir, outputOf, ROOT_URL } from "../support/fixtures.ts";
import { CHARTS, TREE_FIGURES } from "../support/gallery.ts";

// Vega-Lite 5 calls require("vega"), which cannot load the Vega 6 installed beside it. It takes
// only helper functions from there, so its bundle is handed the imported module.
const lite5 = {};
const home = import.meta.resolve("npm:vega-lite@5.23.0/package.json");
const bundle = await Deno.readTextFile(new URL(manifest.main, home));
new Function("exports", "module", "require", bundle)(lite5, {}, () => vega);

const elements = (node) => [node, ...(node.children ?? []).flatMap(elements)];
const textsOf = (svg) =>
  elements(parseXml(svg)).filter(({ name }) => name === "text").map(({ text }) => text);

Deno.test("every spec compiles with no warning under Vega-Lite 5 and 6, and renders", async () => {
  assertEquals([lite5.version, lite6.version], ["5.23.0", "6.5.0"]);
  for (const [name, figure] of Object.entries({ ...TREE_FIGURES, ...CHARTS })) {
    for (const lite of [lite5, lite6]) {
      const complaints = [], note = (...words) => complaints.push(words.join(" "));
      const logger = { level: () => 2, error: note, warn: note, info() {}, debug() {} };
      lite.compile(JSON.parse(JSON.stringify(figure.spec)), { logger });
      assertEquals(complaints, [], name);
    }
    assert(figure.spec.description.length > 10);
    const svg = await figure.toSVG();
    assert(textsOf(svg).length > 0 && !/NaN|undefined|Infinity/.test(svg), name);
  }
});

Deno.test("users' text stays text in SVG", async () => {
  const texts = textsOf(await TREE_FIGURES.nasty.toSVG());
  assertEquals(texts.sort(), [...NASTY, NASTY[1], NASTY[2]].sort());
  const control = await plotTree(Tree.fromEdges([["a\0b", "two\nlines"]]), { title: "$&" }).toSVG();
  for (const text of ["a\\u0000b", "two\\nlines", "$&"]) assert(textsOf(control).includes(text));
});

Deno.test("users' text stays text in TikZ", () => {
  const tikz = TREE_FIGURES.nasty.toTikz();
  assertStringIncludes(tikz, String.raw`{a\_1 \& 50\%}`);
  assert(!tikz.includes("\\input") && !/[^\n -~]/.test(tikz));
  assertRefuses(() => CHARTS.loads.toTikz(), "figures of trees");
});

Deno.test("save writes what the name asks for", () =>
  inTempDir(async (folder) => {
    const figure = TREE_FIGURES.skeleton,
      saved = async (name) => {
        await figure.save(`${folder}/${name}`);
        return Deno.readTextFile(`${folder}/${name}`);
      };
    assertEquals(await saved("a.svg"), await figure.toSVG());
    assertEquals(JSON.parse(await saved("a.vl.json")), figure.spec);
    assertEquals(await saved("a.tikz"), figure.toTikz());
    assertStringIncludes(await saved("a.tex"), "\\documentclass");
    await assertRejects(() => saved("a.gif"), OddcutError, ".svg, .json");
    await assertRejects(() => saved("no/a.svg"), OddcutError, "no such file or folder");
    assertEquals([...Deno.readDirSync(folder)].length, 4);
  }));

Deno.test("a script that only classifies needs no permission, and never loads Vega", () =>
  inTempDir(async (folder) => {
    // The debugger reports every script that the engine has been given.
    await Deno.writeTextFile(
      `${folder}/main.ts`,
      `import { classify, path, plotTree } from "${ROOT_URL}mod.ts";
       console.log(classify(path(6), 0, 1).reason);
       if (Deno.args[0] === "draw") await plotTree(path(2)).toSVG();
       if (Deno.args[0]) {
         const session = new (await import("node:inspector")).Session(), urls = [];
         session.connect();
         session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
         session.post("Debugger.enable", () => console.log(urls.some((url) => /\\/vega/.test(url))));
       }`,
    );
    const script = (...args) =>
      outputOf(Deno.execPath(), ["run", "-q", "--no-prompt", ...args], { cwd: folder });
    assertEquals(await script("main.ts"), "obstruction\n");
    assertEquals(await script("-A", "main.ts", "solve"), "obstruction\nfalse\n");
    assertEquals(await script("-A", "main.ts", "draw"), "obstruction\ntrue\n");
  }));
