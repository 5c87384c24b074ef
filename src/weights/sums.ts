import { newFloats, scratch } from "../graph/arrays.ts";
import type { IndexedGraph } from "../graph/indexed_graph.ts";
import { remembered } from "../support/remembered.ts";
import { Pair } from "./pair.ts";
import { Weight } from "./weight.ts";

/** The weighted degrees of a weighting, by position. */
export interface Sums {
  /** Numbers that are equal exactly where the sums are. */
  readonly code: Float64Array;
  at(position: number): Weight;
}

/**
 * The vertices' weights in a total weighting: that at a position is `palette[choice[position]]`.
 */
export interface OwnWeights {
  palette: readonly Weight[];
  choice: Uint8Array | Int32Array;
}

function sumsOf(slots: SlotWeights): Sums {
  const { graph, palette, choice, own } = slots;
  if (palette.length > 2 || own) return sumsOfMany(slots);
  return new SumsOfTwo(graph, pairOf(palette), choice);
}

const takeFloats = scratch(newFloats);
const pairs = new WeakMap<readonly Weight[], Pair>();

/** A palette of fewer than two weights is filled up with any others. */
function pairOf(palette: readonly Weight[]): Pair {
  return remembered(pairs, palette, () => {
    const [a = Weight.from(0), b = a.plus(1)] = palette;
    return new Pair(a, b);
  });
}

/** At each position, the sum of `first` for each edge with choice 0 and `second` for the others. */
function addUp(
  graph: IndexedGraph,
  choice: ArrayLike<number>,
  first: number,
  second: number,
  sums = newFloats(graph.order),
): Float64Array {
  for (let slot = graph.size; slot > 0; slot--) {
    const value = first + choice[slot] * (second - first);
    sums[graph.upperEnd(slot)] += value;
    sums[graph.lowerEnd(slot)] += value;
  }
  return sums;
}

class SumsOfTwo implements Sums {
  readonly code: Float64Array;
  #exact: { aEdges: Float64Array; bEdges: Float64Array; known: Map<number, Weight> } | undefined;

  constructor(
    readonly graph: IndexedGraph,
    readonly pair: Pair,
    readonly choice: ArrayLike<number>,
  ) {
    const [p, q] = pair.integers(graph.order);
    this.code = addUp(graph, choice, p, q);
  }

  at(position: number): Weight {
    const { graph, choice, pair: { a, b } } = this;
    this.#exact ??= {
      aEdges: addUp(graph, choice, 1, 0),
      bEdges: addUp(graph, choice, 0, 1),
      known: new Map(),
    };
    const { aEdges, bEdges, known } = this.#exact;
    const exactSum = () => a.times(aEdges[position]).plus(b.times(bEdges[position]));
    return remembered(known, this.code[position], exactSum);
  }
}

function sumsOfMany({ graph, palette: edgePalette, choice, own }: SlotWeights): Sums {
  const palette = [...edgePalette, ...own?.palette ?? []];
  // Few sums are distinct, so each is numbered, and each addition is done once.
  const values = [Weight.from(0)];
  const numbers = new Map([[values[0], 0]]);
  const added = new Map<number, number>();
  const code = newFloats(graph.order);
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
  own?.choice.forEach((k, position) => add(position, edgePalette.length + k));
  return { code, at: (i) => values[code[i]] };
}

/** A weighting by slots: the edge in a slot weighs `palette[choice[slot]]`. */
export class SlotWeights {
  #sums: Sums | undefined;

  /** The weights of the palette are distinct. */
  constructor(
    readonly graph: IndexedGraph,
    readonly palette: readonly Weight[],
    readonly choice: Uint8Array | Int32Array,
    readonly own?: OwnWeights,
  ) {}

  get sums(): Sums {
    this.#sums ??= sumsOf(this);
    return this.#sums;
  }

  at(slot: number): Weight {
    return this.palette[this.choice[slot]];
  }

  /** The code of the sums, which for two weights is not kept: a loop over many trees asks only once. */
  #passingCode(): Float64Array {
    const { graph, palette, choice } = this;
    if (palette.length > 2 || this.own) return this.sums.code;
    const [p, q] = pairOf(palette).integers(graph.order);
    return addUp(graph, choice, p, q, takeFloats(graph.order));
  }

  /** Whether no slot is improper. */
  isProper(): boolean {
    const { graph } = this;
    const code = this.#sums?.code ?? this.#passingCode();
    for (let slot = graph.size; slot > 0; slot--) {
      if (code[graph.upperEnd(slot)] === code[graph.lowerEnd(slot)]) return false;
    }
    return true;
  }

  /** Whether the two ends of a slot have the same sum. */
  isImproper(slot: number): boolean {
    const { graph, sums: { code } } = this;
    return code[graph.upperEnd(slot)] === code[graph.lowerEnd(slot)];
  }
}
