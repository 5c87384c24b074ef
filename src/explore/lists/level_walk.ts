/**
 * Steps through the unlabelled trees of one order, each once, by the method of Wright, Richmond,
 * Odlyzko and McKay: a tree is its greatest level sequence from a centre, and the sequences come in
 * decreasing order. A step takes constant time on average.
 *
 * The census sends this class to its workers as text, so it must refer to nothing outside itself.
 */
export class LevelWalk {
  /** The depth of each vertex, in preorder. */
  readonly level: Int32Array;
  readonly parent: Int32Array;
  /** The first index that the last step changed. */
  changed = 0;
  #height = 0;
  /** Where the root's second branch begins. */
  #split: number;

  /** Starts at the given sequence, or at the first one, which is the path. */
  constructor(order: number, levels?: readonly number[]) {
    const half = order >> 1;
    const ofPath = (i: number) => i > half ? i - half : i;
    const level = new Int32Array(order).map((_, i) => levels?.[i] ?? ofPath(i));
    this.level = level;
    this.parent = level.map((depth, i) => i === 0 ? -1 : level.lastIndexOf(depth - 1, i));
    while (level[this.#height + 1] === this.#height + 1) this.#height++;
    this.#split = level.indexOf(1, 2);
  }

  /** Moves to the next tree that differs at or before this index. False if there is none. */
  advance(index: number): boolean {
    const { level, parent } = this;
    const order = level.length;
    for (let p = index;; p = this.#split - 1) {
      while (p > 0 && level[p] === 1) p--;
      if (p <= 0) return false;
      // The successor of Beyer and Hedetniemi: repeat the subtree at the parent of p.
      const q = parent[p];
      const period = p - q;
      const depth = level[p];
      for (let i = p; i < order; i++) {
        const above = parent[i - period];
        level[i] = level[i - period];
        parent[i] = above < q ? above : above + period;
      }
      this.changed = p;
      if (p < this.#split) this.#resplit(p, depth);
      if (this.#isRootedAtCentre()) return true;
    }
  }

  /** After a change in the first branch. If that now fills the tree, its end becomes a path. */
  #resplit(p: number, depth: number): void {
    const { level, parent } = this;
    const height = Math.min(this.#height, p - 1);
    const split = depth === 2 ? p : level.length - height;
    this.#height = height;
    this.#split = split;
    for (let j = 0; depth > 2 && j < height; j++) {
      level[split + j] = j + 1;
      parent[split + j] = j === 0 ? 0 : split + j - 1;
    }
  }

  /** Of two centres, the root is the one whose half is larger, or else not the lesser sequence. */
  #isRootedAtCentre(): boolean {
    const { level } = this;
    const order = level.length;
    const height = this.#height;
    const split = this.#split;
    const reaches = (depth: number) => split + depth <= order && level[split + depth - 1] === depth;
    if (reaches(height)) return true;
    if (!reaches(height - 1)) return false;
    if (2 * (split - 1) !== order) return 2 * (split - 1) < order;
    for (let i = 2; i < split; i++) {
      if (level[i] - 1 !== level[split + i - 2]) return level[i] - 1 < level[split + i - 2];
    }
    return true;
  }
}
