import type { Vertex } from "../../graph/labels.ts";
import { isNumeral } from "../builder.ts";
import { detectFormat, sampleLines } from "../detect.ts";
import { FileError } from "../file_error.ts";
import { checkWritable, mapEdges, type Subject } from "../subject.ts";
import { readingsOf } from "./readings.ts";
import { FORMULA } from "./rows.ts";
import { headOf } from "./table.ts";
import { looksTyped } from "./typed.ts";

const DELIMITERS = { edgelist: " ", csv: ",", tsv: "\t" };

/** CSV and TSV have a header. Plain text has one only where it would be misread without. */
export function writeEdgeList(subject: Subject, format: keyof typeof DELIMITERS): string {
  const { tree, weightAbove } = subject, delimiter = DELIMITERS[format];
  checkWritable(tree, format, /^$|^\s|\s$|[\p{Cc}\u2028\u2029]/u);
  const field = (label: Vertex): string => {
    const text = String(label);
    if (tree.order > 1 && (isNumeral(text) || /^[\p{L}\p{N}_.]+$/u.test(text))) return text;
    const guarded = format !== "edgelist" && tree.order > 1 && FORMULA.test(text)
      ? `'${text}`
      : text;
    return `"${guarded.replaceAll('"', '""')}"`;
  };
  if (tree.order === 1) {
    const [label] = tree.vertices();
    return format === "edgelist" || !FORMULA.test(String(label)) || typeof label === "number"
      ? `${field(label)}\n`
      : `parent${delimiter}child\n${delimiter}${field(`'${label}`)}\n`;
  }
  const body = mapEdges(subject, (u, v, weight) => {
    const third = weight ? [weight.decimal ?? weight.exact.replaceAll(" ", "")] : [];
    return [field(u), field(v), ...third].join(delimiter) + "\n";
  }).join("");
  if (format === "edgelist" && isUnmistakable(body)) return body;
  // Names that no vertex has cannot be mistaken for an edge.
  let names = ["source", "target"];
  while (names.some((name) => tree.labels.indexOf(name) >= 0)) {
    names = names.map((name) => `${name}_`);
  }
  return [...names, ...(weightAbove ? ["weight"] : [])].join(delimiter) + "\n" + body;
}

function isUnmistakable(text: string): boolean {
  const lines = sampleLines(text);
  try {
    return detectFormat(text) === "edgelist" && !looksTyped(lines) &&
      !readingsOf(headOf(text, " "), {}).some(({ header }) => header);
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}
