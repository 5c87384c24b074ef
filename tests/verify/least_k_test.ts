// Forged answers of leastK. Each side is true by itself, but answers another question.

import { assert, assertEquals } from "@std/assert";
import { complete, cycle, Graph, leastK, path, solve, star, verify } from "oddcut";
import { range } from "../support/reference.ts";
import { stored } from "../support/fixtures.ts";

const upTo = (k) => range(k).map((i) => i + 1);

Deno.test("a refutation of another question proves no least k", async () => {
  const graph = cycle(4), truth = stored(await leastK(graph));
  const solution = stored(await solve(graph, upTo(3)));
  const refutations = [
    solve(graph, upTo(2), { fixed: [[0, 1, 1], [2, 3, 1]] }),
    solve(graph, upTo(2), { fixed: [[0, 1, [1]], [2, 3, [1]]] }),
    solve(graph, upTo(2), { between: "all" }),
    solve(cycle(6), upTo(2)),
    solve(graph, [1]),
  ];
  assertEquals([truth.k, verify(truth).valid], [2, true]);
  for (const refutation of (await Promise.all(refutations)).map(stored)) {
    assert(!refutation.weightable && verify(refutation).valid);
    assert(!verify({ ...truth, k: 3, solution, refutation }).valid, refutation.explanation);
  }
  // Lists of two weights, with no fixed edge: K3 needs three weights, and these lists allow two.
  const fixed = complete(3).edges().map(([u, v]) => [u, v, [1, 2]]);
  const refutation = stored(await solve(complete(3), upTo(3), { fixed }));
  const forged = { k: 4, solution: stored(await solve(complete(3), upTo(4))), refutation };
  assert(refutation.fixed.length === 0 && verify(refutation).valid);
  assert(!verify({ ...stored(await leastK(complete(3))), ...forged }).valid);
});

Deno.test("a bare Infinity is accepted only where no k serves", async () => {
  const lonely = Graph.fromEdges([], { vertices: [0, 1] });
  let accepted = 0;
  for (const graph of [path(1), lonely, path(2), path(3), star(3), complete(3), path(4)]) {
    for (const flags of range(8)) {
      for (const modulus of [undefined, 2, 3]) {
        const [total, edgeColoring, isAll] = [1, 2, 4].map((bit) => (flags & bit) > 0);
        const rule = { by: "sum", between: isAll ? "all" : "neighbors", edgeColoring, modulus };
        const claim = { format: "oddcut-least-k", version: 1, k: "Infinity", rule, total, graph };
        const weights = upTo(modulus ?? 4);
        const most = await solve(graph, weights, {
          ...rule,
          vertexWeights: total ? weights : undefined,
        });
        const { valid } = verify(stored(claim));
        assert(!(valid && most.weightable), JSON.stringify(claim));
        accepted += Number(valid);
      }
    }
  }
  assert(accepted > 30);
});
