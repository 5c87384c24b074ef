// Symmetric adjacency lists: u lists v exactly when v lists u. Other data is hardly ever symmetric
// by chance, so this test decides the format, whatever the notation.

import type { EdgeList } from "../../graph/edge_list.ts";
import { componentNumbers, degreesByIndex } from "../../graph/invariants.ts";
import { MAX_ORDER, NumberedLabels } from "../../graph/labels.ts";
import { checkStop } from "../../support/stop.ts";
import { type Doubt, FileError } from "./file_error.ts";

/** The number of the first vertex, and the number that ends each row, if one does. */
const NUMBERINGS: [first: number, endMark?: number][] = [[0], [1], [1, 0], [0, -1], [1, -1]];

/**
 * Returns undefined at the first entry that is not symmetric, so an edge list is rejected quickly.
 */
function edgesOf(
  rows: Iterable<readonly number[]>,
  first: number,
  endMark?: number,
): EdgeList | undefined {
  /** For each later vertex, the rows so far that have named it, in increasing order. */
  const named = new Map<number, number[]>();
  const ends: number[] = [];
  let v = 0;
  for (const row of rows) {
    checkStop();
    if (endMark !== undefined && row.at(-1) !== endMark) return undefined;
    const list = (endMark === undefined ? row : row.slice(0, -1)).map((w) => w - first);
    const isVertex = (w: number) => Number.isInteger(w) && w >= 0 && w < MAX_ORDER && w !== v;
    if (!list.every(isVertex)) return undefined;
    const earlier = list.filter((w) => w < v).sort((x, y) => x - y);
    const owed = named.get(v) ?? [];
    if (earlier.length !== owed.length || earlier.some((w, i) => w !== owed[i])) return undefined;
    named.delete(v);
    for (const w of list.filter((w) => w > v)) {
      const callers = named.get(w) ?? [];
      if (callers.at(-1) === v) return undefined;
      callers.push(v);
      named.set(w, callers);
      ends.push(v, w);
    }
    v++;
  }
  if (named.size > 0) return undefined;
  return { ends: new Int32Array(ends), labels: new NumberedLabels(v, first) };
}

/** The graph with these adjacency lists, if they are symmetric. `rows` starts a pass over them. */
export function mutualGraph(rows: () => Iterable<readonly number[]>): EdgeList | undefined {
  for (const [first, endMark] of NUMBERINGS) {
    const list = edgesOf(rows(), first, endMark);
    if (list) return list;
  }
}

/**
 * Rows of two fields are read as edges. If they are symmetric too, they may be the adjacency lists
 * of some cycles. The two readings give the same graph only if each cycle is a triangle.
 */
export function doubtCycles(list: EdgeList, line: number | undefined): Doubt {
  const { count } = componentNumbers(list);
  const degrees = degreesByIndex(list);
  const areTriangles = 3 * count === degrees.length && !degrees.includes(0);
  // With an end mark, such rows hold one neighbour each.
  if (areTriangles || degrees.includes(1)) return undefined;
  const reason =
    "These rows were read as edges, but they also name each other, as neighbour lists do. " +
    'If that is what they are, set the option format to "neighbors"; if not, to "edgelist".';
  return new FileError(reason, line);
}
