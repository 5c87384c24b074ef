// Objects with private fields cannot be copied field by field. A recipe takes one apart into values
// that can, and makes it again from those.

import { Answer, classify } from "../../classify/classify.ts";
import type { Graph } from "../../graph/graph.ts";
import { Skeleton, skeleton } from "../../structure/skeleton.ts";
import { inner } from "../../support/inner.ts";
import { judge } from "../../weights/judge.ts";
import { readRule, type RuleOptions } from "../../weights/rule.ts";
import type { Weight } from "../../weights/weight.ts";
import { Weighting } from "../../weights/weighting.ts";

interface Recipe {
  kind: { prototype: object };
  partsOf(value: never): unknown[];
  make(...parts: never[]): object;
}

function partsOfWeighting(weighting: Weighting<Graph>): unknown[] {
  const { palette, choice, own } = weighting[inner];
  const rule = weighting[judge]?.rule.toJSON() ?? {};
  return [weighting.graph, rule, palette, [...choice], own?.palette, own && [...own.choice]];
}

function makeWeighting(
  graph: Graph,
  rule: RuleOptions,
  palette: Weight[],
  choice: number[],
  ownPalette: Weight[] | undefined,
  ownChoice: number[],
): Weighting<Graph> {
  const own = ownPalette && { palette: ownPalette, choice: Int32Array.from(ownChoice) };
  return new Weighting(graph, palette, Int32Array.from(choice), own, readRule(rule));
}

export const RECIPES: Record<string, Recipe> = {
  weighting: { kind: Weighting, partsOf: partsOfWeighting, make: makeWeighting },
  result: { kind: Answer, partsOf: ({ tree, a, b }: Answer) => [tree, a, b], make: classify },
  skeleton: { kind: Skeleton, partsOf: ({ tree }: Skeleton) => [tree], make: skeleton },
  pattern: { kind: RegExp, partsOf: ({ source, flags }: RegExp) => [source, flags], make: RegExp },
};
