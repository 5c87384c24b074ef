// The process in front of Deno's kernel, against Jupyter's own client. Needs Linux's /proc.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { onOneKernel, scenario } from "../support/jupyter_client.ts";

const shared = onOneKernel("client", [
  "bare_requests",
  "unsigned_flood",
  "signatures",
  "lost_client",
  "prompt",
  "interrupt_alone",
  "timer_after_silence",
  "busy_microtask",
  "early_interrupts",
]);
const firstStart = onOneKernel("client", ["checker_memory", "lost_checker"], { emptyCache: true });

Deno.test("a message that is not signed with the key is dropped", async () => {
  assertEquals(await shared("signatures"), [true, '[ "signed" ]']);
});

Deno.test("clients that leave with replies pending lose no cell and no variable", async () => {
  assertEquals(await shared("lost_client"), "15");
});

Deno.test("a checker that is killed or hangs costs no cell, and the next knows the earlier ones", async () => {
  const [afterKill, checked, whileHung, recovered] = await firstStart("lost_checker");
  assertEquals(afterKill, "6n");
  assertStringIncludes(checked, "Write kept === 6n");
  assertMatch(whileHung, /^oddcut: this cell was not checked[^\n]*\n7n$/);
  assertStringIncludes(recovered, "Write more === 7n");
});

Deno.test("prompt is answered, and a signal to the relay alone stops the cell", async () => {
  assertEquals(await shared("prompt"), [
    "6",
    "The cell was stopped. Your variables are kept.",
    "null",
  ]);
  assertEquals(await shared("interrupt_alone"), [
    "The cell was stopped. Your variables are kept.",
    "42",
  ]);
});

Deno.test("it listens on loopback, hides the key, and leaves nothing after a restart or a kill", async () => {
  assertEquals(await scenario("client.footprint"), {
    listening: ["0100007F"],
    shown: [],
    files: [],
    again: "6n",
    left: [],
  });
});

Deno.test("optional fields are filled in, and a silent request broadcasts nothing", async () => {
  assertEquals(await shared("bare_requests"), {
    bare: ["status", "execute_input", "stream", "execute_result"],
    silent: ["status"],
    counts: [1, 1, 2],
    values: [{ "text/plain": "2" }, "ReferenceError"],
    others: ["ok", "ok", "ok", "ok"],
  });
});

Deno.test("an earlier cell's timer still prints after a silent request", async () => {
  assertEquals(await shared("timer_after_silence"), "late\n");
});

Deno.test("unsigned input is cut off, and not kept", async () => {
  const [isCut, growth, kept] = await shared("unsigned_flood");
  assertEquals([isCut, kept], [true, "42"]);
  assert(growth < 100, `${growth} MB`);
});

Deno.test("it survives the stop button while it starts, and not the death of Jupyter", async () => {
  assertEquals(await shared("early_interrupts"), "6n");
  assertEquals(await scenario("client.killed_jupyter"), [3, []]);
});

Deno.test("the checker stays under 340 MB, even when Deno's cache is empty", async () => {
  const megabytes = await firstStart("checker_memory");
  assert(megabytes < 340, `${megabytes} MB`);
});

Deno.test("Jupyter's own suite passes", async () => {
  assertEquals(await scenario("conformance.suite"), [10, []]);
});

Deno.test("a cell keeps its value, though the heap is collected as it ends", async () => {
  assertEquals(await shared("busy_microtask"), "1500000");
});
