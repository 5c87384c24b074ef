import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { gzipSync } from "node:zlib";
import {
  FileError,
  formatGraph,
  Graph,
  parseGraph,
  parseGraphs,
  parseTree,
  readGraph,
  readTrees,
} from "oddcut";
import { assertRefuses, dataPath, dataText, inTempDir, SEEDED } from "../support/fixtures.ts";
import { edgeSet, listsOf, NOTATIONS } from "../support/notations.ts";
import { generator, randomEdges, range, shapeOf } from "../support/reference.ts";

const QUIET = { onWarning: (message) => assertEquals(message, undefined) };

/** A circulant graph of this degree, among more vertices, with all of them shuffled. */
function regularEdges(n, degree, isolated, random) {
  const label = range(n + isolated).map((v) => [random(), v]).sort(([x], [y]) => x - y).map((
    [, v],
  ) => v);
  const steps = [...range(degree >> 1).map((i) => i + 1), ...(degree % 2 ? [n / 2] : [])];
  return steps.flatMap((step) =>
    range(2 * step === n ? step : n).map((v) => [label[v], label[(v + step) % n]])
  );
}

const orders = fc.oneof(
  { arbitrary: fc.integer({ min: 2, max: 9 }), weight: 8 },
  fc.integer({ min: 45, max: 70 }),
);

for (
  const [
    notation,
    [write, { name = (v) => v, keepsIsolated, isAmbiguous, least = 2, most = 2500 } = {}],
  ] of Object.entries(NOTATIONS)
) {
  Deno.test(`a random graph reads back from ${notation}`, async () => {
    const assertReads = (n, edges, parse) => {
      if (isAmbiguous?.(listsOf(n, edges))) return;
      const text = write(n, edges), graph = parse(text, QUIET);
      assertEquals(edgeSet(graph.edges()), edgeSet(edges.map((edge) => edge.map(name))), text);
      assertEquals(
        graph.vertices().map(String).sort(),
        range(n).map((v) => String(name(v))).sort(),
        text,
      );
    };
    const check = (order, added, removed, seed) => {
      const n = Math.max(least, Math.min(order, most)),
        edges = randomEdges(n, added, keepsIsolated ? removed : 0, generator(seed));
      assertReads(n, edges, edges.length === n - 1 && !removed ? parseTree : parseGraph);
    };
    await fc.assert(
      fc.property(orders, fc.constantFrom(0, 0, 1, 5), fc.constantFrom(0, 0, 2), fc.nat(), check),
      { ...SEEDED, numRuns: 60 },
    );
    check(2500, 0, 0, 1);
    const random = generator(20);
    for (const n of [4, 5, 6, 8, 10, 12]) {
      for (let degree = 2; degree < n; degree += 1 + n % 2) {
        for (const isolated of keepsIsolated ? [0, 2] : [0]) {
          assertReads(n + isolated, regularEdges(n, degree, isolated, random), parseGraph);
        }
      }
    }
  });
}

Deno.test("one changed character gives an error, a warning, or the loss of two edges at most", async () => {
  const lists = Object.entries(NOTATIONS).filter(([, [, { keepsIsolated } = {}]]) =>
    !keepsIsolated
  );
  const wrapped = (
    between,
    write,
  ) => [(_, e) => e.map(([u, v], i) => write(u, v) + (i % 4 === 3 ? "\n" : between)).join("")];
  const notations = [
    ...lists.map(([, notation]) => notation),
    wrapped(", ", (u, v) => `${u}-${v}`),
    wrapped("; ", (u, v) => `${u} ${v}`),
    wrapped(", ", (u, v) => `(${u}, ${v})`),
    ...[" ", ",", "\t"].map((
      delimiter,
    ) => [(_, e) => e.map((edge) => edge.join(delimiter)).join("\n")]),
  ];
  const characters = fc.constantFrom("", ..."#%/\"'\\\n\t ,;:|&=()[]{}<>-_.x0");
  await fc.assert(
    fc.property(
      fc.constantFrom(...notations),
      fc.integer({ min: 5, max: 14 }),
      fc.nat(),
      fc.nat(),
      characters,
      fc.nat(1),
      ([write, { name = (v) => v } = {}], n, seed, place, c, removed) => {
        const edges = randomEdges(n, 0, 0, generator(seed)), text = write(n, edges);
        const at = Math.floor(generator(place)() * 1e6) % text.length,
          changed = text.slice(0, at) + c + text.slice(at + removed);
        let graphs, warned = false;
        try {
          graphs = parseGraphs(changed, { onWarning: () => warned = true });
        } catch (error) {
          return assert(error instanceof FileError, error);
        }
        const found = new Set(edgeSet(graphs.flatMap((graph) => graph.edges())));
        const lost = edgeSet(edges.map((edge) => edge.map(name))).filter((edge) =>
          !found.has(edge)
        );
        assert(warned || graphs.length === 0 || lost.length <= 2, changed);
      },
    ),
    { ...SEEDED, numRuns: 6000 },
  );
});

for (
  const [file, { must, trees, refusalNames = "" }] of Object.entries(
    JSON.parse(dataText("misread.json")),
  )
) {
  Deno.test(`${file}: ${must}`, async () => {
    const warnings = [];
    const read = await Array.fromAsync(
      readTrees(dataPath(`misread/${file}`), { onWarning: (message) => warnings.push(message) }),
    ).catch((error) => error);
    if (read instanceof Error) {
      assert(read instanceof FileError && must.includes("refuse"), read);
      return assertStringIncludes(read.reason, refusalNames);
    }
    if (must.includes("warn") && warnings.length > 0) {
      return assertStringIncludes(warnings[0], "line");
    }
    assertEquals(read.map((tree) => shapeOf(tree.edges())), trees?.map(shapeOf));
    const names = (edges) =>
      [...new Set(edges.flat().map(String))].filter((v) => !/^\d+$/.test(v)).sort();
    assertEquals(names(read[0].edges()), names(trees[0]));
    if (must === "read") assertEquals(warnings, []);
  });
}

Deno.test("every format that holds a graph gives it back", async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom(2, 3, 4, 5, 8, 16, 17),
      fc.nat(6),
      fc.nat(6),
      fc.nat(),
      (n, added, removed, seed) => {
        const edges = randomEdges(n, added, removed, generator(seed)),
          graph = Graph.fromEdges(edges, { vertices: range(n) });
        for (
          const format of ["sparse6", "graph6", "json", "graphml", "dot", "edgelist", "csv", "tsv"]
        ) {
          if (/edgelist|sv/.test(format) && new Set(edges.flat()).size < n) {
            assertRefuses(() => formatGraph(graph, format), "would lose a vertex");
            continue;
          }
          const back = parseGraph(formatGraph(graph, format), QUIET);
          assertEquals(
            [back.vertices(), edgeSet(back.edges())],
            [range(n), edgeSet(edges)],
            format,
          );
        }
      },
    ),
    SEEDED,
  );
});

Deno.test("gzip of any format reads, in several members too, and damage is named", () =>
  inTempDir(async (folder) => {
    const members = (...parts) => Uint8Array.from(parts.flatMap((part) => [...gzipSync(part)]));
    const cases = {
      "a.csv.gz": members("a,b\n", "b,c\n"),
      "b": members(":Bc", "\n"),
      "c.gz": members("graph { a -- b -- c }"),
    };
    for (const [name, bytes] of Object.entries(cases)) {
      await Deno.writeFile(`${folder}/${name}`, bytes);
      assertEquals([parseTree(bytes).order, (await readGraph(`${folder}/${name}`)).order], [3, 3]);
    }
    await Deno.writeFile(`${folder}/cut`, members("a b\nb c\n").slice(0, -9));
    await assertRejects(() => readGraph(`${folder}/cut`), FileError, "cut short");
  }));

Deno.test("a file past the limit is refused, also one that only unzips to that size", () =>
  inTempDir(async (folder) => {
    const member = gzipSync("1 2\n".repeat(5e6)),
      bomb = new Uint8Array(await new Blob(range(26).map(() => member)).arrayBuffer());
    await Deno.writeFile(`${folder}/bomb.gz`, bomb);
    await Deno.writeTextFile(`${folder}/large`, "1 2\n".repeat(1e5));
    await Deno.truncate(`${folder}/large`, 6e8);
    for (const name of ["bomb.gz", "large"]) {
      await assertRejects(() => readGraph(`${folder}/${name}`), FileError, "500,000,000");
    }
    assertRefuses(() => parseGraph(bomb), "500,000,000");
  }));
