import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import {
  formatTree,
  OddcutError,
  parseTree,
  parseTrees,
  path,
  randomTree,
  Tree,
  Weighting,
} from "oddcut";
import { NASTY } from "../support/figures.ts";
import { assertRefuses, dataText, SEEDED } from "../support/fixtures.ts";

const LABELLED = ["edgelist", "csv", "tsv", "json", "graphml", "dot", "newick"];
const edgeSet = (tree) =>
  tree.edges().map((edge) => JSON.stringify(edge.map(String).sort())).sort();

const AWKWARD = [
  ...NASTY,
  ..."source target from to u v graph strict node1 node2 =1+1 -x '=y #1 %a //b a-b b-c :An (a) {} sep=, 01 1e3 a;b a|b a,b x'y <graphml"
    .split(" "),
];
const labels = fc.oneof(
  fc.uniqueArray(fc.constantFrom(0, 1, 2, 3, 4, "a", "b", "c", "d"), { minLength: 1 }),
  fc.uniqueArray(fc.integer({ min: -2, max: 6 }), { minLength: 1 }),
  fc.uniqueArray(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 5 }),
  fc.uniqueArray(fc.string({ minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 }),
  fc.uniqueArray(fc.string({ unit: "binary", maxLength: 3 }), { minLength: 1, maxLength: 5 }),
);
const trees = fc.tuple(labels, fc.nat()).map(([names, seed]) =>
  names.length === 1 ? Tree.fromHierarchy({ name: names[0] }) : Tree.fromEdges(
    randomTree(names.length, { seed }).edges().map((edge) => edge.map((v) => names[v])),
  )
);

for (const format of LABELLED) {
  Deno.test(`${format} reads back with its labels, undetected by name`, async () => {
    await fc.assert(
      fc.property(trees, fc.constantFrom(undefined, 1, -1, -0.5, "1 - sqrt(2)"), (tree, weight) => {
        let text;
        try {
          text = formatTree(
            weight ? Weighting.from(tree, tree.edges().map(() => weight)) : tree,
            format,
          );
        } catch (error) {
          assert(
            format !== "json" && tree.vertices().some((v) => /^$|^\s|\s$|[\\\p{C}\p{Z}]/u.test(v)),
            error,
          );
          return assertMatch(error.message, /cannot hold the label/);
        }
        const back = parseTree(new TextEncoder().encode(text), {
          onWarning: assert.bind(null, false),
        });
        assertEquals(edgeSet(back), edgeSet(tree), text);
        assertEquals(back.vertices().map(String).sort(), tree.vertices().map(String).sort(), text);
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });
}

Deno.test("sparse6 and graph6 read back at every size of their order field", () => {
  for (const n of [1, 2, 3, 4, 8, 16, 17, 28, 29, 60, 61, 62, 63, 64, 300, 258_047, 258_048]) {
    const tree = randomTree(n, { seed: n });
    for (const format of n > 300 ? ["sparse6"] : ["sparse6", "graph6"]) {
      assertEquals(edgeSet(parseTree(formatTree(tree, format))), edgeSet(tree));
    }
  }
});

Deno.test("sparse6 and graph6 equal nauty's own bytes", () => {
  const file = dataText("files/order-10.s6"), line = dataText("files/header.g6");
  assertEquals(parseTrees(file).map((tree) => formatTree(tree, "sparse6")).join(""), file);
  assertEquals(">>graph6<<" + formatTree(parseTree(line), "graph6"), line);
});

Deno.test("weights are written exactly", () => {
  const weighting = Weighting.from(path(4), [-0.25, "1 - sqrt(2)", 100]);
  assertEquals(
    formatTree(weighting, "csv"),
    "source,target,weight\n0,1,-0.25\n1,2,1-sqrt(2)\n2,3,100\n",
  );
  assertEquals(formatTree(weighting, "newick"), '(((3:100)2[&weight="1 - sqrt(2)"])1:-0.25)0;\n');
  assertEquals(JSON.parse(formatTree(weighting, "json")).edges[0], {
    source: 0,
    target: 1,
    weight: -0.25,
    exact: "-1/4",
  });
  for (const format of ["graphml", "dot"]) {
    assertStringIncludes(formatTree(weighting, format), "1 - sqrt(2)");
  }
});

Deno.test("a spreadsheet gets no formula, and no label is lost in silence", () => {
  assertEquals(formatTree(Tree.fromEdges([["=A1", -3]]), "csv"), `source,target\n"'=A1",-3\n`);
  assertRefuses(() => formatTree(Tree.fromEdges([[1, "1"]]), "dot"), 'tell 1 from "1"');
  assertRefuses(() => formatTree(path(2), "parents"), "only read");
  assertRefuses(() => formatTree(path(20_001), "graph6"), "sparse6");
});

Deno.test("damaged input gives a tree or one of our own errors", async () => {
  const weighting = Weighting.from(Tree.fromEdges([["a b", 1], [1, "é"], [1, 2]]), [1, "1/3", 1]);
  const samples = [
    ...[...LABELLED, "sparse6", "graph6"].map((format) => formatTree(weighting, format)),
    ...["sage.txt", "typed.txt", "support-values.nwk", "graphviz.dot", "spreadsheet.csv"].map((
      name,
    ) => dataText(`files/${name}`)),
    ":I`ESyOl^F\n;iKc@oL\n",
  ].map((text) => [...new TextEncoder().encode(text)]);
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(...new TextEncoder().encode("\"'\\\n,;:(){}[]<>-~ 0")),
  );
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom(0, 1, 5, 999), fc.array(byte, { maxLength: 2 })),
    { maxLength: 4 },
  );
  const formats = fc.option(fc.constantFrom(...LABELLED, "graph6", "typed", "parents", "levels"), {
    nil: undefined,
    freq: 2,
  });
  await fc.assert(
    fc.property(fc.constantFrom(...samples), edits, formats, (sample, changes, format) => {
      const bytes = [...sample];
      for (const [at, removed, added] of changes) {
        bytes.splice(at % (bytes.length + 1), removed, ...added);
      }
      try {
        return parseTrees(Uint8Array.from(bytes), { format, onWarning() {} }).every((tree) =>
          tree instanceof Tree
        );
      } catch (error) {
        if (!(error instanceof OddcutError)) throw error;
      }
    }),
    { ...SEEDED, numRuns: 10_000 },
  );
});
