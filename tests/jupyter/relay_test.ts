// The process in front of Deno's kernel, against Jupyter's own client. Needs Linux's /proc.

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { scenario } from "../support/jupyter_client.ts";

Deno.test("a message that is not signed with the key is dropped", async () => {
  assertEquals(await scenario("signatures"), [true, '[ "signed" ]']);
});

Deno.test("clients that leave with replies pending lose no cell and no variable", async () => {
  assertEquals(await scenario("lost_client"), "15");
});

Deno.test("a checker that is killed or hangs costs no cell, and the next knows the earlier ones", async () => {
  const [afterKill, checked, whileHung, recovered] = await scenario("lost_checker");
  assertEquals(afterKill, "6n");
  assertStringIncludes(checked, "Write kept === 6n");
  assertMatch(whileHung, /^oddcut: this cell was not checked[^\n]*\n7n$/);
  assertStringIncludes(recovered, "Write more === 7n");
});

Deno.test("prompt is answered, and a signal to the relay alone stops the cell", async () => {
  assertEquals(await scenario("prompt"), "6");
  assertEquals(await scenario("interrupt_alone"), [
    "The cell was stopped. Your variables are kept.",
    "42",
  ]);
});

Deno.test("it listens on loopback, hides the key, and leaves nothing after a restart or a kill", async () => {
  assertEquals(await scenario("footprint"), {
    listening: ["0100007F"],
    shown: [],
    files: [],
    again: "6n",
    left: [],
  });
});
