// Needs nauty, under Debian's names: the package nauty.

import { assertEquals, assertMatch } from "@std/assert";
import {
  allTrees,
  formatGraph,
  formatTree,
  parseGraphs,
  parseTree,
  parseTrees,
  randomTree,
} from "oddcut";
import { oddcut } from "../support/command.ts";
import { COUNTS, dataText, outputOf } from "../support/fixtures.ts";
import { range, shapeOf } from "../support/reference.ts";

const nauty = (words, input = "") => {
  const [tool, ...args] = words.split(" ");
  return outputOf(`nauty-${tool}`, ["-q", ...args], { input });
};
const canonical = async (text) => (await nauty("labelg -g", text)).trim().split("\n").sort();
const written = (trees, format) => [...trees].map((tree) => formatTree(tree, format)).join("");

Deno.test("allTrees equals gentreeg's trees up to isomorphism", async () => {
  for (const n of range(15).slice(1)) {
    assertEquals(
      await canonical(written(allTrees(n), "sparse6")),
      await canonical(await nauty(`gentreeg ${n}`)),
    );
  }
  assertEquals(
    await canonical(written(allTrees(17, { maxDegree: 3 }), "graph6")),
    await canonical(await nauty("gentreeg -D3 17")),
  );
});

Deno.test("every form that nauty writes is read", async () => {
  const sparse = await nauty("gentreeg 1:12"),
    shapes = parseTrees(sparse).map((tree) => shapeOf(tree.edges()));
  assertEquals(shapes.length, range(13).slice(1).reduce((sum, n) => sum + COUNTS.trees[n], 0));
  for (const flags of ["-g", "-g -h", "-s -h", "-i", "-z"]) {
    assertEquals(
      written(parseTrees(await nauty(`copyg ${flags}`, sparse)), "sparse6"),
      sparse,
      flags,
    );
  }
  for (const [flag, format] of [["-p", "parents"], ["-l", "levels"]]) {
    const trees = parseTrees(await nauty(`gentreeg ${flag} 1:12`), { format });
    assertEquals(trees.map((tree) => shapeOf(tree.edges())), shapes);
  }
});

Deno.test("nauty reads what is written, and writes the same bytes", async () => {
  const trees = [...range(70).slice(1), 128, 300].map((n) => randomTree(n, { seed: n }));
  assertEquals(await nauty("copyg -g", written(trees, "sparse6")), written(trees, "graph6"));
  assertEquals(await nauty("copyg -s", written(trees, "graph6")), written(trees, "sparse6"));
  const large = await nauty("genspecialg -s -p300000");
  assertEquals(formatTree(parseTree(large), "sparse6"), large);
});

Deno.test("gentreeg 18 through the filter gives the 167 recorded obstructions", async () => {
  const { stdout } = await oddcut("filter --weights 0,1 --obstructions", {
    input: await nauty("gentreeg 18"),
  });
  assertEquals(stdout.match(/\n/g).length, 167);
  assertEquals(
    await canonical(stdout),
    await canonical(dataText("obstructions-zero.s6").match(/^:Q.*\n/gm).join("")),
  );
});

Deno.test("every style of showg is read, for each tree to order 7 and for all at once", async () => {
  const sparse = await nauty("gentreeg 1:7"),
    shapesOf = (trees) => trees.map((tree) => shapeOf(tree.edges()));
  const styles = ["", "-a", "-A", "-c", "-d", "-e"].flatMap((style) =>
    ["", "-t", "-o1", "-F", "-l10"].flatMap((
      more,
    ) => [`showg ${style} ${more}`, `showg ${style} ${more} -q`])
  );
  for (const command of [...styles, "listg -M", "listg -W", "listg -b", "listg -y"]) {
    const [tool, ...flags] = command.split(/ +/).filter(Boolean);
    for (const input of [sparse, ...sparse.match(/.+\n/g)]) {
      const text = await outputOf(`nauty-${tool}`, flags, { input }),
        onWarning = (message) => assertEquals(message, undefined, text);
      const expected = shapesOf(parseTrees(input));
      // Graphviz's form has only the edges.
      if (flags[0] === "-y" && input.startsWith(":@")) continue;
      try {
        assertEquals(shapesOf(parseTrees(text, { onWarning })), expected, `${command}\n${text}`);
      } catch (error) {
        // With no title, the order and the size of one small tree could as well be an edge.
        assertMatch(`${command}: ${error.message}`, /^showg -e .*-q: line 1: .* two readings/);
        assertEquals(shapesOf(parseTrees(text, { format: "showg" })), expected);
      }
    }
  }
});

Deno.test("every graph to order 6 is read and written as nauty does it", async () => {
  for (const n of range(7).slice(1)) {
    const dense = await nauty(`geng ${n}`), sparse = await nauty("copyg -s", dense);
    for (const text of [dense, sparse, await outputOf("nauty-showg", ["-e"], { input: dense })]) {
      const graphs = parseGraphs(text);
      assertEquals(
        ["graph6", "sparse6"].map((format) =>
          graphs.map((graph) => formatGraph(graph, format)).join("")
        ),
        [dense, sparse],
      );
    }
  }
});
