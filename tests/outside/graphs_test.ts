// Needs the packages nauty and cadical.

import { assertEquals } from "@std/assert";
import { complete, formatCnf, Graph, leastK, parseGraphs, solve, verify } from "oddcut";
import { oddcut } from "../support/command.ts";
import { dataText, outputOf, run } from "../support/fixtures.ts";
import { canBeProper, everyGraph, WEIGHT_SETS } from "../support/graphs.ts";
import { canMeet, meets, RULES, TOTAL_RULES } from "../support/rules.ts";

const filtered = new Map();

/** What the filter keeps of geng's graphs. Two tests ask for the same lists. */
function failing(geng, weights) {
  const filter = async () => {
    const input = await outputOf("nauty-geng", geng.split(" "));
    const { code, stdout } = await oddcut(`filter -w ${weights} --obstructions`, { input });
    assertEquals(code, 0);
    return stdout;
  };
  const key = `${geng} ${weights}`;
  if (!filtered.has(key)) filtered.set(key, filter());
  return filtered.get(key);
}

for (const { geng, unweightable } of JSON.parse(dataText("graph-counts.json"))) {
  Deno.test(`geng ${geng} through the filter gives the recorded counts`, async () => {
    const counts = Object.keys(unweightable).map(async (weights) => {
      return [weights, (await failing(geng, weights)).split("\n").length - 1];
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

const cadicalSays = async (input) => (await run("cadical", ["-q"], { input })).code;

Deno.test("with twins in order, cadical refutes K16, and is right under every rule", async () => {
  assertEquals(await cadicalSays(formatCnf(complete(16), [1, 2], { orderTwins: true })), 20);
  for (const rule of RULES) {
    for (const edges of everyGraph(4)) {
      const graph = Graph.fromEdges(edges, { vertices: [0, 1, 2, 3] }),
        truth = canMeet(rule, 4, edges, edges.map(() => [1, 2, 3]));
      for (const orderTwins of [false, true]) {
        const input = formatCnf(graph, [1, 2, 3], { ...rule, orderTwins });
        assertEquals(await cadicalSays(input), truth ? 10 : 20, input);
      }
    }
  }
});

Deno.test("with weights on the vertices, cadical's model is a total weighting as the comments read it", async () => {
  const lists = { edge: [1, 2, 3], vertex: [1, 2, 4] }, codes = new Set();
  for (const rule of [{}, { by: "product" }, { between: "all" }, ...TOTAL_RULES]) {
    for (const edges of everyGraph(4)) {
      const vertices = [0, 1, 2, 3], graph = Graph.fromEdges(edges, { vertices });
      const input = formatCnf(graph, lists.edge, { ...rule, vertexWeights: lists.vertex });
      const { code, stdout } = await run("cadical", ["-q"], { input });
      const options = [...edges.map(() => lists.edge), ...vertices.map(() => lists.vertex)];
      assertEquals(code, canMeet(rule, 4, edges, options) ? 10 : 20, input);
      codes.add(code);
      if (code === 20) continue;
      const holds = new Set(stdout.match(/(?<= )[1-9]\d*/g));
      const picked = [...input.matchAll(/^c (edge|vertex) .*: (.*)/gm)].map(([, kind, variables]) =>
        lists[kind][variables.split(" ").filter((x) => holds.has(x)).length]
      );
      assertEquals([picked.length, meets(rule, 4, edges, picked)], [options.length, true], input);
    }
  }
  assertEquals(codes.size, 2);
});

Deno.test('every "no" among the connected graphs to order 9 is confirmed', async () => {
  for (let n = 2; n <= 9; n++) {
    await Promise.all([[1, 2], [0, 1], [-1, 1]].map(async (weights) => {
      const stdout = await failing(`-cq ${n}`, weights);
      for (const graph of stdout ? parseGraphs(stdout, { format: "graph6" }) : []) {
        const answer = await solve(graph, weights);
        assertEquals(
          [answer.weightable, verify(answer)],
          [false, { valid: true, problems: [] }],
          `${graph}`,
        );
      }
    }));
  }
});

Deno.test("the subcubic graphs with no locally irregular colouring are the published ones, for the solver and the verifier", async () => {
  const counts = [], rule = { by: "colorDegree" };
  for (let n = 2; n <= 11; n++) {
    let count = 0;
    for (
      const graph of parseGraphs(await outputOf("nauty-geng", ["-cq", "-D3", String(n)]), {
        format: "graph6",
      })
    ) {
      const claim = (await leastK(graph, rule)).toJSON(), isException = claim.k === "Infinity";
      assertEquals(verify(claim).valid, true, `${graph}`);
      assertEquals(
        verify({ ...claim, k: "Infinity", solution: undefined, refutation: undefined }).valid,
        isException,
        `${graph}`,
      );
      // Each colour needs two edges, so half as many colours as edges are all that could help.
      const colors = Array.from({ length: Math.max(graph.size >> 1, 1) }, (_, i) => i + 1);
      if (isException) {
        assertEquals((await solve(graph, colors, rule)).weightable, false, `${graph}`);
      }
      count += Number(isException);
    }
    counts.push(count);
  }
  assertEquals(counts, [1, 1, 1, 2, 2, 3, 3, 5, 6, 8]);
});
