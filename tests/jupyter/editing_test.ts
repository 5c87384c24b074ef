// Typing in a notebook, judged through jupyter_client.

import { assertEquals, assertMatch } from "@std/assert";
import { onOneKernel } from "../support/jupyter_client.ts";

const shared = onOneKernel("editing", ["completions", "inspections", "declarations", "helpers"]);

Deno.test("Tab completes by types and by values, in any script", async () => {
  assertEquals(await shared("completions"), [
    ["Δmax"],
    ["// Erdős 😀\ncountTrees(4)"],
    ["𝔊.girth"],
    ["path(5).maxDegree"],
    ["record.size"],
    ["allTrees(5).map((t) => t.center"],
    ["solve(𝔊, [1, 2], { timeLimit })"],
    ["solve(𝔊, 1, 2, { seed: 1, signal"],
    ["allGraphs(5, { biconnected"],
    "3",
  ]);
});

Deno.test("Shift-Tab and a question show the help of the function that is meant", async () => {
  const seen = await shared("inspections");
  const due = [
    /^countTrees\(/,
    /^countTrees\(/,
    /^subdivide\(/,
    /: Graph$/,
    /^twice: \(n: number\)/,
    /^false$/,
    /: Graph$/,
    /: Tree$/,
  ];
  due.forEach((pattern, i) => assertMatch(String(seen[i]), pattern));
});

Deno.test("a name may be declared again with any keyword, and a hidden one is named once", async () => {
  const [wrong, ...seen] = await shared("declarations");
  assertEquals(wrong, []);
  const due = [
    /^$/,
    /read only/,
    /not defined/,
    /^c has no value/,
    /Expression expected/,
    /^2$/,
    /"undefined"/,
  ];
  due.push(
    /^$/,
    /^oddcut: your own complete hides[^\n]*\ncomplete is not/,
    /^complete is not/,
    /^4$/,
    /^2$/,
  );
  due.forEach((pattern, i) => assertMatch(seen[i], pattern));
});

Deno.test("a helper imports oddcut under any deno.json, and an edit is loaded or named", async () => {
  const seen = await shared("helpers");
  assertMatch(seen[4], /^oddcut: lib\/claw\.ts .* old one[^\n]*\n4$/);
  assertEquals(seen.toSpliced(4, 1), ["4", "1", "false", "22", "4", "11", "", true]);
});
