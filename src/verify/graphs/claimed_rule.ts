import { type Fields, isWithin } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { shorten, showValue } from "../../support/words.ts";
import { asRational } from "../../weights/exact/terms.ts";
import type { Weight } from "../../weights/weight.ts";
import { insist, readArray, readRecord, readWeight, Unsound } from "../claim.ts";

const COMPARED = ["sum", "product", "multiset", "colorDegree"] as const;

const PAPERS = { by: "sum", between: "neighbors", edgeColoring: false, totalColoring: false };

/** The rule of a claim. An absent one is the paper's. */
export class ClaimedRule {
  readonly by: typeof COMPARED[number];
  readonly isAllApart: boolean;
  readonly edgeColoring: boolean;
  readonly totalColoring: boolean;
  readonly modulus: bigint | undefined;

  constructor(json: unknown = {}) {
    const rule = { ...PAPERS, ...readRecord(json, "The rule") } as Fields;
    const { by, between, edgeColoring, totalColoring, modulus } = rule;
    const isSound = new Map(Object.entries({
      by: COMPARED.some((known) => known === by),
      between: between === "neighbors" || (between === "all" && by !== "colorDegree"),
      edgeColoring: typeof edgeColoring === "boolean",
      totalColoring: totalColoring === false || (totalColoring === true && edgeColoring === true),
      modulus: modulus === undefined || (isWithin(modulus, 2, 2 ** 53 - 1) && by === "sum"),
    }));
    for (const [field, value] of Object.entries(rule)) {
      insist(isSound.get(field), `In this rule, ${shorten(field)} cannot be ${showValue(value)}.`);
    }
    this.by = by as typeof this.by;
    this.isAllApart = between === "all";
    this.edgeColoring = edgeColoring === true;
    this.totalColoring = totalColoring === true;
    this.modulus = modulus === undefined ? undefined : BigInt(Number(modulus));
  }

  /** Whether only the counts of the weights are compared. */
  get isOfCounts(): boolean {
    return this.by === "multiset" || this.by === "colorDegree";
  }

  equals(other: ClaimedRule): boolean {
    return String(Object.values(this)) === String(Object.values(other));
  }

  readWeights(list: unknown, name = "list of weights"): Weight[] {
    const set = readArray(list, `The ${name}`).map((weight) => readWeight(weight, "A weight"));
    for (const weight of set) this.#checkWeight(weight);
    if (set.length > 0 && new Set(set).size === set.length) return set;
    throw new Unsound(`The ${name} must have one or more, all distinct.`);
  }

  /** The vertices' weights, if they have any. */
  readOwnWeights(list: unknown): Weight[] | undefined {
    if (list === undefined && !this.totalColoring) return undefined;
    if (this.by !== "colorDegree") return this.readWeights(list, "list of vertex weights");
    throw new Unsound("Degrees in a colour do not go with weights on vertices.");
  }

  #checkWeight(weight: Weight): void {
    const value = asRational(weight[inner]);
    const name = shorten(String(weight));
    const mayMultiply = this.by !== "product" || (value && value.num > 0n);
    insist(mayMultiply, `Products need positive rational weights, not ${name}.`);
    insist(!this.modulus || value?.den === 1n, `A modulus needs integer weights, not ${name}.`);
  }
}
