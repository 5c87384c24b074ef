// The parent arrays and level sequences of nauty's gentreeg, one tree a line.

import type { EdgeList } from "../../graph/edge_list.ts";
import { checkOrder, NumberedLabels } from "../../graph/labels.ts";
import { showValue } from "../../support/words.ts";
import { endsFromParents } from "../../tree/builders.ts";
import type { FormatEntry } from "../format.ts";
import type { Document, TextLine } from "../input/document.ts";
import { FileError } from "../input/file_error.ts";
import { lineFormat } from "./lines.ts";

function integersOf(line: string): Int32Array {
  const words = line.replace(/^[[(]|[\])]$/g, "").trim().split(/[\s,]+/);
  checkOrder(words.length);
  return new Int32Array(words.map((word) => {
    if (/^-?\d{1,9}$/.test(word)) return Number(word);
    throw new FileError(`Expected a whole number, but found ${showValue(word)}.`);
  }));
}

/** Vertices count from 1 and the root has parent 0, unless a -1 shows that they count from 0. */
function readParents(line: string): EdgeList {
  const given = integersOf(line);
  const first = given.includes(-1) ? 0 : 1;
  const parents = given.map((parent) => parent - first);
  const wrong = parents.findIndex((parent) => parent < -1 || parent >= parents.length);
  if (wrong >= 0) {
    throw new FileError(
      `Vertex ${wrong + first} has the parent ${given[wrong]}, which is no vertex.`,
    );
  }
  const roots = parents.filter((parent) => parent < 0).length;
  if (roots !== 1) {
    throw new FileError(`Exactly one vertex must have the parent ${first - 1}, but ${roots} do.`);
  }
  return { ends: endsFromParents(parents), labels: new NumberedLabels(parents.length, first) };
}

/** The depths in preorder, from whatever level the root has. Vertices count from 0. */
function readLevels(line: string): EdgeList {
  const levels = integersOf(line);
  const lastAt = new Int32Array(levels.length);
  const parents = levels.map((level, v) => {
    if (v === 0) return -1;
    if (level <= levels[0] || level > levels[v - 1] + 1) {
      throw new FileError(`The level ${level} cannot follow ${levels[v - 1]}, at entry ${v + 1}.`);
    }
    lastAt[level - levels[0]] = v;
    return lastAt[level - levels[0] - 1];
  });
  return { ends: endsFromParents(parents), labels: new NumberedLabels(levels.length) };
}

/** gentreeg's rows all start with 0 1, which in an edge list would be one edge over and over. */
export function areSequences({ head }: Document): boolean {
  const isSequence = ({ text }: TextLine) =>
    /^0 1 [\d ]+$/.test(text) &&
    text.split(" ").every((entry, i) => Number(entry) <= i && (i === 0 || Number(entry) > 0));
  return head.some(isSequence) &&
    head.every((line) => isSequence(line) || /^0( 1)?$/.test(line.text));
}

export const parents: FormatEntry = lineFormat(readParents);
export const levels: FormatEntry = lineFormat(readLevels);
