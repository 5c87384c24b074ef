import { checkStop } from "../../support/stop.ts";
import type { ClaimedTree } from "./claimed_tree.ts";

/** The paper's quantities, each from its definition by counting the two sides of every edge. */
export interface Cuts {
  bothClassesOdd: boolean;
  /** For each edge, whether it is in the skeleton. */
  inSkeleton: Uint8Array;
  skeletonDegree: Int32Array;
  load: Int32Array;
  alpha: Int32Array;
  beta: Int32Array;
}

export function countCuts({ order, visited, from, colour }: ClaimedTree): Cuts {
  const array = () => new Int32Array(order);
  // beyond[c][v] counts the vertices of colour c on the far side of the edge v.
  const beyond = [array(), array()];
  for (let i = order - 1; i >= 0; i--) {
    const v = visited[i];
    beyond[colour[v]][v]++;
    if (i === 0) break;
    for (const counts of beyond) counts[from[v]] += counts[v];
  }
  const total = [beyond[0][0], beyond[1][0]];
  const inSkeleton = new Uint8Array(order);
  const skeletonDegree = array();
  const load = array();
  const alpha = array();
  const beta = array();
  const addBranch = (at: number, edge: number, counts: number[]) => {
    alpha[at] += counts[1 - colour[at]] % 2;
    beta[at] += counts[colour[at]] % 2;
    skeletonDegree[at] += inSkeleton[edge];
    load[at] += inSkeleton[edge] + 2 * (counts[0] % 2) * (counts[1] % 2);
  };
  for (let v = 1; v < order; v++) {
    checkStop();
    const far = [beyond[0][v], beyond[1][v]];
    const size = far[0] + far[1];
    inSkeleton[v] = (size % 2) * ((order - size) % 2);
    addBranch(from[v], v, far);
    addBranch(v, v, [total[0] - far[0], total[1] - far[1]]);
  }
  const bothClassesOdd = total.every((size) => size % 2 === 1);
  return { bothClassesOdd, inSkeleton, skeletonDegree, load, alpha, beta };
}
