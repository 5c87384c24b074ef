import { PAIRS } from "../support/fixtures.ts";
import { everyGraph, WEIGHT_SETS } from "../support/graphs.ts";
import { assertSpaces, assertTreeSpaces } from "../support/space_check.ts";

const OF_ORDER_6 = everyGraph(6);

for (const set of WEIGHT_SETS.filter(({ given }) => given.length <= 2)) {
  Deno.test(`counts, lists and minima equal brute force on the 156 graphs of order 6 for ${set.given}`, () =>
    assertSpaces([[6, OF_ORDER_6]], set));
}

for (const pair of PAIRS) {
  Deno.test(`every tree up to order 10 equals brute force with {${pair.given}}`, () =>
    assertTreeSpaces(10, pair));
}
