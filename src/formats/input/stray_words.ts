// Words among numbered vertices. A line such as `Girth 4` is a remark, and must not become an edge
// in silence.

import type { EdgeList } from "../../graph/edge_list.ts";
import { degreesByIndex } from "../../graph/invariants.ts";
import { NumberedLabels } from "../../graph/labels.ts";
import { showValue } from "../../support/words.ts";
import { guardFormulas } from "../columns/rows.ts";
import type { Document } from "./document.ts";
import { type Doubt, FileError } from "./file_error.ts";
import type { Sketch } from "./sketch.ts";

/**
 * Whether a word looks like prose: three letters in a row, and no digit. So x and v10 are names,
 * and so are root, leaf and hub.
 */
export function isProse(word: string): boolean {
  return /\p{L}{3}|[:=]$/u.test(word) && !/\d|^(root|leaf|hub)$/i.test(word);
}

export function strayWordError(word: string, line: number | undefined): FileError {
  const advice =
    "If it is a vertex, put it in double quotes; if not, delete the line or start it with #.";
  const name = showValue(word);
  const reason =
    `${name} is a word among numbers, so this row is not an edge like the others. ${advice}`;
  return new FileError(reason, line);
}

/** Refuses a word that stands once, where most edges join numbers, or all the first ones do. */
export function refuseStrayWords({ list, lineOf }: Sketch, { text, wantsTree }: Document): void {
  const { ends, labels } = list;
  const size = ends.length / 2;
  if (typeof labels.at(0) === "number") return;
  const isNumber = (word: string) => /^\d/.test(word) && !Number.isNaN(Number(word));
  const numbers = new Uint8Array(labels.count).map((_, v) => Number(isNumber(`${labels.at(v)}`)));
  if (!numbers.includes(1)) return;
  const joinsNumbers = new Uint8Array(size).map((_, e) =>
    numbers[ends[2 * e]] & numbers[ends[2 * e + 1]]
  );
  const count = joinsNumbers.reduce((sum, bit) => sum + bit, 0);
  const isAmongNumbers = count >= 2 &&
    (2 * count > size || joinsNumbers.lastIndexOf(1) === count - 1);
  if (!isAmongNumbers) return;
  const degree = degreesByIndex(list);
  const end = ends.findIndex((v, i) => {
    const word = String(labels.at(v));
    // In the second column, only a word such as "edges" in "5 edges" is surely a remark.
    const isLoneFirst = degree[v] === 1 &&
      (i % 2 === 0 || /^(edges|vertices|nodes|rows)$/i.test(word));
    // A tree may well start at a root that has a name.
    return isLoneFirst && !numbers[v] && isProse(word) && !(wantsTree && i === 0);
  });
  const word = String(labels.at(ends[Math.max(end, 0)]));
  if (end >= 0 && !text.includes(`"${word}"`)) throw strayWordError(word, lineOf(end >> 1));
}

/** The index of the only label that is no numeral, among three or more. A name such as r, or one that starts the first edge, is a root's. */
export function loneName({ ends, labels }: EdgeList): number | undefined {
  if (labels.count < 3 || labels instanceof NumberedLabels) return undefined;
  let lone: number | undefined;
  for (let v = 0; v < labels.count; v++) {
    if (Number.isFinite(Number(labels.at(v))) && /\d$/.test(String(labels.at(v)))) continue;
    if (lone !== undefined) return undefined;
    lone = v;
  }
  const name = lone === undefined ? "r" : String(labels.at(lone));
  const isRoot = /^(r|root)$/i.test(name) ||
    (ends[0] === lone && /^\p{L}+$/u.test(name) && !/^(NaN?|null|none)$/i.test(name));
  return isRoot ? undefined : lone;
}

/** In a table its own quotes are doubled, and a formula has a guard. */
function isQuoted(name: string, text: string): boolean {
  const inTables = [name, guardFormulas(name)].map((form) => form.replaceAll('"', '""'));
  return [name, ...inTables].some((form) => text.includes(`"${form}"`));
}

/** Such a name is often a slip or a remark, as in "3." and "4 girth". */
export function doubtLoneName({ list, lineOf }: Sketch, { text }: Document): Doubt {
  const v = loneName(list);
  if (v === undefined || isQuoted(String(list.labels.at(v)), text)) return undefined;
  const name = showValue(list.labels.at(v));
  const end = list.ends.indexOf(v);
  const reason =
    `${name} was read as a vertex, though all others are numbers. If it is one, put it in double quotes.`;
  return new FileError(reason, end < 0 ? undefined : lineOf(end >> 1));
}
