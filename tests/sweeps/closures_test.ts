// A worker must run the user's own function. One core is the judge.

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { inTempDir, ROOT_URL, run, stored } from "../support/fixtures.ts";

const { allTrees, OddcutError, survey } = o;
const above = (d) => (tree) => tree.maxDegree() > d;

Deno.test("each function keeps its own variables and fields, with no uses or a misleading one", async () => {
  const big = above(4), small = above(2), d = 2, name = "mine", order = allTrees(3);
  class Base {
    static limit = 1;
    static list = [];
    static #hidden = 1;
    static pick = (x) => x + this.limit;
    static hide(value) {
      this.#hidden = value;
    }
    static get hidden() {
      return Base.#hidden;
    }
    size() {
      return d;
    }
    other() {
      return new Derived(0).size();
    }
  }
  class Derived extends Base {
    static unit = new Derived(7);
    constructor(x) {
      super();
      this.x = x;
    }
  }
  Base.limit = 5;
  Base.list.push(big);
  Base.hide(9n);
  Derived.prototype.size = () => 40 + d;
  const isEven = (n) => n === 0 || isOdd(n - 1), isOdd = (n) => n !== 0 && isEven(n - 1);
  const counter = Object.assign(() => counter.step, { step: -0 });
  const named = Object.assign(o.cycle(4).lineGraph(), { title: "L" });
  const w = o.Weighting.from(o.path(4), [1, 2, 1], { by: "multiset" }), value = w.value(1);
  const result = o.classify(o.path(6), 0, 1), pattern = /^\(+/;
  const facts = (tree) => [
    big(tree) && tree.diameter() >= d,
    small(tree),
    [name, tree.order, tree.size > 99 ? order.toArray() : 0],
    [Base.limit, Base.hidden, Base.pick(1), Base.list[0](tree), new Base().other(), Derived.unit.x],
    [isEven(tree.diameter()), 1 / counter(), named.title, named.hasEdge([1, 0], [2, 1])],
    [w.value(2) === value, w.isProper(), result.reason, pattern.exec(o.canonicalForm(tree))[0]],
  ];
  const expected = stored(await survey(allTrees(8), facts));
  for (const options of [{ workers: 2 }, { workers: 1, uses: { big, d } }]) {
    assertEquals(stored(await survey(allTrees(8), facts, options)), expected);
  }
});

Deno.test("a total weighting keeps more than 256 distinct vertex weights in a worker", async () => {
  const vertexWeights = Array.from({ length: 300 }, (_, i) => i + 1);
  const { weighting } = await o.solve(o.star(299), [1], { vertexWeights, between: "all" });
  const own = () => weighting.graph.vertices().map((v) => String(weighting.vertexWeight(v)));
  // The leaves differ only in their own weights.
  assert(new Set(own()).size >= 299);
  const expected = stored(await survey(allTrees(4), own));
  assertEquals(stored(await survey(allTrees(4), own, { workers: 2 })), expected);
});

Deno.test("what a worker cannot see or change is an error, even where the function catches it", async () => {
  let count = 0;
  const box = { counts: [0] }, seen = new Set(), list = allTrees(3);
  const owner = {
    bound: 3,
    test() {
      return () => this?.bound;
    },
  };
  const caught = () => {
    try {
      return list.toArray().length;
    } catch {
      return 0;
    }
  };
  const cases = [
    [() => count++, "frozen copy"],
    [() => box.counts[0]++, "frozen copy"],
    [() => box.counts.push(1), "frozen copy"],
    [() => box.fresh = 1, "frozen copy"],
    [(tree) => seen.add(tree).size, "frozen copy"],
    [caught, "The variable list is of the class LazyList"],
    [owner.test(), "this.bound"],
    [() => globalThis.limit, "globalThis.limit"],
    [new Function("return typeof nowhere"), "nowhere is not defined"],
  ];
  // One worker runs them all, and gives the message of each.
  const asks = cases.slice(0, 5).map(([ask]) => ask);
  const messages = (tree) =>
    asks.map((ask) => {
      try {
        return ask(tree);
      } catch (error) {
        return error.name;
      }
    });
  const [{ value }] = (await survey(allTrees(1), messages, { workers: 1 })).rows;
  assertEquals(value, asks.map(() => "TypeError"));
  await Promise.all(
    cases.slice(4).map(([ask, words]) =>
      assertRejects(() => survey(allTrees(4), ask, { workers: 1 }), OddcutError, words)
    ),
  );
});

Deno.test("a checkpoint knows the values of the variables", () =>
  inTempDir(async (folder) => {
    const options = { checkpoint: `${folder}/run` };
    const { examples } = await o.findAll(allTrees(8), above(4), options);
    await assertRejects(() => o.findAll(allTrees(8), above(3), options), OddcutError, "variables");
    assertEquals(
      stored((await o.findAll(allTrees(8), above(4), options)).examples),
      stored(examples),
    );
  }));

Deno.test("with no permission to read variables, uses works, and a sample catches a wrong one", () =>
  inTempDir(async (cwd) => {
    await Deno.writeTextFile(
      `${cwd}/main.ts`,
      `import { allTrees, findAll } from ${JSON.stringify(`${ROOT_URL}mod.ts`)};
      const above = (d) => (t) => t.maxDegree() > d, big = above(4), d = 2, name = 3;
      class Memo { static known = new Map(); static of(t) { this.known.set(1, t.order); return this.known.get(1); } }
      const cases = [
        [(t) => t.diameter() > d + Memo.of(t) - 5, { d, Memo }],
        [new Function("t", "return t.diameter() > k"), { k: 5 }],
        [(t) => big(t) && t.diameter() >= d, { big, d }],
        [(t) => t.order > name, { d }],
      ];
      const count = ([ask, uses]) => findAll(allTrees(8), ask, { workers: 1, uses }).then((found) => found.examples.length, String);
      console.log(JSON.stringify(await Promise.all(cases.map(count))));`,
    );
    const { stdout, stderr } = await run(
      Deno.execPath(),
      ["run", "-q", "--allow-read", "main.ts"],
      { cwd },
    );
    assert(stdout, stderr);
    const [right, named, wrong, missing] = JSON.parse(stdout);
    const count = allTrees(8).filter((tree) => tree.diameter() > 5).toArray().length;
    assertEquals([right, named], [count, count]);
    assertStringIncludes(wrong, "false here, but true in a worker");
    assertStringIncludes(missing, "uses: { d, name }");
  }));

Deno.test("a result, a skeleton and a pattern are the same on a worker", async () => {
  const result = o.classify(o.path(7), 1, "sqrt(2)"), cuts = o.skeleton(o.path(6)), pattern = /P/i;
  const ask = () => JSON.stringify([result, cuts.edges(), pattern.test("p"), pattern.test("q")]);
  assertEquals(
    stored(await survey(allTrees(4), ask, { workers: 1 })),
    stored(await survey(allTrees(4), ask)),
  );
});
