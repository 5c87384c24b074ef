// Claims that no solver made, true and false, judged by brute force.

import { assert, assertEquals } from "@std/assert";
import { verify } from "oddcut";
import { canBeProper, WEIGHT_SETS } from "../support/graphs.ts";
import { generator, range } from "../support/reference.ts";

/** A random question with a random part of its edges, and weights, as a stored answer has them. */
function forge(random) {
  const below = (bound) => Math.floor(random() * bound);
  const { given, model } = WEIGHT_SETS[below(WEIGHT_SETS.length)], n = 3 + below(7);
  const pairs = range(n).flatMap((v) => range(v).map((u) => ({ edge: [u, v], place: random() })));
  const edges = pairs.sort((x, y) => x.place - y.place).slice(
    0,
    Math.min(n - 1 + below(5), given.length > 2 ? 9 : 13),
  ).map(({ edge }) => edge);
  const share = [0, 0.3, 0.7][below(3)];
  const picks = edges.map(() => random() < share ? below(given.length) : -1);
  const weighted = (indices) =>
    edges.flatMap(([u, v], e) =>
      indices[e] < 0 ? [] : [{ u, v, weight: String(given[indices[e]]) }]
    );
  const chosen = picks.map((pick) => pick >= 0 && random() < 0.95 ? pick : below(given.length));
  const question = {
    format: "oddcut-solution",
    version: 1,
    weights: given.map(String),
    fixed: weighted(picks),
    graph: { vertices: range(n), edges },
  };
  const core = edges.filter(() => random() < 0.85);
  const keepsFixed = picks.every((pick, e) => pick < 0 || pick === chosen[e]);
  return [
    [
      { ...question, weightable: false, core },
      !canBeProper(n, edges, picks.map((pick) => pick < 0 ? model : [model[pick]]), core),
    ],
    [
      { ...question, weightable: true, weighting: weighted(chosen) },
      keepsFixed && canBeProper(n, edges, chosen.map((index) => [model[index]])),
    ],
  ];
}

Deno.test("verify accepts a forged claim exactly when it is true", () => {
  const random = generator(18), seen = new Map();
  for (const _ of range(3000)) {
    for (const [claim, isTrue] of forge(random)) {
      const { valid, unchecked } = verify(claim), kind = `${claim.weightable} ${isTrue}`;
      assertEquals([valid, unchecked], [isTrue, undefined], JSON.stringify(claim));
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
    }
  }
  assert(seen.size === 4 && Math.min(...seen.values()) > 300, String([...seen]));
});
