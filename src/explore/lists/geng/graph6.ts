// geng's lines are graph6 of at most 32 vertices. They need none of the care that a user's file does, and
// come by the million.

import { newInts } from "../../../graph/arrays.ts";
import type { EdgeList } from "../../../graph/edge_list.ts";
import { NumberedLabels } from "../../../graph/labels.ts";
import { OddcutError } from "../../../support/errors.ts";
import { showValue } from "../../../support/words.ts";

const BIAS = 63;
const found = new Int32Array(BIAS * BIAS);

export function edgesOfLine(line: string): EdgeList {
  const order = line.charCodeAt(0) - BIAS;
  const isWhole = order >= 0 && order < BIAS &&
    line.length === 1 + Math.ceil(order * (order - 1) / 12);
  if (!isWhole) throw new OddcutError(`geng wrote ${showValue(line)}, which is not a graph.`);
  let count = 0;
  let bit = 0;
  for (let v = 1; v < order; v++) {
    for (let u = 0; u < v; u++) {
      const group = line.charCodeAt(1 + (bit / 6 | 0)) - BIAS;
      found[count] = u;
      found[count + 1] = v;
      count += 2 * (group >> (5 - bit % 6) & 1);
      bit++;
    }
  }
  const ends = newInts(count);
  for (let i = 0; i < count; i++) ends[i] = found[i];
  return { ends, labels: new NumberedLabels(order) };
}
