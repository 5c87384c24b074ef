// A vertex of a product or a line graph stands for a pair. Its label is the text "(u, v)", which is
// also what the readers make of a tuple.

import { expected } from "../support/checks.ts";
import { OddcutError } from "../support/errors.ts";
import { showValue } from "../support/words.ts";
import { checkNamedOrder, isVertex, NamedLabels, type Vertex } from "./labels.ts";

/** A vertex by its label. One such as "(0, 1)", of a product or a line graph, is also `[0, 1]`. */
export type VertexLike = Vertex | readonly VertexLike[];

/** What the text of a graph's labels does not say about the pairs. */
export interface PairNotes {
  /** True in a line graph, where [u, v] and [v, u] are one vertex. */
  isUnordered: boolean;
  /** The pairs that their label would misstate: "(1, 2)" may stand for the texts "1" and "2". */
  misread: Map<string, [Vertex, Vertex]>;
}

/** The label that a vertex is given by. Anything but a vertex or an array of them is an error. */
export function labelOf(v: unknown, name: string, separator = ", "): Vertex {
  if (isVertex(v)) return v;
  if (!Array.isArray(v) || v.length < 2) throw expected(name, "a finite number or a string", v);
  return `(${v.map((part) => labelOf(part, name, separator)).join(separator)})`;
}

/** The parts of a label "(u, v)", with numerals as numbers. Undefined unless there are two. */
export function splitPair(label: Vertex): [Vertex, Vertex] | undefined {
  if (typeof label !== "string" || label[0] !== "(" || label.at(-1) !== ")") return undefined;
  const commas: number[] = [];
  let depth = 0;
  for (let at = 1; at < label.length - 1; at++) {
    depth += Number(label[at] === "(") - Number(label[at] === ")");
    if (label[at] === "," && depth === 0) commas.push(at);
  }
  if (commas.length !== 1) return undefined;
  const read = (text: string) => isVertex(+text) && String(+text) === text ? +text : text;
  return [read(label.slice(1, commas[0])), read(label.slice(commas[0] + 1, -1).replace(/^ /, ""))];
}

/** The labels that a text may be meant for, if it is a pair with other spaces, brackets or quotes. */
export function respellings(text: string): string[] {
  if (!text.includes(",")) return [];
  const plain = text.replace(/["']/g, "").replace(/[[{]/g, "(").replace(/[\]}]/g, ")");
  const compact = plain.trim().replace(/\s*([(),])\s*/g, "$1");
  return [compact, `(${compact})`].flatMap((own) => [own.replaceAll(",", ", "), own]);
}

/** The labels of so many pairs. */
export function pairLabels(
  count: number,
  pairAt: (index: number) => [Vertex, Vertex],
  isUnordered: boolean,
): { labels: NamedLabels; pairs: PairNotes } {
  checkNamedOrder(count);
  const labels = new NamedLabels();
  const misread: PairNotes["misread"] = new Map();
  for (let index = 0; index < count; index++) {
    const [u, v] = pairAt(index);
    const text = `(${u}, ${v})`;
    if (labels.add(text) !== index) {
      const label = showValue(text);
      throw new OddcutError(
        `Two vertices would have the label ${label}. Number them first, by relabel((v, i) => i).`,
      );
    }
    if (typeof u === "number" && typeof v === "number") continue;
    const read = splitPair(text);
    if (read?.[0] !== u || read[1] !== v) misread.set(text, [u, v]);
  }
  return { labels, pairs: { isUnordered, misread } };
}

/** The notes of a graph that has the vertices of two. */
export function joinedNotes(first?: PairNotes, second?: PairNotes): PairNotes | undefined {
  if (!first || !second) return first ?? second;
  const isUnordered = first.isUnordered && second.isUnordered;
  return { isUnordered, misread: new Map([...second.misread, ...first.misread]) };
}
