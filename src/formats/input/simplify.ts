// The option simplify.

import { firstCopies } from "../../graph/edge_list.ts";
import { counted } from "../../support/words.ts";
import { type ReadOptions, warn } from "./options.ts";
import type { Sketch } from "./sketch.ts";

/** Without its loops and repeated edges, if the option says so. It keeps all its vertices. */
export function simplified(sketch: Sketch, { simplify }: ReadOptions): Sketch {
  if (!simplify || sketch.isSimple) return sketch;
  const { ends } = sketch.list;
  const first = firstCopies(sketch.list);
  const proper = first.map((_, e) => e).filter((e) => ends[2 * e] !== ends[2 * e + 1]);
  const simple = sketch.withOnly(proper.filter((e) => first[e] === e), true);
  simple.dropped = { loops: sketch.size - proper.length, repeats: proper.length - simple.size };
  return simple;
}

/** The same, with a warning that says how many were dropped. */
export function simplifiedAloud(sketch: Sketch, options: ReadOptions): Sketch {
  if (!options.simplify) return sketch;
  const simple = simplified(sketch, options);
  const { loops, repeats } = simple.dropped;
  const line = sketch.lineOf();
  const words = `Dropped ${counted(loops, "loop")} and ${counted(repeats, "repeated edge")}.`;
  if (loops + repeats > 0) warn(options, line === undefined ? words : `line ${line}: ${words}`);
  return simple;
}
