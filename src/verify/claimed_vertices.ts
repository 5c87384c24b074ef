import { checkStop } from "../support/stop.ts";
import { showEdge, showValue } from "../support/words.ts";
import { insist, readArray, readRecord, Unsound } from "./claim.ts";

/** The vertices of a claimed graph, by index, and its list of edges as it was given. */
export class ClaimedVertices {
  readonly order: number;
  readonly pairs: unknown[];
  #labels: unknown[];
  /** Absent when the labels count up; a Map would not hold the largest trees. */
  #indices: Map<unknown, number> | undefined;

  constructor(json: unknown, readonly noun: string) {
    const { vertices, edges } = readRecord(json, `The ${noun}`);
    const labels = readArray(vertices, "The list of vertices");
    this.#labels = labels;
    this.pairs = readArray(edges, "The list of edges");
    this.order = labels.length;
    const odd = labels.findIndex((label) => typeof label !== "string" && !Number.isFinite(label));
    insist(odd < 0, `Vertex ${odd} is ${showValue(labels[odd])}, not a number or a string.`);
    const base = labels[0];
    if (!Number.isSafeInteger(base) || labels.some((label, i) => label !== Number(base) + i)) {
      this.#indices = new Map(labels.map((label, i) => [label, i]));
      if (this.#indices.size < this.order) throw new Unsound("The list of vertices has a repeat.");
    }
  }

  indexOf(label: unknown): number {
    checkStop();
    const offset = typeof label === "number" ? label - Number(this.#labels[0]) : undefined;
    const index = this.#indices ? this.#indices.get(label) : offset;
    if (index !== undefined && this.#labels[index] === label) return index;
    throw new Unsound(`${showValue(label)} is not a vertex of the ${this.noun}.`);
  }

  endsOf(pair: unknown): [number, number] {
    const ends = readArray(pair, "An edge");
    if (ends.length !== 2) throw new Unsound(`An edge has ${ends.length} ends.`);
    return [this.indexOf(ends[0]), this.indexOf(ends[1])];
  }

  name(v: number): string {
    return showValue(this.#labels[v]);
  }

  pairName(u: number, v: number): string {
    return showEdge([this.#labels[u], this.#labels[v]]);
  }
}
