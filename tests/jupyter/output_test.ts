// What reaches the screen, judged through jupyter_client and nbclient.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { onOneKernel, scenario } from "../support/jupyter_client.ts";

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

const shared = onOneKernel("output", [
  "line_before_work",
  "endless_printing",
  "large_display",
  "run_all",
  "stalled_client",
  "deaf_cell",
]);

Deno.test("lines, displays, values and errors arrive whole and in order", async () => {
  const [lines, captions, unawaited, failed, raw] = await scenario("output.notebook_outputs");
  assert(lines.join("") === upTo(50_000).map((i) => `${i} ${"é😀".repeat(i % 5)}\n`).join(""));
  assert(lines.length < 1000);
  assertEquals(
    captions.map((text) => text.replace(/ vert.*/, "")),
    upTo(400).map((i) => i + 1).flatMap((
      i,
    ) => [`caption ${i}\n`, i % 40 ? `display ${i}` : `Tree of ${i / 40}`]),
  );
  const cut = (texts) => texts.map((text) => text.replace(/ vert.*/, "").trim());
  assertEquals(cut(unawaited), ["2", "Tree of 2", "after", "3", "Tree of 3", "after", '"value"']);
  assertEquals(cut(failed), ["before", "Tree of 4", "failed"]);
  assertMatch(raw.join(""), /^ab┌.*┘\n5n$/s);
});

Deno.test("a line shows during long work, and a large display does not hang the next cell", async () => {
  assertEquals(await shared("line_before_work"), ["first\n", '"second"']);
  assertEquals(await shared("large_display"), [30e6, "2"]);
});

Deno.test("a loop that prints without end keeps memory level, and can be stopped", async () => {
  const [growth, errors, kept] = await shared("endless_printing");
  assertEquals([errors, kept], [["Stopped"], "42"]);
  assert(growth < 80, `${growth} MB`);
});

Deno.test("a client that stops reading is told how much it missed", async () => {
  const [displays, line] = await shared("stalled_client");
  assertMatch(line, new RegExp(`^oddcut: dropped ${80 - displays} outputs \\([\\d,]+ bytes\\)`));
});

Deno.test("after an error or a stop the waiting cell is aborted, and a stopped search says so", async () => {
  const seen = await shared("run_all");
  for (const kind of ["error", "syntax", "rejection", "stop"]) {
    assertEquals(seen[kind].slice(0, 2), ["error", "aborted"], kind);
  }
  assertEquals([seen.allowed.slice(0, 2), seen.ran], [["error", "ok"], "1"]);
  for (const name of ["survey", "findAll", "findCounterexample"]) {
    const line = `Stopped after ${
      JSON.parse(seen[name][3])
    } graphs; this proves nothing about the rest.\n`;
    assertEquals(seen[name].slice(0, 3), ["ok", "aborted", line]);
  }
});

Deno.test("a cell that hears no stop says what a second press does", async () => {
  assertMatch(
    (await shared("deaf_cell")).join(""),
    /^begun\n.*Press .* again.*\n.*variables are lost\.$/,
  );
});
