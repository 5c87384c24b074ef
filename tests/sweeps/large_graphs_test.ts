// Past 2^24 vertices a Set or a Map fails, and a list of objects can fill the heap.

import { assertEquals, assertThrows } from "@std/assert";
import { OddcutError, path, range } from "oddcut";

Deno.test("on a graph too large for names, an operation works or is refused", () => {
  const n = 2 ** 24 + 1, long = path(n);
  assertEquals(long.subgraph(range(n)).size, n - 1);
  assertEquals(long.relabel((v) => n - v).neighbors(n), [n - 1]);
  assertThrows(() => long.relabel((v) => v >> 1), OddcutError, "Two vertices");
  const refused = [
    () => long.relabel((v) => `v${v}`),
    () => long.removeVertex(5),
    () => long.contract(5, 6),
    () => long.addLeaf(0, "a"),
    () => long.lineGraph(),
  ];
  for (const call of refused) assertThrows(call, OddcutError, "named vertices");
  assertThrows(() => long.blocks(), OddcutError, "memory");
});
