import { inner } from "../../support/inner.ts";
import { shorten, showValue } from "../../support/words.ts";
import { asRational } from "../../weights/exact/terms.ts";
import type { Weight } from "../../weights/weight.ts";
import { readArray, readRecord, readWeight, Unsound } from "../claim.ts";

const COMPARED = ["sum", "product", "multiset", "colorDegree"] as const;

/** The rule of a claim. An absent one is the paper's. */
export class ClaimedRule {
  readonly by: typeof COMPARED[number];
  readonly isAllApart: boolean;
  readonly edgeColoring: boolean;
  readonly totalColoring: boolean;
  readonly modulus: bigint | undefined;

  constructor(json: unknown = {}) {
    const {
      by = "sum",
      between = "neighbors",
      edgeColoring = false,
      totalColoring = false,
      modulus,
      ...rest
    } = readRecord(json, "The rule");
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
    require(
      totalColoring === false || (totalColoring === true && edgeColoring === true),
      "totalColoring",
      totalColoring,
    );
    const isModulus = Number.isSafeInteger(modulus) && Number(modulus) >= 2 && by === "sum";
    require(modulus === undefined || isModulus, "modulus", modulus);
    this.by = compared!;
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
    return this.by === other.by && this.isAllApart === other.isAllApart &&
      this.edgeColoring === other.edgeColoring && this.totalColoring === other.totalColoring &&
      this.modulus === other.modulus;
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
    if (this.by === "product" && !(value && value.num > 0n)) {
      throw new Unsound(`Products need positive rational weights, not ${shorten(String(weight))}.`);
    }
    if (this.modulus && value?.den !== 1n) {
      throw new Unsound(`A modulus needs integer weights, not ${shorten(String(weight))}.`);
    }
  }
}
