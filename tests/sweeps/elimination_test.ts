import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { oddcut } from "../support/command.ts";
import { assertRefuses, dataText, stored } from "../support/fixtures.ts";
import { canBeProper, everyGraph, properWeightings, WEIGHT_SETS } from "../support/graphs.ts";
import { generator, range } from "../support/reference.ts";
import { outcomesOfMethods } from "../support/solve_check.ts";
import { assertSpace, assertSpaces, total } from "../support/space_check.ts";

const { complete, countWeightings, cycle, minimumWeighting, solve, verify } = o;
const GRAPHS = range(6).map(everyGraph);

for (const set of WEIGHT_SETS) {
  Deno.test(`counts, lists and minima equal brute force on every graph to order 5 for ${set.given}`, () =>
    assertSpaces(GRAPHS.entries(), set));
}

const plain = (...given) => ({ given, model: given });
const VARIANTS = [
  ["lists", plain(1, 2, 3), true],
  ["lists of irrational weights", WEIGHT_SETS[8], true],
  ["vertex weights", plain(1, 2), false, plain(1, 2)],
  ["one weight on edges", plain(1), false, plain(0, 1, 2)],
  ["lists and vertex weights", plain(-1, 0, 1), true, plain(0, 2)],
  ["irrational vertex weights", { given: [1, 2], model: [1e6, 2e6] }, true, {
    given: ["sqrt(2)"],
    model: [1414214],
  }],
];

for (const [variant, set, hasLists, own] of VARIANTS) {
  Deno.test(`with ${variant}, every method equals brute force on every graph to order 5`, async () => {
    const random = generator(5), verdicts = new Set();
    const listOf = () => {
      const list = range(set.given.length).filter(() => random() < 0.45);
      return hasLists && list.length > 0 ? list : undefined;
    };
    for (const n of range(6)) {
      for (const edges of GRAPHS[n]) {
        const { graph, options, byText, name } = assertSpace(n, edges, set, listOf, own);
        const palette = [...set.model, ...own?.model ?? []], truth = byText.size > 0;
        for (const outcome of await outcomesOfMethods(graph, set.given, options)) {
          assert(
            truth ? byText.has(Array.from(outcome, (i) => palette[i]).join()) : outcome === "none",
            name,
          );
        }
        const claim = stored(await solve(graph, set.given, options));
        assertEquals([claim.weightable, verify(claim).valid], [truth, true], name);
        const forged = {
          ...claim,
          weightable: false,
          weighting: undefined,
          vertexWeighting: undefined,
          core: edges,
        };
        assertEquals(verify(forged).valid, !truth, name);
        verdicts.add(truth);
      }
    }
    assert(verdicts.has(true) && (verdicts.has(false) || own));
  });
}

Deno.test("elimination, SAT and verify agree on random sparse graphs with lists and partial cores", async () => {
  const random = generator(7), below = (bound) => Math.floor(random() * bound), verdicts = [];
  for (const round of range(150)) {
    const n = 8 + below(30), { given, model } = WEIGHT_SETS[round % 6];
    let graph = o.randomTree(n, { seed: round });
    for (const _ of range(below(6))) {
      const [u, v] = [below(n), below(n)];
      if (graph.distance(u, v) > 1) graph = graph.addEdge(u, v);
    }
    const edges = graph.edges(),
      picks = edges.map(() =>
        random() < 0.4 || edges.length > 12 && random() < 0.3 ? [model[below(model.length)]] : model
      );
    const options = { fixed: edges.map((edge, e) => [...edge, picks[e]]) };
    const [bySat, byElimination] = (await outcomesOfMethods(graph, given, options)).map((outcome) =>
      outcome !== "none"
    );
    const claim = {
      ...stored(await solve(graph, given, options)),
      weightable: false,
      weighting: undefined,
      core: edges,
    };
    assertEquals([byElimination, !verify(claim).valid], [bySat, bySat], `round ${round}`);
    verdicts.push(bySat);
    if (picks.reduce((product, { length }) => product * length, 1) > 5000) continue;
    const core = edges.filter(() => random() < 0.6);
    assertEquals(
      verify({ ...claim, core }).valid,
      !canBeProper(n, edges, picks, core),
      `round ${round}`,
    );
  }
  assert(
    verdicts.filter(Boolean).length > 20 && verdicts.filter((verdict) => !verdict).length > 20,
  );
});

Deno.test("a hub with many different neighbours is counted as the programme for trees counts it", () => {
  const edges = range(16).flatMap((
    i,
  ) => [["hub", i], ...range(i + 6).map((j) => [i, `${i}.${j}`])]);
  const tree = o.Tree.fromEdges(edges), fixed = tree.edges().map((edge) => [...edge, [1, 2]]);
  assertEquals(countWeightings(tree, [1, 2, 3], { fixed }), countWeightings(tree, 1, 2));
  assertEquals(
    minimumWeighting(tree, [1, 2, 3], { fixed }).total(),
    minimumWeighting(tree, 1, 2).total(),
  );
  assertEquals(countWeightings(o.star(1000), [1, "sqrt(2)", "pi"]), 3n ** 1000n);
});

Deno.test("a hub whose sum is guessed on one side and past all rivals on the other is counted once", () => {
  const sizes = range(9).map((i) => i + 1), model = [0, 1, 2], paths = 17;
  const edges = [
    ...range(paths).flatMap((i) => [["far", `m${i}`], [`m${i}`, "hub"]]),
    ...sizes.flatMap((k) => [["hub", k], ...range(k).map((j) => [k, `${k}.${j}`])]),
  ];
  // By the definition: given the sums at the two hubs, the branches are independent.
  const times = (counts, steps) => {
    const next = new Map();
    for (const [at, count] of counts) {
      for (const [step, ways] of steps) {
        next.set(at + step, (next.get(at + step) ?? 0n) + count * ways);
      }
    }
    return next;
  };
  let truth = 0n;
  const powers = new Map();
  const branches = sizes.map((k) =>
    model.flatMap((w) =>
      [...Map.groupBy(
        range(3 ** k).map((code) => range(k).map((j) => Math.floor(code / 3 ** j) % 3)).filter((
          own,
        ) => !own.includes(w + total(own))),
        (own) => w + total(own),
      )].map(([sum, all]) => ({ w, sum, ways: BigInt(all.length) }))
    )
  );
  for (const hub of range(2 * (paths + sizes.length) + 1)) {
    const near = branches.reduce(
      (counts, all) =>
        times(counts, all.filter(({ sum }) => sum !== hub).map(({ w, ways }) => [w, ways])),
      new Map([[0, 1n]]),
    );
    for (const far of range(2 * paths + 1)) {
      const steps = model.flatMap((x) =>
        model.filter((y) => x + y !== hub && x + y !== far).map((y) => [x + 100 * y, 1n])
      );
      const key = `${Math.min(hub, 5)} ${Math.min(far, 5)}`;
      if (!powers.has(key)) {
        powers.set(
          key,
          range(paths).reduce((counts) => times(counts, steps), new Map([[0, 1n]])),
        );
      }
      for (const [sum, ways] of near) {
        if (sum <= hub) truth += ways * (powers.get(key).get(hub - sum + 100 * far) ?? 0n);
      }
    }
  }
  assertEquals(countWeightings(o.Graph.fromEdges(edges), model), truth);
});

Deno.test("the sampler is uniform, by a chi-squared test", () => {
  const graph = cycle(4).addLeaf(0),
    all = properWeightings(5, graph.edges(), range(5).map(() => [1, 2, 3]));
  const draws = 25 * all.length,
    seen = Map.groupBy(
      range(draws),
      (seed) =>
        o.randomWeighting(graph, [1, 2, 3], { seed }).edges().map(({ weight }) => weight).join(),
    );
  const statistic = total(
    all.map(({ picked }) => ((seen.get(picked.join())?.length ?? 0) - 25) ** 2 / 25),
  );
  const freedom = all.length - 1;
  assert(
    Math.abs(statistic - freedom) < 3.5 * Math.sqrt(2 * freedom),
    `${statistic} on ${freedom} degrees`,
  );
});

Deno.test("the counts and minima of the Petersen graph and of complete graphs are the known ones", () => {
  assertEquals([[1, 2], [1, 2, 3]].map((weights) => countWeightings(o.petersen(), weights)), [
    40n,
    238_000n,
  ]);
  const minima = [3, 4, 5, 6].map((n) => {
    const best = (options) => minimumWeighting(complete(n), [1, 2, 3], options),
      lowest = best({ minimize: "maxSum" });
    return [
      Number(best().total()),
      Math.max(...range(n).map((v) => Number(lowest.sum(v)))),
      best({ fewest: 3 }).edges().filter(({ weight }) => weight.equals(3)).length,
    ];
  });
  assertEquals(minima, [[6, 5, 1], [9, 6, 1], [15, 8, 1], [23, 11, 2]]);
});

Deno.test("minima are exact where doubles cannot tell the weights apart", () => {
  for (
    const [close, isLess] of [["1.41421356237309504880", true], ["1.41421356237309504881", false]]
  ) {
    const uses = minimumWeighting(complete(3).removeEdge(0, 1).addEdge(8, 9).addLeaf(9), [
      "sqrt(2)",
      close,
    ]).edges();
    assert(uses.every(({ weight }) => weight.equals(close) === isLess));
  }
});

Deno.test("bad options and graphs that are too wide are refused with the reason", async () => {
  const g = cycle(4);
  const cases = [
    [() => countWeightings(complete(14), [1, 2, 3]), "too wide"],
    [() => o.weightings(o.grid(40, 40), [1, 2]), "too wide"],
    [() => o.extend(complete(60), [1, 2, 3]), "solve"],
    [() => countWeightings(g, 1, 2, 3), "[1, 2, 3]"],
    [() => countWeightings(g, [1, 2], { fixed: [[0, 1, []]] }), "0–1 is empty"],
    [() => countWeightings(g, [1, 2], { fixed: [[0, 1, [1, 3]]] }), "3, which is not in {1, 2}"],
    [() => countWeightings(g, [1, 2], { vertexWeights: [] }), "at least one"],
    [() => countWeightings(g, [1, 2], { vertexWeights: 1 }), "vertexWeights"],
    [() => countWeightings(g, [1, 2], { vertexWeights: [0.1 + 0.2] }), "rounded"],
    [() => o.extend(g, [1, 2], [], { vertexweights: [1] }), "no option"],
    [() => o.classify(o.path(4), 1, 2, { vertexWeights: [1] }), "would ignore"],
    [() => minimumWeighting(g, [1, 2], { fewest: 3 }), "not in {1, 2}"],
    [() => minimumWeighting(g, [1, 2], { fewest: 1, minimize: "total" }), "not both"],
    [() => minimumWeighting(g, [1, 2], { minimize: "max" }), '"maxSum"'],
  ];
  for (const [call, words] of cases) assertRefuses(call, words);
  await assertRejects(() => solve(g, 1, 2, 3), o.OddcutError, "[1, 2, 3]");
});

Deno.test("a stored answer is of version 2 only with lists or vertex weights, and forgeries are caught", async () => {
  const [yes, no] = JSON.parse(dataText("stored/solutions-v2.json"));
  assertEquals([verify(yes).valid, verify(no).valid], [true, true]);
  const versions = [{}, { fixed: [[0, 1, 1]] }, { fixed: [[0, 1, [1, 2]]] }, {
    vertexWeights: [0],
  }];
  assertEquals(
    await Promise.all(
      versions.map(async (options) => stored(await solve(cycle(4), [1, 2, 3], options)).version),
    ),
    [1, 1, 2, 2],
  );
  const own = yes.vertexWeighting;
  const cases = [
    [{ ...yes, version: 1 }, "version 2"],
    [{ ...yes, vertexWeights: undefined }, "none are allowed"],
    [{ ...yes, vertexWeighting: own.slice(1) }, "has no weight"],
    [{ ...yes, vertexWeighting: [...own, own[0]] }, "two weights"],
    [{ ...yes, vertexWeighting: own.with(0, { ...own[0], weight: "9" }) }, "not allowed"],
    [{ ...yes, vertexWeighting: own.map((entry) => ({ ...entry, weight: "1" })) }, "improper"],
    [{ ...no, lists: [] }, "makes every edge"],
    [{ ...no, vertexWeights: ["1", "2"] }, "makes every edge"],
    [{ ...no, lists: [{ ...no.lists[0], weights: [] }] }, "empty"],
    [{ ...stored(await solve(cycle(3), [1, 2, 3])), version: 2, lists: no.lists }, "of its list"],
  ];
  for (const [claim, words] of cases) assertStringIncludes(verify(claim).problems.join(), words);
});

Deno.test("a vertex's weight is shown, written or refused, and never dropped", async () => {
  const { weighting } = await solve(o.path(2), [1], { vertexWeights: [5, 7] });
  assertEquals([
    String(weighting.total()),
    [0, 1].map((v) => weighting.sum(v) - weighting.vertexWeight(v)),
  ], ["13", [1, 1]]);
  assertStringIncludes(await o.plotWeighting(weighting).toSVG(), "8 (7)");
  assertEquals(
    JSON.parse(o.formatGraph(weighting, "json")).nodes.map(({ exact }) => exact).sort(),
    ["5", "7"],
  );
  for (const [format, part] of [["graphml", '"own-exact">7<'], ["dot", 'xlabel="7"']]) {
    assertStringIncludes(o.formatGraph(weighting, format), part);
    assertEquals(o.parseGraph(o.formatGraph(weighting, format), { onWarning() {} }).size, 1);
  }
  const writers = ["edgelist", "csv", "tsv", "newick", "graph6", "sparse6"].map((format) => (w) =>
    o.formatGraph(w, format)
  );
  for (
    const use of [
      ...writers,
      o.findConflict,
      o.plotComponents,
      (w) => o.plotWeighting(w, { interactive: true }),
    ]
  ) {
    assertRefuses(() => use(weighting), "total weighting");
  }
  assertStringIncludes(
    (await oddcut("solve -w 1,2 --vertex-weights 1,2", { input: "Bw\n" })).stdout,
    "vertex 2: ",
  );
  assertEquals(
    (await oddcut("filter -w 1 --vertex-weights 1,2 --weightable", { input: "A_\nBw\n" })).stdout,
    "A_\n",
  );
});
