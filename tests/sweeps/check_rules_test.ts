// The check of cells, with no Jupyter. tests/jupyter runs the same cells on the real kernel.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { notebookPaths } from "../../scripts/jupyter.ts";
import { checkCell } from "../../src/kernel/check/check_cell.ts";
import { Memory } from "../../src/kernel/check/memory.ts";
import { ENTRIES } from "../../src/notebook/help/help_entries.ts";
import { dataText, ROOT } from "../support/fixtures.ts";

const { setUp, slips, sound } = JSON.parse(dataText("cells.json"));

/** Checks cells one after another, as a notebook has them. */
function notebook(...before) {
  const memory = new Memory();
  const check = (code) => {
    const { findings, learnt } = checkCell(memory.requestFor(code));
    memory.learn(learnt);
    return findings;
  };
  for (const code of before) assertEquals(check(code), []);
  return Object.assign(check, { memory });
}

Deno.test("each slip is named once, and no sound cell is", () => {
  const check = notebook(setUp);
  assertEquals(slips.filter((code) => check(code).length !== 1), []);
  assertEquals(sound.flatMap((code) => check(code)), []);
});

Deno.test("slips in helpers, in Python's syntax and in keys are named once, and cells like them are not", () => {
  const { slips, sound } = JSON.parse(dataText("helper-cells.json"));
  for (const shared of [undefined, notebook()]) {
    const check = (code) => (shared ?? notebook())(code);
    assertEquals(slips.filter((code) => check(code).length !== 1), []);
    assertEquals(sound.flatMap((code) => check(code)), []);
  }
});

Deno.test("an earlier helper is checked at its first call, with the types of that call", () => {
  const check = notebook(
    "function last(xs) { return xs[-1] }",
    "const end = xs => last(xs);",
    "const same = (x) => x;",
  );
  assertEquals(check("last({ '-1': 2 })"), []);
  const [{ line, quote, advice }, ...more] = check("const xs = [1];\nlast(xs) + end(xs)");
  assertEquals([line, quote, advice, more], [2, "in last: xs[-1]", "Write xs.at(-1)", []]);
  assertEquals(check("end([1])"), []);
  assertEquals([check("same(1) === 1"), check("same(1n) === 1n"), check("same(1n) === 1").length], [
    [],
    [],
    1,
  ]);
  assertEquals(check("function last(ys) { return ys[-2] }"), []);
  assertEquals(check("end([1])")[0].quote, "in last: ys[-2]");
  assertEquals(
    check("const f = g => g.order; path(3).edges().includes([f(path(2)), 1])")[0].quote,
    "path(3).edges().includes([f(path(2)), 1])",
  );
});

Deno.test("a finding quotes the code at its line, and gives what to write", () => {
  const check = notebook(setUp);
  const cases = [
    ["countTrees(4) !== 2", "countTrees(4) !== 2n"],
    ["w.sum(0) !== 1", "!w.sum(0).equals(1)"],
    ["[countTrees(4)].includes(2)", "[countTrees(4)].includes(2n)"],
    ["T.max_degree", "T.maxDegree()"],
    ["T.leaves()[-2]", "T.leaves().at(-2)"],
    ["1 < T.order <= 3", "1 < T.order && T.order <= 3"],
    ["h = T.addEdge(0, 4)", "let h = T.addEdge(0, 4)"],
  ];
  for (const [code, right] of cases) {
    const [{ line, quote, advice }] = check(`// é😀\n\n${code};`);
    assertEquals([line, quote, advice], [3, code, `Write ${right}`]);
    assertEquals(check(right), []);
  }
});

Deno.test("names keep their types through imports and later cells", () => {
  const check = notebook(
    `import * as o from "${ROOT}mod.ts"; import { countTrees as trees } from "oddcut";`,
    "const { classify: decide } = o; var half = decide(o.path(4), '1/2', 1).weighting;",
    "function count(t) { return o.countWeightings(t, 0, 1); } const ends = [0, 1], more = [0, 1];",
  );
  for (
    const code of [
      "trees(4) === 2",
      "count(o.path(3)) === 0",
      "half.sum(0) + 1",
      "ends == more",
      "o.clasify",
    ]
  ) {
    assertEquals(check(code).length, 1, code);
  }
  assertEquals([check("const count = () => 0;"), check("count() === 0")], [[], []]);
  assertEquals([check('import { countTrees } from "./mine.ts";'), check("countTrees(4) === 2")], [
    [],
    [],
  ]);
  assertEquals([check("const trees = ("), check("trees(4) === 2").length], [[], 1]);
});

Deno.test("a cell that was not read leaves no stale type", () => {
  const check = notebook("const n = 1, kept = 2n;");
  check.memory.forget("const n = 1n, fresh = 0;");
  assertEquals([check("n === 1n; fresh = 1"), check("kept === 2").length], [[], 1]);
});

Deno.test("the notebooks, the manual and the help raise no alarm", () => {
  for (const path of notebookPaths()) {
    const cells = JSON.parse(Deno.readTextFileSync(path)).cells.filter((cell) =>
      cell.cell_type === "code"
    );
    notebook(
      ...cells.map(({ source }) => source.join("").replaceAll('"../mod.ts"', `"${ROOT}mod.ts"`)),
    );
  }
  const pages = [
    "README.md",
    ...[...Deno.readDirSync(`${ROOT}docs`)].filter(({ isFile }) => isFile).map(({ name }) =>
      `docs/${name}`
    ),
  ];
  const blocks = pages.flatMap((page) =>
    [...Deno.readTextFileSync(ROOT + page).matchAll(/```[tj]s.*\n([^`]*)```/g)].map(([, code]) =>
      code
    )
  );
  assert(blocks.length > 8);
  for (const code of [...blocks, ...ENTRIES.map(({ example }) => example).filter(Boolean)]) {
    notebook(code);
  }
  assertStringIncludes(
    notebook()(`${blocks[0]}\nresult.is_weightable`)[0].advice,
    "result.weightable",
  );
});
