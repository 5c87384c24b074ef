// McKay's graph6: the upper triangle of the adjacency matrix, column by column. The directed variant digraph6 starts with & and holds the whole matrix.

import { newInts } from "../../graph/arrays.ts";
import type { EdgeList } from "../../graph/edge_list.ts";
import type { IndexedGraph } from "../../graph/indexed_graph.ts";
import { checkEdgeCount, NumberedLabels } from "../../graph/labels.ts";
import { OddcutError } from "../../support/errors.ts";
import { checkStop } from "../../support/stop.ts";
import { grouped, vertexCount } from "../../support/words.ts";
import { FileError } from "../input/file_error.ts";
import { readOrder, sixBits, writeGroups } from "./bits.ts";

/** The line grows with the square of the order, to 33 MB here. */
const MAX_WRITTEN = 20_000;

export function readGraph6(line: string): EdgeList {
  const directed = line[0] === "&";
  const { order, next } = readOrder(line, Number(directed));
  const length = next + Math.ceil((directed ? order * order : order * (order - 1) / 2) / 6);
  if (line.length !== length) {
    for (let at = next; at < line.length; at++) sixBits(line, at);
    throw new FileError(
      `The line is too ${line.length < length ? "short" : "long"} for ${vertexCount(order)}: ` +
        `graph6 needs ${grouped(length)} characters, and it has ${grouped(line.length)}.`,
    );
  }
  const bit = (i: number) => (sixBits(line, next + Math.floor(i / 6)) >> (5 - i % 6)) & 1;
  const ends: number[] = [];
  for (let v = 0; v < order; v++) {
    const column = v * (v - 1) / 2;
    checkStop();
    checkEdgeCount(ends.length / 2);
    if (directed && bit(v * order + v)) ends.push(v, v);
    for (let u = 0; u < v; u++) {
      const isEdge = directed ? bit(u * order + v) | bit(v * order + u) : bit(column + u);
      if (isEdge) ends.push(u, v);
    }
  }
  const list = newInts(ends.length);
  list.set(ends);
  return { ends: list, labels: new NumberedLabels(order) };
}

export function writeGraph6({ order, ends }: IndexedGraph): string {
  if (order > MAX_WRITTEN) {
    throw new OddcutError(`graph6 is written up to ${vertexCount(MAX_WRITTEN)}. Use sparse6.`);
  }
  const groups = new Uint8Array(Math.ceil(order * (order - 1) / 12));
  for (let i = 0; i < ends.length; i += 2) {
    const v = Math.max(ends[i], ends[i + 1]);
    const bit = v * (v - 1) / 2 + Math.min(ends[i], ends[i + 1]);
    groups[Math.floor(bit / 6)] |= 32 >> bit % 6;
  }
  return writeGroups(order, groups) + "\n";
}

/** Whether the word is graph6 in every respect: its characters, its length and its padding. */
export function isGraph6(word: string): boolean {
  if (!/^(?:[?-}]|~[?-}][?-~]{2})[?-~]*$/.test(word)) return false;
  const { order, next } = readOrder(word, 0);
  const bits = order * (order - 1) / 2;
  const padding = 6 * (word.length - next) - bits;
  return padding >= 0 && padding < 6 && sixBits(word, word.length - 1) % (1 << padding) === 0;
}
