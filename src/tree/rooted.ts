import { newInts, scratch } from "../graph/arrays.ts";
import { BATCH, prefetch } from "../graph/prefetch.ts";

/**
 * A tree as the solvers see it. Its vertices stand at positions 0..n-1, parents first, so a forward
 * loop runs top-down and a backward loop bottom-up. An edge is known by the position of its lower
 * end.
 */
export interface Rooted {
  /** For each position, the position of its parent; -1 at position 0. */
  readonly parent: Int32Array;
  /** For each position, the index of its vertex. */
  readonly indexAt: Int32Array;
}

// A vertex's cell is its degree times ONE, plus the XOR of its neighbours: 2^26 exceeds every
// index. A degree stops at FULL, and the few hubs count the rest in a second array.
const SHIFT = 26;
const ONE = 1 << SHIFT;
const FULL = 31 * ONE;
const takeCells = scratch(newInts);
const takeExcess = scratch(newInts);

/**
 * Roots the graph with these `order - 1` edges by peeling leaves, or returns undefined if it is no
 * tree. The root is the first leaf unless given, because the paper's constructions start from a
 * leaf. Linear time, and no adjacency lists.
 */
export function rootByPeeling(ends: Int32Array, order: number, root?: number): Rooted | undefined {
  const cells = takeCells(order);
  const excess = takeExcess(order);
  if (!tallyNeighbors(ends, cells, excess)) return undefined;
  root ??= firstLeaf(cells);
  // An imagined edge above the root keeps it from becoming a leaf until all else is gone.
  addNeighbor(cells, excess, root, 0);
  const parent = newInts(order);
  const indexAt = newInts(order);
  const free = queueLeaves(cells, parent, indexAt);
  if (!peel(cells, excess, parent, indexAt, free) || indexAt[0] !== root) return undefined;
  renumberParents(cells, parent);
  return { parent, indexAt };
}

function addNeighbor(cells: Int32Array, excess: Int32Array, v: number, neighbor: number): void {
  const cell = cells[v] ^ neighbor;
  if (cell >= FULL) excess[v]++;
  cells[v] = cell >= FULL ? cell : cell + ONE;
}

/** Fails if an endpoint is out of range. */
function tallyNeighbors(ends: Int32Array, cells: Int32Array, excess: Int32Array): boolean {
  for (let i = 0; i < ends.length; i += 2) {
    if (i % BATCH === 0) prefetch(cells, 1, ends, i + BATCH);
    const u = ends[i];
    const v = ends[i + 1];
    if (u >>> 0 >= cells.length || v >>> 0 >= cells.length) return false;
    addNeighbor(cells, excess, u, v);
    addNeighbor(cells, excess, v, u);
  }
  return true;
}

function firstLeaf(cells: Int32Array): number {
  for (let v = 0; v < cells.length; v++) if (cells[v] >> SHIFT === 1) return v;
  return 0;
}

/**
 * Fills positions from the last one down with the leaves, and returns the next free position. Each
 * vertex is written there and only a leaf stays, which spares an unpredictable branch.
 */
function queueLeaves(cells: Int32Array, parent: Int32Array, indexAt: Int32Array): number {
  let free = parent.length - 1;
  for (let v = 0; v < parent.length; v++) {
    indexAt[free] = v;
    parent[free] = cells[v] & (ONE - 1);
    free -= Number(cells[v] >> SHIFT === 1);
  }
  return free;
}

/**
 * Removes the queued leaves in turn. The XOR at a vertex that has just become a leaf is its last
 * neighbour, so its parent; that moves to `parent`, and the cell takes the vertex's position.
 * Returns whether every vertex was reached, which proves the graph a tree.
 */
function peel(
  cells: Int32Array,
  excess: Int32Array,
  parent: Int32Array,
  indexAt: Int32Array,
  free: number,
): boolean {
  for (let next = parent.length - 1; next > free && free >= 0; next--) {
    if (next % BATCH === 0 && next - BATCH > free) prefetch(cells, 1, parent, next - BATCH);
    const u = parent[next];
    let cell = cells[u] ^ indexAt[next];
    if (cell >= FULL && excess[u] > 0) excess[u]--;
    else cell -= ONE;
    if (cell < ONE) return false;
    const leafMask = (cell - 2 * ONE) >> 31;
    indexAt[free] = u;
    parent[free] = cell & (ONE - 1);
    cells[u] = (free & leafMask) | (cell & ~leafMask);
    free += leafMask;
  }
  return free < 0;
}

function renumberParents(cells: Int32Array, parent: Int32Array): void {
  for (let i = 1; i < parent.length; i++) parent[i] = cells[parent[i]];
  parent[0] = -1;
}

/** The degree at each position. */
export function degrees(parent: Int32Array): Int32Array {
  const degree = newInts(parent.length).fill(1, 1);
  for (let i = 1; i < parent.length; i++) degree[parent[i]]++;
  return degree;
}

/** The order of the subtree at each position. */
export function subtreeSizes(parent: Int32Array): Int32Array {
  const sizes = new Int32Array(parent.length).fill(1);
  for (let i = parent.length - 1; i > 0; i--) sizes[parent[i]] += sizes[i];
  return sizes;
}

/** The distance from the root at each position. */
export function depths(parent: Int32Array): Int32Array {
  const depth = new Int32Array(parent.length);
  for (let i = 1; i < parent.length; i++) depth[i] = depth[parent[i]] + 1;
  return depth;
}
