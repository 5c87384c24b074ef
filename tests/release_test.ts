// Each file of data was written by the released commit that it names, and is never remade.

import { assert, assertEquals } from "@std/assert";
import { createHash } from "node:crypto";
import * as oddcut from "oddcut";
import { VERSION } from "../src/support/version.ts";
import { dataText, ROOT } from "./support/fixtures.ts";

const first = JSON.parse(dataText("released.json"));
const { commit, seeded } = first;
const third = JSON.parse(dataText("released-0f5dddc.json"));

for (
  const { commit, values, types, members = {} } of [
    first,
    JSON.parse(dataText("released-d02b11c.json")),
    third,
  ]
) {
  Deno.test(`every name that ${commit} exported is still exported`, () => {
    assertEquals(values.filter((name) => !(name in oddcut)), []);
    const lists = Deno.readTextFileSync(`${ROOT}mod.ts`).matchAll(
      /^export (?:type )?\{([^}]*)\}/gm,
    );
    const names = new Set([...lists].flatMap(([, list]) => list.match(/\w+/g)));
    assertEquals(types.filter((name) => !names.has(name)), []);
    for (const [name, own] of Object.entries(members)) {
      assertEquals(own.filter((member) => !(member in oddcut[name].prototype)), []);
    }
  });
}

Deno.test(`a seed gives the tree and the weighting that it gave at ${commit}`, () => {
  assertEquals(seeded.length, 40);
  for (const { call, args: [order, ...rest], edges } of seeded) {
    const first = call === "randomWeighting" ? oddcut.randomTree(order, { seed: 1 }) : order;
    const now = JSON.parse(JSON.stringify(oddcut[call](first, ...rest).edges()));
    assertEquals(now, edges, `${call} ${JSON.stringify([order, ...rest])}`);
  }
});

Deno.test(`canonicalForm gives what it gave at ${third.commit}`, () => {
  const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);
  assert(third.questions.length > 20);
  for (const { code, form } of third.questions) {
    assertEquals(digest(oddcut.canonicalForm(oddcut.parseGraph(code))), form, code);
  }
});

Deno.test("the source has the version of deno.json", () => {
  assertEquals(VERSION, JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`)).version);
});
