// Needs the packages nauty and cadical.

import { assertEquals } from "@std/assert";
import { formatCnf, Graph } from "oddcut";
import { oddcut } from "../support/command.ts";
import { dataText, outputOf, run } from "../support/fixtures.ts";
import { canBeProper, everyGraph, WEIGHT_SETS } from "../support/graphs.ts";

for (const { geng, unweightable } of JSON.parse(dataText("graph-counts.json"))) {
  Deno.test(`geng ${geng} through the filter gives the recorded counts`, async () => {
    const input = await outputOf("nauty-geng", geng.split(" "));
    const counts = Object.keys(unweightable).map(async (weights) => {
      const { code, stdout } = await oddcut(`filter -w ${weights} --obstructions`, { input });
      return [weights, code === 0 && stdout.split("\n").length - 1];
    });
    assertEquals(Object.fromEntries(await Promise.all(counts)), unweightable);
  });
}

Deno.test("cadical satisfies formatCnf exactly when brute force finds a weighting, and its model is one", async () => {
  for (const edges of everyGraph(5)) {
    for (const { given, model } of WEIGHT_SETS) {
      const input = formatCnf(Graph.fromEdges(edges), given),
        { code, stdout } = await run("cadical", ["-q"], { input });
      assertEquals(code, canBeProper(5, edges, edges.map(() => model)) ? 10 : 20, input);
      if (code === 20 || typeof given.at(-1) === "string") continue;
      const holds = new Set(stdout.split(/\s+/)),
        list = JSON.parse(/list (\[.*\])/.exec(input)[1]).map(Number);
      const weights = [...input.matchAll(/^c edge .*: (.*)/gm)].map((
        [, variables],
      ) => [list[variables.split(" ").filter((x) => x && holds.has(x)).length]]);
      assertEquals(canBeProper(5, edges, weights), true);
    }
  }
});
