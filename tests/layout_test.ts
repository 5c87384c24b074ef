import { assert, assertEquals, assertMatch } from "@std/assert";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import * as oddcut from "oddcut";
import { ROOT } from "./support/fixtures.ts";

const LAYERS =
  "support graph tree weights structure classify space solve verify explore exceptions formats plot notebook kernel cli"
    .split(" ");
const read = (path) => Deno.readTextFileSync(ROOT + path);
const FILES = readdirSync(`${ROOT}src`, { recursive: true }).filter((name) => /\.[tj]s$/.test(name))
  .map((name) => `src/${name.replaceAll("\\", "/")}`);
const KERNEL = ["main", "inside/ready", "check/main"].map((name) => `src/kernel/${name}.ts`);
const ENTRIES = [
  ...Object.values(JSON.parse(read("deno.json")).exports).map((path) => join(path)),
  ...KERNEL,
];
const importsOf = (file) =>
  [...read(file).matchAll(/^(?:import|export|\})[^"\n]*"(\.[^"]+)";$|import\("(\.[^"]+)"\)/gm)].map(
    ([, fixed, path = fixed]) => join(dirname(file), path),
  );

/** The files that these lead to. */
function reached(files) {
  const found = new Set(files);
  for (const file of found) for (const target of importsOf(file)) found.add(target);
  return found;
}

Deno.test("imports point up the layers and form no cycle", () => {
  const layer = (file) => LAYERS.indexOf(file.split("/")[1]);
  for (const file of FILES) {
    assert(layer(file) >= 0, `${file} is in no layer`);
    for (const target of importsOf(file)) {
      assert(layer(target) <= layer(file), `${file} imports ${target}`);
    }
    assert(!reached(importsOf(file)).has(file), `${file} is on a cycle`);
  }
});

Deno.test("every file is reached, and every exported value is used in another", () => {
  assertEquals([...reached(ENTRIES)].sort(), ["mod.ts", ...FILES].sort());
  const texts = new Map(["mod.ts", ...FILES].map((file) => [file, read(file)]));
  const unused = FILES.filter((file) => file !== "src/cli/main.ts").flatMap((file) =>
    [...texts.get(file).matchAll(/^export (?:async )?(?:function\*?|const|class) (\w+)/gm)].map((
      [, name],
    ) => name)
      .filter((name) =>
        ![...texts].some(([other, text]) =>
          other !== file && new RegExp(`\\b${name}\\b`).test(text)
        )
      )
  );
  // A test runs each of the hints.
  assertEquals(unused, ["HINTS"]);
});

Deno.test("the folders are those of the manual, and plot/ has its three", () => {
  assertEquals(readdirSync(`${ROOT}src`).sort(), LAYERS.toSorted());
  assertEquals(
    [...read("docs/architecture.md").matchAll(/^\| `(\w+)\/` /gm)].map(([, name]) => name),
    LAYERS,
  );
  assertEquals(readdirSync(`${ROOT}src/plot`).sort(), ["figures", "layout", "render"]);
});

Deno.test("no folder has over 20 files, and no two files export a type of one name", () => {
  const crowded = [...Map.groupBy(FILES, (file) => dirname(file))].filter(([, files]) =>
    files.length > 20
  );
  assertEquals(crowded.map(([folder]) => folder), []);
  const names = FILES.flatMap((file) =>
    [...read(file).matchAll(/^export (?:abstract )?(?:class|interface|type) (\w+)/gm)].map((
      [, name],
    ) => name)
  );
  assertEquals(names.filter((name, i) => names.indexOf(name) < i), []);
});

Deno.test("the libraries for pictures are named with the same versions in both places", () => {
  const named = (file) => read(`src/plot/render/${file}`);
  const loaded = [...named("libraries.ts").matchAll(/^ +"(.+)": "([\d.]+)",$/gm)];
  const fetched = [...named("dependencies.ts").matchAll(/"npm:(.+)@([\d.]+)/g)];
  assertEquals(loaded.length, 8);
  assertEquals(loaded.map((match) => match.slice(1)), fetched.map((match) => match.slice(1)));
});

Deno.test("the verifier takes nothing from the solvers", () => {
  assertEquals(
    [...reached(["src/verify/verify.ts"])].filter((file) =>
      /^src\/(graph|tree|structure|classify|space|solve|exceptions)\//.test(file)
    ),
    [],
  );
});

Deno.test("the manual leads from each of the 15 results to a function and a test", () => {
  const rows = [
    ...read("docs/mathematics.md").matchAll(/^\| \w+ (\d+) .*`(\w+)` +\| `(.+)` +\| `(.+)` +\|$/gm),
  ];
  assertEquals(
    rows.map(([, number]) => Number(number)),
    Array.from({ length: 15 }, (_, i) => i + 1),
  );
  for (const [, , name, source, test] of rows) {
    assertMatch(read(`src/${source}`), new RegExp(`^(export function|  )\\s?${name}\\(`, "m"));
    assert(read(`tests/${test}`).length > 0);
  }
});

Deno.test("help has every export, and help(solve) every option that solve offers", async () => {
  const overview = String(oddcut.help());
  assertEquals(Object.keys(oddcut).filter((name) => !overview.includes(`\n  ${name} `)), []);
  const { message } = await oddcut.solve(oddcut.path(3), 1, 2, { unknown: 1 }).catch((error) =>
    error
  );
  const listed = String(oddcut.help("solve")).split("Options:")[1].match(/^ {2}\w+/gm).map((name) =>
    name.trim()
  );
  assert(listed.length > 10);
  assertEquals(listed.filter((name) => !message.includes(name)), []);
});

Deno.test("the manual stays short, and its links lead somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync(`${ROOT}docs`).filter((name) => name.endsWith(".md")).map((name) =>
      `docs/${name}`
    ),
  ];
  const wordsIn = (page) => read(page).match(/\S+/g).length;
  assert(
    pages.map(wordsIn).reduce((x, y) => x + y) < 16_000 && wordsIn("docs/performance.md") <= 900,
  );
  for (const page of pages) {
    for (const [, path, anchor] of read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
      const headings = read(path ? join(dirname(page), path) : page).match(/^#+ .*/gm) ?? [];
      const anchors = headings.map((line) =>
        line.toLowerCase().replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-")
      );
      assert(!anchor || anchors.includes(anchor), `${page}: ${path}#${anchor}`);
    }
  }
});

Deno.test("a script loads nothing of the kernel", () => {
  assertEquals(
    [...reached(["mod.ts", "src/cli/main.ts"])].filter((file) => file.includes("src/kernel/")),
    [],
  );
});
