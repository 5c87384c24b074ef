import { assertEquals } from "@std/assert";
import * as o from "oddcut";
import { pythonWith } from "../../scripts/python.ts";
import { outputOf, ROOT } from "../support/fixtures.ts";
import { cycleComplement, hexagonsOnOneEdge, oddMultiCactus } from "../support/hard_graphs.ts";
import { inTurn, ms, row, script, shell, timed, timeRow } from "./measure.ts";

export const ORTOOLS = ["ortools", "9.15.6755"];
export const LIMIT = 10;

/** Each is solved once in a new process, and then by CP-SAT. */
export async function hard(folder) {
  const cases = [
    ["odd multi-cactus of order 10,002", oddMultiCactus(10_002), [1, 2], false],
    ["250 hexagons on one edge", hexagonsOnOneEdge(250), [1, 2], false],
    [
      "obstruction of order 100,002 and an edge",
      o.randomObstruction(100_002, 0, 1, { seed: 1 }).addEdge(5, 77_777).edges(),
      [0, 1],
      true,
    ],
    ["cycle of order 1,000,002", o.cycle(1_000_002).edges(), [1, 2], false],
    ["K200", o.complete(200).edges(), [1, 2, 3], true],
    ["K150 less a Hamiltonian cycle", cycleComplement(150), [1, 2, 3], true],
    [
      "K100 and a triangle with two fixed edges",
      [...o.complete(100).edges(), [0, 100], [0, 101], [100, 101]],
      [1, 2, 3],
      false,
      [[0, 100, 1], [0, 101, 1]],
    ],
    ["K14 with a fixed edge", o.complete(14).edges(), [1, 2], false, [[0, 1, 1]]],
    ["G(1000, 1/2)", o.randomGraph(1000, 0.5, { seed: 1 }).edges(), [1, 2], true],
  ];
  const python = await pythonWith(...ORTOOLS);
  for (const [name, edges, weights, truth, fixed = []] of cases) {
    await Deno.writeTextFile(`${folder}/case.json`, JSON.stringify([edges, weights, fixed, LIMIT]));
    const [time, megabytes, verdict] = JSON.parse(
      await script(
        folder,
        `const [edges, weights, fixed] = JSON.parse(Deno.readTextFileSync("case.json"));
      const graph = o.Graph.fromEdges(edges.splice(0)), began = performance.now();
      const { weightable } = await o.solve(graph, weights, { fixed, progress: false });
      const peak = Deno.readTextFileSync("/proc/self/status").match(/VmHWM:\\s*(\\d+)/)[1] / 1000;
      console.log(JSON.stringify([performance.now() - began, Math.round(peak), weightable]));`,
      ),
    );
    const base = Number(
      await outputOf(python, [`${ROOT}tests/bench/cp_sat.py`, `${folder}/case.json`]),
    );
    assertEquals(verdict, truth, name);
    row(
      `solve {${weights.join(", ")}}, ${name}`,
      `${ms(time)}, ${megabytes} MB`,
      base ? `CP-SAT ${ms(1000 * base)}` : `CP-SAT over ${LIMIT} s`,
    );
  }
  await timeRow(
    "count {1, 2, 3}, the Petersen graph",
    () => o.countWeightings(o.petersen(), [1, 2, 3]),
  );
  await timeRow(
    "solve {1, 2} on edges and vertices, K60",
    () => o.solve(o.complete(60), 1, 2, { vertexWeights: [1, 2] }),
  );
  await timeRow(
    "the least largest sum {1, 2}, a star of 5,000 leaves",
    () => o.minimumWeighting(o.star(5000), 1, 2, { minimize: "maxSum" }),
  );
  const cubic = o.parseGraph(await shell("nauty-genrang -r3 -S1 3000 1"));
  await timeRow(
    "canonicalForm, a random cubic graph of order 3,000",
    () => o.canonicalForm(cubic),
    1,
  );
}

/** Over the connected graphs of order 9, each time in a new process. */
export async function lists(folder) {
  await outputOf("g++", ["-O2", "-o", `${folder}/backtrack`, `${ROOT}tests/bench/backtrack.cpp`]);
  await shell("nauty-geng -cq 9 > graphs.g6", { cwd: folder });
  const inScript = (code) => async () =>
    Number(
      await script(
        folder,
        `const t = performance.now(), list = o.allGraphs(9, { connected: true });
    ${code}; console.log(performance.now() - t);`,
      ),
    );
  const [search, backtracking, loop, nauty] = await inTurn([
    inScript("await o.findAll(list, async (graph) => !(await o.solve(graph, 0, 1)).weightable)"),
    () => timed(() => shell("./backtrack 0 1 < graphs.g6 > /dev/null", { cwd: folder })),
    inScript("let count = 0; for (const _ of list) count++; if (count !== 261080) throw count"),
    () => timed(() => shell("nauty-geng -cq 9 > /dev/null")),
  ], 1);
  row(
    "findAll with solve {0, 1}, connected graphs of order 9",
    ms(search),
    `backtracking ${ms(backtracking)}`,
    search / backtracking,
  );
  row("a bare loop over them", ms(loop), `geng ${ms(nauty)}`, loop / nauty);
}
