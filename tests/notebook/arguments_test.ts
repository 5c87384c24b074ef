// Every export, with a misspelt option and with a surplus argument.

import { assertEquals, assertRejects } from "@std/assert";
import * as o from "oddcut";
import { dataPath } from "../support/fixtures.ts";

const tree = o.path(6),
  weighting = o.Weighting.from(tree, [1, 1, 0, 1, 1]),
  quiet = { progress: false };
const file = dataPath("files/plain.csv"), yes = () => true;
const each = (names, ...args) => Object.fromEntries(names.split(" ").map((name) => [name, args]));

/** A sound call of each function, with all of its arguments. */
const CALLS = {
  ...each("path star cycle wheel hypercube complete countTrees Weight.from", 4),
  ...each("caterpillar spider admissibleSums Tree.fromPrufer", [1, 1]),
  ...each("completeTree doubleStar completeBipartite grid", 2, 2),
  ...each("canonicalForm cubicMatching inFamilyC skeleton", tree),
  ...each("failingPairs leastK plotComponents plotGraph plotLoads plotSkeleton plotTree", tree, {}),
  ...each(
    "solve formatCnf countWeightings weightings minimumWeighting randomWeighting",
    tree,
    1,
    2,
    {},
  ),
  ...each("exactCensus countObstructions obstructions", 6, 0, 1),
  ...each("randomTree allTrees allGraphs", 4, {}),
  ...each("survey findAll findCounterexample", [tree], yes, {}),
  ...each("parseGraph parseGraphs parseTree parseTrees", "a-b, b-c", {}),
  ...each("readGraph readGraphs readTree readTrees", file, {}),
  ...each("formatGraph formatTree", tree, "csv"),
  ...each("Graph.fromEdges Tree.fromEdges", [[0, 1]], {}),
  classify: [tree, 0, 1],
  verify: [o.classify(tree, 0, 1)],
  isIsomorphic: [tree, tree],
  petersen: [],
  randomGraph: [4, 0.5, {}],
  range: [0, 4, 1],
  findConflict: [weighting],
  parityWeighting: [tree, [0, 1]],
  attainableSums: [o.star(3), 1],
  extend: [tree, 1, 2, [], {}],
  census: [6, 0, 1, quiet],
  randomObstruction: [6, 0, 1, {}],
  mergeCensuses: [[await o.census(6, 0, 1, quiet)]],
  mergeSurveys: [[await o.survey([tree], yes)]],
  plotCounts: [[{ order: 6, count: 1 }], {}],
  plotGallery: [[tree], {}],
  plotResult: [o.classify(tree, 0, 1), {}],
  plotWeighting: [weighting, {}],
  help: ["path"],
  findExceptions: ["trees", [1, 2], { maxDegree: 2 }],
  table: [[[1]], { math: true }],
  "Tree.fromParents": [[-1, 0]],
  "Tree.fromHierarchy": [{ name: "a" }],
  "Weighting.from": [o.path(2), [1], {}],
};

const functionOf = (name) => name.split(".").reduce((owner, key) => owner[key], o);
const called = async (name, args) => {
  const value = await functionOf(name)(...args);
  return /^read.*s$/.test(name) ? await Array.fromAsync(value) : value;
};

Deno.test("the table has every function but show, which takes any number of values", () => {
  const names = Object.keys(o).filter((name) => /^[a-z]/.test(name) && name !== "show");
  assertEquals(names.filter((name) => !(name in CALLS)), []);
});

for (const [name, args] of Object.entries(CALLS)) {
  Deno.test(`${name} refuses a misspelt option and a surplus argument`, async () => {
    await called(name, args);
    await called(name, [...args, undefined]);
    for (const surplus of [["x"], [{ sede: 1 }], [[1, 2]], [1, 2], [true], [0.5]]) {
      await assertRejects(() => called(name, [...args, ...surplus]), o.OddcutError, "would ignore");
    }
    const hasOptions = args.length > 1 && args.at(-1).constructor === Object;
    if (hasOptions) {
      await assertRejects(() => called(name, args.with(-1, { sede: 1 })), o.OddcutError, '"sede"');
    }
  });
}

Deno.test("arguments that would answer another question are refused", async () => {
  const calls = [
    () => o.extend(o.path(2), 1, 2, [], { vertexWeihgts: [1, 2] }),
    () => o.failingPairs(tree, 1, 2),
    () => o.petersen(7, 2),
    () => o.grid(2, 3, 4),
    () => o.randomTree(10, 5),
    () => o.solve(tree, [1, 2], [3], {}),
    () => o.countObstructions(6, [0, 1], 2),
    () => tree.addEdge(0, 2, 5),
    () => o.Tree.fromEdges(Int32Array.of(0, 1), { vertexes: [] }),
  ];
  for (const call of calls) await assertRejects(() => Promise.try(call), o.OddcutError);
});

Deno.test("a function of one argument works under every map", async () => {
  const ofOne = Object.entries(CALLS).filter(([name, args]) =>
    args.length === 1 || /fromEdges|failingPairs|leastK|parse/.test(name)
  );
  for (const [name, [first]] of ofOne) {
    const f = functionOf(name), list = [first, first];
    const values = [
      ...list.map(f),
      ...Array.from(list, f),
      ...o.allTrees(4).map(() => first).map(f),
    ];
    const due = Deno.inspect(await f(first));
    for (const value of values) assertEquals(Deno.inspect(await value), due, name);
    new Set(list).forEach(f);
    new Map([["key", first]]).forEach(f);
  }
  assertEquals(o.allTrees(6).filter(o.isIsomorphic.bind(null, tree)).toArray().length, 1);
  assertEquals([1, 2].map(o.classify.bind(null, tree, 0)).map((r) => r.weightable), [false, false]);
});
