import { degreesByIndex } from "../../graph/invariants.ts";
import type { Vertex } from "../../graph/labels.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { isNumeral } from "../input/builder.ts";
import { isProse, loneName } from "../input/stray_words.ts";
import { checkWritable, mapEdges, type Subject } from "../subject.ts";
import { mayMark, withoutFloat } from "./parents.ts";
import { guardFormulas } from "./rows.ts";

const DELIMITERS = { edgelist: " ", csv: ",", tsv: "\t" };

/** CSV and TSV have a header. Plain text has one only where it would be misread without. */
export function writeColumns(subject: Subject, format: keyof typeof DELIMITERS): string {
  const { graph, weightOf } = subject;
  const delimiter = DELIMITERS[format];
  checkWritable(graph, format, /^$|^\s|\s$|[\p{Cc}\u2028\u2029]/u);
  const quoted = (label: Vertex): string => {
    const needsGuard = format !== "edgelist" && typeof label === "string" && !isNumeral(label);
    const text = needsGuard ? guardFormulas(label) : String(label);
    return `"${text.replaceAll('"', '""')}"`;
  };
  if (graph.order === 1) {
    const [label] = graph.vertices();
    const bare = `${quoted(label)}\n`;
    return subject.readsBack(bare) ? bare : `parent${delimiter}child\n""${delimiter}${bare}`;
  }
  const alone = degreesByIndex(graph[inner]).indexOf(0);
  if (alone >= 0 || graph.order === 0) {
    throw new OddcutError(
      `The format ${format} holds only edges, and would lose a vertex with none. The format "json" can hold it.`,
    );
  }
  // Unquoted, NA could mark a root, 1.0 could be 1, and a word among numbers is a remark.
  const hasNumbers = graph.vertices().some((label) => isNumeral(String(label)));
  const lone = graph.vertices()[loneName(graph[inner]) ?? -1];
  const field = (label: Vertex): string => {
    const text = String(label);
    if (isNumeral(text)) return text;
    const isPlain = /^[\p{L}\p{N}_.]+$/u.test(text) && !mayMark(text) &&
      withoutFloat(text) === text;
    const isDoubted = label === lone || (hasNumbers && isProse(text));
    return isPlain && !isDoubted ? text : quoted(label);
  };
  const body = mapEdges(subject, (u, v, weight) => {
    const third = weight ? [weight.decimal ?? weight.exact.replaceAll(" ", "")] : [];
    return [field(u), field(v), ...third].join(delimiter) + "\n";
  }).join("");
  if (format === "edgelist" && subject.readsBack(body)) return body;
  // Names that no vertex has cannot be mistaken for an edge.
  let names = ["source", "target"];
  while (names.some((name) => graph[inner].labels.indexOf(name) >= 0)) {
    names = names.map((name) => `${name}_`);
  }
  return [...names, ...(weightOf ? ["weight"] : [])].join(delimiter) + "\n" + body;
}
