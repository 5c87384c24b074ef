import { checkList, expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { MAX_ORDER, type Vertex } from "../graph/labels.ts";
import { checkTree, type Edge, type Tree } from "../tree/tree.ts";
import { counted, showEdge } from "../support/words.ts";
import { refuseRounding } from "./pair.ts";
import { type Sums, sumsOf } from "./sums.ts";
import { Weight, type WeightLike } from "./weight.ts";

/** An edge with its weight. */
export interface WeightedEdge {
  /** The first end, as given. */
  u: Vertex;
  /** The second end. */
  v: Vertex;
  /** The exact weight. */
  weight: Weight;
}

/** A computed double is checked for rounding against this many of the other weights. */
const COMPARED_FOR_ROUNDING = 16;

/**
 * An exact weight on each edge of a tree. It is proper if neighbours have different sums.
 *
 * @example
 * ```ts
 * import { path, Weighting } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const weighting = Weighting.from(path(4), [0.1, 0.2, 0.1]);
 * assertEquals(String(weighting.sum(1)), "3/10");
 * assertEquals(weighting.conflicts(), [[1, 2]]);
 * ```
 */
export class Weighting {
  /** The tree whose edges are weighted. */
  readonly tree: Tree;
  #palette: readonly Weight[];
  #choice: Uint8Array | Int32Array;
  #sums: Sums | undefined;

  /**
   * The edge above position i gets `palette[choice[i]]`. The palette's weights are distinct.
   * @internal
   */
  constructor(tree: Tree, palette: readonly Weight[], choice: Uint8Array | Int32Array) {
    if (!choice) throw new OddcutError("Make a weighting with Weighting.from, not with new.");
    this.tree = tree;
    this.#palette = palette;
    this.#choice = choice;
  }

  /** One weight for each edge, in `tree.edges()` order. Any number of distinct weights may occur. */
  static from(tree: Tree, values: Iterable<WeightLike>): Weighting {
    checkTree(tree, "Weighting.from");
    const list = checkList(values, "The list of weights", MAX_ORDER) as ArrayLike<WeightLike>;
    if (list.length !== tree.order - 1) {
      throw new OddcutError(
        `The tree has ${counted(tree.order - 1, "edge")}, but the list has ` +
          `${counted(list.length, "weight")}.`,
      );
    }
    const palette: Weight[] = [];
    const bySpelling = new Map<WeightLike, number>(), byValue = new Map<string, number>();
    const choice = new Int32Array(tree.order);
    for (let edge = 0; edge < list.length; edge++) {
      const value = list[edge];
      if (!bySpelling.has(value)) {
        const weight = weightOn(tree.edgeAt(edge), value), key = String(weight);
        if (!byValue.has(key)) byValue.set(key, palette.push(weight) - 1);
        bySpelling.set(value, byValue.get(key)!);
      }
      choice[tree.lowerEnd(edge)] = bySpelling.get(value)!;
    }
    const spellings = [...bySpelling.keys()];
    for (const other of spellings.slice(0, COMPARED_FOR_ROUNDING)) {
      for (const value of spellings) refuseRounding(value, other);
    }
    return new Weighting(tree, palette, choice);
  }

  /** The weight of the edge uv. */
  weight(u: Vertex, v: Vertex): Weight {
    return this.weightAbove(this.tree.lowerEndOf(u, v));
  }

  /** The weighted degree of `v`. The first call finds all sums in linear time. */
  sum(v: Vertex): Weight {
    return this.sums.at(this.tree.positionOf(v));
  }

  /** The total weight of the edges. */
  total(): Weight {
    const counts = new Int32Array(this.#palette.length);
    for (let i = 1; i < this.#choice.length; i++) counts[this.#choice[i]]++;
    return this.#palette.reduce((sum, w, k) => sum.plus(w.times(counts[k])), Weight.from(0));
  }

  /** The edges with their weights, in `tree.edges()` order. */
  edges(): WeightedEdge[] {
    return this.tree.edges().map(([u, v], edge) => {
      return { u, v, weight: this.weightAbove(this.tree.lowerEnd(edge)) };
    });
  }

  /** The improper edges, whose two ends have the same sum. */
  conflicts(): Edge[] {
    return this.tree.edgesWhere((i) => this.isImproperAbove(i));
  }

  /** Whether no edge is improper. */
  isProper(): boolean {
    for (let i = 1; i < this.tree.order; i++) if (this.isImproperAbove(i)) return false;
    return true;
  }

  /** The same as `edges`; `JSON.stringify` writes each weight as its exact string. */
  toJSON(): WeightedEdge[] {
    return this.edges();
  }

  /**
   * The distinct weights that the edges draw on.
   * @internal
   */
  get palette(): readonly Weight[] {
    return this.#palette;
  }

  /** @internal */
  get sums(): Sums {
    return this.#sums ??= sumsOf(this.tree.parent, this.#palette, this.#choice);
  }

  /** @internal */
  weightAbove(position: number): Weight {
    return this.#palette[this.#choice[position]];
  }

  /** @internal */
  isImproperAbove(position: number): boolean {
    const { code } = this.sums;
    return code[position] === code[this.tree.parent[position]];
  }
}

/** Reads the weight of an edge, naming the edge in any error. */
export function weightOn(edge: Edge, value: WeightLike): Weight {
  try {
    return Weight.from(value);
  } catch (error) {
    if (!(error instanceof OddcutError)) throw error;
    throw new OddcutError(`On the edge ${showEdge(edge)}: ${error.message}`);
  }
}

/** Requires a `Weighting` as the argument of `caller`. */
export function checkWeighting(value: unknown, caller: string): asserts value is Weighting {
  if (value instanceof Weighting) return;
  throw expected(`The weighting given to ${caller}`, "a Weighting", value);
}
