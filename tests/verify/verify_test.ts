import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { classify, doubleStar, path, star, Tree, verify, Weighting } from "oddcut";
import { assertRefuses, dataText, dataTrees, PAIRS, SEEDED } from "../support/fixtures.ts";
import { assignments, byDefinition, isProper, range, treesUpTo } from "../support/reference.ts";

const stored = (...args) => JSON.parse(JSON.stringify(classify(...args)));

function assertRejected(result, part) {
  const { valid, problems } = verify(result);
  assert(!valid);
  assertStringIncludes(problems.join("\n"), part);
}

Deno.test("true answers pass, live and stored", () => {
  for (const edges of [...treesUpTo(9), ...dataTrees("obstructions-zero.s6").slice(0, 40)]) {
    const tree = Tree.fromEdges(edges.map((edge) => edge.map((v) => v % 2 ? `v${v}` : v)));
    for (const { given } of PAIRS) {
      for (const result of [classify(tree, ...given), stored(tree, ...given)]) {
        assertEquals(verify(result), { valid: true, problems: [] });
      }
    }
  }
});

Deno.test("results stored in format version 1 still pass", () => {
  const results = JSON.parse(dataText("stored/results-v1.json"));
  assertEquals(results.length, 6);
  for (const result of results) assertEquals(verify(result).problems, []);
  assertRejected({ ...results[0], version: 2 }, "version is 2");
});

Deno.test("a changed weighting passes exactly when it is still proper", () => {
  for (const edges of treesUpTo(7)) {
    for (const [a, b] of [[1, 2], [-1, 1], [0, 1]]) {
      const result = classify(Tree.fromEdges(edges), a, b);
      if (!result.weightable) continue;
      for (const weights of assignments(edges.length, a, b)) {
        const weighting = Weighting.from(result.tree, weights);
        assertEquals(verify({ ...result, weighting }).valid, isProper(edges, weights));
      }
    }
  }
});

Deno.test("no weightable tree can be passed off as an obstruction", () => {
  for (const edges of treesUpTo(10)) {
    for (const [a, b] of [[1, 2], [-1, 1], [0, 1]]) {
      const { weighting, ...result } = stored(Tree.fromEdges(edges), a, b),
        truth = byDefinition(edges);
      if (!weighting) continue;
      const top = range(edges.length + 1);
      for (const [u, v] of edges) if (truth.inSkeleton(u, v)) top[v] = top[u];
      const components = [...Map.groupBy(top.keys(), (v) => top[v]).values()]
        .map((vertices) => ({ vertices, load: truth.load(vertices[0]) }));
      const inner = edges.filter((edge) =>
        edge.every((v) => edges.flat().filter((w) => w === v).length > 2)
      );
      for (const taken of assignments(inner.length, false, true)) {
        const obstruction = { matching: inner.filter((_, e) => taken[e]), components };
        assert(!verify({ ...result, weightable: false, reason: "obstruction", obstruction }).valid);
      }
    }
  }
});

Deno.test("each kind of tampering is named", () => {
  const cases = [
    [[star(3), 1, 2], (r) => r.weighting[0].weight = "3", "neither a nor b"],
    [[star(3), 1, 2], (r) => r.weighting.pop(), "0–3 has no weight"],
    [[star(3), 1, 2], (r) => r.weighting[0] = r.weighting[1], "weighted twice"],
    [[star(3), 1, 2], (r) => r.regime = "zero", 'regime is "generic"'],
    [[star(3), 0, 1], (r) => r.reason = "even-class", '"profile-mismatch"'],
    [[star(3), 1, 2], (r) => r.tree.edges[2] = [1, 2], "do not connect"],
    [[doubleStar(2, 2), -1, 1], (r) => r.obstruction.matching = [], "covered 0 times"],
    [[doubleStar(2, 2), -1, 1], (r) => r.obstruction.matching = [[0, 2]], "Vertex 1"],
    [[doubleStar(2, 2), -1, 1], (r) => r.b = "2", "only K2"],
    [[path(6), 0, 1], (r) => r.obstruction.components[1].load = 1, "load 3, not 1"],
    [[path(6), 0, 1], (r) => r.obstruction.components.pop(), "No component lists 4"],
    [[path(6), 0, 1], (r) => r.obstruction.matching.push([1, 2]), "not in J(T)"],
    [
      [path(6), 0, 1],
      ({ obstruction: { components: c } }) => c[0].vertices.push(...c.pop().vertices),
      "3 components",
    ],
  ];
  for (const [args, tamper, part] of cases) {
    const result = stored(...args);
    tamper(result);
    assertRejected(result, part);
  }
  const live = classify(path(6), 0, 1);
  const copy = { ...live };
  copy.obstruction.components[0].load = 5;
  assertRejected(copy, "not 5");
  assert(verify(live).valid);
});

Deno.test("a damaged field is a problem, not a crash", async () => {
  const paths = (value) =>
    typeof value !== "object" ? [] : Object.keys(value).flatMap((
      key,
    ) => [[key], ...paths(value[key]).map((rest) => [key, ...rest])]);
  for (const original of [stored(path(6), 0, 1), stored(star(3), 1, 2)]) {
    const places = fc.constantFrom(...paths(original).filter(([key]) => key !== "explanation"));
    const junk = fc.constantFrom(null, undefined, {}, "?", -7, [[]], [null], { toString: 1 });
    await fc.assert(
      fc.property(places, junk, (place, value) => {
        const result = structuredClone(original);
        place.slice(0, -1).reduce((at, key) => at[key], result)[place.at(-1)] = value;
        // Any weight will do where no edge has it.
        return !verify(result).valid || (place[0] === "b" && value === -7);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  }
  assertRefuses(() => verify("{}"), "JSON.parse");
});
