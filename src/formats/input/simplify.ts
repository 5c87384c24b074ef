// The option simplify.

import { simpleEdges } from "../../graph/edge_list.ts";
import { counted } from "../../support/words.ts";
import { type ReadOptions, warn } from "./options.ts";
import type { Sketch } from "./sketch.ts";

/** Without its loops and repeated edges, if the option says so. It keeps all its vertices. */
export function simplified(sketch: Sketch, { simplify }: ReadOptions): Sketch {
  if (!simplify || sketch.isSimple) return sketch;
  const { ends } = sketch.list;
  const simple = sketch.withOnly(simpleEdges(sketch.list), true);
  const loops = ends.filter((v, end) => v === ends[end ^ 1]).length / 2;
  simple.dropped = { loops, repeats: sketch.size - loops - simple.size };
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
