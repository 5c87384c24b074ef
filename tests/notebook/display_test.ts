import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  allTrees,
  census,
  classify,
  leastK,
  path,
  plotLoads,
  skeleton,
  solve,
  survey,
  Weight,
} from "oddcut";

const display = (value) => value[Symbol.for("Jupyter.display")]();
const valuesOf = (tree) => {
  const weightable = classify(tree, 1, 2);
  return [tree, weightable, weightable.weighting, skeleton(tree), classify(tree, 0, 1)];
};

Deno.test("each value shows itself as Vega-Lite 5, pictures and text", async () => {
  for (const value of [...valuesOf(path(6)), plotLoads(path(6))]) {
    const bundle = JSON.parse(JSON.stringify(await display(value)));
    assertEquals(Object.keys(bundle), [
      "application/vnd.vegalite.v5+json",
      "text/plain",
      "image/png",
      "image/svg+xml",
      "application/pdf",
    ]);
    assert(bundle["image/svg+xml"].startsWith("<svg"));
    assertEquals(bundle["text/plain"], Deno.inspect(value));
  }
});

Deno.test("a huge value shows a short summary, and says how to draw", async () => {
  for (const value of valuesOf(path(100_002))) {
    const bundle = await display(value);
    assert(JSON.stringify(bundle).length < 1000);
    assertStringIncludes(bundle["text/plain"], "plotLoads");
  }
  assertStringIncludes((await display(path(1001)))["text/plain"], "Call plotTree(tree)");
});

Deno.test("console.log is short and readable", () => {
  assertEquals(Deno.inspect(path(3)), "Tree of 3 vertices: 0–1, 1–2");
  assertEquals(Deno.inspect([Weight.from("√8")]), "[ 2*sqrt(2) ]");
  assertEquals(
    Deno.inspect(classify(path(3), 1, 2).weighting),
    "Proper weighting of 2 edges: 0–1 ↦ 1, 1–2 ↦ 1",
  );
});

Deno.test("String gives the summary that console.log does", async () => {
  const tree = path(5);
  const answers = [solve(tree, [1, 2]), leastK(tree), survey([tree], () => 1)];
  assertStringIncludes(`${await census(6, 0, 1)}`, "Census of order 6");
  for (
    const value of [...valuesOf(tree), plotLoads(tree), allTrees(4), ...await Promise.all(answers)]
  ) {
    assertEquals(`${value}`, Deno.inspect(value));
  }
});
