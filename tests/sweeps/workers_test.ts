// One core is the judge: a run on workers must give exactly its answer.

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as o from "oddcut";
import { treesOfChunk, walkChunks } from "../../src/explore/lists/tree_chunks.ts";
import { inTempDir, stored } from "../support/fixtures.ts";
import { range } from "../support/reference.ts";

const { allTrees, classify, findAll, findCounterexample, solve, survey } = o;
const ON_ONE = { workers: 1 };

Deno.test("the chunks of a shard hold its trees, in their order", () => {
  const orders = range(15).map((i) => i + 1);
  for (const maxDegree of [0, 1, 2, 3, 4, Infinity]) {
    for (const shard of [{ index: 0, count: 1 }, { index: 0, count: 3 }, { index: 4, count: 7 }]) {
      const dealt = [...walkChunks(orders, maxDegree, shard)].flat().flatMap((
        code,
      ) => [...treesOfChunk(code, maxDegree)]);
      const textOf = (tree) => String(tree.edges());
      assertEquals(
        dealt.map(textOf),
        allTrees({ to: 15 }, { maxDegree, shard }).map(textOf).toArray(),
      );
    }
  }
});

Deno.test("a survey on workers has the rows, examples and columns of one core", async () => {
  const facts = (tree) => ({
    width: tree.maxDegree(),
    big: BigInt(tree.diameter() >> 1),
    sum: classify(tree, 1, "sqrt(2)").weighting?.sum(0),
  });
  const lists = [
    allTrees({ to: 14 }),
    allTrees(18, { maxDegree: 3, shard: "1/3" }),
    allTrees({ to: 9 }, { maxDegree: 2 }),
    allTrees(3, { shard: "5/6" }),
  ];
  for (const [i, list] of lists.entries()) {
    assertEquals(
      JSON.stringify(await survey(list, facts, { workers: 1 + i % 3, uses: { classify } })),
      JSON.stringify(await survey(list, facts)),
    );
  }
});

Deno.test("workers take any list, and give the members that one core gives", () =>
  inTempDir(async (folder) => {
    await Deno.writeTextFile(`${folder}/list.g6`, "Bw\nCF\nC~\nDhc\n");
    const begun = () => {
      const list = allTrees(7);
      list.next();
      return list;
    };
    async function* mixed() {
      yield* o.readGraphs(`${folder}/list.g6`);
      yield* o.obstructions(10, 0, 1).filter((tree) => tree.diameter() > 4);
      yield* o.weightings(o.path(4), [1, 2], { vertexWeights: [0, "1/2"] }).take(3);
      yield* [classify(o.path(6), 0, 1), { graph: o.parseGraph("a-b") }, 7];
    }
    const describe = (member) => Deno.inspect(member);
    for (const make of [mixed, begun]) {
      const [alone, shared] = await Promise.all(
        [{}, { workers: 2 }].map((options) => survey(make(), describe, options)),
      );
      assertEquals([stored(shared), shared.rows.map((row) => describe(row.example))], [
        stored(alone),
        alone.rows.map((row) => row.value),
      ]);
    }
    const array = [o.path(3), o.cycle(3), o.cycle(3)];
    const found = await findAll(array, (graph) => !graph.isTree(), ON_ONE);
    assertEquals([...found].map((graph) => array.indexOf(graph)), [1, 2]);
  }));

Deno.test("a list that fails is an error, unless a counterexample comes before that", async () => {
  function* broken() {
    yield* allTrees(6);
    throw new RangeError("torn");
  }
  const [search] = await Promise.all([
    findCounterexample(broken(), (tree) => tree.maxDegree() < 5, ON_ONE),
    assertRejects(() => findAll(broken(), () => true, ON_ONE), RangeError, "torn"),
  ]);
  assertEquals([search.tested, search.complete], [6, true]);
});

Deno.test("the searches on workers find what one core finds, also when the first trees are slow", async () => {
  const list = allTrees({ from: 3, to: 14 });
  const fails = async (tree) => !(await solve(tree, 0, 1)).weightable;
  const holds = async (tree) => {
    if (tree.order === 6 || tree.order === 5) {
      await new Promise((resolve) => setTimeout(resolve, 150));
    }
    return !(await fails(tree)) || tree.order === 2;
  };
  const options = { workers: 3, uses: { solve, fails } };
  assertEquals(stored(await findAll(list, fails, options)), stored(await findAll(list, fails)));
  const search = await findCounterexample(list, holds, options);
  assertEquals([stored(search), search.example.order], [
    stored(await findCounterexample(list, holds)),
    6,
  ]);
});

Deno.test("a job that is handed back in the middle of a chunk loses no tree", async () => {
  const slow = (tree) =>
    new Promise((resolve) =>
      setTimeout(resolve, tree.diameter() === 5 ? 90 : 0, String(tree.edges()))
    );
  assertEquals(
    stored(await survey(allTrees(9), slow, { workers: 2 })),
    stored(await survey(allTrees(9), (tree) => String(tree.edges()))),
  );
});

Deno.test("an error names the graph that one core names, unless a counterexample comes first", async () => {
  const risky = (tree) => {
    if (tree.maxDegree() >= 6) throw new RangeError("too wide");
    return tree.order < 12;
  };
  const [alone, shared] = await Promise.all(
    [{}, { workers: 2 }].map((options) =>
      assertRejects(() => findAll(allTrees({ to: 13 }), risky, options), o.OddcutError)
    ),
  );
  assertEquals([shared.message, shared.graph.edges(), shared.cause.name], [
    alone.message,
    alone.graph.edges(),
    "RangeError",
  ]);
  assertEquals((await findCounterexample(allTrees(12), risky, { workers: 2 })).tested, 1);
  await assertRejects(
    () => findAll(allTrees(5), (tree) => tree.order, ON_ONE),
    o.OddcutError,
    "true or false",
  );
});

Deno.test("uses takes our functions and classes, the user's, graphs, weights and data", async () => {
  class Pair {
    constructor(x) {
      this.x = x;
    }
  }
  const { abs } = Math,
    { Tree, Weight } = o,
    path = o.star(4),
    root = Weight.from("sqrt(2)"),
    name = "mine";
  const isEven = (n) => n === 0 || isOdd(n - 1), isOdd = (n) => n !== 0 && isEven(n - 1);
  const data = {
    z: [1n, NaN, -0, undefined, path],
    a: new Map([[root, new Set(["é"])]]),
    twice(x) {
      return 2 * x;
    },
  };
  data.self = data;
  const facts = (tree) => [
    tree instanceof Tree,
    o.isIsomorphic(tree, path),
    isEven(tree.diameter()),
    root.plus(1),
    new Pair(abs(-3)).x,
    name,
    Object.keys(data.self),
    data.z.slice(0, 4),
    1 / data.z[2],
    data.z.includes(path),
    [...data.a.get(root)],
    data.twice(4),
    path.diameter(),
  ];
  const uses = { o, Tree, Pair, abs, path, root, name, isEven, isOdd, data };
  assertEquals(
    stored(await survey(allTrees(5), facts, { workers: 2, uses })),
    stored(await survey(allTrees(5), facts)),
  );
  assertEquals((await survey(allTrees(7), o.canonicalForm, ON_ONE)).rows.length, 11);
});

Deno.test("what no worker could take is refused at once, with the reason", async () => {
  const order = (tree) => tree.order;
  const cases = [
    [[o.path(2), { f: order }], () => 1, ON_ONE, "member at index 1 holds a function"],
    [allTrees(6), order.bind(null), ON_ONE, "no text"],
    [allTrees(6), order, { workers: 0 }, "workers"],
    [allTrees(6), order, { workers: 1, uses: [solve] }, "{ solve, weights }"],
    [allTrees(6), order, { workers: 1, uses: { "a b": 1 } }, '"a b"'],
    [
      allTrees(6),
      order,
      { workers: 1, uses: { list: allTrees(3) } },
      "uses.list is of the class LazyList",
    ],
    [
      allTrees(6),
      order,
      { workers: 1, uses: { box: { counts: new Int32Array(1) } } },
      "Something in uses.box",
    ],
  ];
  for (const [list, ask, options, words] of cases) {
    await assertRejects(() => survey(list, ask, options), o.OddcutError, words);
  }
});

Deno.test("a worker that dies is an error", async () => {
  const never = () => new Promise(() => {});
  const deaths = [
    () => Deno.exit(0),
    () => Promise.reject(new Error("lost")) && never(),
    () => setTimeout(() => null.x) && never(),
  ];
  await Promise.all(
    deaths.map((ask) =>
      assertRejects(
        () => survey(allTrees(8), ask, { workers: 2, uses: { never } }),
        o.OddcutError,
        "A worker failed",
      )
    ),
  );
});

Deno.test("a signal ends a run, even in a function that never returns, with the start of the list", async () => {
  const stuck = (tree) =>
    tree.order === 9 && tree.diameter() === 8 ? new Promise(() => {}) : tree.order;
  const found = await survey(allTrees({ to: 10 }), stuck, {
    workers: 2,
    signal: AbortSignal.timeout(1500),
    progress: false,
  });
  const start = await survey(allTrees({ to: 10 }).take(found.tested), (tree) => tree.order);
  assert(!found.complete && found.tested <= 48);
  assertEquals(stored(found).rows, stored(start).rows);
});

Deno.test("what the function prints reaches the main thread", async () => {
  const { log } = console, lines = [];
  console.log = (_, line) => lines.push(line);
  try {
    await survey(allTrees(4), (tree) => console.log("100%s", tree), ON_ONE);
    await survey(allTrees(1), () => console.table([{ girth: 5 }]), ON_ONE);
  } finally {
    console.log = log;
  }
  assertEquals(lines.length, 3);
  assertStringIncludes(lines[2], "girth");
  assertStringIncludes(lines[0], "Tree of 4 vertices");
});
