// Each case runs in a new process.

import { assert, assertEquals } from "@std/assert";
import * as o from "oddcut";
import { pythonWith } from "../../scripts/python.ts";
import { outputOf, ROOT } from "../support/fixtures.ts";
import { LIMIT, ORTOOLS } from "./hard.ts";
import { ms, row, script } from "./measure.ts";

async function withCheck(folder, setUp, call, field) {
  const code =
    `${setUp}; const t0 = performance.now(), answer = await ${call}, t1 = performance.now();
    const peak = Deno.readTextFileSync("/proc/self/status").match(/VmHWM:\\s*(\\d+)/)[1] / 1000;
    const { valid } = o.verify(answer);
    console.log(JSON.stringify({ value: String(answer.${field}), time: t1 - t0, check: performance.now() - t1, valid, peak }));`;
  const outcome = JSON.parse(await script(folder, code));
  assert(outcome.valid, call);
  return outcome;
}

export async function strengths(folder) {
  const all = { between: "all" };
  const cases = [
    ["the 6-cube", o.hypercube(6)],
    ["the 7-cube", o.hypercube(7)],
    ["the 10 × 10 grid", o.grid(10, 10)],
    ["C64", o.cycle(64)],
    ["star(31)", o.star(31)],
    ["the prism on C50", o.cycle(50).cartesianProduct(o.path(2))],
    ["the Petersen graph modulo 11", o.petersen(), { ...all, modulus: 11 }],
    ["C400", o.cycle(400)],
    ["the 30 × 30 grid", o.grid(30, 30)],
    ["K8 with proper colours", o.complete(8), { edgeColoring: true }],
    ["K20", o.complete(20)],
    ["K5,5", o.completeBipartite(5, 5)],
  ];
  const python = await pythonWith(...ORTOOLS);
  for (const [name, graph, rule = all] of cases) {
    const edges = graph.edges().map((edge) => edge.map((v) => graph.vertices().indexOf(v)));
    await Deno.writeTextFile(
      `${folder}/case.json`,
      JSON.stringify([graph.order, edges, rule, LIMIT]),
    );
    const setUp = 'const [, edges, rule] = JSON.parse(Deno.readTextFileSync("case.json"))';
    const { value, time, check } = await withCheck(
      folder,
      setUp,
      "o.leastK(o.Graph.fromEdges(edges), rule)",
      "k",
    );
    const [k, seconds] = JSON.parse(
      await outputOf(python, [`${ROOT}tests/bench/least_k.py`, `${folder}/case.json`]),
    );
    if (k !== null) assertEquals(Number(value), k, name);
    row(
      `leastK = ${value}, ${name}`,
      `${ms(time)}, verify ${ms(check)}`,
      k === null ? `CP-SAT over ${LIMIT} s` : `CP-SAT ${ms(1000 * seconds)}`,
    );
  }
}

export async function exceptions(folder) {
  const irregular = (maxDegree) => ({ by: "colorDegree", unless: [1, 2, 3, 4], maxDegree });
  const cases = [
    ["cacti", [1, 2, 3], irregular(8)],
    ["trees", [0, 1], { maxDegree: 10 }],
    ["cacti", [1, 2], { maxDegree: 3 }],
    ["treewidth2", [1, 2, 3], { maxDegree: 5 }],
    ...[3, 4, 5].map((degree) => ["treewidth2", [1, 2, 3], irregular(degree)]),
  ];
  for (const question of cases) {
    const args = JSON.stringify(question).slice(1, -1);
    const { value, time, check, peak } = await withCheck(
      folder,
      "",
      `o.findExceptions(${args})`,
      "count",
    );
    row(
      `findExceptions(${args}) = ${value}`,
      `${ms(time)}, ${Math.round(peak)} MB`,
      `verify ${ms(check)}`,
      check / time,
    );
  }
}
