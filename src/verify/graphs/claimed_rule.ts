import { inner } from "../../support/inner.ts";
import { shorten, showValue } from "../../support/words.ts";
import { asRational } from "../../weights/exact/terms.ts";
import type { Weight } from "../../weights/weight.ts";
import { readRecord, Unsound } from "../claim.ts";

const COMPARED = ["sum", "product", "multiset", "colorDegree"] as const;

/** The rule of a claim. An absent one is the paper's. */
export class ClaimedRule {
  readonly by: typeof COMPARED[number];
  readonly isAllApart: boolean;
  readonly edgeColoring: boolean;
  readonly modulus: bigint | undefined;

  constructor(json: unknown = {}) {
    const { by = "sum", between = "neighbors", edgeColoring = false, modulus, ...rest } =
      readRecord(json, "The rule");
    const compared = COMPARED.find((known) => known === by);
    const require = (holds: boolean, field: string, value: unknown): void => {
      if (!holds) throw new Unsound(`In this rule, ${field} cannot be ${showValue(value)}.`);
    };
    for (const [field, value] of Object.entries(rest)) require(false, shorten(field), value);
    require(compared !== undefined, "by", by);
    require(
      between === "neighbors" || (between === "all" && by !== "colorDegree"),
      "between",
      between,
    );
    require(typeof edgeColoring === "boolean", "edgeColoring", edgeColoring);
    const isModulus = Number.isSafeInteger(modulus) && Number(modulus) >= 2 && by === "sum";
    require(modulus === undefined || isModulus, "modulus", modulus);
    this.by = compared!;
    this.isAllApart = between === "all";
    this.edgeColoring = edgeColoring === true;
    this.modulus = modulus === undefined ? undefined : BigInt(Number(modulus));
  }

  /** Whether only the counts of the weights are compared. */
  get isOfCounts(): boolean {
    return this.by === "multiset" || this.by === "colorDegree";
  }

  equals(other: ClaimedRule): boolean {
    return this.by === other.by && this.isAllApart === other.isAllApart &&
      this.edgeColoring === other.edgeColoring && this.modulus === other.modulus;
  }

  checkWeight(weight: Weight): void {
    const value = asRational(weight[inner]);
    if (this.by === "product" && !(value && value.num > 0n)) {
      throw new Unsound(`Products need positive rational weights, not ${shorten(String(weight))}.`);
    }
    if (this.modulus && value?.den !== 1n) {
      throw new Unsound(`A modulus needs integer weights, not ${shorten(String(weight))}.`);
    }
  }
}
