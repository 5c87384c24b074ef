// What a rule compares at a vertex, as a figure writes it.

import type { Rule } from "../../weights/rule.ts";
import { Weight } from "../../weights/weight.ts";

/** Up to this degree, a figure lists every weight of its multisets. Past it, all have multiplicities. */
const LISTED_WEIGHTS = 5;

function multisetText(weights: Weight[], maxDegree: number): string {
  if (weights.length === 0) return "{}";
  if (maxDegree <= LISTED_WEIGHTS) return weights.map((weight) => weight.typeset()).join(",");
  const alike = Map.groupBy(weights, (weight) => weight);
  return [...alike].map(([weight, { length }]) => `${length}×${weight.typeset()}`).join(", ");
}

/** The text for what `Weighting.value` gives, in a figure with this greatest degree. */
export function valueText(
  value: Weight | Weight[] | number[],
  rule: Rule,
  maxDegree: number,
): string {
  if (value instanceof Weight) return value.typeset();
  return rule.by === "multiset" ? multisetText(value as Weight[], maxDegree) : value.join("|");
}

/** The legend's words and symbol for it. */
export function valueKey(rule: Rule): { text: string; symbol: string } {
  if (rule.by === "colorDegree") {
    return { text: "edges of each colour at the vertex, from the first colour", symbol: "d" };
  }
  return { text: `${rule.value} at the vertex`, symbol: rule.by[0] };
}
