import { path, randomObstruction, randomTree, skeleton, star, Tree } from "oddcut";
import { inner } from "../../src/support/inner.ts";
import { generator } from "../support/reference.ts";

function permutation(n, random) {
  const items = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    const j = Math.floor(random() * (i + 1));
    items[i] = items[j];
    items[j] = i;
  }
  return items;
}

/** The endpoints of a tree on 0..n-1, with labels, edges and directions shuffled. */
export function shuffledEnds(tree) {
  const { order, ends } = tree[inner];
  const random = generator(order),
    label = permutation(order, random),
    shuffled = new Int32Array(ends.length);
  permutation(order - 1, random).forEach((edge, i) => {
    const flip = Number(random() < 0.5);
    shuffled[2 * i] = label[ends[2 * edge + flip]];
    shuffled[2 * i + 1] = label[ends[2 * edge + 1 - flip]];
  });
  return shuffled;
}

/** Splits a random leaf until the order is reached. */
function cubic(n) {
  const random = generator(1), parents = new Int32Array(n), leaves = [1];
  parents[0] = -1;
  for (let v = 2; v < n; v += 2) {
    const i = Math.floor(random() * leaves.length);
    parents[v] = parents[v + 1] = leaves[i];
    leaves[i] = v;
    leaves.push(v + 1);
  }
  return Tree.fromParents(parents);
}

/** Both classes are odd, which is the zero regime's slower case. */
function random(n) {
  for (let seed = 1;; seed++) {
    const tree = randomTree(n, { seed });
    if (skeleton(tree).bothClassesOdd) return tree;
  }
}

export const SHAPES = {
  "random": random,
  "path": (n) => path(n + 2),
  "star": (n) => star(n - 1),
  "cubic": cubic,
  "{−1, 1}-obstruction": (n) => randomObstruction(n + 2, -1, 1, { seed: 1 }),
  "{0, 1}-obstruction": (n) => randomObstruction(n + 2, 0, 1, { seed: 1 }),
};
