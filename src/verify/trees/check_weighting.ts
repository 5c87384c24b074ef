import { shorten } from "../../support/words.ts";
import type { Weight } from "../../weights/weight.ts";
import { readArray, readRecord, readWeight, Unsound } from "../claim.ts";
import type { ClaimedTree } from "./claimed_tree.ts";

/** The faults of a claimed proper {a, b}-weighting, by the definition and in exact arithmetic. */
export function* checkWeighting(
  tree: ClaimedTree,
  a: Weight,
  b: Weight,
  claimed: unknown,
): Generator<string> {
  const weighted = new Uint8Array(tree.order);
  const bCount = new Int32Array(tree.order);
  const meaning = new Map<unknown, boolean>();
  for (const entry of readArray(claimed, "The weighting")) {
    const { u, v, weight } = readRecord(entry, "An entry of the weighting");
    const edge = tree.edgeOf([u, v]);
    if (weighted[edge]) throw new Unsound(`The edge ${tree.edgeName(edge)} is weighted twice.`);
    weighted[edge] = 1;
    if (!meaning.has(weight)) {
      const name = `The weight of ${tree.edgeName(edge)}`;
      const value = readWeight(weight, name);
      if (!value.equals(a) && !value.equals(b)) {
        throw new Unsound(`${name} is ${shorten(String(value))}, which is neither a nor b.`);
      }
      meaning.set(weight, value.equals(b));
    }
    if (!meaning.get(weight)) continue;
    bCount[edge]++;
    bCount[tree.from[edge]]++;
  }
  const missing = weighted.indexOf(0, 1);
  if (missing > 0) throw new Unsound(`The edge ${tree.edgeName(missing)} has no weight.`);

  const sums = new Map<number, string>();
  const sumAt = (v: number): string => {
    const key = tree.degree[v] * tree.order + bCount[v];
    if (!sums.has(key)) {
      sums.set(key, String(a.times(tree.degree[v] - bCount[v]).plus(b.times(bCount[v]))));
    }
    return sums.get(key)!;
  };
  for (let v = 1; v < tree.order; v++) {
    if (sumAt(v) === sumAt(tree.from[v])) {
      yield `The edge ${tree.edgeName(v)} is improper: both ends have sum ${shorten(sumAt(v))}.`;
    }
  }
}
