import { OddcutError } from "../support/errors.ts";
import { checkTree, type Tree } from "../tree/tree.ts";
import { Weighting } from "../weights/weighting.ts";
import { writeDot } from "./dot.ts";
import { writeEdgeList } from "./edge_list/write.ts";
import { writeGraph6 } from "./graph6.ts";
import { writeGraphML } from "./graphml.ts";
import { writeNewick } from "./newick.ts";
import { writeNodeLink } from "./node_link.ts";
import { type Format, formatNamed } from "./options.ts";
import { writeSparse6 } from "./sparse6.ts";
import { type Subject, subjectOf } from "./subject.ts";

/** A format that can be written. */
export type OutputFormat = Exclude<Format, "typed" | "parents" | "levels">;

const WRITERS: Record<OutputFormat, (subject: Subject) => string> = {
  sparse6: ({ tree }) => writeSparse6(tree),
  graph6: ({ tree }) => writeGraph6(tree),
  edgelist: (subject) => writeEdgeList(subject, "edgelist"),
  csv: (subject) => writeEdgeList(subject, "csv"),
  tsv: (subject) => writeEdgeList(subject, "tsv"),
  json: writeNodeLink,
  graphml: writeGraphML,
  dot: writeDot,
  newick: writeNewick,
};

/**
 * The text of a tree or a weighting, ending in a line break. sparse6 and graph6 number the vertices
 * in `vertices()` order and hold no weights; the other formats keep labels and exact weights.
 *
 * @example
 * ```ts
 * import { formatTree, path, Weighting } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatTree(path(2), "sparse6"), ":An\n");
 * assertEquals(formatTree(Weighting.from(path(3), [0.5, "1/3"]), "edgelist"), "0 1 0.5\n1 2 1/3\n");
 * ```
 */
export function formatTree(value: Tree | Weighting, format: OutputFormat): string {
  if (!(value instanceof Weighting)) checkTree(value, "formatTree");
  const name = formatNamed(format);
  if (!(name in WRITERS)) {
    throw new OddcutError(
      `The format "${name}" is only read. These are written: ${Object.keys(WRITERS).join(", ")}.`,
    );
  }
  const subject = value instanceof Weighting ? subjectOf(value) : { tree: value };
  return WRITERS[name as OutputFormat](subject);
}
