import { newInts } from "../graph/arrays.ts";
import type { IndexedGraph } from "../graph/indexed_graph.ts";
import { remembered } from "../support/remembered.ts";
import { Pair } from "./pair.ts";
import { Weight } from "./weight.ts";

/**
 * The weighted degrees of a weighting, by position.
 * @internal
 */
export interface Sums {
  /** Numbers that are equal exactly where the sums are. */
  readonly code: Float64Array;
  /** The exact sum. */
  at(position: number): Weight;
}

/** The sums when the edge in each slot weighs `palette[choice[slot]]`. */
function sumsOf(graph: IndexedGraph, palette: readonly Weight[], choice: ArrayLike<number>): Sums {
  if (palette.length > 2) return sumsOfMany(graph, palette, choice);
  const { order, size } = graph;
  const [a = Weight.from(0), b = a.plus(1)] = palette;
  const [p, q] = new Pair(a, b).integers(order);
  const degree = newInts(order);
  const bCount = newInts(order);
  for (let slot = 1; slot <= size; slot++) {
    const u = graph.upperEnd(slot);
    const v = graph.lowerEnd(slot);
    degree[u]++;
    degree[v]++;
    bCount[u] += choice[slot];
    bCount[v] += choice[slot];
  }
  const code = new Float64Array(order);
  for (let i = 0; i < code.length; i++) code[i] = p * (degree[i] - bCount[i]) + q * bCount[i];
  const known = new Map<number, Weight>();
  return {
    code,
    at: (i) =>
      remembered(known, code[i], () => a.times(degree[i] - bCount[i]).plus(b.times(bCount[i]))),
  };
}

function sumsOfMany(
  graph: IndexedGraph,
  palette: readonly Weight[],
  choice: ArrayLike<number>,
): Sums {
  // Few sums are distinct, so each is numbered, and each addition is done once.
  const values = [Weight.from(0)];
  const numbers = new Map([[values[0], 0]]);
  const added = new Map<number, number>();
  const code = new Float64Array(graph.order);
  const add = (position: number, k: number): void => {
    const before = code[position];
    code[position] = remembered(added, before * palette.length + k, () => {
      const sum = values[before].plus(palette[k]);
      return remembered(numbers, sum, () => values.push(sum) - 1);
    });
  };
  for (let slot = 1; slot <= graph.size; slot++) {
    add(graph.upperEnd(slot), choice[slot]);
    add(graph.lowerEnd(slot), choice[slot]);
  }
  return { code, at: (i) => values[code[i]] };
}

/**
 * A weighting by slots: the edge in a slot weighs `palette[choice[slot]]`.
 * @internal
 */
export class SlotWeights {
  #sums: Sums | undefined;

  /** The weights of the palette are distinct. */
  constructor(
    readonly graph: IndexedGraph,
    readonly palette: readonly Weight[],
    readonly choice: Uint8Array | Int32Array,
  ) {}

  /** The sums, found at the first use. */
  get sums(): Sums {
    this.#sums ??= sumsOf(this.graph, this.palette, this.choice);
    return this.#sums;
  }

  /** The weight in a slot. */
  at(slot: number): Weight {
    return this.palette[this.choice[slot]];
  }

  /** Whether the two ends of a slot have the same sum. */
  isImproper(slot: number): boolean {
    const { graph, sums: { code } } = this;
    return code[graph.upperEnd(slot)] === code[graph.lowerEnd(slot)];
  }
}
