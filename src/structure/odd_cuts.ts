import { Groups } from "../graph/groups.ts";
import type { Edge, Vertex } from "../graph/labels.ts";
import { OddcutError } from "../support/errors.ts";
import { grouped } from "../support/words.ts";
import type { RootedTree } from "../tree/rooted_tree.ts";
import { matchCubic, MATCHED_UP, STRANDED } from "./family_c.ts";
import {
  type Bipartition,
  bipartition,
  branchParities,
  oddOrder,
  profiles,
  skeletonDegrees,
} from "./profiles.ts";

/**
 * A condition of Corollary 12 that a component can fail: every degree is 1 or 3, D3 has a perfect
 * matching, and the load is constant.
 */
export type Condition = "degree" | "matching" | "load";

/** A component of the skeleton of a tree whose classes are both odd. */
export interface Component {
  /** Its vertices, in `vertices()` order. */
  vertices: Vertex[];
  /** The load common to its vertices, or undefined if it is unbalanced. */
  load: number | undefined;
  /** The conditions that it fails. In an obstruction there are none. */
  fails: Condition[];
}

/** The skeleton by positions. */
export class OddCuts {
  /** Whether both classes have odd order. */
  readonly bothClassesOdd: boolean;
  /** The parities of the branch at each position. */
  readonly branch: Uint8Array;
  /** α of position i at 2i, and β at 2i + 1. */
  readonly profile: Int32Array;
  #bipartition: Bipartition;
  #inSkeleton: Uint8Array;
  #numbering: { of: Int32Array; count: number } | undefined;

  /** Takes linear time. */
  constructor(readonly tree: RootedTree) {
    this.#bipartition = bipartition(tree.parent);
    const { side, sizes } = this.#bipartition;
    this.bothClassesOdd = sizes[0] % 2 === 1 && sizes[1] % 2 === 1;
    this.branch = branchParities(tree.parent);
    this.profile = profiles(tree.parent, this.branch, side);
    this.#inSkeleton = this.branch.map(tree.order % 2 === 0 ? oddOrder : () => 0);
  }

  /** The orders of X and Y. */
  get classSizes(): [number, number] {
    const [first, second] = this.#bipartition.sizes;
    return this.isInX(0) ? [first, second] : [second, first];
  }

  /** The vertices of each component. */
  components(): Vertex[][] {
    const { of, count } = this.numbering;
    const { labels, positions } = this.tree;
    const { start, members } = new Groups(positions.map((i) => of[i]), count);
    const vertices: Vertex[] = [];
    for (let i = 0; i < members.length; i++) vertices.push(labels.at(members[i]));
    return Array.from({ length: count }, (_, c) => vertices.slice(start[c], start[c + 1]));
  }

  /** The component tests of Corollary 14. */
  testComponents(): Component[] {
    const { of, count } = this.numbering;
    const { degree, mark } = this.#match();
    const wrongDegree = new Uint8Array(count);
    const stranded = new Uint8Array(count);
    for (let i = 0; i < of.length; i++) {
      if (degree[i] > 3) wrongDegree[of[i]] = 1;
      if (mark[i] === STRANDED) stranded[of[i]] = 1;
    }
    const loads = this.commonLoads();
    return this.components().map((vertices, c) => {
      const fails: Condition[] = [];
      if (wrongDegree[c]) fails.push("degree");
      if (stranded[c]) fails.push("matching");
      if (loads[c] < 0) fails.push("load");
      return { vertices, load: loads[c] < 0 ? undefined : loads[c], fails };
    });
  }

  /** The load of each component, or -1 where it is not constant. */
  commonLoads(): Int32Array {
    const { of, count } = this.numbering;
    const loads = new Int32Array(count);
    for (let i = 0; i < of.length; i++) {
      const load = this.loadAt(i);
      loads[of[i]] = loads[of[i]] === 0 || loads[of[i]] === load ? load : -1;
    }
    return loads;
  }

  /** A greedy matching of D3 in each component, which is perfect wherever one is. */
  matching(): Edge[] {
    const { mark } = this.#match();
    return this.tree.edgesWhere((i) => mark[i] === MATCHED_UP);
  }

  /** The index of the component at each position. */
  get numbering(): { of: Int32Array; count: number } {
    if (this.#numbering) return this.#numbering;
    const { parent, positions, order } = this.tree;
    const top = new Int32Array(order);
    const of = new Int32Array(order).fill(-1);
    for (let i = 1; i < order; i++) top[i] = this.hasEdgeAbove(i) ? top[parent[i]] : i;
    let count = 0;
    for (let index = 0; index < order; index++) {
      const i = positions[index];
      if (of[top[i]] < 0) {
        of[top[i]] = count;
        count++;
      }
      of[i] = of[top[i]];
    }
    this.#numbering = { of, count };
    return this.#numbering;
  }

  /** Whether the vertex at a position is in the class X. */
  isInX(position: number): boolean {
    const { side } = this.#bipartition;
    return side[position] === side[this.tree.positions[0]];
  }

  /** Whether the edge above a position is in the skeleton. */
  hasEdgeAbove(position: number): boolean {
    return this.#inSkeleton[position] === 1;
  }

  /** By Lemma 9 the load is α + β. */
  loadAt(position: number): number {
    return this.profile[2 * position] + this.profile[2 * position + 1];
  }

  /** Refuses a question that needs two odd classes. */
  requireOddClasses(subject: string): void {
    if (this.bothClassesOdd) return;
    throw new OddcutError(
      `${subject} defined only when both bipartition classes have odd order, but this tree's ` +
        `have orders ${this.classSizes.map(grouped).join(" and ")}. Check bothClassesOdd first.`,
    );
  }

  #match(): { degree: Int32Array; mark: Uint8Array } {
    const degree = skeletonDegrees(this.tree.parent, this.branch);
    return { degree, mark: matchCubic(this.tree.parent, degree, this.#inSkeleton) };
  }
}
