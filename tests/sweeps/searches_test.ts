// Each of the verifier's searches alone, on claims that no solver made.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { searchByBranching } from "../../src/verify/search/branching.ts";
import { ClaimedProblem } from "../../src/verify/graphs/claimed_problem.ts";
import { searchByElimination } from "../../src/verify/search/elimination.ts";
import { isRefutedByCounting } from "../../src/verify/search/scarcity.ts";
import { refuteByCounting } from "../../src/solve/counting.ts";
import { QUESTION_OPTIONS, readProblem } from "../../src/weights/read_problem.ts";
import { everyGraph } from "../support/graphs.ts";
import { generator, range } from "../support/reference.ts";
import {
  allPairs,
  canMeet,
  forgedNo,
  meets,
  pairsUnder,
  RULES,
  TOTAL_RULES,
} from "../support/rules.ts";

const VALID = { valid: true, problems: [] };

/** A small graph with each vertex blown up into twins. Lists and the core mostly respect them, and sometimes do not. */
function questionWithTwins(rule, random) {
  const below = (bound) => Math.floor(random() * bound),
    n = rule.totalColoring ? 2 + below(3) : 3 + below(4);
  const weights =
    (rule.by === "product" ? [[1, 2], [0.5, 1, 2]] : [[1, 2], [0, 1], [-1, 1, 2], [1, 2, 3]])[
      below(rule.by === "product" ? 2 : 4)
    ];
  if (rule.edgeColoring) weights.push(4, 8);
  const kinds = range(n).map(() => below(3));
  const byKinds = (draw, noise) => {
    const table = range(9).map(draw);
    return ([u, v]) =>
      random() < noise
        ? draw()
        : table[3 * Math.min(kinds[u], kinds[v]) + Math.max(kinds[u], kinds[v])];
  };
  const edges = allPairs(n).filter(byKinds(() => random() < 0.7, 0.05));
  const listShare = [0, 0.4][below(2)], coreShare = [1, 0.7][below(2)];
  const lists = edges.map(
    byKinds(
      () => random() < listShare ? weights.toSpliced(below(weights.length), 1) : weights,
      0.2,
    ),
  );
  const isTotal = rule.totalColoring || (rule.by !== "colorDegree" && random() < 0.2);
  const own = rule.totalColoring && random() < 0.7 ? weights : [1, 2];
  const options = [...lists, ...isTotal ? range(n).map(() => own) : []];
  const core = pairsUnder(rule, n, edges).filter(byKinds(() => random() < coreShare, 0.2));
  return { n, edges, weights, options, core };
}

for (const rule of [...RULES, ...TOTAL_RULES]) {
  Deno.test(`each search is right on forged claims with twins, under ${JSON.stringify(rule)}`, () => {
    const random = generator(17), verdicts = new Set();
    for (let count = 0; count < (rule.by === "sum" ? 150 : 50);) {
      const { n, edges, weights, options, core } = questionWithTwins(rule, random);
      if (
        options.reduce((cases, { length }) => cases * length, 1) > (rule.edgeColoring ? 1e5 : 5000)
      ) continue;
      const claim = forgedNo(rule, n, edges, weights, options, core), name = JSON.stringify(claim);
      const truth = canMeet(rule, n, edges, options, core),
        question = () => new ClaimedProblem(claim).questionOf(core);
      assertEquals(searchByBranching(question()), truth, name);
      if (rule.between !== "all") assertEquals(searchByElimination(question()), truth, name);
      assertEquals([o.verify(claim).valid, o.verify(claim).unchecked], [!truth, undefined], name);
      verdicts.add(truth);
      count++;
    }
    assertEquals(verdicts.size, 2);
  });

  Deno.test(`a forged weighting passes exactly when it keeps its lists and meets ${JSON.stringify(rule)}`, () => {
    const random = generator(19),
      pick = (list) => list[Math.floor(random() * list.length)],
      verdicts = new Set();
    for (let count = 0; count < 200; count++) {
      const { n, edges, weights, options } = questionWithTwins(rule, random);
      const picked = options.map((list, item) =>
        pick(item < edges.length && random() < 0.2 ? weights : list)
      );
      const own = picked.slice(edges.length).map((weight, vertex) => ({
        vertex,
        weight: String(weight),
      }));
      const claim = {
        ...forgedNo(rule, n, edges, weights, options),
        weightable: true,
        weighting: edges.map(([u, v], e) => ({ u, v, weight: String(picked[e]) })),
        vertexWeighting: own.length > 0 ? own : undefined,
      };
      const truth = picked.every((weight, item) => options[item].includes(weight)) &&
        meets(rule, n, edges, picked);
      assertEquals(o.verify(claim).valid, truth, JSON.stringify(claim));
      verdicts.add(truth);
    }
    assertEquals(verdicts.size, 2);
  });
}

Deno.test("counting refutes no core that a weighting can tell apart, and the solver's counts are right too", () => {
  let refuted = 0;
  for (
    const rule of [{}, { modulus: 5 }, { edgeColoring: true }, TOTAL_RULES[0]].map((own) => ({
      ...own,
      between: "all",
    }))
  ) {
    for (const n of [2, 3, 4, 5].slice(0, rule.totalColoring ? 3 : 4)) {
      for (const edges of everyGraph(n)) {
        for (const weights of [[1, 2], [1, 2, 3], [-1, 0, 1], [1, 2, 3, 4]]) {
          const options = range(edges.length + (rule.totalColoring ? n : 0)).map(() => weights);
          const question = new ClaimedProblem(forgedNo(rule, n, edges, weights, options))
            .questionOf(allPairs(n));
          const { problem } = readProblem("solve", [
            o.Graph.fromEdges(edges, { vertices: range(n) }),
            weights,
            rule,
          ], QUESTION_OPTIONS);
          if (!isRefutedByCounting(question, range(n)) && !refuteByCounting(problem)) continue;
          assert(!canMeet(rule, n, edges, options), JSON.stringify([rule, n, edges, weights]));
          refuted++;
        }
      }
    }
  }
  assert(refuted > 100);
});

Deno.test("weights with the same residues are still different colours", () => {
  const rule = { edgeColoring: true, totalColoring: true, modulus: 5 },
    options = [[1, 2], [6, 7], [6, 7]];
  assert(canMeet(rule, 2, [[0, 1]], options));
  assertEquals(o.verify(forgedNo(rule, 2, [[0, 1]], [1, 2], options, [[0, 1]])).valid, false);
});

const clique = (n, first = 0) => allPairs(n).map((pair) => pair.map((v) => v + first));
const denial = (edges, weights, core = edges, lists = edges.map(() => weights)) =>
  forgedNo({}, Math.max(...edges.flat()) + 1, edges, weights, lists, core);

Deno.test("in a clique, vertices that only the core tells apart are not taken for twins", () => {
  const edges = clique(5), weights = [1, 2], lists = edges.map(() => weights);
  for (let chosen = 1; chosen < 2 ** edges.length; chosen++) {
    const core = edges.filter((_, e) => chosen >> e & 1);
    const question = new ClaimedProblem(denial(edges, weights, core)).questionOf(core);
    assertEquals(searchByBranching(question), canMeet({}, 5, edges, lists, core), String(core));
  }
});

Deno.test("dense graphs with no weighting are confirmed", () => {
  const cases = [
    [clique(40), [1, 2]],
    [clique(40), [1, "sqrt(2)"]],
    [[...clique(20), [0, 20]], [1, 2]],
    [[...clique(20), [0, 20], [1, 21]], [1, 2]],
    [[...clique(20), [0, 20], [20, 21]], [1, 2]],
    [[...clique(20), ...clique(20, 20), [0, 20]], [0, 1]],
  ];
  for (const [edges, weights] of cases) assertEquals(o.verify(denial(edges, weights)), VALID);
});

Deno.test("a large clique with one pair spared, or with a third weight, is not confirmed", () => {
  // A graph can have just one pair of equal degrees. Its middle vertices are that pair, and its first is joined to all.
  const edges = clique(20), two = [1, 2];
  const claims = [
    ...[0, 77, 189].map((spared) => denial(edges, two, edges.toSpliced(spared, 1))),
    denial(
      edges,
      two,
      edges.slice(1),
      edges.map((edge, e) => e > 0 && edge.includes(7) ? [2] : two),
    ),
    denial(clique(9), [1, 2, 3]),
  ];
  for (const claim of claims) {
    assertEquals(o.verify(claim).problems, ["Some weighting makes every edge of the core proper."]);
  }
});

Deno.test("a rule that is malformed, or in too old a version, is a fault", () => {
  const claim = denial(clique(3), [1, 2]);
  const cases = [
    [{ version: 2 }, "needs format version 3"],
    [{ rule: { by: "total" } }, "by cannot be"],
    [{ rule: { between: "twins" } }, "between cannot be"],
    [{ rule: { distance: 2 } }, "distance cannot be"],
    [{ rule: { modulus: 1 } }, "modulus cannot be"],
    [{ rule: { by: "colorDegree", between: "all" } }, "between cannot be"],
    [{ rule: { by: "product" }, weights: ["0", "1"] }, "positive rational"],
    [{ rule: { modulus: 2 }, weights: ["1/2"] }, "integer"],
    [{ rule: { between: "all" }, core: [[0, 0]] }, "with itself"],
  ];
  assert(o.verify(claim).valid);
  for (const [change, words] of cases) {
    assertStringIncludes(o.verify({ ...claim, ...change }).problems.join(), words);
  }
});
