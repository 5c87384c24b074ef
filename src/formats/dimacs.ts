// DIMACS and its variants, such as PACE's: comments `c`, the problem line `p NAME n m`, and an edge on each line.

import { showValue } from "../support/words.ts";
import type { FormatEntry } from "./format.ts";
import { NumberedBuilder } from "./input/builder.ts";
import { type Document, HEAD_LINES, type TextLine, unexpected } from "./input/document.ts";
import { FileError, wrongSize } from "./input/file_error.ts";
import type { Sketch } from "./input/sketch.ts";

const PROBLEM = /^p\s+([a-z][\w-]*)((?:\s+\d+)+)$/i;
/** The problems in which a bare edge may have a weight. In any other, three numbers may be a hyperedge. */
const WEIGHTED = /^(edges?|col|graph|sp|tw|td|ds|tdp)$/i;
/** Formulas and hypergraphs. */
const NO_GRAPH = /cnf|dnf|sat|^(hs|htd|hgr|hyper\w*|sc)$/i;
const TAGGED_EDGE = /^[ea]\s+(\d+)\s+(\d+)(?:\s+[-+.\deE]+)*$/;
const BARE_EDGE = /^(\d+)\s+(\d+)(\s+[-+.\deE]+)?$/;

interface Problem {
  name: string;
  builder: NumberedBuilder;
  size: number;
  line: number;
}

function statements(document: Document): IteratorObject<TextLine, undefined> {
  return document.lines().filter(({ text }) => text[0] !== "c" && text[0] !== "C");
}

function problemOf({ text, number }: TextLine): Problem | undefined {
  const [, name, rest] = text[0] === "p" || text[0] === "P" ? PROBLEM.exec(text) ?? [] : [];
  if (!name) return undefined;
  const counts = rest.trim().split(/\s+/).map(Number);
  if (NO_GRAPH.test(name) || counts.length !== 2) {
    const advice = 'A graph has a line such as "p edge 4 3", with its order and its size.';
    throw new FileError(`The DIMACS problem ${showValue(text)} is not read. ${advice}`, number);
  }
  const [order, size] = counts;
  return { name, builder: new NumberedBuilder(order, 1, number), size, line: number };
}

function addLine({ name, builder }: Problem, { text, number }: TextLine): void {
  const [, u, v, weight] = TAGGED_EDGE.exec(text) ?? BARE_EDGE.exec(text) ?? [];
  if (u && (!weight || WEIGHTED.test(name))) builder.addEdge(u, v, number);
  else if (!/^[nv]\s+\d+(\s|$)/.test(text)) {
    throw unexpected('a DIMACS edge such as "e 1 2"', text, number);
  }
}

function finished({ builder, size, line }: Problem): Sketch {
  // A file that lists each edge in both directions may count it once or twice.
  const sketch = builder.build();
  if ([builder.size, sketch.size, 2 * sketch.size].includes(size)) return sketch;
  throw wrongSize(size, builder.size, line);
}

function* read(document: Document): Generator<Sketch> {
  let open: Problem | undefined;
  for (const line of statements(document)) {
    const problem = problemOf(line);
    if (problem && open) yield finished(open);
    if (problem) open = problem;
    else if (open) addLine(open, line);
    else throw unexpected('a DIMACS line such as "p edge 4 3"', line.text, line.number);
  }
  if (open) yield finished(open);
}

/**
 * Whether there is a problem line. `p q 3` may also be a weighted edge of a table, whose next row
 * then has two names too.
 */
function isMarked(document: Document): boolean {
  const head = statements(document).take(HEAD_LINES).map(({ text }) => text).toArray();
  const at = head.findIndex((text) => PROBLEM.test(text));
  if (at < 0) return false;
  const [, name, counts] = PROBLEM.exec(head[at])!;
  const hasTwoCounts = /\d\s+\d/.test(counts);
  const next = head[at + 1];
  if (next === undefined) return at === 0 && hasTwoCounts && name.length > 1;
  const isStatement = /^([aenvx]\s+)?-?\d+(\s|$)/.test(next);
  return isStatement ? at === 0 || hasTwoCounts : hasTwoCounts && WEIGHTED.test(name);
}

export const dimacs: FormatEntry = { isMarked, read };
