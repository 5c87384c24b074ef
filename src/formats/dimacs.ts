// DIMACS: comments `c`, the problem line `p edge n m`, and an edge `e u v` on each line.

import { counted, grouped } from "../support/words.ts";
import type { FormatEntry } from "./format.ts";
import { NumberedBuilder } from "./input/builder.ts";
import { type Document, type Line, unexpected } from "./input/document.ts";
import { FileError } from "./input/file_error.ts";
import type { Sketch } from "./input/sketch.ts";

const PROBLEM = /^p\s+(edges?|col|graph|sp|tw|td|ds|tdp)\s+(\d+)\s+(\d+)$/i;

function statements(document: Document): IteratorObject<Line, undefined> {
  return document.lines().filter(({ text }) => !/^c(\s|$)/.test(text));
}

function* read(document: Document): Generator<Sketch> {
  let open: { builder: NumberedBuilder; size: number; line: number } | undefined;
  const close = ({ builder, size, line }: NonNullable<typeof open>): Sketch => {
    // Files that list each edge both ways count either.
    const sketch = builder.build("directed");
    if ([builder.size, sketch.size, 2 * sketch.size].includes(size)) return sketch;
    throw new FileError(
      `This line gives ${counted(size, "edge")}, but there are ${grouped(builder.size)}.`,
      line,
    );
  };
  for (const { text, number } of statements(document)) {
    const problem = text[0] === "p" || text[0] === "P" ? PROBLEM.exec(text) : undefined;
    if (problem) {
      if (open) yield close(open);
      open = {
        builder: new NumberedBuilder(Number(problem[2]), 1, number),
        size: Number(problem[3]),
        line: number,
      };
      continue;
    }
    if (!open) throw unexpected('a line such as "p edge 4 3"', text, number);
    const edge = /^(?:[ea]\s+)?(\d+)\s+(\d+)(?:\s+[-+.\deE]+)?$/.exec(text);
    if (edge) open.builder.addEdge(edge[1], edge[2], number);
    else if (!/^[nv]\s+\d+\s/.test(text)) throw unexpected('an edge such as "e 1 2"', text, number);
  }
  if (open) yield close(open);
}

export const dimacs: FormatEntry = {
  isMarked: (document) => PROBLEM.test(statements(document).next().value?.text ?? ""),
  read,
};
