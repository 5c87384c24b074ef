// A spreadsheet or pandas may sort the rows of a labelled matrix and leave its columns.

import { assert, assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { parseGraph, range } from "oddcut";
import { assertRefuses, SEEDED } from "../support/fixtures.ts";

const sorted = (edges) => edges.map((edge) => edge.map(String).sort().join()).sort();

function read(text) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const graph = parseGraph(text.replaceAll(" / ", "\n"), { onWarning });
  return { edges: sorted(graph.edges()), warnings: warnings.join("\n") };
}

/** The last is past the 50 lines from which a format is recognised. */
const orders = fc.constantFrom(4, 5, 6, 7, 8, 9, 10, 12, 15, 52);

/** A tree on 0..n-1 with the orders of its rows and columns, and its entry for an edge. */
const shuffled = orders.chain((n) => {
  const order = fc.shuffledSubarray([...range(n)], { minLength: n });
  const parents = fc.tuple(...[...range(n - 1)].map((i) => fc.nat(i)));
  const edges = parents.map((all) => all.map((parent, i) => [parent, i + 1]));
  return fc.record({ edges, rows: order, columns: order, entry: fc.constantFrom(1, 2.5) });
});

function matrixOf({ edges, rows, columns, entry }, rowLabel, columnLabel) {
  const pairs = new Set(edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
  const cells = (u) => columns.map((v) => pairs.has(`${u} ${v}`) ? entry : 0);
  return [`,${columns.map(columnLabel)}`, ...rows.map((u) => `${rowLabel(u)},${cells(u)}`)].join(
    "\n",
  );
}

Deno.test("columns are matched to rows by their names", () =>
  fc.assert(
    fc.property(shuffled, (matrix) => {
      const name = (v) => `town ${v}`;
      assertEquals(read(matrixOf(matrix, name, name)), {
        edges: sorted(matrix.edges.map((edge) => edge.map(name))),
        warnings: "",
      });
    }),
    SEEDED,
  ));

Deno.test("and so they are where the header has no corner, as pandas prints it", () => {
  assertEquals(read("  c a b / a 0 0 2 / b 3 2 0 / c 0 0 3"), {
    edges: ["a,b", "b,c"],
    warnings: "",
  });
});

Deno.test("a side that counts from 0 is read as names or as places, and never wrongly in silence", async () => {
  let [all, quiet] = [0, 0];
  await fc.assert(
    fc.property(shuffled, (matrix) => {
      const counted = [...range(matrix.rows.length)], place = (_, j) => j;
      const texts = [
        matrixOf({ ...matrix, columns: counted }, String, String),
        matrixOf({ ...matrix, rows: counted }, String, String),
        matrixOf({ ...matrix, columns: matrix.rows }, String, place),
      ];
      for (const { edges, warnings } of texts.map(read)) {
        all++;
        if (warnings) continue;
        quiet++;
        assertEquals(edges, sorted(matrix.edges));
      }
    }),
    SEEDED,
  );
  assert(quiet > 0.9 * all, `${quiet} of ${all}`);
});

Deno.test("labels that leave two readings, or no symmetric one, give a warning", () => {
  const both = read(",0,1,2,3 / 3,0,1,0,0 / 2,1,0,0,0 / 1,0,0,0,1 / 0,0,0,1,0");
  assertEquals(both.edges, ["0,1", "2,3"]);
  assertMatch(both.warnings, /^line 2: Row 1 and column 1 .* different labels/);
  // pandas' crosstab of the edges 0-2, 1-3 and 2-1.
  assertMatch(read(",1,2,3 / 0,0,1,0 / 1,0,0,1 / 2,1,0,0").warnings, /Row 2 and column 2/);
  assertEquals(read(",1,2,3 / 0,0,1,0 / 1,1,0,1 / 2,0,1,0"), {
    edges: ["0,1", "1,2"],
    warnings: "",
  });
  assertEquals(read(",0,1,2 / 0,0,1,0 / 1,0,0,1 / 2,0,0,0"), {
    edges: ["0,1", "1,2"],
    warnings: "",
  });
});

Deno.test("a header may be spelled as by R or pandas, but other names are other vertices", () => {
  assertEquals(read(",New.York,X2nd,Köln / New York,0,1,0 / 2nd,1,0,1 / Köln,0,1,0"), {
    edges: ["2nd,Köln", "2nd,New York"],
    warnings: "",
  });
  assertEquals(read(",2.0,0.0,3.0,1.0 / 0,0,0,0,1 / 1,1,1,0,0 / 2,0,0,1,1 / 3,1,0,0,0"), {
    edges: ["0,1", "1,2", "2,3"],
    warnings: "",
  });
  for (const [header, last] of [["A,B,C", "c"], ["b,c,d", "c"], ["a.1,b,c", "a 1"]]) {
    const text = `,${header}\na.1,0,1,0\nb,1,0,1\n${last},0,1,0`;
    assertRefuses(() => parseGraph(text), "do not have the labels of its columns");
  }
});

Deno.test("labels that are alike on both sides are taken as written", () => {
  assertEquals(read(",1,1.0,a / 1,0,1,0 / 1.0,1,0,1 / a,0,1,0").edges, ["1,1.0", "1.0,a"]);
  assertRefuses(() => read(",a,a,b / a,0,1,0 / a,1,0,1 / b,0,1,0"), 'the label "a" twice');
});
